"""A mail in the Internet's own format."""

import codecs
import email
from email.errors import (
    CloseBoundaryNotFoundDefect,
    InvalidBase64CharactersDefect,
    InvalidBase64LengthDefect,
    MessageError,
)
from email.header import decode_header, make_header
from email.message import Message

from configurator.errors import InputError
from configurator.language import say, to_say
from configurator.reading.messages.blocks import Attachment, Block, Budget, LimitError, Mail, TextLine, Unread
from configurator.reading.messages.files.html_text import read_html
from configurator.reading.messages.files.plain import read_plain, unflow
from configurator.reading.sheets.containers import refusing_damage
from configurator.textfile.decoding import UnreadableError, read_text

MIME_PARTS = 500

_DAMAGED = to_say("is a damaged mail")
_BODIES = ("text/plain", "text/html")
_SIGNATURES = ("application/pkcs7-signature", "application/x-pkcs7-signature", "application/pgp-signature")
_LOSSES = (CloseBoundaryNotFoundDefect, InvalidBase64CharactersDefect, InvalidBase64LengthDefect)
_OFTEN_WRONG = ("us-ascii", "ascii", "iso-8859-1", "latin1")
"""Mail programs give these names to UTF-8 and to the Windows code page too."""


def read_eml(data: bytes, budget: Budget, notes: list[str]) -> Mail:
    """The subject, body and attachments. `notes` gains a guess at an encoding. Raises UnreadableError."""
    if data.lower().count(b"\ncontent-type:") > MIME_PARTS:
        raise LimitError(say("has more than the limit of {limit} MIME parts", limit=MIME_PARTS))
    with refusing_damage(say(_DAMAGED)):
        message = email.message_from_bytes(data.removeprefix(codecs.BOM_UTF8).lstrip())
        return _Reader(budget, notes).mail(message, depth=0)


def decode_body(data: bytes, charset: str | None, notes: list[str]) -> str:
    """Text in the charset that the mail names, or else in the one that its bytes suggest. Raises UnreadableError."""
    stated = [charset]
    if charset in _OFTEN_WRONG:
        stated = ["utf-8", "cp1252"] if "ascii" not in charset else []
    for encoding in filter(None, stated):
        try:
            return read_text(data, encoding).text
        except (UnreadableError, InputError):
            continue
    text, guess = read_text(data)
    if guess:
        notes.append(guess)
    return text


class _Reader:
    """Walks the parts of a mail, and of the mails in it."""

    def __init__(self, budget: Budget, notes: list[str]) -> None:
        self.budget = budget
        self.notes = notes

    def mail(self, message: Message, depth: int) -> Mail:
        """One mail, which lies within `depth` others."""
        mail = Mail(self._header(message.get("subject", "")), [], [])
        self._take(message, mail, depth)
        return mail

    def _take(self, part: Message, mail: Mail, depth: int) -> None:
        """Adds a part to the body or to the attachments."""
        kind = part.get_content_type()
        name = self._header(part.get_filename() or "")
        if kind == "message/rfc822" and part.is_multipart():
            self.budget.add_attachment(depth + 1)
            mail.attachments.append(Attachment(name or say("attached mail"), self.mail(_inner(part)[0], depth + 1)))
        elif kind == "multipart/alternative" and part.is_multipart():
            self._take_alternatives(part, mail, depth)
        elif part.is_multipart():
            for inner in _inner(part):
                self._take(inner, mail, depth)
        elif kind in _BODIES and not name and part.get_content_disposition() != "attachment":
            mail.body.extend([*self._body(part), TextLine("")])
        elif kind not in _SIGNATURES:
            self.budget.add_attachment(depth)
            mail.attachments.append(Attachment(name or say("attachment ({kind})", kind=kind), _content(part)))
        if any(isinstance(defect, _LOSSES) for defect in part.defects):
            raise UnreadableError(say("is a damaged mail: it is cut off, or a part of it is garbled"))

    def _take_alternatives(self, part: Message, mail: Mail, depth: int) -> None:
        """The last form that has any text is the richest: it shows tables, and what is struck out."""
        has_body = False
        for inner in reversed(_inner(part)):
            if has_body and inner.get_content_type() in _BODIES:
                continue
            before = len(mail.body)
            self._take(inner, mail, depth)
            has_body = has_body or any(map(_has_text, mail.body[before:]))

    def _body(self, part: Message) -> list[Block]:
        """The blocks of a plain or an HTML part."""
        text = decode_body(_content(part), part.get_content_charset(), self.notes)
        if part.get_content_subtype() == "html":
            return read_html(text, self.budget)
        if str(part.get_param("format", "")).lower() == "flowed":
            text = unflow(text, deletes_space=str(part.get_param("delsp", "")).lower() == "yes")
        return read_plain(text, self.budget)

    def _header(self, value: object) -> str:
        """A header's text, whether its other signs are encoded or stand there as they are."""
        self.budget.add_text(len(str(value)))
        try:
            pieces = decode_header(value)  # type: ignore[arg-type]
            if len(pieces) == 1 and isinstance(pieces[0][0], bytes):
                text = decode_body(pieces[0][0], pieces[0][1], self.notes)
            else:
                text = str(make_header(pieces))
        except (MessageError, LookupError, ValueError):
            text = str(value)
        return " ".join(text.encode(errors="replace").decode().split())


def _inner(part: Message) -> list[Message]:
    """The parts within a part."""
    return [inner for inner in part.get_payload() if isinstance(inner, Message)]


def _content(part: Message) -> bytes:
    """A part's bytes, with its transfer encoding undone."""
    content = part.get_payload(decode=True)
    return content if isinstance(content, bytes) else b""


def _has_text(block: Block) -> bool:
    """Whether it is a table, or a line that is not empty."""
    if isinstance(block, TextLine):
        return bool(block.text.strip())
    return not isinstance(block, Unread)
