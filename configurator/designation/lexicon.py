"""What a rule book lets us recognise in a text: the values of each field, and the words around them."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import Literal, NamedTuple

from configurator.designation.tokens import Spelling, spelling
from configurator.engine.structure import Structure
from configurator.rulebook.book import RuleBook
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import Value, to_text
from configurator.rulebook.family import Family, Pattern

Role = Literal[
    "brand", "own_brand", "fillers", "hint", "everyday", "phrases", "before_a_number", "after_a_number",
    "parts", "wholes", "materials", "doubts", "other_products",
]  # fmt: skip
_LISTS: tuple[Role, ...] = (
    "fillers", "everyday", "phrases", "before_a_number", "after_a_number",
    "parts", "wholes", "materials", "doubts", "other_products",
)  # fmt: skip


class Word(NamedTuple):
    spelling: Spelling
    role: Role
    families: frozenset[Family]
    conditions: dict[Family, Expression]
    """For a hint: what must hold of the assembly."""
    is_stem: bool
    """Written with a * at its end, it stands for any word that starts so."""


class Vocabulary:
    """The spellings of one field's values, or of a pattern's literal text."""

    def __init__(self, entries: Iterable[tuple[str, Value]]) -> None:
        self.entries = [(spelling(text), value) for text, value in entries if spelling(text).key]
        self.by_initial: dict[str, list[tuple[Spelling, Value]]] = defaultdict(list)
        for entry in self.entries:
            self.by_initial[entry[0].typo_key[0]].append(entry)
        self.shapes = {word.shape for word, _ in self.entries}
        self.initials = {word.key[0] for word, _ in self.entries}
        self.keys = {word.key for word, _ in self.entries}


class Item(NamedTuple):
    """One step of a pattern."""

    field: str | None
    """None for literal text."""
    vocabulary: Vocabulary
    optional_length: int
    """On the first item of an optional part, the number of its items."""
    optional: bool


class Grammar:
    def __init__(self, family: Family) -> None:
        self.family = family
        self.vocabularies = {name: self._vocabulary(name) for name in family.fields}
        self.patterns = [(pattern, items) for pattern in family.patterns if (items := self._items(pattern))]

    def _vocabulary(self, name: str) -> Vocabulary:
        field = self.family.fields[name]
        if field.free:
            vocabulary = Vocabulary(())
            vocabulary.shapes = {(True,)}
            return vocabulary
        values = [value for value in Structure.of(self.family).feature(name).values if value is not None]
        values += [value for entry in self.family.on_request if entry.field == name for value in entry.values]
        return Vocabulary([*((to_text(value, field.kind), value) for value in values), *field.aliases.items()])

    def _items(self, pattern: Pattern) -> list[Item]:
        items: list[Item] = []
        for group in pattern.text.groups:
            steps = [
                (piece, self.vocabularies[piece]) if index % 2 else (None, Vocabulary([(piece, piece)]))
                for index, piece in enumerate(group.pieces)
                if index % 2 or spelling(piece).key
            ]
            for index, (field, vocabulary) in enumerate(steps):
                items.append(Item(field, vocabulary, len(steps) if group.optional and not index else 0, group.optional))
        return items


class Lexicon:
    def __init__(self, families: Iterable[Family]) -> None:
        self.grammars = [Grammar(family) for family in families]

    @staticmethod
    def of(book: RuleBook) -> "Lexicon":
        return book.derived(_lexicon_of)

    @cached_property
    def words_by_initial(self) -> dict[str, list[Word]]:
        users: dict[tuple[str, Role], set[Family]] = defaultdict(set)
        conditions: dict[str, dict[Family, Expression]] = defaultdict(dict)
        for family in (grammar.family for grammar in self.grammars):
            for file in family.files:
                for brand in file.designation.brands if file.designation else ():
                    users[brand, "own_brand" if file.family else "brand"].add(family)
                for role in _LISTS if file.words else ():
                    for text in getattr(file.words, role):
                        users[text, role].add(family)
            for texts, condition in family.hints:
                for text in texts:
                    users[text, "hint"].add(family)
                    conditions[text][family] = condition
        words = defaultdict(list)
        for (text, role), families in users.items():
            if (word := spelling(str(text))).key:
                words[word.key[0]].append(
                    Word(word, role, frozenset(families), conditions.get(text, {}), text.endswith("*"))
                )
        return dict(words)


def _lexicon_of(book: RuleBook) -> Lexicon:
    return Lexicon(book.families.values())
