"""What the page shows for its draft, and the files that it offers."""

from fastapi import Response
from pydantic import BaseModel

from configurator.api import Configurator
from configurator.documents.quote import render_quote
from configurator.documents.quote_view import QuoteView
from configurator.errors import InputError
from configurator.quoting.answer import Line, answer_request
from configurator.quoting.columns import Column, fields
from configurator.quoting.make_quote import make_quote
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
    columns: list[Column]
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
    reply = DraftAnswer(columns=columns, fields=fields(configurator._book), notes=request.notes, rows=[], cells=cells)
    prices = view = None
    try:
        prices = price_list(configurator, draft.sent_prices)
        if prices and request.rows:
            reply.notes += prices.notes
            view = QuoteView(make_quote(configurator, request, prices, draft.settings()))
    except InputError as error:
        reply.objection, reply.objection_to = str(error), error.input
    for index, line in enumerate(answer_request(configurator, request, prices), len(draft.added) - len(request.rows)):
        reply.rows.append(AnsweredRow(line=line, added=index if index >= 0 else None))
    if view:
        _add_prices(reply, view)
    return as_json(reply)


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
        return answered_file(configurator, request, list(answer_request(configurator, request, prices)), "xlsx")
    if not prices:
        raise InputError("a quote needs a price list", "prices")
    quote = make_quote(configurator, request, prices, draft.settings())
    return as_file(render_quote(quote, kind), quote.number, kind)
