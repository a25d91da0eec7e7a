"""An outline as DXF: 1:1 in mm, with layers, hatches and dimension entities."""

import io
import math
from typing import NamedTuple

from ezdxf import units, zoom
from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace
from ezdxf.lldxf import const

from configurator.drawing.balloons import DOT, LETTERING, Balloon
from configurator.drawing.bank import ARROW, PlacedDimension
from configurator.drawing.canvas import plain, wrap_at
from configurator.drawing.geometry import Point
from configurator.drawing.layout import Layout, lay_out, lettering_to_fit
from configurator.drawing.outline import Outline
from configurator.drawing.picture import Area, Hatching, Pen
from configurator.drawing.section import picture_of
from configurator.language import ENGLISH, spoken
from configurator.rulebook.files.drawing_schema import ShapeKind


class _Layer(NamedTuple):
    """How the lines of a layer look."""

    colour: int
    """From AutoCAD's colour index."""
    line_type: str
    weight: int
    """In 1/100 mm."""


_LAYERS = {
    "BODY": _Layer(7, "Continuous", 50),
    "ELEMENT": _Layer(30, "Continuous", 50),
    "ATTACHMENT": _Layer(150, "Continuous", 50),
    "LINING": _Layer(7, "Continuous", 25),
    "UNCUT": _Layer(7, "Continuous", 50),
    "HOLE": _Layer(7, "Continuous", 25),
    "SLOT": _Layer(7, "Continuous", 50),
    "PHANTOM": _Layer(8, "PHANTOM", 18),
    "HATCH": _Layer(8, "Continuous", 18),
    "ITEMS": _Layer(7, "Continuous", 18),
    "SCHEMATIC": _Layer(7, "DASHED", 25),
    "CENTRE": _Layer(1, "CENTER", 18),
    "DIMENSIONS": _Layer(3, "Continuous", 18),
    "TEXT": _Layer(7, "Continuous", 25),
}
_STYLE = "OUTLINE"
_ONE_ARROW = {"dimse1": 1, "dimsah": 1, "dimblk1": "NONE", "dimblk2": ""}  # and no first extension line
_NOTE_LETTERS = 90  # in one line

# All in em, the size of the lettering.
_CAPITAL_HEIGHT = 0.7  # DXF sizes text by its capitals
_WIDTH = 60
_HEIGHT = 40
_HEADROOM = 3  # above the drawing, when the file is opened
_HEADING_SIZE = 1.5
_HEADING_PITCH = 2.2
_NOTE_PITCH = 1.5

# The codes in the text of a dimension.
_MEASUREMENT = "<>"
_DIAMETER_SIGN = "%%c"
_WITHOUT_FORMATTING = str.maketrans("\\{}<>", "/()‹›")


def outline_dxf(outline: Outline, designation: str, alarm: str | None = None) -> bytes:
    """The drawing with its title and notes. `alarm` is a verdict that must not be missed."""
    layout = lay_out(outline, lettering_to_fit(outline, _WIDTH, _HEIGHT))
    document = _document(layout.em)
    space = document.modelspace()
    picture = picture_of(outline, layout.em)
    for area in picture.areas:
        _add_area(space, area)
    for stroke in picture.strokes:
        space.add_lwpolyline(stroke.points, dxfattribs=_layer_of(stroke.kind, stroke.pen))
    for start, end in layout.centre_lines:
        space.add_line(start, end, dxfattribs={"layer": "CENTRE"})
    for placed in layout.dimensions:
        _add_dimension(space, placed)
    for balloon in layout.balloons:
        _add_balloon(space, balloon, layout.em)
    bottom = _add_texts(space, layout, designation, alarm)
    bounds, em = layout.bounds, layout.em
    zoom.window(space, (bounds.left - em, bottom - em), (bounds.left + _WIDTH * em, bounds.top + _HEADROOM * em))
    text = io.StringIO()
    document.write(text)
    return document.encode(text.getvalue())


def _document(em: float) -> Drawing:
    """An empty drawing, with our layers, line types and styles."""
    document = new("R2010", units=units.MM)
    document.styles.add(_STYLE, font="arial.ttf")
    # A pattern is its whole length, and then its dashes and (below 0) its gaps.
    document.linetypes.add("DASHED", [0.4 * em, 0.28 * em, -0.12 * em], description="Dashed")
    dashes = [1.5 * em, -0.25 * em, 0.25 * em, -0.25 * em]
    document.linetypes.add("CENTER", [2.25 * em, *dashes], description="Centre line")
    dashes = [0.8 * em, -0.15 * em, 0.1 * em, -0.15 * em, 0.1 * em, -0.15 * em]
    document.linetypes.add("PHANTOM", [1.45 * em, *dashes], description="Neighbouring part")
    for name, layer in _LAYERS.items():
        document.layers.add(name, color=layer.colour, linetype=layer.line_type, lineweight=layer.weight)
    document.dimstyles.add(
        _STYLE,
        dxfattribs={
            "dimtxsty": _STYLE,
            "dimtxt": _CAPITAL_HEIGHT * em,  # the height of a figure
            "dimasz": ARROW * em,  # the length of an arrow
            "dimexo": 0.15 * em,  # between the outline and an extension line
            "dimexe": 0.25 * em,  # past the dimension line
            "dimgap": 0.2 * em,  # around a figure
            "dimtad": 1,  # the figure stands above its line
            "dimlfac": 1,  # lengths are not scaled
            "dimdec": 2,  # decimals
            "dimzin": 8,  # no trailing zeros
            "dimdsep": ord("." if spoken() == ENGLISH else ","),  # the decimal mark
        },
    )
    return document


