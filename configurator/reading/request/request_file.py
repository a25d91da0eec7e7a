"""Reads a customer's file of any kind as a request."""

from collections.abc import Mapping
from types import MappingProxyType

from configurator import limits
from configurator.context import Context
from configurator.errors import InputError
from configurator.reading.messages.message import Options, read_message
from configurator.reading.messages.text_kind import is_prose
from configurator.reading.request.columns import Headers
from configurator.reading.request.from_sheets import request_in
from configurator.reading.request.model import RequestFile
from configurator.reading.request.tables import named_sheets
from configurator.reading.sheets.read import MESSAGE_KINDS, kind_of, read_sheets
from configurator.textfile.decoding import UnreadableError, check_encoding, within_limit
from configurator.textfile.numbers import DecimalMark

__all__ = ["RequestFile", "read_request"]


def read_request(
    context: Context,
    data: bytes,
    name: str,
    *,
    mapping: Mapping[str, str] = MappingProxyType({}),
    decimal: DecimalMark | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> RequestFile:
    """`mapping` gives the field of a header, or "" to leave its column out. Raises InputError."""
    if encoding is not None:
        check_encoding(encoding)
    try:
        kind = kind_of(within_limit(data, limits.FILE_BYTES))
    except UnreadableError as error:
        raise InputError(f"{name} {error}", "file") from None
    options = Options(mapping, decimal, sheet, encoding)
    if kind in MESSAGE_KINDS:
        return read_message(context, data, kind, name, options)
    sheets = read_sheets(data, name, encoding)
    if kind == "text" and is_prose(context, sheets[0], Headers(context.book, mapping)):
        return read_message(context, data, kind, name, options)
    return request_in(context, named_sheets(sheets, sheet, name), name, mapping, decimal)
