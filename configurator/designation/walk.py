"""Reads a designation of very many fields, one field after the other. The time grows only with its length."""

from collections.abc import Iterator
from typing import NamedTuple

from configurator.designation.grammar import Form, Step
from configurator.designation.pieces import KEPT_READINGS, MISSING_COST, Parse, Piece, known_pieces
from configurator.designation.tokens import Spelling


class _Path(NamedTuple):
    """A reading of the steps so far."""

    points: float
    position: int
    pieces: tuple[Piece, ...]


def walk(text: Spelling, form: Form, start: int) -> list[Parse]:
    """The best parses from this place. No word may stand between the fields, and the first step must be there."""
    steps = form.steps
    waiting: list[list[_Path]] = [[] for _ in range(len(steps) + 1)]
    """For each step, the paths that have come up to it."""
    for head in known_pieces(text, steps[0], start):
        waiting[1].append(_Path(head.points, head.end, (head,)))
    for index in range(1, len(steps)):
        step = steps[index]
        for path in _best(waiting[index]):
            if step.optional_length:
                waiting[index + step.optional_length].append(path)
            waiting[index + 1] += _continued(text, step, path)
        waiting[index] = []
    finished = [path for path in _best(waiting[-1]) if text.is_boundary(path.position)]
    return [Parse(path.points, form.family, form.pattern, path.pieces) for path in finished]


def _best(paths: list[_Path]) -> list[_Path]:
    return sorted(paths, key=lambda path: -path.points)[:KEPT_READINGS]


def _continued(text: Spelling, step: Step, path: _Path) -> Iterator[_Path]:
    """The path with one more step: a value of it, or else a wrong word, or nothing at the end of the text."""
    pieces = list(known_pieces(text, step, path.position))
    is_sound = any(_ends_a_word(text, piece.end) for piece in pieces)
    if not is_sound and not step.is_optional and step.field:
        if path.position == len(text.key):
            yield path._replace(points=path.points - MISSING_COST)
        elif _ends_a_word(text, path.position):
            pieces.append(Piece(step.field, None, "unknown", path.position, _end_of_word(text, path.position)))
    for piece in pieces:
        points = path.points + piece.points
        if not _ends_a_word(text, piece.end):
            points -= MISSING_COST
        yield _Path(points, piece.end, (*path.pieces, piece))


def _ends_a_word(text: Spelling, position: int) -> bool:
    return position in text.gaps or position == len(text.key)


def _end_of_word(text: Spelling, start: int) -> int:
    end = start + 1
    while not _ends_a_word(text, end):
        end += 1
    return end
