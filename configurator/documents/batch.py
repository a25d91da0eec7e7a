"""The answered request: the customer's own columns, then ours."""

import codecs
import csv
import io
import re
from collections.abc import Iterable
from itertools import islice
from typing import BinaryIO

from configurator.context import Context
from configurator.documents.workbook import BODY, BOLD, LEFT, Style, Writer, new_workbook
from configurator.errors import InputError, quoted
from configurator.language import say, speaking, to_say
from configurator.pricing.money import count_text
from configurator.quoting.answer import GOOD, Line
from configurator.quoting.order import Order
from configurator.quoting.plain_words import without_flags
from configurator.reading.request.columns import ANSWER_HEADERS, RequestColumn
from configurator.reading.request.request_file import RequestFile
from configurator.reading.sheets.sheet import Cell, Row, text_of
from configurator.textfile.writing import as_text_cell

_REMARKS = to_say("Remarks")
_ANSWERS_SHEET = to_say("Answers")
_GREEN: Style = {"bg_color": "#DDF0DD", "font_color": "#1B5E20"}
_AMBER: Style = {"bg_color": "#FFF0C8", "font_color": "#714F00"}
_RED: Style = {"bg_color": "#FBDDDB", "font_color": "#9C1C14"}
_COLOURS = {"ok": _GREEN, "valid": _GREEN, "on_request": _AMBER, "incomplete": _AMBER}
_SIGNED_FIGURE = re.compile(r"[+-][\d.,]*")

# Widths of columns, in characters.
_ANSWER_WIDTHS = (13, 26, 62, 30, 46)
_NOTES_WIDTH = 130
_NARROWEST, _WIDEST = 6, 42
_FILTER_BUTTON = 2
_PADDING = 2
_ROWS_MEASURED = 1000


def render_batch(context: Context, request: RequestFile, lines: Iterable[Line], format: str) -> bytes:
    """The file that write_batch writes."""
    file = io.BytesIO()
    write_batch(context, request, lines, format, file)
    return file.getvalue()


def write_batch(context: Context, request: RequestFile, lines: Iterable[Line], format: str, file: BinaryIO) -> None:
    """`format` is xlsx, csv or jsonl. The lines are taken one at a time."""
    with speaking(context.language):
        _write(context, request, lines, format, file)


def _write(context: Context, request: RequestFile, lines: Iterable[Line], format: str, file: BinaryIO) -> None:
    """Writes the file in the language that is spoken."""
    if format == "xlsx":
        file.write(_workbook(context, _with_remarks(request), lines))
    elif format == "csv":
        _write_csv(_with_remarks(request), lines, file)
    elif format == "jsonl":
        for line in lines:
            file.write(line.model_dump_json().encode() + b"\n")
    else:
        raise InputError(say("format takes xlsx, csv or jsonl, not {given}", given=quoted(format)), "format")


def _with_remarks(request: RequestFile) -> RequestFile:
    """The request with a column for its titles and comments, so that the answered file can be run again."""
    if not any(map(_remarks_on, request.rows)):
        return request
    width = len(request.columns)
    rows = []
    for row in request.rows:
        cells = [row.cell(column) for column in range(width)]
        rows.append(Row(row.number, [*cells, _remarks_on(row)]))
    columns = [*request.columns, RequestColumn(header=say(_REMARKS), role="prose")]
    return request.model_copy(update={"columns": columns, "rows": rows})


def _remarks_on(row: Row) -> str:
    """What the file said of a row outside its cells. A row that was struck out or hidden stays held back."""
    remarks = [remark for remark in row.remarks if remark not in (_ANSWERS_SHEET, say(_ANSWERS_SHEET))]
    if row.fault:
        remarks.append(say("Do not quote: {fault}", fault=row.fault))
    return "\n".join(dict.fromkeys(remarks))


def _headers(request: RequestFile) -> list[str]:
    """The customer's, then ours."""
    return [*(column.header for column in request.columns), *map(say, ANSWER_HEADERS)]


def _customers_cells(request: RequestFile, index: int) -> list[Cell]:
    """One row of the request, with a cell for each column."""
    row = request.rows[index]
    return [row.cell(column) for column in range(len(request.columns))]


