"""CSV with any separator. A stray quote spoils its own row, and no other."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from configurator.language import say
from configurator.textfile.decoding import UnreadableError
from configurator.textfile.numbers import grouped

_SEPARATORS = ("\t", ";", ",", "|")
_SEP_LINE = re.compile(r'"?sep=(.)"?[ \t;,]*\n', re.IGNORECASE)
_SAMPLE_CHARACTERS = 50_000
_SAMPLE_ROWS = 200
_LINES_OF_A_RECORD = 100


class Record(NamedTuple):
    """One row of a delimited file."""

    line: int
    """The line that it starts on, counted from 1."""
    cells: list[str]
    fault: str | None = None


def find_separator(text: str) -> str:
    """The separator that a `sep=` line names, or else the one that splits the most rows alike."""
    declared = _SEP_LINE.match(text)
    if declared:
        return declared[1]
    sample = text[:_SAMPLE_CHARACTERS]
    return max(_SEPARATORS, key=lambda separator: _evenness(sample, separator))


def _evenness(sample: str, separator: str) -> tuple[int, int]:
    """How many rows share the commonest width, and that width."""
    try:
        rows = list(islice(csv.reader(io.StringIO(sample), delimiter=separator), _SAMPLE_ROWS))
    except csv.Error:
        return 0, 0
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return max(((count, width) for width, count in widths.items()), default=(0, 0))


def read_records(text: str, separator: str, most_cells: int = -1) -> Iterator[Record]:
    """Every row, also the empty ones. A line is not split further than one cell past `most_cells`."""
    lines = text.split("\n")
    index = 1 if _SEP_LINE.match(text) else 0
    widest = 0
    while index < len(lines):
        record = Record(index + 1, lines[index].split(separator, most_cells))
        lines_taken = 1
        if '"' in lines[index]:
            quoted = _read_quoted(lines[index : index + _LINES_OF_A_RECORD], separator, widest)
            if quoted is None:
                record = record._replace(fault=say("a quote is opened and not closed"))
            else:
                cells, lines_taken = quoted
                record = Record(index + 1, cells)
        yield record
        widest = max(widest, len(record.cells))
        index += lines_taken


def _read_quoted(lines: list[str], separator: str, width: int) -> tuple[list[str], int] | None:
    """The cells of the row that starts in the first line, and how many lines it takes. None if a quote stays open."""
    if len(lines[0]) > csv.field_size_limit():
        raise UnreadableError(
            say("has a line with more than the limit of {limit} characters", limit=grouped(csv.field_size_limit()))
        )
    first_row = _first_row(lines, separator, strict=True)
    if first_row:
        cells, lines_taken = first_row
        if not _swallows_rows(lines[:lines_taken], separator, len(cells), width):
            return first_row
    # Text after a closing quote is forgiven, but only within one line.
    return _first_row(lines[:1], separator, strict=False)


def _first_row(lines: list[str], separator: str, strict: bool) -> tuple[list[str], int] | None:
    """The first row as the csv module reads it, and how many lines it takes. None unless it ends within them."""
    with_one_more = (line + "\n" for line in [*lines, ""])
    reader = csv.reader(with_one_more, delimiter=separator, skipinitialspace=True, strict=strict)
    try:
        cells = next(reader)
    except csv.Error:
        return None
    if reader.line_num > len(lines):
        return None
    return cells, reader.line_num


def _swallows_rows(lines: list[str], separator: str, cell_count: int, width: int) -> bool:
    """Whether several of a record's lines look like whole rows, as when an inch mark closes a stray quote."""
    if width <= 1:
        return False
    line_widths = [line.count(separator) + 1 for line in lines]
    if cell_count == width:
        return line_widths.count(width) > 1
    return sum(line_width >= width for line_width in line_widths) > 1
