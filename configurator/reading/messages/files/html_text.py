"""An HTML body as lines and tables."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from configurator import limits
from configurator.language import say
from configurator.reading.messages.blocks import HIDDEN, STRUCK, Block, Budget, Grid, TextLine, Unread, check_markup
from configurator.reading.messages.files.pictures import UNREAD_PICTURE, is_logo_in_pixels
from configurator.textfile.decoding import UnreadableError

ELEMENT_DEPTH = 500

_PARAGRAPHS = {"p", "h1", "h2", "h3", "h4", "h5", "h6", "ul", "ol", "blockquote", "pre", "hr", "table", "dl"}
_LINES = {"div", "li", "dt", "dd", "caption", "section", "address", "center"}
_EMPTY = {"br", "hr", "img", "meta", "link", "input", "col", "area", "base", "wbr"}
_CLOSED_BY_THE_NEXT = {"p", "li", "td", "th", "tr"}
_NO_TEXT = {"style", "script", "title", "xml"}
_STRUCK_TAGS = {"s", "strike", "del"}
_HIDING_STYLE = re.compile(r"display:none|visibility:hidden|mso-hide:all|(font-size|opacity):0(?![.\d])")
_LIST_MARK = re.compile(r"(-|\d+\.) ")
_BLANKS = re.compile(r"[ \t\r\n]+")


@dataclass
class _Element:
    """An open element, with what it has inherited."""

    tag: str
    doubt: str | None = None
    is_quoted: bool = False
    is_skipped: bool = False
    keeps_blanks: bool = False
    items: int = 0
    """Of a numbered list: the number of its last item."""
    covered_columns: int = 0
    """Of a cell: how many further columns it is merged with."""
    first_merged_row: int = 0
    """Of a table: the number of the first row with a cell that reaches down."""
    rows: list[list[list[Block]]] = field(default_factory=list)
    """Of a table: the blocks in each cell of each row."""


def read_html(text: str, budget: Budget) -> list[Block]:
    """What a reader of the mail sees, and what is hidden from them. Raises UnreadableError."""
    check_markup(len(text))
    reader = _Reader(budget)
    try:
        reader.feed(text)
        reader.close()
    except AssertionError:
        # The parser's way to refuse a broken declaration.
        raise UnreadableError(say("has damaged HTML")) from None
    return reader.finish()


class _Reader(HTMLParser):
    """Collects the blocks while the parser walks the elements."""

    def __init__(self, budget: Budget) -> None:
        super().__init__()
        self.budget = budget
        self.blocks: list[Block] = []
        self.open = [_Element("")]
        self.line = TextLine("")
        self.lines = 0
        self.tables = 0

    def finish(self) -> list[Block]:
        """The blocks, with all that is still open closed."""
        self._close_from(1)
        self._end_line()
        return self.blocks

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        """Starts a line, a row, a cell or a list item."""
        self.budget.check_time()
        attributes = {name: value or "" for name, value in attrs}
        if tag in _CLOSED_BY_THE_NEXT and self.open[-1].tag == tag:
            self.handle_endtag(tag)
        if tag == "br" and not self.line.text.strip():
            self._add(TextLine(""))
        if tag in _PARAGRAPHS or tag in _LINES or tag in ("br", "tr", "td", "th"):
            self._end_line()
        if tag == "img":
            self._take_picture(attributes)
        elif tag in ("tr", "td", "th"):
            self._start_cell(tag)
        elif tag == "li":
            self._start_item()
        if tag not in _EMPTY:
            self._open(tag, attributes)

    def handle_endtag(self, tag: str) -> None:
        """Closes the element, and those in it that were left open."""
        for index in range(len(self.open) - 1, 0, -1):
            if self.open[index].tag == tag:
                self._close_from(index)
                return

    def handle_data(self, data: str) -> None:
        """Adds text to the line."""
        element = self.open[-1]
        if element.is_skipped:
            return
        pieces = data.split("\n") if element.keeps_blanks else [_BLANKS.sub(" ", data)]
        for index, piece in enumerate(pieces):
            if index:
                self._end_line()
            if not element.keeps_blanks and self.line.text[-1:] in ("", " "):
                piece = piece.lstrip(" ")
            self.budget.add_text(len(piece))
            self.line.text += piece
            if piece.strip():
                self.line.doubt = self.line.doubt or element.doubt
                self.line.is_quoted = element.is_quoted

    def _open(self, tag: str, attributes: dict[str, str]) -> None:
        """Keeps what the element means for the text in it."""
        if len(self.open) > ELEMENT_DEPTH:
            raise UnreadableError(say("has HTML that is nested deeper than the limit of {limit}", limit=ELEMENT_DEPTH))
        outer = self.open[-1]
        element = _Element(tag, outer.doubt, outer.is_quoted, outer.is_skipped, outer.keeps_blanks)
        style = "".join(attributes.get("style", "").lower().split())
        if tag in _STRUCK_TAGS or "line-through" in style:
            element.doubt = say(STRUCK)
        elif "hidden" in attributes or _HIDING_STYLE.search(style):
            element.doubt = say(HIDDEN)
        element.is_quoted |= tag == "blockquote"
        element.is_skipped |= tag in _NO_TEXT
        element.keeps_blanks |= tag == "pre"
        element.items = _number(attributes.get("start", ""), default=1) - 1
        if tag in ("td", "th"):
            element.covered_columns = min(_number(attributes.get("colspan", ""), default=1), limits.COLUMNS) - 1
            if _number(attributes.get("rowspan", ""), default=1) > 1:
                self._mark_merged_rows()
        self.open.append(element)

    def _close_from(self, index: int) -> None:
        """Closes the open elements from this one inward."""
        while len(self.open) > index:
            tag = self.open[-1].tag
            if tag in _PARAGRAPHS or tag in _LINES or tag in ("td", "th"):
                self._end_line()
            element = self.open.pop()
            if tag in ("td", "th"):
                for _ in range(element.covered_columns):
                    self._start_cell(tag)
            if tag == "table":
                self._add_table(element)
            if tag in _PARAGRAPHS:
                self._add(TextLine(""))

    def _table(self) -> _Element | None:
        """The innermost open table."""
        return next((element for element in reversed(self.open) if element.tag == "table"), None)

    def _start_cell(self, tag: str) -> None:
        """Starts a row or a cell of the open table."""
        table = self._table()
        if table is None:
            return
        self.budget.add_text(1)
        if tag == "tr" or not table.rows:
            table.rows.append([])
        if tag != "tr":
            table.rows[-1].append([])

    def _mark_merged_rows(self) -> None:
        """A cell that reaches down shifts those of the rows below. The table remembers the first such row."""
        table = self._table()
        if table and not table.first_merged_row:
            table.first_merged_row = len(table.rows)

    def _start_item(self) -> None:
        """Writes the number or the bullet of a list's item."""
        outer = self.open[-1]
        outer.items += 1
        self.line.text = f"{outer.items}. " if outer.tag == "ol" else "- "

    def _take_picture(self, attributes: dict[str, str]) -> None:
        """An attached picture is dealt with as an attachment. Any other cannot be seen."""
        width, height = _number(attributes.get("width", "")), _number(attributes.get("height", ""))
        is_small = bool(width or height) and is_logo_in_pixels(width, height)
        if not is_small and not attributes.get("src", "").lower().startswith("cid:"):
            self.blocks.append(Unread(say("picture in the text"), say(UNREAD_PICTURE)))

    def _end_line(self) -> None:
        """Keeps the line, if it has any text."""
        line = self.line
        if _LIST_MARK.fullmatch(line.text) and any(element.tag == "li" for element in self.open):
            return  # The text of a list's item may stand in a paragraph of its own.
        self.line = TextLine("")
        if line.text.strip():
            self.lines += 1
            line.text, line.place, line.may_wrap = line.text.rstrip(), say("line {number}", number=self.lines), True
            self._add(line)

    def _add(self, block: Block) -> None:
        """Puts a block into the open cell, or else into the body."""
        for element in reversed(self.open):
            if element.rows and element.rows[-1]:
                element.rows[-1][-1].append(block)
                return
        self.blocks.append(block)

    def _add_table(self, table: _Element) -> None:
        """A table with one column, or with tables in it, only lays out the page."""
        blocks = []
        for row in table.rows:
            for cell in row:
                blocks += cell
        if all(len(row) <= 1 for row in table.rows) or any(isinstance(block, Grid) for block in blocks):
            for block in blocks:
                self._add(block)
            return
        self.tables += 1
        rows = [[_as_cell(cell) for cell in row] for row in table.rows]
        if table.first_merged_row:
            _doubt_shifted_rows(rows[table.first_merged_row - 1 :])
        self._add(Grid(rows, say("table {number}", number=self.tables), table.is_quoted))


def _as_cell(blocks: list[Block]) -> TextLine:
    """The lines of a cell as one."""
    lines = [block for block in blocks if isinstance(block, TextLine) and block.text]
    doubt = next((line.doubt for line in lines if line.doubt), None)
    return TextLine("\n".join(line.text for line in lines), doubt=doubt)


def _doubt_shifted_rows(rows: list[list[TextLine]]) -> None:
    """Marks the rows that lack a cell because one above reaches down into them."""
    for row in rows[1:]:
        if row and len(row) < len(rows[0]):
            row[0].doubt = say("it shares a cell with the row above")


def _number(text: str, default: int = 0) -> int:
    """The whole number that an attribute starts with."""
    digits = re.match(r"[0-9]{1,6}", text)
    return int(digits[0]) if digits else default
