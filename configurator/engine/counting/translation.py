"""Turns the conditions of a family that cannot be listed into a network.

A condition on few combinations becomes a table. A wide "any of" or "all of" becomes a tally of its parts.
"""

import math

import numpy as np

from configurator.engine import deadline
from configurator.engine.block import Block
from configurator.engine.conditions import Among, Combined, Condition, OnTree, SumLimit, taken_apart
from configurator.engine.counting.network import FAILS, Allowed, Network, Tally, Term, Variable
from configurator.engine.counting.whole_limits import in_whole_numbers
from configurator.engine.unlisted import Unlisted
from configurator.rulebook.expressions.operations import Column
from configurator.rulebook.family import Family

_MOST_CELLS_OF_A_TABLE = 64
_MOST_CELLS_OF_CASES = 50_000
"""In a whole, for a condition of many cases. As a tally, each case would double the rows of a factor."""
_MANY_CASES = 3


def network_of(back_end: Unlisted, doubtful_pass: bool = True) -> Network:
    """The network whose solutions are the assemblies of a back end that has no tree.

    `doubtful_pass` is the verdict on a sum that only floating point can put on one side of its limit.
    """
    translation = _Translation(back_end.formula.structure.family, doubtful_pass)
    for condition in taken_apart(back_end.all_conditions):
        deadline.check()
        translation.require(condition)
    return translation.network


class _Translation:
    """A network while it is written."""

    def __init__(self, family: Family, doubtful_pass: bool) -> None:
        self._doubtful_pass = doubtful_pass
        self._positions = family.positions
        self._is_a_whole = bool(family.components)
        self._sizes = [len(choice.values) for choice in family.choices.values()]
        self.network = Network([np.ones(size, dtype=bool) for size in self._sizes], [], [])
        self._verdicts: dict[Condition, Variable] = {}
        self._scopes: dict[Condition, frozenset[Variable]] = {}
        self._rows: dict[Block, Column] = {}

    def require(self, condition: Condition) -> None:
        """Makes the condition hold in every solution."""
        if isinstance(condition, SumLimit | Combined) and not self._is_narrow(condition):
            self.network.domains[self._verdict(condition)][FAILS] = False
        else:
            truth = self._truth(condition)
            self.network.tables.append(Allowed(truth.variables, truth.rows[truth.figures]))

    def _truth(self, condition: Condition) -> Term:
        """A term that is true where the condition holds."""
        if isinstance(condition, bool):
            return Term((), np.zeros((1, 0), dtype=np.intp), np.array([condition]))
        if isinstance(condition, Among):
            return self._on_block(condition.block, condition.mask)
        assert not isinstance(condition, OnTree)
        if not self._is_narrow(condition):
            return Term((self._verdict(condition),), np.array([[0], [1]]), np.array([False, True]))
        variables = tuple(sorted(self._scope(condition)))
        rows = np.indices([self._sizes[variable] for variable in variables]).reshape(len(variables), -1).T
        return Term(variables, rows, self._holds_in(condition, dict(zip(variables, rows.T, strict=True))))

    def _holds_in(self, condition: Condition, columns: dict[Variable, Column]) -> Column:
        """For a narrow condition: whether it holds in each row."""
        if isinstance(condition, Combined):
            parts = [self._holds_in(part, columns) for part in condition.parts]
            joined: Column = np.all(parts, axis=0) if condition.needs_all else np.any(parts, axis=0)
            return joined
        truth = self._truth(condition)
        cells = np.zeros([self._sizes[variable] for variable in truth.variables], dtype=bool)
        cells[tuple(truth.rows.T)] = truth.figures
        verdicts: Column = cells[tuple([columns[variable] for variable in truth.variables])]
        return verdicts

    def _is_narrow(self, condition: SumLimit | Combined) -> bool:
        """Whether it has no sum, and its choices have few combinations."""
        if isinstance(condition, SumLimit) or condition.has_sum:
            return False
        cells = math.prod(self._sizes[variable] for variable in self._scope(condition))
        if self._is_a_whole and sum(isinstance(part, Combined) for part in condition.parts) >= _MANY_CASES:
            return cells <= _MOST_CELLS_OF_CASES
        return cells <= _MOST_CELLS_OF_A_TABLE

    def _scope(self, condition: Condition) -> frozenset[Variable]:
        """The choices that a condition with no sum rests on."""
        if condition not in self._scopes:
            variables: set[Variable] = set()
            if isinstance(condition, Among):
                variables.update(self._positions[name] for name in condition.block.choices)
            elif isinstance(condition, Combined):
                variables.update(*map(self._scope, condition.parts))
            self._scopes[condition] = frozenset(variables)
        return self._scopes[condition]

    def _verdict(self, condition: SumLimit | Combined) -> Variable:
        """The variable that says whether it holds. Its tally comes after those of its parts."""
        if condition not in self._verdicts:
            if isinstance(condition, SumLimit):
                sums, most = in_whole_numbers(condition, self._doubtful_pass)
                terms = [self._on_block(block, figures) for block, figures in sums.items()]
            else:
                terms, most = self._failing_parts(condition)
            self._verdicts[condition] = len(self.network.domains)
            self.network.domains.append(np.ones(2, dtype=bool))
            self.network.tallies.append(Tally(self._verdicts[condition], terms, most))
        return self._verdicts[condition]

    def _failing_parts(self, condition: Combined) -> tuple[list[Term], int]:
        """Terms that count the parts which fail, and how many may."""
        terms = []
        for truth in map(self._truth, condition.parts):
            terms.append(truth._replace(figures=np.where(truth.figures, 0, 1)))
        if condition.needs_all:
            return terms, 0
        return terms, len(terms) - 1

    def _on_block(self, block: Block, figures: Column) -> Term:
        """A term with a figure for each row of a block."""
        if block not in self._rows:
            columns = np.array([block.codes[name] for name in block.choices], dtype=np.intp)
            self._rows[block] = columns.reshape(len(block.choices), block.size).T
        return Term(tuple([self._positions[name] for name in block.choices]), self._rows[block], figures)
