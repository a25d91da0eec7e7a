"""The price of a whole by a price list, as something to make small: that of its own parts, and of each copy."""

from collections.abc import Hashable
from datetime import date
from functools import lru_cache
from typing import Protocol

import numpy as np

from configurator.engine import deadline
from configurator.engine.assembly import Assembly
from configurator.engine.block import Block
from configurator.engine.keys import DECIMALS, Addend, Key
from configurator.engine.lifting import NumberedCopy
from configurator.engine.space import Space
from configurator.engine.table import Table
from configurator.jobs.request import Request
from configurator.jobs.search import Search, too_many_to_price
from configurator.jobs.wholes.cases import Case
from configurator.jobs.wholes.members import members
from configurator.jobs.wholes.problem import WholeProblem, whole_problem
from configurator.rulebook.book import PRICE_GOAL
from configurator.rulebook.components.component import Component
from configurator.rulebook.expressions.operations import Column, Value
from configurator.rulebook.expressions.scope import Basis, Given
from configurator.rulebook.family import Family

_OWN_PRICES_REMEMBERED = 8

Tariffs = dict[tuple[Case, ...], Column]
"""For each group of duties that are priced alike, a figure for each assembly of a component, by its number."""


class Prices(Hashable, Protocol):
    """What is asked here of a price list, which stands above the jobs."""

    @property
    def day(self) -> date: ...

    def cost(self, assembly: Assembly, given: Given, quantity: int) -> float | None: ...

    def basis(self, family: Family) -> Basis: ...

    def has_breaks(self, family: Family) -> bool: ...


def price_of_whole(request: Request, whole: Assembly, copies: int = 1) -> float | None:
    """What the lines of a quote add up to for one, of so many that are alike. None if any of it is on request."""
    total = request.own_price(whole, copies)
    for member in members(request, whole):
        price = price_of_whole(member.request, member.assembly, copies * len(member.copies))
        if total is None or price is None:
            return None
        total = round(total + price * len(member.copies), DECIMALS)
    return total


def price_key(request: Request, family: Family) -> Key:
    """Raises InputError where there are too many assemblies to price each."""
    problem = whole_problem(request, family)
    key = [_own_prices(problem)]
    for component in family.components.values():
        if component.numbering:
            key += _prices_of_numbered_copies(problem, component)
        else:
            key += _prices_of_spread_copies(problem, component)
    return key


def _list_of(problem: WholeProblem) -> Prices:
    """Only a request that has one is ordered by price."""
    prices = problem.request.context.prices
    assert prices is not None
    return prices


def _own_prices(problem: WholeProblem) -> Addend:
    """For each combination of the choices that the whole's own price rests on."""
    request, price_list = problem.request, _list_of(problem)
    basis = price_list.basis(problem.family)
    block = problem.structure.covering(basis.choices)
    if block is None:
        raise too_many_to_price(problem.family)
    given = tuple([(name, value) for name, value in request.given.items() if name in basis.inputs])
    return Addend(block, _prices_on(block, price_list, price_list.day, given, request.quantity))


@lru_cache(maxsize=_OWN_PRICES_REMEMBERED)
def _prices_on(
    block: Block, price_list: Prices, _day: date, given: tuple[tuple[str, Value], ...], quantity: int
) -> Column:
    """A long range takes seconds, and is asked for again by each variation of a duty."""
    family = block.family
    names = sorted(price_list.basis(family).choices)
    columns = [block.codes[name].tolist() for name in names]
    prices: dict[tuple[int, ...], float | None] = {}
    figures = np.full(block.size, np.nan)
    for row in range(block.size):
        deciding = tuple([column[row] for column in columns])
        if deciding not in prices:
            deadline.check()
            codes = dict.fromkeys(family.choices, 0) | dict(zip(names, deciding, strict=True))
            prices[deciding] = price_list.cost(Assembly(family, tuple(codes.values())), dict(given), quantity)
        figures[row] = prices[deciding]
    return figures


