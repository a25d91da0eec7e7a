"""Several sheets as one table, whose first column names the sheet."""

from typing import NamedTuple

from configurator.language import say
from configurator.reading.request.columns import RequestColumn
from configurator.reading.sheets.sheet import Cell, Row, check_size


class SheetRequest(NamedTuple):
    """The requests of one sheet."""

    name: str
    columns: list[RequestColumn]
    rows: list[Row]


def join_sheets(sheets: list[SheetRequest]) -> SheetRequest:
    """Like columns become one. Raises UnreadableError past a limit."""
    columns = [RequestColumn(header=say("Sheet"), field="reference")]
    places = [place_columns(sheet.columns, columns) for sheet in sheets]
    check_size(sum(len(sheet.rows) for sheet in sheets), len(columns))
    rows = []
    for sheet, own_places in zip(sheets, places, strict=True):
        for row in sheet.rows:
            cells: list[Cell] = [None] * len(columns)
            cells[0] = sheet.name
            for place, cell in zip(own_places, row.cells, strict=True):
                cells[place] = cell
            rows.append(Row(row.number, cells, row.fault, row.remarks))
    return SheetRequest("", columns, rows)


def place_columns(own: list[RequestColumn], joined: list[RequestColumn]) -> list[int]:
    """Where each of a sheet's columns stands among the joined ones. A new one is added to `joined`."""
    places: list[int] = []
    for column in own:
        free = [index for index in range(1, len(joined)) if joined[index] == column and index not in places]
        if free:
            places.append(free[0])
        else:
            places.append(len(joined))
            joined.append(column)
    return places
