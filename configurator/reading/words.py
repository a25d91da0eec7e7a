"""The words of request files in eight languages, from words.yaml."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import yaml

from configurator.textfile.folding import header_key

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_DATA: dict[str, Any] = yaml.load(Path(__file__).with_name("words.yaml").read_bytes(), _LOADER)
_WORD = re.compile(r"[^\W\d_]+")
_WORDS_OF_A_PHRASE = 3
_WORDS_OF_A_TEXT = 60


def listed(text: str) -> list[str]:
    """The words of one entry."""
    return [word.strip() for word in text.split(",")]


class Words:
    """Words and phrases that are found however they are spelt."""

    def __init__(self, spellings: Iterable[str]) -> None:
        self.spellings = list(spellings)
        self._keys = {header_key(spelling.lower()) for spelling in self.spellings} - {""}

    def __contains__(self, text: str) -> bool:
        """Whether the whole text is one of them."""
        return header_key(text.lower()) in self._keys

    def starts(self, text: str) -> bool:
        """Whether the text starts with one of them."""
        return self._stands_first(_WORD.findall(text))

    def stands_in(self, text: str) -> bool:
        """Whether one of them stands in the text, or in the start of a long one."""
        words = _WORD.findall(text)[:_WORDS_OF_A_TEXT]
        return any(self._stands_first(words[start:]) for start in range(len(words)))

    def _stands_first(self, words: list[str]) -> bool:
        """Whether the first few words make one of them."""
        return any("".join(words[:count]) in self for count in range(1, _WORDS_OF_A_PHRASE + 1))


def _words(name: str) -> Words:
    """One entry of the file."""
    return Words(listed(_DATA[name]))


FIELDS: dict[str, str] = _DATA["fields"]
SIDES: dict[str, str] = _DATA["sides"]
MEASURES: dict[str, str] = _DATA["measures"]
MONTHS = [tuple(listed(starts)) for starts in _DATA["months"]]
UNITS = listed(_DATA["units"])
NOT_GIVEN = frozenset(["", *listed(_DATA["not_given"])])
COLUMN = listed(_DATA["column"])
OURS = {name: list(map(listed, lines)) for name, lines in _DATA["ours"].items()}
BEFORE_A_UNIT = listed(_DATA["before_a_unit"])

SPARE = _words("spare")
PROSE = _words("prose")
BOOKKEEPING = _words("bookkeeping")
MONEY = _words("money")
MEASURED = _words("measured")
REQUIREMENT = _words("requirement")
UNIT_HEADER = _words("unit_header")
PIECES = _words("pieces")
MEANT_FOR = _words("meant_for")
YES = _words("yes")
NO = _words("no")
TOTAL = _words("total")
CONTINUING = _words("continuing")
HEADING = _words("heading")
EVERY = _words("every")
