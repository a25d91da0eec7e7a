"""A plot as SVG. Its labels stand in a legend, where they cannot collide."""

from itertools import cycle, groupby

from configurator.drawing.canvas import ALARM, BLUE, EM, FAINT, INK, MARGIN, PADDING, SANS_SERIF, WIDTH, Canvas
from configurator.drawing.geometry import Point
from configurator.drawing.outline import lettered
from configurator.drawing.plot import Plot

_GRID_COLOUR = "#d9dee3"
_BAND_COLOURS = ("#dbe7f5", "#fbe8c8", "#e6e0f0")
_CURVE_PENS = ((BLUE, "none"), ("#b26a00", "7 3"), ("#5b3f8c", "2 2"), ("#1d6b3a", "9 3 2 3"))  # colour, dashes

# The frame within the axes, in the units of the picture.
_LEFT = 54
_RIGHT = WIDTH - 22
_HEIGHT = 150
_BELOW_TITLE = 14
_THINNEST_BAND = 1.5
_DOT_RADIUS = 4

# How far each of these stands below the frame.
_X_FIGURES = 15
_X_LABEL = 31
_LEGEND = 38

_Y_FIGURE_GAP = 5  # to the left of the frame
_Y_FIGURE_DROP = 4  # from a grid line to the foot of its figure

# A key is the sample of a band, curve or point in the legend.
_KEY_WIDTH = 24
_KEY_HEIGHT = 10
_KEY_GAP = 8
_KEY_DROP = 11  # from the top of a legend's line to the middle of its key


def plot_svg(plot: Plot, font: str = SANS_SERIF) -> str:
    """The plot with its title, axes and legend."""
    canvas = Canvas()
    title_end = canvas.title(plot.title, WIDTH)
    painter = _Painter(canvas, plot, top=title_end + _BELOW_TITLE)
    return canvas.svg(WIDTH, painter.paint() + MARGIN + PADDING, plot.title, font)


class _Painter:
    """Draws one plot, and writes the legend line by line as it goes."""

    def __init__(self, canvas: Canvas, plot: Plot, top: float) -> None:
        self._canvas = canvas
        self._plot = plot
        self._top = top
        self._bottom = top + _HEIGHT
        self._legend_end = self._bottom + _LEGEND

    def paint(self) -> float:
        """Draws from the back to the front, and returns where the legend ends."""
        self._bands()
        self._grid()
        self._axes()
        self._curves()
        self._points()
        return self._legend_end

    def _at(self, x: float, y: float) -> Point:
        """Where a pair of values lies in the picture."""
        return _LEFT + (_RIGHT - _LEFT) * x / self._plot.x.end, self._bottom - _HEIGHT * y / self._plot.y.end

    def _is_inside(self, point: Point) -> bool:
        """Whether the axes reach a pair of values."""
        x, y = point
        return 0 <= x <= self._plot.x.end and 0 <= y <= self._plot.y.end

    def _add_to_legend(self, label: str) -> float:
        """Writes a line of the legend, and returns the height at which its key belongs."""
        key_level = self._legend_end + _KEY_DROP
        indent = MARGIN + _KEY_WIDTH + _KEY_GAP
        self._legend_end = self._canvas.paragraph(indent, self._legend_end, WIDTH - MARGIN - indent, label)
        return key_level

    def _band_edge(self, value: float) -> float:
        """Where a value of x lies in the picture, or the end of the axis if it lies beyond."""
        x, _ = self._at(min(max(value, 0), self._plot.x.end), 0)
        return x

    def _bands(self) -> None:
        """Shades each range of x."""
        for (label, start, end), colour in zip(self._plot.bands, cycle(_BAND_COLOURS)):
            left, right = sorted([self._band_edge(start), self._band_edge(end)])
            width = max(right - left, _THINNEST_BAND)
            self._canvas.add("rect", x=left, y=self._top, width=width, height=_HEIGHT, fill=colour)
            key_top = self._add_to_legend(label) - _KEY_HEIGHT / 2
            self._canvas.add("rect", x=MARGIN, y=key_top, width=_KEY_WIDTH, height=_KEY_HEIGHT, fill=colour)

    def _grid(self) -> None:
        """Draws a line and a figure at each tick."""
        for tick in self._plot.x.ticks:
            x, _ = self._at(tick, 0)
            figure = lettered(f"{tick:g}")
            self._canvas.line([(x, self._top), (x, self._bottom)], stroke=_GRID_COLOUR, stroke_width=0.6)
            self._canvas.text(x, self._bottom + _X_FIGURES, figure, text_anchor="middle", fill=FAINT)
        for tick in self._plot.y.ticks:
            _, y = self._at(0, tick)
            figure = lettered(f"{tick:g}")
            self._canvas.line([(_LEFT, y), (_RIGHT, y)], stroke=_GRID_COLOUR, stroke_width=0.6)
            self._canvas.text(_LEFT - _Y_FIGURE_GAP, y + _Y_FIGURE_DROP, figure, text_anchor="end", fill=FAINT)

    def _axes(self) -> None:
        """Draws the two axes and their labels."""
        corners = [(_LEFT, self._top), (_LEFT, self._bottom), (_RIGHT, self._bottom)]
        self._canvas.line(corners, stroke=INK, stroke_width=1)
        self._canvas.text((_LEFT + _RIGHT) / 2, self._bottom + _X_LABEL, self._plot.x.label, text_anchor="middle")
        x = MARGIN + EM - PADDING
        y = self._top + _HEIGHT / 2
        self._canvas.text(x, y, self._plot.y.label, text_anchor="middle", transform=f"rotate(-90 {x} {y:.2f})")

    def _curves(self) -> None:
        """Draws each curve, broken off where it leaves the frame."""
        for (label, points), (colour, dashes) in zip(self._plot.curves, cycle(_CURVE_PENS)):
            lines = []
            for is_inside, stretch in groupby(points, self._is_inside):
                if is_inside:
                    lines.append([self._at(x, y) for x, y in stretch])
            key_level = self._add_to_legend(label)
            lines.append([(MARGIN, key_level), (MARGIN + _KEY_WIDTH, key_level)])
            for line in lines:
                self._canvas.line(line, stroke=colour, stroke_width=1.8, stroke_dasharray=dashes)

    def _points(self) -> None:
        """Marks each point, with a dotted line down to the axis."""
        for label, x, y in self._plot.points:
            if self._is_inside((x, y)):
                spot = self._at(x, y)
                self._canvas.line([spot, self._at(x, 0)], stroke=ALARM, stroke_width=0.8, stroke_dasharray="2 2")
                self._dot(*spot)
            self._dot(MARGIN + _KEY_WIDTH / 2, self._add_to_legend(label))

    def _dot(self, x: float, y: float) -> None:
        """Draws the mark of a point."""
        self._canvas.add("circle", cx=x, cy=y, r=_DOT_RADIUS, fill=ALARM)
