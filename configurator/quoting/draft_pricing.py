"""Answers and prices the rows of a draft, and remembers them.

The page sends its whole draft after each mend, and only the mended row needs a new answer.
"""

import datetime
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from configurator import limits
from configurator.context import Context
from configurator.errors import InputError
from configurator.language import say
from configurator.pricing.money import NO_CURRENCY, decimals_needed, decimals_of
from configurator.pricing.price_list import PriceList
from configurator.quoting.answer import Answer, Answerer
from configurator.quoting.draft import Draft
from configurator.quoting.draft_remedies import Remedy, remedies_for
from configurator.quoting.line_terms import settle_terms
from configurator.quoting.lines import QuoteLine, price_free_lines
from configurator.quoting.make_quote import currency_of
from configurator.quoting.quantity_breaks import quantity_break_notes
from configurator.quoting.quote import Quote
from configurator.quoting.recipe import read_prices
from configurator.quoting.rows import QuoteRow
from configurator.quoting.settings import Settings
from configurator.quoting.terms import LineTerms
from configurator.quoting.totals import add_up
from configurator.quoting.whole_lines import check_terms_of_components, lines_of_row
from configurator.reading.request.items import Item

_LISTS_REMEMBERED = 2
_MENDS_REMEMBERED = 200
_ROWS_REMEMBERED = limits.PAGE_ROWS + _MENDS_REMEMBERED
"""The longest draft fits. No more do, as an answer holds its whole calculation."""
_PRICINGS_REMEMBERED = 8
_CHARGES = ("freight", "packing", "round_to")

_remembered_prices = lru_cache(maxsize=_LISTS_REMEMBERED)(read_prices)


def prices_of(context: Context, draft: Draft) -> PriceList | None:
    """The same object for the same file, so that the answers that rest on it are remembered too."""
    if draft.prices is None:
        return context.prices
    return _remembered_prices(draft.prices.source, context.book)


@dataclass(frozen=True, eq=False)
class Pricing:
    """The rules, the prices of one day, and the goal. Answers are remembered by it."""

    context: Context
    minimize: str | None

    @staticmethod
    def of(context: Context, prices: PriceList | None, date: datetime.date | None, minimize: str | None) -> "Pricing":
        """The same object for the same arguments, until the day of the prices has passed."""
        if prices and date is None:
            date = prices.day
        # A server makes a context for each request, so the key holds what that is made of.
        made_of = tuple(vars(replace(context, prices=prices)).items())
        return _pricing(made_of, date, minimize)

    @property
    def prices(self) -> PriceList | None:
        """The list as it stands on that day."""
        return self.context.prices

    def answer(self, item: Item) -> Answer:
        """The answer to one row."""
        return _answer(self, item.model_dump_json())

    def remedies(self, text: str, item: Item) -> list[Remedy]:
        """What one click can do for a row. `text` is that of its wording."""
        return _remedies(self, text, item.model_dump_json())

    def outline(self, rows: list[QuoteRow], settings: Settings) -> Quote:
        """Only as much of a quote as the page shows. Its open points are the hints. Raises InputError."""
        rows = settle_terms(rows, settings)
        currency = _currency(rows, settings, self.prices)
        decimals = decimals_of(currency)
        lines = []
        try:
            for position, (item, terms) in enumerate(rows, 1):
                unplaced = _priced(self, item.model_dump_json(), terms.model_dump_json(), decimals)
                own_lines = [line.model_copy(update={"position": position}) for line in unplaced]
                check_terms_of_components(own_lines)
                lines += own_lines
            shown: dict[str, Any] = {
                "free_lines": price_free_lines(settings.free_lines, len(rows), decimals),
                "totals": add_up(lines, settings, currency, decimals),
                "open_points": [],
            }
        except InputError:
            raise
        except (ValueError, ArithmeticError):
            raise InputError(say("the total is too large for a quote")) from None
        if self.prices:
            answers = [self.answer(row.item) for row in rows]
            shown["open_points"] += quantity_break_notes(self.context, lines, answers, self.prices, settings.locale)
        return Quote.model_construct(settings=settings, currency=currency, decimals=decimals, lines=lines, **shown)


@lru_cache(maxsize=_PRICINGS_REMEMBERED)
def _pricing(made_of: tuple[tuple[str, Any], ...], day: datetime.date | None, minimize: str | None) -> Pricing:
    """The pricing on one day. `made_of` are the fields of its context."""
    context = Context(**dict(made_of))
    if context.prices and day:
        context = replace(context, prices=context.prices.on(day))
    return Pricing(context, minimize)


@lru_cache(maxsize=_ROWS_REMEMBERED)
def _answer(pricing: Pricing, item_json: str) -> Answer:
    """The item comes as JSON, which can be a key."""
    return Answerer(pricing.context, pricing.prices, pricing.minimize).answer(Item.model_validate_json(item_json))


@lru_cache(maxsize=_ROWS_REMEMBERED)
def _remedies(pricing: Pricing, text: str, item_json: str) -> list[Remedy]:
    """The item comes as JSON here too."""
    return remedies_for(pricing.context, text, Item.model_validate_json(item_json), _answer(pricing, item_json))


@lru_cache(maxsize=_ROWS_REMEMBERED)
def _priced(pricing: Pricing, item_json: str, terms_json: str, decimals: int) -> list[QuoteLine]:
    """The lines of one row on its terms, with no position yet."""
    item = Item.model_validate_json(item_json)
    terms = LineTerms.model_validate_json(terms_json)
    return lines_of_row(
        pricing.context, 0, QuoteRow(item, terms), _answer(pricing, item_json), pricing.prices, decimals
    )


def _currency(rows: list[QuoteRow], settings: Settings, prices: PriceList | None) -> str:
    """That of the quote. Raises InputError, which names the form's field, if the amounts given do not fit it."""
    if prices and settings.currency not in (None, prices.currency):
        message = say(
            "this quote is in {own}, and {name} is in {other}; "
            "choose another price list, or empty the field “Currency”",
            own=settings.currency,
            name=prices.name,
            other=prices.currency,
        )
        raise InputError(message, "currency")
    currency = currency_of(settings, prices)
    by_hand = [settings.freight, settings.packing]
    by_hand += [line.price for line in settings.free_lines]
    for row in rows:
        by_hand += row.terms.manual_prices
    if currency == NO_CURRENCY and any(by_hand):
        raise InputError(say("with no price list, an amount needs the field “Currency”, as in EUR"), "currency")
    for name in _CHARGES:
        amount = getattr(settings, name)
        if amount is not None and decimals_needed(amount) > decimals_of(currency):
            message = say("{amount:f} has more decimals than {currency} has", amount=amount, currency=currency)
            raise InputError(message, name)
    return currency
