"""Holds many assemblies against conditions at once, in NumPy."""

from collections.abc import Iterable, Mapping

import numpy as np

from configurator.engine.assembly import Assembly
from configurator.engine.block import Block
from configurator.engine.conditions import Among, Combined, Condition, OnTree, SumLimit
from configurator.engine.keys import finite
from configurator.rulebook.expressions.operations import Column

ROUNDING = 1e-13
"""What floating point can add to a sum, relative to the size of its terms. A rule's own check allows far more."""


class Candidates:
    """Assemblies that differ only in some choices."""

    def __init__(self, shared: Mapping[str, int], varied: Mapping[str, Column]) -> None:
        """`varied` has the codes of those choices: columns of one length, or each along its own axis of a grid."""
        self._shared, self._varied = shared, varied
        self.shape = np.broadcast_shapes(1, *(codes.shape for codes in varied.values()))
        self._rows: dict[Block, Column] = {}

    @staticmethod
    def beside(start: Assembly, varied: Mapping[str, Column]) -> "Candidates":
        """With the other choices as in one assembly."""
        return Candidates(dict(zip(start.family.choices, start.codes, strict=True)), varied)

    def rows(self, block: Block) -> Column:
        """The row that each has in a block, or -1 where it has none. An axis that makes no difference has length 1."""
        if block not in self._rows:
            codes = [self._varied[name] if name in self._varied else self._shared[name] for name in block.choices]
            self._rows[block] = block.rows_of(codes)
        return self._rows[block]

    def lie_in(self, block: Block) -> Column:
        """Which have a row in the block."""
        return self.rows(block) >= 0

    def meet_all(self, conditions: Iterable[Condition]) -> Column:
        """Which meet all the conditions."""
        verdicts = np.ones(self.shape, dtype=bool)
        for condition in conditions:
            verdicts &= self._meet(condition)
        return verdicts

    def _meet(self, condition: Condition) -> Column | bool:
        """Which meet one condition."""
        if isinstance(condition, Among):
            verdicts: Column = condition.mask[self.rows(condition.block)] & self.lie_in(condition.block)
            return verdicts
        if isinstance(condition, OnTree):
            return condition.verdicts(self.rows)
        if isinstance(condition, SumLimit):
            return self._meet(condition.as_written) if condition.as_written else self._keep(condition)
        if isinstance(condition, Combined):
            joined: Column | bool = condition.needs_all
            for part in map(self._meet, condition.parts):
                joined = joined & part if condition.needs_all else joined | part
            return joined
        return condition

    def _keep(self, limit: SumLimit) -> Column:
        """Which keep a limit on a sum. One that lies within rounding of the limit lies on it."""
        margin = ROUNDING if limit.is_strict else -ROUNDING
        total = np.zeros(1)
        for block, figures in limit.addends:
            terms = np.where(self.lie_in(block), finite(figures[self.rows(block)]), np.nan)
            total = total + (terms + margin * np.abs(terms))
        return np.less(total, limit.most) if limit.is_strict else np.less_equal(total, limit.most)
