"""What the page shows for its quote in the making."""

import datetime

from pydantic import BaseModel, Field

from configurator.context import Context
from configurator.designation.write import designate
from configurator.documents.draft_whole import ComponentLine, as_one_line, component_lines
from configurator.documents.quote_fonts import font_notes
from configurator.documents.quote_view import QuoteView
from configurator.documents.quote_words import PriceWords
from configurator.errors import InputError
from configurator.language import say, speaking
from configurator.quoting.answer import Line
from configurator.quoting.draft import Draft, Merged, Quoted
from configurator.quoting.draft_pins import assembly_of, has_copies_that_differ, inputs_for_select
from configurator.quoting.draft_pricing import Pricing, prices_of
from configurator.quoting.draft_remedies import Remedy
from configurator.quoting.draft_rows import AddedLine
from configurator.quoting.draft_updates import Update, Wording
from configurator.quoting.languages import context_in
from configurator.quoting.lines import by_row
from configurator.quoting.quote import OpenPoint, Quote
from configurator.quoting.rows import QuoteRow
from configurator.quoting.terms import LineTerms
from configurator.quoting.written import as_written
from configurator.reading.messages.rows import AS_WRITTEN, FOUND_IN
from configurator.reading.request.columns import RequestColumn, fields
from configurator.reading.request.items import Item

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
    """The words of the file or the list that it came from."""
    found_in: str = ""
    remarks: list[str] = Field(default_factory=list)
    """Those that are not among the words."""
    hints: list[str] = Field(default_factory=list)
    """For the seller. The line's warnings are those that the customer sees too."""
    text: str = ""
    """The designation, with the words around it."""
    update: Update | None = None
    confirmed: list[str] = Field(default_factory=list)
    remedies: list[Remedy] = Field(default_factory=list)
    named: str | None = None
    """The designation of the assembly that it names, whether or not that is offered."""
    for_select: dict[str, str] = Field(default_factory=dict)
    """The inputs with which Select shows that assembly."""
    needs_name_in_select: bool = False
    """Those inputs fit other assemblies too, so Select must be given its designation."""
    quoted_price: str | None = None
    """The unit price of the quote that the draft was opened from, if today's is another. As it would be typed."""
    components: list[ComponentLine] = Field(default_factory=list)
    """The lines of a whole. The row's own amount is their sum."""


class DraftAnswer(BaseModel):
    """The file as it was read, each row's answer, and the totals."""

    columns: list[RequestColumn]
    fields: list[str]
    notes: list[str]
    """For the seller."""
    warnings: list[str] = []
    """On the characters that the PDF cannot show."""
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
        if "locale" not in settings.model_fields_set:
            settings.locale = context.language
        pricing = Pricing.of(context, prices, settings.date, draft.minimize)
        if rows:
            quote = pricing.outline(rows, settings)
    except InputError as error:
        reply.objection = str(error)
        reply.objection_to = error.input
    reply.rows = _answered_rows(pricing, rows, merged, draft.added)
    _gather_shared_remarks(reply)
    if quote is None:
        return reply
    if pricing.prices:
        reply.notes += pricing.prices.notes
    _add_prices(reply, quote)
    reply.warnings = _font_warnings(reply, quote)
    if draft.quoted:
        _add_quoted_prices(reply, _worded_as_quoted(pricing, draft, quote, draft.quoted), draft.quoted)
    return reply


def _answered_rows(pricing: Pricing, rows: list[QuoteRow], merged: Merged, added: list[AddedLine]) -> list[AnsweredRow]:
    """Each row's answer, with where it came from. The last rows are the added ones."""
    first_added = len(rows) - len(added)
    answered = []
    for index, (item, _) in enumerate(rows):
        row = AnsweredRow(position=index + 1, key=merged.keys[index], line=pricing.answer(item).line)
        row.text, row.update, row.confirmed = merged.wordings[index]
        _set_seller_notes_apart(row, [*item.notes, *pricing.answer(item).seller_notes], merged.wordings[index])
        _add_ways_on(row, pricing, item)
        if index >= first_added:
            row.added = index - first_added
            row.written = _words_of([], added[row.added].written.split("\t"))[1]
        else:
            row.found_in, row.written = _words_of(merged.columns, merged.cells[item.row])
        doubt = merged.doubts.get(merged.request.rows[index].number)
        if doubt:
            row.hints.append(say("It is answered as you mended it. It was held: {doubt}", doubt=doubt))
        row.remarks = [remark for remark in item.remarks if remark not in row.written]
        answered.append(row)
    return answered


