"""The one rounding rule."""

from decimal import ROUND_HALF_UP, Decimal

from babel.numbers import get_currency_precision, get_decimal_symbol, get_group_symbol

from configurator.language import spoken, to_say

ROUNDING = to_say(
    "Every amount is rounded half up to the currency's smallest unit, and sums are made of the rounded amounts."
)
UNIT_PRICE_DECIMALS = 8
"""The most that a quote can hold of a price that is not rounded, such as one per 100 pieces."""
NO_CURRENCY = "XXX"
"""ISO 4217's code for none. A quote has it if neither a price list nor its settings name one."""


def decimals_of(currency: str) -> int:
    """The digits of the currency's smallest unit. Releases of babel differ on some, so a quote keeps its own."""
    return get_currency_precision(currency)


def decimals_needed(amount: Decimal) -> int:
    """How many decimals it takes to write the amount in full."""
    _, _, fraction = f"{amount:f}".partition(".")
    return len(fraction.rstrip("0"))


def to_decimals(amount: Decimal, decimals: int) -> Decimal:
    """The amount, rounded half up to so many decimals."""
    return amount.quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP)


def to_step(amount: Decimal, step: Decimal) -> Decimal:
    """The nearest multiple of a step such as 0.05, half up."""
    return to_decimals(amount / step, 0) * step


def in_full(amount: Decimal, decimals: int) -> Decimal:
    """The same amount, written with so many decimals, and with more only if it needs them."""
    return to_decimals(amount, max(decimals, decimals_needed(amount)))


def money_text(amount: Decimal, decimals: int, locale: str) -> str:
    """The amount in full, as the locale writes it."""
    # Babel's own formatting loses thousands marks where they are apostrophes, as in de_CH.
    marks = {ord(","): get_group_symbol(locale), ord("."): get_decimal_symbol(locale)}
    return f"{in_full(amount, decimals):,f}".translate(marks)


def count_text(count: int) -> str:
    """A whole number, with the thousands mark of the spoken language."""
    return money_text(Decimal(count), 0, spoken())


def rounded(amount: Decimal, currency: str) -> Decimal:
    """The amount in whole cents, or whatever the currency's smallest unit is."""
    return to_decimals(amount, decimals_of(currency))


def percent_of(amount: Decimal, percent: Decimal, currency: str) -> Decimal:
    """So many percent of an amount, rounded."""
    return rounded(amount * percent / 100, currency)


def unrounded(amount: Decimal, currency: str) -> Decimal:
    """The same amount, written with the currency's decimals, and with more only if it needs them."""
    return in_full(amount, decimals_of(currency))
