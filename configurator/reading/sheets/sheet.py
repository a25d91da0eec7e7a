"""What every kind of file is read into."""

import datetime
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache

from configurator import limits
from configurator.language import say
from configurator.reading.sheets.number_format import read_format
from configurator.textfile.decoding import UnreadableError
from configurator.textfile.numbers import grouped

Cell = bool | int | float | str | datetime.datetime | datetime.date | None
Address = tuple[int, int]
"""A row's number, and a column's index from 0."""

NO_CELL: Address = (0, 0)
"""Where the text of a box that floats over the sheet is kept among the comments."""
NOT_CALCULATED = "#NOT CALCULATED"
"""Stands for a formula whose result is not stored."""

_INVISIBLE = re.compile("[\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_KEPT_AS_TEXT = re.compile(r'="(.*)"|\'(.*)')
_LETTERS = 26


@dataclass(slots=True)
class Row:
    """One row of a sheet."""

    number: int
    """As a spreadsheet or an editor counts it."""
    cells: list[Cell]
    fault: str | None = None
    """Why the cells cannot be trusted."""
    remarks: list[str] = field(default_factory=list)
    """What the file says about the row outside its cells: a comment, a title, a footnote."""

    def cell(self, column: int) -> Cell:
        """The cell in this column. A row may end before it."""
        if column < len(self.cells):
            return self.cells[column]
        return None

    def texts(self) -> list[str]:
        """Each cell as text."""
        return [text_of(cell) for cell in self.cells]


@dataclass
class Sheet:
    """A sheet of a workbook, or a whole text file.

    A number whose format shows a unit or a percent sign arrives as the text that it shows, such as `1.2 MW` or `10 %`.
    One whose format shows a currency stays a number, and `currency` tells which.
    """

    name: str
    rows: list[Row]
    """Without the empty ones."""
    separator: str | None = None
    hidden: bool = False
    has_keys: bool = False
    """The header is made of JSON keys, so every other row is a record."""
    merged: dict[int, dict[int, Cell]] = field(default_factory=dict)
    """By row number and column: the value of a merged cell that reaches down to there."""
    merged_across: dict[Address, int] = field(default_factory=dict)
    """For each cell that is merged with those to its right: the last column that it covers."""
    formats: dict[Address, str] = field(default_factory=dict)
    """The number format of each number that has one, as Excel spells it."""
    hidden_rows: set[int] = field(default_factory=set)
    """The numbers of the rows that are hidden, folded away or filtered out."""
    hidden_columns: set[int] = field(default_factory=set)
    struck: set[Address] = field(default_factory=set)
    """The cells that are struck out, wholly or in part."""
    comments: dict[Address, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    """What the user should know of how the file was read, such as a code page that was guessed."""

    def currency(self, row_number: int, column: int) -> str | None:
        """The currency that a cell's number format shows, as it shows it: `USD`, `€`, `$` or `zł`."""
        return read_format(self.formats.get((row_number, column), "")).currency


def text_of(cell: Cell) -> str:
    """The cell on one line, without the marks that keep a spreadsheet from changing it."""
    if cell is None:
        return ""
    if isinstance(cell, str):
        return _on_one_line(cell)
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return str(cell)


@lru_cache(maxsize=2048)
def _on_one_line(text: str) -> str:
    """Text with single blanks, and without a leading apostrophe or `="…"` around it."""
    text = " ".join(_INVISIBLE.sub("", text).split())
    kept = _KEPT_AS_TEXT.fullmatch(text)
    if kept:
        return kept[1] or kept[2] or ""
    return text


def column_letter(index: int) -> str:
    """A column's name in a spreadsheet: A for 0, AA for 26."""
    letter = chr(ord("A") + index % _LETTERS)
    if index < _LETTERS:
        return letter
    return column_letter(index // _LETTERS - 1) + letter


def check_size(rows: int, columns: int) -> None:
    """Raises UnreadableError if a table of this size passes a limit."""
    if rows > limits.ROWS:
        raise UnreadableError(say("has more than the limit of {limit} rows", limit=grouped(limits.ROWS)))
    if columns > limits.COLUMNS:
        raise UnreadableError(say("has more than the limit of {limit} columns", limit=grouped(limits.COLUMNS)))
    if rows * columns > limits.CELLS:
        raise UnreadableError(say("has more than the limit of {limit} cells", limit=grouped(limits.CELLS)))


def filled_rows(rows: Iterable[Row]) -> list[Row]:
    """The rows that hold anything. Stops as soon as a limit is passed."""
    kept: list[Row] = []
    width = 0
    for row in rows:
        _check_lengths(row)
        if any(map(text_of, row.cells)):
            kept.append(row)
            width = max(width, len(row.cells))
            check_size(len(kept), width)
    return kept


def _check_lengths(row: Row) -> None:
    """Raises UnreadableError if a cell is too long."""
    for cell in row.cells:
        if isinstance(cell, str) and len(cell) > limits.CELL_CHARACTERS:
            raise UnreadableError(
                say(
                    "has a cell in row {number} with more than the limit of {limit} characters",
                    number=row.number,
                    limit=grouped(limits.CELL_CHARACTERS),
                )
            )
