"""A plot as SVG. Its labels stand in a legend, where they cannot collide."""

from itertools import cycle, groupby

from configurator.drawing.canvas import ALARM, EM, FAINT, INK, MARGIN, SANS_SERIF, WIDTH, Canvas
from configurator.drawing.outline import Point
from configurator.drawing.plot import Plot

_LEFT, _RIGHT, _HEIGHT = 54, WIDTH - 22, 150
_GRID = "#d9dee3"
_BANDS = ("#dbe7f5", "#fbe8c8", "#e6e0f0")
_PENS = (("#1f4e79", "none"), ("#b26a00", "7 3"), ("#5b3f8c", "2 2"), ("#1d6b3a", "9 3 2 3"))
_KEY_WIDTH = 24


def plot_svg(plot: Plot, font: str = SANS_SERIF) -> str:
    canvas = Canvas()
    top = canvas.paragraph(MARGIN, 2, 0.85 * WIDTH, plot.title, 14, font_weight="bold") + 14
    bottom, x_end, y_end = top + _HEIGHT, plot.x.ticks[-1], plot.y.ticks[-1]

    def at(x: float, y: float) -> Point:
        return _LEFT + (_RIGHT - _LEFT) * x / x_end, bottom - _HEIGHT * y / y_end

    def inside(point: Point) -> bool:
        return 0 <= point[0] <= x_end and 0 <= point[1] <= y_end

    legend = bottom + 38

    def name(label: str) -> float:
        """Adds a line to the legend, and returns the height of its key."""
        nonlocal legend
        middle, indent = legend + 11, MARGIN + _KEY_WIDTH + 8
        legend = canvas.paragraph(indent, legend, WIDTH - MARGIN - indent, label)
        return middle

    for (label, *edges), fill in zip(plot.bands, cycle(_BANDS)):
        left, right = sorted(at(min(max(edge, 0), x_end), 0)[0] for edge in edges)
        canvas.add("rect", x=left, y=top, width=max(right - left, 1.5), height=_HEIGHT, fill=fill)
        canvas.add("rect", x=MARGIN, y=name(label) - 5, width=_KEY_WIDTH, height=10, fill=fill)
    _axes(canvas, plot, top)
    for (label, points), (colour, dashes) in zip(plot.curves, cycle(_PENS)):
        lines = [[at(*point) for point in run] for shown, run in groupby(points, inside) if shown]
        key = name(label)
        lines.append([(MARGIN, key), (MARGIN + _KEY_WIDTH, key)])
        for line in lines:
            canvas.line(line, stroke=colour, stroke_width=1.8, stroke_dasharray=dashes)
    for label, x, y in plot.points:
        if inside((x, y)):
            canvas.line([at(x, y), at(x, 0)], stroke=ALARM, stroke_width=0.8, stroke_dasharray="2 2")
            canvas.add("circle", cx=at(x, y)[0], cy=at(x, y)[1], r=4, fill=ALARM)
        canvas.add("circle", cx=MARGIN + _KEY_WIDTH / 2, cy=name(label), r=4, fill=ALARM)
    return canvas.svg(WIDTH, legend + MARGIN + 2, plot.title, font)


def _axes(canvas: Canvas, plot: Plot, top: float) -> None:
    bottom = top + _HEIGHT
    for tick in plot.x.ticks:
        x = _LEFT + (_RIGHT - _LEFT) * tick / plot.x.ticks[-1]
        canvas.line([(x, top), (x, bottom)], stroke=_GRID, stroke_width=0.6)
        canvas.text(x, bottom + 15, f"{tick:g}", text_anchor="middle", fill=FAINT)
    for tick in plot.y.ticks:
        y = bottom - _HEIGHT * tick / plot.y.ticks[-1]
        canvas.line([(_LEFT, y), (_RIGHT, y)], stroke=_GRID, stroke_width=0.6)
        canvas.text(_LEFT - 5, y + 4, f"{tick:g}", text_anchor="end", fill=FAINT)
    canvas.line([(_LEFT, top), (_LEFT, bottom), (_RIGHT, bottom)], stroke=INK, stroke_width=1)
    canvas.text((_LEFT + _RIGHT) / 2, bottom + 31, plot.x.label, text_anchor="middle")
    x, y = MARGIN + EM - 2, top + _HEIGHT / 2
    canvas.text(x, y, plot.y.label, text_anchor="middle", transform=f"rotate(-90 {x} {y:.2f})")
