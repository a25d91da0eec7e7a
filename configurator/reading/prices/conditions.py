"""The condition of a surcharge: an expression as in a rule file, bound to each family that knows its names."""

import re
from collections.abc import Iterable

from configurator.errors import InputError, Place, RuleError
from configurator.reading.prices.rows import refusal
from configurator.rulebook.book import RuleBook
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.family import Family
from configurator.rulebook.files.yaml_file import Located

_TYPED_QUOTES = str.maketrans("‘’‚“”„", "''''''")
_LONE_EQUALS = re.compile(r"(?<![=!<>])=(?!=)")


def bind(text: str, place: Place, families: Iterable[Family], book: RuleBook) -> dict[Family, Expression]:
    source = Located.at(_LONE_EQUALS.sub("==", text.translate(_TYPED_QUOTES)), place)
    bound, causes = {}, []
    for family in families:
        try:
            bound[family] = family.names.expression(source, "flag")
        except RuleError as error:
            causes.append(error.cause)
    if not bound:
        raise refusal(place, causes[0])
    family, condition = next(iter(bound.items()))
    _check_values(condition, book, family, place)
    return bound


def _check_values(condition: Expression, book: RuleBook, family: Family, place: Place) -> None:
    """A misspelt value would never hold, and its surcharge would be left off without a word."""
    for node in condition.tree.walk():
        sides = {part.op: part.name for part in node.parts} if node.op in ("==", "!=") else {}
        spec = book.line_of(family).inputs.get(sides.get("name", ""))
        if spec and spec.values and "text" in sides and sides["text"] not in spec.values:
            try:
                meant = spec.read(sides["text"])
            except InputError as error:
                raise refusal(place, str(error)) from None
            raise refusal(place, f"write {sides['text']!r} as {meant!r}")
