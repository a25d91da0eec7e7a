"""Places dimensions and balloons around an outline, so that no figure meets another or a line.

All is in the outline's mm. `em` is the size of the lettering, and every distance is a multiple of it.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from configurator.drawing.balloons import Balloon, place_balloons
from configurator.drawing.bank import FIRST_TIER, TIER_PITCH, Bank, PlacedDimension
from configurator.drawing.geometry import Box, Segment
from configurator.drawing.outline import Outline

_OVERRUN = 0.6  # em, of a centre line past the outline
_LEAST_SHARE = 3  # however many dimensions stand beside it, the outline keeps a third of the width
# A half section that is this many times as high as long may be higher, or its parts would be too thin to see.
_SLENDER = 1.4
_MOST_STRETCH = 1.3
# So may one that is this many times as high as along half of its length, where a wide disc leaves the hubs small.
_DISC_LIKE = 2.0
_MOST_STRETCH_FOR_A_DISC = 1.5


@dataclass(frozen=True)
class Layout:
    """An outline with its dimensions, balloons and centre lines in their places."""

    outline: Outline
    em: float
    dimensions: list[PlacedDimension]
    centre_lines: list[Segment]
    balloons: list[Balloon]

    @property
    def bounds(self) -> Box:
        """The box around all that is drawn."""
        boxes = [self.outline.extent]
        boxes += [balloon.frame for balloon in self.balloons]
        boxes += [Box(*start, *end) for start, end in self.centre_lines]
        boxes += [dimension.extent for dimension in self.dimensions]
        return Box.around(boxes)


def lettering_to_fit(outline: Outline, width: float, height: float) -> float:
    """The size of lettering, in mm, at which the drawing is about `width` em wide or its outline `height` em high."""
    beside = sum(dimension.is_vertical for dimension in outline.dimensions)
    room = max(width - beside * TIER_PITCH - 2 * FIRST_TIER, width / _LEAST_SHARE)
    extent = outline.extent
    if outline.is_half_section:
        height *= _stretch(outline)
    return max(extent.width / room, extent.height / height)


def _stretch(outline: Outline) -> float:
    """How many times the usual height a half section may take."""
    height = outline.extent.height
    stretch = min(height / outline.bounds.width / _SLENDER, _MOST_STRETCH)
    if outline.median_diameter > 0:
        stretch = max(stretch, min(height / outline.median_diameter / _DISC_LIKE, _MOST_STRETCH_FOR_A_DISC))
    return max(stretch, 1)


def lay_out(outline: Outline, em: float) -> Layout:
    """Finds a place for every dimension, one side after the other."""
    placed: list[PlacedDimension] = []
    for side in ("above", "below", "left", "right"):
        Bank(outline, side, em).place(placed)
    return Layout(outline, em, placed, list(_centre_lines(outline, _OVERRUN * em)), place_balloons(outline, em))


def _centre_lines(outline: Outline, overrun: float) -> Iterator[Segment]:
    """The axis, where anything is round, and a shorter line through each bolt or hole that is seen."""
    if any(shape.round for shape in outline.shapes):
        yield (outline.extent.left - overrun, 0.0), (outline.extent.right + overrun, 0.0)
    on_circles: dict[float, list[Box]] = {}
    for shape in outline.shapes:
        if shape.own_axis is not None:
            on_circles.setdefault(shape.own_axis, []).append(shape.box)
            if outline.shows_opposite(shape):
                on_circles.setdefault(-shape.own_axis, []).append(shape.box)
    for radius, boxes in on_circles.items():
        for start, end in _joined([(box.left - overrun / 2, box.right + overrun / 2) for box in boxes]):
            yield (start, radius), (end, radius)


def _joined(spans: list[tuple[float, float]]) -> list[tuple[float, float]]:
    """The spans from left to right, with those that overlap made one."""
    joined: list[tuple[float, float]] = []
    for start, end in sorted(spans):
        if joined and start <= joined[-1][1]:
            joined[-1] = joined[-1][0], max(end, joined[-1][1])
        else:
            joined.append((start, end))
    return joined
