"""Turns a stretch of a sentence into one word that no list knows, and back.

The designation of a whole has counts, signs and words such as `none` in it. Once it is sealed, nothing that reads the
prose around it can see these, or cut it in two. Each sign becomes one rare letter, so everything keeps its place.
"""

import re

_FIRST_LETTER, _LAST_LETTER = 0x20000, 0x2A6D6
"""A block of rare ideographs. They count as letters, and have no case and no accents."""

SEAL = re.compile(f"[{chr(_FIRST_LETTER)}-{chr(_LAST_LETTER)}]+")


def sealed(text: str, start: int, end: int) -> str:
    """The text with this stretch sealed. A sign that has no letter becomes a question mark."""
    letters = []
    for sign in text[start:end]:
        code = _FIRST_LETTER + ord(sign)
        if code > _LAST_LETTER:
            code = _FIRST_LETTER + ord("?")
        letters.append(chr(code))
    return text[:start] + "".join(letters) + text[end:]


def unsealed(text: str) -> str:
    """The text as it was written."""
    return SEAL.sub(_opened, text)


def without_false_seals(text: str) -> str:
    """A sender's own text, in which no letter can pass for a sealed sign."""
    return SEAL.sub(lambda seal: "\N{REPLACEMENT CHARACTER}" * len(seal[0]), text)


def _opened(seal: re.Match[str]) -> str:
    return "".join(chr(ord(letter) - _FIRST_LETTER) for letter in seal[0])
