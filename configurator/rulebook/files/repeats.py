"""Writes out the entries of a rule file that say `each: {side: [drive, driven]}`."""

import re
from typing import Any

from configurator import limits
from configurator.errors import Place
from configurator.language import ENGLISH, Language
from configurator.rulebook.files.yaml_file import Located, Mapping
from configurator.rulebook.translations.worded import Worded

_EACH: Any = "each"
_LETTERS_OF_AN_ITEM = 100  # so that long texts count towards the limit too
_FIELD = re.compile(r"(\{[^{}]*\})")

Words = dict[str, str]
"""What to fill in for each <name> on one round."""


class Repeater:
    """Writes out one document, and counts its items so that it cannot grow without bound."""

    def __init__(self) -> None:
        self.items = 0

    def expand(self, node: Any) -> Any:
        """A part of the document with every `each` in it written out. Raises RuleError."""
        if isinstance(node, list) and any(isinstance(item, list | Mapping) for item in node):
            return self._expand_list(node)
        if isinstance(node, Mapping) and not all(isinstance(value, str) for value in node.values()):
            return self._expand_mapping(node)
        return node

    def _expand_list(self, items: list[Any]) -> list[Any]:
        """A repeated item becomes several."""
        expanded = []
        for item in items:
            for words in _rounds(item):
                expanded.append(self.expand(self._one_round(item, words)))
        return expanded

    def _expand_mapping(self, mapping: Mapping) -> Mapping:
        """A repeated value becomes several, each under its own filled key."""
        expanded = empty_like(mapping)
        for key, value in mapping.items():
            for words in _rounds(value):
                name = self._fill(key, words)
                if name in expanded:
                    raise key.place.error(f"{name} stands twice")
                expanded[name] = self.expand(self._one_round(value, words))
        return expanded

    def _one_round(self, entry: Any, words: Words) -> Any:
        """The entry without its `each`, and with the words filled in."""
        if not words:
            return entry
        rest = empty_like(entry)
        rest.update(entry)
        del rest[_EACH]
        return self._fill(rest, words)

    def _fill(self, node: Any, words: Words) -> Any:
        """A copy of a part of the document, with the words filled into all its keys and texts."""
        self.items += 1
        if not words or node is None:
            return node
        if isinstance(node, list):
            return [self._fill(item, words) for item in node]
        if isinstance(node, Mapping):
            filled = empty_like(node)
            for key, value in node.items():
                name = self._fill(key, words)
                filled[name] = self._fill(value, words)
            return filled
        return self._fill_text(node, words)

    def _fill_text(self, original: Located, words: Words) -> Located:
        """One text with the words filled in, in each of its languages. Raises RuleError."""
        if not isinstance(original, Worded):
            return Located.at(self._replace(str(original), words, original.place), original.place)
        forms = {}
        for language in _languages_of(original, words):
            forms[language] = self._fill_form(original, language, words)
        return Worded.of(forms, original.glossary, original.place)

    def _fill_form(self, original: Worded, language: Language, words: Words) -> str:
        """In prose a word is translated. Within braces it is part of a name, and stays as it is."""
        translated = {name: original.glossary.forms(word).get(language, word) for name, word in words.items()}
        pieces = _FIELD.split(original.forms.get(language, original.forms[ENGLISH]))
        text = ""
        for position, piece in enumerate(pieces):
            is_field = position % 2 == 1
            text += self._replace(piece, words if is_field else translated, original.place)
        return text

    def _replace(self, text: str, words: Words, place: Place) -> str:
        """The text with the words in place of their blanks. Its length is counted before it is made."""
        for name, word in words.items():
            blank = f"<{name}>"
            letters = len(text) + text.count(blank) * len(word)
            self.items += letters // _LETTERS_OF_AN_ITEM
            if self.items > limits.YAML_NODES:
                raise place.error(f"written out, the file passes the limit of {limits.YAML_NODES} items")
            text = text.replace(blank, word)
        return text


def _languages_of(text: Worded, words: Words) -> list[Language]:
    """Those that have the text. One that is only a blank, as `<title>` is, has those of the word."""
    for name, word in words.items():
        if text.forms[ENGLISH] == f"<{name}>":
            return list(text.glossary.forms(word))
    return list(text.forms)


def empty_like(mapping: Mapping) -> Mapping:
    """A mapping with no keys, at the same place in the file."""
    empty = Mapping()
    empty.place = mapping.place
    return empty


def _rounds(node: Any) -> list[Words]:
    """The words to fill in on each round. An entry with no `each` has one round with none. Raises RuleError."""
    if not isinstance(node, Mapping) or _EACH not in node:
        return [{}]
    lists = node[_EACH]
    if not _are_word_lists_of_one_length(lists):
        raise node.place.error("each takes lists of words of one length, as in each: {side: [drive, driven]}")
    rounds = []
    for words in zip(*lists.values(), strict=True):
        rounds.append(dict(zip(lists.keys(), words, strict=True)))
    return rounds


def _are_word_lists_of_one_length(lists: Any) -> bool:
    """Whether the value of an `each` has the right shape."""
    if not isinstance(lists, Mapping):
        return False
    lengths = set()
    for words in lists.values():
        if not isinstance(words, list) or not all(isinstance(word, str) for word in words):
            return False
        lengths.add(len(words))
    return len(lengths) == 1
