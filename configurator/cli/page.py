"""Output for people: lines, lists and tables. Nothing in it is read as markup."""

import os
import shutil
import textwrap
from collections.abc import Collection, Iterable, Sequence
from itertools import zip_longest
from typing import Any

import click

from configurator.cli.terminal import printable
from configurator.results import Scalar
from configurator.rulebook.units import with_unit
from configurator.textfile.numbers import format_number

_FILE_WIDTH = 140
_NARROWEST_COLUMN = 12
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True},
    "good": {"bold": True, "fg": "green"},
    "bad": {"bold": True, "fg": "red"},
    "doubt": {"fg": "yellow"},
    "faint": {"dim": True},
}


def figure(value: Scalar, unit: str | None = None) -> str:
    if value is None:
        return "–"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value if isinstance(value, str) else with_unit(format_number(value), unit)


class Page:
    def __init__(self) -> None:
        self._blocks: list[tuple[str, Any, str | None]] = []

    def line(self, text: str, style: str | None = None) -> None:
        """A line that is never wrapped, so that it can be copied or pointed at."""
        self._blocks.append(("line", text, style))

    def text(self, text: str, style: str | None = None, bullet: str = "") -> None:
        self._blocks.append(("text", (bullet, text), style))

    def heading(self, title: str) -> None:
        if self._blocks:
            self.line("")
        self.line(title, "title")

    def items(self, title: str, items: Iterable[str], style: str | None = None) -> None:
        for index, item in enumerate(items):
            if not index:
                self.heading(title)
            self.text(item, style, bullet="  - ")

    def table(
        self,
        header: Sequence[str],
        rows: Iterable[Sequence[str | list[str]]],
        right: Collection[int] = (),
        styles: Sequence[str | None] = (),
    ) -> None:
        """A cell is a text or several lines. `right` are the columns of figures, and `styles` is by row."""
        cells = [
            [[printable(line) for line in ([c] if isinstance(c, str) else c)] for c in row] for row in (header, *rows)
        ]
        self._blocks.append(("table", (cells, right, ["faint", *styles]), None))

    def render(self, on_terminal: bool) -> str:
        width = max(40, shutil.get_terminal_size().columns) if on_terminal else _FILE_WIDTH
        lines: list[tuple[str, str | None]] = []
        for kind, content, style in self._blocks:
            if kind == "line":
                lines.append((printable(content), style))
            elif kind == "text":
                lines += [(line, style) for line in _wrap(printable(content[1]), width, content[0])]
            else:
                lines += _table_lines(width, *content)
        coloured = on_terminal and "NO_COLOR" not in os.environ
        return "".join(
            (click.style(text, **_STYLES[style]) if style and coloured else text) + "\n" for text, style in lines
        )


def _wrap(text: str, width: int, bullet: str = "") -> list[str]:
    if len(bullet) + len(text) <= width:
        return [bullet + text]
    return textwrap.wrap(
        text, width, initial_indent=bullet, subsequent_indent=" " * len(bullet), break_on_hyphens=False
    )


def _table_lines(
    width: int, cells: list[list[list[str]]], right: Collection[int], styles: list[str | None]
) -> list[tuple[str, str | None]]:
    widths = [max(len(line) for cell in column for line in cell) for column in zip(*cells, strict=True)]
    while sum(widths) + 2 * len(widths) > width and max(widths) > _NARROWEST_COLUMN:
        widths[widths.index(max(widths))] -= 1
    lines = []
    for row, style in zip(cells, [*styles, *[None] * len(cells)], strict=False):
        wrapped = [[part for line in cell for part in _wrap(line, own)] for cell, own in zip(row, widths, strict=True)]
        for parts in zip_longest(*wrapped, fillvalue=""):
            padded = (part.rjust(widths[i]) if i in right else part.ljust(widths[i]) for i, part in enumerate(parts))
            lines.append((("  " + "  ".join(padded)).rstrip(), style))
    return lines
