"""An outline as DXF: 1:1 in mm, with layers and dimension entities."""

import io
import textwrap
from typing import NamedTuple

from ezdxf import units, zoom
from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace

from configurator.drawing.bank import ARROW, PlacedDimension
from configurator.drawing.canvas import plain
from configurator.drawing.layout import Layout, lay_out, lettering_to_fit
from configurator.drawing.outline import Outline, Point, Shape


class _Pen(NamedTuple):
    """How the lines of a layer look."""

    colour: int
    """From AutoCAD's colour index."""
    line_type: str
    weight: int
    """In 1/100 mm."""


_LAYERS = {
    "BODY": _Pen(7, "Continuous", 50),
    "ELEMENT": _Pen(30, "Continuous", 50),
    "ATTACHMENT": _Pen(150, "Continuous", 50),
    "HOLE": _Pen(7, "Continuous", 25),
    "SCHEMATIC": _Pen(8, "DASHED", 25),
    "CENTRE": _Pen(1, "CENTER", 18),
    "DIMENSIONS": _Pen(3, "Continuous", 18),
    "TEXT": _Pen(7, "Continuous", 25),
}
_STYLE = "OUTLINE"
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
    for shape in outline.shapes:
        _add_shape(space, shape)
    for start, end in layout.centre_lines:
        space.add_line(start, end, dxfattribs={"layer": "CENTRE"})
    for placed in layout.dimensions:
        _add_dimension(space, placed)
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
    document.linetypes.add("DASHED", [0.75 * em, 0.5 * em, -0.25 * em], description="Dashed")
    dashes = [1.5 * em, -0.25 * em, 0.25 * em, -0.25 * em]
    document.linetypes.add("CENTER", [2.25 * em, *dashes], description="Centre line")
    for name, pen in _LAYERS.items():
        document.layers.add(name, color=pen.colour, linetype=pen.line_type, lineweight=pen.weight)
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
            "dimdsep": ord("."),  # the decimal mark
        },
    )
    return document


def _add_shape(space: Modelspace, shape: Shape) -> None:
    """Draws a shape on the layer of its kind."""
    layer = {"layer": shape.kind.upper()}
    if shape.schematic:
        layer = {"layer": "SCHEMATIC"}
    for polygon in shape.polygons:
        space.add_lwpolyline(polygon, close=True, dxfattribs=layer)
    bore = shape.drawn_bore
    if bore:
        for x in (bore.left, bore.right):
            space.add_line((x, bore.bottom), (x, bore.top), dxfattribs=layer)


def _add_dimension(space: Modelspace, placed: PlacedDimension) -> None:
    """Adds a dimension that the CAD program measures itself."""
    dimension = placed.dimension
    suffix = _literal(dimension.suffix).translate(_WITHOUT_FORMATTING)
    text = f"{_MEASUREMENT} {suffix}".rstrip()
    if dimension.is_diameter:
        text = _DIAMETER_SIGN + text
    entity = space.add_linear_dim(
        base=placed.tips[0],
        p1=placed.feet[0],
        p2=placed.feet[1],
        angle=90 if dimension.is_vertical else 0,
        text=text,
        dimstyle=_STYLE,
        dxfattribs={"layer": "DIMENSIONS"},
    )
    entity.set_location(placed.figure.centre, leader=False, relative=False)
    entity.render()


def _add_texts(space: Modelspace, layout: Layout, designation: str, alarm: str | None) -> float:
    """Writes the names of the ends, the headings and the notes. Returns where the last line stands."""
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
    for note in (outline.statement, *outline.notes):
        for line in textwrap.wrap(note, _NOTE_LETTERS):
            y -= _NOTE_PITCH * em
            write(line, (bounds.left, y))
    return y


def _literal(text: str) -> str:
    """CAD programs read %% and \\U+ as the start of a code."""
    return plain(text).replace("%%", "% % ").replace("\\U+", "\\ U+")
