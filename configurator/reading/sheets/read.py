"""Tells the kind of a file from its content, whatever its name says, and hands it to the reader of that kind."""

import re
from pathlib import Path

from configurator import limits
from configurator.errors import InputError
from configurator.language import say
from configurator.reading.sheets import containers
from configurator.reading.sheets.delimited import read_delimited
from configurator.reading.sheets.json_lines import read_json_lines
from configurator.reading.sheets.sheet import Sheet
from configurator.textfile.decoding import UnreadableError, check_encoding, read_bytes, read_text, within_limit
from configurator.textfile.numbers import grouped

# JSON Lines may start with a broken line or two.
_JSON = re.compile(r'\s*(\[\s*)?\{|(.*\n){1,3}\{ ?"[^"\n]+": ?')
MESSAGE_KINDS = ("eml", "msg", "docx", "pdf", "html")
"""The kinds that are read by their sentences. So is a text that is no table."""

_HTML = re.compile(r"\s*(<!doctype html|<html|<table)", re.IGNORECASE)
_OTHER_DOCUMENT = re.compile(r"\s*(<\?xml|<!doctype|\{\\rtf)", re.IGNORECASE)
_MAIL_HEADERS = re.compile(r"(From .*\n)?([!-9;-~]+:.*\n([ \t].*\n)*){2,}")
_HEADER_OF_A_MAIL_PROGRAM = re.compile(r"^(mime-version|content-type|received|message-id|return-path):", re.I | re.M)
_START_BYTES = 20_000
_LINES_FOR_A_ROW = 5
"""Empty lines and cells of several lines make a file longer than its rows."""


def load(path: Path) -> bytes:
    """The content of a file. Raises InputError."""
    try:
        return read_bytes(path, limits.FILE_BYTES)
    except UnreadableError as error:
        raise InputError(f"{path} {error}", "file") from None


def read_sheets(data: bytes, name: str, encoding: str | None = None) -> list[Sheet]:
    """The sheets that hold anything; a text file is one. `encoding` is that of a text file. Raises InputError."""
    if encoding is not None:
        check_encoding(encoding)
    try:
        sheets = _read_by_kind(within_limit(data, limits.FILE_BYTES), encoding)
    except UnreadableError as error:
        raise InputError(f"{name} {error}", "file") from None
    filled = [sheet for sheet in sheets if sheet.rows]
    if not filled:
        raise InputError(say("{name} is empty", name=name), "file")
    return filled


def kind_of(data: bytes) -> str:
    """`xlsx`, `ods`, `xls`, `text`, one of MESSAGE_KINDS, or `other`. Raises UnreadableError for a broken container."""
    members = containers.members(data)
    if members is None:
        return _kind_by_start(data[:_START_BYTES].decode("utf-8-sig", errors="replace").lstrip())
    if "xl/workbook.xml" in members:
        return "xlsx"
    if "content.xml" in members:
        return "ods"
    if members & {"workbook", "book"}:
        return "xls"
    if "word/document.xml" in members:
        return "docx"
    if "__properties_version1.0" in members:
        return "msg"
    return "other"


def _kind_by_start(start: str) -> str:
    """The kind of a file that is no container."""
    if start.startswith("%PDF"):
        return "pdf"
    if _HTML.match(start):
        return "html"
    if _OTHER_DOCUMENT.match(start):
        return "other"
    headers = _MAIL_HEADERS.match(start)
    if headers and _HEADER_OF_A_MAIL_PROGRAM.search(headers[0]):
        return "eml"
    return "text"


def _read_by_kind(data: bytes, encoding: str | None) -> list[Sheet]:
    """The libraries behind the readers are slow to import, so each is imported when its kind turns up."""
    match kind_of(data):
        case "text":
            return [_read_text_file(data, encoding)]
        case "xlsx":
            from configurator.reading.sheets.xlsx import read_xlsx

            return read_xlsx(data)
        case "ods":
            from configurator.reading.sheets.ods import read_ods

            return read_ods(data)
        case "xls":
            from configurator.reading.sheets.xls import read_xls

            return read_xls(data)
    raise UnreadableError(say("is not a spreadsheet that can be read; save its table as xlsx or CSV"))


def _read_text_file(data: bytes, encoding: str | None) -> Sheet:
    """JSON Lines or delimited text."""
    text, guess = read_text(data, encoding)
    if text.count("\n") > _LINES_FOR_A_ROW * limits.ROWS:
        raise UnreadableError(say("has more than the limit of {limit} rows", limit=grouped(limits.ROWS)))
    if _JSON.match(text):
        sheet = read_json_lines(text)
    else:
        sheet = read_delimited(text)
    if guess:
        sheet.notes.append(guess)
    return sheet
