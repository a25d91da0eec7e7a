"""Finds the texts that people read in a rule file, by the names of their keys, and puts in their translations."""

import re
from typing import Any

from configurator.language import ENGLISH
from configurator.rulebook.files.repeats import empty_like
from configurator.rulebook.files.yaml_file import Located, Mapping
from configurator.rulebook.translations.glossary import Glossary
from configurator.rulebook.translations.worded import Worded

_TEXTS = frozenset((
    "advice", "cost", "ends", "help", "label", "material", "message", "name", "note", "notes", "order_text", "reason",
    "source", "suffix", "text", "title",
))  # fmt: skip
"""Each of these keys holds a text, or a list of texts."""
_TEXTS_BY_NAME = frozenset(("fields", "labels", "meanings", "refuses", "taken", "unrated"))
_ENTRIES_BY_NAME = frozenset(("assume", "choices", "components", "inferred", "inputs", "values"))
"""The keys under these and the former are the author's names, which may well be `material` or `title`."""
_WITHOUT_TEXTS = frozenset((
    "aliases", "also_read", "data_checks", "defaults", "each", "examples", "for", "given", "goals", "margins", "match",
    "patterns", "rename", "standard", "try", "with",
))  # fmt: skip
_LOGIC = frozenset((("file", "title"), ("values", "text")))
"""Pairs of a section and a key. Rules can rest on these, so they are translated only where they are shown."""
_EACH: Any = "each"
_BLANK = re.compile(r"\{[^{}]*\}")


class Translator:
    """Works on one document as it is written, before its repeated entries are written out."""

    def __init__(self, glossary: Glossary) -> None:
        self._glossary = glossary
        self._repeated: list[Mapping] = []
        """The `each` of every entry around the one in hand."""
        self.texts: list[Located] = []
        """All that it has met, in English, with the words that `each` fills into them."""

    def translate(self, document: Mapping) -> Mapping:
        """A copy of the document whose texts know their translations."""
        return self._entry(document, "file")

    def _entry(self, entry: Mapping, section: str) -> Mapping:
        """A mapping whose keys are those of the schema."""
        lists = entry.get(_EACH)
        self._repeated.append(lists if isinstance(lists, Mapping) else Mapping())
        copy = empty_like(entry)
        for key, value in entry.items():
            if key in _WITHOUT_TEXTS or (section, key) in _LOGIC:
                copy[key] = value
            elif isinstance(value, Mapping) and (key in _TEXTS_BY_NAME or key in _ENTRIES_BY_NAME):
                copy[key] = self._by_name(value, key)
            else:
                copy[key] = self._node(value, key, holds_text=key in _TEXTS)
        self._repeated.pop()
        return copy

    def _by_name(self, mapping: Mapping, section: str) -> Mapping:
        """A mapping whose keys are the author's names."""
        copy = empty_like(mapping)
        for name, value in mapping.items():
            copy[name] = self._node(value, section, holds_text=section in _TEXTS_BY_NAME)
        return copy

    def _node(self, node: Any, section: str, holds_text: bool) -> Any:
        """Whatever stands under a key."""
        if isinstance(node, Mapping):
            return self._entry(node, section)
        if isinstance(node, list) and (holds_text or any(isinstance(item, Mapping) for item in node)):
            return [self._node(item, section, holds_text) for item in node]
        if isinstance(node, Located) and holds_text:
            return self._text(node)
        return node

    def _text(self, text: Located) -> Located:
        """One text with its translations."""
        self.texts.append(text)
        if "<" in text:
            self._note_repeated_words(_BLANK.sub("", text))
        forms = self._glossary.forms(text)
        if len(forms) == 1 and self._glossary.language == ENGLISH and "<" not in text:
            return text
        return Worded.of(forms, self._glossary, text.place)

    def _note_repeated_words(self, prose: str) -> None:
        """The words that `each` fills into a text are texts too."""
        for lists in self._repeated:
            for name, words in lists.items():
                if f"<{name}>" in prose and isinstance(words, list):
                    self.texts += [word for word in words if isinstance(word, Located)]
