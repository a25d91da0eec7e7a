"""A saved quote of an earlier format, brought to the present one with every figure unchanged."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from configurator.pricing.money import decimals_needed, decimals_of


def from_format_1(document: Mapping[str, Any]) -> dict[str, Any]:
    """Format 2 only adds fields, and all but the currency's digits have a default."""
    return {**document, "format": 2, "first_format": 1, "decimals": _decimals_in(document)}


def _decimals_in(document: Mapping[str, Any]) -> int:
    """The digits that the quote was rounded to. Its subtotal was written with just those, even when it was 0."""
    totals = document.get("totals")
    if not isinstance(totals, Mapping):
        return 0
    subtotal = totals.get("subtotal")
    if isinstance(subtotal, str | Decimal):
        _, _, fraction = str(subtotal).partition(".")
        return len(fraction)
    # Another program has turned the amounts into numbers, which drops their last zeros.
    needed = [decimals_needed(Decimal(str(amount))) for amount in totals.values() if isinstance(amount, float)]
    return max([decimals_of(str(document.get("currency"))), *needed])
