"""The condition of a surcharge: an expression as in a rule file, bound to each family that knows its names."""

import re
from collections.abc import Iterable

from configurator.errors import InputError, Place, RuleError
from configurator.language import say
from configurator.reading.prices.refusal import refusal
from configurator.rulebook.book import RuleBook
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.family import Family
from configurator.rulebook.files.yaml_file import Located
from configurator.rulebook.inputs import Input

_TYPED_QUOTES = str.maketrans("‘’‚“”„", "''''''")
_LONE_EQUALS = re.compile(r"(?<![=!<>])=(?!=)")


def bind(text: str, place: Place, families: Iterable[Family], book: RuleBook) -> dict[Family, Expression]:
    """The condition as each family reads it. Raises InputError if none can."""
    source = Located.at(_LONE_EQUALS.sub("==", text.translate(_TYPED_QUOTES)), place)
    conditions = {}
    causes = []
    for family in families:
        try:
            conditions[family] = family.names.expression(source, "flag")
        except RuleError as error:
            causes.append(error.cause)
    if not conditions:
        raise refusal(place, causes[0])
    first_family = next(iter(conditions))
    _check_values(conditions[first_family], book.line_of(first_family).inputs, place)
    return conditions


def _check_values(condition: Expression, inputs: dict[str, Input], place: Place) -> None:
    """A misspelt value would never hold, and its surcharge would be left off without a word. Raises InputError."""
    for name, text in _comparisons_with_text(condition):
        spec = inputs.get(name)
        if spec and spec.values and text not in spec.values:
            try:
                meant = spec.read(text)
            except InputError as error:
                raise refusal(place, str(error)) from None
            raise refusal(place, say("write {text} as {meant}", text=repr(text), meant=repr(meant)))


def _comparisons_with_text(condition: Expression) -> list[tuple[str, str]]:
    """The name and the text of each comparison such as `element == 'soft'`."""
    comparisons = []
    for node in condition.tree.walk():
        if node.op in ("==", "!="):
            sides = {part.op: part.name for part in node.parts}
            if "name" in sides and "text" in sides:
                comparisons.append((sides["name"], sides["text"]))
    return comparisons
