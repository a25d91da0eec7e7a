"""What a check yields."""

from collections.abc import Sequence
from typing import NamedTuple

from configurator.errors import Place

_MOST_NAMED = 5


class Flaw(NamedTuple):
    kind: str
    place: Place
    message: str


class Note(NamedTuple):
    """Says that something was checked only in part."""

    text: str


def some_of(items: Sequence[str]) -> str:
    items = list(dict.fromkeys(items))
    return "; ".join(items[:_MOST_NAMED]) + (f"; and {len(items) - _MOST_NAMED} more" if items[_MOST_NAMED:] else "")
