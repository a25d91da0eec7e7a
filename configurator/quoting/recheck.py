"""Which lines of a saved quote today's rules or prices would change."""

from dataclasses import replace

from pydantic import BaseModel

from configurator.context import Context
from configurator.errors import InputError
from configurator.language import say, speaking
from configurator.pricing.money import NO_CURRENCY
from configurator.pricing.price_list import PriceList
from configurator.quoting.answer import Answerer
from configurator.quoting.languages import context_in
from configurator.quoting.lines import Money, QuoteLine
from configurator.quoting.price_line import quote_line
from configurator.quoting.quote import Quote
from configurator.quoting.totals import add_up
from configurator.rulebook.book import PRICE_GOAL

_OF_THE_RULES = ("status", "designation", "description")
_OF_THE_PRICES = ("unit_price", "amount")


class Change(BaseModel):
    """One field of one line that would be different today."""

    position: int
    field: str
    quoted: str | None
    today: str | None
    message: str
    """Why the line can no longer be offered, if so."""


class Recheck(BaseModel):
    """A saved quote, held against today's rules and prices."""

    rules_changed: bool
    prices_changed: bool | None
    """None where no price list was given, so that only the rules were held against the quote."""
    changes: list[Change]
    total_quoted: Money
    total_today: Money | None


def recheck(context: Context, quote: Quote, prices: PriceList | None) -> Recheck:
    """Answers every line again, in the quote's own language. Raises InputError."""
    _check_prices(quote, prices)
    with speaking(quote.language):
        return _compare(context_in(replace(context, prices=prices), quote.language), quote)


def _compare(context: Context, quote: Quote) -> Recheck:
    """The quote, held against the context's rules and any prices of it."""
    prices = context.prices
    fields: tuple[str, ...] = _OF_THE_RULES
    if prices:
        fields += _OF_THE_PRICES
    answerer = Answerer(context, prices, quote.minimize)
    lines_today, changes = [], []
    for old in quote.lines:
        answer = answerer.answer(old.asked)
        new = quote_line(context, old.position, old.asked, answer, prices, old.terms, quote.decimals)
        lines_today.append(new)
        changes += _differences(old, new, fields, answer.line.message)
    prices_changed = total_today = None
    if prices:
        prices_changed = quote.prices_fingerprint != prices.fingerprint
        total_today = add_up(lines_today, quote.settings, quote.currency, quote.decimals).total
    return Recheck(
        rules_changed=quote.rules_fingerprint != context.book.fingerprint,
        prices_changed=prices_changed,
        changes=changes,
        total_quoted=quote.totals.total,
        total_today=total_today,
    )


def _check_prices(quote: Quote, prices: PriceList | None) -> None:
    """Refuses a list in another currency, and the lack of one where the quote was selected by its list."""
    if prices:
        if quote.currency not in (prices.currency, NO_CURRENCY):
            raise InputError(
                say(
                    "the quote is in {currency}, and {name} is in {other_currency}",
                    currency=quote.currency,
                    name=prices.name,
                    other_currency=prices.currency,
                ),
                "prices",
            )
        return
    goals = [quote.minimize, *(line.asked.inputs.get("minimize") for line in quote.lines)]
    if any(str(goal).casefold() == PRICE_GOAL for goal in goals):
        raise InputError(say("the quote was selected by price, so its recheck needs --prices"), "prices")


def _differences(old: QuoteLine, new: QuoteLine, fields: tuple[str, ...], reason: str) -> list[Change]:
    """A change for each of these fields that differs. That of the status carries the reason."""
    changes = []
    for field in fields:
        before, after = getattr(old, field), getattr(new, field)
        if before == after:
            continue
        change = Change(position=old.position, field=field, quoted=_shown(before), today=_shown(after), message="")
        if field == "status":
            change.message = reason
        changes.append(change)
    return changes


def _shown(value: object) -> str | None:
    """A field as text, if it has a value."""
    if value is None:
        return None
    return str(value)
