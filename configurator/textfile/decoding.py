"""Bytes to text."""

import codecs
from pathlib import Path

from configurator import limits
from configurator.errors import InputError, quoted

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN_SIGNS = frozenset("äöüÄÖÜßéèêàâçôîûÉ°Øø²³·×½®–—€’„“”\xa0")


class UnreadableError(ValueError):
    """A file cannot be read. The text is the cause, without the file's name."""

    def __init__(self, cause: str, line: int = 1) -> None:
        super().__init__(cause)
        self.line = line


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise UnreadableError(f"cannot be read: {error.strerror or error}") from None
    return within_limit(data, limit)


def within_limit(data: bytes, limit: int) -> bytes:
    if len(data) > limit:
        raise UnreadableError(f"is larger than the limit of {limit // limits.MEGABYTE} MB")
    return data


def check_encoding(encoding: str) -> None:
    """Raises InputError unless this is the name of a text encoding."""
    try:
        "a".encode(encoding)
    except (LookupError, ValueError):
        raise InputError(
            f"{quoted(encoding)} is not an encoding; try utf-8, cp1252, cp1250 or gbk", "encoding"
        ) from None


def decode(data: bytes, encoding: str | None = None) -> str:
    """Text from UTF-8, UTF-16, UTF-32 or a code page, with every line ending in \\n."""
    if encoding is not None:
        check_encoding(encoding)
    encoding = _marked_encoding(data) or encoding
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise UnreadableError(f"is marked as {encoding.removesuffix('-sig')}, but is damaged") from None
        text = _decode_code_page(data)
    if "\0" in text:
        raise UnreadableError("is not a text file")
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 with no mark: every other byte of Latin text is zero.
    sample = data[:400]
    for encoding, high_bytes in (("utf-16-le", sample[1::2]), ("utf-16-be", sample[::2])):
        if high_bytes.count(0) > 0.6 * len(high_bytes):
            return encoding
    return None


def _decode_code_page(data: bytes) -> str:
    """Short tables give a detector little to go on, so a page that yields only Western signs wins outright."""
    mostly_utf8 = data.decode("utf-8", errors="replace")
    if sum(not sign.isascii() for sign in mostly_utf8) > 2 * mostly_utf8.count("\ufffd"):
        return mostly_utf8
    for encoding in ("cp1252", "cp850", "mac_roman"):
        text = data.decode(encoding, errors="replace")
        if all(sign.isascii() or sign in _WESTERN_SIGNS for sign in set(text)):
            return text
    from charset_normalizer import from_bytes

    best = from_bytes(data, cp_isolation=["cp1252", "cp1250", "cp1251"]).best()
    return str(best) if best else data.decode("cp1252", errors="replace")
