"""JSON Lines, or one JSON list of objects. The keys make the header."""

import json
import math
import re
from collections.abc import Iterator

from configurator.reading.sheets.sheet import Cell, Row, Sheet, check_size, filled_rows
from configurator.textfile.decoding import UnreadableError

_NO_OBJECT = "this line is not a JSON object"


def read_json_lines(text: str) -> Sheet:
    columns: dict[str, int] = {}
    rows = filled_rows(_row(number, record, columns) for number, record in _records(text))
    return Sheet("", [Row(0, list(columns)), *rows] if rows else [], has_keys=True)


def _records(text: str) -> Iterator[tuple[int, object]]:
    """Each object as a tuple of pairs, so that a key that stands twice shows. A broken line stays text."""
    try:
        document = json.loads(text, object_pairs_hook=tuple)
    except (ValueError, RecursionError) as error:
        if re.match(r"\s*\[\s*\{", text):
            raise UnreadableError(f"is not valid JSON: {error}") from None
    else:
        yield from enumerate(document if isinstance(document, list) else [document], 1)
        return
    for number, line in enumerate(text.split("\n"), 1):
        try:
            record = json.loads(line, object_pairs_hook=tuple) if line.strip() else ()
        except (ValueError, RecursionError):
            record = None
        yield number, record if isinstance(record, tuple) else line


def _row(number: int, record: object, columns: dict[str, int]) -> Row:
    if not isinstance(record, tuple):
        return Row(number, [_encodable(str(record))[:200]], _NO_OBJECT)
    cells: dict[int, Cell] = {}
    fault = None
    for key, value in record:
        column = columns.setdefault(_encodable(key), len(columns))
        check_size(0, len(columns))
        if column in cells:
            fault = f"{_encodable(key)[:60]} stands twice"
        elif isinstance(value, tuple | list) and value:
            fault = f"{_encodable(key)[:60]} holds several values; a row is one flat object"
        cells[column] = _cell(value)
    return Row(number, [cells.get(column) for column in range(len(columns))], fault)


def _cell(value: object) -> Cell:
    if isinstance(value, tuple | list):
        return "…" if value else None
    if value is None or (isinstance(value, int | float) and abs(value) < 1e15 and math.isfinite(value)):
        return value
    return _encodable(str(value))


def _encodable(text: str) -> str:
    """JSON can spell half a surrogate pair, which no file can hold."""
    return text.encode(errors="replace").decode()
