"""CSV with any separator."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from configurator.textfile.decoding import UnreadableError

_SEPARATORS = ("\t", ";", ",", "|")
_SEP_LINE = re.compile(r'"?sep=(.)"?[ \t;,]*\n', re.IGNORECASE)


def find_separator(text: str) -> str:
    """The separator that a `sep=` line names, or else the one that splits the most rows alike."""
    if declared := _SEP_LINE.match(text):
        return declared[1]
    return max(_SEPARATORS, key=lambda separator: _evenness(text[:50_000], separator))


def _evenness(sample: str, separator: str) -> tuple[int, int]:
    try:
        rows = list(islice(csv.reader(io.StringIO(sample), delimiter=separator), 200))
    except csv.Error:
        return 0, 0
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return max(((count, width) for width, count in widths.items()), default=(0, 0))


def read_rows(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    """Each row with the line that it starts on."""
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=False)
    line = 1
    try:
        for row in reader:
            if not (line == 1 and _SEP_LINE.match(text)):
                yield line, row
            line = reader.line_num + 1
    except csv.Error as error:
        raise UnreadableError(f"is not readable as CSV ({error}); look for an unclosed quote", line) from None
