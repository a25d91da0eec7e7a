"""Output for people: lines, lists and tables. Nothing in it is read as markup."""

import io
import os
import shutil
import textwrap
from collections.abc import Collection, Iterable, Sequence
from itertools import zip_longest
from typing import Any

import click

from configurator.cli.terminal import printable

_FILE_WIDTH, _NARROW = 140, 110
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True},
    "good": {"bold": True, "fg": "green"},
    "bad": {"bold": True, "fg": "red"},
    "doubt": {"fg": "yellow"},
    "faint": {"dim": True},
}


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
        cells = [["\n".join(map(printable, [c] if isinstance(c, str) else c)) for c in row] for row in (header, *rows)]
        self._blocks.append(("table", (cells, right, list(styles)), None))

    def render(self, on_terminal: bool) -> str:
        width = max(40, shutil.get_terminal_size().columns) if on_terminal else _FILE_WIDTH
        coloured = on_terminal and "NO_COLOR" not in os.environ
        texts = []
        for kind, content, style in self._blocks:
            if kind == "table":
                texts.append(_table_text(width, coloured, *content))
                continue
            lines = [printable(content)] if kind == "line" else _wrap(printable(content[1]), width, content[0])
            texts += [(click.style(line, **_STYLES[style]) if style and coloured else line) + "\n" for line in lines]
        return "".join(texts)


def _wrap(text: str, width: int, bullet: str = "") -> list[str]:
    if len(bullet) + len(text) <= width:
        return [bullet + text]
    return textwrap.wrap(
        text, width, initial_indent=bullet, subsequent_indent=" " * len(bullet), break_on_hyphens=False
    )


def _table_text(
    width: int, coloured: bool, cells: list[list[str]], right: Collection[int], styles: list[str | None]
) -> str:
    # Imported here, as most commands print no table.
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    below = ""
    if width < _NARROW and any("\n" in row[-1] for row in cells):
        # A last column of several lines would be squeezed, so it goes under the table.
        notes = (f"{row[0]}: {'; '.join(row[-1].splitlines())}" for row in cells[1:])
        below = "\n" + "".join(f"{line}\n" for note in notes for line in _wrap(note, width, "  - "))
        cells = [row[:-1] for row in cells]
    table = Table(box=None, padding=(0, 0, 0, 2), header_style="dim")
    for index, title in enumerate(cells[0]):
        table.add_column(Text(title), justify="right" if index in right else "left", overflow="fold")
    for row, style in zip_longest(cells[1:], styles):
        table.add_row(*map(Text, row), style=_STYLES[style].get("fg") if style else None)
    console = Console(file=(buffer := io.StringIO()), width=width, force_terminal=coloured, legacy_windows=False)
    console.print(table)
    return "".join(line.rstrip() + "\n" for line in buffer.getvalue().splitlines()) + below
