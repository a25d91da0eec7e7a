"""The side view of one assembly, in mm: x runs to the right, and y upwards from the axis."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, get_args

from configurator.rulebook.files.drawing_schema import ShapeKind

Point = tuple[float, float]
Segment = tuple[Point, Point]
Side = Literal["left", "right", "above", "below"]


def short_figure(value: float) -> str:
    """A number to two decimals, with no trailing zeros."""
    return f"{value:.2f}".rstrip("0").rstrip(".")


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


@dataclass(frozen=True)
class Shape:
    """One part as it is drawn: a box, or a round part with steps."""

    kind: ShapeKind
    label: str | None
    schematic: bool
    round: bool
    steps: list[Box]
    """From left to right. Of a round part with a bore, those above the axis."""

    @property
    def sections(self) -> list[list[Box]]:
        """Its steps, and those below the axis where a bore parts the two."""
        if not self.round or self.steps[0].bottom < 0:
            return [self.steps]
        return [self.steps, [Box(step.left, -step.top, step.right, -step.bottom) for step in self.steps]]

    @property
    def polygons(self) -> list[list[Point]]:
        """The corners of each section."""
        return [_polygon(steps) for steps in self.sections]

    @property
    def bore(self) -> Box | None:
        """The space between its two sections, if it has one."""
        first, last = self.steps[0], self.steps[-1]
        if not self.round or first.bottom <= 0 or self.kind == "hole":
            return None
        return Box(first.left, -first.bottom, last.right, first.bottom)

    @property
    def drawn_bore(self) -> Box | None:
        """The bore of a body, whose edges show that its halves are one part. Inside a ring, others stay in sight."""
        if self.kind != "body" or self.schematic:
            return None
        return self.bore


def _polygon(steps: list[Box]) -> list[Point]:
    """The corners of a run of steps, each once: rightwards along the top, and back along the bottom."""
    corners = []
    for step in steps:
        corners += [(step.left, step.top), (step.right, step.top)]
    for step in reversed(steps):
        corners += [(step.right, step.bottom), (step.left, step.bottom)]
    return list(dict.fromkeys(corners))


@dataclass(frozen=True)
class Dimension:
    """A measured distance, and the side of the outline on which it stands."""

    label: str
    side: Side
    start: float
    end: float
    """With `start`, values of x above and below the outline, and of y beside it."""
    is_diameter: bool
    suffix: str

    @property
    def is_vertical(self) -> bool:
        """Whether it measures y."""
        return self.side in ("left", "right")

    @property
    def text(self) -> str:
        """Its figure as it is lettered, such as Ø80 H7."""
        figure = short_figure(self.end - self.start)
        if self.is_diameter:
            figure = f"Ø{figure}"
        return f"{figure} {self.suffix}".rstrip()


@dataclass(frozen=True)
class Outline:
    """All that a drawing shows, before anything is laid out."""

    shapes: list[Shape]
    dimensions: list[Dimension]
    ends: list[str]
    """The names of the left and the right end, if they have any."""
    notes: list[str]

    @cached_property
    def boxes(self) -> list[Box]:
        """Every step of every shape, on both sides of the axis."""
        boxes = []
        for shape in self.shapes:
            for steps in shape.sections:
                boxes += steps
        return boxes

    @cached_property
    def bounds(self) -> Box:
        """The box around its shapes."""
        return Box.around(self.boxes)

    @property
    def statement(self) -> str:
        """What every form of the drawing says about itself."""
        text = "Outline to scale, in mm. Not a production drawing."
        if any(shape.schematic for shape in self.shapes):
            text += " Dashed shapes are schematic: not all their figures are printed."
        return text

    @property
    def legend(self) -> dict[ShapeKind, str]:
        """For each kind of shape, its labels from left to right."""
        labels: dict[ShapeKind, list[str]] = {kind: [] for kind in get_args(ShapeKind)}
        for shape in sorted(self.shapes, key=lambda shape: shape.steps[0].left):
            if shape.label and shape.label not in labels[shape.kind]:
                labels[shape.kind].append(shape.label)
        return {kind: "; ".join(texts) for kind, texts in labels.items() if texts}
