"""The arithmetic of expressions on intervals. A result holds every value that can come about, and may hold more."""

from collections.abc import Callable, Sequence
from functools import reduce
from itertools import product
from typing import NamedTuple

import numpy as np

from configurator.rulebook.expressions import operations
from configurator.rulebook.expressions.operations import BLANK, NUMBER_COMPARISONS, Value

_HUGE = 1e100  # stands for no bound, as 0 × infinity would be blank


class Interval(NamedTuple):
    """Each part is one figure, or a column of them. The bounds are blank where the value always is."""

    low: Value
    high: Value
    may_be_blank: Value

    @property
    def may_be_true(self) -> Value:
        return np.greater_equal(self.high, 1)

    @property
    def may_be_false(self) -> Value:
        return np.less_equal(self.low, 0)

    @property
    def is_true(self) -> Value:
        return np.equal(self.low, 1) & np.logical_not(self.may_be_blank)

    @property
    def is_false(self) -> Value:
        return np.equal(self.high, 0) & np.logical_not(self.may_be_blank)


ANYTHING = Interval(-_HUGE, _HUGE, True)
ANY_FLAG = Interval(0.0, 1.0, True)


def exactly(value: Value) -> Interval:
    """A value that is known."""
    bounded = np.clip(value, -_HUGE, _HUGE)
    return Interval(bounded, bounded, np.isnan(bounded))


def over_all_rows(interval: Interval) -> Interval:
    """One interval that holds those of all rows."""
    low, high = np.fmin.reduce(np.ravel(interval.low)), np.fmax.reduce(np.ravel(interval.high))
    return Interval(low, high, np.any(interval.may_be_blank))


def union(one: Interval, other: Interval) -> Interval:
    """Holds both."""
    may_be_blank = np.logical_or(one.may_be_blank, other.may_be_blank)
    return Interval(np.fmin(one.low, other.low), np.fmax(one.high, other.high), may_be_blank)


def flag(may_be_false: Value, may_be_true: Value, may_be_blank: Value) -> Interval:
    """Of yes or no."""
    low = np.where(may_be_false, 0.0, np.where(may_be_true, 1.0, BLANK))
    high = np.where(may_be_true, 1.0, np.where(may_be_false, 0.0, BLANK))
    return Interval(low, high, may_be_blank)


def apply(operator: str, parts: Sequence[Interval]) -> Interval:
    """Any operator of expressions, on numbers or flags."""
    first = parts[0]
    match operator:
        case "not":
            return _negation(first)
        case "and":
            return reduce(_both, parts)
        case "or":
            return _negation(reduce(_both, map(_negation, parts)))
        case "known":
            return flag(first.may_be_blank, ~np.isnan(first.low), False)
        case "if":
            branches = union(_only_if(first.may_be_true, parts[1]), _only_if(first.may_be_false, parts[2]))
            return branches._replace(may_be_blank=np.logical_or(branches.may_be_blank, first.may_be_blank))
        case "first":
            return reduce(_first_known, parts)
    if operator in NUMBER_COMPARISONS:
        return _comparison(operator, *parts)
    return _arithmetic(operator, parts)


def _arithmetic(operator: str, parts: Sequence[Interval]) -> Interval:
    """Most functions have their least and their most at the ends of their arguments."""
    first = parts[0]
    if operator == "negate":
        return Interval(-first.high, -first.low, first.may_be_blank)
    if operator in operations.OF_SEVERAL_NUMBERS:
        return reduce(lambda left, right: _at_the_ends(operations.OF_SEVERAL_NUMBERS[operator], left, right), parts)
    if operator in ("+", "-", "*"):
        return _at_the_ends(operations.ARITHMETIC[operator], *parts)
    if operator == "/":
        return union(_at_the_ends(np.divide, *parts), _only_if(_holds_zero(parts[1]), ANYTHING))
    # The others can turn at zero, or have a pole there.
    at_zero = exactly(0.0)
    if operator == "**":
        ends = _at_the_ends(np.power, *parts)
        at_zero = union(at_zero, _only_if(np.less(parts[1].low, 0), ANYTHING))
    else:
        ends = _at_the_ends(operations.OF_ONE_NUMBER[operator], first)
    return union(ends, _only_if(_holds_zero(first), at_zero))


def _at_the_ends(function: Callable[..., Value], *parts: Interval) -> Interval:
    """The function at every combination of its arguments' bounds."""
    corners = product(*((part.low, part.high) for part in parts))
    interval = reduce(union, (exactly(function(*corner)) for corner in corners))
    blanks = [interval.may_be_blank, *(part.may_be_blank for part in parts)]
    return interval._replace(may_be_blank=reduce(np.logical_or, blanks))


def _comparison(operator: str, left: Interval, right: Interval) -> Interval:
    """By the rules' own comparisons, so with their tolerance."""
    may_be_blank = np.logical_or(left.may_be_blank, right.may_be_blank)
    if operator == "!=":
        return _negation(_comparison("==", left, right))
    if operator == "==":
        return _both(_comparison("<=", left, right), _comparison(">=", left, right))
    compare = NUMBER_COMPARISONS[operator]
    extremes = [compare(left.low, right.high), compare(left.high, right.low)]
    return Interval(np.fmin(*extremes), np.fmax(*extremes), may_be_blank)


def _negation(part: Interval) -> Interval:
    return flag(part.may_be_true, part.may_be_false, part.may_be_blank)


def _both(left: Interval, right: Interval) -> Interval:
    may_be_blank = np.logical_or(left.may_be_blank, right.may_be_blank) & ~left.is_false & ~right.is_false
    return flag(left.may_be_false | right.may_be_false, left.may_be_true & right.may_be_true, may_be_blank)


def _first_known(first: Interval, second: Interval) -> Interval:
    return union(first._replace(may_be_blank=False), _only_if(first.may_be_blank, second))


def _only_if(can_be: Value, interval: Interval) -> Interval:
    """Where it cannot be, it adds nothing to a union."""
    low, high = np.where(can_be, interval.low, BLANK), np.where(can_be, interval.high, BLANK)
    return Interval(low, high, np.logical_and(can_be, interval.may_be_blank))


def _holds_zero(interval: Interval) -> Value:
    return np.less_equal(interval.low, 0) & np.greater_equal(interval.high, 0)
