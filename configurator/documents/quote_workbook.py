"""The quote as a workbook. Its cells hold the quote's own figures, not formulas that would round in another way."""

import io
from collections.abc import Sequence
from decimal import Decimal

from configurator.documents.quote_view import ON_REQUEST, QuoteView
from configurator.documents.request_sheet import add_request_sheet
from configurator.documents.workbook import (
    BODY,
    BOLD,
    FAINT,
    HEADER,
    LEFT,
    RIGHT,
    Style,
    Worksheet,
    Writer,
    lines_taken,
    new_workbook,
)
from configurator.language import say, to_say
from configurator.quoting.answer import GOOD
from configurator.quoting.lines import AnyLine, PricedFreeLine, QuoteLine, by_row
from configurator.quoting.logo import picture_of
from configurator.reading.sheets.sheet import Cell
from configurator.rulebook.book import RuleBook

_COLUMNS = {
    to_say("Line"): 6,
    to_say("Your item"): 12,
    to_say("Designation"): 32,
    to_say("Description"): 62,
    to_say("Quantity"): 10,
    to_say("Unit price"): 14,
    to_say("Discount %"): 12,
    to_say("Amount"): 16,
}
_LINE, _ITEM, _DESIGNATION, _DESCRIPTION, _QUANTITY, _UNIT_PRICE, _DISCOUNT, _AMOUNT = range(len(_COLUMNS))
_ASIDE, _ARTICLE, _LEAD_TIME = to_say("Not in the total"), to_say("Article"), to_say("Lead time")
_FURTHER_WIDTH = 18
_POINT_COLUMNS = {to_say("Kind"): 22, to_say("Lines"): 20, to_say("Point"): 110}
_TITLE: Style = {"bold": True, "font_size": 18, "font_color": "#24405E"}
_TITLE_HEIGHT = 28  # points
_LOGO_WIDTH, _LOGO_HEIGHT = 280, 64  # pixels
_LOGO_ROW_HEIGHT = 52  # points
_NOT_OFFERED: Style = {"font_color": "#9C1C14"}
_NO_GRID = 2  # XlsxWriter's number for none on the screen and none in print


def quote_workbook(view: QuoteView, book: RuleBook | None = None) -> bytes:
    """Four sheets: the quote, its open points, the bill of material, and the lines as a request."""
    target = io.BytesIO()
    with new_workbook(target) as writer:
        sheet = _QuoteSheet(writer, view)
        sheet.add_head()
        sheet.add_lines()
        sheet.add_totals()
        sheet.add_terms()
        _add_open_points(writer, view)
        writer.parts(view.quote.parts, _remark_on_parts(view))
        add_request_sheet(writer, view.quote, book)
    return target.getvalue()


