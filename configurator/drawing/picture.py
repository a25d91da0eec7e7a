"""What is drawn of an outline's shapes, as areas and lines that SVG and DXF both show."""

from typing import Literal, NamedTuple

from configurator.drawing.geometry import Box, Point
from configurator.drawing.shape import Shape
from configurator.rulebook.files.drawing_schema import ShapeKind

Pen = Literal["printed", "inferred", "phantom"]
Look = Literal["cut", "outside", "bare"]


class Hatching(NamedTuple):
    """Parallel lines, one of which passes through the origin."""

    angle: float
    """In degrees, anticlockwise from the axis."""
    pitch: float
    """In mm."""


class Area(NamedTuple):
    """A coloured patch. A loop inside another is a hole in it."""

    kind: ShapeKind
    look: Look
    loops: list[list[Point]]
    hatchings: tuple[Hatching, ...] = ()
    pen: Pen | None = None
    """For its own edge, if it has one."""


class Stroke(NamedTuple):
    """An edge of a shape of this kind."""

    kind: ShapeKind
    pen: Pen
    points: list[Point]


class Picture(NamedTuple):
    """Drawn in this order: each area on those before it, and then the strokes."""

    areas: list[Area]
    strokes: list[Stroke]


def plain_picture(shapes: list[Shape]) -> Picture:
    """Each shape whole and with no hatching, a later one on an earlier one."""
    picture = Picture([], [])
    for shape in shapes:
        if shape.kind == "phantom":
            picture.strokes.extend(Stroke("phantom", "phantom", [*each, each[0]]) for each in shape.polygons)
            continue
        pen: Pen = "inferred" if shape.schematic else "printed"
        # The bore of a body shows that its halves are one part. Inside a ring, others stay in sight.
        if shape.is_turned_part and shape.kind == "body" and not shape.schematic and shape.box.bottom > 0:
            bore = Box(shape.box.left, -shape.box.bottom, shape.box.right, shape.box.bottom)
            picture.areas.append(Area(shape.kind, "bare", [bore.corners], pen=pen))
        picture.areas.extend(Area(shape.kind, "cut", [polygon], pen=pen) for polygon in shape.polygons)
    return picture