def _layer_of(kind: ShapeKind, pen: Pen) -> dict[str, str]:
    """The attributes that put an edge on the layer of its kind, unless it is inferred."""
    if pen == "inferred":
        return {"layer": "SCHEMATIC"}
    return {"layer": kind.upper()}


def _add_area(space: Modelspace, area: Area) -> None:
    """Draws the edge of an area that has its own, and the hatch of one that is cut. A lining is filled."""
    if area.pen:
        for loop in area.loops:
            space.add_lwpolyline(loop, close=True, dxfattribs=_layer_of(area.kind, area.pen))
    is_filled = area.kind == "lining" and area.look == "cut"
    if not area.hatchings and not is_filled:
        return
    hatch = space.add_hatch(color=const.BYLAYER, dxfattribs={"layer": "HATCH"})
    if area.hatchings:
        lines = [_pattern_line(hatching) for hatching in area.hatchings]
        name = "CROSSED" if len(lines) > 1 else "LINES"
        hatch.set_pattern_fill(
            name,
            color=const.BYLAYER,
            style=const.HATCH_STYLE_NESTED,
            pattern_type=const.HATCH_TYPE_CUSTOM,
            definition=lines,
        )
    for loop in area.loops:
        hatch.paths.add_polyline_path(loop, is_closed=True)


def _pattern_line(hatching: Hatching) -> list[object]:
    """A hatching as DXF defines it: the angle, a point on one line, the step to the next, and no dashes."""
    angle = math.radians(hatching.angle)
    step = -hatching.pitch * math.sin(angle), hatching.pitch * math.cos(angle)
    return [hatching.angle, (0, 0), step, []]


def _add_balloon(space: Modelspace, balloon: Balloon, em: float) -> None:
    """Draws an item number in its frame, and the leader with its dot."""
    layer = {"layer": "ITEMS"}
    frame = balloon.frame
    radius = frame.height / 2
    if math.isclose(frame.width, frame.height):
        space.add_circle(frame.centre, radius, dxfattribs=layer)
    else:
        left, right = frame.left + radius, frame.right - radius
        # A bulge of 1 leads to the next corner in a half circle.
        corners = [(left, frame.bottom, 0), (right, frame.bottom, 1), (right, frame.top, 0), (left, frame.top, 1)]
        space.add_lwpolyline(corners, format="xyb", close=True, dxfattribs=layer)
    space.add_line(*balloon.leader, dxfattribs=layer)
    space.add_circle(balloon.anchor, DOT * em, dxfattribs=layer)
    height = LETTERING * _CAPITAL_HEIGHT * em
    number = space.add_text(_literal(balloon.number), height=height, dxfattribs=layer | {"style": _STYLE})
    number.set_placement(frame.centre, align=TextEntityAlignment.MIDDLE_CENTER)


def _add_dimension(space: Modelspace, placed: PlacedDimension) -> None:
    """Adds a dimension that the CAD program measures itself."""
    dimension = placed.dimension
    suffix = _literal(dimension.suffix).translate(_WITHOUT_FORMATTING)
    text = f"{_MEASUREMENT} {suffix}".rstrip()
    if dimension.is_diameter:
        text = _DIAMETER_SIGN + text
    override = None
    if placed.is_half:
        override = _ONE_ARROW
    entity = space.add_linear_dim(
        base=placed.tips[0],
        p1=placed.feet[0],
        p2=placed.feet[1],
        angle=90 if dimension.is_vertical else 0,
        text=text,
        dimstyle=_STYLE,
        override=override,
        dxfattribs={"layer": "DIMENSIONS"},
    )
    entity.set_location(placed.figure.centre, leader=False, relative=False)
    entity.render()


def _add_texts(space: Modelspace, layout: Layout, designation: str, alarm: str | None) -> float:
    """Writes the names of the ends, the headings, the legend and the notes. Returns where the last line stands."""
    outline, bounds, em = layout.outline, layout.bounds, layout.em

    def write(text: str, at: Point, size: float = 1, align: TextEntityAlignment = TextEntityAlignment.LEFT) -> None:
        """Writes one line. `size` is in em."""
        attributes = {"layer": "TEXT", "style": _STYLE}
        entity = space.add_text(_literal(text), height=size * _CAPITAL_HEIGHT * em, dxfattribs=attributes)
        entity.set_placement(at, align=align)

    if outline.ends:
        write(outline.ends[0], (bounds.left, bounds.top + em))
        write(outline.ends[1], (bounds.right, bounds.top + em), align=TextEntityAlignment.RIGHT)
    y = bounds.bottom - em
    for heading in (designation, alarm):
        if heading:
            y -= _HEADING_PITCH * em
            write(heading, (bounds.left, y), size=_HEADING_SIZE)
    for note in (*outline.legend_with_items.values(), outline.statement, *outline.notes):
        for line in wrap_at(note, _NOTE_LETTERS):
            y -= _NOTE_PITCH * em
            write(line, (bounds.left, y))
    return y


def _literal(text: str) -> str:
    """CAD programs read %% and \\U+ as the start of a code."""
    return plain(text).replace("%%", "% % ").replace("\\U+", "\\ U+")
