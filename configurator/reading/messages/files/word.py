"""A Word document as lines and tables.

Its XML is walked here, because python-docx passes over tracked changes, text boxes and footnotes without a word.
"""

import re
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from configurator import limits
from configurator.errors import quoted
from configurator.language import say, to_say
from configurator.reading.messages.blocks import HIDDEN, STRUCK, Block, Budget, Grid, TextLine, Unread, check_markup
from configurator.reading.messages.files.pictures import UNREAD_PICTURE, is_logo_in_points
from configurator.reading.sheets.containers import open_zip, refusing_damage
from configurator.textfile.decoding import UnreadableError

_DAMAGED = to_say("is a damaged Word document")
_MARGINS = re.compile(r"word/(header|footer)\d*\.xml")
_MARGIN_PLACES = {"header": to_say("header"), "footer": to_say("footer")}
_SIGNS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "sym": "\ufffd"}
_SYMBOLS = {"F0C6": "Ø", "F0B0": "°", "F0B4": "×", "F0B7": "•"}
"""Those of the Symbol font that matter."""
_NOTES = {"footnoteReference": "footnotes", "endnoteReference": "endnotes"}
_PICTURES = ("drawing", "pict", "object")
_OFF = ("0", "false", "off")
_UNITS_IN_A_POINT = 12_700
_SIZE_IN_POINTS = re.compile(r"width:(\d+)[.\d]*pt;height:(\d+)[.\d]*pt")


def read_word(data: bytes, budget: Budget) -> list[Block]:
    """The body, and then the headers and footers. Raises UnreadableError."""
    with refusing_damage(say(_DAMAGED)), open_zip(data) as archive:
        reader = _Reader(archive, budget)
        blocks = reader.blocks(reader.part("word/document.xml"), "")
        for name in sorted(archive.namelist()):
            margin = _MARGINS.fullmatch(name)
            if margin:
                blocks += [TextLine(""), *reader.margin(name, say(_MARGIN_PLACES[margin[1]]))]
        return blocks + reader.asides


