"""Which sheets of a file hold the request, and what becomes of the others."""

from dataclasses import dataclass, field

from configurator import limits
from configurator.context import Context
from configurator.errors import InputError, quoted
from configurator.jobs.wholes.reading import whole_text
from configurator.language import say
from configurator.reading.request.columns import Headers, RequestColumn
from configurator.reading.request.header_rows import Table, count_fields, find_table, is_header
from configurator.reading.request.our_workbooks import without_our_own
from configurator.reading.request.transposed import turn
from configurator.reading.sheets.sheet import Row, Sheet, text_of

COVER_ROWS = 100
"""A sheet with no table is read as remarks if it has at most this many rows."""
_ASKING_FIELDS = {"quantity", "designation"}


@dataclass
class Contents:
    """The sheets of a file, sorted by what they are for."""

    tables: list[Table] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    """The text of covers and other sheets with no table. It holds for every row."""
    unread: list[Row] = field(default_factory=list)
    """A held row for each sheet that may be a request, and is not read."""
    notes: list[str] = field(default_factory=list)


def named_sheets(sheets: list[Sheet], wanted: str | None, name: str) -> list[Sheet]:
    """The sheet that the user picked, or all of them. Raises InputError."""
    if wanted is None:
        return sheets
    named = [sheet for sheet in sheets if sheet.name.casefold() == wanted.casefold()]
    if not named:
        filled = ", ".join(sheet.name for sheet in sheets)
        if filled:
            raise InputError(
                say(
                    "{name} has no sheet {sheet}; its filled sheets are {filled}",
                    name=name,
                    sheet=quoted(wanted),
                    filled=filled,
                ),
                "sheet",
            )
        raise InputError(
            say("{name} has no sheet {sheet}; it is a text file", name=name, sheet=quoted(wanted)), "sheet"
        )
    return named


def sort_sheets(context: Context, sheets: list[Sheet], headers: Headers, name: str) -> Contents:
    """Takes the table with the fullest header, and those like it. Raises InputError if there is none."""
    ours = without_our_own(sheets)
    found = [(sheet, _table(context, sheet, headers)) for sheet in ours.sheets]
    tables = [table for _, table in found if table]
    if not tables:
        raise _no_header(sheets[0], name)
    best = max(tables, key=lambda table: _rank(table, headers))
    if best.sheet.hidden and len(sheets) > 1:
        raise InputError(
            say(
                "{name} has its request on the hidden sheet {sheet}; --sheet picks it",
                name=name,
                sheet=quoted(best.sheet.name),
            ),
            "sheet",
        )
    contents = Contents(unread=ours.unread, notes=ours.notes)
    for sheet, table in found:
        if sheet.hidden and table is not best:
            if table and len(table.fields) > 1:
                contents.notes.append(
                    say("The sheet {sheet} is hidden, and was not read; --sheet picks it.", sheet=quoted(sheet.name))
                )
        elif table and (table.fields == best.fields or "quantity" in table.fields & best.fields):
            contents.tables.append(table)
        elif len(sheet.rows) > COVER_ROWS or (table and _may_be_a_request(table, sheet, headers)):
            cause = say(
                "the sheet {sheet} may be a request too, and was not read; --sheet picks it", sheet=quoted(sheet.name)
            )
            contents.notes.append(f"{cause[0].upper()}{cause[1:]}.")
            contents.unread.append(Row(sheet.rows[0].number, [], cause))
        else:
            contents.remarks += [*map(as_remark, sheet.rows), *sheet.comments.values()]
    return contents


def as_remark(row: Row) -> str:
    """The cells of a row as one text."""
    return " ".join(filter(None, row.texts()))


def is_designation(context: Context, text: str) -> bool:
    """Whether a text names one of the products, rightly or not."""
    if whole_text(context, text):
        return True
    return context.read_designation(text[: limits.DESIGNATION_CHARACTERS]).status != "unrecognized"


def _table(context: Context, sheet: Sheet, headers: Headers) -> Table | None:
    """The table of a sheet, whichever way its headers run. Designations, one a row, need no header."""
    table = find_table(sheet, headers)
    turned = turn(sheet, table, headers)
    if turned:
        return find_table(turned, headers)
    is_one_column = all(len(row.cells) == 1 for row in sheet.rows)
    if table is None and is_one_column and is_designation(context, text_of(sheet.rows[0].cells[0])):
        return Table(sheet, 0, 0, [RequestColumn(header=say("Designation"), field="designation")])
    return table


def _rank(table: Table, headers: Headers) -> tuple[bool, bool, int]:
    """Visible before hidden, then one that counts or names products, then the fuller header."""
    return not table.sheet.hidden, bool(table.fields & _ASKING_FIELDS), count_fields(table.fields, headers)


def _may_be_a_request(table: Table, sheet: Sheet, headers: Headers) -> bool:
    """A cover may name a field or two, and may list conditions down a column."""
    if table.fields & _ASKING_FIELDS:
        return True
    is_turned = table.sheet is not sheet
    return not is_turned and is_header(sheet.rows[table.top].texts(), headers)


def _no_header(sheet: Sheet, name: str) -> InputError:
    """The refusal of a file in which no table is found."""
    first_row = quoted(", ".join(sheet.rows[0].texts()))
    return InputError(
        say(
            "{name} has no header that names a designation or a duty; its first row is {first_row}. Say "
            'what the columns hold, as in --map "Motor=power"',
            name=name,
            first_row=first_row,
        ),
        "map",
    )
