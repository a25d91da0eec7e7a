"""xlsx and xlsm.

openpyxl's `load_workbook` either builds every cell that a range claims, or, read-only, leaves out hidden rows, merged
cells and comments. So its parsers are given the parts of the file one by one, and a sheet is read as a stream.
"""

import io
import warnings
from collections.abc import Iterator
from typing import Any, NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from openpyxl.packaging.relationship import get_dependents, get_rels_path
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.cell import coordinate_to_tuple
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import WorkSheetParser
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.xml.constants import SHEET_MAIN_NS

from configurator.reading.sheets.builder import SheetBuilder, Style
from configurator.reading.sheets.containers import open_zip, refusing_damage
from configurator.reading.sheets.sheet import NO_CELL, NOT_CALCULATED, Sheet

_WORKBOOK = "xl/workbook.xml"
_STRICT_NAMESPACE = b"http://purl.oclc.org/ooxml/spreadsheetml/main"
_MAIN = f"{{{SHEET_MAIN_NS}}}"
_ROW, _COLUMN, _MERGED, _FORMULA = (_MAIN + name for name in ("row", "col", "mergeCell", "f"))
_TEXT, _RUN, _INLINE_TEXT = (_MAIN + name for name in ("t", "r", "is"))
_YES = ("1", "true")
_LEAST_VISIBLE_HEIGHT = 1.0  # points
_LEAST_VISIBLE_WIDTH = 0.2  # characters


class _Text(NamedTuple):
    """A cell's text, of which single words may be struck out."""

    text: str
    is_struck: bool


def read_xlsx(data: bytes) -> list[Sheet]:
    """Every worksheet. Raises UnreadableError."""
    with refusing_damage(), open_zip(data) as archive, warnings.catch_warnings():
        # openpyxl warns of a date out of range, and gives an error cell for it too.
        warnings.filterwarnings("ignore", module="openpyxl")
        return _Workbook(archive).sheets()


class _Workbook:
    """What the sheets of one file share."""

    def __init__(self, archive: ZipFile) -> None:
        self.archive = archive
        self.names = {name.lower(): name for name in archive.namelist()}
        self.root = self._tree(_WORKBOOK)
        self.styles: dict[int, Style] = {}
        self.texts: list[_Text] = []
        for path in self._related(_WORKBOOK, "styles").values():
            self.styles = _read_styles(self._tree(path))
        for path in self._related(_WORKBOOK, "sharedStrings").values():
            self.texts = self._shared_texts(path)
        # A program that cannot calculate stores 0 for each formula, and asks Excel to calculate on opening.
        self.awaits_calculation = self._is_set("calcPr", "fullCalcOnLoad")

    def sheets(self) -> list[Sheet]:
        """The worksheets, in the order of their tabs."""
        paths = self._related(_WORKBOOK, "worksheet")
        sheets = []
        for tab in self.root.iter(_MAIN + "sheet"):
            for attribute, value in tab.items():
                if attribute.endswith("}id") and value in paths:
                    builder = SheetBuilder(tab.get("name", ""), hidden=tab.get("state", "visible") != "visible")
                    path = paths.pop(value)
                    self._read_cells(path, builder)
                    self._read_comments(path, builder)
                    sheets.append(builder.finish())
        return sheets

    def _read_cells(self, path: str, builder: SheetBuilder) -> None:
        """The rows of a sheet, its hidden columns and its merged cells."""
        dates = {index for index, style in self.styles.items() if is_date_format(style.number_format)}
        epoch = MAC_EPOCH if self._is_set("workbookPr", "date1904") else WINDOWS_EPOCH
        texts: Any = self.texts  # The parser hands them on unread.
        parser = WorkSheetParser(path, texts, data_only=True, epoch=epoch, date_formats=dates)
        for element in self._stream(path):
            if element.tag == _ROW:
                self._read_row(element, parser, builder)
                element.clear()
            elif element.tag == _COLUMN and _is_hidden(element, "width", _LEAST_VISIBLE_WIDTH):
                builder.hide_columns(int(element.attrib["min"]) - 1, int(element.attrib["max"]) - 1)
            elif element.tag == _MERGED:
                left, top, right, bottom = CellRange(element.attrib["ref"]).bounds
                builder.merge(top, left - 1, bottom, right - 1)

    def _read_row(self, row: Element, parser: Any, builder: SheetBuilder) -> None:
        """The cells of one row."""
        inline_texts = _take_inline_texts(row)
        number, cells = parser.parse_row(row)
        if _is_hidden(row, "ht", _LEAST_VISIBLE_HEIGHT):
            builder.sheet.hidden_rows.add(number)
        parser.row_dimensions.clear()
        plain = Style()
        for element, cell in zip(row, cells, strict=True):
            value = inline_texts.get(element, cell["value"])
            style = self.styles.get(cell["style_id"] or 0, plain)
            if isinstance(value, _Text):
                if value.is_struck:
                    style = Style(is_struck=True)
                value = value.text
            elif not value and self._lacks_result(element, value):
                value = NOT_CALCULATED
            builder.put(number, cell["column"] - 1, value, style)

    def _lacks_result(self, cell: Element, value: object) -> bool:
        """Whether a cell that is empty or 0 holds a formula that was never calculated."""
        if cell.find(_FORMULA) is None:
            return False
        if self.awaits_calculation:
            return True
        return value is None and cell.get("t") != "str"

    def _read_comments(self, path: str, builder: SheetBuilder) -> None:
        """The comments of a sheet, and the text boxes that lie on it."""
        for part in self._related(path, "comments").values():
            for comment in self._tree(part).iter(_MAIN + "comment"):
                number, column = coordinate_to_tuple(comment.attrib["ref"].partition(":")[0])
                for text in comment.findall(_MAIN + "text"):
                    builder.comment(number, column - 1, _read_text(text).text)
        for part in self._related(path, "drawing").values():
            for paragraph in self._tree(part).iterfind(".//{*}txBody/{*}p"):
                words = [run.text or "" for run in paragraph.iterfind(".//{*}t")]
                builder.comment(*NO_CELL, "".join(words))

    def _shared_texts(self, path: str) -> list[_Text]:
        """The texts that cells refer to by their index."""
        texts = []
        for element in self._stream(path):
            if element.tag == _MAIN + "si":
                texts.append(_read_text(element))
                element.clear()
        return texts

    def _is_set(self, tag: str, attribute: str) -> bool:
        """Whether a setting of the workbook is switched on."""
        return any(element.get(attribute) in _YES for element in self.root.iter(_MAIN + tag))

    def _related(self, path: str, kind: str) -> dict[str, str]:
        """The paths of the parts of this kind that a part refers to, by their id."""
        list_name = self.names.get(get_rels_path(path).lower())  # type: ignore[no-untyped-call]
        if list_name is None:
            return {}
        relations = get_dependents(self.archive, list_name)
        return {each.id: each.target for each in relations if each.Type.endswith(f"/{kind}")}

    def _content(self, path: str) -> bytes:
        """A part of the file. Excel's strict form differs only in its namespace."""
        return self.archive.read(self.names[path.lower()]).replace(_STRICT_NAMESPACE, SHEET_MAIN_NS.encode())

    def _tree(self, path: str) -> Element:
        """A small part, whole."""
        return ElementTree.fromstring(self._content(path))

    def _stream(self, path: str) -> Iterator[Element]:
        """The elements of a large part, each as it ends."""
        for _, element in ElementTree.iterparse(io.BytesIO(self._content(path))):
            yield element


