"""Keys: the figures that an order makes small, and their exact sums."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from math import lcm
from typing import NamedTuple

import numpy as np

from configurator.engine.block import Block
from configurator.rulebook.expressions.operations import Column

DECIMALS = 9
"""Figures that are the same to this many decimals differ by floating point alone."""
_SURE_DIGITS = 15  # of a float
_CENTS_NEED_MORE_DIGITS = 1e12
HUGE = 1e30
"""Stands for an infinite figure."""


class Addend(NamedTuple):
    """A figure for each row of a block."""

    block: Block
    figures: Column


Key = list[Addend]
"""The sum of its addends. A blank counts as larger than any figure."""


def negated(key: Key) -> Key:
    """Minus the sum."""
    return [Addend(block, -figures) for block, figures in key]


def finite(figures: Column) -> Column:
    """With 0 for a blank, and a huge figure for an infinite one."""
    return figures if np.isfinite(figures).all() else np.nan_to_num(figures, posinf=HUGE, neginf=-HUGE)


def comparable(key: Key) -> Column:
    """For a key on one block: a figure for each row that sorts as the key does."""
    if len(key) > 1:
        ranks = np.unique(whole_sums(key)[0][key[0].block], return_inverse=True)[1]
        return np.where(sum(figures for _, figures in key) < np.inf, ranks, np.inf)
    figures = key[0].figures
    if figures.dtype.kind != "f":
        return figures
    return np.where(np.isnan(figures), np.inf, figures.round(DECIMALS))


def sorted_rows(block: Block, rows: Column, keys: Sequence[Key]) -> Column:
    """Rows of a block of all choices: by the keys, and then by the choices."""
    columns = [comparable(key)[rows] for key in reversed(keys)]
    return rows[np.lexsort([block.places[rows], *columns])]


def whole_sums(key: Key) -> tuple[dict[Block, Column], int]:
    """The key times a scale, as Python's unbounded integers and added up by block; and that scale."""
    columns = [finite(figures).tolist() for _, figures in key]
    exact = {figure: as_decimal(figure) for figure in set().union(*columns)}
    scale = lcm(*(fraction.denominator for fraction in exact.values()))
    whole = {figure: int(fraction * scale) for figure, fraction in exact.items()}
    sums: dict[Block, Column] = {}
    for addend, column in zip(key, columns, strict=True):
        sums[addend.block] = sums.get(addend.block, 0) + np.array([whole[figure] for figure in column], dtype=object)
    return sums, scale


def as_decimal(figure: float) -> Fraction:
    """The decimal that a float stands for: 0.3 for 3 × 0.1."""
    if abs(figure) >= _CENTS_NEED_MORE_DIGITS:
        return Fraction(Decimal(repr(figure)))
    return Fraction(Decimal(f"{figure:.{_SURE_DIGITS}g}"))