def _prices_of_spread_copies(problem: WholeProblem, component: Component) -> Key:
    """Each is priced as one piece, and under the first duty. A copy that is absent costs nothing."""
    family = component.line.families[0]
    search = Search(problem.cases(component).first.request.changed({"minimize": PRICE_GOAL}))
    inner_key = search.keys(Space.of(family).for_problem(search.request.problem(family)))[0]
    key: Key = []
    for copy in component.copies:
        lifted = problem.lifted[copy]
        assert not isinstance(lifted, NumberedCopy)
        key += lifted.key(inner_key)
    return key


def _prices_of_numbered_copies(problem: WholeProblem, component: Component) -> Key:
    """Copies that are alike make one line of a quote, and may reach a quantity break together.

    They stand side by side. So the second of them costs as the first, plus a correction; the third costs as the second,
    plus another; and so on. A copy takes the n-th correction if it is like the copy n places before it.
    """
    copies = [lifted for lifted in map(problem.lifted.get, component.copies) if isinstance(lifted, NumberedCopy)]
    groups = _priced_alike(problem, component)
    singly = {cases: _cost_by_number(copies[0], cases, 1) for cases in groups}
    key = [_addend(problem, lifted, lifted, singly) for lifted in copies]
    if not any(map(_list_of(problem).has_breaks, component.line.families)):
        return key
    cost_before, last_piece_before = dict(singly), dict(singly)
    for distance in range(1, len(copies)):
        corrections: Tariffs = {}
        for cases in groups:
            cost = _cost_by_number(copies[0], cases, distance + 1)
            last_piece = cost - cost_before[cases]
            correction = (last_piece - last_piece_before[cases]).round(DECIMALS)
            corrections[cases] = np.where(np.isnan(singly[cases]), 0.0, correction)
            cost_before[cases], last_piece_before[cases] = cost, last_piece
        if any(correction.any() for correction in corrections.values()):
            for earlier, lifted in zip(copies, copies[distance:], strict=False):
                key.append(_addend(problem, lifted, earlier, corrections))
    return key


def _priced_alike(problem: WholeProblem, component: Component) -> list[tuple[Case, ...]]:
    """The component's duties, with those together that differ in no input which a price rests on."""
    inputs = sorted(Basis.of(map(_list_of(problem).basis, component.line.families)).inputs)
    groups: dict[Hashable, list[Case]] = {}
    for case in problem.cases(component).rows:
        groups.setdefault(tuple(map(case.request.given.get, inputs)), []).append(case)
    return [tuple(cases) for cases in groups.values()]


def _cost_by_number(lifted: NumberedCopy, cases: tuple[Case, ...], copies: int) -> Column:
    """What so many copies cost together, for each assembly that suits one of these duties. No copy costs nothing."""
    prices: dict[Family, Column] = {}
    priced: dict[Family, Column] = {}
    for case in cases:
        for space in case.allowed:
            table, family = space.back_end, space.family
            if not isinstance(table, Table):
                continue
            figures = prices.setdefault(family, np.full(table.listing.size, np.nan))
            is_priced = priced.setdefault(family, np.zeros(table.listing.size, dtype=bool))
            for row in np.flatnonzero(table.mask & ~is_priced).tolist():
                deadline.check()
                figures[row] = case.request.own_price(table.listing.assembly_at(row), copies)
            is_priced |= table.mask
    by_number: Column = lifted.by_number(prices, fill=np.nan) * copies
    by_number[-1] = 0.0
    return by_number


def _addend(problem: WholeProblem, lifted: NumberedCopy, like: NumberedCopy, tariffs: Tariffs) -> Addend:
    """A copy's figure under the duty that it is handed, wherever it is the same assembly as the copy `like`."""
    cases = problem.cases(lifted.copy.component)
    choices = {lifted.copy.first_choice, like.copy.first_choice}
    if len(tariffs) > 1:
        choices.update(cases.block.choices)
    block = problem.structure.covering(frozenset(choices))
    if block is None:
        raise too_many_to_price(problem.family)
    figures = lifted.on(block, next(iter(tariffs.values())))
    for group in list(tariffs)[1:]:
        duty_rows = np.concatenate([cases.rows[case] for case in group])
        rows = np.isin(problem.structure.rows_in(block, cases.block), duty_rows)
        figures[rows] = lifted.on(block, tariffs[group])[rows]
    are_alike = block.fixed[lifted.copy.first_choice] == block.fixed[like.copy.first_choice]
    return Addend(block, np.where(are_alike, figures, 0.0))
