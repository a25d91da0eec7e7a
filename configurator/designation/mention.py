"""What one stretch of a text is, before anything is made of it."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from configurator.designation.words import Role, Word

Kind = Literal["word", "unknown", "number", "reference", "count", "part_number", "figure", "unplaced"]
"""A reference is an article number, a date or the like. An unplaced figure has a unit, and no input to go to."""


class Statement(NamedTuple):
    """A value that a text gives for an input."""

    inputs: tuple[str, ...]
    """With several, the text does not say which of them."""
    value: str
    """For Input.read."""
    typed: str
    unless_given: bool = False


@dataclass(eq=False, slots=True)
class Mention:
    """A word, or a figure with the words that belong to it. `start` and `end` are places in the key."""

    kind: Kind
    start: int
    end: int
    words: dict[Role, Word] = field(default_factory=dict)
    """The roles of the word, or of the word that labels the figure."""
    statements: tuple[Statement, ...] = ()
    number: str = ""
    """The digits of a count or of a part number."""
    firm_start: int | None = None
    """From here to its end, it is certainly no field of a designation."""
    lacks_unit: bool = False

    def has(self, *roles: Role) -> bool:
        """Whether it has any of these roles."""
        return not self.words.keys().isdisjoint(roles)
