"""Percentages of discounts, surcharges and tax."""

from decimal import Decimal

from configurator.errors import quoted
from configurator.textfile.numbers import read_number


def read_percent(text: str, most: int = 100) -> Decimal:
    """`10` or `10 %` as 10. Raises ValueError, whose text follows the name of the field."""
    figure = text.removesuffix("%").strip()
    number = read_number(figure.replace(",", "."), ".")
    if number is None or not 0 <= number <= most:
        raise ValueError(f"takes a percentage from 0 to {most}, not {quoted(text)}")
    if 0 < number < 1 and not text.endswith("%"):
        raise ValueError(f"{figure} can be {number * 100:g} % or {number:g} %; write it with the % sign")
    return Decimal(f"{abs(number):.6f}".rstrip("0").rstrip("."))
