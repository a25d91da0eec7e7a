"""Output for people: lines, lists and tables. Nothing in it is read as markup."""

import io
import os
import shutil
import textwrap
from collections.abc import Collection, Iterable, Sequence
from itertools import zip_longest
from typing import Any, NamedTuple

import click

from configurator.cli.terminal import printable

TableRow = Sequence[str | list[str]]
"""Each cell is a text, or several lines of which the empty ones are dropped."""

# Widths, in characters.
_FILE_WIDTH = 140
_NARROW = 110
_NARROWEST = 40
_COLUMN_GAP = 2

_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True},
    "good": {"bold": True, "fg": "green"},
    "bad": {"bold": True, "fg": "red"},
    "doubt": {"fg": "yellow"},
    "faint": {"dim": True},
}


class _Text(NamedTuple):
    """A line or a paragraph."""

    text: str
    style: str | None
    wraps: bool
    bullet: str = ""

    def render(self, width: int, coloured: bool) -> str:
        """Its lines, each with its ending."""
        lines = [printable(self.text)]
        if self.wraps:
            lines = _wrap(printable(self.text), width, self.bullet)
        if self.style and coloured:
            lines = [click.style(line, **_STYLES[self.style]) for line in lines]
        return "".join(f"{line}\n" for line in lines)


class _Table(NamedTuple):
    """Cells that are safe to print."""

    header: list[str]
    rows: list[list[str]]
    figures: Collection[str]
    styles: Sequence[str | None]

    def render(self, width: int, coloured: bool) -> str:
        """A last column of several lines would be squeezed on a narrow terminal, so there it goes under the table."""
        if width >= _NARROW or not any("\n" in row[-1] for row in self.rows):
            return self.grid(width, coloured)
        shorter = self._replace(header=self.header[:-1], rows=[row[:-1] for row in self.rows])
        notes = []
        for row in self.rows:
            notes += _wrap(f"{row[0]}: {'; '.join(row[-1].splitlines())}", width, "  - ")
        return shorter.grid(width, coloured) + "\n" + "".join(f"{note}\n" for note in notes)

    def grid(self, width: int, coloured: bool) -> str:
        """The columns side by side."""
        # Imported here, as most commands print no table.
        from rich.console import Console
        from rich.table import Table
        from rich.text import Text

        table = Table(box=None, padding=(0, 0, 0, _COLUMN_GAP), header_style="dim")
        for title in self.header:
            table.add_column(Text(title), justify="right" if title in self.figures else "left", overflow="fold")
        for row, style in zip_longest(self.rows, self.styles):
            colour = _STYLES[style].get("fg") if style else None
            table.add_row(*map(Text, row), style=colour)
        buffer = io.StringIO()
        Console(file=buffer, width=width, force_terminal=coloured, legacy_windows=False).print(table)
        return "".join(line.rstrip() + "\n" for line in buffer.getvalue().splitlines())


class Page:
    """Gathers what is to be said. It is laid out last, when the width is known."""

    def __init__(self) -> None:
        self._blocks: list[_Text | _Table] = []

    def line(self, text: str, style: str | None = None) -> None:
        """A line that is never wrapped, so that it can be copied or pointed at."""
        self._blocks.append(_Text(text, style, wraps=False))

    def text(self, text: str, style: str | None = None, bullet: str = "") -> None:
        """A paragraph that hangs from its bullet."""
        self._blocks.append(_Text(text, style, wraps=True, bullet=bullet))

    def heading(self, title: str) -> None:
        """A title, set off from what stands above it."""
        if self._blocks:
            self.line("")
        self.line(title, "title")

    def items(self, title: str, items: Sequence[str], style: str | None = None) -> None:
        """A list under its title, or nothing if it is empty."""
        if items:
            self.heading(title)
        for item in items:
            self.text(item, style, bullet="  - ")

    def table(
        self,
        header: Sequence[str],
        rows: Iterable[TableRow],
        figures: Collection[str] = (),
        styles: Sequence[str | None] = (),
    ) -> None:
        """`figures` are the headers of the columns that are set to the right. `styles` has one for each row."""
        cells = [list(map(_cell_text, row)) for row in rows]
        self._blocks.append(_Table(list(map(printable, header)), cells, figures, styles))

    def render(self, on_terminal: bool) -> str:
        """The whole text. Only a terminal gets colours."""
        width = _FILE_WIDTH
        if on_terminal:
            width = max(_NARROWEST, shutil.get_terminal_size().columns)
        coloured = on_terminal and "NO_COLOR" not in os.environ
        return "".join(block.render(width, coloured) for block in self._blocks)


def _cell_text(cell: str | list[str]) -> str:
    """A cell as one text, in which only our own line breaks are left."""
    if isinstance(cell, str):
        return printable(cell)
    return "\n".join(printable(line) for line in cell if line)


def _wrap(text: str, width: int, bullet: str) -> list[str]:
    """The lines of a paragraph. A designation is never broken at its hyphens."""
    if len(bullet) + len(text) <= width:
        return [bullet + text]
    return textwrap.wrap(
        text, width, initial_indent=bullet, subsequent_indent=" " * len(bullet), break_on_hyphens=False
    )
