"""Writes out the entries of a rule file that say `each: {side: [drive, driven]}`."""

from typing import Any

from configurator import limits
from configurator.rulebook.files.yaml_file import Located, Mapping

_EACH: Any = "each"


class Repeater:
    def __init__(self) -> None:
        self.items = 0

    def expand(self, node: Any) -> Any:
        if isinstance(node, list) and any(isinstance(item, list | Mapping) for item in node):
            return [self.expand(self._round(item, words)) for item in node for words in _rounds(item)]
        if not isinstance(node, Mapping) or all(isinstance(value, str) for value in node.values()):
            return node
        expanded = Mapping()
        expanded.place = node.place
        for key, value in node.items():
            for words in _rounds(value):
                name = self._fill(key, words)
                if name in expanded:
                    raise key.place.error(f"{name} stands twice")
                expanded[name] = self.expand(self._round(value, words))
        return expanded

    def _round(self, entry: Any, words: dict[str, str]) -> Any:
        if not words:
            return entry
        rest = Mapping((key, value) for key, value in entry.items() if key != _EACH)
        rest.place = entry.place
        return self._fill(rest, words)

    def _fill(self, node: Any, words: dict[str, str]) -> Any:
        self.items += 1
        if not words or node is None:
            return node
        if isinstance(node, list):
            return [self._fill(item, words) for item in node]
        if isinstance(node, Mapping):
            filled = Mapping((self._fill(k, words), self._fill(v, words)) for k, v in node.items())
            filled.place = node.place
            return filled
        text = str(node)
        for name, word in words.items():
            self.items += (len(text) + text.count(f"<{name}>") * len(word)) // 100
            if self.items > limits.YAML_NODES:
                raise node.place.error(f"written out, the file passes the limit of {limits.YAML_NODES} items")
            text = text.replace(f"<{name}>", word)
        return Located.at(text, node.place)


def _rounds(node: Any) -> list[dict[str, str]]:
    """The words to fill in on each round. An entry with no `each` has one round with none."""
    if not isinstance(node, Mapping) or _EACH not in node:
        return [{}]
    lists = node[_EACH]
    if (
        not isinstance(lists, Mapping)
        or not all(isinstance(words, list) and all(isinstance(word, str) for word in words) for words in lists.values())
        or len({len(words) for words in lists.values()}) != 1
    ):
        raise node.place.error("each takes lists of words of one length, as in each: {side: [drive, driven]}")
    return [dict(zip(lists, words, strict=True)) for words in zip(*lists.values(), strict=True)]
