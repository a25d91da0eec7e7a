"""The price of a whole by a price list, as something to make small: that of its own parts, and of each copy.

Copies that are alike make one line of a quote, and may reach a quantity break together. They stand side by side.
"""

from collections.abc import Hashable
from typing import NamedTuple

import numpy as np

from configurator.engine.assembly import Assembly
from configurator.engine.keys import DECIMALS, Addend
from configurator.engine.lifting import NumberedCopy, SpreadCopy
from configurator.engine.space import Space
from configurator.engine.table import Table
from configurator.engine.trees import AnyKey, Term, Tree, first_that_applies, joined
from configurator.engine.unlisted import Unlisted
from configurator.jobs.request import Request
from configurator.jobs.search import too_many_to_price
from configurator.jobs.wholes.cases import Case
from configurator.jobs.wholes.members import inputs_behind, members
from configurator.jobs.wholes.price_tables import Prices, list_of, prices_on
from configurator.jobs.wholes.problem import WholeProblem, whole_problem
from configurator.rulebook.components.component import Component
from configurator.rulebook.expressions.operations import Column
from configurator.rulebook.family import Family

Duties = tuple[Case, ...]
"""Duties of one component that are priced alike."""
Tariffs = dict[Duties, Column]
"""A figure for each assembly of a component, by its number."""


class PriceKeys(NamedTuple):
    """Both are to be made small, in this order."""

    on_request: list[Term]
    """How many copies have no price at their quantity, though they have one at another. Most lists leave it empty."""
    price: list[Term]
    """Of the rest."""


def price_of_whole(request: Request, whole: Assembly, copies: int = 1) -> float | None:
    """What the lines of a quote add up to for one, of so many that are alike. None if any of it is on request."""
    total = request.own_price(whole, copies)
    for member in members(request, whole):
        price = price_of_whole(member.request, member.assembly, copies * len(member.copies))
        if total is None or price is None:
            return None
        total = round(total + price * len(member.copies), DECIMALS)
    return total


def price_keys(request: Request, space: Space) -> list[AnyKey]:
    """For the wholes of a space. Raises InputError where there are too many assemblies to price each."""
    return [key for key in _Pricing(whole_problem(request, space.family), 1, space).of_whole() if key]


