"""Tells the kind of a file from its content, whatever its name says."""

import re
from pathlib import Path

from configurator import limits
from configurator.errors import InputError
from configurator.reading.sheets.delimited import read_delimited
from configurator.reading.sheets.json_lines import read_json_lines
from configurator.reading.sheets.sheet import Sheet
from configurator.reading.sheets.workbook import is_workbook, read_workbook
from configurator.textfile.decoding import UnreadableError, decode, read_bytes, within_limit

# JSON Lines may start with a broken line or two.
_JSON = re.compile(r'\s*(\[\s*)?\{|(.*\n){1,3}\{ ?"[^"\n]+": ?')
_OTHER_DOCUMENT = re.compile(r"\s*(%PDF|<\?xml|<!doctype|<html|<table|\{\\rtf)", re.IGNORECASE)


def load(path: Path) -> bytes:
    try:
        return read_bytes(path, limits.FILE_BYTES)
    except UnreadableError as error:
        raise InputError(f"{path} {error}", "file") from None


def read_sheets(data: bytes, name: str, encoding: str | None = None) -> list[Sheet]:
    """The sheets that hold anything; a text file is one. Raises InputError."""
    try:
        sheets = [sheet for sheet in _read(data, encoding) if sheet.rows]
    except UnreadableError as error:
        raise InputError(f"{name} {error}", "file") from None
    if not sheets:
        raise InputError(f"{name} is empty", "file")
    return sheets


def _read(data: bytes, encoding: str | None) -> list[Sheet]:
    within_limit(data, limits.FILE_BYTES)
    if is_workbook(data):
        return read_workbook(data)
    if _OTHER_DOCUMENT.match(data[:100].decode("utf-8-sig", errors="replace")):
        raise UnreadableError("is not a spreadsheet; save its table as xlsx or CSV")
    text = decode(data, encoding)
    if text.count("\n") > 5 * limits.ROWS:
        raise UnreadableError(f"has more than the limit of {limits.ROWS:,} rows")
    return [read_json_lines(text) if _JSON.match(text) else read_delimited(text)]
