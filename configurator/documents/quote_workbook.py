"""The quote as a workbook. Its cells hold the quote's own figures, not formulas that would round in another way."""

import io
from decimal import Decimal

from configurator.documents.batch_sheets import (
    BODY,
    FAINT,
    HEADER,
    LEFT,
    RIGHT,
    Book,
    Style,
    Worksheet,
    lines_taken,
    new_book,
)
from configurator.documents.quote_view import QuoteView
from configurator.quoting.answer import GOOD

_COLUMNS = {
    "Line": 6, "Your item": 12, "Designation": 32, "Description": 62,
    "Quantity": 10, "Unit price": 14, "Discount %": 12, "Amount": 16,
}  # fmt: skip
_FIGURES = 4
"""The first column of figures."""
_BOLD: Style = {"bold": True}


def quote_workbook(view: QuoteView) -> bytes:
    target = io.BytesIO()
    with new_book(target) as book:
        sheet = book.sheet("Quote", list(_COLUMNS.values()))
        sheet.hide_gridlines(2)
        sheet.set_portrait()
        row = _totals(book, sheet, view, _lines(book, sheet, view, _head(book, sheet, view)))
        for text in filter(None, (view.total_remark(), *view.quote.settings.terms.splitlines(), view.quote.rounding)):
            row += 1
            book.make_room(sheet, row, lines_taken(text, sum(_COLUMNS.values())))
            sheet.merge_range(row, 0, row, len(_COLUMNS) - 1, "")
            book.row(sheet, row, [text], {"valign": "vjustify"})
        _open_points(book, view)
        is_partial = any(line.status not in GOOD for line in view.quote.lines)
        book.parts(view.quote.parts, "Without the lines that are not offered." if is_partial else "")
    return target.getvalue()


def _head(book: Book, sheet: Worksheet, view: QuoteView) -> int:
    settings, row = view.quote.settings, 2
    sheet.set_row(0, 28)
    book.row(sheet, 0, [f"Quotation {view.quote.number}"], {"bold": True, "font_size": 18, "font_color": "#24405E"})
    parties = [(label, party) for label, party in (("From", settings.seller), ("To", settings.customer)) if party]
    named = [(label, "\n".join(filter(None, (p.name, p.address, p.contact)))) for label, p in parties]
    for label, text in (*named, *view.facts()):
        book.row(sheet, row, [label], FAINT)
        for line in text.splitlines():
            book.row(sheet, row, [line], {}, 2)
            row += 1
    return row + 1


def _lines(book: Book, sheet: Worksheet, view: QuoteView, row: int) -> int:
    money = BODY | RIGHT | {"num_format": view.money_pattern}
    book.row(sheet, row, list(_COLUMNS)[:_FIGURES], HEADER)
    book.row(sheet, row, list(_COLUMNS)[_FIGURES:], HEADER | RIGHT, _FIGURES)
    sheet.repeat_rows(row)
    for line in view.quote.lines:
        row += 1
        colour = {} if line.status in GOOD else {"font_color": "#9C1C14"}
        amount: Decimal | str = view.without_price(line) if line.amount is None else line.amount
        book.row(sheet, row, [line.position, line.reference], BODY | LEFT)
        book.row(sheet, row, [view.title(line)], BODY | _BOLD | colour, 2)
        book.row(sheet, row, [f"{line.description}\n{view.shares(line)}".strip(), line.quantity], BODY, 3)
        book.row(sheet, row, [line.unit_price], money, 5)
        book.row(sheet, row, [line.discount or None], BODY, 6)
        book.row(sheet, row, [amount], money, 7)
    return row + 1


def _totals(book: Book, sheet: Worksheet, view: QuoteView, row: int) -> int:
    totals = view.totals()
    for index, (label, amount) in enumerate(totals, 1):
        style = RIGHT | (_BOLD if index == len(totals) else {})
        book.row(sheet, row + index, [label], style, 6)
        shown: Decimal | str = "on request" if amount is None else amount
        book.row(sheet, row + index, [shown], style | {"num_format": view.money_pattern}, 7)
    return row + len(totals) + 1


def _open_points(book: Book, view: QuoteView) -> None:
    sheet = book.table("Open points", ["Kind", "Lines", "Point"], [22, 20, 110])
    rows = ((title, *point) for title, points in view.points() for point in points)
    for row, cells in enumerate(rows, 1):
        book.row(sheet, row, cells, BODY)
