"""The CP-SAT model of a family that cannot be listed: its clauses, and its sums as exact integers.

Figures of many sizes make coefficients too large for the solver. A sum is then counted in coarse units first, and what
those leave over in finer ones, so nothing is ever rounded.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from itertools import chain, takewhile

import numpy as np

from configurator.engine.clauses import Clauses
from configurator.engine.conditions import Among, Condition, SumLimit, taken_apart
from configurator.engine.cp_sat import Model, Terms
from configurator.engine.keys import Addend, Key, comparable, whole_sums
from configurator.engine.long_ranges import longest_range
from configurator.engine.picks import Picks
from configurator.rulebook.relations import Codes

_LARGEST_SUM = 2**30  # with room below 2^31, from where CP-SAT can go wrong (or-tools issue 5293)
_SMALL_EFFORT = 0.1
"""In the solver's own deterministic measure of time, so that load cannot change an answer."""
_FEWEST_KEYS_AT_ONCE = 4
_EFFORT_FOR_ALL_KEYS = 0.5
"""Each copy in a whole has a key. One search in their order is mostly far quicker than an optimum for each."""


class SumModel(Model):
    """The assemblies that meet some conditions."""

    def __init__(self, base: Clauses, conditions: Sequence[Condition], wishes: Sequence[Condition] = ()) -> None:
        """`wishes` are conditions that need not hold, and that each get a literal."""
        super().__init__()
        added = base.continued()
        for condition in conditions:
            added.require(condition)
        self.wishes = {wish: added.literal(wish) for wish in wishes}
        self._base = base
        self._values = base.values
        self._masks = [condition for condition in taken_apart(conditions) if isinstance(condition, Among)]
        self._upper_bounds: dict[int, int] = defaultdict(lambda: 1)
        self._picks = Picks(self, base, self._masks, self._new_integer)
        self.add_booleans(added.variables)
        for values in base.values.values():
            self.add_exactly_one(values)
        for clause in base.written + added.written:
            self.add_clause(clause)
        for literal, limit in base.limits + added.limits:
            self._add_limit(literal, limit)

    def codes(self) -> Codes:
        """Of the last solution."""
        places = [[self.is_true(value) for value in values].index(True) for values in self._values.values()]
        return self._base.codes(places)

    def forbid(self, codes: Codes) -> None:
        """Rules one assembly out."""
        literals = []
        for name, code in zip(self._base.family.choices, codes, strict=True):
            literals += self._base.literals_of(name, code)
        self.add_clause([-literal for literal in literals])

    def solve_towards(self, literals: list[int]) -> bool:
        """Finds a solution, with many of these literals true if that is quick."""
        return self.solve_in_order(literals, max_deterministic_time=_SMALL_EFFORT) or self.solve()

    def first(self, keys: Sequence[Key] | None) -> Codes | None:
        """The assembly with the least first key, among those the least second, and so on; then by the choices."""
        if keys is None:
            return self.codes() if self.solve() else None
        # With the variables of all keys in it, one solution can show several keys to be at their least.
        for addend in chain.from_iterable(keys):
            if not _has_range(addend):
                self._picks.of_rows(addend.block)
        in_order = [value for values in self._values.values() for value in values]
        last_keys = list(takewhile(_has_levels, reversed(keys)))[::-1]
        if not all(map(self._keep_least_key, keys[: len(keys) - len(last_keys)])):
            return None
        if len(last_keys) >= _FEWEST_KEYS_AT_ONCE:
            levels = [level for key in last_keys for level in self._levels(key)]
            if self.solve_in_order([*levels, *in_order], max_deterministic_time=_EFFORT_FOR_ALL_KEYS):
                return self.codes()
        if not all(map(self._keep_least_key, last_keys)):
            return None
        if not any(len(key) > 1 for key in keys):
            return self.codes() if self.solve_in_order(in_order) else None
        # To prove which of several equal sums comes first can take far longer than the sum did, and matters little.
        self.solve_in_order(in_order, max_deterministic_time=_SMALL_EFFORT)
        return self.codes()

    def _levels(self, key: Key) -> list[int]:
        """For a key of one addend: a literal for each of its figures, the least first, that says it has that figure."""
        figures, by_figure = comparable(key), defaultdict(list)
        for row, pick in self._picks.of_rows(key[0].block).items():
            by_figure[figures.item(row)].append(pick)
        levels = self.add_booleans(len(by_figure))
        for level, figure in zip(levels, sorted(by_figure), strict=True):
            self.add_exactly_one([-level, *by_figure[figure]])
        return list(levels)

    def _keep_least_key(self, key: Key) -> bool:
        """The same as `_keep_least`, where a blank comes last and all blank sums are equal."""
        blanks = []
        for addend in key:
            if _has_range(addend):
                picks = {stretch.row: pick.is_on for stretch, pick in self._picks.of_stretches(addend)}
            else:
                picks = self._picks.of_rows(addend.block)
            blanks += [pick for row, pick in picks.items() if not addend.figures[row] < np.inf]
        if blanks:
            is_blank = self.add_booleans(1)[0]
            for pick in blanks:
                self.add_clause([-pick, is_blank])
            if not self._keep_least([(is_blank, 1)]):
                return False
            if self.is_true(is_blank):
                return True
        return self._keep_least(self._terms(key)[0])

    def _keep_least(self, terms: Terms) -> bool:
        """Leaves only the solutions with the least sum. False if there are none."""
        while True:
            unit, coarse, rest = self._in_units(terms)
            if not rest and self._is_at_zero(coarse):
                self.add_linear(coarse, 0, 0)
                return True
            if not self.minimize(coarse):
                return False
            least = self._value(coarse)
            if not rest:
                self.hold_objective_at(least)
                return True
            # No better solution can have more units than this one has in all.
            excess = self._new_integer(self._value(rest) // unit)
            self.add_linear([*coarse, (excess, -1)], least, least)
            terms = [*rest, (excess, unit)]

    def _is_at_zero(self, terms: Terms) -> bool:
        """Whether the last solution has the least sum that there can be, so that no search is needed."""
        return len(self.solution) == len(self.proto.variables) and self._value(terms) == 0

    def _add_limit(self, literal: int, limit: SumLimit) -> None:
        """Makes the literal imply the limit."""
        terms, offset, scale = self._terms(limit.addends)
        bound = Fraction(limit.most) * scale - offset
        most = math.ceil(bound) - 1 if limit.is_strict else math.floor(bound)
        if most < 0:
            self.add_clause([-literal])
        while 0 <= most < self._reach(terms):
            unit, coarse, rest = self._in_units(terms)
            if not rest:
                self.add_linear(coarse, 0, most // unit, only_if=[literal])
                return
            # The rest never needs more units than the reserve. It may have those that the coarse sum has not taken.
            reserve = self._reach(rest) // unit + 1
            taken = self._new_integer(reserve)
            self.add_linear([*coarse, (taken, -1)], -reserve, most // unit - reserve, only_if=[literal])
            terms, most = [*rest, (taken, unit)], most % unit + reserve * unit

    def _in_units(self, terms: Terms) -> tuple[int, Terms, Terms]:
        """A unit in which the sum is small enough; its terms in whole units; and what they leave over."""
        unit = math.gcd(*(coefficient for _, coefficient in terms)) or 1
        reach = self._reach(terms)
        while reach > _LARGEST_SUM * unit:
            unit *= 10
        coarse = [(variable, coefficient // unit) for variable, coefficient in terms if coefficient >= unit]
        rest = [(variable, coefficient % unit) for variable, coefficient in terms if coefficient % unit]
        return unit, coarse, rest

    def _terms(self, key: Key) -> tuple[Terms, int, int]:
        """The key times a scale, as terms with no negative coefficient plus an offset. Gives all three."""
        terms, offset, scale = self._terms_by_row([addend for addend in key if not _has_range(addend)])
        exact: list[tuple[int, Fraction]] = []
        least_sum = Fraction(0)
        for addend in filter(_has_range, key):
            picked = self._picks.of_stretches(addend)
            least = min((stretch.figure for stretch, _ in picked), default=Fraction(0))
            least_sum += least
            for stretch, pick in picked:
                exact.append((pick.is_on, stretch.figure - least))
                if pick.steps:
                    exact.append((pick.steps, stretch.rise))
        common = math.lcm(scale, least_sum.denominator, *(figure.denominator for _, figure in exact))
        terms = [(variable, coefficient * (common // scale)) for variable, coefficient in terms]
        terms += [(variable, int(figure * common)) for variable, figure in exact]
        return terms, offset * (common // scale) + int(least_sum * common), common

    def _terms_by_row(self, key: Key) -> tuple[Terms, int, int]:
        """The same for a key with no long range, which has a term for each row."""
        sums, scale = whole_sums(key)
        terms: Terms = []
        offset = 0
        for block, figures in sums.items():
            picks = self._picks.of_rows(block)
            least = min((figures[row] for row in picks), default=0)
            terms += [(pick, figures[row] - least) for row, pick in picks.items()]
            offset += least
        return terms, offset, scale

    def _new_integer(self, most: int) -> int:
        """A variable from 0 to `most`."""
        variable = self.add_integer(most)
        self._upper_bounds[variable] = most
        return variable

    def _reach(self, terms: Terms) -> int:
        """The sum with every variable at its largest."""
        return sum(coefficient * self._upper_bounds[variable] for variable, coefficient in terms)

    def _value(self, terms: Terms) -> int:
        """The sum in the last solution."""
        return sum(coefficient * self.solution[variable] for variable, coefficient in terms)


def _has_levels(key: Key) -> bool:
    """Whether it has so few figures that each can have a variable."""
    return len(key) == 1 and not _has_range(key[0])


def _has_range(addend: Addend) -> bool:
    """Whether its block has a long range, and so too many rows for a variable each."""
    return longest_range(addend.block.family, addend.block.choices) is not None
