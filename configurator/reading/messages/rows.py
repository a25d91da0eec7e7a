"""The wishes of a message as the rows of a request."""

from configurator import limits
from configurator.language import say, to_say
from configurator.reading.messages.prose.seals import unsealed
from configurator.reading.messages.prose.wishes import Wish
from configurator.reading.request.columns import RequestColumn
from configurator.reading.request.joining import place_columns
from configurator.reading.request.text_rows import MOST_REMARKS
from configurator.reading.sheets.sheet import Cell, Row, check_size

FOUND_IN, AS_WRITTEN = to_say("Found in"), to_say("As written")
"""The headers of the columns that say where a row came from."""
_SOURCE = (RequestColumn(header=FOUND_IN, role="harmless"), RequestColumn(header=AS_WRITTEN, role="harmless"))
_OWN = (
    RequestColumn(header=to_say("Item"), field="reference"),
    RequestColumn(header=to_say("Quantity"), field="quantity"),
    RequestColumn(header=to_say("Designation"), field="designation"),
    RequestColumn(header=to_say("Duty"), role="prose"),
)
_REMARKS = RequestColumn(header=to_say("Remarks"), role="harmless")
"""It shows them, and keeps them for an answered file that is run again. Each is read by itself, from `Row.remarks`."""


def as_rows(wishes: list[Wish]) -> tuple[list[RequestColumn], list[Row]]:
    """The columns of the text and of all tables, and the rows, numbered from 1. Raises UnreadableError past a limit."""
    columns = [_translated(column) for column in _SOURCE]
    places: dict[int, list[int]] = {}
    for wish in wishes:
        own = _columns_of(wish)
        if id(own) in places:
            continue
        if wish.table:
            places[id(own)] = place_columns([column.model_copy() for column in own], columns)
        else:
            places[id(own)] = place_columns([_translated(column) for column in own], columns)
    places_of_cells = []
    for wish in wishes:
        check_size(len(wishes), max(len(columns), len(wish.cells)))
        places_of_cells.append(place_columns([column for column, _ in wish.cells], columns))
    has_remarks = any(wish.remarks for wish in wishes)
    if has_remarks:
        columns.append(_translated(_REMARKS))
    check_size(len(wishes), len(columns))
    rows = []
    for number, wish in enumerate(wishes, 1):
        row = _row(number, wish, places[id(_columns_of(wish))], len(columns))
        for place, (_, value) in zip(places_of_cells[number - 1], wish.cells, strict=True):
            row.cells[place] = value
        if wish.remarks:
            row.cells[-1] = "; ".join(dict.fromkeys(wish.remarks))[: limits.CELL_CHARACTERS]
        rows.append(row)
    return columns, rows


def _translated(column: RequestColumn) -> RequestColumn:
    """One of our own columns, with its header in the spoken language."""
    return column.model_copy(update={"header": say(column.header)})


def _columns_of(wish: Wish) -> list[RequestColumn] | tuple[RequestColumn, ...]:
    """Those of its table, or those of an item in the text."""
    return wish.table[0].columns if wish.table else _OWN


def _row(number: int, wish: Wish, places: list[int], width: int) -> Row:
    """One wish as a row. `places` are those of its own cells."""
    row = Row(number, [None] * width, wish.fault and unsealed(wish.fault), list(dict.fromkeys(wish.remarks)))
    row.cells[: len(_SOURCE)] = [wish.place, wish.typed[: limits.CELL_CHARACTERS] or None]
    own: list[Cell]
    if wish.table:
        own = wish.table[1].cells
        row.remarks += wish.table[1].remarks
    elif wish.is_duty:
        own = [wish.position or None, wish.quantity, None, wish.text or None]
    else:
        own = [wish.position or None, wish.quantity, unsealed(wish.text) or None, None]
    for place, cell in zip(places, own, strict=False):
        row.cells[place] = cell
    if len(row.remarks) > MOST_REMARKS:
        row.remarks = []
        row.fault = row.fault or say(
            "the text has more than the limit of {limit} remarks about this row", limit=MOST_REMARKS
        )
    return row
