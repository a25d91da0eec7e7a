"""Turns the figures of a shape into its corners."""

import math
from typing import NamedTuple

from configurator.drawing.geometry import runs_clockwise, sides, towards
from configurator.drawing.local_names import DECIMALS
from configurator.drawing.shape import Corner

_ARC_STEPS = 5


class Figure(NamedTuple):
    """A length in mm, and whether it rests on a value that is not printed."""

    value: float
    is_inferred: bool = False

    def halved(self) -> "Figure":
        """The radius of a diameter."""
        return Figure(self.value / 2, self.is_inferred)


def corner_at(x: Figure, y: Figure) -> Corner:
    """The corner with these two figures."""
    return Corner(x.value, y.value, x.is_inferred, y.is_inferred)


def stepped(x: list[Figure], bottoms: list[Figure], tops: list[Figure]) -> list[Corner]:
    """The corners of a run of steps: rightwards along the top, and back along the bottom."""
    above: list[Corner] = []
    below: list[Corner] = []
    for start, end, bottom, top in zip(x[:-1], x[1:], bottoms, tops, strict=True):
        if start.value < end.value:
            above += [corner_at(start, top), corner_at(end, top)]
            below += [corner_at(start, bottom), corner_at(end, bottom)]
    return above + below[::-1]


def rounded(corners: list[Corner], radii: list[float]) -> list[Corner]:
    """A profile in which a short curve takes the place of each corner that has a radius."""
    result = []
    for index, (corner, radius) in enumerate(zip(corners, radii, strict=True)):
        before, after = corners[index - 1], corners[(index + 1) % len(corners)]
        # Half of each side is left for the corner at its other end.
        reach = min(radius, math.dist(corner.point, before.point) / 2, math.dist(corner.point, after.point) / 2)
        if reach > 0:
            result += _curve(before, corner, after, reach)
        else:
            result.append(corner)
    return result


def _curve(before: Corner, corner: Corner, after: Corner, reach: float) -> list[Corner]:
    """A parabola that touches both sides, at `reach` from their corner."""
    x1, y1 = towards(corner.point, before.point, reach)
    x2, y2 = towards(corner.point, after.point, reach)
    curve = []
    for step in range(_ARC_STEPS + 1):
        done = step / _ARC_STEPS
        first, middle, last = (1 - done) ** 2, 2 * done * (1 - done), done**2
        x = first * x1 + middle * corner.x + last * x2
        y = first * y1 + middle * corner.y + last * y2
        curve.append(corner._replace(x=x, y=y))
    return curve


def tidied(corners: list[Corner]) -> list[Corner]:
    """Clockwise, with no corner twice in a row, and with figures that are meant to be equal exactly so."""
    exact = [corner._replace(x=round(corner.x, DECIMALS), y=round(corner.y, DECIMALS)) for corner in corners]
    distinct = [corner for corner, following in sides(exact) if corner.point != following.point]
    if not runs_clockwise([corner.point for corner in distinct]):
        distinct.reverse()
    return distinct
