"""Finds the sheets that hold a request, and the header of each."""

from functools import lru_cache
from typing import NamedTuple

from configurator import limits
from configurator.context import Context
from configurator.errors import InputError, quoted
from configurator.reading.request.columns import Headers, RequestColumn
from configurator.reading.sheets.sheet import Sheet, text_of


class Table(NamedTuple):
    sheet: Sheet
    start: int
    """Where the rows below the header begin."""
    columns: list[RequestColumn]

    @property
    def fields(self) -> set[str]:
        return {column.field for column in self.columns if column.field}


def named_sheets(sheets: list[Sheet], wanted: str | None, name: str) -> list[Sheet]:
    named = [sheet for sheet in sheets if wanted is None or sheet.name.casefold() == wanted.casefold()]
    if not named:
        filled = ", ".join(sheet.name for sheet in sheets)
        cause = f"its filled sheets are {filled}" if filled else "it is a text file"
        raise InputError(f"{name} has no sheet {quoted(wanted)}; {cause}", "sheet")
    return named


def find_tables(context: Context, sheets: list[Sheet], headers: Headers, name: str, notes: list[str]) -> list[Table]:
    """The table with the fullest header, and those like it. Another that could be a request gets a note."""
    tables = [table for sheet in sheets if (table := _table(sheet, headers))]
    if not tables:
        return [_bare_list(context, sheets[0], name)]
    best = max(tables, key=lambda table: (not table.sheet.hidden, _score(table.columns, headers)))
    chosen = []
    for table in tables:
        is_alike = table.fields == best.fields or "quantity" in table.fields & best.fields
        if table is best or (is_alike and not table.sheet.hidden):
            chosen.append(table)
        elif len(table.fields) > (1 if table.start == 1 else 2):
            notes.append(
                f"The sheet {quoted(table.sheet.name)} may be a request too, and was not read; --sheet picks it."
            )
    return chosen


def _table(sheet: Sheet, headers: Headers) -> Table | None:
    """The header is the first of the rows that name the most fields."""
    find = lru_cache(maxsize=None)(headers.find)
    candidates = [[find(text_of(cell)) for cell in row.cells] for row in sheet.rows[: limits.HEADER_ROW]]
    scores = [_score(columns, headers) for columns in candidates]
    # A title or a cover block may name a field or two. A fuller header further down starts a second table.
    index = next((index for index, score in enumerate(scores) if score >= min(3, max(scores))), 0)
    return Table(sheet, index + 1, [each.model_copy() for each in candidates[index]]) if scores[index] else None


def _score(columns: list[RequestColumn], headers: Headers) -> int:
    """How many fields it names; none, unless one of them can say what is wanted."""
    found = {column.field for column in columns if column.field}
    specs = [headers.inputs[field] for field in found if field in headers.inputs]
    can_ask = found & {"designation", "description"} or any(
        s.kind == "text" or not s.pin for s in specs if s.name != "family"
    )
    return len(found) if can_ask or found - {"reference"} in ({"part"}, {"part", "quantity"}) else 0


def _bare_list(context: Context, sheet: Sheet, name: str) -> Table:
    """Designations, one a row, need no header."""
    first = [text_of(cell)[:200] for cell in sheet.rows[0].cells]
    if all(len(row.cells) == 1 for row in sheet.rows) and context.read_designation(first[0]).status != "unrecognized":
        return Table(sheet, 0, [RequestColumn(header="Designation", field="designation")])
    raise InputError(
        f"{name} has no header that names a designation or a duty; its first row is {quoted(', '.join(first))}. "
        'Say what the columns hold, as in --map "Motor=power"',
        "map",
    )
