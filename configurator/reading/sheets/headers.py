"""Headers, however they are spelt."""

import re
from collections.abc import Iterable, Mapping

from configurator.reading import words
from configurator.textfile.folding import header_key

__all__ = ["DESIGNATION", "PART", "header_key", "split_brackets", "vocabulary"]

DESIGNATION = words.FIELDS["designation"]
PART = words.FIELDS["part"]

_BRACKET = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def vocabulary(names: Mapping[str, Iterable[str] | str]) -> dict[str, str]:
    """From the key of each name to its field. The names of a field may be one text with commas."""
    fields = {}
    for field, own in names.items():
        if isinstance(own, str):
            own = words.listed(own)
        for name in own:
            fields[header_key(name)] = field
            fields[header_key(name.translate(_UMLAUTS))] = field
    return fields


def split_brackets(header: str) -> tuple[str, list[str]]:
    """`Power (motor) [kW]` as `Power` and what its brackets hold."""
    name = _BRACKET.sub(" ", header).strip(" :*")
    return name, [text.strip() for text in _BRACKET.findall(header) if text.strip()]
