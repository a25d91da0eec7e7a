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
from configurator.quoting.lines import Money, QuoteLine, by_row
from configurator.quoting.quote import Quote
from configurator.quoting.rows import QuoteRow
from configurator.quoting.totals import add_up
from configurator.quoting.whole_lines import lines_of_row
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
    """Why the line can no longer be offered, if so; or which component of a whole it is."""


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
    for old in by_row(quote.lines):
        row = QuoteRow(old[0].asked, old[0].row_terms)
        answer = answerer.answer(row.item)
        new = lines_of_row(context, old[0].position, row, answer, prices, quote.decimals)
        lines_today += new
        changes += _differences_of_row(old, new, fields, answer.line.message)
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


def _differences_of_row(
    old: list[QuoteLine], new: list[QuoteLine], fields: tuple[str, ...], reason: str
) -> list[Change]:
    """A whole that is still the same is compared line by line, and any other by its status and its designation."""
    first, today = old[0], new[0]
    if not first.whole and not today.whole:
        return _differences(first, today, fields, reason)
    if (first.status, first.row_designation) != (today.status, today.row_designation):
        return _differences(_as_its_row(first), _as_its_row(today), ("status", "designation"), reason)
    before = {line.whole.component: line for line in old if line.whole}
    after = {line.whole.component: line for line in new if line.whole}
    changes = []
    for component, line in (before | after).items():
        if component in before and component in after:
            changes += _differences(before[component], after[component], fields, reason)
        elif "amount" in fields:
            # A whole with no parts has a line of its own only as long as a price list gives it a price.
            unpriced = line.model_copy(update={"amount": 0})
            changes += _differences(before.get(component, unpriced), after.get(component, unpriced), ("amount",), "")
    return changes


def _as_its_row(line: QuoteLine) -> QuoteLine:
    """With the designation of its whole, if it has one."""
    return line.model_copy(update={"designation": line.row_designation, "whole": None})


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
        elif old.whole:
            change.message = old.whole.label
        changes.append(change)
    return changes


def _shown(value: object) -> str | None:
    """A field as text, if it has a value."""
    if value is None:
        return None
    return str(value)
