"""The answered request: the customer's own columns, then ours."""

import csv
import io
import re
from collections.abc import Iterable
from itertools import islice
from typing import BinaryIO

from configurator.context import Context
from configurator.documents.batch_sheets import BODY, LEFT, Style, new_book
from configurator.errors import InputError, quoted
from configurator.quoting.answer import GOOD, Line
from configurator.quoting.order import Order
from configurator.reading.request.columns import ANSWER_HEADERS
from configurator.reading.request.request_file import RequestFile
from configurator.reading.sheets.sheet import Cell, text_of
from configurator.textfile.writing import as_text_cell

_GREEN: Style = {"bg_color": "#DDF0DD", "font_color": "#1B5E20"}
_AMBER: Style = {"bg_color": "#FFF0C8", "font_color": "#714F00"}
_RED: Style = {"bg_color": "#FBDDDB", "font_color": "#9C1C14"}
_COLOURS = {"ok": _GREEN, "valid": _GREEN, "on_request": _AMBER, "incomplete": _AMBER}
_ANSWER_WIDTHS = (13, 26, 62, 30, 46)
_ADVICE_ON_FLAGS = re.compile(r"; --\w+ [\w ]+\.$")
_SIGNED_FIGURE = re.compile(r"[+-][\d.,]*")


def render_batch(context: Context, request: RequestFile, lines: Iterable[Line], format: str) -> bytes:
    file = io.BytesIO()
    write_batch(context, request, lines, format, file)
    return file.getvalue()


def write_batch(context: Context, request: RequestFile, lines: Iterable[Line], format: str, file: BinaryIO) -> None:
    """`format` is xlsx, csv or jsonl. The lines are taken one at a time."""
    if format == "xlsx":
        file.write(_workbook(context, request, lines))
    elif format == "csv":
        _write_csv(request, lines, file)
    elif format == "jsonl":
        file.writelines(line.model_dump_json().encode() + b"\n" for line in lines)
    else:
        raise InputError(f"format takes xlsx, csv or jsonl, not {quoted(format)}", "format")


def _headers(request: RequestFile) -> list[str]:
    return [*(column.header for column in request.columns), *ANSWER_HEADERS]


def _own_cells(request: RequestFile, index: int) -> list[Cell]:
    return [request.rows[index].cell(column) for column in range(len(request.columns))]


def _answer(line: Line) -> list[Cell]:
    designation = f"{line.designation}, part {line.part}" if line.part else line.designation
    return [line.status, designation, line.reason, "; ".join(line.suggestions), line.governing_check]


def _write_csv(request: RequestFile, lines: Iterable[Line], file: BinaryIO) -> None:
    def write(cells: Iterable[Cell]) -> None:
        text = io.StringIO()
        # A negative figure is no formula, and must stay a figure.
        csv.writer(text).writerow(c if _SIGNED_FIGURE.fullmatch(str(c)) else as_text_cell(c) for c in cells)
        file.write(text.getvalue().encode(errors="replace"))

    # The mark tells Excel that the file is UTF-8.
    file.write("\ufeff".encode())
    write(_headers(request))
    for index, line in enumerate(lines):
        write([*_own_cells(request, index), *_answer(line)])


def _workbook(context: Context, request: RequestFile, lines: Iterable[Line]) -> bytes:
    target, order, headers = io.BytesIO(), Order(), _headers(request)
    with new_book(target) as book:
        sheet = book.table("Answers", headers, [*_widths(request), *_ANSWER_WIDTHS])
        own, row, assumptions = len(request.columns), 0, dict[str, None]()
        for row, line in enumerate(lines, 1):
            order.add(line)
            assumptions |= dict.fromkeys(line.assumptions)
            answer = _answer(line)
            book.row(sheet, row, _own_cells(request, row - 1), BODY | LEFT)
            book.row(sheet, row, answer[:2], BODY | _COLOURS.get(line.status, _RED) | {"bold": True}, own)
            book.row(sheet, row, answer[2:], BODY, own + 2)
        sheet.autofilter(0, 0, row, len(headers) - 1)
        left_out = sum(count for status, count in order.counts.items() if status not in GOOD)
        book.parts(order.parts(context), f"Without the rows that are not ok or valid: {left_out:,}." * bool(left_out))
        notes = [order.summary(), *(_ADVICE_ON_FLAGS.sub(".", note) for note in request.notes)]
        notes += [f"Assumed where a row gives none. {each}." for each in assumptions]
        sheet = book.table("Notes", ["Notes"], [130])
        for row, note in enumerate(notes, 1):
            book.row(sheet, row, [note], BODY)
    return target.getvalue()


def _widths(request: RequestFile) -> list[float]:
    """Room for the cells, and for the header's longest word beside its filter button."""
    widths: list[float] = []
    for index, column in enumerate(request.columns):
        cells = (len(text_of(row.cell(index))) for row in islice(request.rows, 1000))
        widths.append(min(42, max(6, *cells, *(len(word) + 2 for word in column.header.split())) + 2))
    return widths
