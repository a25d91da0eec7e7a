"""What a check yields."""

from collections.abc import Sequence
from typing import NamedTuple

from configurator.errors import Place

_MOST_NAMED = 5


class Flaw(NamedTuple):
    """A finding, of one of the kinds in docs/lint.md."""

    kind: str
    place: Place
    message: str


class Note(NamedTuple):
    """Says that something was checked only in part."""

    text: str


def some_of(items: Sequence[str]) -> str:
    """The first few, and how many more there are."""
    distinct = list(dict.fromkeys(items))
    named = distinct[:_MOST_NAMED]
    if len(distinct) > _MOST_NAMED:
        named.append(f"and {len(distinct) - _MOST_NAMED} more")
    return "; ".join(named)