def _read_styles(root: Element) -> dict[int, Style]:
    """By index. openpyxl's own stylesheet refuses a whole file for a colour or a fill that it does not know."""
    formats = dict(BUILTIN_FORMATS)
    for own in root.iterfind("{*}numFmts/{*}numFmt"):
        formats[int(own.attrib["numFmtId"])] = own.get("formatCode", "")
    struck_fonts = {index for index, font in enumerate(root.iterfind("{*}fonts/{*}font")) if _strikes(font)}
    styles = {}
    for index, style in enumerate(root.iterfind("{*}cellXfs/{*}xf")):
        code = formats.get(int(style.get("numFmtId", 0)), "General")
        styles[index] = Style("" if code == "General" else code, int(style.get("fontId", 0)) in struck_fonts)
    return styles


def _strikes(font: Element) -> bool:
    """Whether a font strikes its text out."""
    return any(strike.get("val", "1") in _YES for strike in font.iter(_MAIN + "strike"))


def _read_text(element: Element) -> _Text:
    """A text that is plain, or made of runs that each have a font."""
    text = element.findtext(_TEXT, "")
    is_struck = False
    for run in element.findall(_RUN):
        words = run.findtext(_TEXT, "")
        text += words
        if words.strip() and _strikes(run):
            is_struck = True
    if "_x" in text:
        text = unescape(text).encode(errors="replace").decode()
    return _Text(text, is_struck)


def _take_inline_texts(row: Element) -> dict[Element, _Text]:
    """Takes out the texts that stand in the cells themselves, of which openpyxl would lose the struck words."""
    texts = {}
    for cell in row:
        inline = cell.find(_INLINE_TEXT)
        if inline is not None:
            texts[cell] = _read_text(inline)
            cell.remove(inline)
    return texts


def _is_hidden(element: Element, measure: str, least_visible: float) -> bool:
    """Whether a row or column is hidden, or squeezed to nothing."""
    return element.get("hidden") in _YES or float(element.get(measure, least_visible)) < least_visible
