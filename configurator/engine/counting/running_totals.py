"""Joins the last two parts of a sum without pairing each figure of one with each of the other.

One side is sorted by its partial sum. A running total then tells at once how many of its rows keep the limit.
"""

from dataclasses import replace

import numpy as np

from configurator.engine.counting.factor import Factor, starts_of_runs
from configurator.engine.counting.network import HOLDS, Variable
from configurator.rulebook.expressions.operations import Column

_FEWEST_PAIRS = 1_000  # below this, sorting costs more than it saves


class RunningTotals:
    """Stands for two factors that together have all terms of a tally."""

    def __init__(self, sorted_side: Factor, other: Factor, verdict: Variable) -> None:
        own, others = sorted_side.sums[verdict], other.sums[verdict]
        levels, ranks = np.unique(own.figures, return_inverse=True)
        rest = _without_sum(sorted_side, verdict)
        group_of = np.unique(rest.keys(), return_inverse=True)[1]
        self._stride = len(levels) + 1
        places = group_of * self._stride + ranks
        order = places.argsort()
        self._places = places[order]
        starts = starts_of_runs(group_of[order])
        self._bounds = np.append(starts, len(order))
        self._running = np.concatenate([np.zeros(1, dtype=rest.counts.dtype), rest.counts[order].cumsum()])
        self._levels_allowed = levels.searchsorted(own.most - others.figures, side="right")
        self._must_hold = other.columns[verdict] == HOLDS
        self.groups = rest.rows(order[starts])
        """One row for all those of the sorted side that differ only in this sum."""
        self.other = _without_sum(other, verdict)

    def counts(self, groups: Column, other_rows: Column) -> Column:
        """For pairs of a group and a row of the other side: in how many ways their sum has its verdict."""
        limit = self._places.searchsorted(groups * self._stride + self._levels_allowed[other_rows])
        must_hold = self._must_hold[other_rows]
        start = np.where(must_hold, self._bounds[groups], limit)
        stop = np.where(must_hold, limit, self._bounds[groups + 1])
        counts: Column = self._running[stop] - self._running[start]
        return counts


def closing(left: Factor, right: Factor) -> RunningTotals | None:
    """The running totals that leave the fewest pairs, if two large factors complete a tally."""
    if len(left) * len(right) < _FEWEST_PAIRS:
        return None
    candidates = []
    for verdict, partial in left.sums.items():
        if verdict in right.sums and partial.covered + right.sums[verdict].covered == partial.reach:
            candidates += [RunningTotals(left, right, verdict), RunningTotals(right, left, verdict)]
    return min(candidates, key=lambda totals: len(totals.groups) * len(totals.other), default=None)


def _without_sum(factor: Factor, verdict: Variable) -> Factor:
    """The same rows with one partial sum less."""
    return replace(factor, sums={other: partial for other, partial in factor.sums.items() if other != verdict})
