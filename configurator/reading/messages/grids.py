"""Finds the tables of a message that have a header. The rows of any other are read as lines of text."""

import csv
import re
from dataclasses import dataclass, field, replace

from configurator.language import say, to_say
from configurator.reading.messages.blocks import Block, Grid, Span, Spreadsheet, TextLine, Unread, place_in
from configurator.reading.request.columns import Headers
from configurator.reading.request.header_rows import count_fields

_SPAN = re.compile(r"\S+(?: \S+)*")
_RULE = re.compile(r"[-=_+|:\s─│┼]*")
_SEPARATORS = "\t|;,"
_HEADER_ROWS = 5
"""A table's header stands in one of its first rows."""
_LONGEST_HEADER_LINE = 400
_MISPLACED = to_say("it has cells that do not stand under one header each")


@dataclass
class HeadedTable:
    """Rows under a header that names a designation or a duty. Each cell knows the place of its row."""

    rows: list[list[TextLine]]
    is_quoted: bool
    above: list[list[TextLine]] = field(default_factory=list)
    """The header, for a table that goes on from an earlier one."""


Piece = TextLine | HeadedTable | Spreadsheet | Unread


def find_tables(blocks: list[Block], headers: Headers) -> list[Piece]:
    """The blocks, with each table that is ruled, delimited or aligned in columns as one piece."""
    finder = _Finder(headers)
    for block in blocks:
        if isinstance(block, Grid):
            finder.take_grid(block)
        elif isinstance(block, TextLine):
            finder.take_line(block)
        else:
            finder.pieces.append(block)
    return finder.pieces


