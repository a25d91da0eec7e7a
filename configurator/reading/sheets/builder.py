"""Puts a sheet together from what the reader of a workbook finds, within the limits."""

import datetime
import math
from bisect import bisect_right
from typing import NamedTuple

from configurator import limits
from configurator.language import say
from configurator.reading.sheets.number_format import as_shown
from configurator.reading.sheets.sheet import Cell, Row, Sheet, check_size, filled_rows
from configurator.textfile.decoding import UnreadableError
from configurator.textfile.numbers import grouped

_LARGEST_EXACT = 1e15
"""A spreadsheet keeps 15 digits."""


class Style(NamedTuple):
    """What matters of a cell's look."""

    number_format: str = ""
    is_struck: bool = False


class _Range(NamedTuple):
    """Merged cells: row numbers and column indexes, with both ends included."""

    top: int
    left: int
    bottom: int
    right: int


class SheetBuilder:
    """Keeps only the filled cells, so a file that claims a huge range costs nothing."""

    def __init__(self, name: str, hidden: bool) -> None:
        self.sheet = Sheet(name, [], hidden=hidden)
        self._rows: dict[int, Row] = {}
        self._width = 0
        self._ranges: list[_Range] = []

    def put(self, number: int, column: int, value: object, style: Style) -> None:
        """Fills one cell. Raises UnreadableError past a limit."""
        if value is None or value == "":
            return
        if number not in self._rows or column >= self._width:
            self._make_room(number, column)
        if style.is_struck:
            self.sheet.struck.add((number, column))
        cell = _as_cell(value)
        if style.number_format and isinstance(cell, int | float) and not isinstance(cell, bool):
            self.sheet.formats[number, column] = style.number_format
            cell = as_shown(cell, style.number_format)
        cells = self._rows[number].cells
        if column >= len(cells):
            cells.extend([None] * (column + 1 - len(cells)))
        cells[column] = cell

    def comment(self, number: int, column: int, text: str) -> None:
        """Adds a comment to a cell, after any that it has."""
        earlier = self.sheet.comments.get((number, column), "")
        whole = " ".join(f"{earlier} {text}".split())
        if len(whole) > limits.CELL_CHARACTERS:
            raise UnreadableError(
                say(
                    "has a comment with more than the limit of {limit} characters",
                    limit=grouped(limits.CELL_CHARACTERS),
                )
            )
        if whole:
            self.sheet.comments[number, column] = whole

    def hide_columns(self, first: int, last: int) -> None:
        """Marks these columns as hidden, both included."""
        self.sheet.hidden_columns.update(range(max(first, 0), min(last + 1, limits.COLUMNS)))

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        """Records merged cells, with both ends included."""
        self._ranges.append(_Range(top, left, bottom, right))

    def finish(self) -> Sheet:
        """The sheet, with its rows in order and equally long."""
        rows = filled_rows(self._rows[number] for number in sorted(self._rows))
        for row in rows:
            row.cells.extend([None] * (self._width - len(row.cells)))
        self.sheet.rows = rows
        self._spread_merged_cells([row.number for row in rows])
        return self.sheet

    def _make_room(self, number: int, column: int) -> None:
        """Starts a row or widens the sheet."""
        if number not in self._rows:
            self._rows[number] = Row(number, [])
        self._width = max(self._width, column + 1)
        try:
            check_size(len(self._rows), self._width)
        except UnreadableError as error:
            raise UnreadableError(say("{cause}; look for a stray cell far from the table", cause=error)) from None

    def _spread_merged_cells(self, numbers: list[int]) -> None:
        """Tells the filled rows and the columns which merged cells reach them."""
        covered = 0
        for top, left, bottom, right in self._ranges:
            if top not in self._rows or self._rows[top].cell(left) is None:
                continue
            if right > left:
                self.sheet.merged_across[top, left] = min(right, self._width - 1)
            below = numbers[bisect_right(numbers, top) : bisect_right(numbers, bottom)]
            covered += len(below)
            if covered > limits.CELLS:
                raise UnreadableError(say("has more than the limit of {limit} cells", limit=grouped(limits.CELLS)))
            for number in below:
                self.sheet.merged.setdefault(number, {})[left] = self._rows[top].cell(left)
                if (top, left) in self.sheet.struck:
                    self.sheet.struck.add((number, left))


def _as_cell(value: object) -> Cell:
    """A whole number as an int, a date without its midnight, and what a cell cannot hold as text."""
    if isinstance(value, str | bool):
        return value
    if isinstance(value, int | float) and math.isfinite(value):
        if value == int(value) and abs(value) < _LARGEST_EXACT:
            return int(value)
        return float(value)
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date()
    if isinstance(value, datetime.date):
        return value
    return str(value)
