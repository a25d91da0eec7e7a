"""The arithmetic of expressions, on one value or on a NumPy column of them.

A number is a float and a flag is 1.0 or 0.0. BLANK stands for a figure that is not printed or an input that is not
given. It spreads through arithmetic and comparisons, which is how a check comes to be "not checked".
"""

import math
import operator
from collections.abc import Callable
from typing import Any

import numpy as np

from configurator.results import Scalar
from configurator.textfile.numbers import format_number

Value = Any
"""A float, a str, or an array of either."""

BLANK = math.nan
TOLERANCE = 1e-9
"""Figures this close are equal, so a duty exactly on a limit falls on the side that the catalogue prints."""
Column = np.ndarray
_LARGEST_WHOLE = 1e15  # above this, not every whole number is a float


def is_blank(value: Value) -> Any:
    """True or false, or a column of those."""
    return value != value


def _flag(truth: Any, unknown: Any) -> Value:
    """1 or 0, and blank where it is unknown."""
    if isinstance(unknown, Column):
        return np.where(unknown, BLANK, truth)
    return BLANK if unknown else float(truth)


def _smaller_size(left: Value, right: Value) -> Value:
    """For the slack of a comparison. That counts only where both are about equal, so one plain figure will do."""
    for side in (left, right):
        if type(side) is float and math.isfinite(side):
            return abs(side)
    return np.minimum(abs(left), abs(right))


def _comparison(test: Callable[[Value, Value], Any]) -> Callable[[Value, Value], Value]:
    """`test` takes left minus right, and the slack within which the two count as equal."""

    def compare(left: Value, right: Value) -> Value:
        gap = left - right
        if type(gap) is Column:
            verdicts = test(gap, TOLERANCE * _smaller_size(left, right)).astype(np.float64)
            verdicts[gap != gap] = BLANK
            return verdicts
        if gap != gap:
            return BLANK
        return 1.0 if test(gap, TOLERANCE * min(abs(left), abs(right))) else 0.0

    return compare


NUMBER_COMPARISONS = {
    ">=": _comparison(lambda gap, slack: gap >= -slack),
    ">": _comparison(lambda gap, slack: gap > slack),
    "<=": _comparison(lambda gap, slack: gap <= slack),
    "<": _comparison(lambda gap, slack: gap < -slack),
    "==": _comparison(lambda gap, slack: abs(gap) <= slack),
    "!=": _comparison(lambda gap, slack: abs(gap) > slack),
}
TEXT_COMPARISONS: dict[str, Callable[[Value, Value], Value]] = {
    "==": lambda left, right: _flag(left == right, is_blank(left) | is_blank(right)),
    "!=": lambda left, right: _flag(left != right, is_blank(left) | is_blank(right)),
}


def both(left: Value, right: Value) -> Value:
    """False if either is false, even where the other is blank."""
    product = left * right
    if isinstance(product, Column):
        return np.where((left == 0) | (right == 0), 0.0, product)
    return 0.0 if left == 0 or right == 0 else product


def either(left: Value, right: Value) -> Value:
    """True if either is true, even where the other is blank."""
    return 1.0 - both(1.0 - left, 1.0 - right)


def choose(condition: Column, if_true: Value, if_false: Value) -> Value:
    """For each row, the value that its condition picks. Blank where the condition is."""
    if_true, if_false = (np.array(v, dtype=object) if isinstance(v, str) else v for v in (if_true, if_false))
    return np.where(condition == 1, if_true, np.where(condition == 0, if_false, BLANK))


def _through_numpy(function: Callable[..., Any]) -> Callable[..., Value]:
    """NumPy gives inf or BLANK where Python would raise."""

    def apply(*arguments: Value) -> Value:
        with np.errstate(all="ignore"):
            result = function(*arguments)
        return result if isinstance(result, Column) else float(result)

    return apply


def _extreme(of_figures: Callable[..., Value], of_columns: np.ufunc) -> Callable[[Value, Value], Value]:
    """The smaller or the larger of two values. Blank if either is."""

    def pick(left: Value, right: Value) -> Value:
        if type(left) is Column or type(right) is Column:
            return of_columns(left, right)
        return BLANK if left != left or right != right else float(of_figures(left, right))

    return pick


_divide_safely = _through_numpy(np.divide)


def _divide(left: Value, right: Value) -> Value:
    """Division by zero gives infinity or a blank."""
    if isinstance(right, float) and right:
        return left / right
    return _divide_safely(left, right)


ARITHMETIC: dict[str, Callable[[Value, Value], Value]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _divide,
    "**": _through_numpy(np.power),
}
OF_ONE_NUMBER: dict[str, Callable[[Value], Value]] = {
    "abs": abs,
    "sqrt": _through_numpy(np.sqrt),
    "ceil": _through_numpy(lambda value: np.ceil(value - TOLERANCE * abs(value))),
    "floor": _through_numpy(lambda value: np.floor(value + TOLERANCE * abs(value))),
}
OF_SEVERAL_NUMBERS = {"min": _extreme(min, np.minimum), "max": _extreme(max, np.maximum)}


def to_scalar(value: Value, kind: str = "number") -> Scalar:
    """One value as results carry it."""
    if isinstance(value, str):
        return str(value)
    if not math.isfinite(value):
        return None
    if kind == "flag":
        return bool(value)
    number = float(value if value == int(value) else f"{value:.12g}")
    if number.is_integer() and abs(number) < _LARGEST_WHOLE:
        return int(number)
    return number


def to_text(value: Value, kind: str = "number", digits: int = 4) -> str:
    """One value as messages show it."""
    if isinstance(value, str):
        return str(value)
    if is_blank(value):
        return "none"
    if kind == "flag":
        return "yes" if value else "no"
    return format_number(value, digits)
