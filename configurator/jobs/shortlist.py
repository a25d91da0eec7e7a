"""The assemblies that a request is about, before any duty: those that its pins and their defaults leave."""

from functools import lru_cache

from configurator.engine.conditions import Condition
from configurator.engine.space import Space
from configurator.jobs.request import Pins, Preferences
from configurator.rulebook.book import ProductLine
from configurator.rulebook.expressions.lookup import as_key
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.family import Family

Wanted = dict[str, set[Value]]
"""Values to look for, by pin."""


def apply_pin(line: ProductLine, space: Space, name: str, value: Value) -> Space:
    """The assemblies that have this value for a pin of the line."""
    return space.meeting(_pin_condition(line, space, name, value))


def _pin_condition(line: ProductLine, space: Space, name: str, value: Value) -> Condition:
    """What the pin asks of an assembly, whether or not its family offers it."""
    if name in space.structure.offers:
        return space.structure.feature(name).pin(as_key(value))
    return as_key(value) == value_without_offer(line, space.family, name)


def value_without_offer(line: ProductLine, family: Family, name: str) -> Value | None:
    """A family that has no value for a pin counts as having its default: one that knows no brakes has none."""
    return family.id if name == "family" else line.inputs[name].default


def narrow(line: ProductLine, spaces: list[Space], pins: Pins) -> list[Space]:
    """Each space with the pins applied, if that leaves any assembly."""
    if not pins:
        return spaces
    narrowed = []
    for space in spaces:
        pinned = space.meeting(*[_pin_condition(line, space, name, value) for name, value in pins])
        if pinned.exists():
            narrowed.append(pinned)
    return narrowed


def values_of(line: ProductLine, spaces: list[Space], name: str) -> list[Value]:
    """The values of a pin that some assembly has."""
    found: list[Value | None] = []
    for space in spaces:
        if name in space.structure.offers:
            found += space.values(name)
        elif space.exists():
            found.append(value_without_offer(line, space.family, name))
    values: list[Value] = [value for value in dict.fromkeys(found) if value is not None]
    return sorted(values) if line.inputs[name].kind == "number" else values


def all_spaces(line: ProductLine, pinned: frozenset[str]) -> list[Space]:
    """All that the line's families offer to a user who has given these pins."""
    return [Space.offered(family, pinned) for family in line.families]


@lru_cache(maxsize=1024)
def shortlist(line: ProductLine, pins: Pins, preferences: Preferences, named: frozenset[str]) -> list[Space]:
    """`named` are the given pins that open unlisted assemblies. A preference holds only if it leaves something."""
    spaces = narrow(line, all_spaces(line, named), pins)
    for name, values in preferences:
        for value in values:
            preferred = narrow(line, spaces, ((name, value),))
            if preferred:
                spaces = preferred
                break
    return spaces


def present(line: ProductLine, spaces: list[Space], wanted: Wanted) -> Wanted:
    """Those of the wanted values that some assembly has."""
    found: Wanted = {}
    for space in spaces:
        if not wanted or not space.exists():
            continue
        offers = space.structure.offers
        here = space.possible({name: values for name, values in wanted.items() if name in offers})
        for name in wanted:
            if name not in offers:
                here[name] = wanted[name] & {value_without_offer(line, space.family, name)}
        add_to(found, here)
    return found


def add_to(wanted: Wanted, more: Wanted) -> None:
    """Adds values, and no pin that has none."""
    for name, values in more.items():
        if values:
            wanted.setdefault(name, set()).update(values)


def without(wanted: Wanted, found: Wanted) -> Wanted:
    """The values that are still wanted."""
    left = {}
    for name, values in wanted.items():
        missing = values.difference(found.get(name, ()))
        if missing:
            left[name] = missing
    return left