def _verdict_cells(line: Line) -> list[Cell]:
    """The status, and what is offered."""
    if line.part:
        return [line.status, say("{designation}, part {part}", designation=line.designation, part=line.part)]
    return [line.status, line.designation]


def _reason_cells(line: Line) -> list[Cell]:
    """Why, what else would do, and the check that is nearest to its limit."""
    return [line.reason, "; ".join(line.suggestions), line.governing_check]


def _write_csv(request: RequestFile, lines: Iterable[Line], file: BinaryIO) -> None:
    """Writes each row as its line arrives."""
    # The mark tells Excel that the file is UTF-8.
    file.write(codecs.BOM_UTF8)
    file.write(_csv_row(_headers(request)))
    for index, line in enumerate(lines):
        file.write(_csv_row(_customers_cells(request, index) + _verdict_cells(line) + _reason_cells(line)))


def _csv_row(cells: Iterable[Cell]) -> bytes:
    """One row of CSV, in which no text can run as a formula."""
    text = io.StringIO()
    csv.writer(text).writerow(map(_guarded, cells))
    return text.getvalue().encode(errors="replace")


def _guarded(cell: Cell) -> object:
    """A negative figure is no formula, and must stay a figure."""
    if _SIGNED_FIGURE.fullmatch(str(cell)):
        return cell
    return as_text_cell(cell)


def _workbook(context: Context, request: RequestFile, lines: Iterable[Line]) -> bytes:
    """Three sheets: the answers, the bill of material, and the notes."""
    target = io.BytesIO()
    with new_workbook(target) as writer:
        order, assumptions = _add_answers(writer, request, lines)
        writer.parts(order.parts(context), _remark_on_parts(order))
        _add_notes(writer, request, order, assumptions)
    return target.getvalue()


def _add_answers(writer: Writer, request: RequestFile, lines: Iterable[Line]) -> tuple[Order, list[str]]:
    """Writes the sheet of answers. Gives what the lines add up to, and each assumption once."""
    headers = _headers(request)
    sheet = writer.table(say(_ANSWERS_SHEET), headers, [*_widths(request), *_ANSWER_WIDTHS])
    order = Order()
    assumptions: dict[str, None] = {}
    for index, line in enumerate(lines):
        order.add(line)
        assumptions.update(dict.fromkeys(line.assumptions))
        row = index + 1
        customers, verdict = _customers_cells(request, index), _verdict_cells(line)
        colour = _COLOURS.get(line.status, _RED)
        writer.row(sheet, row, customers, BODY | LEFT)
        writer.row(sheet, row, verdict, BODY | colour | BOLD, start=len(customers))
        writer.row(sheet, row, _reason_cells(line), BODY, start=len(customers) + len(verdict))
    sheet.autofilter(0, 0, order.counts.total(), len(headers) - 1)
    return order, list(assumptions)


def _remark_on_parts(order: Order) -> str:
    """Says how many rows the bill of material leaves out, if any."""
    left_out = sum(count for status, count in order.counts.items() if status not in GOOD)
    if not left_out:
        return ""
    return say("Without the rows that are not ok or valid: {rows}.", rows=count_text(left_out))


def _add_notes(writer: Writer, request: RequestFile, order: Order, assumptions: list[str]) -> None:
    """Writes the sheet of notes. A customer may read it, so advice on flags is left out."""
    notes = [order.summary()]
    notes += [without_flags(note) for note in request.notes]
    notes += [say("Assumed where a row gives none. {assumption}.", assumption=assumption) for assumption in assumptions]
    sheet = writer.table(say("Notes"), [say("Notes")], [_NOTES_WIDTH])
    for row, note in enumerate(notes, 1):
        writer.row(sheet, row, [note], BODY)


def _widths(request: RequestFile) -> list[float]:
    """Room for the cells, and for the header's longest word beside its filter button."""
    widths: list[float] = []
    for index, column in enumerate(request.columns):
        cells = [len(text_of(row.cell(index))) for row in islice(request.rows, _ROWS_MEASURED)]
        words = [len(word) + _FILTER_BUTTON for word in column.header.split()]
        longest = max([_NARROWEST, *cells, *words])
        widths.append(min(_WIDEST, longest + _PADDING))
    return widths
