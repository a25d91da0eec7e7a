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


def is_blank(value: Value) -> Any:
    return value != value


def _flag(truth: Any, unknown: Any) -> Value:
    if isinstance(unknown, Column):
        return np.where(unknown, BLANK, truth)
    return BLANK if unknown else float(truth)


def _comparison(test: Callable[[Value, Value], Any]) -> Callable[[Value, Value], Value]:
    def compare(left: Value, right: Value) -> Value:
        gap = left - right
        if isinstance(gap, Column):
            return np.where(gap == gap, test(gap, TOLERANCE * np.minimum(abs(left), abs(right))), BLANK)
        return float(test(gap, TOLERANCE * min(abs(left), abs(right)))) if gap == gap else BLANK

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
    return 1.0 - both(1.0 - left, 1.0 - right)


def choose(condition: Column, if_true: Value, if_false: Value) -> Value:
    if_true, if_false = (np.array(v, dtype=object) if isinstance(v, str) else v for v in (if_true, if_false))
    return np.where(condition == 1, if_true, np.where(condition == 0, if_false, BLANK))


def _through_numpy(function: Callable[..., Any]) -> Callable[..., Value]:
    """NumPy gives inf or BLANK where Python would raise."""

    def apply(*arguments: Value) -> Value:
        with np.errstate(all="ignore"):
            result = function(*arguments)
        return result if isinstance(result, Column) else float(result)

    return apply


_divide_safely = _through_numpy(np.divide)


def _divide(left: Value, right: Value) -> Value:
    return left / right if isinstance(right, float) and right else _divide_safely(left, right)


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
OF_SEVERAL_NUMBERS = {"min": _through_numpy(np.minimum), "max": _through_numpy(np.maximum)}


def to_scalar(value: Value, kind: str = "number") -> Scalar:
    """One value as results carry it."""
    if isinstance(value, str):
        return str(value)
    if not math.isfinite(value):
        return None
    if kind == "flag":
        return bool(value)
    number = float(value if value == int(value) else f"{value:.12g}")
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def to_text(value: Value, kind: str = "number", digits: int = 4) -> str:
    if isinstance(value, str):
        return str(value)
    if is_blank(value):
        return "none"
    if kind == "flag":
        return "yes" if value else "no"
    return format_number(value, digits)
