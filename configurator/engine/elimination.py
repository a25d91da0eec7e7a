"""For each value of each choice, the least that a sum can be in an assembly with that value.

Choices are eliminated one at a time, each leaving a small array over its neighbours (bucket elimination). Where each
choice is tied to few others, that settles in milliseconds what CP-SAT would need a search for each value for.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from configurator.engine.conditions import Among, Condition, SumLimit, taken_apart
from configurator.engine.keys import Addend, Key
from configurator.engine.long_ranges import long_ranges
from configurator.engine.structure import Structure
from configurator.rulebook.expressions.operations import Column
from configurator.rulebook.family import Family

_MOST_CELLS = 1_000_000
_MOST_AXES = 20
_ROUNDING = 1e-13
"""What floating point can add to a sum, relative to the size of its terms."""

_Axes = tuple[str, ...]


class LeastSums(NamedTuple):
    """Infinite for a value that no assembly has."""

    by_choice: dict[str, Column]
    rounding: float
    """How far each may be off."""


def least_sums_under(family: Family, conditions: Sequence[Condition], key: Key) -> LeastSums | None:
    """Lower bounds, as only the masks among the conditions count."""
    return least_sums(family, [each for each in taken_apart(conditions) if isinstance(each, Among)], key)


def settled_pins(structure: Structure, conditions: Sequence[Condition]) -> dict[Condition, bool]:
    """The pins of choices that break a limit; and if that is all there is beside masks, those that keep it."""
    others = [condition for condition in taken_apart(conditions) if not isinstance(condition, Among)]
    settled = {}
    for limit in others:
        least = least_sums_under(structure.family, conditions, limit.addends) if isinstance(limit, SumLimit) else None
        if least is None or not isinstance(limit, SumLimit):
            continue
        for name, sums in least.by_choice.items():
            feature = structure.feature(name)
            for value, excess in zip(feature.values, (sums - limit.most).tolist(), strict=True):
                if excess > least.rounding or (excess < -least.rounding and len(others) == 1):
                    settled[feature.pin(value)] = excess < 0
    return settled


def least_sums(family: Family, masks: Sequence[Among], key: Key) -> LeastSums | None:
    """Among the assemblies that meet the masks. None for a blank figure, a long range or too closely knit choices."""
    if long_ranges(family):
        return None
    factors = key + [Addend(mask.block, np.where(mask.mask, 0.0, np.inf)) for mask in masks]
    buckets = _buckets(family, frozenset(factor.block.choices for factor in factors if factor.block.choices))
    if buckets is None or not all(np.isfinite(figures).all() for _, figures in key):
        return None
    turn = {axes[0]: index for index, axes in enumerate(buckets[:-1])}
    sums = [np.zeros([len(family.choices[name].values) for name in axes]) for axes in buckets]

    def home(names: Sequence[str]) -> int:
        return min((turn[name] for name in names), default=len(turn))

    def spread(names: Sequence[str]) -> list[int]:
        return [len(family.choices[name].values) if name in names else 1 for name in buckets[home(names)]]

    for block, figures in factors:
        dense = np.full(spread(block.choices), np.inf)
        cells = tuple(block.codes.get(name, 0) for name in buckets[home(block.choices)])
        dense[cells] = figures if cells else figures[0]
        sums[home(block.choices)] += dense
    # Each bucket tells the next its least over its own choice, and then hears back what the others add.
    told = []
    for index, (_, *neighbours) in enumerate(buckets[:-1]):
        told.append(sums[index].min(axis=0))
        sums[home(neighbours)] += told[index].reshape(spread(neighbours))
    by_choice = {}
    for index in reversed(range(len(turn))):
        name, *neighbours = buckets[index]
        others = tuple(axis for axis, other in enumerate(buckets[home(neighbours)]) if other not in neighbours)
        sums[index] += sums[home(neighbours)].min(axis=others) - np.where(told[index] == np.inf, 0.0, told[index])
        by_choice[name] = sums[index].reshape(len(sums[index]), -1).min(axis=1)
    return LeastSums(by_choice, _ROUNDING * sum(float(np.abs(figures).max(initial=0)) for _, figures in key))


@lru_cache(maxsize=64)
def _buckets(family: Family, groups: frozenset[_Axes]) -> list[_Axes] | None:
    """Each choice with its neighbours, in the order of elimination: always the one whose array is smallest.

    A last bucket with no choice joins the parts that nothing ties together.
    """
    tied = {name: {name} for name in family.choices}
    for group in groups:
        for name in group:
            tied[name].update(group)

    def size(name: str) -> int:
        return math.prod(len(family.choices[other].values) for other in tied[name])

    cells = {name: size(name) for name in tied}
    turn: dict[str, int] = {}
    total = 0
    while cells:
        name = min(cells, key=cells.__getitem__)
        total += cells.pop(name)
        if total > _MOST_CELLS or len(tied[name]) > _MOST_AXES:
            return None
        turn[name] = len(turn)
        for other in tied[name] - {name}:
            tied[other] = (tied[other] | tied[name]) - {name}
            cells[other] = size(other)
    return [*(tuple(sorted(tied[name], key=turn.__getitem__)) for name in turn), ()]
