"""A text with the known words in it found, and the figures that are plainly no part of a designation marked."""

from typing import NamedTuple

from configurator.designation.lexicon import Lexicon, Role, Word
from configurator.designation.tokens import Spelling, Token

SKIPPED: frozenset[Role] = frozenset(("brand", "own_brand", "fillers", "wholes", "hint"))
# A short word must stand alone, or the X of XE 148 would pass for a multiplication sign.
_SHORTEST_GLUED_WORD = 4


class Found(NamedTuple):
    word: Word
    start: int
    end: int


class Sentence(Spelling):
    def __init__(self, text: str, lexicon: Lexicon) -> None:
        super().__init__(text)
        self._words = lexicon.words_by_initial
        self._found: dict[int, list[Found]] = {}
        self.aside: set[int] = set()
        """Starts of tokens such as those of `3 pcs`, `Pos. 10` and `G 6.3`."""
        for index, token in enumerate(self.tokens):
            for found in self.words_at(token.start):
                self._set_aside(index, found)

    def words_at(self, start: int) -> list[Found]:
        """The known words that start here, longest first."""
        if start not in self._found:
            found = [
                Found(word, start, self._end_of(word, start))
                for word in self._words.get(self.key[start : start + 1], ())
                if self.key.startswith(word.spelling.key, start)
            ]
            self._found[start] = sorted(filter(self._stands, found), key=lambda each: -each.end)
        return self._found[start]

    def has_role(self, token: Token, *roles: Role) -> bool:
        return any(found.end == token.end and found.word.role in roles for found in self.words_at(token.start))

    def starts(self) -> list[int]:
        """Where a designation can start: at a token, or after a word that is glued to it."""
        starts = {token.start for token in self.tokens if token.start not in self.aside}
        pending = list(starts)
        while pending:
            for found in self.words_at(pending.pop()):
                if found.word.role in SKIPPED and found.end not in starts and not self.is_boundary(found.end):
                    starts.add(found.end)
                    pending.append(found.end)
        return sorted(starts)

    def _end_of(self, word: Word, start: int) -> int:
        end = start + len(word.spelling.key)
        return next(token.end for token in self.tokens if token.end >= end) if word.is_stem else end

    def _stands(self, found: Found) -> bool:
        if self.extra_gaps(found.word.spelling, found.start) != 0 and found.word.role not in ("brand", "own_brand"):
            return False
        if self.is_boundary(found.start) and self.is_boundary(found.end):
            return True
        is_long = found.end - found.start >= _SHORTEST_GLUED_WORD
        return found.word.role in ("brand", "own_brand") or (is_long and found.word.role in SKIPPED)

    def _set_aside(self, index: int, found: Found) -> None:
        role, tokens = found.word.role, self.tokens
        if role not in ("phrases", "after_a_number", "before_a_number"):
            return
        own = [token for token in tokens[index:] if token.start < found.end]
        figure: list[Token] = []
        if role == "after_a_number" and index and tokens[index - 1].is_number:
            figure = [tokens[index - 1]]
            if index > 1 and figure[0].gap in (",", ".") and tokens[index - 2].is_number:
                figure.append(tokens[index - 2])
        elif role == "before_a_number":
            # The whole of `48`, `47,5` or `2024-117`.
            for token in tokens[index + len(own) :]:
                if not token.is_number or (figure and token.gap not in (",", ".", "-", "/")):
                    break
                figure.append(token)
        if figure or role == "phrases":
            self.aside.update(token.start for token in own + figure)
