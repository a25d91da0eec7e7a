"""A stretch of text read by a pattern, and the points by which such readings compete."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from configurator.designation.grammar import Step
from configurator.designation.tokens import Spelling
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.family import Family, Pattern

Fit = Literal["exact", "typo", "unknown"]

POINTS_PER_SIGN = {"exact": 2.0, "typo": 1.5, "unknown": 1.0}
MISSING_COST = 0.25
KEPT_READINGS = 4
_FAULT_COST = 0.5
_GAP_COST = 0.01


class Piece(NamedTuple):
    """A stretch of the key read as one step of a pattern."""

    field: str | None
    value: Value | None
    """For a typo, the value that was probably meant. For a figure that is no value, that figure."""
    fit: Fit
    start: int
    end: int
    extra_gaps: int = 0

    @property
    def points(self) -> float:
        """More for each sign that it explains, and less for each flaw."""
        points = POINTS_PER_SIGN[self.fit] * (self.end - self.start) - _GAP_COST * self.extra_gaps
        if self.fit != "exact":
            points -= _FAULT_COST
        return points


class Parse(NamedTuple):
    """One reading of a designation in a text."""

    points: float
    family: Family
    pattern: Pattern
    pieces: tuple[Piece, ...]

    @property
    def fields(self) -> list[Piece]:
        """The pieces that are not literal text."""
        return [piece for piece in self.pieces if piece.field]

    @property
    def start(self) -> int:
        return self.pieces[0].start

    @property
    def end(self) -> int:
        return self.pieces[-1].end

    @property
    def is_exact(self) -> bool:
        """Whether every piece is spelt as the rules spell it."""
        return all(piece.fit == "exact" for piece in self.pieces)

    @property
    def values(self) -> dict[str, Value]:
        """The fields that were read exactly, and those that the pattern settles."""
        values = dict(self.pattern.means)
        for piece in self.pieces:
            if piece.field and piece.fit == "exact" and piece.value is not None:
                values[piece.field] = piece.value
        return values


def known_pieces(text: Spelling, step: Step, start: int) -> Iterator[Piece]:
    """Each value of the step that stands here, exactly or with a letter for a digit. Also any figure."""
    if step.figures:
        for value, end in step.figures.figures_at(text, start):
            yield Piece(step.field, value, "exact" if value in step.figures.values else "unknown", start, end)
    for word, value in step.vocabulary.by_initial.get(text.typo_key[start : start + 1], ()):
        fit: Fit
        if text.key.startswith(word.key, start):
            fit = "exact"
        elif step.field and len(word.key) > 1 and text.typo_key.startswith(word.typo_key, start):
            fit = "typo"
        else:
            continue
        extra_gaps = text.extra_gaps(word, start)
        if extra_gaps is not None:
            yield Piece(step.field, value, fit, start, start + len(word.key), extra_gaps)
