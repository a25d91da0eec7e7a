"""An outline as SVG."""

import math
from typing import NamedTuple

from configurator.drawing.bank import ARROW, PlacedDimension
from configurator.drawing.canvas import (
    ALARM,
    BLUE,
    BOLD_SHARE,
    EM,
    FAINT,
    INK,
    LINE_HEIGHT,
    MARGIN,
    PADDING,
    SANS_SERIF,
    WIDTH,
    Canvas,
)
from configurator.drawing.layout import Layout, lay_out, lettering_to_fit
from configurator.drawing.outline import Outline, Point, Shape
from configurator.rulebook.files.drawing_schema import ShapeKind

FILLS: dict[ShapeKind, str] = {"body": "#d5dbe1", "element": "#f2b560", "attachment": "#c3dcf0", "hole": "#ffffff"}
_OUTLINE_HEIGHT = 21  # em
_FIGURE_DROP = 0.36  # em, from the middle of a figure to its foot

# In the units of the picture.
_NOTE_SIZE = 11
_ABOVE_NOTES = 4
_KEY_DROP = 5  # from the top of a legend's line to its sample of colour
_LEGEND_INDENT = 20
_EXTENSION_GAP = 1.5  # between the outline and an extension line
_EXTENSION_OVERRUN = 2.5  # past the dimension line
_BARB = 1.6  # half the width of an arrow


class View(NamedTuple):
    """A drawing with no caption."""

    svg: str
    width: float
    """In em."""


def captioned_svg(outline: Outline, designation: str, alarm: str | None = None) -> str:
    """The drawing with its title, legend and notes. `alarm` is a verdict that must not be missed."""
    layout = lay_out(outline, lettering_to_fit(outline, (WIDTH - 2 * MARGIN) / EM, _OUTLINE_HEIGHT))
    canvas = Canvas()
    width = max(WIDTH, _needed_width(layout))
    room = width - 2 * MARGIN
    y = canvas.title(designation, room)
    if alarm:
        y = canvas.paragraph(MARGIN, y, room * BOLD_SHARE, alarm, fill=ALARM, font_weight="bold")
    y = _Painter(canvas, layout, width, y + MARGIN).paint()
    for kind, label in outline.legend.items():
        canvas.add(
            "rect", x=MARGIN, y=y + _KEY_DROP, width=14, height=9, fill=FILLS[kind], stroke=INK, stroke_width=0.6
        )
        y = canvas.paragraph(MARGIN + _LEGEND_INDENT, y, room - _LEGEND_INDENT, label, _NOTE_SIZE)
    notes = " ".join([outline.statement, *outline.notes])
    y = canvas.paragraph(MARGIN, y + _ABOVE_NOTES, room, notes, _NOTE_SIZE, fill=FAINT)
    return canvas.svg(width, y + MARGIN + PADDING, f"Outline of {designation}", SANS_SERIF)


def bare_svg(layout: Layout, designation: str, font: str, least_width: float) -> View:
    """The view alone, for a document that sets the legend and the notes itself. `least_width` is in em."""
    canvas = Canvas()
    width = max(least_width * EM, _needed_width(layout))
    height = _Painter(canvas, layout, width, top=0).paint()
    return View(canvas.svg(width, height, f"Outline of {designation}", font), width / EM)


def _needed_width(layout: Layout) -> float:
    """The width of the view with its margins, in the units of the picture."""
    return layout.bounds.width / layout.em * EM + 2 * MARGIN


class _Painter:
    """Draws one layout, centred in the width of the picture."""

    def __init__(self, canvas: Canvas, layout: Layout, width: float, top: float) -> None:
        self._canvas = canvas
        self._layout = layout
        self._width = width
        self._top = top
        self._scale = EM / layout.em
        self._bounds = layout.bounds
        self._left = (width - self._bounds.width * self._scale) / 2
        self._view_top = top + MARGIN
        if layout.outline.ends:
            self._view_top += LINE_HEIGHT

    def paint(self) -> float:
        """Draws from the back to the front, and returns where the view ends."""
        outline = self._layout.outline
        if outline.ends:
            left_end, right_end = outline.ends
            self._canvas.text(MARGIN, self._top + EM, left_end, fill=FAINT)
            self._canvas.text(self._width - MARGIN, self._top + EM, right_end, fill=FAINT, text_anchor="end")
        for shape in outline.shapes:
            self._shape(shape)
        for line in self._layout.centre_lines:
            self._canvas.line(map(self._at, line), stroke=INK, stroke_width=0.5, stroke_dasharray="12 2.5 1.5 2.5")
        for placed in self._layout.dimensions:
            self._dimension_lines(placed)
            self._arrows(placed)
            self._figure(placed)
        return self._view_top + self._bounds.height * self._scale + MARGIN

    def _at(self, point: Point) -> Point:
        """Where a point of the outline lies in the picture."""
        x, y = point
        from_left = x - self._bounds.left
        from_top = self._bounds.top - y
        return self._left + from_left * self._scale, self._view_top + from_top * self._scale

    def _shape(self, shape: Shape) -> None:
        """Draws a shape in the colour of its kind, dashed if it is schematic."""
        pen: dict[str, str | float] = {"stroke": INK, "stroke_width": 1.1, "stroke_linejoin": "round"}
        if shape.schematic:
            pen |= {"stroke_width": 0.8, "stroke_dasharray": "3.5 2.5"}
        if shape.kind == "hole":
            pen["stroke_width"] = 0.7
        bore = shape.drawn_bore
        if bore:
            self._canvas.polygon(map(self._at, bore.corners), fill="#fff", **pen)
        for polygon in shape.polygons:
            self._canvas.polygon(map(self._at, polygon), fill=FILLS[shape.kind], **pen)

    def _dimension_lines(self, placed: PlacedDimension) -> None:
        """Draws the two extension lines, and the dimension line between them."""
        for foot, tip in zip(map(self._at, placed.feet), map(self._at, placed.tips), strict=True):
            start = _towards(foot, tip, _EXTENSION_GAP)
            end = _towards(tip, foot, -_EXTENSION_OVERRUN)
            self._canvas.line([start, end], stroke=BLUE, stroke_width=0.45)
        self._canvas.line(map(self._at, placed.line), stroke=BLUE, stroke_width=0.6)

    def _arrows(self, placed: PlacedDimension) -> None:
        """Draws an arrow at each end of a dimension."""
        first, second = map(self._at, placed.tips)
        length = ARROW * EM
        if placed.arrows_outside:
            length = -length
        for tip, opposite in ((first, second), (second, first)):
            x, y = _towards(tip, opposite, length)
            if placed.dimension.is_vertical:
                barbs = [(x - _BARB, y), (x + _BARB, y)]
            else:
                barbs = [(x, y - _BARB), (x, y + _BARB)]
            self._canvas.polygon([tip, *barbs], fill=BLUE)

    def _figure(self, placed: PlacedDimension) -> None:
        """Writes the figure of a dimension along its line."""
        x, y = self._at(placed.figure.centre)
        style = {"text_anchor": "middle", "fill": BLUE}
        if placed.dimension.is_vertical:
            style["transform"] = f"rotate(-90 {x:.2f} {y:.2f})"
        self._canvas.text(x, y + _FIGURE_DROP * EM, placed.dimension.text, **style)


def _towards(start: Point, goal: Point, distance: float) -> Point:
    """The point at this distance from `start` on the way to `goal`. A negative distance leads away from it."""
    if start == goal:
        return start
    share = distance / math.dist(start, goal)
    return start[0] + (goal[0] - start[0]) * share, start[1] + (goal[1] - start[1]) * share
