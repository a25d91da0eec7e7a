"""Bytes to text."""

import codecs
from pathlib import Path
from typing import NamedTuple

from configurator import limits
from configurator.errors import InputError, quoted
from configurator.language import say, to_say
from configurator.textfile.code_pages import choose_code_page
from configurator.textfile.system_errors import cause_of

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_BYTES = 400
_ZERO_SHARE_OF_UTF16 = 0.6
ADVICE_ON_ENCODING = to_say("name the right one with --encoding")
"""The end of a guess, which a caller with no such flag puts its own advice in the place of."""
_REPLACED = "\ufffd"
_END_OF_DOS_FILE = "\x1a"


class UnreadableError(ValueError):
    """A file cannot be read. The text is a sentence that the file's name is to start, in any language."""

    def __init__(self, cause: str, line: int = 1) -> None:
        super().__init__(cause)
        self.line = line


class Decoded(NamedTuple):
    """The text of a file."""

    text: str
    guess: str | None = None
    """A sentence for the user, where the file did not settle its encoding."""


def read_bytes(path: Path, limit: int) -> bytes:
    """The content of a file of at most `limit` bytes. Raises UnreadableError."""
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise UnreadableError(say("cannot be read: {cause}", cause=cause_of(error))) from None
    return within_limit(data, limit)


def within_limit(data: bytes, limit: int) -> bytes:
    """The same data. Raises UnreadableError if it is longer than `limit`."""
    if len(data) > limit:
        raise UnreadableError(say("is larger than the limit of {limit} MB", limit=limit // limits.MEGABYTE))
    return data


def check_encoding(encoding: str) -> None:
    """Raises InputError unless this is the name of a text encoding."""
    try:
        "a".encode(encoding)
    except (LookupError, ValueError):
        raise InputError(
            say("{encoding} is not an encoding; try utf-8, cp1252, cp1250 or gbk", encoding=quoted(encoding)),
            "encoding",
        ) from None


def decode(data: bytes, encoding: str | None = None) -> str:
    """The text alone, for a caller that has no place to report a guess."""
    return read_text(data, encoding).text


def read_text(data: bytes, encoding: str | None = None) -> Decoded:
    """Text from UTF-8, UTF-16, UTF-32 or a code page, with every line ending in \\n.

    A byte-order mark holds over `encoding`. Raises UnreadableError, or InputError for an unknown encoding.
    """
    if encoding is not None:
        check_encoding(encoding)
    text, guess = _decode(data, encoding)
    if "\0" in text:
        raise UnreadableError(say("is not a text file"))
    text = text.lstrip("\ufeff").removesuffix(_END_OF_DOS_FILE)
    return Decoded(text.replace("\r\n", "\n").replace("\r", "\n"), guess)


def _decode(data: bytes, stated: str | None) -> Decoded:
    """By the file's own mark, or else as the user states, or else as the bytes suggest."""
    marked = _marked_encoding(data)
    try:
        text = data.decode(marked or stated or "utf-8")
        text.encode()  # Some codecs give half a surrogate pair, which nothing could write out.
    except UnicodeError:
        if marked:
            raise UnreadableError(say("is marked as {marked}, but is damaged", marked=marked)) from None
        if stated:
            raise UnreadableError(say("is not in the encoding {stated}", stated=stated)) from None
        return _decode_unmarked(data)
    return Decoded(text)


def _marked_encoding(data: bytes) -> str | None:
    """The encoding that the start of the file shows."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 with no mark: every other byte of Latin text is zero.
    sample = data[:_SAMPLE_BYTES]
    for encoding, high_bytes in (("utf-16-le", sample[1::2]), ("utf-16-be", sample[::2])):
        if high_bytes.count(0) > _ZERO_SHARE_OF_UTF16 * len(high_bytes):
            return encoding
    return None


def _decode_unmarked(data: bytes) -> Decoded:
    """Text that is not clean UTF-8: a code page, or UTF-8 with a few bad bytes."""
    code_page = choose_code_page(data)
    as_utf8 = data.decode("utf-8", errors="replace")
    bad_signs = as_utf8.count(_REPLACED)
    good_signs = len(as_utf8) - len(as_utf8.encode("ascii", errors="ignore")) - bad_signs
    if good_signs > bad_signs and not code_page.reads_well:
        return Decoded(
            as_utf8, say("The file was read as UTF-8, with {sign} for the bytes that are not.", sign=_REPLACED)
        )
    text = data.decode(code_page.name, errors="replace")
    if code_page.is_certain:
        return Decoded(text)
    return Decoded(
        text,
        say(
            "The encoding {name} is a guess; if {example} is garbled, {advice}.",
            advice=say(ADVICE_ON_ENCODING),
            name=code_page.name,
            example=quoted(code_page.example),
        ),
    )
