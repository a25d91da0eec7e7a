"""Limits on a sum that only counts, such as "at most two of these flags", in the form that clauses take."""

import math
from typing import NamedTuple

import numpy as np

from configurator.engine.conditions import Condition, SumLimit, among

_MOST_COUNTER_VARIABLES = 50_000


class Count(NamedTuple):
    """At least so many of some conditions hold."""

    conditions: list[Condition]
    least: int


def count_of(limit: SumLimit) -> Count | None:
    """The same limit: enough of the addends stay at their least figure. None if the sum is no count, or too large."""
    stay_low: list[Condition] = []
    lowest_sum = 0.0
    for block, figures in limit.addends:
        low = figures.min(initial=math.inf)
        if not float(low).is_integer() or not np.isin(figures - low, (0, 1)).all():
            return None
        lowest_sum += low
        if (figures > low).any():
            stay_low.append(among(block, figures == low))
    room = limit.most - lowest_sum
    if not math.isfinite(room):
        return None
    may_rise = math.ceil(room) - 1 if limit.is_strict else math.floor(room)
    least = len(stay_low) - may_rise
    if least * (may_rise + 1) > _MOST_COUNTER_VARIABLES:
        return None
    return Count(stay_low, least)
