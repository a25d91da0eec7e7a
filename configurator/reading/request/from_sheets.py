"""The request that the sheets of a file hold."""

import re
from collections.abc import Mapping

from configurator.context import Context
from configurator.errors import InputError, did_you_mean, quoted
from configurator.language import say
from configurator.reading.request.body import Body
from configurator.reading.request.columns import Headers, RequestColumn
from configurator.reading.request.header_rows import Table, unnamed_column
from configurator.reading.request.joining import SheetRequest, join_sheets
from configurator.reading.request.marks import Marks
from configurator.reading.request.model import RequestFile
from configurator.reading.request.our_workbooks import is_our_sheet_name
from configurator.reading.request.roles import settle_roles, stale_answers
from configurator.reading.request.tables import sort_sheets
from configurator.reading.request.text_rows import MOST_REMARKS
from configurator.reading.request.titles import read_titles
from configurator.reading.request.unit_sources import link_unit_columns, take_units_from_titles
from configurator.reading.sheets.sheet import Row, Sheet, text_of
from configurator.textfile.decoding import UnreadableError
from configurator.textfile.numbers import DecimalMark, grouped

_MOST_NOTES = 20
_UNCHOSEN_NAME = re.compile(r"(Sheet|Tabelle|Feuil|Feuille|Hoja|Foglio|Planilha|Folha|Blad|Arkusz)? ?\d*|.")


def request_in(
    context: Context, sheets: list[Sheet], name: str, mapping: Mapping[str, str], decimal: DecimalMark | None
) -> RequestFile:
    """The request that these sheets hold, whatever kind of file they came from. Raises InputError."""
    headers = Headers(context.book, mapping)
    contents = sort_sheets(context, sheets, headers, name)
    tables = [_with_every_column(table, headers) for table in contents.tables]
    _check_mapping(headers, tables, name)
    notes = list(contents.notes)
    requests = []
    for table in tables:
        request, own_notes = _read_table(context, table, headers, contents.remarks)
        prefix = f"{request.name}: " if len(tables) > 1 else ""
        notes += [prefix + note for note in own_notes]
        if request.rows:
            requests.append(request)
    _, columns, rows = _as_one(requests, name)
    rows += [Row(row.number, [None] * len(columns), row.fault) for row in contents.unread]
    notes += _notes_on_columns(columns, headers)
    return RequestFile.model_construct(
        name=name, columns=columns, rows=rows, decimal=decimal, separator=tables[0].sheet.separator, notes=notes
    )


def _with_every_column(table: Table, headers: Headers) -> Table:
    """The table with a column for every cell, and a cell in every column."""
    rows = table.sheet.rows[table.start :]
    if table.sheet.separator:
        _hold_overlong_rows(rows, len(table.columns), table.sheet.separator)
    width = max([len(table.columns), *(len(row.cells) for row in rows)])
    columns = []
    for index in range(width):
        if index < len(table.columns) and table.columns[index].header:
            columns.append(table.columns[index])
        else:
            columns.append(unnamed_column(index, headers))
    for row in rows:
        row.cells += [None] * (width - len(row.cells))
    return table._replace(columns=columns)


def _hold_overlong_rows(rows: list[Row], header_width: int, separator: str) -> None:
    """A separator inside a cell shifts the cells after it. Where every row is longer, the header is only short."""
    width = header_width
    if len(rows) > 1:
        width = max(width, min(len(row.cells) for row in rows))
    for row in rows:
        beyond = row.cells[width:]
        # A decimal comma shifts the row even where the last cell is empty.
        if any(map(text_of, beyond)) or (beyond and separator == ","):
            row.fault = row.fault or say(
                "it has more cells than the header; put quotes around a cell that holds the separator"
            )


