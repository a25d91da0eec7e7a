"""Which lines of a saved quote today's rules or prices would change."""

from pydantic import BaseModel

from configurator.context import Context
from configurator.errors import InputError
from configurator.pricing.price_list import PriceList
from configurator.quoting.answer import Answerer
from configurator.quoting.make_quote import quote_line
from configurator.quoting.quote import Money, Quote, add_up
from configurator.rulebook.book import PRICE_GOAL

_OF_THE_RULES = ("status", "designation", "description")
_OF_THE_PRICES = ("unit_price", "amount")


class Change(BaseModel):
    position: int
    field: str
    quoted: str | None
    today: str | None
    message: str
    """Why the line can no longer be offered, if so."""


class Recheck(BaseModel):
    rules_changed: bool
    prices_changed: bool | None
    """None where no price list was given, so that only the rules were held against the quote."""
    changes: list[Change]
    total_quoted: Money
    total_today: Money | None


def recheck(context: Context, quote: Quote, prices: PriceList | None) -> Recheck:
    if prices and prices.currency != quote.currency:
        raise InputError(f"the quote is in {quote.currency}, and {prices.name} is in {prices.currency}", "prices")
    goals = [quote.minimize, *(line.asked.inputs.get("minimize") for line in quote.lines)]
    if not prices and PRICE_GOAL in (str(goal).casefold() for goal in goals):
        raise InputError("the quote was selected by price, so its recheck needs --prices", "prices")
    answerer, changes, lines = Answerer(context, prices, quote.minimize), [], []
    for old in quote.lines:
        answer = answerer.answer(old.asked)
        lines.append(new := quote_line(context, old.position, old.asked, answer, prices))
        for field in _OF_THE_RULES + (_OF_THE_PRICES if prices else ()):
            before, after = getattr(old, field), getattr(new, field)
            if before != after:
                before, after = (None if value is None else str(value) for value in (before, after))
                message = answer.line.message if field == "status" else ""
                changes.append(Change(position=old.position, field=field, quoted=before, today=after, message=message))
    return Recheck(
        rules_changed=quote.rules_fingerprint != context.book.fingerprint,
        prices_changed=quote.prices_fingerprint != prices.fingerprint if prices else None,
        changes=changes,
        total_quoted=quote.totals.total,
        total_today=add_up(lines, quote.settings, quote.currency).total if prices else None,
    )
