"""xls, the workbook of Excel 97 to 2003."""

import io
import struct
from collections.abc import Iterator
from typing import Any

import xlrd

from configurator.language import say
from configurator.reading.sheets.builder import SheetBuilder, Style
from configurator.reading.sheets.containers import read_stream, refusing_damage
from configurator.reading.sheets.sheet import NOT_CALCULATED, Sheet
from configurator.textfile.decoding import UnreadableError

_RECORD_HEADER = struct.Struct("<HH")  # kind and length
_FORMULA_RECORD = 0x0006
_RESULT = slice(6, 14)  # in a formula's record
_EMPTY_RESULT = b"\x03\0\0\0\0\0\xff\xff"
_ZERO_RESULT = bytes(8)
_UNKNOWN_ERROR = b"\x02\0\xff\0\0\0\xff\xff"
_PASSWORD_RECORD = 0x002F


def read_xls(data: bytes) -> list[Sheet]:
    """Every worksheet. Raises UnreadableError."""
    with refusing_damage():
        stream = read_stream(data, "Workbook", "Book")
        if any(kind == _PASSWORD_RECORD for _, kind, _ in _records(stream)):
            raise UnreadableError(say("is protected by a password; save it without one"))
        try:
            book = xlrd.open_workbook(
                file_contents=_mark_missing_results(stream),
                formatting_info=True,
                ragged_rows=True,
                on_demand=True,
                logfile=io.StringIO(),
            )
            return [_read_sheet(book, index) for index in range(book.nsheets)]
        except (xlrd.XLRDError, xlrd.formula.FormulaError) as error:
            raise ValueError(error) from error


def _records(stream: bytes) -> Iterator[tuple[int, int, bytes]]:
    """Where the content of each record starts, its kind and its content."""
    position = 0
    while position + _RECORD_HEADER.size <= len(stream):
        kind, length = _RECORD_HEADER.unpack_from(stream, position)
        position += _RECORD_HEADER.size
        yield position, kind, stream[position : position + length]
        position += length


def _mark_missing_results(stream: bytes) -> bytes:
    """A program that cannot calculate stores 0 or empty text for every formula, and xlrd does not show formulas.

    Where no formula has any other result, each gets an error code that Excel does not have.
    """
    results = {start: content[_RESULT] for start, kind, content in _records(stream) if kind == _FORMULA_RECORD}
    if not set(results.values()) <= {_EMPTY_RESULT, _ZERO_RESULT}:
        return stream
    marked = bytearray(stream)
    for start in results:
        marked[start + _RESULT.start : start + _RESULT.stop] = _UNKNOWN_ERROR
    return bytes(marked)


def _read_sheet(book: Any, index: int) -> Sheet:
    """One sheet. xlrd counts rows from 0, and ends a range after its last cell."""
    source = book.sheet_by_index(index)
    builder = SheetBuilder(source.name, hidden=bool(source.visibility))
    for row in range(source.nrows):
        for column, cell in enumerate(source.row(row)):
            if cell.ctype not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                runs = source.rich_text_runlist_map.get((row, column), [])
                builder.put(row + 1, column, _value(book, cell), _style(book, cell, runs))
    for row, about in source.rowinfo_map.items():
        if about.hidden:
            builder.sheet.hidden_rows.add(row + 1)
    for column, about in source.colinfo_map.items():
        if about.hidden or not about.width:
            builder.hide_columns(column, column)
    for top, after_bottom, left, after_right in source.merged_cells:
        builder.merge(top + 1, left, after_bottom, after_right - 1)
    for (row, column), note in source.cell_note_map.items():
        builder.comment(row + 1, column, note.text)
    book.unload_sheet(index)
    return builder.finish()


def _value(book: Any, cell: Any) -> object:
    """What a cell holds. An error is the text that Excel shows for it."""
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, NOT_CALCULATED)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        except OverflowError:
            return "#VALUE!"
    return cell.value


def _style(book: Any, cell: Any, runs: list[tuple[int, int]]) -> Style:
    """`runs` gives the start and the font of each part of a text that has several fonts."""
    look = book.xf_list[cell.xf_index]
    fonts = [look.font_index, *(font for _, font in runs)]
    is_struck = any(book.font_list[font].struck_out for font in fonts)
    number_format = book.format_map.get(look.format_key)
    if number_format is None or number_format.format_str in (None, "General"):
        return Style("", is_struck)
    return Style(number_format.format_str, is_struck)
