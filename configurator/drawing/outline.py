"""The side view of one assembly, in mm: x runs to the right, and y upwards from the axis."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, get_args

from configurator.rulebook.files.drawing_schema import ShapeKind

Point = tuple[float, float]
Side = Literal["left", "right", "above", "below"]


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(boxes: "list[Box]") -> "Box":
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        return Box(min(lefts), min(bottoms), max(rights), max(tops))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom


@dataclass(frozen=True)
class Shape:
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
        return [_polygon(steps) for steps in self.sections]

    @property
    def bore(self) -> Box | None:
        first, last = self.steps[0], self.steps[-1]
        has_one = self.round and first.bottom > 0 and self.kind != "hole"
        return Box(first.left, -first.bottom, last.right, first.bottom) if has_one else None


def _polygon(steps: list[Box]) -> list[Point]:
    upper = [(x, step.top) for step in steps for x in (step.left, step.right)]
    lower = [(x, step.bottom) for step in reversed(steps) for x in (step.right, step.left)]
    return list(dict.fromkeys(upper + lower))


@dataclass(frozen=True)
class Dimension:
    label: str
    side: Side
    start: float
    end: float
    """With `start`, values of x above and below the outline, and of y beside it."""
    is_diameter: bool
    suffix: str

    @property
    def is_vertical(self) -> bool:
        return self.side in ("left", "right")

    @property
    def text(self) -> str:
        figure = f"{self.end - self.start:.2f}".rstrip("0").rstrip(".")
        return f"{'Ø' if self.is_diameter else ''}{figure} {self.suffix}".rstrip()


@dataclass(frozen=True)
class Outline:
    shapes: list[Shape]
    dimensions: list[Dimension]
    ends: list[str]
    """The names of the left and the right end, if they have any."""
    notes: list[str]

    @cached_property
    def boxes(self) -> list[Box]:
        return [box for shape in self.shapes for steps in shape.sections for box in steps]

    @cached_property
    def bounds(self) -> Box:
        return Box.around(self.boxes)

    @property
    def statement(self) -> str:
        """What every form of the drawing says about itself."""
        dashed = " Dashed shapes are schematic: not all their figures are printed."
        text = "Outline to scale, in mm. Not a production drawing."
        return text + dashed if any(shape.schematic for shape in self.shapes) else text

    @property
    def legend(self) -> dict[ShapeKind, str]:
        labels: dict[ShapeKind, dict[str, None]] = {kind: {} for kind in get_args(ShapeKind)}
        for shape in sorted(self.shapes, key=lambda shape: shape.steps[0].left):
            if shape.label:
                labels[shape.kind][shape.label] = None
        return {kind: "; ".join(texts) for kind, texts in labels.items() if texts}
