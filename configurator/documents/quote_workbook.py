"""The quote as a workbook. Its cells hold the quote's own figures, not formulas that would round in another way."""

import io
from collections.abc import Sequence
from decimal import Decimal

from configurator.documents.quote_view import ON_REQUEST, QuoteView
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
from configurator.quoting.answer import GOOD
from configurator.quoting.quote import QuoteLine
from configurator.reading.sheets.sheet import Cell

_COLUMNS = {
    "Line": 6, "Your item": 12, "Designation": 32, "Description": 62,
    "Quantity": 10, "Unit price": 14, "Discount %": 12, "Amount": 16,
}  # fmt: skip
_LINE, _ITEM, _DESIGNATION, _DESCRIPTION, _QUANTITY, _UNIT_PRICE, _DISCOUNT, _AMOUNT = range(len(_COLUMNS))
_POINT_COLUMNS = {"Kind": 22, "Lines": 20, "Point": 110}
_TITLE: Style = {"bold": True, "font_size": 18, "font_color": "#24405E"}
_TITLE_HEIGHT = 28  # points
_NOT_OFFERED: Style = {"font_color": "#9C1C14"}
_NO_GRID = 2  # XlsxWriter's number for none on the screen and none in print


def quote_workbook(view: QuoteView) -> bytes:
    """Three sheets: the quote, its open points, and the bill of material."""
    target = io.BytesIO()
    with new_workbook(target) as writer:
        sheet = _QuoteSheet(writer, view)
        sheet.add_head()
        sheet.add_lines()
        sheet.add_totals()
        sheet.add_terms()
        _add_open_points(writer, view)
        remark = ""
        if any(line.status not in GOOD for line in view.quote.lines):
            remark = "Without the lines that are not offered."
        writer.parts(view.quote.parts, remark)
    return target.getvalue()


class _QuoteSheet:
    """The first sheet, written from top to bottom. Each block leaves an empty row after it."""

    def __init__(self, writer: Writer, view: QuoteView) -> None:
        self._writer = writer
        self._view = view
        self._sheet: Worksheet = writer.sheet("Quote", list(_COLUMNS.values()))
        self._sheet.hide_gridlines(_NO_GRID)
        self._sheet.set_portrait()
        self._row = 0

    def add_head(self) -> None:
        """The title, the parties and the dates."""
        self._sheet.set_row(self._row, _TITLE_HEIGHT)
        self._put(_LINE, [f"Quotation {self._view.quote.number}"], _TITLE)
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
        headers = list(_COLUMNS)
        self._put(_LINE, headers[:_QUANTITY], HEADER)
        self._put(_QUANTITY, headers[_QUANTITY:], HEADER | RIGHT)
        self._sheet.repeat_rows(self._row)
        self._end_row()
        for line in self._view.quote.lines:
            self._add_line(line)
        self._end_row()

    def add_totals(self) -> None:
        """The sums, with the total in bold."""
        totals = self._view.totals()
        for count, (label, amount) in enumerate(totals, 1):
            style = RIGHT
            if count == len(totals):
                style = RIGHT | BOLD
            self._put(_DISCOUNT, [label], style)
            shown = ON_REQUEST if amount is None else amount
            self._put(_AMOUNT, [shown], style | {"num_format": self._view.money_pattern})
            self._end_row()
        self._end_row()

    def add_terms(self) -> None:
        """Paragraphs across the whole width."""
        quote = self._view.quote
        for text in (self._view.total_remark(), *quote.settings.terms.splitlines(), quote.rounding):
            if not text:
                continue
            self._writer.make_room(self._sheet, self._row, lines_taken(text, sum(_COLUMNS.values())))
            self._sheet.merge_range(self._row, _LINE, self._row, _AMOUNT, "")
            self._put(_LINE, [text], {"valign": "vjustify"})
            self._end_row()

    def _add_line(self, line: QuoteLine) -> None:
        """One row of the table."""
        view = self._view
        money = BODY | RIGHT | {"num_format": view.money_pattern}
        title_style = BODY | BOLD
        if line.status not in GOOD:
            title_style |= _NOT_OFFERED
        amount = view.amount(line) if line.amount is None else line.amount
        self._put(_LINE, [line.position, line.reference], BODY | LEFT)
        self._put(_DESIGNATION, [view.title(line)], title_style)
        self._put(_DESCRIPTION, [f"{line.description}\n{view.shares(line)}".strip(), line.quantity], BODY)
        self._put(_UNIT_PRICE, [line.unit_price], money)
        self._put(_DISCOUNT, [line.discount or None], BODY)
        self._put(_AMOUNT, [amount], money)
        self._end_row()

    def _parties(self) -> list[tuple[str, str]]:
        """The label and the lines of each party that is named."""
        settings = self._view.quote.settings
        parties = []
        for label, party in (("From", settings.seller), ("To", settings.customer)):
            if party:
                parties.append((label, "\n".join(filter(None, (party.name, party.address, party.contact)))))
        return parties

    def _put(self, column: int, cells: Sequence[Cell | Decimal], style: Style) -> None:
        """Writes cells into the current row, from this column on."""
        self._writer.row(self._sheet, self._row, cells, style, column)

    def _end_row(self) -> None:
        """Moves down one row."""
        self._row += 1


def _add_open_points(writer: Writer, view: QuoteView) -> None:
    """A sheet with a row for each point."""
    sheet = writer.table("Open points", list(_POINT_COLUMNS), list(_POINT_COLUMNS.values()))
    row = 1
    for title, points in view.points():
        for lines, text in points:
            writer.row(sheet, row, [title, lines, text], BODY)
            row += 1
