"""A customer's text reduced to its letters and digits, with the way back to what was typed."""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

_TOKEN = re.compile(r"[0-9]+|[^\W0-9_]+")
_TIMES = re.compile(r"(?<=[0-9])( *)x( *)(?=[0-9])")
_TIMES_EVENLY_SPACED = re.compile(r"(?<=[0-9])( *)x(\1)(?=[0-9])")
_LOOK_ALIKES = str.maketrans("аверкмнсотухіјѕԁԛԝαβεζηικμνορτυχł", "abepkmhcotyxijsdqwabezhikmnoptyxl")
_NOT_LETTERS = frozenset("øØ®™©℠ºª")
_TYPOS = str.maketrans("oil", "011")
_APOSTROPHES = ("'", "’")


class Token(NamedTuple):
    """A run of letters or of digits. `start` and `end` are places in the key."""

    start: int
    end: int
    is_number: bool
    gap: str
    """What stood before it."""


class Spelling:
    """`key` is the text in lower case with nothing but its letters and digits."""

    def __init__(self, text: str, has_x_values: bool = False) -> None:
        """With `has_x_values`, the x of `1 x2` is a letter, and no multiplication sign."""
        self.text = text
        self.tokens: list[Token] = []
        self._origins: list[int] = []
        """For each sign of the key, its place in the text."""
        plain, origins = _plain(text, _TIMES_EVENLY_SPACED if has_x_values else _TIMES)
        runs = []
        previous_end = 0
        for match in _TOKEN.finditer(plain):
            start = len(self._origins)
            runs.append(match[0])
            self._origins += origins[match.start() : match.end()]
            gap = plain[previous_end : match.start()]
            self.tokens.append(Token(start, len(self._origins), match[0].isdigit(), gap))
            previous_end = match.end()
        self.key = "".join(runs)
        self.starting_at = {token.start: token for token in self.tokens}
        self.gaps = {token.start: token.gap for token in self.tokens[1:] if token.gap}

    @cached_property
    def typo_key(self) -> str:
        """The key with O and 0, and I, l and 1, alike."""
        return self.key.translate(_TYPOS)

    @property
    def shape(self) -> tuple[bool, ...]:
        """For each token, whether it is a number."""
        return tuple(token.is_number for token in self.tokens)

    def is_boundary(self, position: int) -> bool:
        """Whether a token starts here, or the key ends."""
        return position in self.starting_at or position == len(self.key)

    def next_boundary(self, position: int) -> int:
        """The first boundary at or after this place in the key."""
        while not self.is_boundary(position):
            position += 1
        return position

    def token_before(self, position: int) -> Token | None:
        """The last token that starts before this place in the key."""
        index = bisect_left(self.tokens, position, key=lambda token: token.start)
        return self.tokens[index - 1] if index else None

    def in_text(self, position: int) -> int:
        """The place in the text of a place in the key."""
        if position < len(self.key):
            return self._origins[position]
        return len(self.text)

    def in_key(self, place: int) -> int:
        """The place in the key of the first letter or digit at or after a place in the text."""
        return bisect_left(self._origins, place)

    def span(self, start: int, end: int) -> tuple[int, int]:
        """Where a stretch of the key stands in the text."""
        return self._origins[start], self._origins[end - 1] + 1

    def typed(self, start: int, end: int) -> str:
        """A stretch of the key as it was written."""
        first, last = self.span(start, end)
        return self.text[first:last]

    def typed_before(self, position: int) -> str:
        """The blanks and signs that were written before a place in the key."""
        first = self._origins[position - 1] + 1 if position else 0
        return self.text[first : self.in_text(position)]

    def extra_gaps(self, word: "Spelling", start: int) -> int | None:
        """How many gaps the text has inside `word` that the word lacks. None if one of them changes the meaning."""
        extra = 0
        for offset in range(1, len(word.key)):
            gap = self.gaps.get(start + offset)
            if gap and offset not in word.gaps:
                # `3 00` and `30.0` are not 300, and `l'E` is not LE.
                if word.key[offset - 1 : offset + 1].isdigit() or gap in _APOSTROPHES:
                    return None
                extra += 1
        return extra


@lru_cache(maxsize=8192)
def spelling(text: str) -> Spelling:
    """The shared spelling of a word or value of the rules."""
    return Spelling(text)


def key_of(text: str) -> str:
    """The key alone, which is quicker to make than a spelling."""
    if text.isascii() and text.isalpha():
        return text.lower()
    return "".join(_TOKEN.findall(_plain(text, _TIMES)[0]))


def _plain(text: str, times: re.Pattern[str]) -> tuple[str, Sequence[int]]:
    """The text in plain lower case, and for each of its signs the place that it came from."""
    if text.isascii():
        return _without_times(text.lower(), times), range(len(text))
    pieces = [_plain_sign(sign) for sign in text]
    origins = []
    for place, piece in enumerate(pieces):
        origins += [place] * len(piece)
    return _without_times("".join(pieces), times), origins


def _without_times(plain: str, times: re.Pattern[str]) -> str:
    """The x of 200x75 is a gap, and no letter."""
    if "x" not in plain:
        return plain
    return times.sub(r"\1 \2", plain)


@lru_cache(maxsize=2048)
def _plain_sign(sign: str) -> str:
    """The sign without its accent, width or case, and in Latin if it looks Latin."""
    category = unicodedata.category(sign)
    if sign in _NOT_LETTERS:
        return " "
    if category == "Nd":
        return str(unicodedata.digit(sign))
    if category in ("Cf", "Mn"):
        return ""
    decomposed = unicodedata.normalize("NFKD", sign).casefold()
    letters = "".join(part for part in decomposed if not unicodedata.combining(part))
    if category == "No":
        # ½ and ² are figures of their own, not further digits of the figure before them.
        return f" {letters} "
    return letters.translate(_LOOK_ALIKES)
