"""Judges what a parse leaves over. What could be a size, a material or another product is a problem, not noise."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from configurator.designation.lexicon import Grammar
from configurator.designation.parse import Parse
from configurator.designation.sentence import Found, Sentence
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import Value

_DOUBTFUL_ROLES = {
    "materials": "may name a material or a design that the designation does not have",
    "doubts": "may change what is meant",
    "other_products": "belongs to the name of another product",
}
_LONGEST_CODE = 3
_SIGNS = re.compile(r"[<>≤≥](?=\s*=?\s*\d)|\+")


class Leftover(NamedTuple):
    start: int
    end: int
    objection: str | None = None
    """None for noise."""
    condition: Expression | None = None
    """It is noise only if this holds for the assembly."""
    stray: tuple[str, Value] | None = None
    """The field that it is a value of, and that value."""


def other_product(sentence: Sentence) -> Found | None:
    found = (found for token in sentence.tokens for found in sentence.words_at(token.start))
    return next((each for each in found if each.word.role == "other_products"), None)


class Judge:
    def __init__(self, sentence: Sentence, parse: Parse, grammar: Grammar) -> None:
        self.sentence, self.parse, self.grammar = sentence, parse, grammar
        self.start, self.end = parse.pieces[0].start, parse.pieces[-1].end
        self.is_prose = any(
            sentence.has_role(token, "everyday") and token.end > token.start + 1
            for token in sentence.tokens
            if not self.start <= token.start < self.end
        )

    def leftovers(self) -> Iterator[Leftover]:
        position = 0
        for start, end in (*((piece.start, piece.end) for piece in self.parse.pieces), (len(self.sentence.key),) * 2):
            while position < start:
                value, word = self._stray_value(position, start), self._known_word(position, start)
                if value and word and word.end >= value.end:
                    value = word._replace(stray=value.stray)
                leftover = value or word or self._unknown_word(position, start)
                yield leftover
                position = leftover.end
            position = end

    def stray_signs(self) -> Iterator[tuple[int, int]]:
        """Where, in the text, a sign makes a size into a range or a name into another: `>300`, `148+`."""
        first, last = self.sentence.span(self.start, self.end)
        for match in _SIGNS.finditer(self.sentence.text):
            is_glued = match.start() <= last and self.sentence.text[match.start() - 1 : match.start()].isalnum()
            if is_glued if match[0] == "+" else first < match.start() < last:
                yield match.span()

    def _stray_value(self, start: int, limit: int) -> Leftover | None:
        """A value of a field, away from that field's place."""
        sentence, family = self.sentence, self.parse.family
        if start in sentence.aside or not sentence.is_boundary(start) or self._is_count(start):
            return None
        found = [
            Leftover(start, end, f"could be the {family.label(name)}, but is not in its place", stray=(name, value))
            for name, vocabulary in self.grammar.vocabularies.items()
            for word, value in vocabulary.by_initial.get(sentence.typo_key[start], ())
            if sentence.key.startswith(word.key, start) and sentence.extra_gaps(word, start) is not None
            if (end := start + len(word.key)) <= limit and sentence.is_boundary(end)
            # E, LE and ME are everyday words too.
            if len(word.key) > 2 or word.key.isdigit()
        ]
        return max(found, key=lambda leftover: leftover.end, default=None)

    def _is_count(self, start: int) -> bool:
        """As in "3 S-St 300" and "12 x S-St 300"."""
        sentence = self.sentence
        token = sentence.starting_at.get(start)
        if token is None or not token.is_number or token.end > self.start or (start and not token.gap):
            return False
        sizes = self.grammar.vocabularies.get(self.parse.family.ladder)
        is_small = token.end - start <= 2 and not (sizes and sentence.key[start : token.end] in sizes.keys)
        return is_small or sentence.key[token.end : self.start] == "x"

    def _asks_for_a_part(self, start: int, end: int) -> bool:
        """`ring for S-St 300` does. `drum coupling S-BT 100` and `coupling with drum, S-BT 100` do not."""
        sentence = self.sentence
        wholes = (token for token in sentence.tokens if token.start <= end and sentence.has_role(token, "wholes"))
        return end <= self.start and not any(wholes)

    def _known_word(self, start: int, limit: int) -> Leftover | None:
        sentence, family = self.sentence, self.parse.family
        if start in sentence.aside:
            token = sentence.starting_at[start]
            # The figure before it has been taken for a field: S-St 100 kW.
            is_unit = start == self.end and self.parse.pieces[-1].start in sentence.aside
            objection = "makes the figure before it a quantity" if is_unit else None
            return Leftover(start, min(limit, token.end), None if sentence.has_role(token, "everyday") else objection)
        found = [each for each in sentence.words_at(start) if each.end <= limit]
        longest = [each.word for each in found if each.end == found[0].end]
        ours = {word.role: word for word in longest if family in word.families}
        end = found[0].end if found else start
        if not ours:
            if any(word.role == "own_brand" for word in longest):
                return Leftover(start, end, f"is not the name of {family.title}, which the rest would be")
            return None
        if doubtful := next((role for role in ours if role in _DOUBTFUL_ROLES), None):
            return Leftover(start, end, _DOUBTFUL_ROLES[doubtful])
        if "parts" in ours and self._asks_for_a_part(start, end):
            return Leftover(start, end, "may ask for a part, and not for the whole")
        if "hint" in ours:
            return Leftover(start, end, condition=ours["hint"].conditions[family])
        if (
            not ours.keys() & {"brand", "own_brand", "fillers", "wholes"}
            and end - start <= 2
            and self._clings(start, end)
        ):
            return None
        return Leftover(start, end)

    def _clings(self, start: int, end: int) -> bool:
        """A short word that is glued to the designation, or a capital that ends the text, reads as part of it."""
        sentence = self.sentence
        if end == self.start:
            return sentence.gaps.get(end, "") in ("", "-")
        ends_in_capital = end == len(sentence.key) and (end - start == 1 or sentence.typed(start, end).isupper())
        return start == self.end and (sentence.gaps.get(start, "") in ("", "-", "/") or ends_in_capital)

    def _unknown_word(self, start: int, limit: int) -> Leftover:
        sentence = self.sentence
        end = next(
            position for position in range(start + 1, limit + 1) if sentence.is_boundary(position) or position == limit
        )
        key, typed = sentence.key[start:end], sentence.typed(start, end)
        fields = [name for name, vocabulary in self.grammar.vocabularies.items() if key in vocabulary.keys]
        if key.isdigit():
            return Leftover(start, end, None if self._is_count(start) else "could be a size or a dimension")
        if fields:
            return Leftover(start, end, f"could be a {self.parse.family.label(fields[0])}")
        is_code = typed.isupper() and not sentence.text.isupper()
        if start == self.end or end == self.start:
            is_name = not typed.islower() and not self.is_prose
            is_code = (
                is_code or is_name or len(key) <= _LONGEST_CODE or (start == self.end and start not in sentence.gaps)
            )
        return Leftover(start, end, "could be part of a type code or of another product's name" if is_code else None)
