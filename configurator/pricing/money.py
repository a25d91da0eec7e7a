"""The one rounding rule."""

from decimal import ROUND_HALF_UP, Decimal

from babel.numbers import get_currency_precision

ROUNDING = "Every amount is rounded half up to the currency's smallest unit, and sums are made of the rounded amounts."


def rounded(amount: Decimal, currency: str) -> Decimal:
    return amount.quantize(Decimal(1).scaleb(-get_currency_precision(currency)), ROUND_HALF_UP)


def percent_of(amount: Decimal, percent: Decimal, currency: str) -> Decimal:
    return rounded(amount * percent / 100, currency)
