"""The prices of a block's rows by a price list. Each is worked out when it is first needed, and then kept."""

from collections.abc import Hashable
from datetime import date
from functools import lru_cache
from typing import Protocol

import numpy as np

from configurator.engine import deadline
from configurator.engine.assembly import Assembly
from configurator.engine.block import Block
from configurator.jobs.request import Request
from configurator.rulebook.expressions.operations import Column, Value
from configurator.rulebook.expressions.scope import Basis, Given
from configurator.rulebook.family import Family

_TABLES_REMEMBERED = 64


class Prices(Hashable, Protocol):
    """What is asked here of a price list, which stands above the jobs."""

    @property
    def day(self) -> date: ...

    def cost(self, assembly: Assembly, given: Given, quantity: int) -> float | None: ...

    def basis(self, family: Family) -> Basis: ...

    def has_breaks(self, family: Family) -> bool: ...


def list_of(request: Request) -> Prices:
    """Only a request that has one is ordered by price."""
    prices = request.context.prices
    assert prices is not None
    return prices


def prices_on(request: Request, block: Block, is_needed: Column, copies: int) -> Column:
    """The unit price of each row that is needed, without any components. The others are blank.

    The block has all the choices that the price rests on. Each whole that is wanted has so many copies of the row.
    """
    price_list, family = list_of(request), block.family
    inputs = price_list.basis(family).inputs
    given = {name: value for name, value in request.given.items() if name in inputs}
    quantity = request.quantity * copies if price_list.has_breaks(family) else 1
    figures, is_known = _table(block, price_list, price_list.day, tuple(given.items()), quantity)
    for row in np.flatnonzero(is_needed & ~is_known).tolist():
        deadline.check()
        codes = dict.fromkeys(family.choices, 0) | dict(zip(block.choices, block.rows[row], strict=True))
        figures[row] = price_list.cost(Assembly(family, tuple(codes.values())), given, quantity)
        is_known[row] = True
    return np.where(is_needed, figures, np.nan)


@lru_cache(maxsize=_TABLES_REMEMBERED)
def _table(
    block: Block, _price_list: Prices, _day: date, _given: tuple[tuple[str, Value], ...], _quantity: int
) -> tuple[Column, Column]:
    """A price for each row, and whether it has been worked out. Each variation of a duty asks for them again."""
    return np.full(block.size, np.nan), np.zeros(block.size, dtype=bool)
