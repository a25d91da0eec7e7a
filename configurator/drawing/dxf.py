"""An outline as DXF: 1:1 in mm, with layers and dimension entities."""

import io
import textwrap

from ezdxf import units, zoom
from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace

from configurator.drawing.canvas import plain
from configurator.drawing.layout import ARROW, Layout, PlacedDimension, lay_out, lettering_to_fit
from configurator.drawing.outline import Outline, Point

_LAYERS = {  # colour number, line type, line weight in 1/100 mm
    "BODY": (7, "Continuous", 50),
    "ELEMENT": (30, "Continuous", 50),
    "ATTACHMENT": (150, "Continuous", 50),
    "HOLE": (7, "Continuous", 25),
    "SCHEMATIC": (8, "DASHED", 25),
    "CENTRE": (1, "CENTER", 18),
    "DIMENSIONS": (3, "Continuous", 18),
    "TEXT": (7, "Continuous", 25),
}
_STYLE = "OUTLINE"
_CAPITAL_HEIGHT = 0.7  # em; DXF sizes text by its capitals
_WIDTH, _HEIGHT = 60, 40  # em
_NOTE_LETTERS = 90


def outline_dxf(outline: Outline, designation: str, alarm: str | None = None) -> bytes:
    layout = lay_out(outline, lettering_to_fit(outline, _WIDTH, _HEIGHT))
    document = _document(layout.em)
    space = document.modelspace()
    for shape in outline.shapes:
        layer = {"layer": "SCHEMATIC" if shape.schematic else shape.kind.upper()}
        for polygon in shape.polygons:
            space.add_lwpolyline(polygon, close=True, dxfattribs=layer)
        if (bore := shape.bore) and shape.kind == "body" and not shape.schematic:
            for x in (bore.left, bore.right):
                space.add_line((x, bore.bottom), (x, bore.top), dxfattribs=layer)
    for start, end in layout.centre_lines:
        space.add_line(start, end, dxfattribs={"layer": "CENTRE"})
    for placed in layout.dimensions:
        _add_dimension(space, placed)
    bottom = _add_texts(space, layout, designation, alarm)
    bounds, em = layout.bounds, layout.em
    zoom.window(space, (bounds.left - em, bottom - em), (bounds.left + _WIDTH * em, bounds.top + 3 * em))
    text = io.StringIO()
    document.write(text)
    return document.encode(text.getvalue())


def _document(em: float) -> Drawing:
    document = new("R2010", units=units.MM)
    document.styles.add(_STYLE, font="arial.ttf")
    document.linetypes.add("DASHED", [0.75 * em, 0.5 * em, -0.25 * em], description="Dashed")
    dashes = [1.5 * em, -0.25 * em, 0.25 * em, -0.25 * em]
    document.linetypes.add("CENTER", [2.25 * em, *dashes], description="Centre line")
    for name, (colour, line_type, weight) in _LAYERS.items():
        document.layers.add(name, color=colour, linetype=line_type, lineweight=weight)
    document.dimstyles.add(
        _STYLE,
        dxfattribs={
            "dimtxsty": _STYLE,
            "dimtxt": _CAPITAL_HEIGHT * em,
            "dimasz": ARROW * em,
            "dimexo": 0.15 * em,
            "dimexe": 0.25 * em,
            "dimgap": 0.2 * em,
            "dimtad": 1,
            "dimlfac": 1,
            "dimdec": 2,
            "dimzin": 8,  # no trailing zeros
            "dimdsep": ord("."),
        },
    )
    return document


def _add_dimension(space: Modelspace, placed: PlacedDimension) -> None:
    dimension = placed.dimension
    # <> is the measurement, and %%c the diameter sign. Backslashes and braces would be read as formatting.
    suffix = _literal(dimension.suffix).translate(str.maketrans("\\{}<>", "/()‹›"))
    entity = space.add_linear_dim(
        base=placed.tips[0],
        p1=placed.feet[0],
        p2=placed.feet[1],
        angle=90 if dimension.is_vertical else 0,
        text=f"{'%%c' if dimension.is_diameter else ''}<> {suffix}".rstrip(),
        dimstyle=_STYLE,
        dxfattribs={"layer": "DIMENSIONS"},
    )
    entity.set_location(placed.figure_centre, leader=False, relative=False)
    entity.render()


def _add_texts(space: Modelspace, layout: Layout, designation: str, alarm: str | None) -> float:
    """Returns where the last line stands."""
    outline, bounds, em = layout.outline, layout.bounds, layout.em

    def write(text: str, at: Point, size: float = 1, align: TextEntityAlignment = TextEntityAlignment.LEFT) -> None:
        attributes = {"layer": "TEXT", "style": _STYLE}
        entity = space.add_text(_literal(text), height=size * _CAPITAL_HEIGHT * em, dxfattribs=attributes)
        entity.set_placement(at, align=align)

    if outline.ends:
        write(outline.ends[0], (bounds.left, bounds.top + em))
        write(outline.ends[1], (bounds.right, bounds.top + em), align=TextEntityAlignment.RIGHT)
    y = bounds.bottom - em
    for heading in filter(None, (designation, alarm)):
        y -= 2.2 * em
        write(heading, (bounds.left, y), size=1.5)
    for note in (outline.statement, *outline.notes):
        for line in textwrap.wrap(note, _NOTE_LETTERS):
            y -= 1.5 * em
            write(line, (bounds.left, y))
    return y


def _literal(text: str) -> str:
    """CAD programs read %% and \\U+ as the start of a code."""
    return plain(text).replace("%%", "% % ").replace("\\U+", "\\ U+")
