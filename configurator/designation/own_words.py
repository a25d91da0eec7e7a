"""The words that a family's own file has for its choices, values, inputs and parts, and where a text uses them."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from configurator.designation.tokens import Spelling, key_of
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.family import Family
from configurator.rulebook.inputs import Input, glossary_of
from configurator.rulebook.translations.glossary import as_words
from configurator.rulebook.translations.worded import in_english

_MOST_TOKENS = 6
_SHORTEST_WORD = 3
_ENDINGS = ("", "s", "n", "e", "en", "es")
_PART_BEFORE_ITS_DETAILS = re.compile(r"[^,{\[(]*")
_YES = 1.0


class Sense(NamedTuple):
    """One meaning of some words."""

    family: Family
    name: str
    """That of a choice or an input. It is empty for a part."""
    value: Value | None
    """What the words ask for. None where they only name something, as a label does."""


class Usage(NamedTuple):
    """Words of a text that a family has for something, with their place in its key."""

    start: int
    end: int
    senses: list[Sense]


def usages(text: Spelling, families: Iterable[Family]) -> list[Usage]:
    """From left to right, the longest at each place."""
    tables = [family.derived(_senses_by_key) for family in families]
    found: list[Usage] = []
    for index, first in enumerate(text.tokens):
        if found and first.start < found[-1].end:
            continue
        for last in reversed(text.tokens[index : index + _MOST_TOKENS]):
            keys = _forms(text.key[first.start : last.end])
            senses = [sense for table in tables for key in keys for sense in table.get(key, ())]
            if senses:
                found.append(Usage(first.start, last.end, senses))
                break
    return found


def _forms(key: str) -> set[str]:
    """The key, and the same in the singular or the plural."""
    if len(key) <= _SHORTEST_WORD or not key.isalpha():
        return {key}
    return {key + "s", *(key.removesuffix(ending) for ending in _ENDINGS)}


def _senses_by_key(family: Family) -> dict[str, list[Sense]]:
    """Without the words that are too short to tell anything. A code such as G3 does tell."""
    senses = defaultdict(list)
    for text, sense in _senses(family):
        key = key_of(text)
        is_a_code = not key.isalpha()
        if key and not key.isdigit() and (is_a_code or len(key) >= _SHORTEST_WORD):
            senses[key].append(sense)
    return dict(senses)


def _senses(family: Family) -> Iterator[tuple[str, Sense]]:
    """In every language. What a whole takes for its components has its words in their families."""
    borrowed = {name for component in family.components.values() for name in component.passed.values()}
    for name, spec in family.inputs.items():
        is_its_own = name in family.choices or spec.place.file == family.place.file
        if is_its_own and name not in borrowed:
            yield from _senses_of_input(family, spec)
    for part in family.parts:
        for text in glossary_of(family.inputs).forms(in_english(part.spec.name)).values():
            yield _PART_BEFORE_ITS_DETAILS.findall(text)[0], Sense(family, "", None)


def _senses_of_input(family: Family, spec: Input) -> Iterator[tuple[str, Sense]]:
    """To name a flag is to ask for it."""
    for label in (as_words(spec.name), spec.label, *spec.names):
        yield label, Sense(family, spec.name, _YES if spec.kind == "flag" else None)
    if spec.kind != "text":
        return
    for value in spec.values:
        for text in spec.glossary.forms(str(value)).values():
            yield text, Sense(family, spec.name, value)
    for alias, value in spec.aliases.items():
        yield alias, Sense(family, spec.name, value)
