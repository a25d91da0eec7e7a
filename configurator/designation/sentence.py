"""A text with the known words in it found."""

import re
from collections.abc import Collection
from typing import NamedTuple

from configurator.designation.lexicon import Lexicon
from configurator.designation.tokens import Spelling, Token, spelling
from configurator.designation.words import BRANDS, SKIPPED, Families, Role, Word

_SHORTEST_GLUED_WORD = 4
"""A shorter word must stand alone, or the X of XE 148 would pass for a multiplication sign."""
_LONGEST_ENDING = 3
_NO_ENDING: tuple[Role, ...] = ("spare", "special", "materials", "apart")
"""The "hub" of "pumphub" and the "los" of "nutlos" are words of their own."""
_SHORTEST_PART_OF_A_COMPOUND = 5
_ENDS_A_COMPOUND: tuple[Role, ...] = ("everyday", "wholes")
_JOINTS = ("", "s", "n", "en")
_GREEK_OR_CYRILLIC = re.compile("[\u0370-\u052f]")


class Found(NamedTuple):
    """A known word, and its place in the key."""

    word: Word
    start: int
    end: int


class Sentence(Spelling):
    """A customer's text, held against a lexicon."""

    def __init__(self, text: str, lexicon: Lexicon) -> None:
        super().__init__(text, lexicon.has_x_values)
        self.lexicon = lexicon
        self._found: dict[int, list[Found]] = {}

    def words_at(self, start: int) -> list[Found]:
        """The known words that start here, longest first."""
        if start not in self._found:
            found = self._by_their_start(start) + self._by_their_ending(start)
            if not found:
                found = self._as_compound(start)
            self._found[start] = sorted(found, key=lambda each: -each.end)
        return self._found[start]

    def words_for(self, families: Families, start: int, limit: int, roles: Collection[Role] = ()) -> list[Found]:
        """Those of the words here that these families know and that end by the limit. `roles` narrows them."""
        known = self.words_at(start)
        if not known:
            return []
        return [
            found
            for found in known
            if found.end <= limit
            and (not roles or found.word.role in roles)
            and not families.isdisjoint(found.word.families)
        ]

    def has_role(self, token: Token, roles: Collection[Role]) -> bool:
        """Whether the token is, by itself, a word with one of these roles."""
        return any(found.end == token.end and found.word.role in roles for found in self.words_at(token.start))

    def _by_their_start(self, start: int) -> list[Found]:
        """The words and stems that are written here."""
        found = []
        inflected = []
        starts_a_token = self.is_boundary(start)
        for text, word in self.lexicon.words.starting(self.key, start):
            spelt = spelling(text)
            end = start + len(spelt.key)
            if word.is_stem:
                end = self.next_boundary(end)
            is_whole_tokens = starts_a_token and self.is_boundary(end)
            if (is_whole_tokens or _may_be_glued(word, end - start)) and self._is_spelt_so(word, spelt, start):
                found.append(Found(word, start, end))
            if word.is_inflected and starts_a_token and self._is_ending(end) and self._is_spelt_so(word, spelt, start):
                inflected.append(Found(word, start, self.next_boundary(end)))
        # A word that is listed in its own right is no form of another.
        ends = {each.end for each in found if each.word.role not in ("subjects", "before_a_name")}
        return found + [each for each in inflected if each.end not in ends]

    def _is_ending(self, start: int) -> bool:
        """Whether the rest of the token, from this place on, can be an inflection."""
        end = self.next_boundary(start)
        if not 0 < end - start <= _LONGEST_ENDING:
            return False
        rest = self.key[start:end]
        for text, word in self.lexicon.words.starting(rest, 0):
            if word.role in _NO_ENDING and spelling(text).key == rest:
                return False
        return True

    def _by_their_ending(self, start: int) -> list[Found]:
        """The words that the token here is a compound of, as Gießkran is of *kran."""
        token = self.starting_at.get(start)
        if token is None:
            return []
        return [Found(word, start, token.end) for word in self.lexicon.words.ending(self.key[start : token.end])]

    def _as_compound(self, start: int) -> list[Found]:
        """The last word of a token that is made of two long, harmless ones, as Anlagenstillstand is."""
        token = self.starting_at.get(start)
        if token is None or token.is_number or token.end - start < 2 * _SHORTEST_PART_OF_A_COMPOUND:
            return []
        key = self.key[start : token.end]
        for text, first in self.lexicon.words.starting(key, 0):
            length = len(spelling(text).key)
            if first.role != "everyday" or length < _SHORTEST_PART_OF_A_COMPOUND:
                continue
            for joint in _JOINTS:
                last = self._last_of_compound(key[length:], joint)
                if last:
                    return [Found(last, start, token.end)]
        return []

    def _last_of_compound(self, rest: str, joint: str) -> Word | None:
        """The harmless word that is left after the joint."""
        key = rest.removeprefix(joint)
        if len(key) < _SHORTEST_PART_OF_A_COMPOUND:
            return None
        for text, word in self.lexicon.words.starting(key, 0):
            if word.role in _ENDS_A_COMPOUND and spelling(text).key == key:
                return word
        return None

    def _is_spelt_so(self, word: Word, spelt: Spelling, start: int) -> bool:
        """Whether the text has the word's gaps and script. A brand is known in any spelling."""
        if word.role in BRANDS:
            return True
        if self.extra_gaps(spelt, start) != 0:
            return False
        for offset in spelt.gaps:
            # G 63 is not G 6.3.
            if spelt.key[offset - 1 : offset + 1].isdigit() and start + offset not in self.gaps:
                return False
        if self.text.isascii() or word.role == "setting":
            return True
        # The Russian "нет" only looks like the Dutch "het".
        typed = self.typed(start, start + len(spelt.key))
        return bool(_GREEK_OR_CYRILLIC.search(typed)) == bool(_GREEK_OR_CYRILLIC.search(spelt.text))


def _may_be_glued(word: Word, length: int) -> bool:
    """Only a brand, or a long word that is skipped, may be written as one with another."""
    return word.role in BRANDS or (word.role in SKIPPED and length >= _SHORTEST_GLUED_WORD)
