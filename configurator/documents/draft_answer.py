"""What the page shows for its quote in the making."""

from pydantic import BaseModel, Field

from configurator.context import Context
from configurator.documents.quote_view import QuoteView
from configurator.documents.quote_words import PriceWords
from configurator.errors import InputError
from configurator.quoting.answer import Line
from configurator.quoting.draft import Draft, Merged, Quoted
from configurator.quoting.draft_pricing import Pricing, prices_of
from configurator.quoting.quote import Quote
from configurator.quoting.rows import QuoteRow
from configurator.quoting.terms import LineTerms
from configurator.quoting.written import as_written
from configurator.reading.messages.rows import AS_WRITTEN, FOUND_IN
from configurator.reading.request.columns import RequestColumn, fields

_LONGEST_WORDS = 600
_START_OF_A_REMARK = 30
"""So many characters tell whether a note quotes it already."""


class KeyedPrice(PriceWords):
    """The price of a line, with the key that the draft holds its terms by."""

    key: str


class AnsweredRow(KeyedPrice):
    """One row, with its price in words."""

    line: Line
    added: int | None = None
    """Its place among the added lines, if it is not of the file."""
    written: str = ""
    """The words of the file that it came from."""
    found_in: str = ""
    remarks: list[str] = Field(default_factory=list)
    """Those that are not among the words."""
    hints: list[str] = Field(default_factory=list)
    quoted_price: str | None = None
    """The unit price of the quote that the draft was opened from, if today's is another. As it would be typed."""


class DraftAnswer(BaseModel):
    """The file as it was read, each row's answer, and the totals."""

    columns: list[RequestColumn]
    fields: list[str]
    notes: list[str]
    rows: list[AnsweredRow] = []
    free: list[KeyedPrice] = []
    cells: dict[int, list[str]]
    has_prices: bool = False
    totals: list[tuple[str, str]] | None = None
    remark: str = ""
    is_as_quoted: bool = False
    """Its lines and its total are those of the quote that the draft was opened from."""
    objection: str | None = None
    """Why there is no quote, although the lines are answered."""
    objection_to: str | None = None


def answer_draft(context: Context, draft: Draft) -> DraftAnswer:
    """Answers every row, and prices them where the price list and the settings can be used."""
    merged = draft.request(context)
    rows = draft.rows(context, merged)
    reply = DraftAnswer(
        columns=merged.columns, fields=fields(context.book), notes=merged.request.notes, cells=merged.cells
    )
    for position, line in enumerate(draft.free or [], len(rows) + 1):
        reply.free.append(KeyedPrice(position=position, key=line.get("key", "")))
    pricing = Pricing.of(context, None, None, draft.minimize)
    quote = None
    try:
        prices = prices_of(context, draft)
        reply.has_prices = prices is not None
        pricing = Pricing.of(context, prices, None, draft.minimize)
        settings = draft.settings_with_lines(merged)
        pricing = Pricing.of(context, prices, settings.date, draft.minimize)
        if rows:
            quote = pricing.outline(rows, settings)
    except InputError as error:
        reply.objection = str(error)
        reply.objection_to = error.input
    reply.rows = _answered_rows(pricing, rows, merged, len(draft.added))
    _gather_shared_remarks(reply)
    if quote is None:
        return reply
    if pricing.prices:
        reply.notes += pricing.prices.notes
    _add_prices(reply, quote)
    if draft.quoted:
        _add_quoted_prices(reply, quote, draft.quoted)
    return reply


def _answered_rows(pricing: Pricing, rows: list[QuoteRow], merged: Merged, added: int) -> list[AnsweredRow]:
    """Each row's answer, with where it came from. The last rows are the added ones."""
    first_added = len(rows) - added
    answered = []
    for index, (item, _) in enumerate(rows):
        row = AnsweredRow(position=index + 1, key=merged.keys[index], line=pricing.answer(item).line)
        if index >= first_added:
            row.added = index - first_added
        else:
            row.found_in, row.written = _words_of(merged.columns, merged.cells[item.row])
            if item.row in merged.doubts:
                row.hints.append(f"It is answered as you mended it. It was held: {merged.doubts[item.row]}")
        row.remarks = [remark for remark in item.remarks if remark not in row.written]
        answered.append(row)
    return answered


def _gather_shared_remarks(reply: DraftAnswer) -> None:
    """A remark on every row, such as the title of the file, is shown once, among the notes."""
    if len(reply.rows) <= 1:
        return
    for remark in list(reply.rows[0].remarks):
        if not all(remark in row.remarks for row in reply.rows):
            continue
        for row in reply.rows:
            row.remarks.remove(remark)
        if not any(remark[:_START_OF_A_REMARK] in note for note in reply.notes):
            reply.notes.append(f'Read as a remark on every line: "{remark[:_LONGEST_WORDS]}"')


def _words_of(columns: list[RequestColumn], cells: list[str]) -> tuple[str, str]:
    """Where a row was found, and its words: those of a mail or a document, or else all its cells."""
    by_header = {column.header: cell for column, cell in zip(columns, cells, strict=False)}
    words = by_header.get(AS_WRITTEN) or " | ".join(filter(None, cells))
    if len(words) > _LONGEST_WORDS:
        words = words[:_LONGEST_WORDS] + "…"
    return by_header.get(FOUND_IN, ""), words


def _add_prices(reply: DraftAnswer, quote: Quote) -> None:
    """Puts the amounts, the hints and the totals into the reply, in words."""
    view = QuoteView(quote)
    for row, line in zip([*reply.rows, *reply.free], quote.all_lines, strict=True):
        row.take_price(view, line)
    for point in quote.open_points:
        for position in point.positions:
            reply.rows[position - 1].hints.append(point.text)
    reply.totals = view.totals_in_words()
    reply.remark = view.total_remark()


def _add_quoted_prices(reply: DraftAnswer, quote: Quote, quoted: Quoted) -> None:
    """Marks each line that offers what was quoted, and whose list price is no longer the same."""
    reply.is_as_quoted = Quoted.of(quote) == quoted
    if quoted.currency != quote.currency:
        return
    earlier = {(line.description, line.quantity): line.unit_price for line in quoted.lines if not line.is_manual}
    for row, line in zip(reply.rows, quote.lines, strict=True):
        price = earlier.get((line.description, line.quantity))
        if price is not None and price != line.unit_price and line.terms.manual_price is None:
            row.quoted_price = as_written(LineTerms(manual_price=price))["manual_price"]
            row.marks.append(f"Was quoted at {QuoteView(quote).money(price)} each")
