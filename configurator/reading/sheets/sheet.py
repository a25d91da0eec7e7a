"""What every kind of file is read into."""

import datetime
import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from configurator import limits
from configurator.textfile.decoding import UnreadableError

Cell = bool | int | float | str | datetime.datetime | datetime.date | None

_INVISIBLE = re.compile("[\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_KEPT_AS_TEXT = re.compile(r'="(.*)"|\'(.*)')


@dataclass(slots=True)
class Row:
    number: int
    """As a spreadsheet or an editor counts it."""
    cells: list[Cell]
    fault: str | None = None
    """Why the cells cannot be trusted."""

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else None


@dataclass
class Sheet:
    name: str
    rows: list[Row]
    """Without the empty ones."""
    separator: str | None = None
    hidden: bool = False
    has_keys: bool = False
    """The header is made of JSON keys, so every other row is a record."""
    merged: dict[int, dict[int, Cell]] = field(default_factory=dict)
    """By row number and column: the value of a merged cell that reaches down to there."""


def text_of(cell: Cell) -> str:
    """The cell on one line, without the marks that keep a spreadsheet from changing it."""
    if not isinstance(cell, str):
        return "" if cell is None else f"{cell:.15g}" if isinstance(cell, float) else str(cell)
    text = " ".join(_INVISIBLE.sub("", cell).split())
    kept = _KEPT_AS_TEXT.fullmatch(text)
    return kept[1] or kept[2] or "" if kept else text


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def check_size(rows: int, columns: int) -> None:
    for count, limit, what in (
        (rows, limits.ROWS, "rows"),
        (columns, limits.COLUMNS, "columns"),
        (rows * columns, limits.CELLS, "cells"),
    ):
        if count > limit:
            raise UnreadableError(f"has more than the limit of {limit:,} {what}")


def filled_rows(rows: Iterable[Row]) -> list[Row]:
    """The rows that hold anything. Stops as soon as a limit is passed."""
    kept: list[Row] = []
    width = 0
    for row in rows:
        if not any(text_of(cell) for cell in row.cells):
            continue
        kept.append(row)
        width = max(width, len(row.cells))
        check_size(len(kept), width)
        if any(isinstance(cell, str) and len(cell) > limits.CELL_CHARACTERS for cell in row.cells):
            raise UnreadableError(
                f"has a cell in row {row.number} with more than the limit of {limits.CELL_CHARACTERS:,} characters"
            )
    return kept