class _Finder:
    """Goes through the blocks of one part. It remembers the last header, as a table may go on after a break."""

    def __init__(self, headers: Headers) -> None:
        self.headers = headers
        self.pieces: list[Piece] = []
        self.header: list[TextLine] = []
        self.last_row: list[TextLine] = []
        self.columns: list[Span] = []
        """Those of a header that is a line of text."""
        self.separator: str | None = None
        self.open: HeadedTable | None = None
        self.is_after_gap = False

    def take_grid(self, grid: Grid) -> None:
        """A ruled table has a header, or goes on from the last one, or only lays out text."""
        rows = []
        for number, row in enumerate(grid.rows, 1):
            if any(cell.text.strip() for cell in row):
                rows.append(
                    [replace(cell, place=place_in(grid.place, say("row {number}", number=number))) for cell in row]
                )
        self.open, self.columns = None, []
        header = next((row for row in rows[:_HEADER_ROWS] if self._is_header([cell.text for cell in row])), None)
        if header:
            self.header, self.last_row = header, rows[-1]
            self.pieces.append(HeadedTable(rows, grid.is_quoted))
        elif rows and self.header and self._looks_like_last_row(rows[0]):
            self.pieces.append(HeadedTable(rows, grid.is_quoted, [self.header]))
        else:
            for row in rows:
                self.pieces += _as_lines(row, grid.is_quoted)
            self.pieces.append(TextLine(""))

    def take_line(self, line: TextLine) -> None:
        """A line is a header, a row under one, or text."""
        if _RULE.fullmatch(line.text) and line.text.strip() != "--":
            self.is_after_gap = self.is_after_gap or not line.text.strip()
            self.pieces.append(replace(line, text=""))
            return
        if not self._start_table(line) and not self._add_row(line):
            self.open = None
            self.pieces.append(line)
        self.is_after_gap = False

    def _start_table(self, line: TextLine) -> bool:
        """Starts a table if the line is a header."""
        if line.is_subject or len(line.text) > _LONGEST_HEADER_LINE:
            return False
        for separator in [*(sign for sign in _SEPARATORS if sign in line.text), None]:
            spans = _split(line, separator)
            if self._is_header([span.text for span in spans]):
                self.columns, self.separator = spans, separator
                self.header = [replace(line, text=span.text) for span in spans]
                self.last_row = []
                self.open = HeadedTable([self.header], line.is_quoted)
                self.pieces.append(self.open)
                return True
        return False

    def _add_row(self, line: TextLine) -> bool:
        """Adds the line to the last table, if it is a row of it."""
        if not self.columns:
            return False
        spans = _split(line, self.separator)
        row = self._as_row(line, spans)
        if self.open and not (self.is_after_gap and self.last_row):
            is_under_a_later_header = not self.separator and not row[0].text
            is_sentence = self.separator == "," and len(spans) != len(self.columns)
            if is_sentence or (len(spans) == 1 and not is_under_a_later_header):
                return False
        elif len(spans) == 1 or not self._looks_like_last_row(row):
            return False
        if self.open is None or self.open.is_quoted != line.is_quoted:
            self.open = HeadedTable([], line.is_quoted, [self.header])
            self.pieces.append(self.open)
        self.open.rows.append(row)
        if len(spans) > 1:
            self.last_row = row
        return True

    def _as_row(self, line: TextLine, spans: list[Span]) -> list[TextLine]:
        """The cells of a line. Where some are missing, each goes to the header that it stands under."""
        if self.separator or len(spans) == len(self.columns):
            row = [replace(line, text=span.text) for span in spans]
            if self.separator == "\t" and len(spans) > len(self.columns):
                row[0].doubt = say(_MISPLACED)
            return row
        row = [replace(line, text="") for _ in self.columns]
        for span in spans:
            overlaps = [min(span.right, each.right) - max(span.left, each.left) for each in self.columns]
            cell = row[overlaps.index(max(overlaps))]
            if len(spans) > 1 and (cell.text or sum(overlap > 0 for overlap in overlaps) > 1):
                cell.doubt = say(_MISPLACED)
            cell.text = f"{cell.text} {span.text}".strip()
        return row

    def _looks_like_last_row(self, row: list[TextLine]) -> bool:
        """Whether a row has the table's cells, and starts with a figure where the last row did."""
        if len(row) != len(self.header) or not any(map(str.isdigit, "".join(cell.text for cell in row))):
            return False
        if not self.last_row:
            return True
        return bool(row[0].text) and row[0].text[:1].isdigit() == self.last_row[0].text[:1].isdigit()

    def _is_header(self, texts: list[str]) -> bool:
        """Whether the cells name several fields, and none is a figure."""
        filled = [" ".join(text.split()) for text in texts if text.strip()]
        if len(filled) < 2 or any(text[0].isdigit() and "/" not in text for text in filled):
            return False
        fields = {field for field in map(self.headers.field_of, filled) if field}
        return count_fields(fields, self.headers) > 1


def _split(line: TextLine, separator: str | None) -> list[Span]:
    """The cells of a line, by a separator or by its wide gaps."""
    if separator is None:
        return line.spans or [Span(*match.span(), match[0]) for match in _SPAN.finditer(line.text)]
    text = line.text.strip().strip("|") if separator == "|" else line.text
    try:
        cells = next(csv.reader([text], delimiter=separator), [])
    except csv.Error:
        cells = [text]
    return [Span(0, 0, cell.strip()) for cell in cells or [""]]


def _as_lines(row: list[TextLine], is_quoted: bool) -> list[TextLine]:
    """A row with no header as one line. If its cells hold several lines, each stands by itself."""
    cells = [cell for cell in row if cell.text.strip()]
    doubt = next((cell.doubt for cell in cells if cell.doubt), None)
    texts = [cell.text.strip() for cell in cells]
    if any("\n" in text for text in texts) and not any(text.isdigit() for text in texts):
        lines = "\n".join(texts).split("\n")
    elif len(texts) == 2 and not any(map(str.isdigit, texts[0])):
        lines = [f"{texts[0].rstrip(':')}: {texts[1]}"]
    else:
        lines = ["  ".join(texts).replace("\n", " ")]
    return [TextLine(text, cells[0].place, doubt, is_quoted) for text in lines]
