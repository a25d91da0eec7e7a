"""The curved faces of round shapes, as they are seen from the side: from outside, or from within a cut."""

import math
from collections.abc import Hashable, Iterator
from itertools import pairwise
from typing import NamedTuple

from configurator.drawing.geometry import sides
from configurator.drawing.local_names import DECIMALS
from configurator.drawing.shape import Corner, Ring, Shape

_SHARP = math.radians(35)  # a corner that turns more than this shows as a line


class Face(NamedTuple):
    """A face of a shape, drawn above the axis."""

    shape: Shape
    radius: float
    """Tells which of two faces hides the other."""
    surface: Hashable
    """The same for faces that pass into each other with no edge."""
    corners: list[Corner]


def outer_faces(shape: Shape) -> list[Face]:
    """What a shape shows from outside, on one side of the axis."""
    if shape.is_turned_part:
        return [_face(shape, run) for run in _smooth_runs(shape.corners)]
    if shape.ring is None or shape.kind in ("hole", "slot", "phantom"):
        return []
    if shape.own_axis is None:
        return list(_teeth(shape, shape.ring))
    return list(_bolts(shape, shape.ring, shape.own_axis))


def inner_faces(shape: Shape) -> list[Face]:
    """What a shape shows behind the plane of a cut: the far side of its bore, or its next piece."""
    if shape.is_turned_part:
        runs = _smooth_runs(shape.corners[::-1])
        return [_face(shape, run) for run in runs if max(corner.y for corner in run) > 0]
    if shape.ring and not shape.is_cut:
        return [Face(shape, shape.box.top, (shape.part, "behind"), shape.corners)]
    return []


def _smooth_runs(corners: list[Corner]) -> list[list[Corner]]:
    """The stretches of a contour that lead to the right with no sharp corner."""
    runs: list[list[Corner]] = []
    heading = math.inf
    leftmost = corners.index(min(corners))
    for start, end in sides(corners[leftmost:] + corners[:leftmost]):
        if end.x <= start.x:
            heading = math.inf
            continue
        before, heading = heading, math.atan2(end.y - start.y, end.x - start.x)
        if abs(heading - before) > _SHARP:
            runs.append([start])
        runs[-1].append(end)
    return runs


def _face(shape: Shape, run: list[Corner]) -> Face:
    """The area between a stretch of the contour and the axis."""
    start, end = max(pairwise(run), key=lambda side: side[1].x - side[0].x)
    heights = [corner.y for corner in run]
    feet = [run[-1]._replace(y=0.0), run[0]._replace(y=0.0)]
    return Face(shape, (start.y + end.y) / 2, (shape.part, min(heights), max(heights)), run + feet)


def _teeth(shape: Shape, ring: Ring) -> Iterator[Face]:
    """The back of each piece that lies in the quarter of the circle which is seen."""
    left, _, right, radius = shape.box
    pitch = math.tau / ring.pieces
    for index in range(-1, ring.pieces):
        middle = (index + ring.turned) * pitch - math.pi
        start = max(middle - ring.share * pitch / 2, 0)
        end = min(middle + ring.share * pitch / 2, math.pi / 2)
        if start < end:
            top, bottom = (round(radius * math.cos(angle), DECIMALS) for angle in (start, end))
            points = [(left, top), (right, top), (right, bottom), (left, bottom)]
            corners = [Corner(x, y, shape.schematic, shape.schematic) for x, y in points]
            yield Face(shape, radius, (shape.part, radius, radius), corners)


def _bolts(shape: Shape, ring: Ring, radius: float) -> Iterator[Face]:
    """Each bolt that lies wholly in the half which is seen, the farthest first."""
    for index in range(math.ceil(ring.pieces / 2), ring.pieces):
        angle = index * math.tau / ring.pieces - math.pi
        shift = radius * math.cos(angle) - radius
        if angle < math.pi / 2 and shape.box.bottom + shift >= 0:
            corners = [corner._replace(y=round(corner.y + shift, DECIMALS)) for corner in shape.corners]
            yield Face(shape, radius, (shape.part, index), corners)