class _QuoteSheet:
    """The first sheet, written from top to bottom. Each block leaves an empty row after it."""

    def __init__(self, writer: Writer, view: QuoteView) -> None:
        self._writer = writer
        self._view = view
        self._further_headers = _further_headers(view)
        further_widths = [_FURTHER_WIDTH] * len(self._further_headers)
        self._sheet: Worksheet = writer.sheet(say("Quote"), [*_COLUMNS.values(), *further_widths])
        self._sheet.hide_gridlines(_NO_GRID)
        if not self._further_headers:
            self._sheet.set_portrait()
        self._row = 0

    def add_head(self) -> None:
        """The logo, the title, the parties and the dates."""
        if self._view.quote.settings.logo:
            self._add_logo(self._view.quote.settings.logo)
        self._sheet.set_row(self._row, _TITLE_HEIGHT)
        self._put(_LINE, [self._view.heading()], _TITLE)
        self._end_row()
        self._end_row()
        for label, text in self._parties() + self._view.facts():
            self._put(_LINE, [label], FAINT)
            for line in text.splitlines():
                self._put(_DESIGNATION, [line], {})
                self._end_row()
        self._end_row()

    def add_lines(self) -> None:
        """The table, whose header is repeated on each printed page."""
        headers = [say(header) for header in (*_COLUMNS, *self._further_headers)]
        self._put(_LINE, headers[:_QUANTITY], HEADER)
        self._put(_QUANTITY, headers[_QUANTITY:], HEADER | RIGHT)
        self._sheet.repeat_rows(self._row)
        self._end_row()
        for lines in by_row(self._view.quote.lines):
            if lines[0].whole:
                self._add_heading_of_whole(lines)
            for line in lines:
                self._add_line(line)
        for free_line in self._view.quote.free_lines:
            self._add_line(free_line)
        self._end_row()

    def add_totals(self) -> None:
        """The sums, with the total in bold."""
        totals = self._view.totals()
        for count, (label, amount) in enumerate(totals, 1):
            style = RIGHT
            if count == len(totals):
                style = RIGHT | BOLD
            self._put(_DISCOUNT, [label], style)
            shown = say(ON_REQUEST) if amount is None else amount
            self._put(_AMOUNT, [shown], style | {"num_format": self._view.money_pattern(amount)})
            self._end_row()
        self._end_row()

    def add_terms(self) -> None:
        """Paragraphs across the whole width."""
        quote = self._view.quote
        terms, footer = quote.settings.terms.splitlines(), quote.settings.footer.splitlines()
        for text in (self._view.total_remark(), *terms, quote.rounding, *footer):
            if not text:
                continue
            self._writer.make_room(self._sheet, self._row, lines_taken(text, sum(_COLUMNS.values())))
            self._sheet.merge_range(self._row, _LINE, self._row, _AMOUNT, "")
            self._put(_LINE, [text], {"valign": "vjustify"})
            self._end_row()

    def _add_logo(self, logo: str) -> None:
        """A row of its own."""
        picture = picture_of(logo)
        scale = picture.scale_to_fit(_LOGO_WIDTH, _LOGO_HEIGHT)
        options = {"image_data": io.BytesIO(picture.as_plain_png()), "x_scale": scale, "y_scale": scale}
        self._sheet.set_row(self._row, _LOGO_ROW_HEIGHT)
        self._put(_LINE, [None], {})
        self._sheet.insert_image(self._row, _LINE, "logo.png", options)
        self._end_row()

    def _add_heading_of_whole(self, lines: list[QuoteLine]) -> None:
        """It lists the lines below it, so that a workbook in which one was changed is not read back as the whole."""
        first = lines[0]
        contents = [f"{line.number}: {line.quantity} × {line.designation}" for line in lines]
        self._put(_LINE, [first.position, first.reference], BODY | LEFT)
        self._put(_DESIGNATION, [first.row_designation], BODY | BOLD)
        self._put(_DESCRIPTION, ["\n".join(contents), first.row_quantity, None, None, None], BODY)
        further = {_ASIDE: self._view.standing(first) or None}
        self._put(_AMOUNT + 1, [further.get(header) for header in self._further_headers], BODY)
        self._end_row()

    def _add_line(self, line: AnyLine) -> None:
        """One row of the table. The column of amounts holds only those that make the subtotal."""
        view = self._view
        title_style = BODY | BOLD
        if not line.is_offered:
            title_style |= _NOT_OFFERED
        texts = (view.standing(line), line.description, view.shares(line), view.belonging(line))
        description = "\n".join(filter(None, texts))
        quantity_style = BODY
        if isinstance(line, PricedFreeLine) and line.terms.unit:
            unit = line.terms.unit.replace('"', "″")
            quantity_style = BODY | {"num_format": f'General" {unit}"'}
        self._put(_LINE, [line.number if line.whole else line.position, line.reference], BODY | LEFT)
        self._put(_DESIGNATION, [view.title(line)], title_style)
        self._put(_DESCRIPTION, [description], BODY)
        self._put(_QUANTITY, [line.quantity], quantity_style)
        self._put(_UNIT_PRICE, [line.unit_price], self._money_style(line.unit_price))
        self._put(_DISCOUNT, [_discount_cell(view, line)], BODY | RIGHT)
        amount = None
        if line.terms.counts:
            amount = _amount_cell(view, line)
        further = _further_cells(view, line)
        cells = [amount, *(further[header] for header in self._further_headers)]
        self._put(_AMOUNT, cells, self._money_style(line.amount))
        self._end_row()

    def _money_style(self, amount: Decimal | None) -> Style:
        """That of a cell of the table that shows all of this amount."""
        return BODY | RIGHT | {"num_format": self._view.money_pattern(amount)}

    def _parties(self) -> list[tuple[str, str]]:
        """The label and the lines of each party that is named."""
        settings = self._view.quote.settings
        parties = []
        for label, party in ((say("From"), settings.seller), (say("To"), settings.customer)):
            if party:
                parties.append((label, "\n".join(filter(None, (party.name, party.address, party.contact)))))
        return parties

    def _put(self, column: int, cells: Sequence[Cell | Decimal], style: Style) -> None:
        """Writes cells into the current row, from this column on."""
        self._writer.row(self._sheet, self._row, cells, style, column)

    def _end_row(self) -> None:
        """Moves down one row."""
        self._row += 1


def _further_cells(view: QuoteView, line: AnyLine) -> dict[str, Cell | Decimal]:
    """What a line has for the columns that only some quotes need, by header."""
    aside = None
    if not line.terms.counts:
        aside = _amount_cell(view, line)
    return {_ASIDE: aside, _ARTICLE: line.article, _LEAD_TIME: view.lead_time(line) or None}


def _further_headers(view: QuoteView) -> list[str]:
    """Those of the further columns that some line fills."""
    all_cells = [_further_cells(view, line) for line in view.quote.all_lines]
    headers = []
    for header in (_ASIDE, _ARTICLE, _LEAD_TIME):
        if any(cells[header] is not None for cells in all_cells):
            headers.append(header)
    return headers


def _amount_cell(view: QuoteView, line: AnyLine) -> Decimal | str:
    """The amount as a number, or the words that stand in its place."""
    if line.amount is None:
        return view.amount(line)
    return line.amount


def _discount_cell(view: QuoteView, line: AnyLine) -> Decimal | str | None:
    """One percentage is a number, and a chain is text."""
    if isinstance(line.terms.discount, str):
        return view.discount(line).replace(" %", "")
    return line.discount or None


def _remark_on_parts(view: QuoteView) -> str:
    """Says which lines the bill of material leaves out, if any."""
    remarks = []
    if any(not line.is_offered for line in view.quote.lines):
        remarks.append(say("Without the lines that are not offered."))
    if any(line.is_offered and line.status not in GOOD for line in view.quote.lines):
        remarks.append(say("Without the lines that were priced on request."))
    if any(not line.terms.counts for line in view.quote.lines):
        remarks.append(say("Without the optional and alternative lines."))
    return " ".join(remarks)


def _add_open_points(writer: Writer, view: QuoteView) -> None:
    """A sheet with a row for each point."""
    sheet = writer.table(say("Open points"), list(map(say, _POINT_COLUMNS)), list(_POINT_COLUMNS.values()))
    row = 1
    for title, points in view.customer_points():
        for lines, text in points:
            writer.row(sheet, row, [title, lines, text], BODY)
            row += 1
