"""Finds the possible values of a long range with few questions to a solver.

It asks for the assemblies with the least and the greatest value that is not proved yet. Most values between them are
then proved by trying, in NumPy, the assemblies on straight lines from these two.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from configurator.engine.assembly import Assembly
from configurator.engine.back_end import BackEnd, Values
from configurator.engine.block import Block
from configurator.engine.conditions import Among, Combined, Condition, SumLimit, among
from configurator.engine.keys import Addend, finite
from configurator.engine.long_ranges import MOST_TAKEN_SINGLY, long_ranges, longest_range
from configurator.engine.structure import Feature
from configurator.rulebook.expressions.operations import Column

_DECIMALS_OF_A_CODE = 6  # further ones come from floating point
_ROUNDING = 1e-13
"""What floating point can add to a sum, relative to the size of its terms. A rule's own check allows far more."""


def is_swept(feature: Feature, wanted: Values) -> bool:
    """Whether these values are best not asked for one by one."""
    block = feature.block
    return len(wanted) > MOST_TAKEN_SINGLY and longest_range(block.family, block.choices) is not None


def sweep(back_end: BackEnd, conditions: Sequence[Condition], feature: Feature, wanted: Values) -> Values:
    """Those of the wanted values that some assembly has. `conditions` are all that the back end's assemblies meet."""
    block = feature.block
    along = longest_range(block.family, block.choices) or block.choices[0]
    is_wanted = np.array([value in wanted for value in feature.values])
    is_open = is_wanted.copy()
    while is_open.any():
        rest = back_end.meeting([among(block, is_open[feature.codes])])
        ends = [next(rest.each([[Addend(block, sign * block.codes[along])]]), None) for sign in (1.0, -1.0)]
        least, greatest = ends
        if least is None or greatest is None:
            break
        is_open[feature.codes[[block.row_of(least), block.row_of(greatest)]]] = False
        for line in _lines(least, greatest, along):
            is_open[feature.codes[line.rows(block)[line.meet_all(conditions) & line.lie_in(block)]]] = False
    return {feature.values[code] for code in np.flatnonzero(is_wanted & ~is_open).tolist()}


class Candidates:
    """Assemblies that differ from one only in some ranges."""

    def __init__(self, start: Assembly, varied: dict[str, Column]) -> None:
        """`varied` has a column of codes for each of those ranges."""
        self._start, self._varied = start, varied
        self._size = len(next(iter(varied.values())))
        self._rows: dict[Block, Column] = {}

    def rows(self, block: Block) -> Column:
        """The row that each has in a block, or -1 where the block has no such row."""
        if block not in self._rows:
            codes = [self._varied.get(name, self._start.rank(name)) for name in block.choices]
            self._rows[block] = np.broadcast_to(block.rows_of(codes), self._size)
        return self._rows[block]

    def lie_in(self, block: Block) -> Column:
        """Which have a row in the block."""
        return self.rows(block) >= 0

    def meet_all(self, conditions: Sequence[Condition]) -> Column:
        """Which meet all the conditions."""
        verdicts = np.ones(self._size, dtype=bool)
        for condition in conditions:
            verdicts &= self._meet(condition)
        return verdicts

    def _meet(self, condition: Condition) -> Column:
        """Which meet one condition."""
        if isinstance(condition, Among):
            verdicts: Column = condition.mask[self.rows(condition.block)] & self.lie_in(condition.block)
            return verdicts
        if isinstance(condition, SumLimit):
            return self._keep(condition)
        if isinstance(condition, Combined):
            join = np.logical_and if condition.needs_all else np.logical_or
            return np.asarray(join.reduce([self._meet(part) for part in condition.parts]))
        return np.full(self._size, condition)

    def _keep(self, limit: SumLimit) -> Column:
        """Which keep a limit on a sum. One that lies within rounding of a strict limit is left to the solver."""
        total, size = np.zeros(self._size), np.zeros(self._size)
        for block, figures in limit.addends:
            terms = np.where(self.lie_in(block), finite(figures)[self.rows(block)], np.nan)
            total += terms
            size += np.abs(terms)
        if limit.is_strict:
            return np.less(total, limit.most - _ROUNDING * size)
        return np.less_equal(total, limit.most + _ROUNDING * size)


def _lines(least: Assembly, greatest: Assembly, along: str) -> Iterator[Candidates]:
    """From each of the two: with only this range changed, and with all ranges moving towards the other."""
    codes = np.arange(least.rank(along), greatest.rank(along) + 1)
    shares = np.linspace(0, 1, len(codes))
    exact = {}
    for name in long_ranges(least.family):
        exact[name] = least.rank(name) + shares * (greatest.rank(name) - least.rank(name))
    for start in (least, greatest):
        yield Candidates(start, {along: codes})
        for to_whole in (np.floor, np.ceil, np.rint):
            between = {
                name: to_whole(column.round(_DECIMALS_OF_A_CODE)).astype(np.intp) for name, column in exact.items()
            }
            yield Candidates(start, between | {along: codes})
