"""The drawings of a whole's components as one picture, one below the other."""

import io
from typing import NamedTuple
from xml.etree import ElementTree

from configurator.drawing.canvas import plain
from configurator.drawing.outline import Outline, short_figure
from configurator.drawing.svg import captioned_svg
from configurator.language import say

_SVG = "http://www.w3.org/2000/svg"
_GAP = 0.1  # between two drawings in a DXF, as a share of the lower one's height
_HEADROOM = 1.1  # the view when a DXF is opened, over what it holds


class Captioned(NamedTuple):
    """One drawing, with its title."""

    outline: Outline
    title: str


def svg_of(drawings: list[Captioned], designation: str, alarm: str | None) -> str:
    """Each has its own scale."""
    pictures = [captioned_svg(outline, title, alarm) for outline, title in drawings]
    if len(pictures) == 1:
        return pictures[0]
    width = top = 0.0
    placed = []
    for picture in pictures:
        _, _, own_width, height = ElementTree.fromstring(picture).attrib["viewBox"].split()
        place = f'<svg y="{short_figure(top)}" width="{own_width}" height="{height}"'
        placed.append(place + picture.removeprefix("<svg"))
        width, top = max(width, float(own_width)), top + float(height)
    title = ElementTree.Element("title")
    title.text = plain(say("Outline of {designation}", designation=designation))
    size = short_figure(width), short_figure(top)
    lines = [
        f'<svg xmlns="{_SVG}" viewBox="0 0 {size[0]} {size[1]}" role="img">\n',
        ElementTree.tostring(title, encoding="unicode") + "\n",
        f'<rect width="{size[0]}" height="{size[1]}" fill="#fff"/>\n',
        *placed,
        "</svg>\n",
    ]
    return "".join(lines)


def dxf_of(drawings: list[Captioned], alarm: str | None) -> bytes:
    """All are 1:1. Each is a block, which keeps its own lettering and can be moved into place."""
    from ezdxf import bbox, units, xref, zoom
    from ezdxf.filemanagement import new, read

    from configurator.drawing.dxf import outline_dxf

    files = [outline_dxf(outline, title, alarm) for outline, title in drawings]
    if len(files) == 1:
        return files[0]
    document = new("R2010", units=units.MM)
    space = document.modelspace()
    top = 0.0
    for number, file in enumerate(files, 1):
        source = read(io.StringIO(file.decode(), newline=None))
        style = next(style for style in source.dimstyles if style.dxf.name != "Standard")
        own_name = f"{style.dxf.name}_{number}"
        source.dimstyles.duplicate_entry(style.dxf.name, own_name)
        for dimension in source.modelspace().query("DIMENSION"):
            dimension.dxf.dimstyle = own_name
        block = document.blocks.new(f"COMPONENT_{number}")
        loader = xref.Loader(source, document)
        loader.load_modelspace(block)
        loader.execute()
        extent = bbox.extents(source.modelspace(), fast=True)
        if number > 1:
            top -= _GAP * extent.size.y
        space.add_blockref(block.name, (-extent.extmin.x, top - extent.extmax.y))
        top -= extent.size.y
    zoom.extents(space, _HEADROOM)
    text = io.StringIO()
    document.write(text)
    return document.encode(text.getvalue())
