"""The sums of a quote."""

from decimal import Decimal

from pydantic import BaseModel, Field

from configurator.pricing.money import decimals_of, to_decimals, to_step
from configurator.quoting.discounts import as_one_percentage
from configurator.quoting.lines import AnyLine, Money, QuoteLine, by_row, price_free_lines
from configurator.quoting.settings import Settings


def _is_not_used(amount: Decimal | None) -> bool:
    """Freight, packing and rounding are in the JSON only where the settings ask for them."""
    return amount is None


class Totals(BaseModel):
    """The sums of a quote, each rounded."""

    subtotal: Money
    """Of the lines that count, free lines included."""
    discount: Money
    net: Money
    """The subtotal less the discount, plus freight and packing."""
    tax: Money | None
    total: Money
    """The net amount plus the tax and the rounding."""
    partial: bool
    """Some line that counts has no amount."""
    freight: Money | None = Field(default=None, exclude_if=_is_not_used)
    packing: Money | None = Field(default=None, exclude_if=_is_not_used)
    rounding: Decimal | None = Field(default=None, exclude_if=_is_not_used)
    """What brings the total to the step of the settings. It may be negative."""


def add_up(lines: list[QuoteLine], settings: Settings, currency: str, decimals: int | None = None) -> Totals:
    """The totals of these lines and of the settings' free lines. `decimals` are by default the currency's today."""
    if decimals is None:
        decimals = decimals_of(currency)
    all_lines: list[AnyLine] = [*lines, *price_free_lines(settings.free_lines, len(by_row(lines)), decimals)]
    amounts = [line.amount for line in all_lines if line.terms.counts]
    subtotal = to_decimals(sum(filter(None, amounts), Decimal(0)), decimals)
    discount = to_decimals(subtotal * as_one_percentage(settings.discount) / 100, decimals)
    freight = _charge(settings.freight, decimals)
    packing = _charge(settings.packing, decimals)
    net = subtotal - discount + (freight or 0) + (packing or 0)
    tax = None
    if settings.tax is not None:
        tax = to_decimals(net * settings.tax / 100, decimals)
    total = net + (tax or 0)
    rounding = None
    if settings.round_to is not None:
        rounding = to_decimals(to_step(total, settings.round_to) - total, decimals)
        total += rounding
    return Totals(
        subtotal=subtotal,
        discount=discount,
        freight=freight,
        packing=packing,
        net=net,
        tax=tax,
        rounding=rounding,
        total=total,
        partial=None in amounts,
    )


def _charge(amount: Decimal | None, decimals: int) -> Decimal | None:
    """Freight or packing, if the settings give it."""
    if amount is None:
        return None
    return to_decimals(amount, decimals)
