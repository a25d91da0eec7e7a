"""CSV and TSV. A stray quote spoils its own row, and no other."""

import csv
import re
from collections.abc import Iterator

from configurator import limits
from configurator.reading.sheets.sheet import Row, Sheet, check_size, filled_rows
from configurator.textfile.decoding import UnreadableError
from configurator.textfile.delimited import find_separator

_SEP_LINE = re.compile(r'"?sep=.', re.IGNORECASE)
_NOT_A_DECIMAL_COMMA = re.compile(r"(?<!\d),|,(?!\d)")
_LINES_OF_A_ROW = 100


def read_delimited(text: str) -> Sheet:
    lines = text.split("\n")
    separator = _separator(text, lines)
    return Sheet("", filled_rows(_rows(lines, separator)), separator)


def _separator(text: str, lines: list[str]) -> str:
    separator = find_separator(text)
    if separator in '"\n' or (separator == "," and not _NOT_A_DECIMAL_COMMA.search(text)):
        return "\t"
    if separator not in lines[0]:
        # The first line is a title; or it is the header, and what splits most evenly is only a sign in the cells.
        other = find_separator(lines[0])
        if other in lines[0] and all(len(row.cells) > 1 for row in filled_rows(_rows(lines[:200], other))[:20]):
            return other
    return separator


def _rows(lines: list[str], separator: str) -> Iterator[Row]:
    index = 1 if _SEP_LINE.match(lines[0]) else 0
    width = 0
    while index < len(lines):
        line, fault, taken = lines[index], None, 1
        if '"' not in line:
            cells = line.split(separator, limits.COLUMNS)
        elif record := _quoted_record(lines[index : index + _LINES_OF_A_ROW], separator, width):
            cells, taken = record
        else:
            cells, fault = line.split(separator, limits.COLUMNS), "a quote is opened and not closed"
        width = max(width, len(cells))
        check_size(0, width)
        yield Row(index + 1, [cell or None for cell in cells], fault)
        index += taken


def _quoted_record(lines: list[str], separator: str, width: int) -> tuple[list[str], int] | None:
    """The cells of the row that starts here, and how many lines it takes. None if its quote stays open."""
    if len(lines[0]) > csv.field_size_limit():
        raise UnreadableError(f"has a line with more than the limit of {csv.field_size_limit():,} characters")
    for strict in (True, False):
        # Text after a closing quote is forgiven, but only within one line.
        source = [*lines, ""] if strict else [lines[0], ""]
        reader = csv.reader((line + "\n" for line in source), delimiter=separator, skipinitialspace=True, strict=strict)
        try:
            cells = next(reader)
        except csv.Error:
            continue
        spanned = source[: reader.line_num]
        # A quote that an inch mark further down happens to close would swallow whole rows.
        widths = [line.count(separator) + 1 for line in spanned]
        swallows = width > 1 and (widths.count(width) if len(cells) == width else sum(w >= width for w in widths)) > 1
        if len(spanned) < len(source) and not swallows:
            return cells, len(spanned)
    return None
