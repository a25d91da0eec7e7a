"""Finds what only refers to something else: article numbers, dates, the tags of machines, and names."""

import re

from configurator.designation.mention import Mention
from configurator.designation.numbers import NumberFinder
from configurator.designation.sentence import Found
from configurator.designation.words import Role

_CODE = re.compile(
    r"(?:[^\W\d_]{1,4}[-./]?){0,2}\d[^\W_]{0,24}(?:[-./_](?:[^\W\d_]{1,4}-?)?\d[^\W_]{0,24}|,\d{1,2}\b){0,8}"
)
"""An article, order or tag number, such as 4711-0815, WN0112 or P-101A."""
_MORE_GROUPS = re.compile(r"(?: \d{2,3}(?![\w.,/-])){1,4}")
_NO_SIZE = re.compile(r"\d{5}|^00\d")
"""No size or dimension has five digits, or starts as a line number does."""
_DATE = re.compile(r"\d{1,2}[./]\d{1,2}[./]\d\d|(?:\d{1,2}[./-]){2}20\d\d|20\d\d(?:[./-]\d\d){2}")
_NUMBER_WITH_A_YEAR = re.compile(r"20[12]\d[/-]\d{1,4}|\d{1,4}/20[12]\d")
_MATERIAL_NUMBER = re.compile(r"[0-5]\.\d{4}")
_NUMBER_IN_GROUPS = re.compile(
    r"\d{4}[-./]\d{2,3}[1-9]|\d{3}[1-9][-./]\d{3,4}|\d{2,4}[-/]0\d{2,3}|\d{4}(?:-\d{2,4}){2,}"
)
"""As 4711-148 and 26-0815. Round figures, as in 1000-3000, may be a range."""
_FIGURE_WITH_A_SYMBOL = re.compile(r"[DdLNn]-?\d{2,4}|\d{2,4}(?:[E-Ze-z]|[A-Za-z]{2,})")
"""After a machine, D95 may be its shaft and 9000U its speed."""
_ORDINAL = re.compile(r"\d{1,2}(?:nd|rd|th)")
_DAY = re.compile(r"[12]?\d|3[01]")
_LETTER_TAG = re.compile("[ABC]")
_TAG = re.compile(r"0?\d|[A-Z]{1,3}-\d{1,4}[A-D]?|[A-CP]\d{1,4}")
"""What may number any machine. A longer figure after it could be its power or its size."""
_DIGITS_OF_A_GROUP = 3
_MOST_WORDS_BEFORE_A_NUMBER = 3
_SHORTEST_NAME = 3


