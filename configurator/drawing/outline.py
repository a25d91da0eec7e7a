"""The side view of one assembly, in mm: x runs to the right, and y upwards from the axis."""

from dataclasses import dataclass
from functools import cached_property
from statistics import median
from typing import Literal, get_args

from configurator.drawing.geometry import Box, Point
from configurator.drawing.shape import Shape
from configurator.language import say, spoken
from configurator.rulebook.files.drawing_schema import ShapeKind
from configurator.rulebook.translations.glossary import with_decimal_mark

Side = Literal["left", "right", "above", "below"]
_ASIDE = 1e-3  # mm, to look just beside an edge
_STATIONS = 21  # along the length, at which the diameter is taken


def short_figure(value: float) -> str:
    """A number to two decimals, with no trailing zeros."""
    return f"{value:.2f}".rstrip("0").rstrip(".")


def lettered(figure: str) -> str:
    """A figure with the decimal mark of the spoken language."""
    return with_decimal_mark(figure, spoken())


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
        figure = lettered(short_figure(self.end - self.start))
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
    is_half_section: bool = False

    @cached_property
    def polygons(self) -> list[list[Point]]:
        """Those of the product itself, on both sides of the axis."""
        polygons = []
        for shape in self.shapes:
            if shape.kind != "phantom":
                polygons += shape.polygons
        return polygons

    @cached_property
    def bounds(self) -> Box:
        """The box around the product."""
        if not self.polygons:
            return self.extent
        return Box.around([Box.holding(polygon) for polygon in self.polygons])

    @cached_property
    def extent(self) -> Box:
        """The box around the product and its neighbours."""
        boxes = []
        for shape in self.shapes:
            boxes += [Box.holding(polygon) for polygon in shape.polygons]
        return Box.around(boxes)

    @cached_property
    def median_diameter(self) -> float:
        """Half of the product's length is no thicker than this."""
        step = self.bounds.width / _STATIONS
        return 2 * median(self._reach(self.bounds.left + (station + 0.5) * step) for station in range(_STATIONS))

    def is_hidden_below(self, x: float, radius: float) -> bool:
        """Whether, in the outside view of a half section, wider parts cover this place from both sides."""
        if not self.is_half_section:
            return False
        return min(self._reach(x - _ASIDE), self._reach(x + _ASIDE)) > radius + _ASIDE

    def shows_below(self, radius: float) -> bool:
        """Whether the lower half has an edge or a centre line at this radius, for a dimension to end on."""
        if not self.is_half_section:
            return True
        for shape in self.shapes:
            if shape.own_axis is not None and abs(shape.own_axis - radius) < _ASIDE and self.shows_opposite(shape):
                return True
            for corner in shape.corners:
                if abs(corner.y - radius) < _ASIDE and self._is_outermost(corner.x, radius):
                    return True
        return False

    def shows_opposite(self, shape: Shape) -> bool:
        """Whether a bolt or a hole has its like straight below the axis, with an end that can be seen."""
        if not self.is_half_section:
            return True
        if shape.own_axis is None or (shape.ring and shape.ring.pieces % 2 == 1):
            return False
        return min(self._reach(shape.box.left - _ASIDE), self._reach(shape.box.right + _ASIDE)) < shape.own_axis

    def _is_outermost(self, x: float, radius: float) -> bool:
        """Whether the product has just this radius on one side of x."""
        return any(abs(self._reach(beside) - radius) < _ASIDE for beside in (x - _ASIDE, x + _ASIDE))

    def _reach(self, x: float) -> float:
        """The largest radius of the product here."""
        return max((shape.reach(x) for shape in self.shapes if shape.is_turned_part), default=0.0)

    @property
    def statement(self) -> str:
        """What every form of the drawing says about itself."""
        sentences = [say("Outline to scale, in mm. Not a production drawing.")]
        if self.is_half_section:
            sentences.append(say("The upper half is cut, and the lower half is seen from outside."))
            if any(shape.schematic for shape in self.shapes):
                sentences.append(say("Dashed edges are schematic: their place is inferred, and not printed."))
        elif any(shape.schematic for shape in self.shapes):
            sentences.append(say("Dashed shapes are schematic: not all their figures are printed."))
        return " ".join(sentences)

    @property
    def legend(self) -> dict[ShapeKind, str]:
        """For a document that has a parts list: the labels of the shapes that have no balloon."""
        return _labels_by_kind([shape for shape in self.shapes if not shape.item])

    @property
    def legend_with_items(self) -> dict[ShapeKind, str]:
        """For a drawing that stands alone: the labels of all shapes."""
        return _labels_by_kind(self.shapes)


def _labels_by_kind(shapes: list[Shape]) -> dict[ShapeKind, str]:
    """For each kind of shape, its labels from left to right."""
    labels: dict[ShapeKind, list[str]] = {kind: [] for kind in get_args(ShapeKind)}
    for shape in sorted(shapes, key=lambda shape: shape.box.left):
        if shape.label and shape.label not in labels[shape.kind]:
            labels[shape.kind].append(shape.label)
    return {kind: "; ".join(texts) for kind, texts in labels.items() if texts}
