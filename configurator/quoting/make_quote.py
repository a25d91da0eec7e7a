"""Answers the rows of a request, and prices them."""

import datetime
import hashlib
from collections.abc import Sequence
from dataclasses import replace

from configurator.context import Context
from configurator.errors import InputError
from configurator.language import say, speaking
from configurator.pricing.money import NO_CURRENCY, ROUNDING, decimals_needed, decimals_of
from configurator.pricing.price_list import PriceList
from configurator.quoting.answer import Answer, Answerer
from configurator.quoting.bills import assemblies_ordered, bill_of
from configurator.quoting.languages import context_in, language_of_quote
from configurator.quoting.line_terms import settle_terms
from configurator.quoting.lines import QuoteLine, first_of_each_row, price_free_lines
from configurator.quoting.offers import with_answers
from configurator.quoting.open_points import customer_points, open_points, unread_columns
from configurator.quoting.order import Order
from configurator.quoting.price_line import quote_line as quote_line
from configurator.quoting.quantity_breaks import break_note, breaks_in_reach
from configurator.quoting.quote import OpenPoint, Quote, format_for
from configurator.quoting.rows import QuoteRow, check_count, rows_of
from configurator.quoting.settings import Settings
from configurator.quoting.totals import add_up
from configurator.quoting.whole_lines import check_terms_of_components, lines_of_row
from configurator.reading.request.request_file import RequestFile

_DIGITS_OF_NUMBER = 5


def make_quote(
    context: Context,
    request: RequestFile,
    prices: PriceList | None,
    settings: Settings | None = None,
    minimize: str | None = None,
) -> Quote:
    """The quote for a request. With no price list, every price is on request unless it is manual."""
    return quote_of_rows(context, rows_of(context.book, request), prices, settings, minimize, unread_columns(request))


def quote_of_rows(
    context: Context,
    rows: list[QuoteRow],
    prices: PriceList | None,
    settings: Settings | None = None,
    minimize: str | None = None,
    notes: Sequence[str] = (),
) -> Quote:
    """Answers the rows, and prices them as on the quote's date. `notes` are about all of them. Raises InputError."""
    settings = settings or Settings()
    language = language_of_quote(context, settings)
    context = context_in(replace(context, prices=prices), language)
    with speaking(language):
        return _quote(context, rows, settings.in_language(language), minimize, notes)


def rounding_in_words() -> str:
    """The rounding rule, as a quote states it."""
    return say(ROUNDING)


def _quote(
    context: Context, rows: list[QuoteRow], settings: Settings, minimize: str | None, notes: Sequence[str]
) -> Quote:
    """The quote, in the language of the context and with its prices."""
    check_count(len(rows))
    prices = context.prices
    rows = settle_terms(rows, settings)
    date = settings.date or datetime.date.today()
    if prices:
        prices = prices.on(date)
    settings = _as_kept(settings, rows, prices)
    context = replace(context, prices=prices)
    answerer = Answerer(context, prices, minimize)
    answers = [answerer.answer(row.item) for row in rows]
    currency = currency_of(settings, prices)
    decimals = decimals_of(currency)
    _check_smallest_unit(settings, currency)
    try:
        lines = []
        for position, (row, answer) in enumerate(zip(rows, answers, strict=True), 1):
            own_lines = lines_of_row(context, position, row, answer, prices, decimals)
            check_terms_of_components(own_lines)
            lines += own_lines
        check_count(len(lines))
        free_lines = price_free_lines(settings.free_lines, len(rows), decimals)
        totals = add_up(lines, settings, currency, decimals)
    except InputError:
        raise
    except (ValueError, ArithmeticError):
        raise InputError(say("the total is too large for a quote"), "prices") from None
    other_notes = [OpenPoint(kind="note", positions=[], text=text) for text in dict.fromkeys([*settings.notes, *notes])]
    breaks = list(breaks_in_reach(context, lines, answers, prices)) if prices else []
    other_notes += [break_note(reached, decimals, settings.locale) for reached in breaks]
    return Quote(
        format=format_for(settings),
        number=settings.number or _make_number(date, lines, settings),
        date=date,
        valid_until=date + datetime.timedelta(days=settings.valid_days),
        currency=currency,
        decimals=decimals,
        settings=settings,
        lines=lines,
        free_lines=free_lines,
        totals=totals,
        rounding=rounding_in_words(),
        open_points=open_points(lines, [answer.line for answer in answers], other_notes),
        customer_points=customer_points(context.book, lines, answers, other_notes),
        breaks_in_reach=breaks,
        parts=order_of(lines, answers).parts(context),
        bills=[bill_of(context, designation) for designation in assemblies_ordered(lines)],
        minimize=answerer.minimize,
        rules_fingerprint=context.book.fingerprint,
        prices_fingerprint=prices.fingerprint if prices else "",
    )


def currency_of(settings: Settings, prices: PriceList | None) -> str:
    """That of the price list, or else of the settings. Raises InputError if the two differ."""
    if prices is None:
        return settings.currency or NO_CURRENCY
    if settings.currency not in (None, prices.currency):
        cause = say(
            "the settings are in {currency}, and {name} is in {other_currency}",
            currency=settings.currency,
            name=prices.name,
            other_currency=prices.currency,
        )
        raise InputError(cause, "settings")
    return prices.currency


def _as_kept(settings: Settings, rows: list[QuoteRow], prices: PriceList | None) -> Settings:
    """The settings that the quote keeps. Amounts that were given by hand stay tied to their currency."""
    kept = settings.model_copy(update={"lines": []})
    amounts = [settings.freight, settings.packing]
    amounts += [line.price for line in settings.free_lines]
    for row in rows:
        amounts += row.terms.manual_prices
    if not any(amounts):
        return kept
    kept.currency = currency_of(settings, prices)
    if kept.currency == NO_CURRENCY:
        raise InputError(
            say("with no price list, the settings must name the currency, as in currency: EUR"), "settings"
        )
    return kept


def _check_smallest_unit(settings: Settings, currency: str) -> None:
    """Refuses freight, packing or a step of rounding that the currency cannot pay."""
    decimals = decimals_of(currency)
    for name in ("freight", "packing", "round_to"):
        amount = getattr(settings, name)
        if amount is not None and decimals_needed(amount) > decimals:
            raise InputError(
                say(
                    "settings: {name} is {amount}, and {currency} has {decimals} decimals",
                    name=name,
                    amount=format(amount, "f"),
                    currency=currency,
                    decimals=decimals,
                ),
                "settings",
            )


def order_of(lines: list[QuoteLine], answers: list[Answer]) -> Order:
    """What would be ordered: the lines that are neither optional nor an alternative."""
    order = Order()
    for line, answer in with_answers(first_of_each_row(lines), answers):
        if line.terms.counts:
            order.add(answer.line)
    return order


def _make_number(date: datetime.date, lines: list[QuoteLine], settings: Settings) -> str:
    """With no register to count in, the content tells one day's quotes apart."""
    content = "".join(each.model_dump_json() for each in (settings, *lines))
    digest = hashlib.sha256(content.encode()).hexdigest()
    return f"Q-{date:%Y%m%d}-{digest[:_DIGITS_OF_NUMBER].upper()}"
