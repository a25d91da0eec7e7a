"""Finds whole numbers in a text, and the quantities among them."""

import re

from configurator.designation.figures import FigureFinder
from configurator.designation.mention import Mention
from configurator.designation.sentence import Found
from configurator.designation.words import Role

_WHOLE_NUMBER = re.compile(r"(\d{1,7})(?:[.,]00?)?(?![\d.,/-]?\d)")
_TIMES_BEFORE = re.compile(r"\s[x×]\s?$", re.IGNORECASE)
_TIMES_AFTER = re.compile(r"\s?[x×](?![^\W\d_])(?!\s?\d)", re.IGNORECASE)


class NumberFinder:
    """Looks in the same stretch of a sentence as a finder of figures."""

    def __init__(self, figures: FigureFinder) -> None:
        self.figures = figures
        self.sentence = figures.sentence
        self.limit = figures.limit

    def count(self, start: int) -> Mention | None:
        """A quantity: `qty 3`, `3 pcs`, `3 x`, or `x 3`."""
        sentence = self.sentence
        for label in self._words(start, "before_a_count"):
            number = self.whole(label.end)
            if number and not self.figures.unlabelled(label.end):
                end = sentence.in_key(number.end())
                end = max([end, *(unit.end for unit in self._words(end, "after_a_count"))])
                return Mention("count", start, end, number=number[1], firm_start=start)
        number = self.whole(start)
        if number is None or (start and sentence.typed_before(start) in ("", "-", ",", ".")):
            return None
        end = sentence.in_key(number.end())
        for unit in self._words(end, "after_a_count"):
            if not sentence.typed_before(end).strip():
                return Mention("count", start, unit.end, number=number[1], firm_start=start)
        times = _TIMES_AFTER.match(sentence.text, number.end())
        if times:
            return Mention("count", start, min(sentence.in_key(times.end()), self.limit), number=number[1])
        # With more digits it may be a width, as in 200 x 75.
        if len(number[0]) == 1 and _TIMES_BEFORE.search(sentence.text[max(0, number.start() - 3) : number.start()]):
            return Mention("count", start, end, number=number[1])
        return None

    def whole(self, start: int) -> re.Match[str] | None:
        """The whole number that starts here."""
        return self.match(_WHOLE_NUMBER, start)

    def match(self, pattern: re.Pattern[str], start: int) -> re.Match[str] | None:
        """The pattern's match in the text, from a token that starts here."""
        if start >= self.limit or start not in self.sentence.starting_at:
            return None
        match = pattern.match(self.sentence.text, self.sentence.in_text(start), self.sentence.in_text(self.limit))
        if match is None or self.sentence.in_key(match.end()) <= start:
            return None
        return match

    def _words(self, start: int, *roles: Role) -> list[Found]:
        """The families' words with one of these roles that start here, longest first."""
        return self.sentence.words_for(self.figures.families, start, self.limit, roles)
