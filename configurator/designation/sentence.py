"""A text with the known words in it found."""

import re
from collections.abc import Collection
from typing import NamedTuple

from configurator.designation.lexicon import Lexicon
from configurator.designation.tokens import Spelling, Token, spelling
from configurator.designation.words import BRANDS, SKIPPED, Families, Role, Word

_SHORTEST_GLUED_WORD = 4
"""A shorter word must stand alone, or the X of XE 148 would pass for a multiplication sign."""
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
        starts_a_token = self.is_boundary(start)
        for text, word in self.lexicon.words.starting(self.key, start):
            spelt = spelling(text)
            end = start + len(spelt.key)
            if word.is_stem:
                end = self.next_boundary(end)
            is_whole_tokens = starts_a_token and self.is_boundary(end)
            if (is_whole_tokens or _may_be_glued(word, end - start)) and self._is_spelt_so(word, spelt, start):
                found.append(Found(word, start, end))
        return found

    def _by_their_ending(self, start: int) -> list[Found]:
        """The words that the token here is a compound of, as Gießkran is of *kran."""
        token = self.starting_at.get(start)
        if token is None:
            return []
        return [Found(word, start, token.end) for word in self.lexicon.words.ending(self.key[start : token.end])]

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
