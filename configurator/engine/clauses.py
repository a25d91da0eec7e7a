"""Conditions as clauses, for SAT and for CP-SAT. A literal is the number of a variable, or its negative for "not"."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import compress

import numpy as np

from configurator.engine.block import Block
from configurator.engine.conditions import Among, Combined, Condition, SumLimit
from configurator.engine.counts import Count, count_of
from configurator.engine.long_ranges import long_ranges, longest_range
from configurator.rulebook.expressions.operations import Column
from configurator.rulebook.family import Family
from configurator.rulebook.relations import Codes, Relation

Clause = tuple[int, ...]
"""At least one of these literals is true."""
TRUE = 1
"""The first variable, which always is."""


class Clauses:
    """Writes clauses down, for a solver to take. A literal that stands for a condition implies it."""

    def __init__(self, family: Family, values: dict[str, list[int]], variables: int) -> None:
        self.family = family
        self.values = values
        """For each choice, the literal of each value. The solver must see to it that exactly one is true.

        In place of a long range stand the binary digits of its code, the highest first, each as a choice of 0 and 1.
        """
        self.variables = variables
        self.written: list[Clause] = []
        self.limits: list[tuple[int, SumLimit]] = []
        """The literals that stand for limits on sums. Only those on a count are written as clauses too."""
        self.literals: dict[Condition, int] = {}
        self._nodes: dict[tuple[str, frozenset[tuple[int, Clause]]], int] = {}
        self._digit_nodes: dict[tuple[str, bytes], int] = {}

    @staticmethod
    def for_choices(family: Family) -> "Clauses":
        """With a variable for each value. A choice of two values needs only one."""
        clauses = Clauses(family, {}, TRUE)
        clauses.written.append((TRUE,))
        for name, choice in family.choices.items():
            if name in long_ranges(family):
                clauses._add_range(name, len(choice.values))
            elif len(choice.values) == 2:
                variable = clauses.new_variable()
                clauses.values[name] = [-variable, variable]
            else:
                clauses.values[name] = [clauses.new_variable() for _ in choice.values]
        return clauses

    def continued(self) -> "Clauses":
        """For more clauses, which go on from the variables of these."""
        return Clauses(self.family, self.values, self.variables)

    def digits(self, name: str) -> list[int]:
        """The variables for the code of a long range, the highest digit first."""
        return [self.values[digit][1] for digit in _digit_names(self.family, name)]

    def codes(self, places: Sequence[int]) -> Codes:
        """An assembly's codes, from the place of the true literal in each of `values`."""
        if not long_ranges(self.family):
            return tuple(places)
        place_of = dict(zip(self.values, places, strict=True))
        for name in long_ranges(self.family):
            place_of[name] = int("".join(str(place_of[digit]) for digit in _digit_names(self.family, name)), 2)
        return tuple([place_of[name] for name in self.family.choices])

    def literals_of(self, name: str, code: int) -> list[int]:
        """Those that are true where a choice has this value."""
        if name in self.values:
            return [self.values[name][code]]
        from_lowest = enumerate(reversed(self.digits(name)))
        return [digit if code >> power & 1 else -digit for power, digit in from_lowest]

    def new_variable(self) -> int:
        """One that nothing uses yet."""
        self.variables += 1
        return self.variables

    def require(self, condition: Condition) -> None:
        """Makes the condition hold always."""
        self.written.append(self._clause(condition))

    def require_rows(self, choices: Sequence[str], rows: Iterable[Codes]) -> None:
        """Makes the choices always have one of these combinations."""
        if longest_range(self.family, choices):
            block = Block(self.family, Relation(tuple(choices), list(rows)))
            self.require(Among(block, np.ones(block.size, dtype=bool)))
        else:
            self.written.append(self._trie(choices, rows, 0))

    def literal(self, condition: Condition) -> int:
        """One that makes the condition hold."""
        if condition not in self.literals:
            self.literals[condition] = self._as_literal(self._clause(condition))
        return self.literals[condition]

    def _clause(self, condition: Condition) -> Clause:
        """One that makes the condition hold."""
        if isinstance(condition, Among):
            block = condition.block
            if longest_range(self.family, block.choices):
                by_size = sorted(block.choices, key=lambda name: len(self.family.choices[name].values))
                return (self._rows_with_range(block, by_size, np.flatnonzero(condition.mask)),)
            return self._trie(block.choices, compress(block.rows, condition.mask.tolist()), 0)
        if isinstance(condition, SumLimit):
            count = count_of(condition) if condition.is_count else None
            counted: list[Clause] = [(self._at_least(count),)] if count else []
            self.limits.append((self._implying(counted), condition))
            return (self.variables,)
        if isinstance(condition, Combined):
            literals = tuple(map(self.literal, condition.parts))
            return (self._implying([(literal,) for literal in literals]),) if condition.needs_all else literals
        # A condition on a tree counts as met.
        return (-TRUE if condition is False else TRUE,)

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

    def _add_range(self, name: str, size: int) -> None:
        """Gives a long range its digits, and rules out the codes beyond its last value."""
        for digit in _digit_names(self.family, name):
            variable = self.new_variable()
            self.values[digit] = [-variable, variable]
        self.written.append(self._one_of(name, np.arange(size)))

    def _rows_with_range(self, block: Block, choices: list[str], rows: Column) -> int:
        """As `_trie`, but the values that lead on to equal tails share one branch."""
        name, *later = choices
        codes = block.codes[name][rows]
        if not len(rows):
            return -TRUE
        if not later:
            return self._as_literal(self._one_of(name, codes))
        in_order = codes.argsort()
        distinct, starts = np.unique(codes[in_order], return_index=True)
        codes_by_tail = defaultdict(list)
        for code, branch in zip(distinct.tolist(), np.split(rows[in_order], starts[1:]), strict=True):
            codes_by_tail[self._rows_with_range(block, later, branch)].append(code)
        branches = [[self._one_of(name, np.array(own)), (tail,)] for tail, own in codes_by_tail.items()]
        return self._implying([tuple(map(self._implying, branches))])

    def _one_of(self, name: str, codes: Column) -> Clause:
        """That a choice has one of these values."""
        if name in self.values:
            return tuple([self.values[name][code] for code in codes.tolist()])
        digits = self.digits(name)
        is_among = np.zeros(2 ** len(digits), dtype=bool)
        is_among[codes] = True
        return (self._by_digits(name, digits, is_among.tobytes()),)

    def _by_digits(self, name: str, digits: list[int], is_among: bytes) -> int:
        """A literal for the codes that these digits can still make, of which a byte each says if it is allowed."""
        if 0 not in is_among:
            return TRUE
        if 1 not in is_among:
            return -TRUE
        if (name, is_among) not in self._digit_nodes:
            half = len(is_among) // 2
            lower = self._by_digits(name, digits[1:], is_among[:half])
            upper = self._by_digits(name, digits[1:], is_among[half:])
            self._digit_nodes[name, is_among] = self._implying(
                [(digits[0], lower), (-digits[0], upper), (lower, upper)]
            )
        return self._digit_nodes[name, is_among]

    def _at_least(self, count: Count) -> int:
        """A counter: after each condition, a literal for every number that can matter says that so many have held."""
        reached = {0: TRUE}
        for seen, literal in enumerate(map(self.literal, count.conditions), start=1):
            to_come = len(count.conditions) - seen
            before, reached = reached, {0: TRUE}
            for number in range(max(1, count.least - to_come), min(seen, count.least) + 1):
                already = before.get(number, -TRUE)
                reached[number] = self._implying([(already, literal), (already, before[number - 1])])
        return reached.get(max(count.least, 0), -TRUE)

    def _as_literal(self, clause: Clause) -> int:
        """One that makes the clause hold."""
        return clause[0] if len(clause) == 1 else self._implying([clause])

    def _implying(self, clauses: list[Clause]) -> int:
        """A new variable that makes all these clauses hold."""
        variable = self.new_variable()
        self.written += [(-variable, *clause) for clause in clauses]
        return variable


def _digit_names(family: Family, name: str) -> list[str]:
    """The keys of a long range's digits among the choices. No choice can have such a name."""
    highest_code = len(family.choices[name].values) - 1
    return [f"{name} digit {power}" for power in reversed(range(highest_code.bit_length()))]