def _set_seller_notes_apart(row: AnsweredRow, notes: list[str], wording: Wording) -> None:
    """Makes hints of the warnings that are for the seller. The page shows the confirmed words by themselves."""
    row.hints = [note for note in dict.fromkeys(notes) if note not in wording.notes()]
    warnings = [warning for warning in row.line.warnings if warning not in notes] + row.line.advice
    row.line = row.line.model_copy(update={"warnings": warnings, "advice": []})


def _add_ways_on(row: AnsweredRow, pricing: Pricing, item: Item) -> None:
    """Adds what a click can do for the row, and what opens it in Select."""
    answer = pricing.answer(item)
    row.remedies = pricing.remedies(row.text, item)
    row.for_select = inputs_for_select(pricing.context, item, answer)
    assembly = assembly_of(pricing.context, item, answer)
    if assembly:
        row.named = designate(assembly)
        row.needs_name_in_select = has_copies_that_differ(assembly)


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
            reply.notes.append(say('Read as a remark on every line: "{remark}"', remark=remark[:_LONGEST_WORDS]))


def _words_of(columns: list[RequestColumn], cells: list[str]) -> tuple[str, str]:
    """Where a row was found, and its words: those of a mail or a document, or else all its cells."""
    by_header = {column.header: cell for column, cell in zip(columns, cells, strict=False)}
    words = by_header.get(say(AS_WRITTEN)) or " | ".join(filter(None, cells))
    if len(words) > _LONGEST_WORDS:
        words = words[:_LONGEST_WORDS] + "…"
    return by_header.get(say(FOUND_IN), ""), words


def _add_prices(reply: DraftAnswer, quote: Quote) -> None:
    """Puts the amounts, the hints and the totals into the reply, in words."""
    view = QuoteView(quote)
    for row, lines in zip(reply.rows, by_row(quote.lines), strict=True):
        row.take_price(view, as_one_line(lines))
        row.components = component_lines(view, lines)
    for free, line in zip(reply.free, quote.free_lines, strict=True):
        free.take_price(view, line)
    for point in quote.open_points:
        for position in point.positions:
            reply.rows[position - 1].hints.append(point.text)
    reply.totals = view.totals_in_words()
    reply.remark = view.total_remark()


def _font_warnings(reply: DraftAnswer, outline: Quote) -> list[str]:
    """The outline has no open points, so the settings' notes and the lines' messages stand in for them."""
    points = [OpenPoint(kind="note", positions=[], text=note) for note in outline.settings.notes]
    for row in reply.rows:
        points.append(OpenPoint(kind="note", positions=[row.position], text=row.line.message))
    whole = {"number": outline.settings.number or "", "date": datetime.date.today(), "customer_points": points}
    return font_notes(outline.model_copy(update=whole))


def _worded_as_quoted(pricing: Pricing, draft: Draft, outline: Quote, quoted: Quoted) -> Quote:
    """The outline with its lines described in the language of the earlier quote, so that the two compare."""
    settings = outline.settings.model_copy(update={"language": quoted.language})
    if quoted.language != pricing.context.language:
        context = context_in(pricing.context, quoted.language)
        with speaking(quoted.language):
            rows = draft.rows(context, draft.request(context))
            pricing = Pricing.of(context, prices_of(context, draft), settings.date, draft.minimize)
            outline = pricing.outline(rows, settings)
    return outline.model_copy(update={"settings": settings})


def _add_quoted_prices(reply: DraftAnswer, quote: Quote, quoted: Quoted) -> None:
    """Marks each line that offers what was quoted, and whose list price is no longer the same."""
    reply.is_as_quoted = Quoted.of(quote) == quoted
    if quoted.currency != quote.currency:
        return
    earlier = {(line.description, line.quantity): line.unit_price for line in quoted.lines if not line.is_manual}
    shown: list[AnsweredRow | ComponentLine] = []
    for answered in reply.rows:
        shown += answered.components or [answered]
    for row, line in zip(shown, quote.lines, strict=True):
        price = earlier.get((line.description, line.quantity))
        if price is not None and price != line.unit_price and line.terms.manual_price is None:
            row.quoted_price = as_written(LineTerms(manual_price=price))["manual_price"]
            row.marks.append(say("Was quoted at {price} each", price=QuoteView(quote).money(price)))
