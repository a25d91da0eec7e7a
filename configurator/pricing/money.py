"""The one rounding rule."""

from decimal import ROUND_HALF_UP, Decimal

from babel.numbers import get_currency_precision

ROUNDING = "Every amount is rounded half up to the currency's smallest unit, and sums are made of the rounded amounts."
UNIT_PRICE_DECIMALS = 4
"""The most that a quote can hold of a price that is not rounded, such as one per 100 pieces."""


def rounded(amount: Decimal, currency: str) -> Decimal:
    """The amount in whole cents, or whatever the currency's smallest unit is."""
    smallest_unit = Decimal(1).scaleb(-get_currency_precision(currency))
    return amount.quantize(smallest_unit, ROUND_HALF_UP)


def percent_of(amount: Decimal, percent: Decimal, currency: str) -> Decimal:
    """So many percent of an amount, rounded."""
    return rounded(amount * percent / 100, currency)


def unrounded(amount: Decimal, currency: str) -> Decimal:
    """The same amount, written with the currency's decimals, and with more only if it needs them."""
    if rounded(amount, currency) == amount:
        return rounded(amount, currency)
    return amount.normalize()