class ReferenceFinder:
    """Looks in the same stretch of a sentence as a finder of numbers."""

    def __init__(self, numbers: NumberFinder) -> None:
        self.numbers = numbers
        self.figures = numbers.figures
        self.sentence = numbers.sentence
        self.limit = numbers.limit

    def numbered(self, start: int) -> Mention | None:
        """A number that says nothing about the product: `item 10`, `4 weeks`, a date, or one of five digits."""
        for label in self._words(start, "before_a_number", "before_a_part_number"):
            mention = self._code_after(label)
            if mention:
                return mention
        code = self._code(start)
        if code is None or not code[0][0].isdigit() or self.figures.unlabelled(start):
            return None
        return self._with_word_after(start, code) or self._alone(start, code)

    def _with_word_after(self, start: int, code: re.Match[str]) -> Mention | None:
        """As in `4 weeks` and `15 de febrero`."""
        end = self.sentence.in_key(code.end())
        for unit in self._words(end, "after_a_number"):
            return Mention("reference", start, unit.end, firm_start=start)
        if _DAY.fullmatch(code[0]):
            for link in self._words(end, "links"):
                for month in self._words(link.end, "after_a_number"):
                    return Mention("reference", start, month.end)
        return None

    def _alone(self, start: int, code: re.Match[str]) -> Mention | None:
        """A code that its shape alone shows to be no dimension."""
        if start > 0 and self.sentence.typed_before(start) in ("", "-"):
            return None
        shapes = (_DATE, _ORDINAL, _NUMBER_WITH_A_YEAR, _NUMBER_IN_GROUPS)
        if _NO_SIZE.search(code[0]) or any(shape.fullmatch(code[0]) for shape in shapes):
            return Mention("reference", start, self.sentence.in_key(code.end()))
        return None

    def tagged_thing(self, start: int) -> Mention | None:
        """A machine with its number, as in `boiler 3` and `mixer M-12`."""
        thing = self._words(start, "thing")[0]
        following = self.sentence.starting_at.get(thing.end)
        if following and following.end <= self.limit and following.gap.isspace():
            is_a_letter = _LETTER_TAG.fullmatch(self.sentence.typed(following.start, following.end))
            if is_a_letter and not self._code(thing.end) and not self._words(thing.end, "links"):
                return Mention("reference", start, following.end)
        code = self._code(thing.end)
        if code is None or not _TAG.fullmatch(code[0]) or self._words(start, "label", "input_name"):
            return None
        return self._code_after(thing)

    def name(self, start: int) -> Mention | None:
        """A person or a place after a word that announces one. No known word passes for a name."""
        end = self._words(start, "before_a_name")[0].end
        token = self.sentence.starting_at.get(end)
        if token is None or token.end > self.limit or token.gap.strip() not in ("", ".", ":"):
            return None
        name = self.sentence.typed(token.start, token.end)
        if len(name) < _SHORTEST_NAME or not name[0].isupper() or not name[-1].islower():
            return None
        if not self.sentence.key[token.start : token.end].isascii() or self._starts_with_a_part(token.start):
            return None
        if any(found.end >= token.end for found in self._words(token.start)):
            return None
        return Mention("reference", start, token.end)

    def _starts_with_a_part(self, start: int) -> bool:
        """Whether the token may be a compound of a part's name or of the product's."""
        words = self.sentence.lexicon.words.starting(self.sentence.key, start)
        return any(word.role in ("spare", "wholes", "special") for _, word in words)

    def _code_after(self, label: Found) -> Mention | None:
        """The label with its number or code, unless that is a figure, a count or a known word."""
        start = label.end
        for _ in range(_MOST_WORDS_BEFORE_A_NUMBER):
            further = self._words(start, "before_a_number")
            if not further:
                break
            start = further[0].end
        code = self._code(start)
        if code is None or "," in self.sentence.typed_before(start):
            return None
        if self._may_be_a_material(label, start, code[0]):
            return None
        if start == label.end and self._words(label.start, "thing") and _FIGURE_WITH_A_SYMBOL.fullmatch(code[0]):
            return None
        end = self.sentence.in_key(code.end())
        if self._holds_a_figure(start, end) or self.numbers.count(start) or self._words(start, "setting", "special"):
            return None
        if not code[0][0].isdigit():
            # A code that starts with a letter may be the designation itself.
            return Mention("reference", label.start, end)
        return Mention("reference", label.start, self._after_groups(code), firm_start=label.start)

    def _may_be_a_material(self, label: Found, start: int, code: str) -> bool:
        """`Material 100234` is an article, but `material C45` and `material no. 1.4571` are steels."""
        if _MATERIAL_NUMBER.fullmatch(code):
            return True
        has_letters = any(sign.isalpha() for sign in code)
        is_short_code = not _NO_SIZE.search(code) and (has_letters or len(code) <= _DIGITS_OF_A_GROUP)
        return is_short_code and start == label.end and bool(self._words(label.start, "materials"))

    def _after_groups(self, code: re.Match[str]) -> int:
        """The end of a number that is written in groups, as 900 123 45 is."""
        end = self.sentence.in_key(code.end())
        groups = _MORE_GROUPS.match(self.sentence.text, code.end(), self.sentence.in_text(self.limit))
        if groups is None or len(code[0]) != _DIGITS_OF_A_GROUP:
            return end
        last = self.sentence.in_key(groups.end())
        if self._holds_a_figure(end, last) or self._words(last, "after_a_count"):
            return end
        return last

    def _holds_a_figure(self, start: int, end: int) -> bool:
        """Whether a figure with a unit or a label starts in this stretch. A tag such as 101A has none."""
        while start < end:
            figure = self.figures.unlabelled(start) or self.figures.labelled(start)
            if figure and (figure.kind == "figure" or self.sentence.typed_before(start) != "-"):
                return True
            start = self.sentence.next_boundary(start + 1)
        return False

    def _code(self, start: int) -> re.Match[str] | None:
        """The number or code that starts here."""
        return self.numbers.match(_CODE, start)

    def _words(self, start: int, *roles: Role) -> list[Found]:
        """The families' words with one of these roles that start here, longest first."""
        return self.sentence.words_for(self.figures.families, start, self.limit, roles)
