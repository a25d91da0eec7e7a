"""Reads a translation file, and gathers those of a rule book into glossaries."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from configurator.errors import Place, did_you_mean
from configurator.language import ENGLISH, LANGUAGES, Language
from configurator.rulebook.expressions.template import split_into_groups
from configurator.rulebook.files.yaml_file import Located, Mapping
from configurator.rulebook.translations.glossary import Glossary, on_one_line

FORMAT = 1
TRANSLATED: tuple[Language, ...] = tuple(language for language in LANGUAGES if language != ENGLISH)
_KEYS = ("format", "translation", "texts")
_REPEATED_WORD = re.compile(r"<\w+>")


@dataclass(frozen=True)
class TranslationFile:
    """Translations into one language."""

    language: Language
    texts: dict[Located, str]
    """By their English text. An entry that is left empty is not among them."""
    root: Path
    """The folder of rule files that it lies in."""
    is_built_in: bool


def is_translation(document: Any) -> bool:
    """A file's content tells, and not its name. No rule file has either of these keys."""
    if not isinstance(document, Mapping) or "family" in document or "method" in document:
        return False
    return "translation" in document or "texts" in document


def read_translation(document: Mapping, root: Path, is_built_in: bool) -> TranslationFile:
    """Raises RuleError unless the document has the shape of a translation file."""
    for key in document:
        if key not in _KEYS:
            hint = did_you_mean(key, _KEYS) or "; texts stand indented under texts:"
            raise key.place.error(f"{key[:60]} is not a key of a translation file{hint}")
    sections: dict[str, Any] = {str(key): value for key, value in document.items()}
    places = {str(key): key.place for key in document}
    if sections.get("format") != str(FORMAT):
        place = places.get("format", document.place)
        raise place.error(f"this release reads translation files that start with format: {FORMAT}")
    language = _language(sections.get("translation"), places.get("translation", document.place))
    entries = sections.get("texts") or Mapping()
    if not isinstance(entries, Mapping):
        raise places["texts"].error("texts: expected English texts, each with a colon and its translation")
    return TranslationFile(language, _texts(entries), root, is_built_in)


def _language(written: Any, place: Place) -> Language:
    """Raises RuleError for one that nothing is translated into."""
    for language in TRANSLATED:
        if isinstance(written, str) and written.lower() == language:
            return language
    raise place.error(f"a translation file names its language, as translation: {' or '.join(TRANSLATED)}")


def _texts(entries: Mapping) -> dict[Located, str]:
    """Raises RuleError for an entry that is not two texts."""
    texts = {}
    for written, translation in entries.items():
        if translation is not None and not isinstance(translation, str):
            raise written.place.error("a translation is one text; put quotes around text that starts with { or [")
        english = Located.at(on_one_line(written), written.place)
        if english in texts:
            raise written.place.error(f"{english} stands twice")
        if translation and translation.strip():
            texts[english] = translation.strip()
    return texts


def has_same_blanks(english: str, translation: str) -> bool:
    """Whether the translation shows the same values, and leaves out the same parts where a value is blank."""
    if not set(_REPEATED_WORD.findall(translation)) <= set(_REPEATED_WORD.findall(english)):
        return False
    if "{" not in english + translation and "}" not in english + translation:
        return True
    return _blanks(english) == _blanks(translation)


def _blanks(text: str) -> tuple[set[str], set[frozenset[str]], bool]:
    """The fields outside brackets, those within each pair of brackets, and whether any brace is left over."""
    fixed: set[str] = set()
    optional = set()
    has_stray_brace = False
    for group in split_into_groups(text):
        if group.optional:
            optional.add(frozenset(group.fields))
        else:
            fixed.update(group.fields)
        has_stray_brace |= group.has_stray_brace
    return fixed, optional, has_stray_brace


def gather(files: Iterable[TranslationFile], shown: Language) -> Glossary:
    """Of two translations of one text, the earlier file's holds. One with other blanks is left out."""
    translations: dict[Language, dict[str, str]] = {language: {} for language in TRANSLATED}
    for file in files:
        for english, translation in file.texts.items():
            if has_same_blanks(english, translation):
                translations[file.language].setdefault(str(english), translation)
    return Glossary(shown, translations)
