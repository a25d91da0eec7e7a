"""Takes out of a network the values that one table or tally rules out, and then all that is settled."""

import math
from collections import defaultdict, deque

import numpy as np

from configurator.engine import deadline
from configurator.engine.counting.network import FAILS, HOLDS, Allowed, Network, Tally, Term, Variable
from configurator.rulebook.expressions.operations import Column


class _NoSolutionError(Exception):
    """A variable has no value left, or a table no row."""


def pruned(network: Network) -> Network | None:
    """A network with the same solutions, whose tables and terms name only open variables. None if it has none."""
    try:
        return _Pruning(network).result()
    except _NoSolutionError:
        return None


class _Pruning:
    """Looks at each table and tally again whenever one of its variables has lost a value."""

    def __init__(self, network: Network) -> None:
        self._domains = list(network.domains)
        self._sizes = [int(np.count_nonzero(domain)) for domain in self._domains]
        self._constraints: list[Allowed | Tally] = [*network.tables, *network.tallies]
        self._watchers: dict[Variable, list[int]] = defaultdict(list)
        for index, constraint in enumerate(self._constraints):
            for variable in _variables_of(constraint):
                self._watchers[variable].append(index)
        self._pending = deque(range(len(self._constraints)))
        self._is_pending = [True] * len(self._constraints)

    def result(self) -> Network:
        """Raises _NoSolutionError."""
        if 0 in self._sizes:
            raise _NoSolutionError
        while self._pending:
            deadline.check()
            index = self._pending.popleft()
            self._is_pending[index] = False
            constraint = self._constraints[index]
            if isinstance(constraint, Allowed):
                self._constraints[index] = self._revise_table(constraint)
            else:
                self._constraints[index] = self._revise_tally(constraint)
        network = Network(self._domains, [], [])
        for constraint in self._constraints:
            if isinstance(constraint, Allowed):
                self._add_table(network, constraint)
            else:
                self._add_tally(network, constraint)
        return network

    def _revise_table(self, table: Allowed) -> Allowed:
        """Keeps the rows whose values are left, and the values that those rows have."""
        rows = table.rows[self._rows_left(table)]
        self._keep_values(table.variables, rows)
        return Allowed(table.variables, rows)

    def _revise_tally(self, tally: Tally) -> Tally:
        """Settles the verdict if the bounds of the sum do. A settled verdict rules out the figures that go too far."""
        terms = []
        for term in tally.terms:
            left = self._rows_left(term)
            if not left.any():
                raise _NoSolutionError
            terms.append(Term(term.variables, term.rows[left], term.figures[left]))
        least, largest = _bounds(terms)
        if largest <= tally.most:
            self._keep_values((tally.verdict,), np.array([[HOLDS]]))
        elif least > tally.most:
            self._keep_values((tally.verdict,), np.array([[FAILS]]))
        elif not self._domains[tally.verdict][FAILS]:
            for variables, rows, figures in terms:
                self._keep_values(variables, rows[figures - figures.min() <= tally.most - least])
        elif not self._domains[tally.verdict][HOLDS]:
            for variables, rows, figures in terms:
                self._keep_values(variables, rows[figures.max() - figures < largest - tally.most])
        return tally._replace(terms=terms)

    def _rows_left(self, table: Allowed | Term) -> Column:
        """A mask of the rows that have no value which is ruled out."""
        left = np.ones(len(table.rows), dtype=bool)
        for position, variable in enumerate(table.variables):
            if self._sizes[variable] < len(self._domains[variable]):
                left &= self._domains[variable][table.rows[:, position]]
        return left

    def _keep_values(self, variables: tuple[Variable, ...], rows: Column) -> None:
        """Rules out the values that none of the rows has."""
        if not len(rows):
            raise _NoSolutionError
        for position, variable in enumerate(variables):
            domain = np.zeros(len(self._domains[variable]), dtype=bool)
            domain[rows[:, position]] = True
            domain &= self._domains[variable]
            size = int(np.count_nonzero(domain))
            if size == 0:
                raise _NoSolutionError
            if size < self._sizes[variable]:
                self._domains[variable], self._sizes[variable] = domain, size
                self._look_again(variable)

    def _look_again(self, variable: Variable) -> None:
        """Queues all that rests on the variable."""
        for index in self._watchers[variable]:
            if not self._is_pending[index]:
                self._is_pending[index] = True
                self._pending.append(index)

    def _add_table(self, network: Network, table: Allowed) -> None:
        """Unless it allows every combination that is left."""
        if len(table.rows) < math.prod(self._sizes[variable] for variable in table.variables):
            network.tables.append(self._open_part(table))

    def _add_tally(self, network: Network, tally: Tally) -> None:
        """Unless its bounds settle it. Each term then starts at 0, and the figures have no common divisor."""
        least, largest = _bounds(tally.terms)
        if not least <= tally.most < largest:
            return
        terms = []
        for term in tally.terms:
            figures = term.figures - term.figures.min()
            if figures.any():
                terms.append(Term(*self._open_part(term), figures))
        unit = math.gcd(*(math.gcd(*term.figures.tolist()) for term in terms))
        terms = [term._replace(figures=term.figures // unit) for term in terms]
        network.tallies.append(Tally(tally.verdict, terms, (tally.most - least) // unit))

    def _open_part(self, table: Allowed | Term) -> Allowed:
        """Without the columns of the variables that have one value left."""
        positions = [position for position, variable in enumerate(table.variables) if self._sizes[variable] > 1]
        if len(positions) == len(table.variables):
            return Allowed(table.variables, table.rows)
        return Allowed(tuple([table.variables[position] for position in positions]), table.rows[:, positions])


def _variables_of(constraint: Allowed | Tally) -> set[Variable]:
    """All that it rests on."""
    if isinstance(constraint, Allowed):
        return set(constraint.variables)
    return {constraint.verdict}.union(*(term.variables for term in constraint.terms))


def _bounds(terms: list[Term]) -> tuple[int, int]:
    """The least and the largest that the sum can be."""
    return sum(int(term.figures.min()) for term in terms), sum(int(term.figures.max()) for term in terms)
