"""A request or a price list in CSV or TSV, as a sheet."""

import re
from collections.abc import Iterator

from configurator import limits
from configurator.reading.sheets.sheet import Row, Sheet, check_size, filled_rows
from configurator.textfile.delimited import find_separator, read_records

_NOT_A_DECIMAL_COMMA = re.compile(r"(?<!\d),|,(?!\d)")
_SAMPLE_LINES = 200
_SAMPLE_ROWS = 20


def read_delimited(text: str) -> Sheet:
    """The rows of the text, split at the separator that it uses."""
    separator = _choose_separator(text)
    return Sheet("", filled_rows(_rows(text, separator)), separator)


def _choose_separator(text: str) -> str:
    """The sign that splits most evenly, unless it is only a sign inside the cells."""
    separator = find_separator(text)
    has_only_decimal_commas = separator == "," and not _NOT_A_DECIMAL_COMMA.search(text)
    if has_only_decimal_commas or separator in '"\n':
        return "\t"
    first_lines = text.split("\n", _SAMPLE_LINES)[:_SAMPLE_LINES]
    if separator in first_lines[0]:
        return separator
    # The first line is a title, or else it is the header and shows the true separator.
    of_first_line = find_separator(first_lines[0])
    if of_first_line in first_lines[0] and _splits_every_row("\n".join(first_lines), of_first_line):
        return of_first_line
    return separator


def _splits_every_row(sample: str, separator: str) -> bool:
    """Whether each of the first rows has several cells."""
    rows = filled_rows(_rows(sample, separator))
    return all(len(row.cells) > 1 for row in rows[:_SAMPLE_ROWS])


def _rows(text: str, separator: str) -> Iterator[Row]:
    """Every record as a row, also the empty ones."""
    for record in read_records(text, separator, most_cells=limits.COLUMNS):
        check_size(0, len(record.cells))
        yield Row(record.line, [cell or None for cell in record.cells], record.fault)
