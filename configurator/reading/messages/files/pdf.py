"""A PDF with a text layer as lines and tables."""

import io
import logging
from typing import Any

import pdfplumber
from pdfminer.psexceptions import PSException
from pdfplumber.page import Page
from pdfplumber.table import Table
from pdfplumber.utils.exceptions import MalformedPDFException, PdfminerException

from configurator.errors import quoted
from configurator.language import say, to_say
from configurator.reading.messages.blocks import STRUCK, Block, Budget, Grid, Span, TextLine, Unread, place_in
from configurator.reading.messages.files.pdf_bounds import PAGE_SHAPES, PageCount, count_pages
from configurator.reading.messages.files.pictures import is_logo_in_points
from configurator.reading.sheets.containers import refusing_damage
from configurator.textfile.decoding import UnreadableError

Shape = dict[str, Any]
"""A word, a line or a picture, as pdfplumber gives it."""

_DAMAGED = to_say("is a damaged PDF")
_SCAN = to_say("is a scan or a picture, with no text to read")
_DRAWING = to_say("is a drawing, which cannot be read")
_MOST_RULES = 600
"""Finding tables takes time by the square of a page's lines."""
# These are in heights of the text.
_WORD_GAP, _COLUMN_GAP, _PARAGRAPH_GAP, _SAME_LINE, _STRIKE_BAND = 0.15, 0.8, 0.9, 0.5, 0.25
_SQUARES_ACROSS = 10
_SQUARES_OF_A_DRAWING = 15
"""Of a hundred on the page, so many have a curve or a slanted line in them."""
_HARMLESS_NOTES = ("Link", "Popup")

# pdfminer reports each flaw of a file, and with no handler Python would print that.
logging.getLogger("pdfminer").addHandler(logging.NullHandler())
logging.getLogger("pdfplumber").addHandler(logging.NullHandler())


def read_pdf(data: bytes, budget: Budget) -> list[Block]:
    """The blocks of all pages. Raises UnreadableError, also if no page has any text."""
    blocks: list[Block] = []
    try:
        with refusing_damage(say(_DAMAGED)):
            counts = count_pages(data, budget)
            with pdfplumber.open(io.BytesIO(data)) as document:
                for page, count in zip(document.pages, counts, strict=True):
                    budget.check_time()
                    blocks += _read_page(page, count)
                    page.close()
    except (PSException, PdfminerException, MalformedPDFException):
        raise UnreadableError(say(_DAMAGED)) from None
    if all(isinstance(block, Unread) for block in blocks):
        causes = [block.cause for block in blocks if isinstance(block, Unread)]
        cause = causes[0] if causes else say("has no text to read")
        raise UnreadableError(say("{cause}; ask for the file that it was made from, or type its lines", cause=cause))
    if b"/EmbeddedFile" in data:
        blocks.append(Unread(say("embedded file"), say("is a file within the PDF, which is not read")))
    return blocks


def _read_page(page: Page, count: PageCount) -> list[Block]:
    """The lines and ruled tables of a page from top to bottom, and then what cannot be read of it."""
    place = say("page {number}", number=page.page_number)
    if count.shapes > PAGE_SHAPES or _is_drawing(page):
        return [Unread(place, say(_DRAWING))]
    words = page.extract_words(x_tolerance_ratio=_WORD_GAP)
    if not words:
        return [Unread(place, say(_SCAN))] if count.shapes else []
    if any("(cid:" in word["text"] and len(word["text"]) > len("(cid:000)") for word in words):
        return [Unread(place, say("has text in a font that does not say which letters it shows"))]
    _mark_doubts(page, words, count)
    placed: list[tuple[float, Block]] = []
    tables = page.find_tables() if len(page.edges) <= _MOST_RULES else []
    for number, table in enumerate(filter(_has_columns, tables), 1):
        placed.append((table.bbox[1], _grid(table, words, place_in(place, say("table {number}", number=number)))))
        words = [word for word in words if not _lies_in(word, table.bbox)]
    placed += _lines(words, place)
    blocks = [block for _, block in sorted(placed, key=lambda each: each[0])]
    return [*blocks, *_unread(page, place)]


