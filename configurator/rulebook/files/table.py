"""A catalogue table: one CSV file, or several that continue each other."""

import re
import unicodedata
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from configurator import limits
from configurator.errors import Place
from configurator.rulebook.expressions.operations import BLANK, Value
from configurator.rulebook.expressions.scope import ValueKind
from configurator.rulebook.spelling import infer_kind, read_as
from configurator.textfile.decoding import UnreadableError, decode, read_bytes
from configurator.textfile.delimited import find_separator, read_rows
from configurator.textfile.numbers import DecimalMark, is_ambiguous, proven_mark

_HEADER = re.compile(r"([^\[\]]*?)\s*(?:\[([^\[\]]*)\])?")
_FIGURES = re.compile(r"\d[\d.,]*\d")
_EXCEL_ERROR = re.compile(r"#([A-ZÄÖÜ/0]+[!?]|N/A|NV)")
_NOT_PRINTED = frozenset(("", "-", "–", "—"))
TEXT, NO_UNIT = "text", "-"


class Row(NamedTuple):
    cells: dict[str, str]
    """Without those that are blank."""
    place: Place
    mark: DecimalMark

    def read(self, column: str, text: str, kind: ValueKind) -> Value:
        value = read_as(text, kind, self.mark)
        if value is None:
            mark = "point" if self.mark == "." else "comma"
            needed = f"a number with a decimal {mark}" if kind == "number" else "yes or no"
            is_band = kind == "number" and re.search(r"\d\s*[-–]\s*\d|^[<>≤≥a-z].*\d", text)
            hint = "; a band is written as from 0 to 8" if is_band else ""
            raise self.place.error(f"column {column} needs {needed}, not {text[:40]!r}{hint}")
        if kind == "number" and abs(value) > limits.TABLE_FIGURE:
            raise self.place.error(f"{text[:40]} in column {column} is above the limit of {limits.TABLE_FIGURE:g}")
        return value


@dataclass(eq=False)
class Table:
    header: Place
    units: dict[str, str | None]
    """By column: a unit, NO_UNIT for a plain number, TEXT, or None where the header does not say."""
    rows: list[Row]
    _columns: dict[str, tuple[ValueKind, list[Value]]] = field(default_factory=dict)

    def unit(self, column: str) -> str | None:
        return None if self.units[column] in (TEXT, NO_UNIT) else self.units[column]

    def kind(self, column: str, split: bool = False) -> ValueKind:
        """`split` reads the cells as keys, which may list several values."""
        if self.units[column]:
            return "text" if self.units[column] == TEXT else "number"
        cells = {row.cells[column] for row in self.rows if column in row.cells}
        texts = {text.strip() for cell in cells for text in cell.split("|")} - {"*"} if split else cells
        return infer_kind(texts, self.rows[0].mark)

    def column(self, name: str) -> tuple[ValueKind, list[Value]]:
        if name not in self._columns:
            kind = self.kind(name)
            values = [row.read(name, row.cells[name], kind) if name in row.cells else BLANK for row in self.rows]
            self._columns[name] = kind, values
        return self._columns[name]


def join_tables(tables: list[Table]) -> Table:
    """A column that one file lacks is blank in its rows."""
    if len(tables) == 1:
        return tables[0]
    units: dict[str, str | None] = {}
    for table in tables:
        for column, unit in table.units.items():
            if units.setdefault(column, unit) != unit:
                raise table.header.error(f"column {column} has another unit than in {tables[0].header.file}")
    return Table(tables[0].header, units, [row for table in tables for row in table.rows])


def read_table(path: Path, shown_as: str, mark: DecimalMark | None) -> Table:
    try:
        text = unicodedata.normalize("NFC", decode(read_bytes(path, limits.TABLE_BYTES)))
        separator = find_separator(text)
        lines, has_hash = [], "#" in text
        for line, cells in read_rows(text, separator):
            cells = [cell.strip() for cell in cells]
            if has_hash and (error := next(filter(_EXCEL_ERROR.fullmatch, cells), None)):
                raise UnreadableError(f"holds the spreadsheet's error {error}", line)
            if any(cells) and cells[0].partition(" ")[0] != "#":
                lines.append((Place(shown_as, line), cells))
            if len(lines) > limits.TABLE_ROWS + 1:
                raise UnreadableError(f"has more than the limit of {limits.TABLE_ROWS} rows", line)
    except UnreadableError as error:
        raise Place(shown_as, error.line).error(f"the table {error}") from None
    if len(lines) < 2:
        raise Place(shown_as, 1).error("a table needs a header and at least one row")
    (header, titles), *body = lines
    names, units = _read_header(header, titles)
    numeric = [index for index, name in enumerate(names) if name and units[name] != TEXT]
    mark = mark or _settle_mark(body, numeric, separator)
    return Table(header, units, [Row(_named_cells(place, cells, names), place, mark) for place, cells in body])


def _read_header(place: Place, titles: list[str]) -> tuple[list[str], dict[str, str | None]]:
    names: list[str] = []
    units: dict[str, str | None] = {}
    for title in titles:
        match = _HEADER.fullmatch(title[:200])
        if title and not (match and match[1].isidentifier()):
            raise place.error(f"the header {title[:40]!r} must be a name with no blanks, then any [unit]")
        name = match[1] if match else ""
        if name in units:
            raise place.error(f"the column {name} stands twice")
        if match and name:
            units[name] = match[2] and match[2].strip()
        names.append(name)
    return names, units


def _named_cells(place: Place, cells: list[str], names: list[str]) -> dict[str, str]:
    named = {name: cell for name, cell in zip(names, cells, strict=False) if cell not in _NOT_PRINTED}
    if "" in named or any(cells[len(names) :]):
        raise place.error("this row has a cell with no header; put quotes around a cell that holds the separator")
    if any(names[len(cells) :]):
        raise place.error(f"this row has {len(cells)} cells where the header has {len(names)}")
    return named


def _settle_mark(body: list[tuple[Place, list[str]]], columns: list[int], separator: str) -> DecimalMark:
    """Commas between the cells mean a decimal point. Otherwise the figures themselves must say."""
    if separator == ",":
        return "."
    figures = [
        (place, figure)
        for place, cells in body
        for index in columns
        if index < len(cells)
        for word in re.split(r"[\s|]+", cells[index])
        if _FIGURES.fullmatch(figure := word.lstrip("+-"))
    ]
    marks = [mark for _, figure in figures if (mark := proven_mark(figure))]
    if marks:
        return "," if marks.count(",") > marks.count(".") else "."
    for place, figure in figures:
        if is_ambiguous(figure):
            raise place.error(f"{figure} can be read two ways; give this table decimal: point or decimal: comma")
    return "."
