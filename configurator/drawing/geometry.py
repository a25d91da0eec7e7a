"""Points, boxes and polygons in mm: x runs to the right, and y upwards from the axis."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

Point = tuple[float, float]
Segment = tuple[Point, Point]
Numbers = NDArray[np.float64]
_Vertex = TypeVar("_Vertex")


class Box(NamedTuple):
    """A rectangle whose sides follow x and y."""

    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(boxes: "list[Box]") -> "Box":
        """The smallest box that holds them all."""
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        return Box(min(lefts), min(bottoms), max(rights), max(tops))

    @staticmethod
    def holding(points: Iterable[Point]) -> "Box":
        """The smallest box that holds these points."""
        xs, ys = zip(*points, strict=True)
        return Box(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        """Its extent in x."""
        return self.right - self.left

    @property
    def height(self) -> float:
        """Its extent in y."""
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        """Where its diagonals cross."""
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    @property
    def corners(self) -> list[Point]:
        """Clockwise from the top left."""
        return [(self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)]

    def overlaps(self, other: "Box") -> bool:
        """Whether they share more than an edge."""
        share_width = self.left < other.right and other.left < self.right
        share_height = self.bottom < other.top and other.bottom < self.top
        return share_width and share_height


def sides(corners: Sequence[_Vertex]) -> list[tuple[_Vertex, _Vertex]]:
    """Each corner of a polygon with the next, and the last with the first."""
    return list(zip(corners, [*corners[1:], *corners[:1]], strict=True))


def runs_clockwise(polygon: Sequence[Point]) -> bool:
    """Whether the inside is to the right of each side."""
    return sum((x2 - x1) * (y2 + y1) for (x1, y1), (x2, y2) in sides(polygon)) > 0


def towards(start: Point, goal: Point, distance: float) -> Point:
    """The point at this distance from `start` on the way to `goal`. A negative distance leads away from it."""
    if start == goal:
        return start
    share = distance / math.dist(start, goal)
    return start[0] + (goal[0] - start[0]) * share, start[1] + (goal[1] - start[1]) * share


def cross_each_other(one: Segment, other: Segment) -> bool:
    """Whether each has its ends on different sides of the other."""

    def side(line: Segment, point: Point) -> float:
        """Above 0 to the left of the line, and below 0 to its right."""
        (x1, y1), (x2, y2) = line
        return (x2 - x1) * (point[1] - y1) - (y2 - y1) * (point[0] - x1)

    return side(one, other[0]) * side(one, other[1]) < 0 and side(other, one[0]) * side(other, one[1]) < 0


def lie_inside(points: Numbers, polygon: Sequence[Point]) -> NDArray[np.bool_]:
    """For each point, whether a ray to its right crosses the polygon's sides an odd number of times."""
    x, y = points[:, :1], points[:, 1:]
    segments: Numbers = np.array(sides(polygon))
    x1, y1, x2, y2 = segments.reshape(-1, 4).T
    spans_the_ray = (y1 > y) != (y2 > y)
    with np.errstate(all="ignore"):
        is_to_the_right = x < x1 + (y - y1) * (x2 - x1) / (y2 - y1)
    return np.asarray((spans_the_ray & is_to_the_right).sum(axis=1) % 2 == 1)


def distances(points: Numbers, segments: Numbers) -> Numbers:
    """From each point (a row) to each segment (a column)."""
    x1, y1, x2, y2 = segments.reshape(-1, 4).T
    run, rise = x2 - x1, y2 - y1
    x, y = points[:, :1] - x1, points[:, 1:] - y1
    share = np.clip((x * run + y * rise) / (run**2 + rise**2), 0, 1)
    return np.asarray(np.hypot(x - share * run, y - share * rise))