class _Pricing:
    """One whole under one duty."""

    def __init__(self, problem: WholeProblem, wholes: int, space: Space | None) -> None:
        """So many `wholes` are alike. With no space all is priced, so that the keys serve for other duties too."""
        self._problem, self._wholes, self._space = problem, wholes, space
        self._list = list_of(problem.request)

    def of_whole(self) -> PriceKeys:
        """Of its own parts and of all copies."""
        keys = PriceKeys([], [self._own_prices()])
        for component in self._problem.family.components.values():
            own = self._of_numbered(component) if component.numbering else self._of_spread(component)
            keys.on_request.extend(own.on_request)
            keys.price.extend(own.price)
        return keys

    def _own_prices(self) -> Addend:
        """For each combination of the choices that the whole's own price rests on."""
        problem = self._problem
        block = problem.structure.covering(self._list.basis(problem.family).choices)
        if block is None:
            raise too_many_to_price(problem.family)
        is_needed = np.ones(block.size, dtype=bool)
        if self._space and isinstance(self._space.back_end, Unlisted):
            is_needed = self._space.back_end.in_reach(block)
        return Addend(block, prices_on(problem.request, block, is_needed, self._wholes))

    def _priced_alike(self, component: Component) -> list[Duties]:
        """The component's duties, with those together that differ in no input which a price rests on."""
        inputs = sorted(_inputs_of_prices(self._list, component))
        groups: dict[Hashable, list[Case]] = {}
        for case in self._problem.cases(component).rows:
            groups.setdefault(tuple(map(case.request.given.get, inputs)), []).append(case)
        return [tuple(cases) for cases in groups.values()]

    def _most_alike(self, component: Component) -> int:
        """How many copies of it a price must tell apart."""
        return len(component.copies) if _has_breaks(self._list, component) else 1

    def _is_handed(self, component: Component, duties: Duties) -> Addend:
        """Whether the component is handed one of these duties, for a tree."""
        cases = self._problem.cases(component)
        return Addend(cases.block, cases.mask(duties).astype(np.float64))

    def _of_spread(self, component: Component) -> PriceKeys:
        """Each copy has the price for its duty, and for the most copies that it is one of."""
        copies = [each for each in map(self._problem.lifted.get, component.copies) if isinstance(each, SpreadCopy)]
        inner: dict[tuple[Duties, int], PriceKeys] = {}
        for duties in self._priced_alike(component):
            for alike in range(self._most_alike(component), 0, -1):
                inner[duties, alike] = self._of_one_copy(component, duties[0].request, alike)
        keys = PriceKeys([], [])
        for place, lifted in enumerate(copies):
            tests = [Tree("and", self._is_handed(component, own), _is_one_of(copies, place, n)) for own, n in inner]
            for key, inner_keys in zip(keys, zip(*inner.values(), strict=True), strict=True):
                zero = self._problem.structure.constant(0.0)
                key += first_that_applies(tests, list(map(lifted.key, inner_keys)), zero)
        return keys

    def _of_one_copy(self, component: Component, request: Request, alike: int) -> PriceKeys:
        """On the choices of the component's own family."""
        family = component.line.families[0]
        if family.components:
            return _Pricing(whole_problem(request, family), self._wholes * alike, None).of_whole()
        space = Space.of(family)
        table = space.back_end
        if not isinstance(table, Table) or not space.is_listable:
            raise too_many_to_price(family)
        return PriceKeys(
            [], [Addend(table.listing, prices_on(request, table.listing, table.mask, self._wholes * alike))]
        )

    def _of_numbered(self, component: Component) -> PriceKeys:
        """An assembly that has no price at any quantity stays blank."""
        copies = [each for each in map(self._problem.lifted.get, component.copies) if isinstance(each, NumberedCopy)]
        counts = np.arange(1, self._most_alike(component) + 1)[:, None]
        on_request: Tariffs = {}
        costs: Tariffs = {}
        for duties in self._priced_alike(component):
            cost = counts * np.array([self._by_number(copies[0], duties, alike) for alike in counts.ravel().tolist()])
            is_out_of_breaks = np.isnan(cost) & ~np.isnan(cost).all(axis=0)
            on_request[duties] = np.where(is_out_of_breaks, counts, 0.0)
            costs[duties] = np.where(is_out_of_breaks, 0.0, cost)
        return PriceKeys(self._over_alike_copies(copies, on_request), self._over_alike_copies(copies, costs))

    def _by_number(self, lifted: NumberedCopy, duties: Duties, alike: int) -> Column:
        """The unit price of each assembly that suits one of these duties. No copy costs nothing."""
        spaces = [space for case in duties for space in case.allowed]
        if self._space is None:
            spaces = list(map(Space.of, lifted.copy.component.line.families))
        tables = {space.family: space.back_end for space in spaces if isinstance(space.back_end, Table)}
        prices: dict[Family, Column] = {}
        for family, table in tables.items():
            masks = [
                each.back_end.mask for each in spaces if each.family is family and isinstance(each.back_end, Table)
            ]
            prices[family] = prices_on(duties[0].request, table.listing, np.any(masks, axis=0), self._wholes * alike)
        by_number = lifted.by_number(prices, fill=np.nan)
        by_number[-1] = 0.0
        return by_number

    def _over_alike_copies(self, copies: list[NumberedCopy], totals: Tariffs) -> list[Term]:
        """`totals` have a row for one copy, a row for two that are alike, and so on.

        The second of them costs as the first, plus a correction; the third costs as the second, plus another; and so
        on. A copy takes the n-th correction if it is like the copy n places before it.
        """
        last_pieces = {duties: np.diff(own, axis=0, prepend=0.0) for duties, own in totals.items()}
        corrections = {duties: np.diff(own, axis=0, prepend=0.0).round(DECIMALS) for duties, own in last_pieces.items()}
        terms: list[Term] = []
        for distance in range(len(next(iter(totals.values())))):
            tariffs = {duties: own[distance] for duties, own in corrections.items()}
            if distance:
                tariffs = {duties: np.nan_to_num(own) for duties, own in tariffs.items()}
            if any(own.any() for own in tariffs.values()):
                for earlier, lifted in zip(copies, copies[distance:], strict=False):
                    terms += self._if_alike(lifted, earlier, tariffs)
        return terms

    def _if_alike(self, lifted: NumberedCopy, like: NumberedCopy, tariffs: Tariffs) -> list[Term]:
        """A copy's figure under the duty that it is handed, wherever it is the same assembly as the copy `like`."""
        structure, component = self._problem.structure, lifted.copy.component
        cases = self._problem.cases(component)
        choices = {lifted.copy.first_choice, like.copy.first_choice}
        if len(tariffs) > 1:
            choices.update(cases.block.choices)
        block = structure.covering(frozenset(choices))
        if block is None:
            are_alike = lifted.is_like(like)
            tests = [Tree("and", self._is_handed(component, duties), are_alike) for duties in tariffs]
            keys = [[Addend(lifted.block, lifted.on(lifted.block, own))] for own in tariffs.values()]
            return first_that_applies(tests, [*keys, []], structure.constant(0.0))
        figures = lifted.on(block, next(iter(tariffs.values())))
        for duties in list(tariffs)[1:]:
            rows = cases.mask(duties)[structure.rows_in(block, cases.block)]
            figures[rows] = lifted.on(block, tariffs[duties])[rows]
        is_same = block.fixed[lifted.copy.first_choice] == block.fixed[like.copy.first_choice]
        return [Addend(block, np.where(is_same, figures, 0.0))]


def _is_one_of(copies: list[SpreadCopy], place: int, alike: int) -> Term:
    """Whether the copy at a place is one of at least so many that are alike. Those at the ends of a run tell."""
    starts = range(max(place - alike + 1, 0), min(place, len(copies) - alike) + 1)
    runs = [copies[start].is_like(copies[start + alike - 1]) for start in starts]
    return joined("or", runs)


def _inputs_of_prices(price_list: Prices, component: Component) -> set[str]:
    """Those of a component that its price rests on, or that of anything inside it."""
    inputs: set[str] = set()
    for family in component.line.families:
        inputs |= price_list.basis(family).inputs
        for inner in family.components.values():
            for name in _inputs_of_prices(price_list, inner):
                inputs.update(inputs_behind(family, inner, name))
    return inputs


def _has_breaks(price_list: Prices, component: Component) -> bool:
    """Whether the price of a component, or of anything inside it, depends on the quantity."""
    for family in component.line.families:
        if price_list.has_breaks(family) or any(_has_breaks(price_list, inner) for inner in family.components.values()):
            return True
    return False
