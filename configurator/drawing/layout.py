"""Places dimension lines and their figures around an outline, so that no figure meets another or a line.

All is in the outline's mm. `em` is the size of the lettering, and every distance is a multiple of it.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count, pairwise
from typing import NamedTuple, get_args

from configurator.drawing.outline import Box, Dimension, Outline, Point, Side

ROW_PITCH = 1.6
ARROW = 0.6
_FIRST_ROW = 1.9
_LETTER_WIDTH = 0.64  # a digit of the widest common sans-serif font
_CLEARANCE = 0.25
_OVERRUN = 0.6  # of a centre line

Line = tuple[Point, Point]


class _Span(NamedTuple):
    start: float
    end: float

    def overlaps(self, other: "_Span") -> bool:
        return self.start < other.end and other.start < self.end


@dataclass(frozen=True)
class PlacedDimension:
    dimension: Dimension
    feet: Line
    """Where the two extension lines leave the outline."""
    tips: Line
    """Where they meet the dimension line."""
    line: Line
    """The dimension line, which runs on under a figure that stands outside."""
    arrows_outside: bool
    figure: Box

    @property
    def figure_centre(self) -> Point:
        return (self.figure.left + self.figure.right) / 2, (self.figure.bottom + self.figure.top) / 2


@dataclass(frozen=True)
class Layout:
    outline: Outline
    em: float
    dimensions: list[PlacedDimension]
    centre_lines: list[Line]

    @property
    def bounds(self) -> Box:
        lines = [*self.centre_lines, *(placed.line for placed in self.dimensions)]
        boxes = [Box(*start, *end) for start, end in lines] + [placed.figure for placed in self.dimensions]
        return Box.around([self.outline.bounds, *boxes])


def lettering_to_fit(outline: Outline, width: float, height: float) -> float:
    """The size of lettering, in mm, at which the drawing is about `width` em wide or its outline `height` em high."""
    columns = sum(dimension.is_vertical for dimension in outline.dimensions)
    room = max(width - columns * ROW_PITCH - 2 * _FIRST_ROW, width / 3)
    return max(outline.bounds.width / room, outline.bounds.height / height)


def lay_out(outline: Outline, em: float) -> Layout:
    placed = [each for side in get_args(Side) for each in _place_side(outline, side, em)]
    return Layout(outline, em, placed, list(_centre_lines(outline, _OVERRUN * em)))


def _centre_lines(outline: Outline, overrun: float) -> Iterator[Line]:
    if any(shape.round for shape in outline.shapes):
        yield (outline.bounds.left - overrun, 0.0), (outline.bounds.right + overrun, 0.0)
    for shape in outline.shapes:
        for hole in map(Box.around, shape.sections if shape.kind == "hole" and shape.round else ()):
            middle = (hole.bottom + hole.top) / 2
            yield (hole.left - overrun / 2, middle), (hole.right + overrun / 2, middle)


def _place_side(outline: Outline, side: Side, em: float) -> Iterator[PlacedDimension]:
    """The shorter dimensions stand nearer, each in the first row that has room."""
    dimensions = sorted((each for each in outline.dimensions if each.side == side), key=lambda d: d.end - d.start)
    vertical, outwards = side in ("left", "right"), 1 if side in ("right", "above") else -1
    # With x and y swapped, the sides are laid out as above and below are.
    boxes = [Box(box.bottom, box.left, box.top, box.right) if vertical else box for box in outline.boxes]
    edge = _outermost(boxes, outwards)
    rows: list[tuple[int, _Span, _Span]] = []

    def point(along: float, across: float) -> Point:
        return (across, along) if vertical else (along, across)

    for index, dimension in enumerate(dimensions):
        own = _Span(dimension.start, dimension.end)
        crossing = sorted({end for each in dimensions for end in (each.start, each.end)})
        figure = _place_figure(own, (len(dimension.text) * _LETTER_WIDTH + 2 * _CLEARANCE) * em, crossing, em)
        arrows_outside = own.end - own.start < 2.5 * ARROW * em
        tail = 1.5 * ARROW * em if arrows_outside else 0.0
        taken = _Span(min(own.start - tail, figure.start), max(own.end + tail, figure.end))
        enclosed = [row for row, span, _ in rows[:index] if span.overlaps(own)]
        free = (r for r in count(max(enclosed, default=0)) if not any(r == o and taken.overlaps(t) for o, _, t in rows))
        rows.append((row := next(free), own, taken))
        # A figure stands above its line or to the left of it, so two of the sides need room for it in the first row.
        level = edge + outwards * em * (_FIRST_ROW + row * ROW_PITCH - (0.7 if side in ("above", "left") else 0))
        near, far = sorted(level + (-1 if vertical else 1) * em * offset for offset in (0.15, 1.15))
        inset = _CLEARANCE * em
        yield PlacedDimension(
            dimension,
            feet=(point(own.start, _foot(boxes, own.start, outwards)), point(own.end, _foot(boxes, own.end, outwards))),
            tips=(point(own.start, level), point(own.end, level)),
            line=(point(taken.start, level), point(taken.end, level)),
            arrows_outside=arrows_outside,
            figure=Box(*point(figure.start + inset, near), *point(figure.end - inset, far)),
        )


def _outermost(boxes: list[Box], outwards: int) -> float:
    return max(box.top for box in boxes) if outwards > 0 else min(box.bottom for box in boxes)


def _foot(boxes: list[Box], along: float, outwards: int) -> float:
    """The outermost corner at this place; failing that, the edge of the narrowest shape that lies across it."""
    corners = [box for box in boxes if along in (box.left, box.right)]
    across = sorted((box for box in boxes if box.left < along < box.right), key=lambda box: box.width)
    return _outermost(corners or across[:1] or boxes, outwards)


def _place_figure(own: _Span, width: float, lines: list[float], em: float) -> _Span:
    """In the middle if that is free of extension lines, or else in the nearest gap between them that is wide enough."""
    middle, tail = (own.start + own.end) / 2, ARROW * em
    starts = [lines[0] - tail - width, lines[-1] + tail]
    for low, high in pairwise(lines):
        low, high = low + (tail if low == own.end else 0), high - (tail if high == own.start else 0)
        if high - low >= width:
            starts.append(min(max(middle - width / 2, low), high - width))
    start = min(starts, key=lambda start: (not own.start < start + width / 2 < own.end, abs(start + width / 2 - middle)))
    return _Span(start, start + width)
