"""Tells a text that is a letter from one that is a table or a bare list of designations."""

import re
from collections import Counter

from configurator.context import Context
from configurator.reading.messages import vocabulary
from configurator.reading.messages.frame import is_closing, is_greeting
from configurator.reading.messages.prose.questions import is_item_line
from configurator.reading.messages.prose.seals import unsealed
from configurator.reading.messages.prose.wholes import seal_wholes
from configurator.reading.messages.prose.wording import Wording
from configurator.reading.request.columns import Headers
from configurator.reading.request.header_rows import find_table
from configurator.reading.request.quantities import starts_with_count
from configurator.reading.request.tables import is_designation
from configurator.reading.request.transposed import turn
from configurator.reading.sheets.sheet import Row, Sheet, text_of

_SAMPLE_ROWS = 40
_LONGEST_LINE = 500
_EVEN_SHARE = 0.8
_LIST_MARK = re.compile(r"[-*•–>]|\d+[.)]?\s|(pos|item)\b", re.IGNORECASE)
_LABELLED_FIGURE = re.compile(r"[^\W\d].*: ?\d")


def is_prose(context: Context, sheet: Sheet, headers: Headers) -> bool:
    """Whether a text, which was read as a delimited file, is to be read by its sentences. Its ends tell."""
    if sheet.has_keys or not sheet.separator:
        return False
    rows = sheet.rows[:_SAMPLE_ROWS] + sheet.rows[_SAMPLE_ROWS:][-_SAMPLE_ROWS:]
    lines = [seal_wholes(context, _as_typed(row, sheet.separator)) for row in rows]
    is_even = _is_evenly_split(rows, lines, sheet.separator)
    if not is_even and any(is_greeting(line) or is_closing(line) for line in lines):
        return True
    table = find_table(sheet, headers)
    if table and (len(table.fields) > 1 or is_even):
        return False
    if turn(sheet, table, headers):
        return not is_even and any(cue.kind == "asking" for cue in vocabulary.cues_in(" ".join(lines)))
    if table:
        return any(_LABELLED_FIGURE.match(line) for line in lines) or _has_cue(lines[: table.top])
    if is_even:
        return _has_cue(lines[:1])
    return not _is_bare_list(context, rows, lines)


def _as_typed(row: Row, separator: str) -> str:
    """The start of a row's line."""
    return separator.join(str(cell or "") for cell in row.cells)[:_LONGEST_LINE].strip()


def _is_evenly_split(rows: list[Row], lines: list[str], separator: str) -> bool:
    """Whether nearly all rows have the same several cells. A comma with a blank after it is that of a sentence."""
    width, count = Counter(len(row.cells) for row in rows).most_common(1)[0]
    if width == 1 or count < _EVEN_SHARE * len(rows):
        return False
    if separator == "\t":
        return not _LIST_MARK.match(lines[0])
    return f"{separator} " not in lines[0] and not is_greeting(lines[0].removesuffix(","))


def _has_cue(lines: list[str]) -> bool:
    """Whether any line asks, tells or chooses."""
    return any(map(vocabulary.cues_in, lines))


def _is_bare_list(context: Context, rows: list[Row], lines: list[str]) -> bool:
    """Whether each line is one designation, right or wrong, or a code that says nothing about the others."""
    if any(len(row.cells) > 1 for row in rows) or _has_cue(lines):
        return False
    if not is_designation(context, text_of(rows[0].cells[0])):
        return False
    for line in lines:
        if _LIST_MARK.match(line) and not starts_with_count(line):
            return False
        wording = Wording(line, context.lexicon)
        if len(wording.names) > 1 or (wording.names and not is_item_line(wording)):
            return False
        if not is_designation(context, unsealed(line)) and not _is_only_a_code(wording):
            return False
    return True


def _is_only_a_code(wording: Wording) -> bool:
    """Whether a line that names none of the products can be taken as a row of its own."""
    line = wording.text
    is_a_count = bool(wording.counts) and not starts_with_count(line)
    return not (wording.sets_conditions or wording.objects or is_a_count or line in vocabulary.OR)
