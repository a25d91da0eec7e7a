"""Places dimension lines and their figures around an outline, so that no figure meets another or a line.

All is in the outline's mm. `em` is the size of the lettering, and every distance is a multiple of it.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import count, pairwise
from typing import NamedTuple

from configurator.drawing.outline import Box, Dimension, Outline, Point, Side

ROW_PITCH = 1.6
ARROW = 0.6
_FIRST_ROW = 1.9
_LETTER_WIDTH = 0.64  # a digit of the widest common sans-serif font
_CLEARANCE = 0.25
_OVERRUN = 0.6  # of a centre line

Segment = tuple[Point, Point]


class _Span(NamedTuple):
    start: float
    end: float

    def overlaps(self, other: "_Span") -> bool:
        return self.start < other.end and other.start < self.end


@dataclass(frozen=True)
class PlacedDimension:
    dimension: Dimension
    feet: Segment
    """Where the two extension lines leave the outline."""
    tips: Segment
    """Where they meet the dimension line."""
    line: Segment
    """The dimension line, which runs on under a figure that stands outside."""
    arrows_outside: bool
    figure: Box

    @cached_property
    def extent(self) -> Box:
        """Of its dimension line and its figure."""
        return Box.around([Box(*self.line[0], *self.line[1]), self.figure])

    @property
    def figure_centre(self) -> Point:
        return (self.figure.left + self.figure.right) / 2, (self.figure.bottom + self.figure.top) / 2


@dataclass(frozen=True)
class Layout:
    outline: Outline
    em: float
    dimensions: list[PlacedDimension]
    centre_lines: list[Segment]

    @property
    def bounds(self) -> Box:
        boxes = [Box(*start, *end) for start, end in self.centre_lines] + [each.extent for each in self.dimensions]
        return Box.around([self.outline.bounds, *boxes])


def lettering_to_fit(outline: Outline, width: float, height: float) -> float:
    """The size of lettering, in mm, at which the drawing is about `width` em wide or its outline `height` em high."""
    columns = sum(dimension.is_vertical for dimension in outline.dimensions)
    room = max(width - columns * ROW_PITCH - 2 * _FIRST_ROW, width / 3)
    return max(outline.bounds.width / room, outline.bounds.height / height)


def lay_out(outline: Outline, em: float) -> Layout:
    placed: list[PlacedDimension] = []
    for side in ("above", "below", "left", "right"):
        _Bank(outline, side, em).place(placed)
    return Layout(outline, em, placed, list(_centre_lines(outline, _OVERRUN * em)))


def _centre_lines(outline: Outline, overrun: float) -> Iterator[Segment]:
    if any(shape.round for shape in outline.shapes):
        yield (outline.bounds.left - overrun, 0.0), (outline.bounds.right + overrun, 0.0)
    for shape in outline.shapes:
        for hole in map(Box.around, shape.sections if shape.kind == "hole" and shape.round else ()):
            middle = (hole.bottom + hole.top) / 2
            yield (hole.left - overrun / 2, middle), (hole.right + overrun / 2, middle)


class _Bank:
    """The dimensions on one side of the outline. The shorter stand nearer, each in the first row that has room."""

    def __init__(self, outline: Outline, side: Side, em: float) -> None:
        self._em, self._vertical = em, side in ("left", "right")
        self._outwards = 1 if side in ("right", "above") else -1
        self._dimensions = sorted((d for d in outline.dimensions if d.side == side), key=lambda d: d.end - d.start)
        # With x and y swapped, the two sides are laid out as above and below are.
        self._boxes = [Box(b.bottom, b.left, b.top, b.right) if self._vertical else b for b in outline.boxes]
        # A figure stands above its line or to the left of it, so on the other two sides it needs room inside.
        first_row = _FIRST_ROW - (0.7 if side in ("above", "left") else 0)
        self._first_level = self._outermost(self._boxes) + self._outwards * first_row * em

    def place(self, placed: list[PlacedDimension]) -> None:
        """Adds its dimensions to those that are placed already."""
        rows: list[tuple[_Span, int]] = []
        spans = [_Span(dimension.start, dimension.end) for dimension in self._dimensions]
        for index, (dimension, own) in enumerate(zip(self._dimensions, spans, strict=True)):
            # The extension lines of a shorter dimension that it spans end before they reach its row.
            crossing = {end for i, span in enumerate(spans) if i >= index or not span.overlaps(own) for end in span}
            width = (len(dimension.text) * _LETTER_WIDTH + 2 * _CLEARANCE) * self._em
            figures = _places_for_figure(own, width, sorted(crossing), ARROW * self._em)
            nearest = max((row + 1 for span, row in rows if span.overlaps(own)), default=0)
            trials = ((row, self._at(dimension, row, figure)) for row in count(nearest) for figure in figures)
            row, found = next(trial for trial in trials if not any(_clash(trial[1], other) for other in placed))
            rows.append((own, row))
            placed.append(found)

    def _at(self, dimension: Dimension, row: int, figure: _Span) -> PlacedDimension:
        em, start, end = self._em, dimension.start, dimension.end
        level = self._first_level + self._outwards * row * ROW_PITCH * em
        near, far = sorted(level + (-1 if self._vertical else 1) * offset * em for offset in (0.15, 1.15))
        arrows_outside = end - start < 2.5 * ARROW * em
        tail, inset, point = 1.5 * ARROW * em if arrows_outside else 0.0, _CLEARANCE * em, self._point
        return PlacedDimension(
            dimension,
            feet=(point(start, self._foot(start)), point(end, self._foot(end))),
            tips=(point(start, level), point(end, level)),
            line=(point(min(start - tail, figure.start), level), point(max(end + tail, figure.end), level)),
            arrows_outside=arrows_outside,
            figure=Box(*point(figure.start + inset, near), *point(figure.end - inset, far)),
        )

    def _point(self, along: float, across: float) -> Point:
        return (across, along) if self._vertical else (along, across)

    def _outermost(self, boxes: list[Box]) -> float:
        return max(box.top for box in boxes) if self._outwards > 0 else min(box.bottom for box in boxes)

    def _foot(self, along: float) -> float:
        """The outermost corner at this place; failing that, the edge of the narrowest shape that lies across it."""
        corners = [box for box in self._boxes if along in (box.left, box.right)]
        across = [box for box in self._boxes if box.left < along < box.right]
        narrowest = min((box.width for box in across), default=0)
        return self._outermost(corners or [box for box in across if box.width == narrowest] or self._boxes)


def _places_for_figure(own: _Span, width: float, lines: list[float], tail: float) -> list[_Span]:
    """Clear of the extension lines: the best place between its own two, or else the two nearest outside."""
    middle = (own.start + own.end) / 2
    starts = [lines[0] - tail - width, lines[-1] + tail]
    for low, high in pairwise(lines):
        low, high = low + (tail if low == own.end else 0), high - (tail if high == own.start else 0)
        if high - low >= width:
            starts.append(min(max(middle - width / 2, low), high - width))
    starts.sort(key=lambda start: round(abs(start + width / 2 - middle), 6))
    inside = [start for start in starts if own.start < start + width / 2 < own.end]
    return [_Span(start, start + width) for start in inside[:1] or starts[:2]]


def _clash(one: PlacedDimension, other: PlacedDimension) -> bool:
    first, second = one.extent, other.extent
    return (
        first.left < second.right
        and second.left < first.right
        and first.bottom < second.top
        and second.bottom < first.top
    )
