"""YAML read as plain text, lists and mappings that remember their lines.

Every scalar stays text, so that `020` and `NO` arrive as written and the schema gives them their type.
"""

from pathlib import Path
from typing import Any, Self

import yaml

from configurator import limits
from configurator.errors import Place
from configurator.textfile.decoding import UnreadableError, decode, read_bytes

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


def read_yaml(path: Path, shown_as: str) -> Any:
    """The file's one document. An empty value is None. Raises RuleError."""
    try:
        text = decode(read_bytes(path, limits.RULE_FILE_BYTES))
    except UnreadableError as error:
        raise Place(shown_as, 1).error(f"the file {error}") from None
    try:
        _check_depth(text, shown_as)
        root = yaml.compose(text, Loader=_LOADER)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        cause = " ".join(filter(None, (error.problem, error.context)))
        raise Place(shown_as, mark.line + 1 if mark else 1).error(f"not valid YAML: {cause}") from None
    except yaml.reader.ReaderError as error:
        raise Place(shown_as, text.count("\n", 0, error.position) + 1).error("a control character") from None
    return None if root is None else _Builder(shown_as).build(root, 0)


def _check_depth(text: str, file: str) -> None:
    """Runs on the events, before the C composer can overflow its stack."""
    depth = 0
    for event in yaml.parse(text, Loader=_LOADER):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > limits.YAML_DEPTH:
            line = event.start_mark.line + 1 if event.start_mark else 1
            raise Place(file, line).error(f"nested deeper than the limit of {limits.YAML_DEPTH} levels")


class _Builder:
    def __init__(self, file: str) -> None:
        self.file = file
        self.nodes = 0

    def build(self, node: yaml.Node, depth: int) -> Any:
        place = Place(self.file, node.start_mark.line + 1)
        self.nodes += 1 + (len(node.value) // 100 if isinstance(node, yaml.ScalarNode) else 0)
        if self.nodes > limits.YAML_NODES or depth > limits.YAML_DEPTH:
            raise place.error(f"with its aliases written out, the file passes the limit of {limits.YAML_NODES} items")
        if isinstance(node, yaml.ScalarNode):
            return Located.at(node.value, place) if node.value or node.style else None
        if isinstance(node, yaml.SequenceNode):
            return [self.build(item, depth + 1) for item in node.value]
        mapping = Mapping()
        mapping.place = place
        for key_node, value_node in node.value:
            key = self.build(key_node, depth + 1)
            if not isinstance(key, Located):
                raise place.error("a key must be plain text; put quotes around text that starts with { or [")
            if key in mapping:
                raise key.place.error(f"{key} stands twice")
            mapping[key] = self.build(value_node, depth + 1)
        return mapping
