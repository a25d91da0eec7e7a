"""SVG that a page with a strict content security policy can hold: escaped text, and no styles or links."""

import re
import textwrap
from collections.abc import Iterable
from html import escape

from configurator.drawing.outline import Point

EM = 12
"""The size of lettering, in the units of the picture."""
WIDTH = 400
"""In these units, so lettering is near 11 px on a phone."""
MARGIN = 6
LINE_HEIGHT = 15
INK, FAINT, ALARM = "#1c2733", "#55616e", "#b3261e"
SANS_SERIF = "Helvetica, Arial, sans-serif"

_PROSE_LETTER_WIDTH = 0.53
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def plain(text: str) -> str:
    """Without the characters that XML and DXF cannot hold."""
    return _UNPRINTABLE.sub(" ", text)


def wrap(text: str, width: float, size: float = EM) -> list[str]:
    return textwrap.wrap(text, int(width / (size * _PROSE_LETTER_WIDTH)), break_on_hyphens=False)


class Canvas:
    """y runs downwards. In the name of an attribute, _ stands for -."""

    def __init__(self) -> None:
        self._elements: list[str] = []

    def add(self, tag: str, **attributes: str | float) -> None:
        self._elements.append(f"<{tag}{_attributes(attributes)}/>")

    def line(self, points: Iterable[Point], **attributes: str | float) -> None:
        self.add("polyline", points=_points(points), fill="none", **attributes)

    def polygon(self, points: Iterable[Point], **attributes: str | float) -> None:
        self.add("polygon", points=_points(points), **attributes)

    def text(self, x: float, y: float, text: str, **attributes: str | float) -> None:
        self._elements.append(f"<text{_attributes({'x': x, 'y': y, **attributes})}>{escape(plain(text))}</text>")

    def paragraph(self, x: float, y: float, width: float, text: str, size: float = EM, **attributes: str) -> float:
        """Starts below `y`, and returns where it ends."""
        for line in wrap(text, width, size):
            y += LINE_HEIGHT * size / EM
            self.text(x, y, line, font_size=size, **attributes)
        return y

    def svg(self, width: float, height: float, title: str, font: str) -> str:
        frame: dict[str, str | float] = {
            "xmlns": "http://www.w3.org/2000/svg",
            "viewBox": f"0 0 {_number(width)} {_number(height)}",
            "role": "img",
            "font_family": font,
            "font_size": EM,
            "fill": INK,
        }
        paper = f"<rect{_attributes({'width': width, 'height': height, 'fill': '#fff'})}/>"
        return "\n".join(
            [f"<svg{_attributes(frame)}>", f"<title>{escape(plain(title))}</title>", paper, *self._elements, "</svg>\n"]
        )


def _number(value: float) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".")


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{_number(x)},{_number(y)}" for x, y in points)


def _attributes(attributes: dict[str, str | float]) -> str:
    return "".join(
        f' {name.replace("_", "-")}="{escape(value) if isinstance(value, str) else _number(value)}"'
        for name, value in attributes.items()
    )
