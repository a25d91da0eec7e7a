"""What one assembly costs, in words for the page."""

from dataclasses import replace
from decimal import Decimal

from pydantic import BaseModel

from configurator.context import Context
from configurator.errors import InputError
from configurator.language import say
from configurator.pricing.money import decimals_of, money_text
from configurator.pricing.price_list import PriceList
from configurator.pricing.tariff import total
from configurator.quoting.draft import Draft, HeldFile
from configurator.quoting.draft_pricing import prices_of
from configurator.results import Calculation, origin_of


class Price(BaseModel):
    """The list price of one piece, today and before any discount."""

    amount: str | None
    """With its currency. None is on request."""
    shares: list[tuple[str, str | None]]
    """The plain price and each surcharge, where there is any surcharge."""


def with_chosen_prices(context: Context, chosen: HeldFile | None) -> tuple[Context, str | None]:
    """The context with the list that was chosen under Quote, if one was; and why it has none, if that is unusable."""
    try:
        return replace(context, prices=prices_of(context, Draft(prices=chosen))), None
    except InputError as error:
        problem = say("The price list that is chosen under Quote cannot be used: {cause}", cause=error)
        return replace(context, prices=None), problem


def price_of(context: Context, calculation: Calculation) -> Price | None:
    """None where there is no price list, or no assembly; and for a whole, whose own row would be only a share."""
    prices, origin = context.prices, origin_of(calculation)
    if prices is None or origin is None or calculation.assembly is None or calculation.assembly.components:
        return None
    assembly, _ = context.recall(calculation)
    charges = prices.tariffs[assembly.family].charges(assembly, origin.given, quantity=1)
    price = Price(amount=_in_words(total(charges), prices, context), shares=[])
    if len(charges) > 1:
        price.shares = [(charge.name, _in_words(charge.amount, prices, context)) for charge in charges]
    return price


def _in_words(amount: Decimal | None, prices: PriceList, context: Context) -> str | None:
    """An amount as the context's language writes it."""
    if amount is None:
        return None
    figure = money_text(amount, decimals_of(prices.currency), context.language)
    return f"{figure}\N{NO-BREAK SPACE}{prices.currency}"
