"""The worked examples of a rule file."""

import math
from collections.abc import Iterator

from configurator.context import Context
from configurator.errors import InputError
from configurator.jobs.request import Request
from configurator.jobs.select import select
from configurator.lint.flaw import Flaw
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.family import Family
from configurator.rulebook.files.schema import ExampleSpec

# Catalogues round on the way.
_TOLERANCE = 0.001


def failing(context: Context, family: Family) -> Iterator[Flaw]:
    """The examples that get another answer or other figures than they expect."""
    for file in family.files:
        for example in file.examples:
            try:
                causes = list(_differences(context, family, example))
            except InputError as error:
                causes = [str(error)]
            for cause in causes:
                yield Flaw("example", example.name.place, f"{example.name}: {cause}")


def _differences(context: Context, family: Family, example: ExampleSpec) -> Iterator[str]:
    """Runs one example."""
    inputs = {str(name): str(value) for name, value in example.given.items()} | {"family": family.id}
    selection = select(Request.read(context, context.book.lines_for(inputs)[0], inputs), explain=False)
    found = selection.assembly.designation if selection.assembly else selection.status
    if found != example.expect:
        yield f"expected {example.expect}, but got {found}"
        return
    figures: dict[str, float | None] = {step.name: step.value for step in selection.steps}
    figures.update({check.rule: check.required for check in selection.checks})
    for name, expected in example.figures.items():
        figure = figures.get(name)
        if figure is None:
            yield f"{name} is neither a check nor a labelled value that the checks use"
        elif not math.isclose(figure, expected, rel_tol=_TOLERANCE):
            yield f"expected {name} to be {to_text(expected)}, but got {to_text(figure)}"
