"""Finds further assemblies beside a known one, by changing one choice. Each spares CP-SAT a search."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

import numpy as np

from configurator.engine import deadline
from configurator.engine.assembly import Assembly
from configurator.engine.conditions import Among, Condition, choices_of, has_sum, holds, taken_apart
from configurator.rulebook.expressions.operations import Column

_MOST_TRIED = 3
"""Of the values of a choice that would meet one candidate."""


class Nearby:
    """The conditions that every assembly meets, by the choices that they rest on."""

    def __init__(self, conditions: Iterable[Condition]) -> None:
        self._by_choice: dict[str, list[Condition]] = defaultdict(list)
        for condition in sorted(taken_apart(conditions), key=has_sum):
            for name in set(choices_of(condition)):
                self._by_choice[name].append(condition)

    def meets(self, known: Assembly, candidate: Condition) -> bool:
        """Whether the known assembly, or one that differs from it in one choice, meets the candidate."""
        if holds(candidate, known):
            return True
        if not isinstance(candidate, Among) or len(candidate.block.choices) != 1:
            return False
        deadline.check()
        conditions = self._by_choice[candidate.block.choices[0]]
        for changed in _changed(known, candidate, conditions):
            if all(_holds_if_known(condition, changed) for condition in conditions):
                return True
        return False


def _changed(known: Assembly, candidate: Among, conditions: list[Condition]) -> Iterator[Assembly]:
    """The assembly with each of the first few values that the candidate and the conditions on that choice allow."""
    block = candidate.block
    mask: Column = candidate.mask
    for condition in conditions:
        if isinstance(condition, Among) and condition.block is block:
            mask = mask & condition.mask
    position = known.family.positions[block.choices[0]]
    for row in np.flatnonzero(mask)[:_MOST_TRIED].tolist():
        codes = list(known.codes)
        codes[position] = block.rows[row][0]
        yield Assembly(known.family, tuple(codes))


def _holds_if_known(condition: Condition, assembly: Assembly) -> bool:
    """A combination that a block lacks is one that a table forbids."""
    try:
        return holds(condition, assembly)
    except KeyError:
        return False
