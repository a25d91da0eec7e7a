"""Joins two factors that hold nothing but a part of one sum. Where their figures lie close, that is a convolution."""

import numpy as np

from configurator.engine import deadline
from configurator.engine.counting.factor import Factor
from configurator.rulebook.expressions.operations import Column

_MOST_PLACES_PER_ROW = 4
_PRODUCTS_BETWEEN_CHECKS = 1_000_000


def convolved(left: Factor, right: Factor) -> Factor | None:
    """Their product, or None if they are not of that kind."""
    if not _is_close_sum(left) or not _is_close_sum(right) or left.sums.keys() != right.sums.keys():
        return None
    (verdict,) = left.sums
    own, other = left.sums[verdict], right.sums[verdict]
    if own.covered + other.covered == own.reach or left.columns[verdict][0] != right.columns[verdict][0]:
        return None
    first, second = _by_figure(left, own.figures), _by_figure(right, other.figures)
    counts = np.zeros(len(first) + len(second) - 1, dtype=first.dtype)
    step = _PRODUCTS_BETWEEN_CHECKS // len(first) + 1
    for start in range(0, len(second), step):
        deadline.check()
        part = np.convolve(first, second[start : start + step])
        counts[start : start + len(part)] += part
    places = np.flatnonzero(counts)
    figures = places + own.figures.min() + other.figures.min()
    partial = own._replace(figures=figures, covered=own.covered + other.covered)
    product = Factor({verdict: np.full(len(places), left.columns[verdict][0])}, counts[places], {verdict: partial})
    return product.settled(verdict).merged()


def _is_close_sum(factor: Factor) -> bool:
    """Whether it has only one partial sum, with few gaps between its figures, and one value for its verdict."""
    if len(factor.columns) != 1 or len(factor.sums) != 1 or not len(factor):
        return False
    ((verdict, partial),) = factor.sums.items()
    if partial.figures.dtype == object or np.ptp(factor.columns[verdict]):
        return False
    return bool(np.ptp(partial.figures) < _MOST_PLACES_PER_ROW * len(factor))


def _by_figure(factor: Factor, figures: Column) -> Column:
    """Its count for each figure from the least to the largest."""
    counts = np.zeros(np.ptp(figures) + 1, dtype=factor.counts.dtype)
    np.add.at(counts, figures - figures.min(), factor.counts)
    return counts
