"""Texts that lack a translation, and translations that cannot be used."""

import re
from collections.abc import Iterator
from pathlib import Path

from configurator.errors import did_you_mean
from configurator.language import Language, one_of
from configurator.lint.flaw import Flaw, Note
from configurator.lint.shown_words import possible_words, shown_words
from configurator.rulebook.book import RuleBook
from configurator.rulebook.family import Family
from configurator.rulebook.files.yaml_file import Located
from configurator.rulebook.inputs import glossary_of
from configurator.rulebook.product_line import PRICE_GOAL, SIZE_GOAL
from configurator.rulebook.translations.glossary import on_one_line
from configurator.rulebook.translations.translation_file import TRANSLATED, has_same_blanks

_LANGUAGE_NAMES = {"de": "German", "fr": "French"}
_BLANK = re.compile(r"\{[^{}]*\}|<\w+>")
_WORD = re.compile(r"\b[A-Za-z][a-z]{2,}\b")
"""Codes and units, such as `M8`, `DxL` and `mm`, hold no such word."""
_MOST_HINTS = 20
"""Looking for the nearest text is slow, so only so many unknown texts of a file get a hint."""


def missing(book: RuleBook, family: Family) -> Iterator[Flaw | Note]:
    """A finding for each text without a translation. A language that its folder has no file for is only noted."""
    root = book.roots[family.place.file]
    offered = {file.language for file in book.translations if file.root == root}
    glossary = glossary_of(family.inputs)
    is_users = family.id not in book.built_in
    left_english: dict[Language, None] = {}
    for english, text in texts_to_translate(book, family).items():
        if is_users and text.place.file in book.built_in_files:
            continue
        for language in TRANSLATED:
            if language in glossary.forms(english):
                continue
            if language in offered:
                yield Flaw("untranslated", text.place, f'no {_LANGUAGE_NAMES[language]} for "{english}"')
            else:
                left_english[language] = None
    if left_english:
        names = one_of([_LANGUAGE_NAMES[language] for language in TRANSLATED if language in left_english])
        yield Note(f"it has no translation file for {names}, so its texts stay English there")


def texts_to_translate(book: RuleBook, family: Family) -> dict[str, Located]:
    """All that has words in it, by the English that a translation file names it with."""
    texts = _texts_of(book, family)
    wanted: dict[str, Located] = {}
    for text in (*texts, *shown_words(family, texts)):
        if _WORD.search(_BLANK.sub(" ", text)):
            wanted.setdefault(on_one_line(text), text)
    return wanted


def faulty(book: RuleBook, family: Family) -> Iterator[Flaw]:
    """The entries of the translation files in the family's folder that are never used."""
    return iter(book.derived(_faults_by_folder).get(book.roots[family.place.file], ()))


def _faults_by_folder(book: RuleBook) -> dict[Path, list[Flaw]]:
    """Entries for a text that does not exist, with other blanks than their text, or against an earlier file's."""
    known = _all_english(book)
    faults: dict[Path, list[Flaw]] = {}
    first: dict[tuple[Path, str, str], tuple[Located, str]] = {}
    for file in book.translations:
        found = faults.setdefault(file.root, [])
        for english, translation in file.texts.items():
            earlier, holding = first.setdefault((file.root, file.language, english), (english, translation))
            if english not in known:
                hint = did_you_mean(english, known) if len(found) < _MOST_HINTS else ""
                cause = f'no rule file has the text "{english}"{hint}'
            elif not has_same_blanks(english, translation):
                cause = f'the translation has other blanks or brackets than "{english}", and is not used'
            elif translation != holding:
                cause = f'"{english}" is "{holding}" in {earlier.place.file}, line {earlier.place.line}, which holds'
            else:
                continue
            found.append(Flaw("translation", english.place, cause))
    return faults


def _all_english(book: RuleBook) -> set[str]:
    """Every text and word that a translation can be for."""
    known = {text for texts in book.texts.values() for text in map(str, texts)} | {SIZE_GOAL, PRICE_GOAL}
    for family in book.families.values():
        known.update(shown_words(family, _texts_of(book, family)), possible_words(family))
    return set(map(on_one_line, known))


def _texts_of(book: RuleBook, family: Family) -> list[Located]:
    """Those of its own file and of its methods."""
    names = [file.family or file.method for file in family.files]
    return [text for name in names if name for text in book.texts[name.place.file]]
