"""An outline as SVG."""

from typing import NamedTuple

from configurator.drawing.balloons import DOT, LETTERING, Balloon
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
from configurator.drawing.geometry import Point, towards
from configurator.drawing.hatching import hatch_lines
from configurator.drawing.layout import Layout, lay_out, lettering_to_fit
from configurator.drawing.outline import Outline
from configurator.drawing.picture import Area, Pen
from configurator.drawing.section import picture_of
from configurator.language import say
from configurator.rulebook.files.drawing_schema import ShapeKind

_PAPER = "#ffffff"
FILLS: dict[ShapeKind, str] = {
    "body": "#dde2e7",
    "element": "#f6c47e",
    "attachment": "#cbe1f3",
    "lining": "#55616e",
    "uncut": "#fbf6dc",
    "hole": _PAPER,
    "slot": _PAPER,
    "phantom": _PAPER,
}
_OUTSIDE_FILLS = FILLS | {"body": "#f3f5f7", "element": "#fbe3bf", "attachment": "#eaf3fb"}
_PENS: dict[Pen, dict[str, str | float]] = {
    "printed": {"stroke": INK, "stroke_width": 1.2, "stroke_linejoin": "round", "stroke_linecap": "round"},
    "inferred": {"stroke": INK, "stroke_width": 0.7, "stroke_dasharray": "3 1.1"},
    "phantom": {"stroke": FAINT, "stroke_width": 0.5, "stroke_dasharray": "9 1.8 1.2 1.8 1.2 1.8"},
}
_OUTLINE_HEIGHT = 24  # em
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
    for kind, label in outline.legend_with_items.items():
        canvas.add(
            "rect", x=MARGIN, y=y + _KEY_DROP, width=14, height=9, fill=FILLS[kind], stroke=INK, stroke_width=0.6
        )
        y = canvas.paragraph(MARGIN + _LEGEND_INDENT, y, room - _LEGEND_INDENT, label, _NOTE_SIZE)
    notes = " ".join([outline.statement, *outline.notes])
    y = canvas.paragraph(MARGIN, y + _ABOVE_NOTES, room, notes, _NOTE_SIZE, fill=FAINT)
    return canvas.svg(width, y + MARGIN + PADDING, say("Outline of {designation}", designation=designation), SANS_SERIF)


def bare_svg(layout: Layout, designation: str, font: str, least_width: float) -> View:
    """The view alone, for a document that sets the legend and the notes itself. `least_width` is in em."""
    canvas = Canvas()
    width = max(least_width * EM, _needed_width(layout))
    height = _Painter(canvas, layout, width, top=0).paint()
    return View(canvas.svg(width, height, say("Outline of {designation}", designation=designation), font), width / EM)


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
        picture = picture_of(outline, self._layout.em)
        for area in picture.areas:
            self._area(area)
        for pen, look in _PENS.items():
            lines = [map(self._at, stroke.points) for stroke in picture.strokes if stroke.pen == pen]
            self._canvas.path(lines, closed=False, fill="none", **look)
        for line in self._layout.centre_lines:
            self._canvas.line(map(self._at, line), stroke=INK, stroke_width=0.5, stroke_dasharray="12 2.5 1.5 2.5")
        for placed in self._layout.dimensions:
            self._dimension_lines(placed)
            self._arrows(placed)
            self._figure(placed)
        for balloon in self._layout.balloons:
            self._balloon(balloon)
        return self._view_top + self._bounds.height * self._scale + MARGIN

    def _at(self, point: Point) -> Point:
        """Where a point of the outline lies in the picture."""
        x, y = point
        from_left = x - self._bounds.left
        from_top = self._bounds.top - y
        return self._left + from_left * self._scale, self._view_top + from_top * self._scale

    def _area(self, area: Area) -> None:
        """Fills an area in the colour of its kind, and hatches it line by line: a pattern would need a link."""
        fills = {"cut": FILLS[area.kind], "outside": _OUTSIDE_FILLS[area.kind], "bare": _PAPER}
        look: dict[str, str | float] = {"fill": fills[area.look], "fill_rule": "evenodd"}
        if area.pen:
            look |= _PENS[area.pen]
        self._canvas.path([map(self._at, loop) for loop in area.loops], closed=True, **look)
        for hatching in area.hatchings:
            lines = [map(self._at, line) for line in hatch_lines(area.loops, hatching)]
            self._canvas.path(lines, fill="none", stroke=FAINT, stroke_width=0.45)

    def _balloon(self, balloon: Balloon) -> None:
        """Draws an item number in its frame, and the leader with its dot."""
        self._canvas.line(map(self._at, balloon.leader), stroke=INK, stroke_width=0.55)
        x, y = self._at(balloon.anchor)
        self._canvas.add("circle", cx=x, cy=y, r=DOT * EM, stroke=_PAPER, stroke_width=0.4)
        frame = balloon.frame
        left, top = self._at((frame.left, frame.top))
        width, height = frame.width * self._scale, frame.height * self._scale
        look: dict[str, str | float] = {"fill": _PAPER, "stroke": INK, "stroke_width": 0.7}
        self._canvas.add("rect", x=left, y=top, width=width, height=height, rx=height / 2, **look)
        x, y = self._at(frame.centre)
        size = LETTERING * EM
        self._canvas.text(x, y + _FIGURE_DROP * size, balloon.number, text_anchor="middle", font_size=size)

    def _dimension_lines(self, placed: PlacedDimension) -> None:
        """Draws the extension lines, and the dimension line between them."""
        for line in placed.extension_lines:
            foot, tip = map(self._at, line)
            start = towards(foot, tip, _EXTENSION_GAP)
            end = towards(tip, foot, -_EXTENSION_OVERRUN)
            self._canvas.line([start, end], stroke=BLUE, stroke_width=0.45)
        self._canvas.line(map(self._at, placed.line), stroke=BLUE, stroke_width=0.6)

    def _arrows(self, placed: PlacedDimension) -> None:
        """Draws an arrow at each end of a dimension."""
        first, second = map(self._at, placed.tips)
        length = ARROW * EM
        if placed.arrows_outside:
            length = -length
        ends = [(second, first)]
        if not placed.is_half:
            ends.append((first, second))
        for tip, opposite in ends:
            x, y = towards(tip, opposite, length)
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
