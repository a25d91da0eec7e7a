"""ods, the OpenDocument spreadsheet. It is read as a stream, and empty cells that repeat are only counted."""

import datetime
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from configurator import limits
from configurator.language import say
from configurator.reading.sheets.builder import SheetBuilder, Style
from configurator.reading.sheets.containers import open_zip, refusing_damage
from configurator.reading.sheets.ods_styles import Styles
from configurator.reading.sheets.sheet import NO_CELL, NOT_CALCULATED, Sheet
from configurator.textfile.decoding import UnreadableError
from configurator.textfile.numbers import grouped

_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_BLANKS = {_TEXT + "s", _TEXT + "tab", _TEXT + "line-break"}
_NUMBER_TYPES = ("float", "percentage", "currency")


def read_ods(data: bytes) -> list[Sheet]:
    """Every sheet. Raises UnreadableError."""
    with refusing_damage(), open_zip(data) as archive:
        reader = _Reader()
        if "styles.xml" in archive.namelist():
            reader.styles.add_all(ElementTree.fromstring(archive.read("styles.xml")))
        with archive.open("content.xml") as content:
            for event, element in ElementTree.iterparse(content, events=("start", "end")):
                if event == "end":
                    reader.take(element)
                elif element.tag == _TABLE + "table":
                    reader.start_sheet(element)
        return reader.sheets


class _Reader:
    """Follows the elements of the file in their order, and knows the row and column that it has come to."""

    def __init__(self) -> None:
        self.styles = Styles()
        self.sheets: list[Sheet] = []
        self.builder = SheetBuilder("", hidden=False)
        self.column_styles: list[str] = []
        self.row_number = 1
        self.cells_in_file = 0

    def start_sheet(self, table: Element) -> None:
        """Begins at the first row of a new sheet."""
        hidden = self.styles.hides_sheet(table.get(_TABLE + "style-name", ""))
        self.builder = SheetBuilder(table.get(_TABLE + "name", ""), hidden)
        self.column_styles = []
        self.row_number = 1

    def take(self, element: Element) -> None:
        """Reads an element that has just ended."""
        if element.tag == _TABLE + "table-row":
            self._read_rows(element)
            element.clear()
        elif element.tag == _TABLE + "table-column":
            self._read_columns(element)
        elif element.tag == _TABLE + "shapes":
            self.builder.comment(*NO_CELL, _all_paragraphs(element))
        elif element.tag == _TABLE + "table":
            self.sheets.append(self.builder.finish())
            element.clear()
        elif element.tag == _OFFICE + "automatic-styles":
            self.styles.add_all(element)

    def _read_columns(self, element: Element) -> None:
        """One element stands for a run of like columns."""
        first = len(self.column_styles)
        count = min(_count(element, "number-columns-repeated"), limits.COLUMNS - first)
        self.column_styles += [element.get(_TABLE + "default-cell-style-name", "")] * count
        if _is_hidden(element):
            self.builder.hide_columns(first, first + count - 1)

    def _read_rows(self, row: Element) -> None:
        """One element stands for a run of like rows."""
        first = self.row_number
        self.row_number += _count(row, "number-rows-repeated")
        filled = _filled_cells(row)
        if not filled:
            return
        self.cells_in_file += len(filled) * (self.row_number - first)
        if self.cells_in_file > limits.CELLS:
            raise UnreadableError(say("has more than the limit of {limit} cells", limit=grouped(limits.CELLS)))
        for number in range(first, self.row_number):
            if _is_hidden(row):
                self.builder.sheet.hidden_rows.add(number)
            for column, cell in filled:
                self._read_cell(number, column, cell, row)

    def _read_cell(self, number: int, column: int, cell: Element, row: Element) -> None:
        """A cell's value, its comment or text box, and the cells that it is merged with."""
        self.builder.put(number, column, _value(cell), self._style(column, cell, row))
        for child in cell:
            if child.tag != _TEXT + "p":
                self.builder.comment(number, column, _all_paragraphs(child))
        rows, columns = _count(cell, "number-rows-spanned"), _count(cell, "number-columns-spanned")
        if rows > 1 or columns > 1:
            self.builder.merge(number, column, number + rows - 1, column + columns - 1)

    def _style(self, column: int, cell: Element, row: Element) -> Style:
        """The cell's own style, or else that of its row or column."""
        name = cell.get(_TABLE + "style-name") or row.get(_TABLE + "default-cell-style-name") or ""
        if not name and column < len(self.column_styles):
            name = self.column_styles[column]
        style = self.styles.of_cell(name)
        for span in cell.iter(_TEXT + "span"):
            if self.styles.of_cell(span.get(_TEXT + "style-name", "")).is_struck:
                return style._replace(is_struck=True)
        if cell.get(_OFFICE + "value-type") == "percentage" and not style.number_format:
            return style._replace(number_format="0%")
        return style


def _filled_cells(row: Element) -> list[tuple[int, Element]]:
    """The cells that show anything, each with its column."""
    filled: list[tuple[int, Element]] = []
    column = 0
    for cell in row:
        count = _count(cell, "number-columns-repeated")
        has_content = len(cell) > 0 or cell.get(_OFFICE + "value-type") or cell.get(_TABLE + "formula")
        if has_content and cell.tag == _TABLE + "table-cell":
            if column + count > limits.COLUMNS:
                raise UnreadableError(say("has more than the limit of {limit} columns", limit=grouped(limits.COLUMNS)))
            filled += [(column + offset, cell) for offset in range(count)]
        column += count
    return filled


def _value(cell: Element) -> object:
    """What a cell holds. An error is the text that it shows, whatever number is stored beside it."""
    kind = cell.get(_OFFICE + "value-type")
    paragraphs = cell.findall(_TEXT + "p")
    text = "\n".join(map(_text_in, paragraphs))
    if cell.get(_CALC + "value-type") == "error":
        return text or "#N/A"
    if cell.get(_TABLE + "formula"):
        if text.startswith(("#", "Err:")):
            return text
        if not paragraphs and kind != "string" and not float(cell.get(_OFFICE + "value") or 0):
            return NOT_CALCULATED
    if kind in _NUMBER_TYPES:
        return float(cell.attrib[_OFFICE + "value"])
    if kind == "boolean":
        return cell.get(_OFFICE + "boolean-value") == "true"
    if kind == "date":
        return datetime.datetime.fromisoformat(cell.attrib[_OFFICE + "date-value"])
    return text or cell.get(_OFFICE + "string-value")


def _text_in(element: Element) -> str:
    """The text of a paragraph or span. Blanks beyond the first are elements of their own."""
    if element.tag in _BLANKS:
        return " "
    text = element.text or ""
    for child in element:
        text += _text_in(child) + (child.tail or "")
    return text


def _all_paragraphs(element: Element) -> str:
    """The text of a comment or a shape."""
    return " ".join(map(_text_in, element.iter(_TEXT + "p")))


def _count(element: Element, attribute: str) -> int:
    """How many rows or columns an element stands for, or spans."""
    return max(1, int(element.get(_TABLE + attribute, 1)))


def _is_hidden(element: Element) -> bool:
    """Whether a row or column is hidden or filtered out."""
    return element.get(_TABLE + "visibility", "visible") != "visible"
