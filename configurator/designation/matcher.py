"""Matches one form of a designation at one place in a text, faults and all."""

from collections.abc import Iterator
from typing import NamedTuple

from configurator.designation.grammar import Form, Step
from configurator.designation.ground import Ground
from configurator.designation.pieces import KEPT_READINGS, MISSING_COST, POINTS_PER_SIGN, Parse, Piece, known_pieces
from configurator.designation.words import SKIPPED

_CUT_SHORT_COST = 3.0
_MISSING_TYPE_COST = 2 * MISSING_COST
_LONGEST_CODE_LIKE_A_WORD = 2
_SHORTEST_CODE_WITH_A_TYPO = 5
_MOST_TOKENS_OF_A_CODE = 5
_LONGEST_UNKNOWN_CODE = 6
_SHORTEST_CODE_WITH_ONE_EDIT = 3
_SHORTEST_CODE_WITH_TWO_EDITS = 6
_VAGUE_ROLES = ("materials", "subjects", "units", "input_name", "before_a_name")
"""A word with only such a role may still be a field that was written wrongly."""


class _Tail(NamedTuple):
    """A reading of the rest of a pattern."""

    points: float
    pieces: tuple[Piece, ...]


class Matcher:
    """Reads a text by one form. The head is the form's first step, which is mostly the type code."""

    def __init__(self, ground: Ground, form: Form) -> None:
        self.ground = ground
        self.sentence = ground.sentence
        self.form = form
        self._tails: dict[tuple[int, int], list[_Tail]] = {}

    def from_known_head(self, start: int) -> Iterator[Parse]:
        """The parses whose head is one of its values."""
        if self.form.is_turned and not self._follows_own_brand(start) and not self._follows_a_skipped_word(start):
            return
        for head in known_pieces(self.sentence, self.form.steps[0], start):
            for parse in self._parses(head, start):
                if self._is_meant(parse):
                    yield parse

    def from_doubtful_head(self, start: int) -> Iterator[Parse]:
        """The parses whose type code is misspelt, or left out after the family's name."""
        if not self.form.pattern.written or self.form.is_turned or self.form.steps[0].field is None:
            return
        is_named = self._follows_own_brand(start)
        if is_named:
            yield from (parse for parse in self._parses(None, start) if parse.pieces)
        for head in self._misspelt_heads(start, is_named):
            for parse in self._parses(head, start):
                if any(piece.fit == "exact" for piece in parse.pieces):
                    yield parse

    def _parses(self, head: Piece | None, start: int) -> Iterator[Parse]:
        """The best readings after the head. A brand before it counts towards them."""
        family, pattern = self.form.family, self.form.pattern
        brand_length = max((brand.end - brand.start for brand in self.ground.brands_before(family, start)), default=0)
        points = POINTS_PER_SIGN["exact"] * brand_length
        if head is None:
            for tail in self._best_tails(1, start):
                yield Parse(points - _MISSING_TYPE_COST + tail.points, family, pattern, tail.pieces)
        else:
            for tail in self._best_tails(1, head.end):
                yield Parse(points + head.points + tail.points, family, pattern, (head, *tail.pieces))

    def _follows_own_brand(self, start: int) -> bool:
        return any(brand.word.role == "own_brand" for brand in self.ground.brands_before(self.form.family, start))

    def _is_meant(self, parse: Parse) -> bool:
        """ME, LE and KG are words too. With no known value after them, they count only if nothing says otherwise."""
        if self.form.is_turned:
            return self._is_meant_turned(parse)
        head, *rest = parse.pieces
        if any(piece.fit != "unknown" for piece in rest):
            return True
        if head.fit == "typo":
            return head.end - head.start >= _SHORTEST_CODE_WITH_A_TYPO
        if head.end - head.start > _LONGEST_CODE_LIKE_A_WORD or head.field is None:
            return True
        if self.ground.brands_before(self.form.family, head.start) or self._has_no_other_word(head):
            return True
        return bool(rest) and self.sentence.typed(head.start, head.end).isupper()

    def _is_meant_turned(self, parse: Parse) -> bool:
        """`168 kg` is no coupling. The size stands first only after the family's name, or if both have their words."""
        if len(parse.pieces) == 1:
            return False
        size, code = parse.pieces[:2]
        if size.fit != "exact" or code.fit != "exact" or code.field != self.form.steps[1].field:
            return False
        if size.start in self.ground.claimed and not self.sentence.typed(code.start, code.end).isupper():
            return False
        return self._follows_own_brand(size.start) or code.start > size.end

    def _follows_a_skipped_word(self, start: int) -> bool:
        previous = self.sentence.token_before(start)
        return previous is not None and self.sentence.has_role(previous, SKIPPED)

    def _has_no_other_word(self, head: Piece) -> bool:
        """Whether the text has, beside the head, only numbers and words that are skipped."""
        for token in self.sentence.tokens:
            is_other = not token.is_number and not head.start <= token.start < head.end
            if is_other and not self.sentence.has_role(token, SKIPPED):
                return False
        return True

    def _best_tails(self, index: int, position: int) -> list[_Tail]:
        """The best ways to read the steps from `index` on, from `position` on."""
        if (index, position) not in self._tails:
            tails = sorted(self._all_tails(index, position), key=lambda tail: -tail.points)
            self._tails[index, position] = tails[:KEPT_READINGS]
        return self._tails[index, position]

    def _all_tails(self, index: int, position: int) -> list[_Tail]:
        """The ways with this step left out if it is optional, with it read, or else with it missing."""
        steps = self.form.steps
        if index == len(steps):
            return self._endings(position)
        step = steps[index]
        matched = list(self._tails_with_step(index, position))
        if step.optional_length:
            return self._best_tails(index + step.optional_length, position) + matched
        if matched or step.is_optional or not self.form.pattern.written:
            return matched
        # Without its literal text, the rest of the pattern is missing too.
        rest = index + 1 if step.field else len(steps)
        cost = MISSING_COST * (rest - index)
        return [_Tail(tail.points - cost, tail.pieces) for tail in self._best_tails(rest, position)]

    def _tails_with_step(self, index: int, position: int) -> Iterator[_Tail]:
        """The ways in which a piece of the text stands for this step."""
        step = self.form.steps[index]
        for start in self.ground.after_skips(self.form.family, position):
            pieces = list(self._unknown_pieces(step, start))
            # Only the field after the type may be a figure that looks like a quantity: "one E 148 unit".
            if start not in self.ground.taken or index == 1:
                pieces[:0] = known_pieces(self.sentence, step, start)
            for piece in pieces:
                points = piece.points
                is_glued = piece.start not in self.sentence.gaps
                if piece.fit == "unknown" and is_glued and not self.form.pattern.written:
                    points -= _CUT_SHORT_COST
                for tail in self._best_tails(index + 1, piece.end):
                    yield _Tail(points + tail.points, (piece, *tail.pieces))

    def _endings(self, position: int) -> list[_Tail]:
        """The pattern may end here, unless that is inside a word or a figure: 1000 is not size 100."""
        if not self.sentence.is_boundary(position) and len(self.ground.after_skips(self.form.family, position)) == 1:
            return []
        if self._goes_on(position):
            return [_Tail(-_CUT_SHORT_COST, ())]
        return [_Tail(0.0, ())]

    def _goes_on(self, position: int) -> bool:
        """A parse must not win by stopping halfway through a faulty field, as after the 200 of 200-95."""
        following = self.sentence.starting_at.get(position)
        if following is None or position in self.ground.taken:
            return False
        return following.is_number or not (following.gap or self._is_word(position))

    def _unknown_pieces(self, step: Step, start: int) -> Iterator[Piece]:
        """Whole tokens that look like a value of the field."""
        first = self.sentence.starting_at.get(start)
        if step.field is None or first is None:
            return
        # Where a word is due, any will do as a wrong one; an optional one must start as a right one does.
        is_alike = not step.is_optional or self.sentence.key[start] in step.vocabulary.initials
        if not first.is_number and (not is_alike or self._is_word(start)):
            return
        for shape in sorted(step.vocabulary.shapes):
            end = self._end_of_shape(shape, start)
            if end is not None:
                yield Piece(step.field, None, "unknown", start, end)

    def _end_of_shape(self, shape: tuple[bool, ...], start: int) -> int | None:
        """Where the tokens from here end, if they are numbers and letters in that order and mean nothing else."""
        end = start
        for is_number in shape:
            token = self.sentence.starting_at.get(end)
            if token is None or token.is_number != is_number or end in self.ground.claimed:
                return None
            if end > start and not is_number and self._is_word(end):
                return None
            end = token.end
        return end

    def _misspelt_heads(self, start: int, is_named: bool) -> Iterator[Piece]:
        """Runs of tokens that are near a type code. After the family's name, any short word may be meant as one."""
        first = self.sentence.starting_at.get(start)
        if first is None or first.is_number or self._is_word(start):
            return
        step = self.form.steps[0]
        end = start
        for _ in range(_MOST_TOKENS_OF_A_CODE):
            if end not in self.sentence.starting_at:
                return
            end = self.sentence.starting_at[end].end
            is_short_word = end == first.end and end - start <= _LONGEST_UNKNOWN_CODE
            if (is_named and is_short_word) or _is_near_a_value(self.sentence.key[start:end], step):
                yield Piece(step.field, None, "unknown", start, end)

    def _is_word(self, start: int) -> bool:
        """Whether the token here has several letters, and belongs to a known word."""
        token = self.sentence.starting_at[start]
        if token.end == start + 1:
            return False
        words = self.sentence.words_at(start)
        return any(found.end >= token.end and found.word.role not in _VAGUE_ROLES for found in words)


def _is_near_a_value(key: str, step: Step) -> bool:
    """Whether an edit or two, by its length, make the key one of the step's values."""
    from rapidfuzz.distance import OSA
    from rapidfuzz.process import extractOne

    if len(key) < _SHORTEST_CODE_WITH_ONE_EDIT:
        return False
    most_edits = 2 if len(key) >= _SHORTEST_CODE_WITH_TWO_EDITS else 1
    return extractOne(key, step.vocabulary.by_key.keys(), scorer=OSA.distance, score_cutoff=most_edits) is not None
