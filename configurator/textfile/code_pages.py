"""Tells the code page of a file by which reading gives known words, and else words that could be."""

import re
import unicodedata
from functools import cache
from pathlib import Path
from typing import NamedTuple

_WESTERN = ("äöüß", "àâæçéèêëîïôœùûüÿ", "áéíóúüñ", "àèéìòù", "áàâãçéêíóôõú", "åäöé", "æøåé")
_CENTRAL = ("äöüß", "ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áéíóöőúüű", "čćđšž", "ăâîşţ")
_LATIN_PAGES = {
    "cp1252": _WESTERN,
    "cp1250": _CENTRAL,
    "cp850": _WESTERN,
    "mac_roman": _WESTERN,
    "iso8859-2": _CENTRAL,
    "cp852": _CENTRAL,
    "cp1254": ("çğıöşüi̇",),
}
"""For each, the letters beyond ASCII of the languages that use it."""
_CYRILLIC = re.compile("[а-яёіїєґ]+")
_OTHER_ALPHABETS = {"cp1251": _CYRILLIC, "cp866": _CYRILLIC, "cp1253": re.compile("[ά-ώ]+")}
_EVERYDAY_CHARACTERS = {
    "cp949": ((0xA1A1, 0xA3FE), (0xB0A1, 0xC8FE)),
    "gbk": ((0xA1A1, 0xA3FE), (0xB0A1, 0xD7F9)),
    "cp932": ((0x8140, 0x8396), (0x889F, 0x9872)),
    "cp950": ((0xA140, 0xC67E),),
}
"""For each page of two bytes a character: the codes of its punctuation and of its commonly used characters."""
_PAGES = (*_LATIN_PAGES, *_OTHER_ALPHABETS, *_EVERYDAY_CHARACTERS)
"""Where two read equally well, the earlier is taken."""

_USUAL_SIGN = re.compile(r"[°º²³·×½¼¾®©™–—€£§±µ’‘„“”«»…\xa0№]|\b[Øø](?![^\W\d])")
_SIGN_ON_AN_ACCENT = re.compile(r"[^\W\x00-\x7f][°²³½¼¾§±]")
_BYTES_OF_A_WORD = re.compile(rb"[^\s,;]+")
_SAMPLE_WORDS = 300
_LONGEST_WORD = 200  # bytes
_LETTERS = re.compile(r"[^\W\d_]+")
_ACCENTS_IN_A_ROW = re.compile(r"[^\x00-\x7f]{4}|^[^\x00-\x7f]{2,}$")


class CodePage(NamedTuple):
    """The likeliest code page of a file."""

    name: str
    reads_well: bool
    """Every word of its reading could be one."""
    is_certain: bool
    example: str
    """A word that another page would read differently."""


class _Reading(NamedTuple):
    """The sampled words in one code page."""

    page: str
    words: list[str]
    known: int
    odd: int

    @property
    def merit(self) -> int:
        """A known word makes up for two odd ones, which may be names from another language."""
        return 2 * self.known - self.odd


def choose_code_page(data: bytes) -> CodePage:
    """The page in which the words beyond ASCII read best."""
    sample = _sample(data)
    readings = [_read_in(page, sample) for page in _PAGES]
    best = max(readings, key=lambda reading: reading.merit)
    rivals = [each for each in readings if each.merit == best.merit and each.words != best.words]
    if best.known:
        is_certain = not rivals and not best.odd
    else:
        # Signs such as ° and Ø alone leave no letter to get wrong.
        is_certain = not best.odd and _USUAL_SIGN.sub("", " ".join(best.words)).isascii()
    return CodePage(best.page, not best.odd, is_certain, _example(best, rivals))


def _sample(data: bytes) -> list[bytes]:
    """The first different words that are not ASCII."""
    words: dict[bytes, None] = {}
    for match in _BYTES_OF_A_WORD.finditer(data):
        if not match[0].isascii():
            words[match[0][:_LONGEST_WORD]] = None
            if len(words) == _SAMPLE_WORDS:
                break
    return list(words)


def _example(best: _Reading, rivals: list[_Reading]) -> str:
    """The word that the user should look at."""
    for index, word in enumerate(best.words):
        if not _could_be_text(word, best.page) or any(rival.words[index] != word for rival in rivals):
            return word
    return best.words[0] if best.words else ""


def _read_in(page: str, sample: list[bytes]) -> _Reading:
    """Counts the words that are known, and those that no language of this page has."""
    words = [word.decode(page, errors="replace") for word in sample]
    possible = [word for word in words if _could_be_text(word, page)]
    known = sum(_holds_known_word(word, page) for word in possible)
    return _Reading(page, words, known, odd=len(words) - len(possible))


@cache
def _known_words() -> frozenset[str]:
    """Words with letters beyond ASCII that requests, price lists and addresses often hold."""
    words: set[str] = set()
    for line in Path(__file__).with_name("known_words.txt").read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            words.update(line.lower().split())
    return frozenset(words)


def _holds_known_word(text: str, page: str) -> bool:
    """East Asian text has no blanks, so there a known word may stand anywhere."""
    if page in _EVERYDAY_CHARACTERS:
        return any(word in text for word in _known_words())
    return not _known_words().isdisjoint(_LETTERS.findall(text.lower()))


def _could_be_text(text: str, page: str) -> bool:
    """Whether a language that uses this page could have written it."""
    if page in _EVERYDAY_CHARACTERS:
        return all(sign.isascii() or _is_everyday(sign, page) for sign in text) and not _splits_a_word(text)
    if _SIGN_ON_AN_ACCENT.search(text):
        return False
    text = _USUAL_SIGN.sub(" ", text)
    if not _LETTERS.sub("", text).isascii():
        return False
    return all(word.isascii() or _could_be_word(word, page) for word in _LETTERS.findall(text))


def _is_everyday(sign: str, page: str) -> bool:
    """Whether a character of an East Asian page is one of its common ones."""
    is_symbol = unicodedata.category(sign).startswith("S")
    if is_symbol and sign != "℃" and not _USUAL_SIGN.match(sign):
        return False
    code = int.from_bytes(sign.encode(page, errors="ignore"))
    return any(first <= code <= last for first, last in _EVERYDAY_CHARACTERS[page])


def _splits_a_word(text: str) -> bool:
    """Whether a lone character follows Latin letters, as when an accent is read with the letter after it."""
    return re.search(r"[A-Za-z][^\x00-\x7f](?![^\x00-\x7f])", text) is not None


def _could_be_word(word: str, page: str) -> bool:
    """Whether its capitals stand where capitals do, and its letters are those of one language."""
    if not (word.islower() or word.istitle() or word.replace("ß", "").isupper()):
        return False
    word = word.lower()
    if page in _OTHER_ALPHABETS:
        return _OTHER_ALPHABETS[page].fullmatch(word) is not None
    if _ACCENTS_IN_A_ROW.search(word):
        return False
    accented = {letter for letter in word if not letter.isascii()}
    return any(accented <= set(alphabet) for alphabet in _LATIN_PAGES[page])
