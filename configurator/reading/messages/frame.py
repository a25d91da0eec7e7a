"""The frame of a letter: its greeting, its closing, and the older mails below it."""

import re

from configurator.reading.messages import vocabulary
from configurator.reading.messages.blocks import Block, Grid, TextLine

_MOST_WORDS_OF_A_GREETING = 7
_MOST_WORDS_OF_A_CLOSING = 5
_HEADER = re.compile(r"\W*([^\W\d][\w -]{0,15}?)\*? ?:(.*)")
_PREFIX = re.compile(r"\s*(\w+) ?:")
_LINES_OF_A_HEADER_BLOCK = 4
_POSTSCRIPT = re.compile(r"\s*(P\.? ?){1,3}S\b[.:]*|\s*N\.?B\b[.:]*")


def is_greeting(text: str) -> bool:
    """Whether a line is no more than `Dear Sir or Madam,`."""
    text = text.strip()
    if len(text.split()) > _MOST_WORDS_OF_A_GREETING or any(map(str.isdigit, text)):
        return False
    return (
        vocabulary.GREETING.starts(text) and not vocabulary.cues_in(text) and not re.search(r"[,!.] \w+ \w+ \w", text)
    )


def is_closing(text: str) -> bool:
    """Whether a line is no more than `Kind regards`, or is the mark above a signature."""
    text = text.strip()
    if text == "--":
        return True
    if len(text.split()) > _MOST_WORDS_OF_A_CLOSING or any(map(str.isdigit, text)):
        return False
    return vocabulary.CLOSING.starts(text) and all(cue.kind == "courtesy" for cue in vocabulary.cues_in(text))


def without_postscript_mark(text: str) -> str:
    """The text without the `P.S.` that it starts with."""
    mark = _POSTSCRIPT.match(text)
    return text[mark.end() :].strip() if mark else text


def is_reply(subject: str) -> bool:
    """Whether a subject starts as that of a reply does."""
    prefix = _PREFIX.match(subject)
    return prefix is not None and prefix[1] in vocabulary.REPLY_PREFIX


def without_prefixes(subject: str) -> str:
    """A subject without the marks of replies and forwards."""
    while is_reply(subject) or _is_forward(subject):
        subject = subject.partition(":")[2]
    return subject.strip()


def mark_older_mails(blocks: list[Block]) -> None:
    """Marks what stands below a reply as quoted, and empties the headers. A forwarded mail is not quoted."""
    lines = [block for block in blocks if isinstance(block, TextLine) and block.text.strip()]
    following = {id(line): lines[index + 1 : index + _LINES_OF_A_HEADER_BLOCK] for index, line in enumerate(lines)}
    thread = _Thread()
    for block in blocks:
        if isinstance(block, TextLine) and block.text.strip():
            thread.take(block, following[id(block)])
        elif isinstance(block, Grid):
            block.is_quoted = thread.is_quoted(block)
            thread.has_text = True


class _Thread:
    """Follows a mail from top to bottom, into the mails below it."""

    def __init__(self) -> None:
        self.has_text = False
        self.expects_forward = False
        self.is_in_headers = False
        self.is_older = False
        self.ignores_quote_marks = False
        """Some programs mark a forwarded mail as they do a quoted one."""

    def is_quoted(self, block: TextLine | Grid) -> bool:
        """Whether a block at this point belongs to an older mail."""
        return self.is_older or (block.is_quoted and not self.ignores_quote_marks)

    def take(self, line: TextLine, following: list[TextLine]) -> None:
        """Marks one line. `following` are the next few that have text."""
        header = _HEADER.fullmatch(line.text)
        if line.is_subject:
            self.expects_forward = _is_forward(line.text)
        elif line.text in vocabulary.FORWARDED:
            self.expects_forward = True
            self._start_mail(line)
        elif line.text in vocabulary.OLDER_MAIL or (not self.is_in_headers and _starts_headers(line, following)):
            self._start_mail(line)
            self._take_header(line, header)
        elif self.is_in_headers and header and _is_header_name(header[1]):
            self._take_header(line, header)
        elif _says_who_wrote(line.text):
            # Where the older mail has quote marks, the reply may go on below it.
            has_marks = bool(following) and following[0].is_quoted and not self.ignores_quote_marks
            self.is_older |= not has_marks
            line.text = ""
        else:
            self.is_in_headers = False
            self.has_text = True
        line.is_quoted = self.is_quoted(line)

    def _start_mail(self, line: TextLine) -> None:
        """Another mail starts here. It is the request itself if it is forwarded, or if nothing stands above it."""
        if self.expects_forward and not self.is_older:
            self.ignores_quote_marks = True
        elif self.has_text:
            self.is_older = True
        self.expects_forward = False
        self.is_in_headers = True
        line.text = ""

    def _take_header(self, line: TextLine, header: re.Match[str] | None) -> None:
        """Of the headers, only the subject says anything."""
        line.text = ""
        if header and header[1] in vocabulary.SUBJECT_HEADER:
            line.text, line.is_subject = header[2].strip(), True
            self.expects_forward = _is_forward(line.text)


def _is_forward(subject: str) -> bool:
    """Whether a subject starts as that of a forwarded mail does."""
    prefix = _PREFIX.match(subject)
    return prefix is not None and prefix[1] in vocabulary.FORWARD_PREFIX


def _is_header_name(name: str) -> bool:
    """Whether a mail has a header of this name."""
    return name in vocabulary.SENDER_HEADER or name in vocabulary.SUBJECT_HEADER or name in vocabulary.OTHER_HEADER


def _starts_headers(line: TextLine, following: list[TextLine]) -> bool:
    """Whether the line names a sender, and another header follows it."""
    header = _HEADER.fullmatch(line.text)
    if header is None or header[1] not in vocabulary.SENDER_HEADER:
        return False
    others = [_HEADER.fullmatch(each.text) for each in following]
    return any(other and _is_header_name(other[1]) for other in others)


def _says_who_wrote(text: str) -> bool:
    """Whether a line is like `On Monday, Sales wrote:`."""
    if not text.rstrip().endswith(":") or not vocabulary.WROTE.stands_in(text):
        return False
    return vocabulary.WROTE.ends(text) or "@" in text or any(map(str.isdigit, text))
