"""Values of inputs, choices and table cells, however they are spelt."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.expressions.scope import ValueKind
from configurator.rulebook.files.yaml_file import Located
from configurator.textfile.numbers import DecimalMark, read_number

_YES_WORDS = ("yes", "true", "ja", "wahr", "oui", "vrai")
_NO_WORDS = ("no", "false", "nein", "falsch", "non", "faux")
FLAG_WORDS = dict.fromkeys(_YES_WORDS, 1.0) | dict.fromkeys(_NO_WORDS, 0.0)
# These are read as yes or no where that is expected, but do not make a column one of flags.
_FLAG_SIGNS = {"1": 1.0, "y": 1.0, "x": 1.0, "on": 1.0, "0": 0.0, "n": 0.0, "off": 0.0}
_LEADING_ZERO = re.compile(r"0\d")


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """The same for every spelling that differs in case, accents, blanks, dashes or the decimal mark."""
    letters = unicodedata.normalize("NFKD", text.casefold()).replace(",", ".")
    return "".join(sign for sign in letters if sign.isalnum() or sign in ".+/")


def read_flag(text: str) -> float | None:
    """1 for a yes, 0 for a no, and None for any other text."""
    word = text.strip().casefold()
    return FLAG_WORDS.get(word, _FLAG_SIGNS.get(word))


def infer_kind(cells: Iterable[str], mark: DecimalMark = ".") -> ValueKind:
    """The kind of value that all these cells hold."""
    texts = set(cells)
    if texts and all(text.casefold() in FLAG_WORDS for text in texts):
        return "flag"
    if all(_is_number(text, mark) for text in texts):
        return "number"
    return "text"


def _is_number(text: str, mark: DecimalMark) -> bool:
    """Text with a leading zero is a part number, not a number."""
    return read_as(text, "number", mark) is not None and not _LEADING_ZERO.match(text)


@lru_cache(maxsize=16384)
def read_as(text: str, kind: ValueKind, mark: DecimalMark = ".") -> Value | None:
    """The text as a value of this kind, or None if it is not one."""
    if kind == "number":
        return read_number(text, mark)
    if kind == "flag":
        return read_flag(text)
    return str(text)


def literal(text: Located, kind: ValueKind) -> Value:
    """A value that a rule file spells out."""
    value = read_as(text, kind)
    if value is None:
        expected = "a number" if kind == "number" else "yes or no"
        raise text.place.error(f"{text} is not {expected}")
    return value
