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
from configurator.textfile.delimited import find_separator, read_records
from configurator.textfile.numbers import DecimalMark, is_ambiguous, proven_mark

_HEADER = re.compile(r"([^\[\]]*?)\s*(?:\[([^\[\]]*)\])?")
_FIGURES = re.compile(r"\d[\d.,]*\d")
_EXCEL_ERROR = re.compile(r"#([A-ZÄÖÜ/0]+[!?]|N/A|NV)")
_BAND = re.compile(r"\d\s*[-–]\s*\d|^[<>≤≥a-z].*\d")
_BETWEEN_VALUES = re.compile(r"[\s|]+")
_LONGEST_HEADER = 200
_SHOWN = 40  # characters of a cell, in a message
_NOT_PRINTED = frozenset(("", "-", "–", "—"))
TEXT, NO_UNIT = "text", "-"


class Row(NamedTuple):
    """One row of a table."""

    cells: dict[str, str]
    """Without those that are blank."""
    place: Place
    mark: DecimalMark

    def read(self, column: str, text: str, kind: ValueKind) -> Value:
        """Text from one of its cells as a value of this kind. Raises RuleError."""
        value = read_as(text, kind, self.mark)
        if value is None and kind == "number":
            mark = "point" if self.mark == "." else "comma"
            cause = f"column {column} needs a number with a decimal {mark}, not {text[:_SHOWN]!r}"
            if _BAND.search(text):
                cause += "; a band is written as from 0 to 8"
            raise self.place.error(cause)
        if value is None:
            raise self.place.error(f"column {column} needs yes or no, not {text[:_SHOWN]!r}")
        if kind == "number" and abs(value) > limits.TABLE_FIGURE:
            raise self.place.error(f"{text[:_SHOWN]} in column {column} is above the limit of {limits.TABLE_FIGURE:g}")
        return value


@dataclass(eq=False)
class Table:
    """The rows of a table, with the unit of each column."""

    header: Place
    units: dict[str, str | None]
    """By column: a unit, NO_UNIT for a plain number, TEXT, or None where the header does not say."""
    rows: list[Row]
    _columns: dict[str, tuple[ValueKind, list[Value]]] = field(default_factory=dict)

    def unit(self, column: str) -> str | None:
        """The physical unit of a column, if it has one."""
        if self.units[column] in (TEXT, NO_UNIT):
            return None
        return self.units[column]

    def kind(self, column: str, split: bool = False) -> ValueKind:
        """What a column holds. `split` reads the cells as keys, which may list several values."""
        if self.units[column]:
            return "text" if self.units[column] == TEXT else "number"
        cells = {row.cells[column] for row in self.rows if column in row.cells}
        if split:
            cells = _listed_values(cells)
        return infer_kind(cells, self.rows[0].mark)

    def column(self, name: str) -> tuple[ValueKind, list[Value]]:
        """The kind of a column, and its value in each row."""
        if name not in self._columns:
            kind = self.kind(name)
            values: list[Value] = []
            for row in self.rows:
                if name in row.cells:
                    values.append(row.read(name, row.cells[name], kind))
                else:
                    values.append(BLANK)
            self._columns[name] = kind, values
        return self._columns[name]


def _listed_values(keys: set[str]) -> set[str]:
    """The values that keys such as `A | B` list. A `*` stands for any, and is none itself."""
    values: set[str] = set()
    for key in keys:
        values.update(text.strip() for text in key.split("|"))
    return values - {"*"}


def join_tables(tables: list[Table]) -> Table:
    """Several files as one table. A column that one file lacks is blank in its rows."""
    if len(tables) == 1:
        return tables[0]
    units: dict[str, str | None] = {}
    rows: list[Row] = []
    for table in tables:
        rows += table.rows
        for column, unit in table.units.items():
            if units.setdefault(column, unit) != unit:
                raise table.header.error(f"column {column} has another unit than in {tables[0].header.file}")
    return Table(tables[0].header, units, rows)


class _TextRow(NamedTuple):
    """A row before its cells have names."""

    place: Place
    cells: list[str]


