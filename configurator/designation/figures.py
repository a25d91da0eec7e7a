"""Finds the values of inputs in a text: `55 kW`, `bore 80 H7`, `duty class M6`."""

import re

from configurator.designation.mention import Mention, Statement
from configurator.designation.notation import Written, unit_key
from configurator.designation.sentence import Found, Sentence
from configurator.designation.words import Families, Role
from configurator.errors import InputError
from configurator.rulebook.figures import split_figure
from configurator.rulebook.files.words_schema import FigureSpec
from configurator.rulebook.inputs import Input

_MOST_LINKS = 3
_LONGEST_SYMBOL = 2
"""So short a name, as the n of n = 1480, labels a figure only with an equals sign."""
_LONGEST_TAG_NUMBER = 2
_MOST_TOKENS_OF_A_VALUE = 3
_SIGN_BEFORE = re.compile(r"(?:(?:^|(?<=[\s(=:]))[−–-]|(?<=\s)[.,])$")
_ENDS_A_LABEL = re.compile(r"[,;!?|\n]|\.\s.*\S")
_GROUPED_BY_BLANKS = re.compile(r"\d+ \d{3}\b")
_FRACTION = re.compile(r"\d+/\d")
_LAST_NUMBER = re.compile(r"[\d.,'’]+$")
_BETWEEN_TWO = re.compile(r"\s?[/+]\s?")


