"""YAML read as plain text, lists and mappings that remember their lines.

Every scalar stays text, so that `020` and `NO` arrive as written and the schema gives them their type.
"""

import re
import unicodedata
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, Self

import yaml

from configurator import limits
from configurator.errors import Place
from configurator.textfile.decoding import UnreadableError, decode, read_bytes, within_limit

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Located(str):
    """Text with the place that it was read from."""

    place: Place

    @classmethod
    def at(cls, text: str, place: Place) -> Self:
        located = cls(text)
        located.place = place
        return located


class Mapping(dict[Located, Any]):
    place: Place


def read_yaml(source: Path | bytes, shown_as: str, encoding: str | None = None) -> Any:
    """The file's one document. An empty value is None. Raises RuleError."""
    try:
        data = read_bytes(source, limits.RULE_FILE_BYTES) if isinstance(source, Path) else source
        text = unicodedata.normalize("NFC", decode(within_limit(data, limits.RULE_FILE_BYTES), encoding))
    except UnreadableError as error:
        raise Place(shown_as, 1).error(f"the file {error}") from None
    try:
        return _Builder(shown_as, _LOADER(text).get_event).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        cause = " ".join(filter(None, (error.problem, error.context)))
        line = mark.line if mark else 0
        indent = re.match(r"\s*", "".join(text.split("\n")[line : line + 1]))
        hint = (
            "; indent with plain blanks"
            if indent and indent[0].strip(" ")
            else "; text with a : or a , may need quotes"
        )
        language = "JSON" if shown_as.lower().endswith(".json") else "YAML"
        raise Place(shown_as, line + 1).error(f"not valid {language}: {cause}{hint}") from None
    except yaml.reader.ReaderError as error:
        raise Place(shown_as, text.count("\n", 0, error.position) + 1).error("a control character") from None


class _Anchor(NamedTuple):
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
        self.deepest = 0

    def document(self) -> Any:
        self.next_event()
        if type(self.next_event()) is yaml.StreamEndEvent:
            return None
        root = self.build(self.next_event(), 0)
        self.next_event()
        if type(event := self.next_event()) is not yaml.StreamEndEvent:
            raise self.place(event.start_mark.line).error("a second document starts here; a file holds one")
        return root

    def build(self, event: Any, depth: int) -> Any:
        kind, place = type(event), self.place(event.start_mark.line)
        items, outer_deepest, self.deepest = self.items, self.deepest, depth
        value: Any
        if kind is yaml.ScalarEvent:
            self.items += len(event.value) // 100
            value = Located.at(event.value, place) if event.value or event.style else None
        elif kind is yaml.AliasEvent:
            if event.anchor not in self.anchors:
                raise place.error(f"*{event.anchor} stands before its &{event.anchor} is complete")
            value, repeated, levels = self.anchors[event.anchor]
            self.items, self.deepest = self.items + repeated, depth + levels
        elif depth >= limits.YAML_DEPTH:
            value, self.deepest = None, depth + 1
        else:
            value = self._list(depth + 1) if kind is yaml.SequenceStartEvent else self._mapping(place, depth + 1)
        self.items += 1
        if self.deepest > limits.YAML_DEPTH:
            raise place.error(f"nested deeper than the limit of {limits.YAML_DEPTH} levels")
        if self.items > limits.YAML_NODES:
            raise place.error(f"with its aliases written out, the file passes the limit of {limits.YAML_NODES} items")
        if event.anchor and kind is not yaml.AliasEvent:
            self.anchors[event.anchor] = _Anchor(value, self.items - items, self.deepest - depth)
        if outer_deepest > self.deepest:
            self.deepest = outer_deepest
        return value

    def _list(self, depth: int) -> list[Any]:
        items = []
        while type(event := self.next_event()) is not yaml.SequenceEndEvent:
            items.append(self.build(event, depth))
        return items

    def _mapping(self, place: Place, depth: int) -> Mapping:
        mapping = Mapping()
        mapping.place = place
        while type(event := self.next_event()) is not yaml.MappingEndEvent:
            key = self.build(event, depth)
            if not isinstance(key, Located):
                raise place.error("a key must be plain text; put quotes around text that starts with { or [")
            if key in mapping:
                raise key.place.error(f"{key} stands twice")
            mapping[key] = self.build(self.next_event(), depth)
        return mapping
