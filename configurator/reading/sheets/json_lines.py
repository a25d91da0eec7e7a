"""JSON Lines, or one JSON list of objects. The keys make the header."""

import json
import re
from collections.abc import Iterator

from configurator.language import say
from configurator.reading.sheets.sheet import Cell, Row, Sheet, check_size, filled_rows
from configurator.textfile.decoding import UnreadableError

_LIST_OF_OBJECTS = re.compile(r"\s*\[\s*\{")
_LARGEST_EXACT = 1e15
_SHOWN_OF_A_LINE = 200  # characters
_SHOWN_OF_A_KEY = 60


def read_json_lines(text: str) -> Sheet:
    """A row for each object, below a header of all their keys."""
    columns: dict[str, int] = {}
    rows = filled_rows(_row(number, record, columns) for number, record in _records(text))
    if rows:
        rows.insert(0, Row(0, list(columns)))
    return Sheet("", rows, has_keys=True)


def _records(text: str) -> Iterator[tuple[int, object]]:
    """Each record with its number: those of one JSON document, or else one for each line."""
    try:
        document = _parse(text)
    except (ValueError, RecursionError) as error:
        if _LIST_OF_OBJECTS.match(text):
            raise UnreadableError(say("is not valid JSON: {cause}", cause=error)) from None
        return enumerate(map(_record_in, text.split("\n")), 1)
    if isinstance(document, list):
        return enumerate(document, 1)
    return enumerate([document], 1)


def _parse(text: str) -> object:
    """An object becomes a tuple of pairs, so that a key that stands twice shows."""
    return json.loads(text, object_pairs_hook=tuple)


def _record_in(line: str) -> object:
    """The object in a line. A line that holds none stays text."""
    if not line.strip():
        return ()
    try:
        record = _parse(line)
    except (ValueError, RecursionError):
        return line
    return record if isinstance(record, tuple) else line


def _row(number: int, record: object, columns: dict[str, int]) -> Row:
    """The record's values in their columns. A new key is added to `columns`."""
    if not isinstance(record, tuple):
        return Row(number, [_encodable(str(record))[:_SHOWN_OF_A_LINE]], say("this line is not a JSON object"))
    cells: dict[int, Cell] = {}
    fault = None
    for raw_key, value in record:
        key = _encodable(raw_key)
        column = columns.setdefault(key, len(columns))
        check_size(0, len(columns))
        if column in cells:
            fault = say("{key} stands twice", key=key[:_SHOWN_OF_A_KEY])
        elif isinstance(value, tuple | list) and value:
            fault = say("{key} holds several values; a row is one flat object", key=key[:_SHOWN_OF_A_KEY])
        cells[column] = _cell(value)
    return Row(number, [cells.get(column) for column in range(len(columns))], fault)


def _cell(value: object) -> Cell:
    """A JSON value as a cell. A number that is huge or not finite becomes text."""
    if value is None:
        return None
    if isinstance(value, tuple | list):
        return "…" if value else None
    if isinstance(value, int | float) and abs(value) < _LARGEST_EXACT:
        return value
    return _encodable(str(value))


def _encodable(text: str) -> str:
    """JSON can spell half a surrogate pair, which no file can hold."""
    return text.encode(errors="replace").decode()
