"""What the page shows for its draft, and the files that it offers."""

from functools import lru_cache
from typing import Any

from fastapi import Response
from pydantic import BaseModel

from configurator import limits
from configurator.api import Configurator, context_of
from configurator.documents.quote import render_quote
from configurator.documents.quote_view import QuoteView
from configurator.errors import InputError
from configurator.pricing.price_list import PriceList
from configurator.quoting.answer import Answerer, Line, answer_request
from configurator.quoting.make_quote import make_quote, quote_line
from configurator.quoting.quote import Quote, QuoteLine, add_up
from configurator.reading.request.columns import RequestColumn, fields
from configurator.reading.request.items import Item, read_items
from configurator.web.bodies import parse_object, shaped
from configurator.web.draft import Draft
from configurator.web.quoting_routes import answered_file, price_list
from configurator.web.replies import as_file, as_json


class AnsweredRow(BaseModel):
    line: Line
    added: int | None
    """Its place among the added lines, if it is not of the file."""
    amount: str | None = None
    unit_price: str | None = None


class DraftAnswer(BaseModel):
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


def answer_draft(configurator: Configurator, body: bytes) -> Response:
    draft = shaped(Draft, parse_object(body))
    request, columns, cells = draft.request(configurator)
    reply = DraftAnswer(
        columns=columns, fields=fields(context_of(configurator).book), notes=request.notes, rows=[], cells=cells
    )
    prices = settings = None
    try:
        prices = _price_list(configurator, draft.sent_prices)
        settings = draft.settings()
    except InputError as error:
        reply.objection, reply.objection_to = str(error), error.input
    priced, first_added = [], len(request.rows) - len(draft.added)
    for index, item in enumerate(read_items(context_of(configurator).book, request)):
        line, price = _answer(configurator, prices, item.model_dump_json())
        reply.rows.append(AnsweredRow(line=line, added=index - first_added if index >= first_added else None))
        priced.append(price.model_copy(update={"position": index + 1}))
    if prices and settings and priced:
        reply.notes += prices.notes
        totals = add_up(priced, settings, prices.currency)
        # Only as much of a quote as the page shows. A download makes the whole one.
        shown: dict[str, Any] = {"settings": settings, "currency": prices.currency, "lines": priced, "totals": totals}
        _add_prices(reply, QuoteView(Quote.model_construct(**shown)))
    return as_json(reply)


_price_list = lru_cache(maxsize=2)(price_list)


@lru_cache(maxsize=2 * limits.PAGE_ROWS)
def _answer(configurator: Configurator, prices: PriceList | None, item_json: str) -> tuple[Line, QuoteLine]:
    """The page sends all its rows after each mend, and only the mended one needs a new answer."""
    item = Item.model_validate_json(item_json)
    answer = Answerer(context_of(configurator), prices, None).answer(item)
    return answer.line, quote_line(context_of(configurator), 0, item, answer, prices)


def _add_prices(reply: DraftAnswer, view: QuoteView) -> None:
    for row, line in zip(reply.rows, view.quote.lines, strict=True):
        if line.amount is None or line.unit_price is None:
            row.amount = view.without_price(line)
        else:
            row.amount = view.money(line.amount)
            less = f", less {view.percent(line.discount)}" if line.discount else ""
            row.unit_price = f"{view.money(line.unit_price)} each{less}"
    reply.totals = [(label, "on request" if amount is None else view.money(amount)) for label, amount in view.totals()]
    reply.remark = view.total_remark()


def draft_file(configurator: Configurator, body: bytes, kind: str) -> Response:
    """`kind` is a format of the quote, or `batch` for the answered workbook."""
    draft = shaped(Draft, parse_object(body))
    request, prices = draft.request(configurator).request, price_list(configurator, draft.sent_prices)
    if kind == "batch":
        return answered_file(
            configurator, request, list(answer_request(context_of(configurator), request, prices)), "xlsx"
        )
    if not prices:
        raise InputError("a quote needs a price list", "prices")
    quote = make_quote(context_of(configurator), request, prices, draft.settings())
    return as_file(render_quote(quote, kind), quote.number, kind)
