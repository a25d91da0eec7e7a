"""What our workbooks share: their look, text that stays text, and the sheet of parts."""

import contextlib
import datetime
import io
import math
import tempfile
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from configurator import limits
from configurator.errors import InputError
from configurator.quoting.order import OrderPart
from configurator.reading.sheets.sheet import Cell

Style = dict[str, Any]
Worksheet = Any

HEADER: Style = {"bold": True, "font_color": "white", "bg_color": "#24405E", "text_wrap": True}
BODY: Style = {"text_wrap": True, "bottom": 1, "bottom_color": "#D5DAE0"}
LEFT: Style = {"align": "left"}
RIGHT: Style = {"align": "right"}
FAINT: Style = {"font_color": "#5A6470"}
_FONT: Style = {"font_name": "Arial", "font_size": 10}
_TALLEST_ROW = 409
_PART_COLUMNS = {
    "Family": 13, "Size": 7, "Part": 7, "Variant": 13, "Name": 44, "Quantity": 10, "Kind": 10, "Material": 24,
    "Mass each [kg]": 11, "Note": 50,
}  # fmt: skip


class Book:
    """A workbook that is written row by row, so that memory does not grow with it."""

    def __init__(self, workbook: Workbook) -> None:
        self.workbook = workbook
        self._formats: dict[tuple[tuple[str, Any], ...], Any] = {}
        self._widths: dict[Worksheet, Sequence[float]] = {}
        self._tallest: tuple[Worksheet, int, int] = (None, 0, 1)

    def format(self, style: Style) -> Any:
        key = tuple(style.items())
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format({"valign": "top", **style})
        return self._formats[key]

    def sheet(self, name: str, widths: Sequence[float]) -> Worksheet:
        sheet = self.workbook.add_worksheet(name)
        self._widths[sheet] = widths
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&C&P / &N")
        return sheet

    def table(self, name: str, headers: Sequence[str], widths: Sequence[float]) -> Worksheet:
        sheet = self.sheet(name, widths)
        self.row(sheet, 0, headers, HEADER)
        sheet.freeze_panes(1, 0)
        sheet.repeat_rows(0)
        return sheet

    def row(self, sheet: Worksheet, row: int, cells: Sequence[Cell | Decimal], style: Style, start: int = 0) -> None:
        look = self.format(style)
        if style.get("text_wrap"):
            self.make_room(sheet, row, max(map(lines_taken, cells, self._widths[sheet][start:])))
        for column, cell in enumerate(cells, start):
            if cell is None or cell == "":
                sheet.write_blank(row, column, None, look)
            elif isinstance(cell, bool):
                sheet.write_boolean(row, column, cell, look)
            elif isinstance(cell, datetime.date) and cell.year >= 1900:
                shape = "yyyy-mm-dd hh:mm" if isinstance(cell, datetime.datetime) else "yyyy-mm-dd"
                plain = cell.replace(tzinfo=None) if isinstance(cell, datetime.datetime) else cell
                sheet.write_datetime(row, column, plain, self.format(style | {"num_format": shape}))
            elif isinstance(cell, int | float | Decimal) and math.isfinite(Decimal(cell)):
                sheet.write_number(row, column, cell, look)
            elif (text := str(cell)[: limits.CELL_CHARACTERS]).startswith("<r>") and text.endswith("</r>"):
                # XlsxWriter would take this for its own markup of rich text.
                sheet.write_rich_string(row, column, text[0], self.format({}), text[1:], look)
            else:
                sheet.write_string(row, column, text, look)

    def make_room(self, sheet: Worksheet, row: int, lines: int) -> None:
        """Not every program fits the height of a row to its text."""
        if lines > (self._tallest[2] if self._tallest[:2] == (sheet, row) else 1):
            self._tallest = sheet, row, lines
            sheet.set_row(row, min(_TALLEST_ROW, 13 * lines + 3))

    def parts(self, parts: Sequence[OrderPart], remark: str) -> None:
        sheet = self.table("Bill of material", list(_PART_COLUMNS), list(_PART_COLUMNS.values()))
        for row, part in enumerate(parts, 1):
            cells = (part.family, part.size, part.part, part.variant, part.name, part.quantity, part.kind)
            self.row(sheet, row, (*cells, part.material, part.unit_mass, part.note), BODY | LEFT)
        sheet.autofilter(0, 0, len(parts), len(_PART_COLUMNS) - 1)
        if remark:
            self.row(sheet, len(parts) + 2, [remark], FAINT)


def lines_taken(cell: object, width: float) -> int:
    if not isinstance(cell, str):
        return 1
    return sum(max(1, math.ceil(len(line) / width)) for line in cell.split("\n"))


@contextlib.contextmanager
def new_book(target: io.BytesIO) -> Iterator[Book]:
    """Raises InputError where the rows find no room in the temporary folder."""
    try:
        with tempfile.TemporaryDirectory(prefix="configurator-") as folder:
            workbook = Workbook(target, {"constant_memory": True, "tmpdir": folder, "default_format_properties": _FONT})
            try:
                yield Book(workbook)
                workbook.close()
            finally:
                for sheet in workbook.worksheets():
                    with contextlib.suppress(OSError):
                        sheet.row_data_fh.close()
    except (OSError, FileCreateError) as error:
        cause = error.args[0] if isinstance(error, FileCreateError) else error
        raise InputError(f"the workbook cannot be written: {cause.strerror or cause}", "output") from None
