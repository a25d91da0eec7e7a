"""Places dimension lines and their figures around an outline, so that no figure meets another or a line.

All is in the outline's mm. `em` is the size of the lettering, and every distance is a multiple of it.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from configurator.drawing.bank import FIRST_TIER, TIER_PITCH, Bank, PlacedDimension
from configurator.drawing.outline import Box, Outline, Segment

_OVERRUN = 0.6  # em, of a centre line past the outline
_LEAST_SHARE = 3  # however many dimensions stand beside it, the outline keeps a third of the width


@dataclass(frozen=True)
class Layout:
    """An outline with its dimensions and centre lines in their places."""

    outline: Outline
    em: float
    dimensions: list[PlacedDimension]
    centre_lines: list[Segment]

    @property
    def bounds(self) -> Box:
        """The box around all that is drawn."""
        boxes = [self.outline.bounds]
        boxes += [Box(*start, *end) for start, end in self.centre_lines]
        boxes += [dimension.extent for dimension in self.dimensions]
        return Box.around(boxes)


def lettering_to_fit(outline: Outline, width: float, height: float) -> float:
    """The size of lettering, in mm, at which the drawing is about `width` em wide or its outline `height` em high."""
    beside = sum(dimension.is_vertical for dimension in outline.dimensions)
    room = max(width - beside * TIER_PITCH - 2 * FIRST_TIER, width / _LEAST_SHARE)
    return max(outline.bounds.width / room, outline.bounds.height / height)


def lay_out(outline: Outline, em: float) -> Layout:
    """Finds a place for every dimension, one side after the other."""
    placed: list[PlacedDimension] = []
    for side in ("above", "below", "left", "right"):
        Bank(outline, side, em).place(placed)
    return Layout(outline, em, placed, list(_centre_lines(outline, _OVERRUN * em)))


def _centre_lines(outline: Outline, overrun: float) -> Iterator[Segment]:
    """The axis, where anything is round, and a shorter line through each round hole."""
    if any(shape.round for shape in outline.shapes):
        yield (outline.bounds.left - overrun, 0.0), (outline.bounds.right + overrun, 0.0)
    for shape in outline.shapes:
        if shape.kind == "hole" and shape.round:
            for section in shape.sections:
                hole = Box.around(section)
                _, middle = hole.centre
                yield (hole.left - overrun / 2, middle), (hole.right + overrun / 2, middle)