def _is_drawing(page: Page) -> bool:
    """Whether curves and slanted lines are spread over the page, as those of a logo are not."""
    slanted = [line for line in page.lines if min(line["width"], line["height"]) > 1]
    squares = set()
    for shape in page.curves + slanted:
        squares.add((shape["x0"] * _SQUARES_ACROSS // page.width, shape["top"] * _SQUARES_ACROSS // page.height))
    return len(squares) >= _SQUARES_OF_A_DRAWING


def _mark_doubts(page: Page, words: list[Shape], count: PageCount) -> None:
    """Gives a doubt to each word that is struck out or commented on, or that may have been read off a scan."""
    strokes = [shape for shape in page.lines + page.rects + page.curves if shape["height"] < 2 < shape["width"]]
    notes = [note for note in page.annots if _kind_of_note(note) not in _HARMLESS_NOTES]
    for word in words:
        word["doubt"] = None
        middle, height = (word["top"] + word["bottom"]) / 2, word["bottom"] - word["top"]
        centre = (word["x0"] + word["x1"]) / 2
        for stroke in strokes:
            if stroke["x0"] <= centre <= stroke["x1"] and abs(stroke["top"] - middle) < _STRIKE_BAND * height:
                word["doubt"] = say(STRUCK)
        if any(note["top"] <= middle <= note["bottom"] for note in notes):
            word["doubt"] = say("it has a comment, a mark or a form field beside it")
        if count.has_invisible_text and any(map(str.isdigit, word["text"])):
            word["doubt"] = say("it stands on a page with invisible text, as a scan has whose letters were guessed")


def _has_columns(table: Table) -> bool:
    """A frame around some text, or around a whole column of figures, is no table."""
    return len(table.rows) > 1 and len(table.columns) > 1


def _grid(table: Table, words: list[Shape], place: str) -> Grid:
    """A ruled table. A cell that is missing is covered by another."""
    inside = [word for word in words if _lies_in(word, table.bbox)]
    grid = Grid([], place)
    for row in table.rows:
        cells = []
        for box in row.cells:
            own = [word for word in inside if box and _lies_in(word, box)]
            text = "\n".join(" ".join(word["text"] for word in line) for line in _by_line(own))
            cells.append(TextLine(text, doubt=_doubt_of(own)))
        filled = [cell.text for cell in cells if cell.text]
        if len(filled) > 1 and all("\n" in text for text in filled) and any(text[0].isdigit() for text in filled):
            cells[0].doubt = say("it may be several rows with no rule between them")
        grid.rows.append(cells)
    return grid


def _lines(words: list[Shape], place: str) -> list[tuple[float, Block]]:
    """Each line with its height on the page, and an empty one in each wide gap."""
    placed: list[tuple[float, Block]] = []
    margin = min((word["x0"] for word in words), default=0)
    bottom = None
    for number, own in enumerate(_by_line(words), 1):
        top = own[0]["top"]
        height = max(own[0]["bottom"] - top, 1)
        if bottom is None or top - bottom > _PARAGRAPH_GAP * height:
            placed.append((top, TextLine("")))
        bottom = own[0]["bottom"]
        spans = _spans(own, height)
        indent = " " * min(round((own[0]["x0"] - margin) / height * 2), len(own[0]["text"]) + 20)
        text = indent + "  ".join(span.text for span in spans)
        placed.append(
            (
                top,
                TextLine(
                    text,
                    place_in(place, say("line {number}", number=number)),
                    _doubt_of(own),
                    may_wrap=True,
                    spans=spans,
                ),
            )
        )
    return placed


def _by_line(words: list[Shape]) -> list[list[Shape]]:
    """The words of each line, from left to right."""
    lines: list[list[Shape]] = []
    for word in sorted(words, key=lambda each: each["top"]):
        if not lines or word["top"] - lines[-1][0]["top"] > _SAME_LINE * (word["bottom"] - word["top"]):
            lines.append([])
        lines[-1].append(word)
    return [sorted(line, key=lambda each: each["x0"]) for line in lines]


def _spans(words: list[Shape], height: float) -> list[Span]:
    """The words of a line, joined where no wide gap lies between them."""
    spans: list[Span] = []
    for word in words:
        if spans and word["x0"] - spans[-1].right < _COLUMN_GAP * height:
            spans[-1] = Span(spans[-1].left, word["x1"], f"{spans[-1].text} {word['text']}")
        else:
            spans.append(Span(word["x0"], word["x1"], word["text"]))
    return spans


def _unread(page: Page, place: str) -> list[Block]:
    """The page's pictures, comments and filled form fields."""
    unread: list[Block] = []
    if not all(is_logo_in_points(picture["width"], picture["height"]) for picture in page.images):
        unread.append(Unread(place, say("has a picture, which cannot be read")))
    for note in page.annots:
        if _kind_of_note(note) == "Widget" and note["data"].get("V"):
            unread.append(Unread(place, say("has a filled form field, which is not read; print the form as a PDF")))
        elif _kind_of_note(note) not in (*_HARMLESS_NOTES, "Widget"):
            unread.append(
                Unread(
                    place,
                    say("has the comment or mark {contents}", contents=quoted(note["contents"] or _kind_of_note(note))),
                )
            )
    return list(dict.fromkeys(unread))


def _kind_of_note(note: Shape) -> str:
    """The subtype of an annotation, such as StrikeOut."""
    return str(getattr(note["data"].get("Subtype"), "name", ""))


def _doubt_of(words: list[Shape]) -> str | None:
    """The first doubt on any of the words."""
    return next((word["doubt"] for word in words if word["doubt"]), None)


def _lies_in(word: Shape, box: tuple[float, float, float, float]) -> bool:
    """Whether the middle of a word lies in a box."""
    left, top, right, bottom = box
    return bool(left <= (word["x0"] + word["x1"]) / 2 < right and top <= (word["top"] + word["bottom"]) / 2 < bottom)
