"""A margin as the cells of a table, for the terminal and the data sheet."""

import math
from decimal import ROUND_FLOOR, Context

from configurator.results import Margin
from configurator.rulebook.units import figure, with_unit

_SHOWN_DIGITS = 4
_TRUSTED_DECIMALS = 6
"""Rounding to these first keeps 28.999999999 % from being shown as 28 %."""


def margin_cells(margin: Margin) -> list[str]:
    """The input, its figure, its limit, the reserve and the rule. Both are rounded down, so the limit still passes."""
    return [
        margin.label,
        figure(margin.value, margin.unit),
        with_unit(_rounded_down(margin.limit), margin.unit),
        _reserve(margin),
        margin.title,
    ]


def _rounded_down(limit: float) -> str:
    """To a few digits, but never to fewer than stand before the point."""
    whole_digits = len(str(int(abs(limit))))
    rounding = Context(prec=max(_SHOWN_DIGITS, whole_digits), rounding=ROUND_FLOOR)
    return f"{rounding.create_decimal(str(limit)).normalize():f}"


def _reserve(margin: Margin) -> str:
    """In whole percent."""
    if margin.reserve is None:
        return "–"
    return f"{math.floor(round(100 * margin.reserve, _TRUSTED_DECIMALS))} %"
