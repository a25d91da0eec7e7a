"""Factors: for each combination of some variables and partial sums, in how many ways it comes about."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from configurator.engine.counting.network import HOLDS, LARGEST_MACHINE_INTEGER, Allowed, Tally, Variable
from configurator.rulebook.expressions.operations import Column


class PartialSum(NamedTuple):
    """For each row of a factor, the sum of some of a tally's terms."""

    figures: Column
    most: int
    """The tally's limit."""
    reach: int
    """The largest that all its terms can add up to."""
    covered: int
    """The part of that which these terms have."""


@dataclass(frozen=True, eq=False)
class Factor:
    """It has a row only for what can come about. With each partial sum it has that tally's verdict."""

    columns: dict[Variable, Column]
    counts: Column
    sums: dict[Variable, PartialSum] = field(default_factory=dict)
    """By the verdict of their tally."""

    @staticmethod
    def of_table(table: Allowed) -> "Factor":
        """Each row comes about in one way."""
        return Factor(dict(zip(table.variables, table.rows.T, strict=True)), np.ones(len(table.rows), dtype=np.int64))

    @staticmethod
    def of_terms(tally: Tally, verdicts: Column) -> list["Factor"]:
        """One for each term of a pruned tally, with each of its rows under each verdict that is possible."""
        reach = sum(int(term.figures.max()) for term in tally.terms)
        kind = np.int64 if 2 * reach < LARGEST_MACHINE_INTEGER else object
        factors = []
        for variables, rows, figures in tally.terms:
            repeated = np.tile(rows, (len(verdicts), 1))
            table = Allowed((*variables, tally.verdict), np.column_stack([repeated, verdicts.repeat(len(rows))]))
            partial = PartialSum(np.tile(figures.astype(kind), len(verdicts)), tally.most, reach, int(figures.max()))
            factors.append(replace(Factor.of_table(table), sums={tally.verdict: partial}).settled(tally.verdict))
        return factors

    def __len__(self) -> int:
        return len(self.counts)

    @property
    def width(self) -> int:
        """How many figures a row has."""
        return len(self.columns) + len(self.sums) + 1

    def total(self) -> int:
        """The sum of its counts. Those that are machine integers never add up to more than one holds."""
        return int(self.counts.sum())

    def rows(self, which: Column) -> "Factor":
        """Those at some positions, or in a mask."""
        columns = {variable: column[which] for variable, column in self.columns.items()}
        sums = {verdict: partial._replace(figures=partial.figures[which]) for verdict, partial in self.sums.items()}
        return Factor(columns, self.counts[which], sums)

    def settled(self, verdict: Variable) -> "Factor":
        """Without the rows whose sum is bound to contradict their verdict. Sums that leave no doubt become one."""
        partial = self.sums[verdict]
        safe = partial.most - (partial.reach - partial.covered)
        may_be_right = np.where(self.columns[verdict] == HOLDS, partial.figures <= partial.most, partial.figures > safe)
        sums = dict(self.sums)
        if partial.covered == partial.reach:
            del sums[verdict]
        else:
            sums[verdict] = partial._replace(figures=np.minimum(np.maximum(partial.figures, safe), partial.most + 1))
        factor = replace(self, sums=sums)
        return factor if may_be_right.all() else factor.rows(may_be_right)

    def without(self, variable: Variable) -> "Factor":
        """With one column less. Rows may then be equal."""
        return replace(self, columns={other: column for other, column in self.columns.items() if other != variable})

    def keys(self) -> Column:
        """A number for each row, the same for equal rows."""
        return row_keys([*self.columns.values(), *(partial.figures for partial in self.sums.values())], len(self))

    def merged(self) -> "Factor":
        """With equal rows as one, whose count is the sum of theirs."""
        if len(self) < 2:
            return self
        keys = self.keys()
        order = keys.argsort(kind="stable")
        starts = starts_of_runs(keys[order])
        if len(starts) == len(self):
            return self
        return replace(self.rows(order[starts]), counts=np.add.reduceat(self.counts[order], starts))


def stacked(parts: Sequence[Factor]) -> Factor:
    """The rows of factors that have the same columns."""
    first = parts[0]
    if len(parts) == 1:
        return first
    columns = {variable: np.concatenate([part.columns[variable] for part in parts]) for variable in first.columns}
    sums = {}
    for verdict, partial in first.sums.items():
        sums[verdict] = partial._replace(figures=np.concatenate([part.sums[verdict].figures for part in parts]))
    return Factor(columns, np.concatenate([part.counts for part in parts]), sums)


def row_keys(columns: Sequence[Column], size: int) -> Column:
    """A number for each row of these columns of natural numbers, the same for equal rows."""
    keys, span = np.zeros(size, dtype=np.int64), 1
    for column in columns:
        digits, base = column, int(column.max(initial=0)) + 1
        if column.dtype == object or base * size >= LARGEST_MACHINE_INTEGER:
            digits, base = np.unique(column, return_inverse=True)[1], size
        if span * base >= LARGEST_MACHINE_INTEGER:
            keys, span = np.unique(keys, return_inverse=True)[1], size
        keys = keys * base + digits
        span *= base
    return keys


def starts_of_runs(keys: Column) -> Column:
    """The positions at which sorted keys take another value."""
    is_start = np.ones(len(keys), dtype=bool)
    is_start[1:] = keys[1:] != keys[:-1]
    return np.flatnonzero(is_start)
