"""What every mail and document is read into, and the limits on it."""

import time
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator import limits
from configurator.language import say, to_say
from configurator.reading.sheets.sheet import Sheet
from configurator.textfile.decoding import UnreadableError
from configurator.textfile.numbers import grouped

TEXT_CHARACTERS = 200_000
"""Of a message with all its attachments. Attached spreadsheets have the limits of a request file."""
ATTACHMENTS = 50
NESTING = 5
"""Of mails that are attached to mails."""
PDF_PAGES = 50
MARKUP_BYTES = 5 * limits.MEGABYTE
"""Of an HTML body, of each XML part of a Word file, and of the content of a PDF page."""
READING_SECONDS = 30
"""Of processor time, so that a busy machine refuses no more than an idle one."""

STRUCK = to_say("it has text that is struck out or deleted")
HIDDEN = to_say("it has hidden text")


class LimitError(UnreadableError):
    """A limit of the whole message is passed, so it is refused even where an attachment is the cause."""


class Span(NamedTuple):
    """Words that wide gaps set apart from the rest of their line. Its edges are in the file's own measure."""

    left: float
    right: float
    text: str


@dataclass
class TextLine:
    """A line of a mail or a page, or a paragraph of a document. An empty one stands between paragraphs."""

    text: str
    place: str = ""
    doubt: str | None = None
    """Why it cannot be taken at its word, as a sentence in the spoken language."""
    is_quoted: bool = False
    """It belongs to an older mail."""
    is_margin: bool = False
    """It stands in a page's header or footer."""
    is_subject: bool = False
    may_wrap: bool = False
    """Its end may be only that of the line, and not that of its sentence."""
    spans: list[Span] = field(default_factory=list)
    """Given where the text does not show its own gaps."""


@dataclass
class Grid:
    """A table of a mail or a document."""

    rows: list[list[TextLine]]
    place: str
    is_quoted: bool = False


class Spreadsheet(NamedTuple):
    """An attached workbook or delimited file."""

    sheets: list[Sheet]


class Unread(NamedTuple):
    """Something that may say anything, and cannot be read."""

    place: str
    cause: str
    """A sentence that the place is to start."""


Block = TextLine | Grid | Spreadsheet | Unread


class Part(NamedTuple):
    """The body of a mail, a document, or an attachment."""

    name: str
    """Empty for the file itself."""
    blocks: list[Block]


class Attachment(NamedTuple):
    """A file in a mail."""

    name: str
    content: "bytes | Mail"


class Mail(NamedTuple):
    """A mail, whichever way it was saved."""

    subject: str
    body: list[Block]
    attachments: list[Attachment]


class Budget:
    """Counts what one message has used of the limits. Each method raises LimitError."""

    def __init__(self) -> None:
        self._deadline = time.thread_time() + READING_SECONDS
        self._characters = 0
        self._attachments = 0
        self._pages = 0

    def check_time(self) -> None:
        """Refuses a message that has taken too long."""
        if time.thread_time() > self._deadline:
            raise LimitError(say("takes more than the limit of {limit} seconds to read", limit=READING_SECONDS))

    def add_text(self, characters: int) -> None:
        """Counts text."""
        self._characters += characters
        if self._characters > TEXT_CHARACTERS:
            raise LimitError(
                say("has more than the limit of {limit} characters of text", limit=grouped(TEXT_CHARACTERS))
            )
        self.check_time()

    def add_attachment(self, depth: int) -> None:
        """Counts an attachment of a mail that lies within `depth` others."""
        self._attachments += 1
        if self._attachments > ATTACHMENTS:
            raise LimitError(say("has more than the limit of {limit} attachments", limit=ATTACHMENTS))
        if depth > NESTING:
            raise LimitError(say("has mails within mails deeper than the limit of {limit}", limit=NESTING))
        self.check_time()

    def add_page(self) -> None:
        """Counts a page of a PDF."""
        self._pages += 1
        if self._pages > PDF_PAGES:
            raise LimitError(say("has more than the limit of {limit} pages", limit=PDF_PAGES))


def check_markup(size: int) -> None:
    """Raises UnreadableError if so many bytes of HTML, XML or page content are too many."""
    if size > MARKUP_BYTES:
        raise UnreadableError(
            say("has more than the limit of {limit} MB of markup in one piece", limit=MARKUP_BYTES // limits.MEGABYTE)
        )


def place_in(outer: str, inner: str) -> str:
    """A place within another, as in `order.pdf, page 2`."""
    return ", ".join(filter(None, [outer, inner]))
