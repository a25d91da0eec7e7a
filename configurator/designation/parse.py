"""Finds the stretch of a text that best fits a designation pattern, faults and all."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from configurator.designation.lexicon import Grammar, Item, Lexicon
from configurator.designation.sentence import SKIPPED, Sentence
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.family import Family, Pattern

Fit = Literal["exact", "typo", "unknown"]
_POINTS_PER_SIGN = {"exact": 2.0, "typo": 1.5, "unknown": 1.0}
_FAULT_COST, _MISSING_COST, _GAP_COST = 0.5, 0.25, 0.01
_CUT_SHORT_COST = 3.0
_KEPT_READINGS = 4
_MOST_SKIPS = 12


class Piece(NamedTuple):
    """A stretch of the text read as one item of a pattern."""

    field: str | None
    value: Value | None
    """For a typo, the value that was probably meant."""
    fit: Fit
    start: int
    end: int
    extra_gaps: int = 0

    @property
    def points(self) -> float:
        cost = _GAP_COST * self.extra_gaps + (0 if self.fit == "exact" else _FAULT_COST)
        return _POINTS_PER_SIGN[self.fit] * (self.end - self.start) - cost


class Tail(NamedTuple):
    points: float
    pieces: tuple[Piece, ...]


class Parse(NamedTuple):
    points: float
    family: Family
    pattern: Pattern
    pieces: tuple[Piece, ...]

    @property
    def fields(self) -> list[Piece]:
        return [piece for piece in self.pieces if piece.field]


def best_parses(sentence: Sentence, lexicon: Lexicon) -> list[Parse]:
    """The parses that explain the most of the text, best first."""
    starts = sentence.starts()
    matchers = [_Matcher(sentence, grammar, *pattern) for grammar in lexicon.grammars for pattern in grammar.patterns]
    parses = [parse for matcher in matchers for start in starts for parse in matcher.from_known_head(start)]
    whole = _POINTS_PER_SIGN["exact"] * len(sentence.key) - 1
    if not any(parse.points > whole for parse in parses):
        parses += [parse for matcher in matchers for start in starts for parse in matcher.from_doubtful_head(start)]
    parses.sort(key=lambda parse: -parse.points)
    return [parse for parse in parses if parse.points > parses[0].points - _MISSING_COST / 2][: 4 * _KEPT_READINGS]


class _Matcher:
    def __init__(self, sentence: Sentence, grammar: Grammar, pattern: Pattern, items: list[Item]) -> None:
        self.sentence, self.family, self.pattern, self.items = sentence, grammar.family, pattern, items
        self._tails: dict[tuple[int, int], list[Tail]] = {}

    def from_known_head(self, start: int) -> Iterator[Parse]:
        for head in self._known(self.items[0], start):
            for parse in self._parses(head, start):
                confirmed = any(piece.fit != "unknown" for piece in parse.pieces[1:])
                if confirmed or self._means_the_code(head, alone=len(parse.pieces) == 1):
                    yield parse

    def from_doubtful_head(self, start: int) -> Iterator[Parse]:
        """A type code that is misspelt, or left out after the family's name."""
        item = self.items[0]
        if not self.pattern.written or item.field is None:
            return
        named = any(own for own, _ in self._brands_before(start))
        if named:
            yield from (parse for parse in self._parses(None, start) if parse.pieces)
        for head in self._misspelt(item, start, named):
            yield from (parse for parse in self._parses(head, start) if any(p.fit == "exact" for p in parse.pieces))

    def _parses(self, head: Piece | None, start: int) -> Iterator[Parse]:
        points = _POINTS_PER_SIGN["exact"] * max((length for _, length in self._brands_before(start)), default=0)
        points += head.points if head else -2 * _MISSING_COST
        for tail in self._tail(1, head.end if head else start):
            yield Parse(points + tail.points, self.family, self.pattern, (head, *tail.pieces) if head else tail.pieces)

    def _brands_before(self, start: int) -> Iterator[tuple[bool, int]]:
        for token in self.sentence.tokens:
            for found in self.sentence.words_at(token.start) if start - 60 < token.start < start else ():
                is_ours = found.word.role in ("brand", "own_brand") and self.family in found.word.families
                if is_ours and start in self._after_skips(found.end):
                    yield found.word.role == "own_brand", found.end - found.start

    def _means_the_code(self, head: Piece, alone: bool) -> bool:
        """ME, LE and KG are words too. With no known value after them, they count only if nothing says otherwise."""
        sentence = self.sentence
        if head.fit == "typo":
            return head.end - head.start > 4
        if head.end - head.start > 2 or self.items[0].field is None:
            return True
        others = [
            token for token in sentence.tokens if not head.start <= token.start < head.end and not token.is_number
        ]
        if all(sentence.has_role(token, *SKIPPED) for token in others) or any(self._brands_before(head.start)):
            return True
        return not alone and sentence.typed(head.start, head.end).isupper()

    def _tail(self, index: int, position: int) -> list[Tail]:
        """The best ways to read the items from `index` on, from `position` on."""
        if (index, position) not in self._tails:
            tails = sorted(self._all_tails(index, position), key=lambda tail: -tail.points)
            self._tails[index, position] = tails[:_KEPT_READINGS]
        return self._tails[index, position]

    def _all_tails(self, index: int, position: int) -> Iterator[Tail]:
        if index == len(self.items):
            # A value cannot end inside a word or a figure: 1000 is not size 100.
            if self.sentence.is_boundary(position) or len(self._after_skips(position)) > 1:
                yield Tail(-_CUT_SHORT_COST if self._goes_on(position) else 0.0, ())
            return
        item = self.items[index]
        if item.optional_length:
            yield from self._tail(index + item.optional_length, position)
        matched = False
        for start in self._after_skips(position):
            # Only the field after the type may be a figure that looks like a quantity: "one E 148 unit".
            known = self._known(item, start) if start not in self.sentence.aside or index == 1 else ()
            for piece in (*known, *self._unknown(item, start)):
                for tail in self._tail(index + 1, piece.end):
                    matched = True
                    is_glued = piece.fit == "unknown" and piece.start not in self.sentence.gaps
                    doubt = _CUT_SHORT_COST if is_glued and not self.pattern.written else 0.0
                    yield Tail(piece.points + tail.points - doubt, (piece, *tail.pieces))
        if not matched and not item.optional and self.pattern.written:
            rest = index + 1 if item.field else len(self.items)
            for tail in self._tail(rest, position):
                yield Tail(tail.points - _MISSING_COST * (rest - index), tail.pieces)

    def _goes_on(self, position: int) -> bool:
        """A parse must not win by stopping halfway through a faulty field, as after the 200 of 200-95."""
        following = self.sentence.starting_at.get(position)
        if following is None or position in self.sentence.aside:
            return False
        return following.is_number or not (following.gap or self.sentence.words_at(position))

    def _after_skips(self, position: int) -> list[int]:
        positions = [position]
        for start in positions:
            for found in self.sentence.words_at(start):
                skippable = found.word.role in SKIPPED and self.family in found.word.families
                if skippable and found.end not in positions and len(positions) < _MOST_SKIPS:
                    positions.append(found.end)
        return positions

    def _known(self, item: Item, start: int) -> Iterator[Piece]:
        sentence = self.sentence
        for word, value in item.vocabulary.by_initial.get(sentence.typo_key[start : start + 1], ()):
            exact = sentence.key.startswith(word.key, start)
            if exact or (item.field and len(word.key) > 1 and sentence.typo_key.startswith(word.typo_key, start)):
                gaps = sentence.extra_gaps(word, start)
                if gaps is not None:
                    yield Piece(item.field, value, "exact" if exact else "typo", start, start + len(word.key), gaps)

    def _unknown(self, item: Item, start: int) -> Iterator[Piece]:
        """Whole tokens that look like a value of the field."""
        sentence = self.sentence
        first = sentence.starting_at.get(start)
        if item.field is None or first is None:
            return
        # Where a word is due, any will do as a wrong one; an optional one must start as a right one does.
        is_alike = not item.optional or sentence.key[start] in item.vocabulary.initials
        if not first.is_number and (not is_alike or self._is_word(start)):
            return
        for shape in item.vocabulary.shapes:
            end = start
            for is_number in shape:
                token = sentence.starting_at.get(end)
                if token is None or token.is_number != is_number or end in sentence.aside:
                    break
                if end > start and not is_number and self._is_word(end):
                    break
                end = token.end
            else:
                yield Piece(item.field, None, "unknown", start, end)

    def _misspelt(self, item: Item, start: int, named: bool) -> Iterator[Piece]:
        from rapidfuzz.distance import OSA
        from rapidfuzz.process import extractOne

        sentence, end = self.sentence, start
        for count in range(5):
            token = sentence.starting_at.get(end)
            if token is None or (not count and (token.is_number or self._is_word(start))):
                return
            end = token.end
            key = sentence.key[start:end]
            most_edits = 0 if len(key) < 3 else 1 if len(key) < 6 else 2
            near = most_edits and extractOne(key, item.vocabulary.keys, scorer=OSA.distance, score_cutoff=most_edits)
            if near or (named and not count and len(key) <= 6):
                yield Piece(item.field, None, "unknown", start, end)

    def _is_word(self, start: int) -> bool:
        token = self.sentence.starting_at[start]
        words = self.sentence.words_at(start)
        return (
            any(found.end >= token.end and found.word.role != "materials" for found in words) and token.end > start + 1
        )
