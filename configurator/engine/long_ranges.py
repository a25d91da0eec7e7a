"""Tells the choices whose values are too many for a solver to get a variable for each."""

from collections.abc import Iterable

from configurator.rulebook.family import Family
from configurator.rulebook.ranges import declared_range

MOST_TAKEN_SINGLY = 32
"""A range with more values than this is long."""


def long_ranges(family: Family) -> frozenset[str]:
    """The family's numeric choices that are long."""
    return family.derived(_find_long_ranges)


def longest_range(family: Family, choices: Iterable[str]) -> str | None:
    """Of these choices, the long range with the most values, if there is any."""
    names = sorted(long_ranges(family).intersection(choices))
    return max(names, key=lambda name: len(family.choices[name].values), default=None)


def _find_long_ranges(family: Family) -> frozenset[str]:
    """Its own, and each hidden choice that stands for one of a component."""
    numeric = [choice for choice in family.choices.values() if declared_range(choice.spec)]
    names = {choice.name for choice in numeric if len(choice.values) > MOST_TAKEN_SINGLY}
    for component in family.components.values():
        inside = long_ranges(component.line.families[0])
        for copy in component.copies:
            names.update(name for name, inner in copy.choices.items() if inner in inside)
    return frozenset(names)
