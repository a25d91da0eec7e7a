"""YAML read as plain text, lists and mappings that remember their lines.

Every scalar stays text, so that `020` and `NO` arrive as written and the schema gives them their type.
"""

import unicodedata
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, Self

import yaml

from configurator import limits
from configurator.errors import Place, RuleError
from configurator.textfile.decoding import UnreadableError, read_bytes, read_text, within_limit

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CHARACTERS_OF_AN_ITEM = 100
"""A long text counts as several items, so that aliases cannot multiply it past the limit."""


class Located(str):
    """Text with the place that it was read from."""

    place: Place

    @classmethod
    def at(cls, text: str, place: Place) -> Self:
        """The text, marked with its place."""
        located = cls(text)
        located.place = place
        return located


class Mapping(dict[Located, Any]):
    """A mapping with the place where it starts."""

    place: Place
    encoding_guess: str | None = None
    """On a file's outermost mapping: a sentence for the user, where its encoding was guessed."""


def read_yaml(source: Path | bytes, shown_as: str, encoding: str | None = None) -> Any:
    """The file's one document. An empty value is None. Raises RuleError, or InputError for an unknown encoding."""
    try:
        if isinstance(source, Path):
            source = read_bytes(source, limits.RULE_FILE_BYTES)
        text, guess = read_text(within_limit(source, limits.RULE_FILE_BYTES), encoding)
    except UnreadableError as error:
        raise Place(shown_as, 1).error(f"the file {error}") from None
    text = unicodedata.normalize("NFC", text)
    try:
        document = _Builder(shown_as, _LOADER(text).get_event).document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, shown_as) from None
    except yaml.reader.ReaderError as error:
        raise Place(shown_as, text.count("\n", 0, error.position) + 1).error("a control character") from None
    if guess and isinstance(document, Mapping):
        document.encoding_guess = guess
    return document


def _syntax_error(error: yaml.MarkedYAMLError, text: str, shown_as: str) -> RuleError:
    """The parser's complaint, with its line and the likeliest slip."""
    mark = error.problem_mark or error.context_mark
    index = mark.line if mark else 0
    lines = text.split("\n")
    has_odd_indent = index < len(lines) and lines[index].lstrip(" ")[:1].isspace()
    hint = "indent with plain blanks" if has_odd_indent else "text with a : or a , may need quotes"
    language = "JSON" if shown_as.lower().endswith(".json") else "YAML"
    cause = " ".join(filter(None, (error.problem, error.context)))
    return Place(shown_as, index + 1).error(f"not valid {language}: {cause}; {hint}")


class _Anchor(NamedTuple):
    """A value that aliases may repeat, with its size."""

    value: Any
    items: int
    levels: int


class _Builder:
    """Works on the parser's events, so that a limit is met before anything large or deep is built."""

    def __init__(self, file: str, next_event: Callable[[], Any]) -> None:
        self.next_event = next_event
        self.place = cache(lambda line: Place(file, line + 1))
        self.anchors: dict[str, _Anchor] = {}
        self.items = 0
        """So far, with every alias written out."""
        self.deepest = 0
        """The deepest level within the value that is being built."""

    def document(self) -> Any:
        """The one document of the file, or None if it has none."""
        self.next_event()  # The stream starts.
        if isinstance(self.next_event(), yaml.StreamEndEvent):
            return None
        root = self._build(self.next_event(), 0)
        self.next_event()  # The document ends.
        event = self.next_event()
        if not isinstance(event, yaml.StreamEndEvent):
            raise self.place(event.start_mark.line).error("a second document starts here; a file holds one")
        return root

    def _build(self, event: Any, depth: int) -> Any:
        """The value that starts with this event, measured and held to the limits."""
        place = self.place(event.start_mark.line)
        items_before, deepest_before = self.items, self.deepest
        self.deepest = depth
        value = self._value(event, place, depth)
        self.items += 1
        if self.deepest > limits.YAML_DEPTH:
            raise _too_deep(place)
        if self.items > limits.YAML_NODES:
            raise place.error(f"with its aliases written out, the file passes the limit of {limits.YAML_NODES} items")
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = _Anchor(value, self.items - items_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return value

    def _value(self, event: Any, place: Place, depth: int) -> Any:
        """Text, what an alias repeats, a list or a mapping."""
        if isinstance(event, yaml.ScalarEvent):
            self.items += len(event.value) // _CHARACTERS_OF_AN_ITEM
            is_left_empty = not event.value and not event.style
            return None if is_left_empty else Located.at(event.value, place)
        if isinstance(event, yaml.AliasEvent):
            return self._repeat(str(event.anchor), place, depth)
        if depth >= limits.YAML_DEPTH:
            raise _too_deep(place)
        if isinstance(event, yaml.SequenceStartEvent):
            return [self._build(each, depth + 1) for each in self._events_until(yaml.SequenceEndEvent)]
        return self._mapping(place, depth + 1)

    def _repeat(self, name: str, place: Place, depth: int) -> Any:
        """The value of an anchor, counted as if it were written out here."""
        if name not in self.anchors:
            raise place.error(f"*{name} stands before its &{name} is complete")
        anchor = self.anchors[name]
        self.items += anchor.items
        self.deepest = depth + anchor.levels
        return anchor.value

    def _mapping(self, place: Place, depth: int) -> Mapping:
        """The keys and values up to the end of a mapping."""
        mapping = Mapping()
        mapping.place = place
        for event in self._events_until(yaml.MappingEndEvent):
            key = self._build(event, depth)
            if not isinstance(key, Located):
                raise place.error("a key must be plain text; put quotes around text that starts with { or [")
            if key in mapping:
                raise key.place.error(f"{key} stands twice")
            mapping[key] = self._build(self.next_event(), depth)
        return mapping

    def _events_until(self, end: type) -> Iterator[Any]:
        """The event that starts each entry of a list or mapping."""
        event = self.next_event()
        while not isinstance(event, end):
            yield event
            event = self.next_event()


def _too_deep(place: Place) -> RuleError:
    """The refusal of a value that is nested past the limit."""
    return place.error(f"nested deeper than the limit of {limits.YAML_DEPTH} levels")
