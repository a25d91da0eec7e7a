"""Knows the workbooks that we write, in each of our languages, and takes from them only the request."""

from collections.abc import Sequence
from typing import NamedTuple

from configurator.errors import quoted
from configurator.language import say
from configurator.reading import words
from configurator.reading.sheets.sheet import Row, Sheet, text_of

_SHEETS_BEHIND_THE_ANSWERS = 2  # the bill of material and the notes
# The columns of a quote's table, and those of the request that ends its workbook.
_POSITION, _TITLE, _DESCRIPTION, _QUANTITY, _AMOUNT = 0, 2, 3, 4, 7
_ASKED_QUANTITY, _ASKED_DESIGNATION = 1, 2


class Sorted(NamedTuple):
    """The sheets that may ask for something, and what became of the others."""

    sheets: list[Sheet]
    unread: list[Row]
    """A held row for each line of a quote that its request lacks."""
    notes: list[str]


def are_answer_headers(headers: Sequence[str]) -> bool:
    """Whether these are the columns that we add to an answered request."""
    return list(headers) in words.OURS["answers"]


def is_our_sheet_name(name: str) -> bool:
    """Whether we gave a sheet this name, which then says nothing about its rows."""
    return any(name in names for names in words.OURS["sheets"])


def without_our_own(sheets: list[Sheet]) -> Sorted:
    """Leaves out the guide of our empty request, what follows our answers, and a quote that ends in its request."""
    kept = Sorted([], [], [])
    index = 0
    while index < len(sheets):
        sheet, first_row = sheets[index], sheets[index].rows[0].texts()
        request = _request_behind_quote(sheets, index)
        if request is not None:
            _hold_against_quote(sheets[request], sheet, kept)
            index = request
        elif any(first_row[-len(headers) :] == headers for headers in words.OURS["answers"]):
            kept.sheets.append(sheet)
            index += 1 + _SHEETS_BEHIND_THE_ANSWERS
        else:
            if first_row not in words.OURS["guide"]:
                kept.sheets.append(sheet)
            index += 1
    return kept


def _request_behind_quote(sheets: list[Sheet], index: int) -> int | None:
    """The index of the request, if this sheet is a quote that its open points, its parts and that request follow."""
    points, request = index + 1, index + 3
    if request >= len(sheets) or not is_our_sheet_name(sheets[request].name):
        return None
    if sheets[points].rows[0].texts() not in words.OURS["open_points"]:
        return None
    return request


def _hold_against_quote(request: Sheet, quote: Sheet, kept: Sorted) -> None:
    """Someone may have changed only one of the two sheets, so a row is held unless both say the same."""
    lines = _lines_of(quote)
    for position, row in enumerate(request.rows[1:], 1):
        line = lines.pop(str(position), None)
        inner = [lines.pop(number) for number in list(lines) if number.startswith(f"{position}.")]
        if line and not _has_its_inner_lines(line, inner, position, quote):
            line = None
        row.fault = row.fault or _difference(row, line, quote, request)
    for line in lines.values():
        kept.unread.append(Row(line.number, [], _only_in_quote(line, quote, request)))
    kept.notes.append(
        say(
            "The lines were read from the sheet {request}. The prices and terms on {quote} were not taken over.",
            request=quoted(request.name),
            quote=quoted(quote.name),
        )
    )


def _lines_of(quote: Sheet) -> dict[str, Row]:
    """The rows below the header of a quote's table that have a title or a quantity, by their position."""
    lines: dict[str, Row] = {}
    is_in_table = False
    for row in quote.rows:
        if is_in_table and (text_of(row.cell(_TITLE)) or text_of(row.cell(_QUANTITY))):
            position = text_of(row.cell(_POSITION))
            if position in lines or not position:
                position = f"{position}/{row.number}"
            lines[position] = row
        is_in_table = is_in_table or all(text_of(row.cell(column)) for column in range(_AMOUNT + 1))
    return lines


def _has_its_inner_lines(line: Row, inner: list[Row], position: int, quote: Sheet) -> bool:
    """The heading of a whole lists the lines below it. They must all be there, as they were written."""
    description = text_of(line.cell(_DESCRIPTION))
    if not inner:
        return not description.startswith(f"{position}.1: ")
    found = []
    for each in inner:
        number, quantity, title = (text_of(each.cell(column)) for column in (_POSITION, _QUANTITY, _TITLE))
        found.append(f"{number}: {quantity} × {title}")
    is_as_listed = " ".join(found).split() == description.split()
    return is_as_listed and not any(_is_withdrawn(each, quote) for each in inner)


def _difference(row: Row, line: Row | None, quote: Sheet, request: Sheet) -> str | None:
    """Why a row of the request cannot stand for the quote's line, if it cannot."""
    names = {"quote": quoted(quote.name), "request": quoted(request.name)}
    if line is None or not _are_alike(row, line) or _is_withdrawn(line, quote):
        return say(
            "the sheets {quote} and {request} differ in this line; make them agree, or pick one with --sheet", **names
        )
    if not text_of(line.cell(_AMOUNT)) and any(line.texts()[_AMOUNT:]):
        return say("the quote has this line as an option or an alternative; add it if it is wanted")
    return None


def _are_alike(row: Row, line: Row) -> bool:
    """Whether both have one quantity and one designation. The title of a line that is not offered names none."""
    if text_of(row.cell(_ASKED_QUANTITY)) != text_of(line.cell(_QUANTITY)):
        return False
    designation, title = text_of(row.cell(_ASKED_DESIGNATION)), text_of(line.cell(_TITLE))
    names_a_product = any(map(str.isdigit, title))
    return not names_a_product or (bool(designation) and title.endswith(designation))


def _is_withdrawn(line: Row, quote: Sheet) -> bool:
    """Whether the line is hidden, or a cell of it is struck out or has a comment."""
    marked = [*quote.struck, *quote.comments]
    return line.number in quote.hidden_rows or any(number == line.number for number, _ in marked)


def _only_in_quote(line: Row, quote: Sheet, request: Sheet) -> str:
    """The fault of a free line, or of one that someone has added."""
    return say(
        "{title} stands on the sheet {quote} and not on {request}; add it if it is wanted",
        title=quoted(text_of(line.cell(_TITLE))),
        quote=quoted(quote.name),
        request=quoted(request.name),
    )
