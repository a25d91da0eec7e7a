"""Reads a list of parts, each entry as `[count x]number:size[:variant]`."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from configurator import limits
from configurator.errors import InputError, quoted
from configurator.language import say

_MOST_ENTRIES = 200
_ENTRY = re.compile(
    r"""
    (?: (?P<count>\d{1,4}) \s*[x×*]\s* )?
    (?P<part>[\w-]+?) \s*[:/@ ]\s*
    (?:size\s+)? (?P<size>[\w.]+)
    (?: \s*[:/ ]\s* (?P<variant>\S.*) )?
    """,
    re.IGNORECASE | re.VERBOSE,
)
_BETWEEN_ENTRIES = re.compile(
    r"""
    [;\n]
    | ,(?! \d{1,2} (?![\dx×*:/]) )                          # a comma, but not that of a figure such as 250-12,7
    | (?<![\sx×*]) \s+ (?= (?:\d{1,4}\s?[x×*]\s?)? \w{1,20}: )  # a blank before the next number and its colon
    """,
    re.VERBOSE,
)


class ListedPart(NamedTuple):
    """One entry of the list."""

    text: str
    pieces: int
    part: str
    size: str
    variant: str | None


def read_entries(parts: str | Iterable[str]) -> list[ListedPart]:
    """The entries of one text, or of a list of texts. Raises InputError."""
    is_too_long = isinstance(parts, str) and len(parts) > _MOST_ENTRIES * limits.INPUT_CHARACTERS
    if is_too_long or not isinstance(parts, Iterable):
        raise InputError(say("parts takes from 1 to {most} entries, as text or as a list", most=_MOST_ENTRIES), "parts")
    texts = _BETWEEN_ENTRIES.split(parts) if isinstance(parts, str) else list(parts)
    entries = [_entry(text) for text in texts if not isinstance(text, str) or text.strip()]
    if not 0 < len(entries) <= _MOST_ENTRIES:
        raise InputError(say("parts takes from 1 to {most} entries", most=_MOST_ENTRIES), "parts")
    return entries


def _entry(text: object) -> ListedPart:
    """Raises InputError unless it is text of the right form, with a count above zero."""
    if isinstance(text, str):
        match = _ENTRY.fullmatch(text.strip()[: limits.INPUT_CHARACTERS])
        if match and int(match["count"] or 1) > 0:
            return ListedPart(text.strip(), int(match["count"] or 1), match["part"], match["size"], match["variant"])
    raise InputError(
        say("parts takes entries as [count x]number:size[:variant], not {given}", given=quoted(text)), "parts"
    )
