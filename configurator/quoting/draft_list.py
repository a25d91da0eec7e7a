"""A list that is pasted into Validate, as lines that a draft can take. Each line of it is used or is named."""

import re
from typing import NamedTuple

from configurator import limits
from configurator.context import Context
from configurator.errors import InputError
from configurator.language import say
from configurator.quoting.draft_rows import AddedLine
from configurator.quoting.draft_terms import Texts
from configurator.quoting.rows import QuoteRow, rows_of
from configurator.quoting.written import as_written
from configurator.reading import words
from configurator.reading.request.columns import OWN_FIELDS, Headers, RequestColumn
from configurator.reading.request.from_sheets import request_in
from configurator.reading.request.header_rows import find_table, unnamed_column
from configurator.reading.request.items import Item
from configurator.reading.request.model import RequestFile
from configurator.reading.request.tables import is_designation
from configurator.reading.sheets.read import read_sheets
from configurator.reading.sheets.sheet import Row, column_letter
from configurator.rulebook.figures import split_figure
from configurator.textfile.numbers import is_ambiguous

_NUMBER = re.compile(r"\d[\d.,/ -]*(?P<word>[^\W\d_]*)\.?")
_STEPS_OF_POSITIONS = (1, 10)
_FEWEST_POSITIONS = 3
"""Fewer numbers than these count up by chance."""


class PastedList(NamedTuple):
    """The lines of a list. The key of each is the number of its line in the text."""

    lines: list[AddedLine]
    left_out: list[str]
    """The lines below a header that ask for nothing, such as totals."""
    notes: list[str]


def read_list(context: Context, text: str, duty: Texts) -> PastedList:
    """A list with one item on each line, which may be cells of a spreadsheet. Raises InputError."""
    written = {number: line for number, line in enumerate(text.split("\n"), 1) if line.strip()}
    if len(written) > limits.PAGE_DESIGNATIONS + 1:  # one may be a header
        message = say(
            "at most {most} lines are checked here; open a longer list under Quote", most=limits.PAGE_DESIGNATIONS
        )
        raise InputError(message)
    if not written:
        return PastedList([], [], [])
    header = _header_lines(context, text)
    if header:
        sheets = read_sheets(text.encode(errors="replace"), say("The list"))
        request = request_in(context, sheets, say("The list"), {}, None)
    else:
        request = _without_header(context, written)
    lines = []
    for row, asked in zip(request.rows, rows_of(context.book, request), strict=True):
        line = _line_of(context, asked, duty)
        line.written = written.get(row.number, "")
        if asked.item.fault:
            _add_unread_cells(line, request.columns, row, asked.item)
        lines.append(line)
    used = {*header, *(row.number for row in request.rows)}
    return PastedList(lines, [line for number, line in written.items() if number not in used], request.notes)


def _header_lines(context: Context, text: str) -> list[int]:
    """The numbers of the lines that say what the columns hold. There are none in a bare list."""
    try:
        sheet = read_sheets(text.encode(errors="replace"), "")[0]
    except InputError:
        return []
    table = find_table(sheet, Headers(context.book, {}))
    if table is None:
        return []
    for row in sheet.rows[: table.start]:
        if any(is_designation(context, cell) for cell in row.texts()):
            return []
    return [row.number for row in sheet.rows[table.top : table.start]]


def _line_of(context: Context, asked: QuoteRow, duty: Texts) -> AddedLine:
    """A row as a line, under the duty of all lines. It is held back if it gives another value than that."""
    item = asked.item
    for name in duty.keys() & item.inputs.keys():
        spec = context.book.inputs[name]
        if spec.read(duty[name]) != spec.read(item.inputs[name]):
            doubt = say("the line and the duty give different values for {label}; which holds?", label=spec.label)
            item.fault = item.fault or doubt
    line = AddedLine.of(item, str(item.row))
    line.inputs = duty | line.inputs
    line.discount = as_written(asked.terms).get("discount", line.discount)
    return line


