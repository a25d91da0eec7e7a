"""Plain text as lines."""

import re

from configurator.language import say
from configurator.reading.messages.blocks import Block, Budget, TextLine

_QUOTE_MARKS = re.compile(r" {0,3}>(?![=\d])[> ]*")
_STRUCK = re.compile(r"~~.+~~")
_SIGNATURE_MARK = "-- "


def read_plain(text: str, budget: Budget) -> list[Block]:
    """Each line with its number. One that starts with `>` is quoted."""
    budget.add_text(len(text))
    blocks: list[Block] = []
    for number, typed in enumerate(text.split("\n"), 1):
        line = TextLine(typed.rstrip(), say("line {number}", number=number), may_wrap=True)
        marks = _QUOTE_MARKS.match(typed)
        if marks:
            line.text, line.is_quoted = line.text[marks.end() :], True
        if _STRUCK.search(typed):
            line.doubt = say("it has text that is marked as struck out")
        blocks.append(line)
    return blocks


def unflow(text: str, deletes_space: bool) -> str:
    """Joins the lines of `format=flowed`, in which a blank at the end of a line means that it goes on."""
    lines: list[list[str]] = []
    open_depth = None
    for typed in text.split("\n"):
        depth = len(typed) - len(typed.lstrip(">"))
        content = typed[depth:].removeprefix(" ")
        goes_on = content.endswith(" ") and content != _SIGNATURE_MARK
        if goes_on and deletes_space:
            content = content[:-1]
        if depth != open_depth:
            lines.append(["> "] if depth else [])
        lines[-1].append(content)
        open_depth = depth if goes_on else None
    return "\n".join("".join(pieces) for pieces in lines)
