"""The words that the rule files know around a designation, each with its role."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal, get_args

from configurator.designation.tokens import key_of
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.family import Family
from configurator.rulebook.files.words_schema import FigureSpec, SettingSpec, SpareSpec, SpecialSpec, WordsSpec
from configurator.rulebook.inputs import Input

ListRole = Literal[
    "fillers", "wholes", "everyday", "links", "phrases",
    "before_a_number", "after_a_number", "before_a_count", "after_a_count", "units", "both", "qualifiers",
    "parts", "before_a_part_number", "including", "adding", "apart", "some_parts",
    "materials", "doubts", "subjects", "withdrawals", "other_products",
]  # fmt: skip
"""The keys of `words` that are plain lists."""
Role = ListRole | Literal[
    "brand", "own_brand", "hint", "label", "input_name", "needs_figure", "excludes_figure",
    "setting", "spare", "special", "numeral", "thing", "before_a_name",
]  # fmt: skip
"""A thing, such as a pump, is an everyday word too. It is harmless unless the text orders it."""
Families = frozenset[Family]

BRANDS: frozenset[Role] = frozenset(("brand", "own_brand"))
SKIPPED: frozenset[Role] = BRANDS | {"fillers", "wholes", "hint"}
"""These may stand between the fields of a designation."""

_ANY_NAME = " *"
_UMLAUTS_SPELT_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue"})


@dataclass(eq=False, slots=True)
class Word:
    """A word in one role. Of the entries, only the one that its role needs is set."""

    text: str
    role: Role
    families: Families
    conditions: dict[Family, Expression] | None = None
    figure: FigureSpec | None = None
    setting: SettingSpec | None = None
    spare: SpareSpec | None = None
    special: SpecialSpec | None = None
    count: int | None = None

    @property
    def is_stem(self) -> bool:
        """Written with a * at its end, it stands for any word that starts so."""
        return self.text.endswith("*")

    @property
    def is_inflected(self) -> bool:
        """Written with a ~ at its end, it may take a short ending, but start no compound."""
        return self.text.endswith("~")


class WordList:
    """All words of a rule book, by their keys."""

    def __init__(self, families: list[Family], sections: list[tuple[WordsSpec, Families]]) -> None:
        self._by_key: dict[str, list[tuple[str, Word]]] = defaultdict(list)
        self._by_ending: dict[str, list[Word]] = defaultdict(list)
        for words, users in sections:
            self._add(_words_of_section(words, users))
        self._add(_brands(families))
        self._add(_hints(families))
        self._add(_input_names(families))
        self._endings = tuple(self._by_ending)
        self._beginnings: set[str] = set()
        for key in self._by_key:
            beginning = key
            while beginning and beginning not in self._beginnings:
                self._beginnings.add(beginning)
                beginning = beginning[:-1]

    def starting(self, key: str, start: int) -> list[tuple[str, Word]]:
        """The words whose key stands at this place of a text's key, each with the spelling that does."""
        words: list[tuple[str, Word]] = []
        for end in range(start + 1, len(key) + 1):
            beginning = key[start:end]
            if beginning not in self._beginnings:
                break
            if beginning in self._by_key:
                words += self._by_key[beginning]
        return words

    def ending(self, token: str) -> list[Word]:
        """The words with a * at their start that this token is a longer form of."""
        words: list[Word] = []
        if token.endswith(self._endings):
            for ending, own in self._by_ending.items():
                if token.endswith(ending) and token != ending:
                    words += own
        return words

    def _add(self, words: Iterable[Word]) -> None:
        """Files each word, also with its umlauts spelt out."""
        for word in words:
            for text in _spellings(str(word.text)):
                key = key_of(text)
                if key:
                    self._by_key[key].append((text, word))
                if key and text.startswith("*"):
                    self._by_ending[key].append(word)


def _spellings(text: str) -> list[str]:
    """The text, and the same with its umlauts spelt out if it has any."""
    if text.isascii():
        return [text]
    return list(dict.fromkeys([text, text.translate(_UMLAUTS_SPELT_OUT)]))


