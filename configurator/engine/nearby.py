"""Finds further assemblies beside a known one, by changing one choice. Each spares a solver a search."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from configurator.engine import deadline
from configurator.engine.assembly import Assembly
from configurator.engine.candidates import Candidates
from configurator.engine.conditions import Condition, choices_of, holds, taken_apart
from configurator.rulebook.expressions.operations import Column


class Nearby:
    """The conditions that every assembly meets, by the choices that they rest on."""

    def __init__(self, conditions: Iterable[Condition], values: Mapping[str, Column] | None = None) -> None:
        """`values` has a mask for each choice, if the conditions hold only for those values."""
        self._values = values
        self._by_choice: dict[str, list[Condition]] = defaultdict(list)
        for condition in taken_apart(conditions):
            for name in set(choices_of(condition)):
                self._by_choice[name].append(condition)

    def not_proving(self, known: Assembly, wishes: Sequence[Condition]) -> list[Condition]:
        """The wishes that neither the known assembly meets, nor one that differs from it in one choice."""
        neighbours: dict[str, tuple[Candidates, Column]] = {}
        unproved = []
        for wish in wishes:
            if holds(wish, known):
                continue
            name, *others = set(choices_of(wish))
            if not others and name not in neighbours:
                deadline.check()
                changed = Candidates.beside(known, {name: np.arange(len(known.family.choices[name].values))})
                are_met = changed.meet_all(self._by_choice[name])
                neighbours[name] = changed, are_met & self._values[name] if self._values else are_met
            if others or not (neighbours[name][1] & neighbours[name][0].meet_all([wish])).any():
                unproved.append(wish)
        return unproved
