"""The words of mails and letters in eight languages, from words.yaml."""

import re
import unicodedata
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from configurator.reading.words import listed

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_DATA: dict[str, Any] = yaml.load(Path(__file__).with_name("words.yaml").read_bytes(), _LOADER)
_SAME_LETTERS = {"ł": "l", "’": "'"}


class Phrases:
    """One list of the file. It is found in any case, with or without accents."""

    def __init__(self, entry: str) -> None:
        self._spellings = sorted(listed(entry), key=len, reverse=True)

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        """Any of the phrases as whole words, the longest first."""
        forms = []
        for spelling in self._spellings:
            for text in dict.fromkeys([spelling, _spelt_out(spelling)]):
                forms.append(re.escape(_folded(text)).replace(r"\*", r"[^\W\d]*").replace(r"\ ", r"\s+"))
        return re.compile(rf"(?<!\w)(?:{'|'.join(forms)})(?![^\W\d])")

    def spans(self, text: str) -> list[tuple[int, int]]:
        """Where they stand in the text."""
        return [match.span() for match in self._pattern.finditer(_folded(text))]

    def stands_in(self, text: str) -> bool:
        """Whether one of them stands in the text."""
        return self._pattern.search(_folded(text)) is not None

    def starts(self, text: str) -> bool:
        """Whether the text starts with one of them."""
        return self._pattern.match(_folded(text)) is not None

    def ends(self, text: str) -> bool:
        """Whether nothing but signs follows the last of them."""
        spans = self.spans(text)
        return bool(spans) and not any(map(str.isalnum, text[spans[-1][1] :]))

    def __contains__(self, text: str) -> bool:
        """Whether the text is one of them, apart from signs around it."""
        return self._pattern.fullmatch(_folded(text).strip(" \t.,:;-_*!()")) is not None


class Cue(NamedTuple):
    """A phrase that shows what a sentence does, and its place in the text."""

    kind: str
    """The name of its list."""
    start: int
    end: int


@lru_cache(maxsize=512)
def _folded(text: str) -> str:
    """In lower case and without accents. Each sign keeps its place."""
    if text.isascii():
        return text.lower()
    signs = [unicodedata.normalize("NFD", sign.lower())[0] for sign in text]
    return "".join(_SAME_LETTERS.get(sign, sign) for sign in signs)


def _spelt_out(text: str) -> str:
    """As it is typed on a keyboard with no German letters."""
    return text.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue").replace("ß", "ss")


_CUE_KINDS = ("courtesy", "asking", "trade", "polite", "telling", "papers", "changing", "choosing", "negating")
_CUES = {kind: Phrases(_DATA[kind]) for kind in _CUE_KINDS}
_NUMERALS = {int(number): Phrases(entry) for number, entry in _DATA["numerals"].items()}

OR = Phrases(_DATA["or"])
INSTEAD = Phrases(_DATA["instead"])
PURPOSE = Phrases(_DATA["purpose"])
OPERATION = Phrases(_DATA["operation"])
AND = Phrases(_DATA["and"])
FOR = Phrases(_DATA["for"])
ONLY = Phrases(_DATA["only"])
POINTING = Phrases(_DATA["pointing"])
EVERY = Phrases(_DATA["every"])
SOME_OF_THEM = Phrases(_DATA["some_of_them"])
POSITION = Phrases(_DATA["position"])
VAGUE = Phrases(_DATA["vague"])
BETWEEN = Phrases(_DATA["between"])
DATA = Phrases(_DATA["data"])
TIMES = Phrases(_DATA["times"])
MONTH = Phrases(_DATA["month"])
GREETING = Phrases(_DATA["greeting"])
CLOSING = Phrases(_DATA["closing"])
CONTACT = Phrases(_DATA["contact"])
COMPANY = Phrases(_DATA["company"])
LEGAL = Phrases(_DATA["legal"])
ABBREVIATIONS = Phrases(_DATA["abbreviations"])
WROTE = Phrases(_DATA["wrote"])
OLDER_MAIL = Phrases(_DATA["older_mail"])
FORWARDED = Phrases(_DATA["forwarded"])
FORWARD_PREFIX = Phrases(_DATA["forward_prefix"])
REPLY_PREFIX = Phrases(_DATA["reply_prefix"])
SENDER_HEADER = Phrases(_DATA["sender_header"])
SUBJECT_HEADER = Phrases(_DATA["subject_header"])
OTHER_HEADER = Phrases(_DATA["other_header"])


def cues_in(text: str) -> list[Cue]:
    """The cues of a text, in its order. One that lies within a longer one does not count."""
    found = []
    for kind, phrases in _CUES.items():
        found += [Cue(kind, start, end) for start, end in phrases.spans(text)]
    cues: list[Cue] = []
    for cue in sorted(found, key=lambda each: (each.start, -each.end)):
        if not cues or cue.end > cues[-1].end:
            cues.append(cue)
    return cues


def numerals_in(text: str) -> list[tuple[int, int, int]]:
    """The start, the end and the value of each number that is written as a word. An article counts as one."""
    found = []
    for value, phrases in _NUMERALS.items():
        found += [(start, end, value) for start, end in phrases.spans(text)]
    numerals: list[tuple[int, int, int]] = []
    for start, end, value in sorted(found, key=lambda each: (each[0], -each[1])):
        if not numerals or end > numerals[-1][1]:
            numerals.append((start, end, value))
    return numerals