def _check_mapping(headers: Headers, tables: list[Table], name: str) -> None:
    """Raises InputError if the user maps a column that is not there, or a header's unit does not fit."""
    columns: list[RequestColumn] = []
    for table in tables:
        columns += table.columns
    used = [headers.mapping_of(column.header) for column in columns]
    for mapped in headers.mapped.values():
        if mapped not in used:
            hint = did_you_mean(mapped.header, [column.header for column in columns])
            raise InputError(
                say("--map: {name} has no column {header}{hint}", name=name, header=quoted(mapped.header), hint=hint),
                "map",
            )
    for column in columns:
        headers.check_unit(column)


def _read_table(context: Context, table: Table, headers: Headers, cover: list[str]) -> tuple[SheetRequest, list[str]]:
    """The requests of one table, and notes on how it was read. `cover` is what other sheets say."""
    sheet, columns = table.sheet, table.columns
    settle_roles(context, columns, sheet.rows[table.start :], headers)
    link_unit_columns(columns)
    marks = Marks(table, headers)
    body = Body(context, table, headers, marks)
    rows = body.read()
    titles = read_titles(table, headers)
    for_all = [*cover, *titles.remarks, *body.scopes.finish(), *marks.other_comments()]
    if not _UNCHOSEN_NAME.fullmatch(sheet.name) and not is_our_sheet_name(sheet.name):
        for_all.append(sheet.name)
    _add_remarks(rows, list(dict.fromkeys(for_all)))
    notes = sheet.notes + take_units_from_titles(columns, titles.remarks, headers) + body.notes[:_MOST_NOTES]
    if len(body.notes) > _MOST_NOTES:
        notes.append(
            say("{count} more rows are headers, totals or remarks.", count=grouped(len(body.notes) - _MOST_NOTES))
        )
    if titles.remarks:
        notes.append(
            say("Above the header, read as a remark on every row: {text}.", text=quoted("; ".join(titles.remarks)))
        )
    return _without_margins(SheetRequest(sheet.name, columns, titles.unread + rows)), notes


def _add_remarks(rows: list[Row], for_all: list[str]) -> None:
    """Gives each row the texts that hold for all, unless there are too many to read."""
    for row in rows:
        if len(row.remarks) + len(for_all) > MOST_REMARKS:
            row.remarks = []
            row.fault = row.fault or say(
                "the file has more than the limit of {limit} remarks about this row", limit=MOST_REMARKS
            )
        else:
            row.remarks += for_all


def _without_margins(request: SheetRequest) -> SheetRequest:
    """Empty columns with no header go, and so do the answers of an earlier run."""
    stale = stale_answers(request.columns)
    kept = []
    for index, column in enumerate(request.columns):
        is_margin = column.role == "unnamed" and not any(text_of(row.cell(index)) for row in request.rows)
        if not is_margin and index not in stale:
            kept.append(index)
    for row in request.rows:
        if not len(row.cells) == len(kept) == len(request.columns):
            row.cells = [row.cell(index) for index in kept]
    return request._replace(columns=[request.columns[index] for index in kept])


def _as_one(requests: list[SheetRequest], name: str) -> SheetRequest:
    """The requests of all sheets as one table. Raises InputError."""
    if not requests:
        raise InputError(say("{name} has a header and no rows", name=name), "file")
    if len(requests) == 1:
        return requests[0]
    try:
        return join_sheets(requests)
    except UnreadableError as error:
        raise InputError(f"{name} {error}", "file") from None


def _notes_on_columns(columns: list[RequestColumn], headers: Headers) -> list[str]:
    """Names the columns that give no field, and says so if none gives the quantity."""
    notes = []
    unused = [
        quoted(column.header)
        for column in columns
        if not column.field and column.role != "unit" and not headers.mapping_of(column.header)
    ]
    if unused:
        notes.append(say("Columns not used as a field: {unused}; --map says what one holds.", unused=", ".join(unused)))
    if all(column.field != "quantity" for column in columns):
        notes.append(say("There is no column of quantities, so a row counts as one unless its text says more."))
    return notes
