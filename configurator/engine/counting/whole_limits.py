"""A limit on a sum of decimals, as one on a sum of whole numbers."""

import math
from fractions import Fraction

import numpy as np

from configurator.engine.block import Block
from configurator.engine.conditions import SumLimit
from configurator.engine.keys import HUGE, finite, whole_sums
from configurator.rulebook.expressions.operations import Column

_PLAIN_SCALE = 10**6
_LARGEST_PLAIN_SUM = 1e9  # with six decimals, these are the 15 digits that a float is sure of
_FLOAT_ERROR = 5e-16
_LOST_IN_CUTTING = 1e-14
"""What an endless decimal loses when it is cut to 15 digits, relative to its size."""
_DOUBT = 1e-13
"""What floating point can add to a sum whose terms cancel, relative to their size."""


def in_whole_numbers(limit: SumLimit, doubtful_pass: bool) -> tuple[dict[Block, Column], int]:
    """The figures, added up by block, and the most that their sum may be.

    Three thirds lie on the limit 1, as they do for the rule's own check, though their cut decimals fall short of it.
    Where the terms may cancel, the sums within rounding of the limit all pass or all fail, by `doubtful_pass`.
    """
    columns = [finite(figures) for _, figures in limit.addends]
    # An infinite figure is on no limit, and must not widen what counts as on it.
    sizes = [float(np.abs(column[np.abs(column) < HUGE]).max(initial=0)) for column in columns]
    has_infinite = any(np.isinf(figures).any() for _, figures in limit.addends)
    endless = [size for size, column in zip(sizes, columns, strict=True) if not _has_few_decimals(column)]
    if endless or has_infinite or sum(sizes) >= _LARGEST_PLAIN_SUM:
        sums, scale = whole_sums(limit.addends)
    else:
        sums, scale = {}, _PLAIN_SCALE
        for addend, column in zip(limit.addends, columns, strict=True):
            sums[addend.block] = sums.get(addend.block, 0) + np.rint(column * scale).astype(np.int64)
    lost = Fraction(_LOST_IN_CUTTING * sum(endless))
    is_strict = limit.is_strict
    if limit.as_written:
        lost += Fraction(_DOUBT * sum(sizes)) + abs(Fraction(limit.most))
        is_strict = not doubtful_pass
    if is_strict:
        return sums, math.ceil((Fraction(limit.most) - lost) * scale) - 1
    return sums, math.floor((Fraction(limit.most) + lost) * scale)


def _has_few_decimals(figures: Column) -> bool:
    """Whether each figure is a whole number of millionths, but for the error of floating point."""
    scaled = figures * float(_PLAIN_SCALE)
    return bool((np.abs(scaled - np.rint(scaled)) <= _FLOAT_ERROR * np.abs(scaled)).all())
