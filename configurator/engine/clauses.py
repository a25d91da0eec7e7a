"""Conditions as clauses, for SAT and for CP-SAT. A literal is the number of a variable, or its negative for "not"."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import compress

from configurator.engine.conditions import Among, Combined, Condition, SumLimit
from configurator.engine.relations import Codes
from configurator.rulebook.family import Family

Clause = tuple[int, ...]
"""At least one of these literals is true."""
TRUE = 1
"""The first variable, which always is."""


class Clauses:
    """Writes clauses down, for a solver to take. A literal that stands for a condition implies it."""

    def __init__(self, values: dict[str, list[int]], variables: int) -> None:
        self.values = values
        """For each choice, the literal of each value. The solver must see to it that exactly one is true."""
        self.variables = variables
        self.written: list[Clause] = []
        self.limits: list[tuple[int, SumLimit]] = []
        """The literals that stand for sums, which no clause can hold."""
        self.literals: dict[Condition, int] = {}
        self._nodes: dict[tuple[str, frozenset[tuple[int, Clause]]], int] = {}

    @staticmethod
    def for_choices(family: Family) -> "Clauses":
        """With a variable for each value. A choice of two values needs only one."""
        clauses = Clauses({}, TRUE)
        clauses.written.append((TRUE,))
        for name, choice in family.choices.items():
            if len(choice.values) == 2:
                variable = clauses.new_variable()
                clauses.values[name] = [-variable, variable]
            else:
                clauses.values[name] = [clauses.new_variable() for _ in choice.values]
        return clauses

    def continued(self) -> "Clauses":
        """For more clauses, which go on from the variables of these."""
        return Clauses(self.values, self.variables)

    def new_variable(self) -> int:
        """One that nothing uses yet."""
        self.variables += 1
        return self.variables

    def require(self, condition: Condition) -> None:
        """Makes the condition hold always."""
        self.written.append(self._clause(condition))

    def require_rows(self, choices: Sequence[str], rows: Iterable[Codes]) -> None:
        """Makes the choices always have one of these combinations."""
        self.written.append(self._trie(choices, rows, 0))

    def literal(self, condition: Condition) -> int:
        """One that makes the condition hold."""
        if condition not in self.literals:
            clause = self._clause(condition)
            self.literals[condition] = clause[0] if len(clause) == 1 else self._implying([clause])
        return self.literals[condition]

    def _clause(self, condition: Condition) -> Clause:
        """One that makes the condition hold."""
        if isinstance(condition, Among):
            return self._trie(condition.block.choices, compress(condition.block.rows, condition.mask.tolist()), 0)
        if isinstance(condition, SumLimit):
            self.limits.append((self.new_variable(), condition))
            return (self.variables,)
        if isinstance(condition, Combined):
            literals = tuple(map(self.literal, condition.parts))
            return (self._implying([(literal,) for literal in literals]),) if condition.needs_all else literals
        return (TRUE if condition else -TRUE,)

    def _trie(self, choices: Sequence[str], rows: Iterable[Codes], depth: int) -> Clause:
        """For the rows from this column on. Each value leads on to its own rows, and equal tails are shared."""
        values = self.values[choices[depth]]
        branches = defaultdict(list)
        for row in rows:
            branches[values[row[depth]]].append(row)
        allowed = tuple(sorted(branches)) or (-TRUE,)
        if depth + 1 == len(choices):
            return allowed
        tails = {value: self._trie(choices, branch, depth + 1) for value, branch in branches.items()}
        node = (choices[depth], frozenset(tails.items()))
        if node not in self._nodes:
            self._nodes[node] = self._implying([allowed, *((-value, *tail) for value, tail in tails.items())])
        return (self._nodes[node],)

    def _implying(self, clauses: list[Clause]) -> int:
        """A new variable that makes all these clauses hold."""
        variable = self.new_variable()
        self.written += [(-variable, *clause) for clause in clauses]
        return variable
