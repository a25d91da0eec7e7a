"""A customer's text reduced to its letters and digits, with the way back to what was typed."""

import re
import unicodedata
from functools import cached_property, lru_cache
from typing import NamedTuple

_TOKEN = re.compile(r"[0-9]+|[^\W0-9_]+")
_TIMES = re.compile(r"(?<=[0-9])( *)x( *)(?=[0-9])")
_LOOK_ALIKES = str.maketrans("аверкмнсотухіјѕԁԛԝαβεζηικμνορτυχ", "abepkmhcotyxijsdqwabezhikmnoptyx")
_NOT_LETTERS = frozenset("øØ®™©℠ºª")
_TYPOS = str.maketrans("oil", "011")


class Token(NamedTuple):
    start: int
    end: int
    """Both in the key."""
    is_number: bool
    gap: str
    """What stood before it."""


class Spelling:
    """`key` is the text in lower case with nothing but its letters and digits."""

    def __init__(self, text: str) -> None:
        self.text = text
        plain, origins = (text.lower(), range(len(text))) if text.isascii() else _plain(text)
        plain = _TIMES.sub(r"\1 \2", plain)
        self.tokens: list[Token] = []
        self.key = ""
        self._origins: list[int] = []
        previous = 0
        for match in _TOKEN.finditer(plain):
            start = len(self.key)
            self.key += match[0]
            self._origins += origins[match.start() : match.end()]
            self.tokens.append(Token(start, len(self.key), match[0].isdigit(), plain[previous : match.start()]))
            previous = match.end()
        self.starting_at = {token.start: token for token in self.tokens}
        self.gaps = {token.start: token.gap for token in self.tokens[1:] if token.gap}

    @cached_property
    def typo_key(self) -> str:
        """The key with O and 0, and I, l and 1, alike."""
        return self.key.translate(_TYPOS)

    @property
    def shape(self) -> tuple[bool, ...]:
        return tuple(token.is_number for token in self.tokens)

    def is_boundary(self, position: int) -> bool:
        return position in self.starting_at or position == len(self.key)

    def span(self, start: int, end: int) -> tuple[int, int]:
        """Where a stretch of the key stands in the text."""
        return self._origins[start], self._origins[end - 1] + 1

    def typed(self, start: int, end: int) -> str:
        first, last = self.span(start, end)
        return self.text[first:last]

    def extra_gaps(self, word: "Spelling", start: int) -> int | None:
        """How many gaps the text has inside `word` that the word lacks. None if one of them changes the meaning."""
        extra = 0
        for offset in range(1, len(word.key)):
            gap = self.gaps.get(start + offset)
            if gap and offset not in word.gaps:
                # `3 00` and `30.0` are not 300, and `l'E` is not LE.
                if word.key[offset - 1 : offset + 1].isdigit() or gap in ("'", "’"):
                    return None
                extra += 1
        return extra


@lru_cache(maxsize=8192)
def spelling(text: str) -> Spelling:
    return Spelling(text)


def _plain(text: str) -> tuple[str, list[int]]:
    pieces = [_plain_sign(sign) for sign in text]
    return "".join(pieces), [index for index, piece in enumerate(pieces) for _ in piece]


@lru_cache(maxsize=2048)
def _plain_sign(sign: str) -> str:
    category = unicodedata.category(sign)
    if sign in _NOT_LETTERS:
        return " "
    if category == "Nd":
        return str(unicodedata.digit(sign))
    if category in ("Cf", "Mn"):
        return ""
    letters = "".join(
        part for part in unicodedata.normalize("NFKD", sign).casefold() if not unicodedata.combining(part)
    )
    # ½ and ² are figures of their own, not further digits of the figure before them.
    return f" {letters} " if category == "No" else letters.translate(_LOOK_ALIKES)
