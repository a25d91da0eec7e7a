"""A comparison of two sums as a limit on their difference."""

import sys

import numpy as np

from configurator.engine.conditions import Check, Condition, OnTree, SumLimit
from configurator.engine.counts import count_of
from configurator.engine.keys import Key, finite, negated
from configurator.rulebook.expressions.operations import TOLERANCE

_EXACT_FRACTIONS = 1024
"""Floating point adds whole numbers of such parts with no error."""
_ROUNDINGS_OF_A_TERM = 4


def sum_limit(lower: Key, upper: Key, is_strict: bool, check: Check, as_written: OnTree | None) -> Condition:
    """That one sum is at most the other, or below it. The tolerance never exceeds that of the rule's own check."""
    if is_strict:
        most = -TOLERANCE * min(max(-low, high) for low, high in map(_span, (lower, upper)))
    else:
        most = _surest_tolerance(lower, upper)
    gap = lower + negated(upper)
    doubt = _rounding(gap) if as_written else 0.0
    if _span(gap)[1] + doubt < most:
        return True
    limit = SumLimit(gap, most, is_strict, check, as_written=as_written)
    limit.is_count = count_of(limit) is not None
    return limit


def may_cancel(left: Key, right: Key) -> bool:
    """Whether the terms of a side can cancel so far that the error of floating point outweighs the tolerance.

    `0.1 * 3 - 0.3 <= 0` is false, as there is no tolerance beside 0. `0.1 * 3 <= 0.3` is true.
    """
    if not any(map(_has_both_signs, (left, right))):
        return False
    if not any(np.mod(finite(figures) * _EXACT_FRACTIONS, 1).any() for _, figures in left + right):
        return False
    return _surest_tolerance(left, right) < _rounding(left + right)


def _surest_tolerance(left: Key, right: Key) -> float:
    """The least that the rule's own check allows where the two sums are about equal."""
    return TOLERANCE * max(max(low, -high, 0.0) for low, high in map(_span, (left, right)))


def _rounding(key: Key) -> float:
    """The most that floating point can add to the sum."""
    size = sum(float(np.abs(finite(figures)).max(initial=0)) for _, figures in key)
    return (len(key) + _ROUNDINGS_OF_A_TERM) * sys.float_info.epsilon * size


def _has_both_signs(key: Key) -> bool:
    """Whether it has several terms, of which one can be above zero and one below."""
    is_ever_above = any((figures > 0).any() for _, figures in key)
    return len(key) > 1 and is_ever_above and any((figures < 0).any() for _, figures in key)


def _span(key: Key) -> tuple[float, float]:
    """The least and the most that a sum can be."""
    columns = [finite(figures) for _, figures in key if len(figures)]
    return float(sum(column.min() for column in columns)), float(sum(column.max() for column in columns))
