"""Conditions and factors: expressions as in a rule file, bound to each family that knows their names."""

import re
from collections.abc import Container, Iterable

from configurator.errors import InputError, Place, RuleError
from configurator.language import say, to_say
from configurator.reading.prices.refusal import refusal
from configurator.rulebook.book import RuleBook
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.scope import ValueKind
from configurator.rulebook.family import Family
from configurator.rulebook.files.yaml_file import Located
from configurator.rulebook.inputs import Input

_TYPED_QUOTES = str.maketrans("‘’‚“”„", "''''''")
_LONE_EQUALS = re.compile(r"(?<![=!<>])=(?!=)")


def bind(text: str, place: Place, families: Iterable[Family], book: RuleBook) -> dict[Family, Expression]:
    """The condition as each family reads it. Raises InputError if none can."""
    source = Located.at(_LONE_EQUALS.sub("==", text.translate(_TYPED_QUOTES)), place)
    conditions = _bound(source, "flag", families)
    first_family = next(iter(conditions))
    _check_values(conditions[first_family], book.line_of(first_family).inputs, place)
    return conditions


def without_wholes_in_general(conditions: dict[Family, Expression]) -> dict[Family, Expression]:
    """For a row that names no family: less each whole where it would be charged on a component too.

    A whole with parts of its own keeps a surcharge that rests on nothing which it hands on.
    """
    kept = {}
    for family, when in conditions.items():
        handed_on = {name for component in family.components.values() for name in component.passed.values()}
        is_on_own_parts = bool(family.parts) and handed_on.isdisjoint(when.basis.inputs)
        if is_on_own_parts or not _has_a_component_among(family, conditions):
            kept[family] = when
    return kept


def refuse_pins_of_components(whole: Family, expression: Expression, place: Place) -> None:
    """Such a pin is blank unless it is given, so the price would be left off without a word. Raises InputError."""
    names = {node.name for node in expression.tree.walk() if node.op == "name"}
    for component in whole.components.values():
        for inner, name in component.passed.items():
            spec = component.line.inputs[inner]
            if name not in names or not (spec.pin or spec.is_choice):
                continue
            message = to_say(
                "{name} is only what was asked for, if anything; for what the component is, write {instead}"
            )
            if inner == "family":
                message = to_say("{name} is only what was asked for, if anything; give the row that family instead")
            raise refusal(place, say(message, name=name, instead=f"{component.name}.{inner}"))


def _has_a_component_among(whole: Family, families: Container[Family]) -> bool:
    """At any level."""
    for component in whole.components.values():
        if any(inner in families or _has_a_component_among(inner, families) for inner in component.line.families):
            return True
    return False


def bind_factor(text: str, place: Place, families: Iterable[Family]) -> dict[Family, Expression]:
    """What a price is multiplied by, in each family that can read it. Raises InputError if none can."""
    factors = _bound(Located.at(text, place), "number", families)
    if not any(node.op == "name" for node in next(iter(factors.values())).tree.walk()):
        raise refusal(place, say("a factor needs a name, as in length / 1000; work a bare figure into the price"))
    return factors


def _bound(source: Located, kind: ValueKind, families: Iterable[Family]) -> dict[Family, Expression]:
    """The expression as each family reads it, the wholes last. Raises InputError if none can."""
    expressions = {}
    causes = []
    for family in sorted(families, key=lambda family: bool(family.components)):
        try:
            expressions[family] = family.names.expression(source, kind)
        except RuleError as error:
            causes.append(error.cause)
    if not expressions:
        raise refusal(source.place, causes[0])
    return expressions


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
