"""A customer's file as columns and rows, with the cells kept as they are."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Self

from pydantic import BaseModel, model_validator

from configurator.context import Context
from configurator.errors import InputError, did_you_mean, quoted
from configurator.reading.request.body import request_rows
from configurator.reading.request.columns import ANSWER_HEADERS, Headers, RequestColumn, is_unit_of
from configurator.reading.request.tables import Table, find_tables, named_sheets
from configurator.reading.sheets.headers import split_brackets
from configurator.reading.sheets.read import read_sheets
from configurator.reading.sheets.sheet import Row, check_size, column_letter, text_of
from configurator.textfile.decoding import UnreadableError
from configurator.textfile.numbers import DecimalMark

_LONGEST_PART_NUMBER = 4


class RequestFile(BaseModel):
    name: str
    columns: list[RequestColumn]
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


_Body = tuple[list[RequestColumn], list[Row]]


def read_request(
    context: Context,
    data: bytes,
    name: str,
    *,
    mapping: Mapping[str, str] = MappingProxyType({}),
    decimal: DecimalMark | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> RequestFile:
    """`mapping` gives the field of a header, or "" to leave its column out. Raises InputError."""
    headers, notes = Headers(context.book, mapping), list[str]()
    tables = find_tables(context, named_sheets(read_sheets(data, name, encoding), sheet, name), headers, name, notes)
    _check_mapping(headers, [column for table in tables for column in table.columns], name)
    parts = {table.sheet.name: part for table in tables if (part := _body(table, headers, notes, len(tables) > 1))}
    if not parts:
        raise InputError(f"{name} has a header and no rows", "file")
    columns, rows = _joined(parts, name) if len(parts) > 1 else next(iter(parts.values()))
    notes += _unused(columns, rows, headers)
    return RequestFile.model_construct(name=name, columns=columns, rows=rows, decimal=decimal, notes=notes)


def _body(table: Table, headers: Headers, notes: list[str], names_sheet: bool) -> _Body | None:
    sheet, start, columns = table
    rows, own = sheet.rows[start:], []
    if start > 1:
        titles = "; ".join(filter(None, (text_of(cell) for row in sheet.rows[: start - 1] for cell in row.cells)))
        own.append(f"Not read, above the header in row {sheet.rows[start - 1].number}: {quoted(titles)}.")
    if rows and (merged := _with_units(columns, rows[0], headers)):
        rows, columns = rows[1:], merged
    _settle_roles(columns, rows, headers)
    rows = request_rows(sheet, rows, columns, headers, own)
    notes += [f"{sheet.name}: {note}" if names_sheet else note for note in own]
    return (_fit(columns, rows), rows) if rows else None


def _joined(parts: dict[str, _Body], name: str) -> _Body:
    """Several sheets as one table, whose first column names the sheet."""
    joined, places, rows = [RequestColumn(header="Sheet", field="reference")], {}, []
    for sheet, (columns, _) in parts.items():
        places[sheet] = own = list[int]()
        for column in columns:
            own.append(next((i for i, each in enumerate(joined) if i and each == column and i not in own), len(joined)))
            joined += [column] * (own[-1] == len(joined))
    try:
        check_size(sum(len(body) for _, body in parts.values()), len(joined))
    except UnreadableError as error:
        raise InputError(f"{name} {error}", "file") from None
    for sheet, (_, body) in parts.items():
        for row in body:
            cells = {0: sheet, **dict(zip(places[sheet], row.cells, strict=True))}
            rows.append(Row(row.number, [cells.get(index) for index in range(len(joined))], row.fault))
    return joined, rows


def _with_units(columns: list[RequestColumn], row: Row, headers: Headers) -> list[RequestColumn] | None:
    """The columns with the units of this row, if it is a second header row."""
    merged, found = list(columns), False
    for index, column in enumerate(columns):
        name, brackets = split_brackets(text_of(row.cell(index)))
        unit, spec = name or " ".join(brackets), headers.inputs.get(column.field or "")
        if spec and is_unit_of(unit, spec.unit):
            merged[index], found = (
                RequestColumn(header=f"{column.header} [{unit}]", field=column.field, unit=unit),
                True,
            )
        elif column.field and any(map(str.isdigit, unit)):
            return None
    return merged if found else None


def _check_mapping(headers: Headers, columns: list[RequestColumn], name: str) -> None:
    used = [headers.mapping_of(column.header) for column in columns if column.header]
    for mapped in headers.mapped.values():
        if mapped not in used:
            hint = did_you_mean(mapped.header, [column.header for column in columns])
            raise InputError(f"--map: {name} has no column {quoted(mapped.header)}{hint}", "map")
    for column in columns:
        headers.check_unit(column)


def _settle_roles(columns: list[RequestColumn], rows: list[Row], headers: Headers) -> None:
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


def _has_answers(columns: list[RequestColumn]) -> bool:
    return tuple(column.header for column in columns[-len(ANSWER_HEADERS) :]) == ANSWER_HEADERS


def _fit(columns: list[RequestColumn], rows: list[Row]) -> list[RequestColumn]:
    """Gives every row one cell for each column. Empty margins go, and so do the answers of an earlier run."""
    stale = range(len(columns) - len(ANSWER_HEADERS), len(columns)) if _has_answers(columns) else ()
    columns = columns + [RequestColumn(header="") for _ in range(max(len(row.cells) for row in rows) - len(columns))]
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


def _unused(columns: list[RequestColumn], rows: list[Row], headers: Headers) -> list[str]:
    unused = [column.header for column in columns if not column.field and not headers.mapping_of(column.header)]
    notes = [f"Columns not used: {', '.join(map(quoted, unused))}; --map says what one holds."] if unused else []
    if all(column.field != "quantity" for column in columns):
        notes.append("There is no column of quantities, so a row counts as one unless its text says more.")
    return notes
