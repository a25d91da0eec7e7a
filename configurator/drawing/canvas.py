"""SVG that a page with a strict content security policy can hold: escaped text, and no styles or links."""

import re
import textwrap
from collections.abc import Iterable
from html import escape

from configurator.drawing.geometry import Point
from configurator.drawing.outline import short_figure

EM = 12
"""The size of lettering, in the units of the picture."""
WIDTH = 400
"""In these units, so lettering is near 11 px on a phone."""
MARGIN = 6
PADDING = 2
LINE_HEIGHT = 15
BOLD_SHARE = 0.85
"""Bold letters are wider, so a bold text is wrapped to this share of its room."""
_NO_PLACE_TO_BREAK = re.compile(r" (?=[:;?!])|(?<=\d\)) ")
_JOINT = "\ue000"  # A private character, which stands for such a blank while the text is wrapped.
INK = "#1c2733"
FAINT = "#55616e"
BLUE = "#1f4e79"
ALARM = "#b3261e"
SANS_SERIF = "Helvetica, Arial, sans-serif"

_TITLE_SIZE = 14
_PROSE_LETTER_WIDTH = 0.53  # em
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def plain(text: str) -> str:
    """Without the characters that XML and DXF cannot hold."""
    return _UNPRINTABLE.sub(" ", text)


def wrap(text: str, width: float, size: float = EM) -> list[str]:
    """The lines of a text, each about as wide as it may be."""
    return wrap_at(text, int(width / (size * _PROSE_LETTER_WIDTH)))


def wrap_at(text: str, letters: int) -> list[str]:
    """Lines of at most so many letters. None starts with a French colon, or ends with an item's number."""
    joined = _NO_PLACE_TO_BREAK.sub(_JOINT, text)
    return [line.replace(_JOINT, " ") for line in textwrap.wrap(joined, letters, break_on_hyphens=False)]


class Canvas:
    """A picture in the making, where y runs downwards. In the name of an attribute, _ stands for -."""

    def __init__(self) -> None:
        self._elements: list[str] = []

    def add(self, tag: str, **attributes: str | float) -> None:
        """Adds an element that has no content."""
        self._elements.append(f"<{tag}{_attributes(attributes)}/>")

    def line(self, points: Iterable[Point], **attributes: str | float) -> None:
        """Draws a line through the points."""
        self.add("polyline", points=_points(points), fill="none", **attributes)

    def polygon(self, points: Iterable[Point], **attributes: str | float) -> None:
        """Draws a closed shape."""
        self.add("polygon", points=_points(points), **attributes)

    def path(self, lines: Iterable[Iterable[Point]], closed: bool = False, **attributes: str | float) -> None:
        """Draws several lines as one element. Where closed ones lie inside each other, they leave a hole."""
        ending = "Z" if closed else ""
        steps = "".join(f"M{_points(line)}{ending}" for line in lines)
        if steps:
            self.add("path", d=steps, **attributes)

    def text(self, x: float, y: float, text: str, **attributes: str | float) -> None:
        """Writes one line of text, with its foot at `y`."""
        placed = _attributes({"x": x, "y": y, **attributes})
        self._elements.append(f"<text{placed}>{escape(plain(text))}</text>")

    def title(self, text: str, width: float) -> float:
        """Writes a heading at the top, and returns where it ends."""
        return self.paragraph(MARGIN, PADDING, width * BOLD_SHARE, text, _TITLE_SIZE, font_weight="bold")

    def paragraph(self, x: float, y: float, width: float, text: str, size: float = EM, **attributes: str) -> float:
        """Writes wrapped text below `y`, and returns where it ends."""
        for line in wrap(text, width, size):
            y += LINE_HEIGHT * size / EM
            self.text(x, y, line, font_size=size, **attributes)
        return y

    def svg(self, width: float, height: float, title: str, font: str) -> str:
        """The finished picture, on white paper."""
        frame: dict[str, str | float] = {
            "xmlns": "http://www.w3.org/2000/svg",
            "viewBox": f"0 0 {short_figure(width)} {short_figure(height)}",
            "role": "img",
            "font_family": font,
            "font_size": EM,
            "fill": INK,
        }
        paper = _attributes({"width": width, "height": height, "fill": "#fff"})
        lines = [
            f"<svg{_attributes(frame)}>",
            f"<title>{escape(plain(title))}</title>",
            f"<rect{paper}/>",
            *self._elements,
            "</svg>",
        ]
        return "\n".join(lines) + "\n"


def _points(points: Iterable[Point]) -> str:
    """Points as SVG lists them."""
    return " ".join(f"{short_figure(x)},{short_figure(y)}" for x, y in points)


def _attributes(attributes: dict[str, str | float]) -> str:
    """Attributes as they stand in a tag, each after a blank."""
    written = ""
    for name, value in attributes.items():
        text = escape(value) if isinstance(value, str) else short_figure(value)
        written += f' {name.replace("_", "-")}="{text}"'
    return written