def _add_unread_cells(line: AddedLine, columns: list[RequestColumn], row: Row, item: Item) -> None:
    """Gives a held line the cells that could not be read, so that each holds it until it is mended itself."""
    for column, text in zip(columns, row.texts(), strict=False):
        if column.field is None or text.casefold() in words.NOT_GIVEN:
            continue
        if column.field == "quantity":
            line.quantity = line.quantity or text
        elif column.field == "discount":
            line.discount = line.discount or text
        elif column.field not in OWN_FIELDS and column.field not in item.inputs:
            line.inputs[column.field] = _still_unread(text, column.unit)


def _still_unread(text: str, unit: str | None) -> str:
    """A cell as typed text, with its column's unit. As typed, 1.480 would be taken for a decimal; 1,480 is not."""
    figure, own_unit = split_figure(text[: limits.INPUT_CHARACTERS]) or ("", "")
    if is_ambiguous(figure):
        text = text.replace(".", ",")
    if unit and not own_unit:
        return f"{text} {unit}"
    return text


def _without_header(context: Context, written: dict[int, str]) -> RequestFile:
    """One column holds the designations. Of the others, one with numbers holds the quantities."""
    separator = _separator(list(written.values()))
    cells = {number: [cell.strip() for cell in line.split(separator)] for number, line in written.items()}
    width = max(map(len, cells.values()))
    if width > limits.COLUMNS:
        raise InputError(say("the list has more than the limit of {most} columns", most=limits.COLUMNS))
    split_rows = [own + [""] * (width - len(own)) for own in cells.values() if len(own) > 1]
    contents = [[row[index] for row in split_rows if row[index]] for index in range(width)]
    naming = max(range(width), key=lambda index: _likeness_to_designations(context, contents[index]))
    headers = Headers(context.book, {})
    request = RequestFile(name="", columns=[unnamed_column(index, headers) for index in range(width)], rows=[])
    request.columns[naming].field = "designation"
    numeric = [index for index in range(width) if index != naming and _holds_numbers(contents[index])]
    doubt = _settle_numbers(request, numeric, contents)
    for number, own in cells.items():
        row = Row(number, [cell or None for cell in own], doubt)
        if len(own) == 1:
            row = Row(number, [*[None] * naming, own[0]])
        request.rows.append(row)
    return request


def _separator(lines: list[str]) -> str:
    """A tab, as a spreadsheet pastes it; or a semicolon, if that sets a number apart on every line."""
    for line in lines:
        if "\t" in line or not any(cell.strip().isdigit() for cell in line.split(";")):
            return "\t"
    return ";"


def _likeness_to_designations(context: Context, cells: list[str]) -> tuple[int, int]:
    """How many of a column's cells are designations, and how many are at least no numbers."""
    texts = [cell for cell in cells if not _is_number(cell)]
    return sum(is_designation(context, text) for text in texts), len(texts)


def _is_number(cell: str) -> bool:
    """Whether a cell is a number, with no unit but a word for pieces."""
    number = _NUMBER.fullmatch(cell)
    return number is not None and (number["word"].lower() in ("", "x") or number["word"] in words.PIECES)


def _holds_numbers(cells: list[str]) -> bool:
    """Whether at least half of a column's filled cells are numbers."""
    return bool(cells) and 2 * sum(map(_is_number, cells)) >= len(cells)


def _counts_up(cells: list[str]) -> bool:
    """Whether the cells are as 1, 2, 3 or as 10, 20, 30."""
    numbers = [cell.removesuffix(".").lstrip("0") for cell in cells]
    return any(numbers == [str(step * place) for place in range(1, len(cells) + 1)] for step in _STEPS_OF_POSITIONS)


def _settle_numbers(request: RequestFile, numeric: list[int], contents: list[list[str]]) -> str | None:
    """Gives the columns of numbers their fields. Where that would be a guess, it gives the doubt instead."""
    if not numeric:
        return None
    has_positions = numeric[0] == 0 and _counts_up(contents[0])
    if has_positions and len(numeric) > 1:
        request.columns[0].field = "reference"
        numeric = numeric[1:]
    elif has_positions and len(contents[0]) >= _FEWEST_POSITIONS:
        return say("the first column may hold positions or quantities; paste the header row too")
    if len(numeric) > 1:
        return say("several columns hold numbers, and any may be the quantity; paste the header row too")
    request.columns[numeric[0]].field = "quantity"
    request.notes.append(say("Column {letter} was read as the quantity.", letter=column_letter(numeric[0])))
    return None
