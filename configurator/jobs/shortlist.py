"""The assemblies that a request is about, before any duty: those that its pins and their defaults leave."""

from functools import lru_cache

from configurator.engine.space import Space
from configurator.jobs.request import Pins, Preferences
from configurator.rulebook.book import ProductLine
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.family import Family


def apply_pin(line: ProductLine, space: Space, name: str, value: Value) -> Space:
    if name in space.family.offers:
        return space.pin(name, value)
    return space.keep(0, bool(value == value_without_offer(line, space.family, name)))


def value_without_offer(line: ProductLine, family: Family, name: str) -> Value | None:
    """A family that has no value for a pin counts as having its default: one that knows no brakes has none."""
    return family.id if name == "family" else line.inputs[name].default


def narrow(line: ProductLine, spaces: list[Space], pins: Pins) -> list[Space]:
    for name, value in pins:
        spaces = [pinned for space in spaces if (pinned := apply_pin(line, space, name, value)).exists()]
    return spaces


def values_of(line: ProductLine, spaces: list[Space], name: str) -> list[Value]:
    """The values of a pin that some assembly has."""
    found = dict.fromkeys(
        value
        for space in spaces
        if space.exists()
        for value in (
            space.values(name) if name in space.family.offers else [value_without_offer(line, space.family, name)]
        )
    )
    values: list[Value] = [value for value in found if value is not None]
    return sorted(values) if line.inputs[name].kind == "number" else values


def all_spaces(line: ProductLine, pinned: frozenset[str]) -> list[Space]:
    return [Space.offered(family, pinned) for family in line.families]


@lru_cache(maxsize=1024)
def shortlist(line: ProductLine, pins: Pins, preferences: Preferences, named: frozenset[str]) -> list[Space]:
    """`named` are the given pins that open unlisted assemblies."""
    spaces = narrow(line, all_spaces(line, named), pins)
    for name, values in preferences:
        spaces = next((found for value in values if (found := narrow(line, spaces, ((name, value),)))), spaces)
    return spaces