def read_table(path: Path, shown_as: str, mark: DecimalMark | None) -> Table:
    """The table in a CSV file. Without `mark`, the file settles its decimal mark. Raises RuleError."""
    try:
        text = unicodedata.normalize("NFC", decode(read_bytes(path, limits.TABLE_BYTES)))
        separator = find_separator(text)
        text_rows = _text_rows(text, separator, shown_as)
    except UnreadableError as error:
        raise Place(shown_as, error.line).error(f"the table {error}") from None
    if len(text_rows) < 2:
        raise Place(shown_as, 1).error("a table needs a header and at least one row")
    header, *body = text_rows
    names, units = _read_header(header)
    if mark is None:
        numeric = [index for index, name in enumerate(names) if name and units[name] != TEXT]
        mark = _settle_mark(body, numeric, separator)
    return Table(header.place, units, [Row(_named_cells(row, names), row.place, mark) for row in body])


def _text_rows(text: str, separator: str, shown_as: str) -> list[_TextRow]:
    """The rows that are neither empty nor comments. Raises UnreadableError."""
    rows = []
    for record in read_records(text, separator):
        cells = [cell.strip() for cell in record.cells]
        for cell in cells:
            if cell.startswith("#") and _EXCEL_ERROR.fullmatch(cell):
                raise UnreadableError(f"holds the spreadsheet's error {cell}", record.line)
        if not any(cells) or cells[0] == "#" or cells[0].startswith("# "):
            continue
        if record.fault:
            raise UnreadableError("is not readable as CSV; look for an unclosed quote", record.line)
        rows.append(_TextRow(Place(shown_as, record.line), cells))
        if len(rows) > limits.TABLE_ROWS + 1:
            raise UnreadableError(f"has more than the limit of {limits.TABLE_ROWS} rows", record.line)
    return rows


def _read_header(header: _TextRow) -> tuple[list[str], dict[str, str | None]]:
    """The name of each column, which is empty where it has no header, and the unit of each name."""
    names: list[str] = []
    units: dict[str, str | None] = {}
    for title in header.cells:
        if not title:
            names.append("")
            continue
        match = _HEADER.fullmatch(title[:_LONGEST_HEADER])
        if match is None or not match[1].isidentifier():
            raise header.place.error(f"the header {title[:_SHOWN]!r} must be a name with no blanks, then any [unit]")
        name, unit = match.groups()
        if name in units:
            raise header.place.error(f"the column {name} stands twice")
        names.append(name)
        units[name] = None if unit is None else unit.strip()
    return names, units


def _named_cells(row: _TextRow, names: list[str]) -> dict[str, str]:
    """The filled cells of a row, by the name of their column."""
    place, cells = row
    named = {name: cell for name, cell in zip(names, cells, strict=False) if cell not in _NOT_PRINTED}
    if "" in named or any(cells[len(names) :]):
        raise place.error("this row has a cell with no header; put quotes around a cell that holds the separator")
    if any(names[len(cells) :]):
        raise place.error(f"this row has {len(cells)} cells where the header has {len(names)}")
    return named


def _settle_mark(body: list[_TextRow], columns: list[int], separator: str) -> DecimalMark:
    """Commas between the cells mean a decimal point. Otherwise the figures themselves must say."""
    if separator == ",":
        return "."
    figures = _figures_in(body, columns)
    proofs = [proven_mark(figure) for _, figure in figures]
    if any(proofs):
        return "," if proofs.count(",") > proofs.count(".") else "."
    for place, figure in figures:
        if is_ambiguous(figure):
            raise place.error(f"{figure} can be read two ways; give this table decimal: point or decimal: comma")
    return "."


def _figures_in(body: list[_TextRow], columns: list[int]) -> list[tuple[Place, str]]:
    """Every figure in these columns, without its sign. A cell may hold several."""
    figures = []
    for place, cells in body:
        text = " ".join(cells[index] for index in columns if index < len(cells))
        for word in _BETWEEN_VALUES.split(text):
            figure = word.lstrip("+-")
            if _FIGURES.fullmatch(figure):
                figures.append((place, figure))
    return figures
