"""The command `batch`."""

import sys
import time
from pathlib import Path
from typing import Any

import click

from configurator.api import Configurator
from configurator.api.batch_stream import BatchStream
from configurator.cli.flags import FILE, output_flag
from configurator.cli.output import SUCCESS, exit_status, format_of, output_format, save
from configurator.cli.page import Page, TableRow
from configurator.cli.request_flags import configurator_for, path_of, request_flags, request_in, request_options
from configurator.cli.terminal import complain
from configurator.cli.wording import status_cell
from configurator.errors import InputError
from configurator.language import say
from configurator.quoting.answer import Line
from configurator.quoting.sentences import as_sentence
from configurator.textfile.numbers import grouped
from configurator.textfile.writing import whole_file

_SUFFIXES = (".xlsx", ".csv", ".jsonl")
_TEMPLATE = Path("request.xlsx")
_ROWS_PER_TABLE = 500
_STYLES = {"ok": None, "valid": None, "on_request": "doubt", "incomplete": "doubt"}

_SECONDS_BEFORE_PROGRESS, _SECONDS_BETWEEN_UPDATES = 1.0, 0.2
_LOGGED_STEPS, _FEWEST_ROWS_PER_STEP = 10, 1000
_PROGRESS_WIDTH = 34


@click.command("batch")
@click.argument("file", type=FILE, required=False)
@request_flags
@click.option("--template", is_flag=True, help=f"Write an empty request workbook, to -o or {_TEMPLATE}.")
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object a row.")
@output_flag(*_SUFFIXES)
def command(file: Path | None, template: bool, as_json: bool, output: Path | None, **flags: Any) -> int:
    """Answers a request file, row by row. A row holds a designation, a duty or both, and a quantity.

    FILE is a workbook, CSV, JSON Lines, a mail or a document, or - for standard input.
    """
    if template:
        _write_template(configurator_for(flags), file, output)
        return SUCCESS
    if file is None:
        raise InputError(say("give a request file, or - for standard input; --template writes an empty one"), "file")
    output_format(output, _SUFFIXES, [path_of(file), flags["prices"]])
    with configurator_for(flags).stream_batch(request_in(file), **request_options(flags)) as stream:
        _answer(stream, as_json, output)
    sys.stdout.flush()
    complain(f"{stream.summary()}.")
    return exit_status(*stream.counts)


def _write_template(configurator: Configurator, file: Path | None, output: Path | None) -> None:
    """Only a file that -o names is replaced."""
    target = output or file or _TEMPLATE
    output_format(target, [".xlsx"])
    if not output and target.exists():
        raise InputError(say("{target} exists already; name the template's file with -o", target=target), "output")
    save(target, configurator.request_template())


def _answer(stream: BatchStream, as_json: bool, output: Path | None) -> None:
    """Sends each line where the flags want it: to a file, to standard output as JSON, to both, or into a table."""
    # Lines that scroll by on a terminal are progress enough.
    progress = _Progress(stream.row_count, is_shown=bool(output) or not sys.stdout.isatty())
    tables = _Tables()

    def show(line: Line) -> None:
        if as_json:
            sys.stdout.write(line.model_dump_json() + "\n")
        elif not output:
            tables.add(line)
        progress.advance()

    if output:
        with whole_file(output) as target:
            stream.write(target, format_of(output), on_line=show)
    else:
        for line in stream:
            show(line)
    progress.clear()
    tables.print()
    if output:
        complain(say("Wrote {output}.", output=output))


class _Progress:
    """On a terminal it is one line that is written over. In a log it is a line for each tenth."""

    def __init__(self, rows: int, is_shown: bool) -> None:
        self._rows = rows
        self._done = 0
        self._on_terminal = is_shown and sys.stderr.isatty()
        self._in_log = is_shown and not sys.stderr.isatty()
        self._step = max(_FEWEST_ROWS_PER_STEP, rows // _LOGGED_STEPS)
        self._next_update = time.monotonic() + _SECONDS_BEFORE_PROGRESS

    def advance(self) -> None:
        """Counts one more row."""
        self._done += 1
        if self._on_terminal and time.monotonic() > self._next_update:
            self._next_update = time.monotonic() + _SECONDS_BETWEEN_UPDATES
            print(self._text(), end="\r", file=sys.stderr, flush=True)
        elif self._in_log and self._done % self._step == 0 and self._done < self._rows:
            complain(self._text())

    def _text(self) -> str:
        """How far it is."""
        return say("{done} of {rows} rows", done=grouped(self._done), rows=grouped(self._rows))

    def clear(self) -> None:
        """Wipes the line on the terminal."""
        if self._on_terminal:
            print(" " * _PROGRESS_WIDTH, end="\r", file=sys.stderr, flush=True)


class _Tables:
    """Prints lines as tables of bounded length, so that a long batch shows its first answers soon."""

    def __init__(self) -> None:
        self._lines: list[Line] = []

    def add(self, line: Line) -> None:
        """Takes a line, and prints the table once it is full."""
        self._lines.append(line)
        if len(self._lines) == _ROWS_PER_TABLE:
            self.print()

    def print(self) -> None:
        """Prints the lines that are waiting, if any."""
        if not self._lines:
            return
        page = Page()
        styles = [_STYLES.get(line.status, "bad") for line in self._lines]
        row, quantity = say("row"), say("quantity")
        header = (row, say("item"), quantity, say("status"), say("designation"), say("remarks"))
        page.table(header, map(_row, self._lines), figures=(row, quantity), styles=styles)
        sys.stdout.write(page.render(on_terminal=sys.stdout.isatty()))
        self._lines = []


def _row(line: Line) -> TableRow:
    """The cells of one line."""
    designation = line.designation or "–"
    if line.part:
        designation = say("{designation}, part {part}", designation=designation, part=line.part)
    remarks = [as_sentence(line.message)]
    if line.is_good:
        remarks.append(line.governing_check or "")
    elif line.suggestions:
        remarks.append(say("Possible instead: {suggestions}.", suggestions="; ".join(line.suggestions)))
    remarks += line.warnings
    return str(line.row), line.reference, str(line.quantity or "–"), status_cell(line.status), designation, remarks