class _Reader:
    """Walks the XML of one document. Names are read without their namespaces."""

    def __init__(self, archive: zipfile.ZipFile, budget: Budget) -> None:
        self.archive = archive
        self.budget = budget
        self.asides: list[Block] = []
        """Text boxes and pictures, which stand outside the flow of the text."""
        self.paragraphs = 0
        self.tables = 0
        self.styles = {style.get("styleId"): style for style in self.part("word/styles.xml").iter("style")}
        self.notes: dict[tuple[str, str | None], str] = {}
        for kind in ("comments", "footnotes", "endnotes"):
            for note in self.part(f"word/{kind}.xml"):
                self.notes[kind, note.get("id")] = " ".join(map(_bare_text, note.iter("p"))).strip()

    def part(self, name: str) -> Element:
        """One XML file of the archive, which is empty if it is not there."""
        if name not in self.archive.namelist():
            return Element("missing")
        self.budget.check_time()
        check_markup(self.archive.getinfo(name).file_size)
        content = self.archive.read(name)
        if b"<!DOCTYPE" in content.replace(b"\0", b""):
            raise UnreadableError(say(_DAMAGED))
        root = ElementTree.fromstring(content)
        for element in root.iter():
            element.tag = element.tag.rpartition("}")[2]
            element.attrib = {key.rpartition("}")[2]: value for key, value in element.attrib.items()}
        return root

    def margin(self, name: str, place: str) -> list[Block]:
        """The blocks of a header or a footer."""
        blocks = self.blocks(self.part(name), place)
        for block in blocks:
            if isinstance(block, TextLine):
                block.is_margin = True
        return blocks

    def blocks(self, parent: Element, place: str) -> list[Block]:
        """The paragraphs and tables in an element. With no `place`, the paragraphs are counted."""
        blocks: list[Block] = []
        for element in _within(parent, ("p", "tbl", "altChunk")):
            if element.tag == "tbl":
                blocks += self._table(element)
            elif element.tag == "altChunk":
                blocks.append(
                    Unread(say("embedded text"), say("is a document within the document, which cannot be read"))
                )
            else:
                whole = self._paragraph(element)
                self.paragraphs += bool(whole.text.strip() and not place)
                own_place = place or say("paragraph {number}", number=self.paragraphs)
                blocks += [TextLine(text, own_place, whole.doubt) for text in whole.text.split("\n")]
        return blocks

    def _table(self, table: Element) -> list[Block]:
        """A table, or the blocks in it if it only lays out the page."""
        rows = [list(_within(row, ("tc",))) for row in _within(table, ("tr",))]
        if table.find(".//tbl") is not None or all(len(cells) <= 1 for cells in rows):
            return self.blocks(table, "")
        self.tables += 1
        grid = Grid([], say("table {number}", number=self.tables))
        for row, cells in zip(_within(table, ("tr",)), rows, strict=True):
            own = self._empty_cells(_number(row.find("trPr/gridBefore"), 0))
            for cell in cells:
                own += [self._cell(cell), *self._empty_cells(_number(cell.find("tcPr/gridSpan"), 1) - 1)]
            if own and row.find("trPr/del") is not None:
                own[0].doubt = say(STRUCK)
            grid.rows.append(own)
        return [grid]

    def _empty_cells(self, count: int) -> list[TextLine]:
        """Those that a wider cell covers."""
        self.budget.add_text(count + 1)
        return [TextLine("") for _ in range(count)]

    def _cell(self, cell: Element) -> TextLine:
        """The paragraphs of a cell as one line."""
        lines = [self._paragraph(paragraph) for paragraph in _within(cell, ("p",))]
        doubt = next((line.doubt for line in lines if line.doubt), None)
        merge = cell.find("tcPr/vMerge")
        if merge is not None and merge.get("val") != "restart":
            doubt = doubt or say("it shares a cell with the row above")
        return TextLine("\n".join(line.text.removeprefix("- ") for line in lines), doubt=doubt)

    def _paragraph(self, paragraph: Element) -> TextLine:
        """A paragraph with all its text, also that which is deleted or hidden."""
        line = TextLine("")
        self._add_content(paragraph, line, self._doubt_of_style(paragraph.find("pPr/pStyle")))
        if line.text.strip() and paragraph.find("pPr/numPr") is not None:
            line.text = f"- {line.text}"
        return line

    def _add_content(self, parent: Element, line: TextLine, doubt: str | None) -> None:
        """Adds what an element holds to the line. `doubt` is what the elements around it mean for its text."""
        for element in parent:
            tag = element.tag
            if tag in ("t", "delText"):
                self._add_text(element.text or "", line, doubt)
            elif tag in _SIGNS:
                self._add_text(_SYMBOLS.get(element.get("char", "").upper(), _SIGNS[tag]), line, doubt)
            elif tag in _NOTES:
                self._add_text(f" ({self.notes.get((_NOTES[tag], element.get('id')), '')})", line, doubt)
            elif tag == "commentReference":
                line.doubt = say(
                    "it has the comment {text}", text=quoted(self.notes.get(("comments", element.get("id")), ""))
                )
            elif tag in _PICTURES:
                self._add_aside(element)
            elif tag in ("del", "moveFrom"):
                self._add_content(element, line, say(STRUCK))
            elif tag not in ("pPr", "rPr", "Fallback"):
                own = _doubt_of_look(element) or self._doubt_of_style(element.find("rPr/rStyle"))
                self._add_content(element, line, own or doubt)

    def _add_text(self, text: str, line: TextLine, doubt: str | None) -> None:
        """Adds text, with the doubt on it."""
        self.budget.add_text(len(text))
        line.text += text
        if text.strip():
            line.doubt = line.doubt or doubt

    def _doubt_of_style(self, reference: Element | None) -> str | None:
        """Whether a named style strikes its text out, or hides it."""
        style = None if reference is None else self.styles.get(reference.get("val"))
        return None if style is None else _doubt_of_look(style)

    def _add_aside(self, shape: Element) -> None:
        """Reads a text box, and reports a picture or an object."""
        boxes = list(_within(shape, ("txbxContent",)))
        for box in boxes:
            self.asides += [TextLine(""), *self.blocks(box, say("text box"))]
        place = say("picture after paragraph {number}", number=self.paragraphs)
        if shape.tag == "object":
            self.asides.append(Unread(place, say("is an embedded object, which cannot be read")))
        elif not boxes and not _is_small(shape):
            self.asides.append(Unread(place, say(UNREAD_PICTURE)))


def _within(parent: Element, tags: tuple[str, ...]) -> Iterator[Element]:
    """The outermost elements with these tags, whatever they are wrapped in."""
    for element in parent:
        if element.tag in tags:
            yield element
        elif element.tag != "Fallback":
            yield from _within(element, tags)


def _doubt_of_look(element: Element) -> str | None:
    """Whether a run or a style is struck out or hidden."""
    for tag, doubt in (("strike", say(STRUCK)), ("dstrike", say(STRUCK)), ("vanish", say(HIDDEN))):
        switch = element.find(f"rPr/{tag}")
        if switch is not None and switch.get("val") not in _OFF:
            return doubt
    return None


def _is_small(shape: Element) -> bool:
    """Whether a picture is no larger than a logo, or is a mere rule."""
    extent = shape.find(".//extent")
    if extent is not None:
        width, height = (int(extent.get(side, "0")) / _UNITS_IN_A_POINT for side in ("cx", "cy"))
        return height <= 1 or is_logo_in_points(width, height)
    for element in shape:
        size = _SIZE_IN_POINTS.search(element.get("style", ""))
        if size:
            return int(size[2]) <= 1 or is_logo_in_points(int(size[1]), int(size[2]))
    return shape.find(".//imagedata") is None


def _bare_text(paragraph: Element) -> str:
    """The text of a paragraph, whatever its look."""
    return "".join(element.text or "" for element in paragraph.iter("t"))


def _number(element: Element | None, default: int) -> int:
    """The count of columns that an element gives."""
    if element is None:
        return default
    return max(default, min(int(element.get("val", "1")), limits.COLUMNS))
