"""The product of factors, made a batch of rows at a time so that it can be stopped and stays within its memory."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from configurator.engine import deadline
from configurator.engine.counting.convolution import convolved
from configurator.engine.counting.factor import Factor, row_keys, stacked
from configurator.engine.counting.network import LARGEST_MACHINE_INTEGER, Network, Variable
from configurator.engine.counting.running_totals import RunningTotals, closing
from configurator.errors import SolverError
from configurator.language import say
from configurator.rulebook.expressions.operations import Column

_MOST_PAIRS = 1_000_000_000  # of rows in one product, which would take minutes
_FIGURES_IN_A_BATCH = 1_000_000
_MOST_CELLS_OF_A_SIEVE = 100_000


class TooEntangledError(SolverError):
    """A count would take more memory than it may have."""

    def __init__(self) -> None:
        super().__init__(
            say("the rules tie too many choices together for an exact count within the memory limit; pin some choices")
        )


class Joiner:
    """Multiplies the factors of one network.

    Each small table is a sieve too: it strikes out rows of any product that has all its variables.
    """

    def __init__(self, network: Network, most_figures: int) -> None:
        """`most_figures` is what one factor may hold, as its rows times its columns."""
        self._most_figures = most_figures
        self._sieves: dict[Variable, list[tuple[tuple[Variable, ...], Column]]] = defaultdict(list)
        for variables, rows in network.tables:
            shape = [len(network.domains[variable]) for variable in variables]
            if math.prod(shape) <= _MOST_CELLS_OF_A_SIEVE:
                cells = np.zeros(shape, dtype=bool)
                cells[tuple(rows.T)] = True
                for variable in variables:
                    self._sieves[variable].append((variables, cells))

    def product(self, factors: Sequence[Factor], summed_over: Variable | None = None) -> Factor:
        """Of one or more factors. It goes on with the one that brings the fewest variables."""
        pending = sorted(factors, key=lambda factor: (-len(factor.columns), len(factor)))
        product = pending.pop(0)
        if not pending and summed_over is not None:
            return product.without(summed_over).merged()
        while pending:
            brought = [len(factor.columns.keys() - product.columns.keys()) for factor in pending]
            factor = pending.pop(brought.index(min(brought)))
            product = self._join(product, factor, None if pending else summed_over)
        return product

    def _join(self, left: Factor, right: Factor, summed_over: Variable | None) -> Factor:
        """Each row of one with each of the other that agrees with it. Raises TooEntangledError."""
        if left.total() * right.total() >= LARGEST_MACHINE_INTEGER:
            left = replace(left, counts=left.counts.astype(object))
            right = replace(right, counts=right.counts.astype(object))
        product = convolved(left, right) if summed_over is None else None
        if product is not None:
            return product
        totals = closing(left, right)
        if totals is not None:
            left, right = totals.groups, totals.other
        may_repeat = summed_over is not None or not left.sums.keys().isdisjoint(right.sums)
        batches: list[Factor] = []
        for left_rows, right_rows in _pairs(left, right):
            batch = self._paired(left, right, left_rows, right_rows, totals)
            if summed_over is not None:
                batch = batch.without(summed_over)
            batches.append(batch.merged() if may_repeat else batch)
            if sum(map(len, batches)) * batch.width > self._most_figures:
                batches = [stacked(batches).merged()]
                # Half must stay free, or every further batch would need this merge again.
                if 2 * len(batches[0]) * batch.width > self._most_figures:
                    raise TooEntangledError
        if may_repeat and len(batches) > 1:
            return stacked(batches).merged()
        return stacked(batches)

    def _paired(
        self, left: Factor, right: Factor, left_rows: Column, right_rows: Column, totals: RunningTotals | None
    ) -> Factor:
        """The rows that these pairs make, less those that a sieve or a tally rules out."""
        columns = {variable: column[left_rows] for variable, column in left.columns.items()}
        brought = [variable for variable in right.columns if variable not in columns]
        for variable in brought:
            columns[variable] = right.columns[variable][right_rows]
        sums = {verdict: partial._replace(figures=partial.figures[left_rows]) for verdict, partial in left.sums.items()}
        for verdict, partial in right.sums.items():
            figures, covered = partial.figures[right_rows], partial.covered
            if verdict in sums:
                figures, covered = figures + sums[verdict].figures, covered + sums[verdict].covered
            sums[verdict] = partial._replace(figures=figures, covered=covered)
        if totals is None:
            counts = left.counts[left_rows]
            kept = np.ones(len(counts), dtype=bool)
        else:
            counts = totals.counts(left_rows, right_rows)
            kept = counts != 0
        for variable in brought:
            for variables, cells in self._sieves[variable]:
                if all(other in columns for other in variables):
                    kept &= cells[tuple([columns[other] for other in variables])]
        batch = Factor(columns, counts * right.counts[right_rows], sums)
        if not kept.all():
            batch = batch.rows(kept)
        for verdict in left.sums.keys() & right.sums.keys():
            batch = batch.settled(verdict)
        return batch


def _pairs(left: Factor, right: Factor) -> Iterator[tuple[Column, Column]]:
    """The positions of the rows that agree in their shared variables, in one or more batches."""
    shared = [variable for variable in right.columns if variable in left.columns]
    both = [np.concatenate([left.columns[variable], right.columns[variable]]) for variable in shared]
    keys = row_keys(both, len(left) + len(right))
    left_keys, right_keys = keys[: len(left)], keys[len(left) :]
    order = right_keys.argsort(kind="stable")
    in_order = right_keys[order]
    first = in_order.searchsorted(left_keys)
    partners = in_order.searchsorted(left_keys, side="right") - first
    pairs = int(partners.sum())
    if pairs > _MOST_PAIRS:
        raise TooEntangledError
    step = _FIGURES_IN_A_BATCH // (left.width + right.width)
    cuts = []
    if pairs > step:
        cuts = np.unique(partners.cumsum().searchsorted(np.arange(step, pairs, step))).tolist()
    for start, stop in pairwise([0, *cuts, len(left)]):
        deadline.check()
        own = partners[start:stop]
        left_rows = np.arange(start, stop).repeat(own)
        pairs_before = own.cumsum() - own
        yield left_rows, order[np.arange(len(left_rows)) + (first[start:stop] - pairs_before).repeat(own)]
