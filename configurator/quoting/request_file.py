"""A customer's file as columns and rows: finds the sheet and the header, and keeps the cells as they are."""

from collections.abc import Mapping
from functools import lru_cache
from types import MappingProxyType
from typing import NamedTuple, Self

from pydantic import BaseModel, model_validator

from configurator.api import Configurator
from configurator.errors import InputError, did_you_mean, quoted
from configurator.quoting.body import request_rows
from configurator.quoting.columns import ANSWER_HEADERS, Column, Headers, is_unit_of
from configurator.sheets import limits
from configurator.sheets.headers import split_brackets
from configurator.sheets.read import read_sheets
from configurator.sheets.sheet import Row, Sheet, check_size, column_letter, text_of
from configurator.textfile.numbers import DecimalMark

_LONGEST_PART_NUMBER = 4


class RequestFile(BaseModel):
    name: str
    columns: list[Column]
    rows: list[Row]
    decimal: DecimalMark | None = None
    """The user's word on the decimal mark. Without it, the rows settle it."""
    notes: list[str] = []
    """What of the file was not used."""

    @model_validator(mode="after")
    def _within_limits(self) -> Self:
        check_size(len(self.rows), len(self.columns))
        if any(len(row.cells) > len(self.columns) for row in self.rows):
            raise ValueError("a row has more cells than there are columns")
        return self


class _Table(NamedTuple):
    sheet: Sheet
    start: int
    """Where the rows below the header begin."""
    columns: list[Column]


def read_request(
    configurator: Configurator,
    data: bytes,
    name: str,
    *,
    mapping: Mapping[str, str] = MappingProxyType({}),
    decimal: DecimalMark | None = None,
    sheet: str | None = None,
) -> RequestFile:
    """`mapping` gives the field of a header, or "" to leave its column out. Raises InputError."""
    headers, notes = Headers(configurator._book, mapping), list[str]()
    table = _choose(configurator, _named(read_sheets(data, name), sheet, name), headers, name, notes)
    rows, columns = table.sheet.rows[table.start :], table.columns
    if table.start > 1:
        titles = "; ".join(filter(None, (text_of(c) for row in table.sheet.rows[: table.start - 1] for c in row.cells)))
        notes.append(f"Above the header, not read: {quoted(titles)}.")
    if rows and (merged := _with_units(columns, rows[0], headers)):
        rows, columns = rows[1:], merged
    _check_mapping(headers, columns, name)
    _settle_roles(columns, rows, headers)
    rows = request_rows(table.sheet, rows, columns, headers, notes)
    if not rows:
        raise InputError(f"{name} has a header and no rows", "file")
    columns = _fit(columns, rows)
    notes += _unused(columns, rows, headers)
    return RequestFile.model_construct(name=name, columns=columns, rows=rows, decimal=decimal, notes=notes)


def _named(sheets: list[Sheet], wanted: str | None, name: str) -> list[Sheet]:
    named = [sheet for sheet in sheets if wanted is None or sheet.name.casefold() == wanted.casefold()]
    if not named:
        filled = ", ".join(sheet.name for sheet in sheets)
        cause = f"its filled sheets are {filled}" if filled else "it is a text file"
        raise InputError(f"{name} has no sheet {quoted(wanted)}; {cause}", "sheet")
    return named


def _choose(configurator: Configurator, sheets: list[Sheet], headers: Headers, name: str, notes: list[str]) -> _Table:
    tables = [table for sheet in sheets if (table := _table(sheet, headers))]
    if not tables:
        return _bare_list(configurator, sheets[0], name)
    best = max(tables, key=lambda t: (not t.sheet.hidden, t.start < len(t.sheet.rows), _score(t.columns, headers)))
    notes += [
        f"The sheet {quoted(table.sheet.name)} looks like a request too, and was not read; --sheet picks it."
        for table in tables
        if table is not best
    ]
    return best


def _table(sheet: Sheet, headers: Headers) -> _Table | None:
    """The header is the first of the rows that name the most fields."""
    find = lru_cache(maxsize=None)(headers.find)
    candidates = [[find(text_of(cell)) for cell in row.cells] for row in sheet.rows[: limits.HEADER_ROW]]
    scores = [_score(columns, headers) for columns in candidates]
    # A title or a cover block may name a field or two. A fuller header further down starts a second table.
    index = next((index for index, score in enumerate(scores) if score >= min(3, max(scores))), 0)
    return _Table(sheet, index + 1, [each.model_copy() for each in candidates[index]]) if scores[index] else None


