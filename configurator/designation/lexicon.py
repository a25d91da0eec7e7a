"""What a rule book lets us recognise in a text: the forms of its designations, and the words around them."""

import re
from collections.abc import Iterable
from functools import cached_property
from string import digits

from configurator import limits
from configurator.designation.grammar import Form, Grammar
from configurator.designation.notation import Notation
from configurator.designation.words import Families, WordList, sections_of
from configurator.rulebook.book import RuleBook
from configurator.rulebook.family import Family
from configurator.rulebook.files.words_schema import WordsSpec

_X_BESIDE_A_DIGIT = re.compile(r"^x\d|\dx$")
_ROOM_FOR_OTHER_WORDS = 2
"""A text may be so many times as long as the longest designation."""


class Lexicon:
    """The grammars and words of some families. The words are sorted only when a text is first read."""

    def __init__(self, families: Iterable[Family], loose_words: Iterable[WordsSpec] = ()) -> None:
        """`loose_words` hold for all the families."""
        self.grammars = {family: Grammar(family) for family in families}
        self.families: Families = frozenset(self.grammars)
        self._sections = sections_of(list(self.grammars))
        self._sections += [(words, self.families) for words in loose_words]
        self._notations: dict[Families, Notation] = {}

    @staticmethod
    def of(book: RuleBook) -> "Lexicon":
        """The book's own, which is made once."""
        return book.derived(_lexicon_of)

    @staticmethod
    def of_whole(family: Family) -> "Lexicon":
        """One that knows a whole's own designation alone, and is made once."""
        return family.derived(_lexicon_of_whole)

    @cached_property
    def words(self) -> WordList:
        """The words of all families."""
        return WordList(list(self.grammars), self._sections)

    @cached_property
    def lines(self) -> list[Families]:
        """The families of each product line."""
        names = dict.fromkeys(family.line for family in self.grammars)
        return [frozenset(family for family in self.grammars if family.line == name) for name in names]

    @cached_property
    def forms(self) -> list[Form]:
        """Those of all families."""
        forms = []
        for grammar in self.grammars.values():
            forms += grammar.forms
        return forms

    @cached_property
    def heads(self) -> tuple[str, ...]:
        """The keys that a designation can start with, with their letters and digits that look alike made one."""
        keys: set[str] = set()
        for form in self.forms:
            if form.steps[0].figures:
                keys.update(digits)
            for entries in form.steps[0].vocabulary.by_initial.values():
                keys.update(word.typo_key for word, _ in entries)
        return tuple(keys)

    @cached_property
    def beginnings(self) -> set[str]:
        """The keys of the type codes and literal texts that a designation can start with, and every start of one."""
        beginnings: set[str] = set()
        for form in self.forms:
            for key in form.steps[0].vocabulary.by_key:
                beginnings.update(key[:length] for length in range(1, len(key) + 1))
        return beginnings

    @cached_property
    def longest_text(self) -> int:
        """The most characters that are read as one designation."""
        longest = max(grammar.longest for grammar in self.grammars.values())
        return max(limits.DESIGNATION_CHARACTERS, _ROOM_FOR_OTHER_WORDS * longest)

    @cached_property
    def has_x_values(self) -> bool:
        """Whether a pattern has a word such as x2 or 2x, whose x could pass for a multiplication sign."""
        for form in self.forms:
            for step in form.steps:
                if any(map(_X_BESIDE_A_DIGIT.search, step.vocabulary.by_key)):
                    return True
        return False

    def notation(self, families: Families) -> Notation:
        """How figures are written for these families."""
        if families not in self._notations:
            self._notations[families] = Notation(self._sections, families)
        return self._notations[families]


def _lexicon_of(book: RuleBook) -> Lexicon:
    """A whole is not among them: its designation is cut into pieces first."""
    return Lexicon([family for family in book.families.values() if not family.components], book.loose_words)


def _lexicon_of_whole(family: Family) -> Lexicon:
    return Lexicon([family.shell or family])
