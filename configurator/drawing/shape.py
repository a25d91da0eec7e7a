"""One shape of a drawing, with its figures worked out."""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from configurator.drawing.geometry import Box, Point, sides
from configurator.rulebook.files.drawing_schema import ShapeKind

VOIDS: tuple[ShapeKind, ...] = ("hole", "slot")


class Corner(NamedTuple):
    """A corner of a shape, and which of its two figures are not printed."""

    x: float
    y: float
    x_is_inferred: bool = False
    y_is_inferred: bool = False

    @property
    def point(self) -> Point:
        """Where it lies."""
        return self.x, self.y

    def mirrored(self) -> "Corner":
        """The same corner on the other side of the axis."""
        return self._replace(y=-self.y)


def is_inferred(start: Corner, end: Corner) -> bool:
    """Whether the place of an edge is not printed. That of an upright or a level one rests on a single figure."""
    x_is_inferred = start.x_is_inferred or end.x_is_inferred
    y_is_inferred = start.y_is_inferred or end.y_is_inferred
    if start.x == end.x:
        return x_is_inferred
    if start.y == end.y:
        return y_is_inferred
    return x_is_inferred or y_is_inferred


class Ring(NamedTuple):
    """How the like pieces of a shape, such as bolts or teeth, stand around the axis."""

    pieces: int
    turned: float
    """From the cut to the middle of the first, as a share of their pitch."""
    share: float
    """How much of the pitch each takes up."""


@dataclass(frozen=True)
class Shape:
    """A part as it is drawn, or a piece of one."""

    kind: ShapeKind
    corners: list[Corner]
    """Clockwise. Of a round shape, those of its cut above the axis."""
    round: bool
    part: Hashable
    """The same for all pieces of one part. They are drawn with no edge between them."""
    label: str | None = None
    item: str | None = None
    """The number in its balloon."""
    own_axis: float | None = None
    """Of a bolt or a hole, the radius on which it stands."""
    ring: Ring | None = None

    @property
    def schematic(self) -> bool:
        """Whether one of its figures is not printed."""
        return any(corner.x_is_inferred or corner.y_is_inferred for corner in self.corners)

    @property
    def is_turned_part(self) -> bool:
        """Whether it is material that runs all the way round the axis."""
        is_material = self.kind not in (*VOIDS, "phantom")
        return self.round and is_material and self.ring is None and self.own_axis is None

    @property
    def is_cut(self) -> bool:
        """Whether it lies in the plane of a section, and not behind it."""
        return self.kind != "phantom" and (self.ring is None or self.ring.turned == 0)

    @cached_property
    def points(self) -> list[Point]:
        """Where its corners lie."""
        return [corner.point for corner in self.corners]

    @cached_property
    def box(self) -> Box:
        """The box around its corners."""
        return Box.holding(self.points)

    @cached_property
    def polygons(self) -> list[list[Point]]:
        """Its cut on both sides of the axis: one polygon if it is solid, and two if a bore parts them."""
        if not self.round:
            return [self.points]
        if self.box.bottom > 0:
            return [self.points, [(x, -y) for x, y in self.points]]
        last_on_axis = max(range(len(self.points)), key=self._leaves_the_axis)
        upper = self.points[last_on_axis + 1 :] + self.points[: last_on_axis + 1]
        upper = [(x, y) for x, y in upper if y > 0]
        return [upper + [(x, -y) for x, y in reversed(upper)]]

    def _leaves_the_axis(self, index: int) -> bool:
        """Whether this corner lies on the axis, and the next does not."""
        following = self.corners[(index + 1) % len(self.corners)]
        return self.corners[index].y == 0 and following.y > 0

    def reach(self, x: float) -> float:
        """Its largest radius at this place, or 0 if it is not there."""
        radius = 0.0
        if self.box.left <= x <= self.box.right:
            for (x1, y1), (x2, y2) in sides(self.points):
                if x1 <= x < x2:
                    radius = max(radius, y1 + (y2 - y1) * (x - x1) / (x2 - x1))
        return radius