class FigureFinder:
    """Looks for figures in a sentence, up to a place in its key."""

    def __init__(self, sentence: Sentence, families: Families, limit: int) -> None:
        self.sentence = sentence
        self.families = families
        self.limit = limit
        self.notation = sentence.lexicon.notation(families)

    def labelled(self, start: int) -> Mention | None:
        """The figure or listed value after a word that says what it is for. The longest such word holds."""
        labels = self._words(start, "label", "input_name")
        # Of two words of one length, the one that asks for a unit says more.
        labels.sort(key=lambda found: (-found.end, not (found.word.figure and found.word.figure.units)))
        for label in labels:
            if label.word.figure is None:
                continue
            mention = self._after_label(label, label.word.figure)
            if mention:
                own_words = self.sentence.words_at(start)
                mention.words = {found.word.role: found.word for found in own_words if found.end == label.end}
                return mention
        return None

    def unlabelled(self, start: int) -> Mention | None:
        """A figure that has a unit, a suffix or a sign."""
        written = self._written(start)
        if written is None:
            return None
        figure = self.notation.placed_by(written, self.sentence.typed_before(start))
        if figure is None and not written.unit:
            return None
        if figure is None or self._may_be_two_numbers(start, written):
            mention = Mention("unplaced", start, self.sentence.in_key(written.end))
        else:
            mention = self._figure(start, start, written, figure)
        # The numbers before the last may be fields, as in S-St 200 110 kW. So may one that only a sign places.
        last_number = _LAST_NUMBER.search(written.digits)
        if last_number and self.notation.placed_by(written, ""):
            mention.firm_start = self.sentence.in_key(self.sentence.in_text(start) + last_number.start())
        return mention

    def _after_label(self, label: Found, figure: FigureSpec) -> Mention | None:
        """The value that follows the label, if it is one for that input."""
        spec = self._spec(label, figure)
        start = label.end
        is_symbol = label.word.role == "input_name" and label.end - label.start <= _LONGEST_SYMBOL
        if is_symbol and not self._needs_no_equals_sign(label, figure) and "=" not in self.sentence.typed_before(start):
            return None
        if spec.kind != "number":
            return self._listed_value(label, spec)
        start = self._after_links(start, even_and=False)
        written = self._written(start)
        if written is None or not self._belongs_to(label, start, written):
            return None
        if figure.units and unit_key(written.unit) not in map(unit_key, figure.units):
            return None
        lacks_unit = bool(spec.unit) and not written.unit and not written.suffix
        # The Spanish "par" is a torque, and the French one is not.
        is_also_a_link = any(link.end == label.end for link in self._words(label.start, "links"))
        if lacks_unit and is_also_a_link and "=" not in self.sentence.typed_before(start):
            return None
        mention = self._figure(label.start, start, written, figure)
        mention.lacks_unit = lacks_unit
        # The figure of a pin, such as a spacer's length, may be a field as well.
        if not spec.pin:
            mention.firm_start = label.start
        return mention

    def _needs_no_equals_sign(self, label: Found, figure: FigureSpec) -> bool:
        """As in `kW 55` and `n 1480`. The n of `n° 2` and of `n 2` is short for number."""
        units = self._words(label.start, "units")
        if any(unit.word.figure and unit.word.figure.input == figure.input for unit in units):
            return True
        number = self.sentence.starting_at.get(label.end)
        if not units or number is None or not self.sentence.typed_before(label.end).isspace():
            return False
        return number.end - number.start > _LONGEST_TAG_NUMBER

    def _belongs_to(self, label: Found, start: int, written: Written) -> bool:
        """Whether the figure is the label's, and not the start of another clause, a count or the rest of a number."""
        sentence = self.sentence
        gap = sentence.typed_before(label.end)
        if _ENDS_A_LABEL.search(gap):
            return False
        # "bore 1" does not label the rest of "bore 1.5 in" or of "bore 1 7/8 in".
        number_goes_on = gap in (".", "-", "/") or (gap.isspace() and _FRACTION.match(written.digits))
        if sentence.key[label.end - 1].isdigit() and number_goes_on:
            return False
        if written.unit or written.suffix:
            return True
        return not self._words(sentence.in_key(written.end), "after_a_count", "after_a_number")

    def _figure(self, first: int, start: int, written: Written, figure: FigureSpec) -> Mention:
        """The mention that runs from `first` to the end of the figure at `start`, or of a second one beside it."""
        sentence = self.sentence
        sign = _SIGN_BEFORE.search(sentence.typed_before(start))
        is_dash_after_word = start > 0 and sentence.typed_before(start) == "-"
        numbers = [written.digits]
        if sign and not is_dash_after_word:
            numbers = [sign[0] + written.digits]
        if len(figure.input) > 1:
            numbers, written = self._both_figures(numbers[0], written)
        typed = sentence.text[sentence.in_text(first) : written.end]
        inputs = tuple(map(str, figure.input))
        statements = [Statement(inputs, f"{number} {written.unit}".strip(), typed) for number in numbers]
        return Mention("figure", first, sentence.in_key(written.end), statements=tuple(statements))

    def _both_figures(self, digits: str, written: Written) -> tuple[list[str], Written]:
        """Where two inputs wait, `48/55` and `48 and 55` are a figure for each. Also gives the last as written."""
        is_fraction = bool(_FRACTION.search(digits)) and split_figure(f"{digits} {written.unit}") is not None
        if not is_fraction and _BETWEEN_TWO.search(digits):
            return _BETWEEN_TWO.split(digits), written
        end = self.sentence.in_key(written.end)
        start = self._after_links(end)
        second = self._written(start)
        is_joined = start > end or _BETWEEN_TWO.match(self.sentence.text, written.end)
        if second is None or not is_joined or written.unit not in ("", second.unit):
            return [digits], written
        is_for_something_else = self.notation.placed_by(second._replace(suffix=""), "") is not None
        is_count = self._words(self.sentence.in_key(second.end), "after_a_count", "after_a_number")
        if is_for_something_else or is_count:
            return [digits], written
        return [digits, second.digits], second

    def _listed_value(self, label: Found, spec: Input) -> Mention | None:
        """The longest run of tokens after the label that the input takes."""
        is_a_plain_word = any(found.end == label.end for found in self._words(label.start, "thing", "fillers"))
        ends: list[int] = []
        end = label.end
        while end < self.limit and len(ends) < _MOST_TOKENS_OF_A_VALUE:
            end = self.sentence.next_boundary(end + 1)
            ends.append(end)
        for end in reversed(ends):
            value = self.sentence.typed(label.end, end)
            # "Motor 250M" names a frame, and "motor 250" or "motor 250 kW" does not.
            if is_a_plain_word and (value.isdigit() or self.unlabelled(label.end)):
                return None
            try:
                spec.read(value)
            except InputError:
                continue
            statement = Statement((spec.name,), value, self.sentence.typed(label.start, end))
            return Mention("figure", label.start, end, statements=(statement,), firm_start=label.start)
        return None

    def _written(self, start: int) -> Written | None:
        """The figure that starts here. A unit that is also a word, as "in" is, counts only if no word follows."""
        sentence = self.sentence
        token = sentence.starting_at.get(start)
        if token is None or not token.is_number or start >= self.limit:
            return None
        place = sentence.in_text(start)
        written = self.notation.figure_at(sentence.text, place, sentence.in_text(self.limit))
        if written is None or not written.unit.isalpha() or written.suffix or _FRACTION.search(written.digits):
            return written
        end_of_digits = place + len(written.digits)
        following = sentence.starting_at.get(sentence.in_key(written.end))
        is_also_a_word = bool(self._words(sentence.in_key(end_of_digits), "everyday"))
        if is_also_a_word and following and following.gap.isspace() and not following.is_number:
            return Written(written.digits, "", "", end_of_digits)
        return written

    def _may_be_two_numbers(self, start: int, written: Written) -> bool:
        """`Pump 2 110 kW` may be 110 kW or 2110 kW."""
        previous = self.sentence.token_before(start)
        if previous is None or previous.is_number or not _GROUPED_BY_BLANKS.match(written.digits):
            return False
        if self.sentence.typed_before(start).strip():
            return False
        return not self.sentence.has_role(previous, ("links", "units"))

    def _after_links(self, position: int, even_and: bool = True) -> int:
        """The place after words such as "of" and "approx.". The E of "ring for E 97" is also an Italian "and"."""
        for _ in range(_MOST_LINKS):
            links = self._words(position, "links")
            if not links:
                break
            if not even_and and any(each.end == links[0].end for each in self._words(position, "adding")):
                break
            position = links[0].end
        return position

    def _words(self, start: int, *roles: Role) -> list[Found]:
        """The families' words with one of these roles that start here, longest first."""
        return self.sentence.words_for(self.families, start, self.limit, roles)

    def _spec(self, label: Found, figure: FigureSpec) -> Input:
        """The input that the label is for, as the first of its families declares it."""
        family = min(label.word.families & self.families, key=lambda each: each.id)
        return family.inputs[figure.input[0]]
