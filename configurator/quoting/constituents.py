"""A whole, taken apart into what is ordered and priced by itself."""

from collections.abc import Iterator
from typing import NamedTuple

from configurator.context import Context
from configurator.engine.assembly import Assembly
from configurator.jobs.request import Request
from configurator.jobs.wholes.members import members
from configurator.language import say
from configurator.results import Calculation
from configurator.rulebook.family import Family
from configurator.rulebook.inputs import Input


class Constituent(NamedTuple):
    """A whole, or some copies in it that are alike, at any level."""

    assembly: Assembly
    request: Request
    """The duty that it is handed."""
    copies: int
    """In one of the outermost whole."""
    path: str
    """As in `conveyor.support.2`. Empty for the outermost whole."""
    label: str


def constituents(context: Context, calculation: Calculation) -> list[Constituent]:
    """The assembly of a result, and then each component, followed by its own."""
    assembly, scope = context.recall(calculation)
    request = Request(context, context.book.line_of(assembly.family), dict(scope.given))
    return list(_with_members(Constituent(assembly, request, 1, "", "")))


def is_whole(calculation: Calculation | None, context: Context) -> bool:
    """Whether the result has an assembly that is made of products."""
    if calculation is None or calculation.assembly is None:
        return False
    return bool(context.book.families[calculation.assembly.family].components)


def _with_members(outer: Constituent) -> Iterator[Constituent]:
    """It, and all that is inside it."""
    yield outer
    for member in members(outer.request, outer.assembly):
        path, label = member.name, member.label
        if outer.path:
            path = f"{outer.path}.{path}"
            label = say("{component}, {choice}", component=outer.label, choice=label)
        copies = outer.copies * len(member.copies)
        yield from _with_members(Constituent(member.assembly, member.request, copies, path, label))


def input_behind(family: Family, name: str) -> tuple[Family, Input]:
    """An input of a result, with a family that has it. It may lie inside a component, as `coupling.shock` does."""
    first, _, rest = name.partition(".")
    if not rest:
        return family, family.inputs[name]
    able = [each for each in family.components[first].line.families if "." in rest or rest in each.inputs]
    return input_behind(able[0], rest)


def own_advice(calculation: Calculation, whole: Constituent) -> list[str]:
    """Without that of its components."""
    starts = tuple([member.says("") for member in members(whole.request, whole.assembly)])
    return [advice for advice in calculation.advice if not advice.startswith(starts)]


def advice_of_wholes(calculation: Calculation, whole: Constituent) -> list[str]:
    """Its own, and that of any whole inside it."""
    starts = tuple(_starts_of_plain_members(whole.request, whole.assembly))
    return [advice for advice in calculation.advice if not advice.startswith(starts)]


def _starts_of_plain_members(request: Request, whole: Assembly) -> Iterator[str]:
    """How a whole starts a message about each component, at any level, that is no whole."""
    for member in members(request, whole):
        if member.assembly.family.components:
            yield from map(member.says, _starts_of_plain_members(member.request, member.assembly))
        else:
            yield member.says("")