def sections_of(families: list[Family]) -> list[tuple[WordsSpec, Families]]:
    """The `words` of each rule file, with the families that use that file."""
    sections: dict[int, WordsSpec] = {}
    users: dict[int, set[Family]] = defaultdict(set)
    for family in families:
        for file in family.files:
            if file.words:
                sections[id(file.words)] = file.words
                users[id(file.words)].add(family)
    return [(words, frozenset(users[identity])) for identity, words in sections.items()]


def having_inputs(families: Families, names: Iterable[str]) -> Families:
    """Those of the families that have all these inputs."""
    wanted = set(names)
    return frozenset(family for family in families if wanted <= family.inputs.keys())


def _words_of_section(words: WordsSpec, families: Families) -> Iterator[Word]:
    """All the words of one file, but for its hints."""
    things = set(words.parts) & set(words.everyday)
    for role in get_args(ListRole):
        for text in getattr(words, role):
            if text.endswith(_ANY_NAME):
                yield Word(text.removesuffix(_ANY_NAME), "before_a_name", families)
            elif role == "parts" and text in things:
                yield Word(text, "thing", families)
            else:
                yield Word(text, role, families)
    for count, texts in words.numerals.items():
        for text in texts:
            yield Word(text, "numeral", families, count=count)
    for figure in words.figures:
        yield from _words_of_figure(figure, having_inputs(families, figure.input))
    for setting in words.settings:
        users = having_inputs(families, [setting.input])
        for text in setting.words:
            yield Word(text, "setting", users, setting=setting)
    for spare in words.spares:
        for text in spare.words:
            yield Word(text, "spare", families, spare=spare)
    for special in words.specials:
        for text in special.words:
            yield Word(text, "special", families, special=special)


def _words_of_figure(figure: FigureSpec, families: Families) -> Iterator[Word]:
    """The words that have to do with one kind of figure."""
    lists: dict[Role, Iterable[str]] = {
        "label": figure.words,
        "units": figure.units,
        "needs_figure": figure.needed_by,
        "excludes_figure": figure.excluded_by,
    }
    for role, texts in lists.items():
        for text in texts:
            yield Word(text, role, families, figure=figure)


def _brands(families: list[Family]) -> Iterator[Word]:
    """A brand in a family's own file names that family. One in a method names only the maker."""
    users: dict[tuple[str, Role], set[Family]] = defaultdict(set)
    for family in families:
        for file in family.files:
            if file.designation:
                role: Role = "own_brand" if file.family else "brand"
                for brand in file.designation.brands:
                    users[brand, role].add(family)
    for (text, role), owners in users.items():
        yield Word(text, role, frozenset(owners))


def _hints(families: list[Family]) -> Iterator[Word]:
    """Each hint once, with its condition in each family."""
    conditions: dict[str, dict[Family, Expression]] = defaultdict(dict)
    for family in families:
        for texts, condition in family.hints:
            for text in texts:
                conditions[text][family] = condition
    for text, by_family in conditions.items():
        yield Word(text, "hint", frozenset(by_family), conditions=by_family)


def _input_names(families: list[Family]) -> Iterator[Word]:
    """Whatever heads an input's column in a request file also labels its value in a text."""
    users: dict[tuple[str, str], set[Family]] = defaultdict(set)
    for family in families:
        for spec in filter(_can_be_labelled, family.inputs.values()):
            for text in (spec.name, spec.label, *spec.names):
                users[text, spec.name].add(family)
    figures: dict[str, FigureSpec] = {}
    for (text, name), owners in users.items():
        if name not in figures:
            figures[name] = FigureSpec.model_construct(input=[name])
        yield Word(text, "input_name", frozenset(owners), figure=figures[name])


def _can_be_labelled(spec: Input) -> bool:
    """A figure can, and so can a duty with a list of values. A choice belongs to the designation itself."""
    if spec.is_choice:
        return False
    return spec.kind == "number" or (bool(spec.values) and not spec.pin)
