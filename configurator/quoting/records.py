"""The objects of a request in JSON, so that keys can be split off before the request is read."""

import json
from typing import Any, NamedTuple

from configurator.quoting.sources import Source
from configurator.textfile.decoding import UnreadableError, decode

Record = dict[str, Any]
_BYTES_AT_START = 4000


class Broken(NamedTuple):
    """A row that is no sound object. It is handed on as it is, for the reader of requests to report."""

    text: str


class _Pairs(list[tuple[str, object]]):
    """An object in which a key stands twice."""


def records_in(source: Source) -> list[Record | Broken]:
    """The rows of a JSON list or of JSON Lines. A file of another kind has no sound one."""
    if b"{" not in source.data[:_BYTES_AT_START]:
        return []
    try:
        text = decode(source.data, source.encoding)
    except UnreadableError:
        return []
    try:
        document = json.loads(text, object_pairs_hook=_as_object)
    except (ValueError, RecursionError):
        # A broken list is refused whole.
        if text.lstrip().startswith("["):
            return []
        return [_record_in(line) for line in text.split("\n")]
    if isinstance(document, _Pairs) or not isinstance(document, list):
        return [_as_record(document)]
    return [_as_record(value) for value in document]


def as_source(name: str, records: list[Record | Broken]) -> Source:
    """The records as JSON Lines, each in the line of its number."""
    lines = []
    for record in records:
        if isinstance(record, Broken):
            lines.append(record.text)
        else:
            lines.append(json.dumps(record))
    return Source(name, "\n".join(lines).encode())


def _record_in(line: str) -> Record | Broken:
    """The object in one line. An empty line has an empty one."""
    try:
        return _as_record(json.loads(line.strip() or "{}", object_pairs_hook=_as_object))
    except (ValueError, RecursionError):
        return Broken(line)


def _as_object(pairs: list[tuple[str, object]]) -> Record | _Pairs:
    """A dict, unless that would lose a value."""
    record = dict(pairs)
    if len(record) < len(pairs):
        return _Pairs(pairs)
    return record


def _as_record(value: object) -> Record | Broken:
    """A value that stands for a row."""
    if isinstance(value, dict):
        return value
    if isinstance(value, _Pairs):
        members = [f"{json.dumps(key)}: {json.dumps(member)}" for key, member in value]
        return Broken("{" + ", ".join(members) + "}")
    return Broken(json.dumps(value))
