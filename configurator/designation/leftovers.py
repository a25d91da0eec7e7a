"""Judges what a parse leaves over. What could be a size, a material or another product is a problem, not noise."""

from collections.abc import Iterator
from typing import NamedTuple

from configurator.designation.lexicon import Grammar
from configurator.designation.parse import Parse
from configurator.designation.sentence import Found, Sentence
from configurator.rulebook.expression import Expression

_DOUBTFUL_ROLES = {
    "materials": "may name a material or a design that the designation does not have",
    "doubts": "may change what is meant",
    "other_products": "belongs to the name of another product",
}
_LONGEST_CODE = 3


class Leftover(NamedTuple):
    start: int
    end: int
    objection: str | None = None
    """None for noise."""
    condition: Expression | None = None
    """It is noise only if this holds for the assembly."""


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
                leftover = self._known_word(position, start) or self._unknown_word(position, start)
                yield leftover
                position = leftover.end
            position = end

    def _known_word(self, start: int, limit: int) -> Leftover | None:
        sentence, family = self.sentence, self.parse.family
        if start in sentence.aside:
            return Leftover(start, min(limit, sentence.starting_at[start].end))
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
        if "hint" in ours:
            return Leftover(start, end, condition=ours["hint"].conditions[family])
        if not ours.keys() & {"brand", "own_brand", "fillers"} and end - start <= 2 and self._clings(start, end):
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
            # "3 S-St 300" and "12 x S-St 300" start with a quantity.
            is_count = (len(key) <= 2 and self.parse.family.ladder not in fields) or sentence.key[
                end : self.start
            ] == "x"
            return Leftover(start, end, None if end <= self.start and is_count else "could be a size or a dimension")
        if fields:
            return Leftover(start, end, f"could be a {self.parse.family.label(fields[0])}")
        is_code = typed.isupper() and not sentence.text.isupper()
        if start == self.end or end == self.start:
            is_name = not typed.islower() and not self.is_prose
            is_code = (
                is_code or is_name or len(key) <= _LONGEST_CODE or (start == self.end and start not in sentence.gaps)
            )
        return Leftover(start, end, "could be part of a type code or of another product's name" if is_code else None)
