"""Percentages of discounts, surcharges and tax."""

from decimal import Decimal

from configurator.errors import quoted
from configurator.language import say
from configurator.textfile.numbers import read_number


def read_percent(text: str, most: int = 100) -> Decimal:
    """`10` or `10 %` as 10. Raises ValueError, whose text follows the name of the field."""
    figure = text.removesuffix("%").strip()
    number = read_number(figure.replace(",", "."), ".")
    if number is None or not 0 <= number <= most:
        raise ValueError(say("takes a percentage from 0 to {most}, not {text}", most=most, text=quoted(text)))
    if 0 < number < 1 and not text.endswith("%"):
        raise ValueError(
            say(
                "{figure} can be {large} % or {number} %; write it with the % sign",
                figure=figure,
                large=format(number * 100, "g"),
                number=format(number, "g"),
            )
        )
    return Decimal(f"{abs(number):.6f}".rstrip("0").rstrip("."))
