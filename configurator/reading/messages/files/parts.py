"""Opens a mail or a document, and each attachment in it."""

from configurator import limits
from configurator.context import Context
from configurator.errors import InputError, quoted
from configurator.language import say
from configurator.reading.messages.blocks import (
    Attachment,
    Block,
    Budget,
    LimitError,
    Mail,
    Part,
    Spreadsheet,
    TextLine,
    Unread,
    place_in,
)
from configurator.reading.messages.files.eml import read_eml
from configurator.reading.messages.files.html_text import read_html
from configurator.reading.messages.files.pictures import UNREAD_PICTURE, is_logo, is_picture
from configurator.reading.messages.files.plain import read_plain
from configurator.reading.messages.text_kind import is_prose
from configurator.reading.request.columns import Headers
from configurator.reading.sheets.containers import unpacked_size
from configurator.reading.sheets.read import MESSAGE_KINDS, kind_of, read_sheets
from configurator.textfile.decoding import UnreadableError, read_text

_LONGEST_NAME = 80
_TEXT_NAMES = (".txt", ".text", ".csv", ".tsv", ".json", ".jsonl")
_DRAWING_NAMES = (".dxf", ".stp", ".step", ".igs", ".iges", ".svg")
"""These are text, and their figures are none of the request's."""
_MOST_CARD_BYTES = 20_000


class Opener:
    """Collects the parts of one message."""

    def __init__(self, context: Context, headers: Headers, encoding: str | None) -> None:
        self.context = context
        self.headers = headers
        self.encoding = encoding
        self.budget = Budget()
        self.parts: list[Part] = []
        self.notes: list[str] = []
        self._unpacked = 0

    def open(self, data: bytes, kind: str, name: str = "", depth: int = 0) -> None:
        """Adds a file of this kind. The libraries behind the readers are slow to import. Raises UnreadableError."""
        match kind:
            case "eml":
                self._add_mail(read_eml(data, self.budget, self.notes), name, depth)
            case "msg":
                from configurator.reading.messages.files.msg import read_msg

                self._add_mail(read_msg(data, self.budget, self.notes), name, depth)
            case "docx":
                from configurator.reading.messages.files.word import read_word

                self.parts.append(Part(name, read_word(data, self.budget)))
            case "pdf":
                from configurator.reading.messages.files.pdf import read_pdf

                self.parts.append(Part(name, read_pdf(data, self.budget)))
            case "html":
                self.parts.append(Part(name, read_html(self._text(data), self.budget)))
            case _:
                self.parts.append(Part(name, read_plain(self._text(data), self.budget)))

    def _text(self, data: bytes) -> str:
        """The text of a file that names no encoding."""
        text, guess = read_text(data, self.encoding)
        if guess:
            self.notes.append(guess)
        return text

    def _add_mail(self, mail: Mail, name: str, depth: int) -> None:
        """Adds the body, and then the attachments. One that cannot be read does not cost the others."""
        subject: list[Block] = [TextLine(mail.subject, say("subject"), is_subject=True), TextLine("")]
        self.parts.append(Part(name, subject + mail.body))
        for attachment in mail.attachments:
            own_name = place_in(name, "".join(filter(str.isprintable, attachment.name))[:_LONGEST_NAME])
            try:
                self._add_attachment(attachment._replace(name=own_name), depth)
            except LimitError:
                raise
            except UnreadableError as error:
                self.parts.append(Part(own_name, [Unread("", str(error))]))

    def _add_attachment(self, attachment: Attachment, depth: int) -> None:
        """Adds what an attachment holds. Raises UnreadableError."""
        name, content = attachment
        if isinstance(content, Mail):
            self._add_mail(content, name, depth + 1)
        elif is_picture(content):
            if not is_logo(content):
                raise UnreadableError(say(UNREAD_PICTURE))
            self.notes.append(say("The small picture {name} was taken as a logo.", name=quoted(name)))
        elif content.upper().startswith(b"BEGIN:VCARD") and len(content) < _MOST_CARD_BYTES:
            self.notes.append(say("{name} is a business card, and was not read.", name=quoted(name)))
        else:
            self._add_file(content, name, depth)

    def _add_file(self, data: bytes, name: str, depth: int) -> None:
        """Adds an attached document, mail, spreadsheet or text. Raises UnreadableError."""
        kind = kind_of(data)
        if kind == "other" or name.lower().endswith(_DRAWING_NAMES):
            raise UnreadableError(say("is of a kind that cannot be read"))
        self._unpacked += unpacked_size(data)
        if self._unpacked > limits.UNPACKED_BYTES:
            raise LimitError(
                say("unpacks to more than the limit of {limit} MB", limit=limits.UNPACKED_BYTES // limits.MEGABYTE)
            )
        if kind in ("eml", "msg"):
            self.budget.add_attachment(depth + 1)
        if kind in MESSAGE_KINDS:
            self.open(data, kind, name, depth + 1)
            return
        try:
            sheets = read_sheets(data, "", self.encoding)
        except InputError as error:
            raise UnreadableError(str(error).strip()) from None
        if kind != "text" or not is_prose(self.context, sheets[0], self.headers):
            self.parts.append(Part(name, [Spreadsheet(sheets)]))
        elif name.lower().endswith(_TEXT_NAMES):
            self.open(data, kind, name)
        else:
            raise UnreadableError(say("is of a kind that cannot be read"))
