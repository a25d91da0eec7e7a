"""A margin as the cells of a table, for the terminal and the data sheet."""

import math
from decimal import ROUND_FLOOR, Context

from configurator.results import Margin
from configurator.rulebook.units import figure, with_unit

_SHOWN_DIGITS = 4


def margin_cells(margin: Margin) -> list[str]:
    """The input, its figure, its limit, the reserve and the rule. Both are rounded down, so the limit still passes."""
    digits = max(_SHOWN_DIGITS, len(str(int(abs(margin.limit)))))
    limit = Context(prec=digits, rounding=ROUND_FLOOR).create_decimal(str(margin.limit)).normalize()
    reserve = "–" if margin.reserve is None else f"{math.floor(round(100 * margin.reserve, 6))} %"
    return [
        margin.label,
        figure(margin.value, margin.unit),
        with_unit(f"{limit:f}", margin.unit),
        reserve,
        margin.title,
    ]
