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
from configurator.documents.words import kind_in_words
from configurator.errors import InputError
from configurator.language import say, to_say
from configurator.quoting.order import OrderPart
from configurator.reading.sheets.sheet import Cell

Style = dict[str, Any]
Worksheet = Any

HEADER: Style = {"bold": True, "font_color": "white", "bg_color": "#24405E", "text_wrap": True}
BODY: Style = {"text_wrap": True, "bottom": 1, "bottom_color": "#D5DAE0"}
BOLD: Style = {"bold": True}
LEFT: Style = {"align": "left"}
RIGHT: Style = {"align": "right"}
FAINT: Style = {"font_color": "#5A6470"}
_FONT: Style = {"font_name": "Arial", "font_size": 10}
_LINE_HEIGHT, _ROW_PADDING, _TALLEST_ROW = 13, 3, 409  # points
_NARROWEST, _PADDING = 12, 3  # characters
_A4 = 9  # Excel's number for that paper
_FIRST_YEAR = 1900  # Excel has no earlier date
_PART_COLUMNS = {
    to_say("Family"): 13,
    to_say("Size"): 9,
    to_say("Part"): 7,
    to_say("Variant"): 13,
    to_say("Name"): 44,
    to_say("Quantity"): 10,
    to_say("Kind"): 19,
    to_say("Material"): 24,
    to_say("Mass each [kg]"): 11,
    to_say("Note"): 50,
    to_say("Article"): 16,
}


class Writer:
    """Writes a workbook row by row, so that memory does not grow with it."""

    def __init__(self, workbook: Workbook) -> None:
        self.workbook = workbook
        self._formats: dict[tuple[tuple[str, Any], ...], Any] = {}
        self._widths: dict[Worksheet, Sequence[float]] = {}
        self._current_row: tuple[Worksheet, int] | None = None
        self._lines_of_current_row = 1

    def format(self, style: Style) -> Any:
        """The workbook's one format of this style."""
        key = tuple(style.items())
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format({"valign": "top", **style})
        return self._formats[key]

    def sheet(self, name: str, widths: Sequence[float]) -> Worksheet:
        """Adds a sheet that prints one page wide."""
        sheet = self.workbook.add_worksheet(name)
        self._widths[sheet] = widths
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        sheet.set_landscape()
        sheet.set_paper(_A4)
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&C&P / &N")
        return sheet

    def table(self, name: str, headers: Sequence[str], widths: Sequence[float]) -> Worksheet:
        """Adds a sheet whose header stays in view."""
        sheet = self.sheet(name, widths)
        self.row(sheet, 0, headers, HEADER)
        sheet.freeze_panes(1, 0)
        sheet.repeat_rows(0)
        return sheet

    def row(self, sheet: Worksheet, row: int, cells: Sequence[Cell | Decimal], style: Style, start: int = 0) -> None:
        """Writes cells side by side, from the column `start`. Each keeps its kind."""
        look = self.format(style)
        if style.get("text_wrap"):
            widths = self._widths[sheet][start:]
            self.make_room(sheet, row, max(map(lines_taken, cells, widths), default=1))
        for column, cell in enumerate(cells, start):
            if cell is None or cell == "":
                sheet.write_blank(row, column, None, look)
            elif isinstance(cell, bool):
                sheet.write_boolean(row, column, cell, look)
            elif isinstance(cell, datetime.date) and cell.year >= _FIRST_YEAR:
                self._write_date(sheet, row, column, cell, style)
            elif isinstance(cell, int | float | Decimal) and math.isfinite(Decimal(cell)):
                sheet.write_number(row, column, cell, look)
            else:
                self._write_text(sheet, row, column, str(cell)[: limits.CELL_CHARACTERS], look)

    def make_room(self, sheet: Worksheet, row: int, lines: int) -> None:
        """Makes a row at least this many lines tall. Not every program fits the height of a row to its text."""
        if self._current_row != (sheet, row):
            self._current_row = (sheet, row)
            self._lines_of_current_row = 1
        if lines > self._lines_of_current_row:
            self._lines_of_current_row = lines
            sheet.set_row(row, min(_TALLEST_ROW, _LINE_HEIGHT * lines + _ROW_PADDING))

    def parts(self, parts: Sequence[OrderPart], remark: str) -> None:
        """Adds the bill of material, with a remark below it."""
        sheet = self.table(say("Bill of material"), list(map(say, _PART_COLUMNS)), list(_PART_COLUMNS.values()))
        for row, part in enumerate(parts, 1):
            cells = (
                part.family,
                part.size,
                part.part,
                part.variant,
                part.name,
                part.quantity,
                kind_in_words(part.kind),
            )
            self.row(sheet, row, (*cells, part.material, part.unit_mass, part.note, part.article), BODY | LEFT)
        sheet.autofilter(0, 0, len(parts), len(_PART_COLUMNS) - 1)
        if remark:
            empty_row = len(parts) + 1
            self.row(sheet, empty_row + 1, [remark], FAINT)

    def _write_date(self, sheet: Worksheet, row: int, column: int, day: datetime.date, style: Style) -> None:
        """Writes a day, with its time if it has one. Excel knows no time zones."""
        shape = "yyyy-mm-dd"
        if isinstance(day, datetime.datetime):
            shape = "yyyy-mm-dd hh:mm"
            day = day.replace(tzinfo=None)
        sheet.write_datetime(row, column, day, self.format(style | {"num_format": shape}))

    def _write_text(self, sheet: Worksheet, row: int, column: int, text: str, look: Any) -> None:
        """Writes text that stays text."""
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would take this for its own markup of rich text, unless it is split.
            sheet.write_rich_string(row, column, text[0], self.format({}), text[1:], look)
        else:
            sheet.write_string(row, column, text, look)


def width_for(header: str) -> int:
    """That of a column of figures, in which no word of the header is broken."""
    longest_word = max(map(len, header.split()))
    return max(_NARROWEST, longest_word + _PADDING)


def lines_taken(cell: object, width: float) -> int:
    """How many lines a cell wraps to, in a column of this many characters."""
    if not isinstance(cell, str):
        return 1
    return sum(max(1, math.ceil(len(line) / width)) for line in cell.split("\n"))


@contextlib.contextmanager
def new_workbook(target: io.BytesIO) -> Iterator[Writer]:
    """A workbook that is complete in `target` once the block ends. Raises InputError if there is no room for it."""
    try:
        with tempfile.TemporaryDirectory(prefix="configurator-") as folder:
            workbook = Workbook(target, {"constant_memory": True, "tmpdir": folder, "default_format_properties": _FONT})
            try:
                yield Writer(workbook)
                workbook.close()
            finally:
                _close_row_files(workbook)
    except FileCreateError as error:
        raise _cannot_write(error.args[0]) from None
    except OSError as error:
        raise _cannot_write(error) from None


def _close_row_files(workbook: Workbook) -> None:
    """After a failure they are still open, which would keep their folder from being removed."""
    for sheet in workbook.worksheets():
        with contextlib.suppress(OSError):
            sheet.row_data_fh.close()


def _cannot_write(cause: OSError) -> InputError:
    """The error for a full or missing temporary folder."""
    return InputError(say("the workbook cannot be written: {cause}", cause=cause.strerror or cause), "output")
