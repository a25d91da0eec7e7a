"""An outline as SVG."""

import math
from typing import NamedTuple

from configurator.drawing.canvas import ALARM, EM, FAINT, INK, LINE_HEIGHT, MARGIN, SANS_SERIF, WIDTH, Canvas
from configurator.drawing.layout import ARROW, Layout, PlacedDimension, lay_out, lettering_to_fit
from configurator.drawing.outline import Outline, Point, Shape
from configurator.rulebook.files.drawing_schema import ShapeKind

FILLS: dict[ShapeKind, str] = {"body": "#d5dbe1", "element": "#f2b560", "attachment": "#c3dcf0", "hole": "#ffffff"}
_DIMENSION_INK = "#1f4e79"
_OUTLINE_HEIGHT = 21  # em
_NOTE_SIZE = 11


class View(NamedTuple):
    svg: str
    width: float
    """In em."""


def captioned_svg(outline: Outline, designation: str, alarm: str | None = None) -> str:
    """The drawing with its title, legend and notes. `alarm` is a verdict that must not be missed."""
    layout = lay_out(outline, lettering_to_fit(outline, (WIDTH - 2 * MARGIN) / EM, _OUTLINE_HEIGHT))
    canvas = Canvas()
    width = max(WIDTH, layout.bounds.width / layout.em * EM + 2 * MARGIN)
    room = width - 2 * MARGIN
    y = canvas.paragraph(MARGIN, 2, room * 0.85, designation, 14, font_weight="bold")
    if alarm:
        y = canvas.paragraph(MARGIN, y, room * 0.85, alarm, fill=ALARM, font_weight="bold")
    y = _Painter(canvas, layout, width, y + MARGIN).paint()
    for kind, label in outline.legend.items():
        canvas.add("rect", x=MARGIN, y=y + 5, width=14, height=9, fill=FILLS[kind], stroke=INK, stroke_width=0.6)
        y = canvas.paragraph(MARGIN + 20, y, room - 20, label, _NOTE_SIZE)
    y = canvas.paragraph(MARGIN, y + 4, room, " ".join([outline.statement, *outline.notes]), _NOTE_SIZE, fill=FAINT)
    return canvas.svg(width, y + MARGIN + 2, f"Outline of {designation}", SANS_SERIF)


def bare_svg(layout: Layout, designation: str, font: str, least_width: float) -> View:
    """The view alone, for a document that sets the legend and the notes itself. `least_width` is in em."""
    canvas = Canvas()
    width = max(least_width * EM, layout.bounds.width / layout.em * EM + 2 * MARGIN)
    height = _Painter(canvas, layout, width, 0).paint()
    return View(canvas.svg(width, height, f"Outline of {designation}", font), width / EM)


class _Painter:
    def __init__(self, canvas: Canvas, layout: Layout, width: float, top: float) -> None:
        self._canvas, self._layout, self._width, self._top = canvas, layout, width, top
        self._scale, self._bounds = EM / layout.em, layout.bounds
        self._left = (width - self._bounds.width * self._scale) / 2
        self._view_top = top + MARGIN + (LINE_HEIGHT if layout.outline.ends else 0)

    def paint(self) -> float:
        """Returns where the view ends."""
        if ends := self._layout.outline.ends:
            self._canvas.text(MARGIN, self._top + EM, ends[0], fill=FAINT)
            self._canvas.text(self._width - MARGIN, self._top + EM, ends[1], fill=FAINT, text_anchor="end")
        for shape in self._layout.outline.shapes:
            self._shape(shape)
        for line in self._layout.centre_lines:
            self._canvas.line(map(self._at, line), stroke=INK, stroke_width=0.5, stroke_dasharray="12 2.5 1.5 2.5")
        for placed in self._layout.dimensions:
            self._dimension(placed)
        return self._view_top + self._bounds.height * self._scale + MARGIN

    def _at(self, point: Point) -> Point:
        x, y = point[0] - self._bounds.left, self._bounds.top - point[1]
        return self._left + x * self._scale, self._view_top + y * self._scale

    def _shape(self, shape: Shape) -> None:
        pen: dict[str, str | float] = {"stroke": INK, "stroke_width": 1.1, "stroke_linejoin": "round"}
        if shape.schematic:
            pen |= {"stroke_width": 0.8, "stroke_dasharray": "3.5 2.5"}
        if shape.kind == "hole":
            pen["stroke_width"] = 0.7
        # The edges of the bore show that the two halves are one part. Inside a ring, other parts stay in sight.
        if (bore := shape.bore) and shape.kind == "body" and not shape.schematic:
            corners = (bore.left, bore.top), (bore.right, bore.top), (bore.right, bore.bottom), (bore.left, bore.bottom)
            self._canvas.polygon(map(self._at, corners), fill="#fff", **pen)
        for polygon in shape.polygons:
            self._canvas.polygon(map(self._at, polygon), fill=FILLS[shape.kind], **pen)

    def _dimension(self, placed: PlacedDimension) -> None:
        canvas, tips = self._canvas, [self._at(tip) for tip in placed.tips]
        for foot, tip in zip(map(self._at, placed.feet), tips, strict=True):
            extension = _towards(foot, tip, 1.5), _towards(tip, foot, -2.5)
            canvas.line(extension, stroke=_DIMENSION_INK, stroke_width=0.45)
        canvas.line(map(self._at, placed.line), stroke=_DIMENSION_INK, stroke_width=0.6)
        vertical = placed.dimension.is_vertical
        for tip, other in (tips, tips[::-1]):
            x, y = _towards(tip, other, ARROW * EM * (-1 if placed.arrows_outside else 1))
            barbs = [(x - 1.6, y), (x + 1.6, y)] if vertical else [(x, y - 1.6), (x, y + 1.6)]
            canvas.polygon([tip, *barbs], fill=_DIMENSION_INK)
        x, y = self._at(placed.figure_centre)
        turn = {"transform": f"rotate(-90 {x:.2f} {y:.2f})"} if vertical else {}
        canvas.text(x, y + 0.36 * EM, placed.dimension.text, text_anchor="middle", fill=_DIMENSION_INK, **turn)


def _towards(start: Point, goal: Point, distance: float) -> Point:
    share = distance / (math.dist(start, goal) or 1)
    return start[0] + (goal[0] - start[0]) * share, start[1] + (goal[1] - start[1]) * share
