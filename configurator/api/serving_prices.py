"""What one assembly costs, in words for the page."""

from dataclasses import replace
from decimal import Decimal

from pydantic import BaseModel

from configurator.context import Context
from configurator.errors import InputError
from configurator.language import say
from configurator.pricing.money import decimals_of, money_text
from configurator.pricing.price_list import PriceList
from configurator.pricing.tariff import Charge, listed_name, total
from configurator.quoting.constituents import Constituent, constituents
from configurator.quoting.draft import Draft, HeldFile
from configurator.quoting.draft_pricing import prices_of
from configurator.quoting.offers import charges_of
from configurator.results import Calculation, origin_of


class Price(BaseModel):
    """The list price of one piece, today and before any discount."""

    amount: str | None
    """With its currency. None is on request."""
    shares: list[tuple[str, str | None]]
    """The plain price and each surcharge, where there is any surcharge. Of a whole, what it adds up."""
    components: dict[str, "Price"] = {}
    """Of one copy of each, by its path."""


def with_chosen_prices(context: Context, chosen: HeldFile | None) -> tuple[Context, str | None]:
    """The context with the list that was chosen under Quote, if one was; and why it has none, if that is unusable."""
    try:
        return replace(context, prices=prices_of(context, Draft(prices=chosen))), None
    except InputError as error:
        problem = say("The price list that is chosen under Quote cannot be used: {cause}", cause=error)
        return replace(context, prices=None), problem


def price_of(context: Context, calculation: Calculation) -> Price | None:
    """None where there is no price list, or no assembly."""
    prices = context.prices
    if prices is None or origin_of(calculation) is None or calculation.assembly is None:
        return None
    everything = constituents(context, calculation)
    if len(everything) == 1:
        return _price_from(charges_of(everything[0], prices, 1), prices, context)
    shares, components = [], {}
    for each in everything:
        charges = charges_of(each, prices, each.copies)
        if not charges:
            continue
        amount = total(charges)
        if amount is not None:
            amount *= each.copies
        shares.append(Charge(_name_of_share(each), amount))
        components[each.path] = _price_from(charges, prices, context)
    return _price_from(shares, prices, context).model_copy(update={"components": components})


def _name_of_share(constituent: Constituent) -> str:
    """A whole's own parts go by its own designation."""
    name = constituent.label or listed_name(constituent.assembly)
    if constituent.copies == 1:
        return name
    return say("{count} × {item}", count=constituent.copies, item=name)


def _price_from(charges: list[Charge], prices: PriceList, context: Context) -> Price:
    """Their sum, with each of them if there are several."""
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
