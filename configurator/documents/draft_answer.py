"""What the page shows for its quote in the making."""

from functools import lru_cache
from typing import Any

from pydantic import BaseModel

from configurator import limits
from configurator.context import Context
from configurator.documents.quote_view import QuoteView
from configurator.errors import InputError
from configurator.pricing.price_list import PriceList
from configurator.quoting.answer import Answerer, Line
from configurator.quoting.draft import Draft
from configurator.quoting.make_quote import quote_line
from configurator.quoting.quote import Quote, QuoteLine, add_up
from configurator.quoting.recipe import read_prices
from configurator.quoting.settings import Settings
from configurator.reading.request.columns import RequestColumn, fields
from configurator.reading.request.items import Item, read_items

_DRAFTS_REMEMBERED = 2
"""The page sends its whole draft after each mend, and only the mended row needs a new answer."""


class AnsweredRow(BaseModel):
    """One row, with its price in words."""

    line: Line
    added: int | None = None
    """Its place among the added lines, if it is not of the file."""
    amount: str | None = None
    unit_price: str | None = None


class DraftAnswer(BaseModel):
    """The file as it was read, each row's answer, and the totals."""

    columns: list[RequestColumn]
    fields: list[str]
    notes: list[str]
    rows: list[AnsweredRow]
    cells: dict[int, list[str]]
    totals: list[tuple[str, str]] | None = None
    remark: str = ""
    objection: str | None = None
    """Why there is no quote, although the lines are answered."""
    objection_to: str | None = None


def answer_draft(context: Context, draft: Draft) -> DraftAnswer:
    """Answers every row, and prices them where the price list and the settings can be used."""
    request, columns, cells = draft.request(context)
    reply = DraftAnswer(columns=columns, fields=fields(context.book), notes=request.notes, rows=[], cells=cells)
    prices = settings = None
    try:
        prices = _price_list(context, draft)
        settings = draft.settings()
    except InputError as error:
        reply.objection = str(error)
        reply.objection_to = error.input
    priced = []
    first_added = len(request.rows) - len(draft.added)
    for index, item in enumerate(read_items(context.book, request)):
        line, priced_line = _answer(context, prices, item.model_dump_json())
        row = AnsweredRow(line=line)
        if index >= first_added:
            row.added = index - first_added
        reply.rows.append(row)
        priced.append(priced_line.model_copy(update={"position": index + 1}))
    if prices and settings and priced:
        reply.notes += prices.notes
        _add_prices(reply, _view_of(priced, settings, prices.currency))
    return reply


_remembered_prices = lru_cache(maxsize=_DRAFTS_REMEMBERED)(read_prices)


def _price_list(context: Context, draft: Draft) -> PriceList | None:
    """The same object for the same file, so that the answers that rest on it are remembered too."""
    if draft.prices is None:
        return context.prices
    return _remembered_prices(draft.prices.source, context.book)


@lru_cache(maxsize=_DRAFTS_REMEMBERED * limits.PAGE_ROWS)
def _answer(context: Context, prices: PriceList | None, item_json: str) -> tuple[Line, QuoteLine]:
    """One row's answer and price. The item comes as JSON, which can be a key."""
    item = Item.model_validate_json(item_json)
    answer = Answerer(context, prices, None).answer(item)
    return answer.line, quote_line(context, 0, item, answer, prices)


def _view_of(lines: list[QuoteLine], settings: Settings, currency: str) -> QuoteView:
    """Only as much of a quote as the page shows. A download makes the whole one."""
    totals = add_up(lines, settings, currency)
    shown: dict[str, Any] = {"settings": settings, "currency": currency, "lines": lines, "totals": totals}
    return QuoteView(Quote.model_construct(**shown))


def _add_prices(reply: DraftAnswer, view: QuoteView) -> None:
    """Puts the amounts and the totals into the reply, in words."""
    for row, line in zip(reply.rows, view.quote.lines, strict=True):
        row.amount = view.amount(line)
        if line.amount is None:
            continue
        row.unit_price = f"{view.unit_price(line)} each"
        if line.discount:
            row.unit_price += f", less {view.percent(line.discount)}"
    reply.totals = view.totals_in_words()
    reply.remark = view.total_remark()
