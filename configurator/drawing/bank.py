"""The dimensions on one side of an outline. They stand in tiers, the shorter ones nearer to it.

"Along" is the direction in which they measure, and "across" the one in which the tiers are stacked.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from configurator.drawing.outline import Box, Dimension, Outline, Point, Segment, Side

# All in em, the size of the lettering.
ARROW = 0.6
TIER_PITCH = 1.6
FIRST_TIER = 1.9
_ROOM_FOR_FIGURE = 0.7  # the share of FIRST_TIER that only a figure on the inner side of its line needs
_LETTER_WIDTH = 0.64  # a digit of the widest common sans-serif font
_CLEARANCE = 0.25  # on either side of a figure
_FIGURE_FOOT = 0.15  # from the dimension line
_FIGURE_HEAD = 1.15

# In lengths of an arrow.
_ROOM_FOR_ARROWS = 2.5  # a shorter dimension has its arrows outside
_OUTSIDE_TAIL = 1.5

_TIE_DECIMALS = 6  # distances that agree to these are equal


class _Span(NamedTuple):
    """A stretch along the side."""

    start: float
    end: float

    def overlaps(self, other: "_Span") -> bool:
        """Whether they share more than an end."""
        return self.start < other.end and other.start < self.end


@dataclass(frozen=True)
class PlacedDimension:
    """A dimension with the places of its lines and its figure."""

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
        """The box around its dimension line and its figure."""
        start, end = self.line
        return Box.around([Box(*start, *end), self.figure])


class Bank:
    """The dimensions of one side. Each stands in the first tier that has room."""

    def __init__(self, outline: Outline, side: Side, em: float) -> None:
        self._em = em
        self._vertical = side in ("left", "right")
        self._outwards = 1 if side in ("right", "above") else -1
        own = [dimension for dimension in outline.dimensions if dimension.side == side]
        self._dimensions = sorted(own, key=lambda dimension: dimension.end - dimension.start)
        self._spans = [_Span(dimension.start, dimension.end) for dimension in self._dimensions]

        self._boxes = outline.boxes
        if self._vertical:
            # With x and y swapped, the two sides are laid out as above and below are.
            self._boxes = [Box(box.bottom, box.left, box.top, box.right) for box in outline.boxes]

        first_tier = FIRST_TIER
        if side in ("above", "left"):
            # A figure stands above its line or to the left of it, which on these sides is away from the outline.
            first_tier -= _ROOM_FOR_FIGURE
        self._first_level = self._outermost(self._boxes) + self._outwards * first_tier * em

    def place(self, placed: list[PlacedDimension]) -> None:
        """Adds its dimensions to those that are placed already."""
        tiers: list[tuple[_Span, int]] = []
        for index, dimension in enumerate(self._dimensions):
            own = self._spans[index]
            width = (len(dimension.text) * _LETTER_WIDTH + 2 * _CLEARANCE) * self._em
            figures = _places_for_figure(own, width, self._lines_in_the_way(index), ARROW * self._em)
            nearest = max((tier + 1 for span, tier in tiers if span.overlaps(own)), default=0)
            tier, found = self._first_free_place(dimension, nearest, figures, placed)
            tiers.append((own, tier))
            placed.append(found)

    def _lines_in_the_way(self, index: int) -> list[float]:
        """Where extension lines may cross the tier of this dimension, in rising order."""
        own = self._spans[index]
        lines: set[float] = set()
        for other, span in enumerate(self._spans):
            # The lines of a shorter dimension that it spans end before they reach its tier.
            ends_before = other < index and span.overlaps(own)
            if not ends_before:
                lines.update(span)
        return sorted(lines)

    def _first_free_place(
        self, dimension: Dimension, tier: int, figures: list[_Span], placed: list[PlacedDimension]
    ) -> tuple[int, PlacedDimension]:
        """Goes outwards from this tier until the dimension meets no other."""
        while True:
            for figure in figures:
                trial = self._at(dimension, tier, figure)
                if not any(trial.extent.overlaps(other.extent) for other in placed):
                    return tier, trial
            tier += 1

    def _at(self, dimension: Dimension, tier: int, figure: _Span) -> PlacedDimension:
        """The dimension in this tier, with its figure on this stretch."""
        start, end = dimension.start, dimension.end
        level = self._first_level + self._outwards * tier * TIER_PITCH * self._em
        arrows_outside = end - start < _ROOM_FOR_ARROWS * ARROW * self._em
        tail = 0.0
        if arrows_outside:
            tail = _OUTSIDE_TAIL * ARROW * self._em
        line_start = min(start - tail, figure.start)
        line_end = max(end + tail, figure.end)
        return PlacedDimension(
            dimension,
            feet=(self._point(start, self._foot(start)), self._point(end, self._foot(end))),
            tips=(self._point(start, level), self._point(end, level)),
            line=(self._point(line_start, level), self._point(line_end, level)),
            arrows_outside=arrows_outside,
            figure=self._figure_box(figure, level),
        )

    def _figure_box(self, figure: _Span, level: float) -> Box:
        """The box of the lettering: above its dimension line, or to the left of an upright one."""
        if self._vertical:
            low, high = level - _FIGURE_HEAD * self._em, level - _FIGURE_FOOT * self._em
        else:
            low, high = level + _FIGURE_FOOT * self._em, level + _FIGURE_HEAD * self._em
        inset = _CLEARANCE * self._em
        return Box(*self._point(figure.start + inset, low), *self._point(figure.end - inset, high))

    def _point(self, along: float, across: float) -> Point:
        """The same place as x and y."""
        if self._vertical:
            return across, along
        return along, across

    def _outermost(self, boxes: list[Box]) -> float:
        """How far these boxes reach towards this side."""
        if self._outwards > 0:
            return max(box.top for box in boxes)
        return min(box.bottom for box in boxes)

    def _foot(self, along: float) -> float:
        """The outermost corner at this place; failing that, the edge of the narrowest shape that lies across it."""
        with_a_corner = [box for box in self._boxes if along in (box.left, box.right)]
        if with_a_corner:
            return self._outermost(with_a_corner)
        lying_across = [box for box in self._boxes if box.left < along < box.right]
        if lying_across:
            narrowest = min(box.width for box in lying_across)
            return self._outermost([box for box in lying_across if box.width == narrowest])
        return self._outermost(self._boxes)


def _places_for_figure(own: _Span, width: float, lines: list[float], arrow: float) -> list[_Span]:
    """Clear of the extension lines: the best place between its own two, or else the two nearest outside."""
    middle = (own.start + own.end) / 2
    starts = [lines[0] - arrow - width, lines[-1] + arrow]
    for low, high in pairwise(lines):
        # A gap next to the dimension must leave room for an arrow that stands outside.
        if low == own.end:
            low += arrow
        if high == own.start:
            high -= arrow
        if high - low >= width:
            centred = middle - width / 2
            starts.append(min(max(centred, low), high - width))

    starts.sort(key=lambda start: round(abs(start + width / 2 - middle), _TIE_DECIMALS))
    for start in starts:
        if own.start < start + width / 2 < own.end:
            return [_Span(start, start + width)]
    return [_Span(start, start + width) for start in starts[:2]]
