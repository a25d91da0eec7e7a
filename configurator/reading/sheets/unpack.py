"""The child process of workbook.py: a workbook on standard input, its sheets or a refusal on standard output."""

import contextlib
import datetime
import io
import math
import pickle
import sys
import zipfile
from collections.abc import Iterator

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from configurator import limits
from configurator.limits import MEGABYTE
from configurator.reading.sheets.sheet import Cell, Row, Sheet, check_size, filled_rows
from configurator.reading.sheets.xlsx_cells import Shown, shown_otherwise
from configurator.textfile.decoding import UnreadableError


def main() -> None:
    _cap_memory()
    result: list[Sheet] | str
    try:
        result = _sheets(sys.stdin.buffer.read())
    except UnreadableError as error:
        result = str(error)
    except PasswordError:
        result = "is protected by a password; save it without one"
    except (CalamineError, zipfile.BadZipFile):
        result = "is damaged, or is not an xlsx, xls or ods workbook"
    pickle.dump(result, sys.stdout.buffer)


def _cap_memory() -> None:
    # Windows has no such module, and a lower cap may be in force already.
    with contextlib.suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (limits.UNPACKING_MEMORY, limits.UNPACKING_MEMORY))


def _sheets(data: bytes) -> list[Sheet]:
    shown: dict[str, Shown] = {}
    if data.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
                raise UnreadableError(f"unpacks to more than the limit of {limits.UNPACKED_BYTES // MEGABYTE} MB")
            shown = shown_otherwise(archive)
    workbook, sheets = CalamineWorkbook.from_filelike(io.BytesIO(data)), []
    for about in workbook.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet and (source := workbook.get_sheet_by_name(about.name)).end:
            check_size(source.height, source.end[1] + 1)
            rows = filled_rows(_rows(source, shown.get(about.name, {})))
            hidden = about.visible != SheetVisibleEnum.Visible
            sheets.append(Sheet(about.name, rows, hidden=hidden, merged=_merged(source, rows)))
    return sheets


def _rows(source: CalamineSheet, shown: Shown) -> Iterator[Row]:
    # The reader yields the empty rows above the table, but not the empty columns before it.
    margin: list[Cell] = [None] * (source.start or (0, 0))[1]
    for number, values in enumerate(source.iter_rows(), 1):
        cells = margin + [_cell(value) for value in values]
        for column, text in shown.get(number, {}).items():
            cells += [None] * (column + 1 - len(cells))
            cells[column] = text
        yield Row(number, cells)


def _cell(value: object) -> Cell:
    if isinstance(value, float) and math.isfinite(value):
        return int(value) if value.is_integer() and abs(value) < 1e15 else value
    return value if isinstance(value, int | datetime.date) else str(value) or None


def _merged(source: CalamineSheet, rows: list[Row]) -> dict[int, dict[int, Cell]]:
    by_number = {row.number: row for row in rows}
    merged: dict[int, dict[int, Cell]] = {}
    for (top, column), (bottom, _) in source.merged_cell_ranges or ():
        if first := by_number.get(top + 1):
            for number in range(top + 2, min(bottom + 1, rows[-1].number) + 1):
                merged.setdefault(number, {})[column] = first.cell(column)
    return merged
