"""What a caller hands in as a file: a path, bytes, or rows of plain data. Each becomes bytes with a name."""

import json
from collections.abc import Iterable, Mapping
from decimal import Decimal
from numbers import Integral, Real
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from configurator import limits
from configurator.errors import InputError, quoted
from configurator.language import say
from configurator.textfile.decoding import UnreadableError, check_encoding, read_bytes

FileArgument = str | PathLike[str] | bytes | tuple[str, bytes]
"""A path, the bytes of a file, or its name with its bytes."""
TableArgument = FileArgument | Iterable[Mapping[str, object]]
"""A file, or rows whose keys are the headers."""

_LONGEST_NAME = 200


class Source(NamedTuple):
    """A file that has been read. A pipe can be read only once, so this is what is handed on."""

    name: str
    data: bytes
    encoding: str | None = None


def file_source(given: object, role: str, encoding: str | None = None) -> Source:
    """A file, in any of its forms. `role` names the argument in errors."""
    source = as_file(given, role, encoding)
    if source is None:
        raise InputError(
            say("{role} takes a path, or a name with bytes, not {given}", role=role, given=quoted(given)), role
        )
    return source


def table_source(given: object, role: str, encoding: str | None = None) -> Source:
    """A file, or rows. Rows become a JSON list, so that they are read by the same rules as a file."""
    source = as_file(given, role, encoding)
    if source is not None:
        return source
    if isinstance(given, Mapping) or not isinstance(given, Iterable):
        raise InputError(
            say(
                "{role} takes a path, a name with bytes, or a list of dicts, not {given}",
                role=role,
                given=quoted(given),
            ),
            role,
        )
    name = say("the request") if role == "file" else role
    return Source(name, _as_json(given, name, role))


def as_file(given: object, role: str, encoding: str | None) -> Source | None:
    """None if what is given is no form of a file."""
    if encoding is not None:
        check_encoding(encoding)
    match given:
        case Source():
            return given
        case str() | PathLike():
            name, data = str(Path(given)), _load(Path(given), role)
        case bytes() | bytearray():
            name, data = role, bytes(given)
        case (str() as name, bytes() | bytearray() as content):
            data = bytes(content)
        case _:
            return None
    # One encoding is given for all the files of a call, and must not garble those that are UTF-8.
    if encoding is not None and _is_plainly_utf8(data):
        encoding = None
    return Source(name, data, encoding)


def plain_name(name: str) -> str:
    """The name of an uploaded file. It goes into messages and documents, and never names a file on this machine."""
    last_part = name.replace("\\", "/").rpartition("/")[2]
    printable = "".join(filter(str.isprintable, last_part))
    return printable[-_LONGEST_NAME:] or "file"


def _load(path: Path, role: str) -> bytes:
    """The bytes of a file, within the limit."""
    try:
        return read_bytes(path, limits.FILE_BYTES)
    except UnreadableError as error:
        raise InputError(f"{path} {error}", role) from None
    except ValueError:
        raise InputError(say("{given} is not a path", given=quoted(str(path))), role) from None


def _is_plainly_utf8(data: bytes) -> bool:
    """Whether it has signs beyond ASCII, and all of them are good UTF-8."""
    try:
        return not data.decode("utf-8").isascii()
    except UnicodeDecodeError:
        return False


def _as_json(rows: Iterable[object], name: str, role: str) -> bytes:
    """The rows as one JSON list of objects."""
    records = []
    for number, row in enumerate(rows, 1):
        if number > limits.ROWS:
            raise InputError(
                say("{name} has more than the limit of {most} rows", name=name, most=format(limits.ROWS, ",")), role
            )
        if not isinstance(row, Mapping):
            raise InputError(
                say("{name}, row {number}: a row is a dict, not {given}", name=name, number=number, given=quoted(row)),
                role,
            )
        try:
            records.append(json.dumps(dict(row), default=_as_cell))
        except (TypeError, ValueError, OverflowError, RecursionError) as error:
            raise InputError(
                say("{name}, row {number} cannot be read: {cause}", name=name, number=number, cause=error), role
            ) from None
    if not records:
        raise InputError(say("{name} has no rows", name=name), role)
    return f"[{','.join(records)}]".encode()


def _as_cell(value: object) -> object:
    """A value that JSON does not know. A figure stays a number, as its text could be read with either decimal mark."""
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, Real | Decimal):
        return float(value)
    return str(value)
