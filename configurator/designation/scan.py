"""Goes through a stretch of text from left to right, and says what each word or figure in it is."""

import re
from collections.abc import Iterator

from configurator.designation.figures import FigureFinder
from configurator.designation.mention import Kind, Mention, Statement
from configurator.designation.sentence import Found, Sentence
from configurator.designation.words import Families, Role

_CODE = re.compile(
    r"(?:[^\W\d_]{1,4}[-./]?){0,2}\d[^\W_]{0,24}(?:[-./_](?:[^\W\d_]{1,4}-?)?\d[^\W_]{0,24}|,\d{1,2}\b){0,8}"
)
"""An article, order or tag number, such as 4711-0815, WN0112 or P-101A."""
_MORE_GROUPS = re.compile(r"(?: \d{2,3}(?![\w.,/-])){1,4}")
_NO_SIZE = re.compile(r"\d{5}|^00\d")
"""No size or dimension has five digits, or starts as a line number does."""
_DATE = re.compile(r"\d{1,2}[./]\d{1,2}[./](?:20)?\d\d|20\d\d-\d\d-\d\d")
_WHOLE_NUMBER = re.compile(r"(\d{1,7})(?:[.,]00?)?(?![\d.,/-]?\d)")
_TIMES_BEFORE = re.compile(r"\s[x×]\s?$", re.IGNORECASE)
_TIMES_AFTER = re.compile(r"\s?[x×](?![^\W\d_])(?!\s?\d)", re.IGNORECASE)
_LONGEST_PART_NUMBER = 3
_MOST_WORDS_BEFORE_A_NUMBER = 3


def scan(sentence: Sentence, families: Families, start: int, limit: int) -> list[Mention]:
    """The mentions that cover the key from `start` to `limit`, by the words of these families."""
    scanner = _Scanner(sentence, families, limit)
    mentions = []
    while start < limit:
        mentions.append(scanner.mention_at(start))
        start = mentions[-1].end
    return mentions


class _Scanner:
    def __init__(self, sentence: Sentence, families: Families, limit: int) -> None:
        self.sentence = sentence
        self.families = families
        self.limit = limit
        self.figures = FigureFinder(sentence, families, limit)

    def mention_at(self, start: int) -> Mention:
        """The longest thing that starts here. Of two that are as long, the earlier candidate."""
        found = [mention for mention in self._candidates(start) if mention]
        if found:
            return max(found, key=lambda mention: mention.end)
        end = min(self.sentence.next_boundary(start + 1), self.limit)
        kind: Kind = "number" if self.sentence.key[start].isdigit() else "unknown"
        return Mention(kind, start, end)

    def _candidates(self, start: int) -> Iterator[Mention | None]:
        """What may start here. Most words of prose have no role that could make them part of something longer."""
        known = self._words(start)
        roles = {found.word.role for found in known}
        is_number = self.sentence.key[start].isdigit()
        if known:
            yield self._word(start)
        if "label" in roles or "input_name" in roles:
            yield self.figures.labelled(start)
        if is_number:
            yield self.figures.unlabelled(start)
        if is_number or "before_a_count" in roles:
            yield self._count(start)
        if "before_a_part_number" in roles or "spare" in roles:
            yield self._part_number(start)
        if is_number or "before_a_number" in roles or "before_a_part_number" in roles:
            yield self._reference(start)

    def _word(self, start: int) -> Mention | None:
        """The longest known word, in all of its roles."""
        known = self._words(start)
        if not known:
            return None
        end = known[0].end
        if not self.sentence.is_boundary(end) and end < self.limit and not self._words(end):
            # The "disco" of "discount" is no word.
            return None
        mention = Mention("word", start, end, {found.word.role: found.word for found in known if found.end == end})
        if mention.has("numeral"):
            return Mention("count", start, end, number=str(mention.words["numeral"].count))
        if mention.has("phrases"):
            mention.firm_start = start
        setting = mention.words["setting"].setting if mention.has("setting") else None
        if setting:
            typed = self.sentence.typed(start, end)
            mention.statements = (Statement((str(setting.input),), str(setting.value), typed, setting.unless_given),)
        return mention

    def _count(self, start: int) -> Mention | None:
        """A quantity: `qty 3`, `3 pcs`, `3 x`, or `x 3`."""
        sentence = self.sentence
        for label in self._words(start, "before_a_count"):
            number = self._whole_number(label.end)
            if number and not self.figures.unlabelled(label.end):
                end = sentence.in_key(number.end())
                end = max([end, *(unit.end for unit in self._words(end, "after_a_count"))])
                return Mention("count", start, end, number=number[1], firm_start=start)
        number = self._whole_number(start)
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

    def _part_number(self, start: int) -> Mention | None:
        """A short number after a word such as "part", or after the name of a part."""
        for label in self._words(start, "before_a_part_number", "spare"):
            number = self._whole_number(label.end)
            if number is None or len(number[0]) > _LONGEST_PART_NUMBER or "," in self.sentence.typed_before(label.end):
                continue
            if self._word(label.end) or self.figures.unlabelled(label.end) or self._count(label.end):
                continue
            words = {found.word.role: found.word for found in self._words(start) if found.end == label.end}
            mention = Mention("part_number", start, self.sentence.in_key(number.end()), words, number=number[0])
            if label.word.role == "before_a_part_number":
                mention.firm_start = start
            return mention
        return None

    def _reference(self, start: int) -> Mention | None:
        """A number that says nothing about the product: `item 10`, `4 weeks`, a date, or one of five digits."""
        for label in self._words(start, "before_a_number", "before_a_part_number"):
            mention = self._code_after(label)
            if mention:
                return mention
        code = self._code(start)
        if code is None or self.figures.unlabelled(start):
            return None
        end = self.sentence.in_key(code.end())
        if code[0][0].isdigit():
            for unit in self._words(end, "after_a_number"):
                return Mention("reference", start, unit.end, firm_start=start)
        stands_alone = start == 0 or self.sentence.typed_before(start) not in ("", "-")
        if stands_alone and code[0][0].isdigit() and (_NO_SIZE.search(code[0]) or _DATE.fullmatch(code[0])):
            return Mention("reference", start, end)
        return None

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
        end = self.sentence.in_key(code.end())
        if self._holds_a_figure(start, end) or self._count(start) or self._words(start, "setting", "special"):
            return None
        if not code[0][0].isdigit():
            # A code that starts with a letter may be the designation itself.
            return Mention("reference", label.start, end)
        return Mention("reference", label.start, self._after_groups(code), firm_start=label.start)

    def _after_groups(self, code: re.Match[str]) -> int:
        """The end of a number that is written in groups, as 900 123 45 is."""
        end = self.sentence.in_key(code.end())
        groups = _MORE_GROUPS.match(self.sentence.text, code.end(), self.sentence.in_text(self.limit))
        if groups is None or len(code[0]) != _LONGEST_PART_NUMBER:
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
        return self._match(_CODE, start)

    def _whole_number(self, start: int) -> re.Match[str] | None:
        return self._match(_WHOLE_NUMBER, start)

    def _match(self, pattern: re.Pattern[str], start: int) -> re.Match[str] | None:
        """The pattern's match in the text, from a token that starts here."""
        if start >= self.limit or start not in self.sentence.starting_at:
            return None
        match = pattern.match(self.sentence.text, self.sentence.in_text(start), self.sentence.in_text(self.limit))
        if match is None or self.sentence.in_key(match.end()) <= start:
            return None
        return match

    def _words(self, start: int, *roles: Role) -> list[Found]:
        return self.sentence.words_for(self.families, start, self.limit, roles)
