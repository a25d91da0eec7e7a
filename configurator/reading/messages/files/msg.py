"""A mail as Outlook saves it: a compound file with a stream for each property."""

import io
import re
import struct

import olefile

from configurator.language import say, to_say
from configurator.reading.messages.blocks import Attachment, Block, Budget, Mail, TextLine, Unread
from configurator.reading.messages.files.eml import decode_body
from configurator.reading.messages.files.html_text import read_html
from configurator.reading.messages.files.packed_rtf import unpack_rtf
from configurator.reading.messages.files.plain import read_plain
from configurator.reading.sheets.containers import refusing_damage
from configurator.textfile.decoding import UnreadableError

_DAMAGED = to_say("is a damaged Outlook mail")
# The numbers of properties, and of their types.
_SUBJECT, _BODY, _RTF_BODY, _HTML_BODY = "0037", "1000", "1009", "1013"
_CONTENT, _SHORT_NAME, _LONG_NAME, _SHOWN_NAME = "3701", "3704", "3707", "3001"
_UNICODE, _CODE_PAGE_TEXT, _BINARY, _OBJECT = "001F", "001E", "0102", "000D"
_HTML_CODE_PAGE, _TEXT_CODE_PAGE = 0x3FDE0003, 0x3FFD0003
_PROPERTY = struct.Struct("<I4xI4x")
_HEADER_BYTES, _INNER_HEADER_BYTES = 32, 24
_CHARSETS = {65001: "utf-8", 20127: "ascii", 28591: "iso-8859-1", 28592: "iso-8859-2", 28605: "iso-8859-15"}
_STRUCK_OR_HIDDEN = re.compile(rb"\\(?:strike|striked1|deleted|v)(?![a-z0])|<(?:s|strike|del)[ >]|line-through")


def read_msg(data: bytes, budget: Budget, notes: list[str]) -> Mail:
    """The subject, body and attachments. `notes` gains a guess at an encoding. Raises UnreadableError."""
    with (
        refusing_damage(say(_DAMAGED)),
        olefile.OleFileIO(io.BytesIO(data), raise_defects=olefile.DEFECT_INCORRECT) as compound,
    ):
        # Streams that share their sectors could unpack to any size.
        if sum(entry.size for entry in compound.direntries[1:] if entry) > len(data):
            raise UnreadableError(say(_DAMAGED))
        return _Reader(compound, budget, notes).mail("", depth=0)


class _Reader:
    """Reads the mail in a folder of the file. A folder's path is empty, or ends in a slash."""

    def __init__(self, compound: olefile.OleFileIO, budget: Budget, notes: list[str]) -> None:
        self.compound = compound
        self.budget = budget
        self.notes = notes
        self.folders = sorted("/".join(path) for path in compound.listdir(streams=False, storages=True))

    def mail(self, folder: str, depth: int) -> Mail:
        """One mail, which lies within `depth` others."""
        own_attachment = re.compile(re.escape(folder) + "__attach_version1.0_#[^/]*")
        attachments = [self._attachment(f"{path}/", depth) for path in self.folders if own_attachment.fullmatch(path)]
        subject = self._text(folder, _SUBJECT)
        self.budget.add_text(len(subject))
        return Mail(subject, self._body(folder), attachments)

    def _body(self, folder: str) -> list[Block]:
        """The HTML body, or else the plain one. Rich text is only searched for what plain text cannot show."""
        html = self._stream(folder, _HTML_BODY + _BINARY)
        if html:
            return read_html(decode_body(html, self._charset(folder, _HTML_CODE_PAGE), self.notes), self.budget)
        if self._text(folder, _HTML_BODY):
            return read_html(self._text(folder, _HTML_BODY), self.budget)
        text = self._text(folder, _BODY)
        rich_text = self._stream(folder, _RTF_BODY + _BINARY)
        if rich_text and not text.strip():
            return [Unread(say("body"), say("is only in rich text, which cannot be read; save the mail as .eml"))]
        blocks = read_plain(text, self.budget)
        if rich_text and _STRUCK_OR_HIDDEN.search(unpack_rtf(rich_text)):
            for block in blocks:
                if isinstance(block, TextLine) and any(map(str.isdigit, block.text)):
                    block.doubt = say(
                        "it stands in a mail with struck or hidden text, which only an .eml file would show"
                    )
        return blocks

    def _attachment(self, folder: str, depth: int) -> Attachment:
        """A file, or a mail within the mail."""
        name = self._text(folder, _LONG_NAME) or self._text(folder, _SHORT_NAME) or self._text(folder, _SHOWN_NAME)
        inner = f"{folder}__substg1.0_{_CONTENT}{_OBJECT}/"
        if self.compound.exists(f"{inner}__properties_version1.0"):
            self.budget.add_attachment(depth + 1)
            return Attachment(name or say("attached mail"), self.mail(inner, depth + 1))
        self.budget.add_attachment(depth)
        return Attachment(name or say("attachment"), self._stream(folder, _CONTENT + _BINARY))

    def _text(self, folder: str, number: str) -> str:
        """A property that is text, in either of its two forms."""
        wide = self._stream(folder, number + _UNICODE)
        if wide:
            return wide.decode("utf-16-le", errors="replace").replace("\0", "").replace("\r\n", "\n")
        narrow = self._stream(folder, number + _CODE_PAGE_TEXT).rstrip(b"\0")
        return decode_body(narrow, self._charset(folder, _TEXT_CODE_PAGE), self.notes) if narrow else ""

    def _charset(self, folder: str, wanted: int) -> str | None:
        """The encoding that one of the mail's properties names."""
        table = self._read(f"{folder}__properties_version1.0")
        start = _INNER_HEADER_BYTES if folder else _HEADER_BYTES
        for offset in range(start, len(table) - _PROPERTY.size + 1, _PROPERTY.size):
            tag, code_page = _PROPERTY.unpack_from(table, offset)
            if tag == wanted:
                return _CHARSETS.get(code_page, f"cp{code_page}")
        return None

    def _stream(self, folder: str, tag: str) -> bytes:
        """The bytes of a property."""
        return self._read(f"{folder}__substg1.0_{tag}")

    def _read(self, path: str) -> bytes:
        """The bytes of a stream, or none if it is not there."""
        if not self.compound.exists(path):
            return b""
        return bytes(self.compound.openstream(path).read())