def _score(columns: list[Column], headers: Headers) -> int:
    """How many fields it names; none, unless one of them can say what is wanted."""
    found = {column.field for column in columns if column.field}
    specs = [headers.inputs[field] for field in found if field in headers.inputs]
    can_ask = found & {"designation", "description"} or any(
        s.kind == "text" or not s.pin for s in specs if s.name != "family"
    )
    return len(found) if can_ask or found - {"reference"} in ({"part"}, {"part", "quantity"}) else 0


def _bare_list(configurator: Configurator, sheet: Sheet, name: str) -> _Table:
    """Designations, one a row, need no header."""
    first = [text_of(cell)[:200] for cell in sheet.rows[0].cells]
    if all(len(row.cells) == 1 for row in sheet.rows) and configurator._read(first[0]).status != "unrecognized":
        return _Table(sheet, 0, [Column(header="Designation", field="designation")])
    raise InputError(
        f"{name} has no header that names a designation or a duty; its first row is {quoted(', '.join(first))}. "
        'Say what the columns hold, as in --map "Motor=power"',
        "map",
    )


def _with_units(columns: list[Column], row: Row, headers: Headers) -> list[Column] | None:
    """The columns with the units of this row, if it is a second header row."""
    merged, found = list(columns), False
    for index, column in enumerate(columns):
        name, brackets = split_brackets(text_of(row.cell(index)))
        unit, spec = name or " ".join(brackets), headers.inputs.get(column.field or "")
        if spec and is_unit_of(unit, spec.unit):
            merged[index], found = Column(header=f"{column.header} [{unit}]", field=column.field, unit=unit), True
        elif column.field and any(map(str.isdigit, unit)):
            return None
    return merged if found else None


def _check_mapping(headers: Headers, columns: list[Column], name: str) -> None:
    used = [headers.mapping_of(column.header) for column in columns if column.header]
    for mapped in headers.mapped.values():
        if mapped not in used:
            hint = did_you_mean(mapped.header, [column.header for column in columns])
            raise InputError(f"--map: {name} has no column {quoted(mapped.header)}{hint}", "map")
    for column in columns:
        headers.check_unit(column)


def _settle_roles(columns: list[Column], rows: list[Row], headers: Headers) -> None:
    """What a header means can depend on its neighbours and its cells."""
    if _has_answers(columns):
        for column in columns[-len(ANSWER_HEADERS) :]:
            column.field = None
    found = {column.field for column in columns}
    for index, column in enumerate(columns):
        if headers.mapping_of(column.header):
            continue
        if column.field == "part":
            # "Part no." as often holds a designation, or the customer's own article number.
            lengths = {len(text_of(row.cell(index))) for row in rows} - {0}
            if min(lengths, default=0) > _LONGEST_PART_NUMBER or not found & {"designation", "description"}:
                column.field = "description"
        if column.field == "description" and "designation" in found:
            column.field = None


def _has_answers(columns: list[Column]) -> bool:
    return tuple(column.header for column in columns[-len(ANSWER_HEADERS) :]) == ANSWER_HEADERS


def _fit(columns: list[Column], rows: list[Row]) -> list[Column]:
    """Gives every row one cell for each column. Empty margins go, and so do the answers of an earlier run."""
    stale = range(len(columns) - len(ANSWER_HEADERS), len(columns)) if _has_answers(columns) else ()
    columns = columns + [Column(header="") for _ in range(max(len(row.cells) for row in rows) - len(columns))]
    kept = [
        index
        for index, column in enumerate(columns)
        if index not in stale and (column.header or any(text_of(row.cell(index)) for row in rows))
    ]
    for row in rows:
        if not len(row.cells) == len(kept) == len(columns):
            row.cells = [row.cell(index) for index in kept]
    for index in kept:
        columns[index].header = columns[index].header or f"Column {column_letter(index)}"
    return [columns[index] for index in kept]


def _unused(columns: list[Column], rows: list[Row], headers: Headers) -> list[str]:
    unused = [column.header for column in columns if not column.field and not headers.mapping_of(column.header)]
    notes = [f"Columns not used: {', '.join(map(quoted, unused))}; --map says what one holds."] if unused else []
    if all(column.field != "quantity" for column in columns):
        notes.append("There is no column of quantities, so a row counts as one unless its text says more.")
    return notes
