"""How figures are written in a text: their digits, units and suffixes, and the input that each unit stands for."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from configurator.designation.tokens import key_of
from configurator.designation.words import Families, having_inputs
from configurator.rulebook.files.words_schema import FigureSpec, WordsSpec

_FRACTION_SIGN = "[¼-¾⅐-⅞]"
_NUMBER = rf"(?:\d{{1,12}}(?:[.,'’]\d{{1,12}}){{0,4}}(?:\s?{_FRACTION_SIGN})?|{_FRACTION_SIGN})"
_JOINING_SIGN = r"\s?(?:[/xX×*+÷…–-]|\.\.\.?)\s?[+−-]?"
_BLANK_INSIDE = r"\s(?=\d{3}(?!\d)|\d{1,2}/\d)"
"""As in 12 500 and in 2 3/8."""
_NO_LETTER_FOLLOWS = r"(?![^\W\d_])"
_NOTHING = "(?!)"


class Written(NamedTuple):
    """A figure as it stands in a text. It may be several, as `45/55` is."""

    digits: str
    unit: str
    suffix: str
    end: int
    """In the text."""


class Notation:
    """The units, signs and suffixes of some families."""

    def __init__(self, sections: list[tuple[WordsSpec, Families]], families: Families) -> None:
        self._by_unit: dict[str, FigureSpec] = {}
        self._by_suffix: dict[str, FigureSpec] = {}
        self._by_sign: dict[str, FigureSpec] = {}
        units: list[str] = []
        ranges: list[str] = []
        for words, users in sections:
            if users & families:
                units += words.units
                ranges += words.ranges
            for figure in words.figures:
                if having_inputs(users & families, figure.input):
                    units += figure.units
                    self._add(figure)
        joint = rf"(?:{_JOINING_SIGN}|{_BLANK_INSIDE}|\s(?:{_any_of(ranges)})\s[+−-]?)"
        suffix = rf"\s?(?:{_any_of(self._by_suffix)})(?!\w)"
        self._figure = re.compile(
            rf"(?P<digits>{_NUMBER}(?:{joint}{_NUMBER}){{0,3}})(?P<early>{suffix})?"
            rf"(?:[\s-]?(?P<unit>{_any_of(units)}){_NO_LETTER_FOLLOWS})?(?P<late>{suffix})?"
        )

    def figure_at(self, text: str, start: int, limit: int) -> Written | None:
        """The figure that starts at this place of the text."""
        match = self._figure.match(text, start, limit)
        if match is None:
            return None
        suffix = match["early"] or match["late"] or ""
        return Written(match["digits"], match["unit"] or "", suffix.strip(), match.end())

    def placed_by(self, written: Written, signs_before: str) -> FigureSpec | None:
        """What a figure with no word before it is for, by its suffix, its unit or a sign such as Ø."""
        if written.suffix:
            return self._by_suffix[written.suffix.casefold()]
        return self._by_unit.get(unit_key(written.unit)) or self._by_sign.get(signs_before.strip()[-1:])

    def _add(self, figure: FigureSpec) -> None:
        """Notes the marks that place a figure by themselves. Of two entries with one mark, the first holds."""
        for suffix in figure.suffixes:
            self._by_suffix.setdefault(suffix.casefold(), figure)
        for word in figure.words:
            if not key_of(word):
                self._by_sign.setdefault(word, figure)
        if not figure.words:
            for unit in figure.units:
                self._by_unit.setdefault(unit_key(unit), figure)


def unit_key(unit: str) -> str:
    """The same for a unit in any case, and with or without blanks."""
    return "".join(unit.casefold().split())


def _any_of(texts: Iterable[str]) -> str:
    """A pattern for any of the texts, the longest first. A single sign keeps its case, and no digit follows it."""
    patterns = []
    for text in sorted(set(texts), key=lambda each: (-len(each), each)):
        pattern = re.escape(text).replace(r"\ ", r"\s?")
        patterns.append(rf"{pattern}(?!\d)" if len(text) == 1 else f"(?i:{pattern})")
    return "|".join(patterns) or _NOTHING
