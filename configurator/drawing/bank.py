"""The dimensions on one side of an outline. They stand in tiers, the shorter ones nearer to it.

"Along" is the direction in which they measure, and "across" the one in which the tiers are stacked.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from configurator.drawing.geometry import Box, Point, Segment
from configurator.drawing.outline import Dimension, Outline, Side

# All in em, the size of the lettering.
ARROW = 0.6
TIER_PITCH = 1.6
FIRST_TIER = 1.9
_ROOM_FOR_FIGURE = 0.7  # the share of FIRST_TIER that only a figure on the inner side of its line needs
_LETTER_WIDTH = 0.64  # a digit of the widest common sans-serif font
_CLEARANCE = 0.25  # on either side of a figure
_FIGURE_FOOT = 0.15  # from the dimension line
_FIGURE_HEAD = 1.15
_PAST_THE_AXIS = 1.0  # the line of a diameter that has one arrow

# In lengths of an arrow.
_ROOM_FOR_ARROWS = 2.5  # a shorter dimension has its arrows outside
_OUTSIDE_TAIL = 1.5

_TIE_DECIMALS = 6  # distances that agree to these are equal
_SAME_PLACE = 1e-4  # mm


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
    is_half: bool = False
    """A diameter that shows only in the cut half has one arrow, and its line ends a little past the axis."""

    @property
    def extension_lines(self) -> list[Segment]:
        """Each from the outline to the tip of an arrow."""
        lines = list(zip(self.feet, self.tips, strict=True))
        if self.is_half:
            return lines[1:]
        return lines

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

        self._halves = [each for each in own if each.is_diameter and not outline.shows_below(each.end)]
        self._outline = outline
        self._polygons = outline.polygons
        extent = outline.extent.corners
        if self._vertical:
            # With x and y swapped, the two sides are laid out as above and below are.
            self._polygons = [_swapped(polygon) for polygon in self._polygons]
            extent = _swapped(extent)
        self._edge = self._outermost(extent)
        self._feet: dict[float, float] = {}

        first_tier = FIRST_TIER
        if side in ("above", "left"):
            # A figure stands above its line or to the left of it, which on these sides is away from the outline.
            first_tier -= _ROOM_FOR_FIGURE
        self._first_level = self._edge + self._outwards * first_tier * em

    def place(self, placed: list[PlacedDimension]) -> None:
        """Adds its dimensions to those that are placed already."""
        tiers: list[tuple[_Span, int]] = []
        for index, dimension in enumerate(self._dimensions):
            own = self._spans[index]
            width = (_letters(dimension.text) * _LETTER_WIDTH + 2 * _CLEARANCE) * self._em
            figures = _places_for_figure(own, width, self._lines_in_the_way(index), ARROW * self._em)
            if dimension in self._halves:
                figures = self._places_for_half(index, width)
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
            if ends_before:
                continue
            lines.add(span.end)
            if self._dimensions[other] not in self._halves:
                lines.add(span.start)
        return sorted(lines)

    def _places_for_half(self, index: int, width: float) -> list[_Span]:
        """For the figure of a diameter with one arrow: below the arrow, as near the axis as there is room."""
        ceiling = self._spans[index].end
        lines_below = [line for line in self._lines_in_the_way(index) if line < ceiling]
        floor = -math.inf
        for line in reversed(lines_below):
            if ceiling - line >= width:
                floor = line
                break
            ceiling = line
        end = min(max(width / 2, floor + width), ceiling)
        return [_Span(end - width, end)]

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
        is_half = dimension in self._halves
        if is_half:
            line_start = min(figure.start, -_PAST_THE_AXIS * self._em)
        return PlacedDimension(
            dimension,
            feet=(self._point(start, self._foot(start)), self._point(end, self._foot(end))),
            tips=(self._point(start, level), self._point(end, level)),
            line=(self._point(line_start, level), self._point(line_end, level)),
            arrows_outside=arrows_outside,
            figure=self._figure_box(figure, level),
            is_half=is_half,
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

    def _outermost(self, points: list[Point]) -> float:
        """How far these points reach towards this side."""
        if self._outwards > 0:
            return max(across for _, across in points)
        return min(across for _, across in points)

    def _foot(self, along: float) -> float:
        """Where an extension line starts. What the outside view hides is measured from the cut, at the axis."""
        if along not in self._feet:
            foot = self._edge_at(along)
            if not self._vertical and foot < 0 and self._outline.is_hidden_below(along, -foot):
                foot = 0.0
            self._feet[along] = foot
        return self._feet[along]

    def _edge_at(self, along: float) -> float:
        """The outermost corner at this place; failing that, the edge of the narrowest shape that lies across it."""
        corners = []
        lying_across = []
        for polygon in self._polygons:
            corners += [corner for corner in polygon if abs(corner[0] - along) < _SAME_PLACE]
            box = Box.holding(polygon)
            if box.left < along < box.right:
                lying_across.append(box)
        if corners:
            return self._outermost(corners)
        if lying_across:
            narrowest = min(box.width for box in lying_across)
            return self._outermost(Box.around([box for box in lying_across if box.width == narrowest]).corners)
        return self._edge


def _letters(text: str) -> float:
    """How many digits are as wide as a text. A blank or a point is half of one."""
    narrow = sum(letter in " .," for letter in text)
    return len(text) - narrow / 2


def _swapped(points: list[Point]) -> list[Point]:
    """The points with y in place of x, and x in place of y."""
    return [(y, x) for x, y in points]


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
