import contextlib
import sys
import time
from collections.abc import Callable, Collection, Iterable, Iterator
from pathlib import Path

import click

from configurator import limits
from configurator.api import Configurator, context_of
from configurator.cli.flags import FILE, load, output_flag, prices_flag, rules_flag
from configurator.cli.output import EXIT_STATUS, output_format, save
from configurator.cli.page import Page
from configurator.cli.terminal import complain
from configurator.documents.batch import write_batch
from configurator.documents.batch_template import render_template
from configurator.errors import InputError, quoted
from configurator.quoting.answer import Line, as_sentence
from configurator.quoting.order import Order
from configurator.quoting.workers import answer_in_parallel
from configurator.reading.request.request_file import RequestFile, read_request
from configurator.reading.sheets import read
from configurator.rulebook.book import PRICE_GOAL
from configurator.textfile.numbers import DECIMAL_MARKS
from configurator.textfile.writing import whole_file

_SUFFIXES = (".xlsx", ".csv", ".jsonl")
_TEMPLATE = Path("request.xlsx")
_ROWS_PER_TABLE = 500
_STYLES = {"ok": None, "valid": None, "on_request": "doubt", "incomplete": "doubt"}


def request_flags(function: Callable[..., object]) -> Callable[..., object]:
    """The flags that say how to read and answer a request file."""
    flags = (
        click.option(
            "--map",
            "mapping",
            multiple=True,
            metavar="HEADER=INPUT",
            help='What a column holds, as in "Motor=power [hp]". With nothing after the =, it is left out.',
        ),
        click.option("--decimal", type=click.Choice(list(DECIMAL_MARKS)), help="The decimal mark of the request."),
        click.option("--sheet", metavar="NAME", help="The sheet of a workbook to read."),
        click.option("--minimize", metavar="GOAL", help="What a selection makes smallest, such as mass or price."),
        prices_flag,
        rules_flag,
    )
    for flag in reversed(flags):
        function = flag(function)
    return function


@click.command("batch")
@click.argument("file", type=FILE, required=False)
@request_flags
@click.option("--template", is_flag=True, help=f"Write an empty request workbook, to -o or {_TEMPLATE}.")
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object a row.")
@output_flag(*_SUFFIXES)
def command(
    file: Path | None,
    mapping: tuple[str, ...],
    decimal: str | None,
    sheet: str | None,
    minimize: str | None,
    prices: Path | None,
    rules: tuple[Path, ...],
    template: bool,
    as_json: bool,
    output: Path | None,
) -> int:
    """Answers a request file, row by row. A row holds a designation, a duty or both, and a quantity.

    FILE is xlsx, xls, ods, CSV, TSV or JSON Lines, or - for standard input.
    """
    if template:
        return _write_template(load(rules), file, output)
    if file is None:
        raise InputError("give a request file, or - for standard input; --template writes an empty one", "file")
    suffix = output_format(output, _SUFFIXES, [source_of(file), prices])
    configurator, order = load_with_notes(rules, prices, minimize), Order()
    request = open_request(configurator, file, read_file(file), mapping, decimal, sheet)
    with contextlib.closing(answer_in_parallel(context_of(configurator), request, prices, minimize)) as answered:
        lines = _counted(answered, order, len(request.rows), shows_progress=bool(output) or not sys.stdout.isatty())
        if output and suffix:
            with whole_file(output) as target:
                write_batch(
                    context_of(configurator), request, _printed(lines) if as_json else lines, suffix[1:], target
                )
            complain(f"Wrote {output}.")
        elif as_json:
            for _ in _printed(lines):
                pass
        else:
            _print_tables(lines)
    sys.stdout.flush()
    complain(f"{order.summary()}.")
    return exit_status(order.counts)


def exit_status(statuses: Collection[str]) -> int:
    found = {EXIT_STATUS.get(status, 1) for status in statuses}
    return 1 if 1 in found else max(found)


def source_of(file: Path) -> Path:
    """The file that output must not replace."""
    return Path("/dev/stdin") if str(file) == "-" else file


def read_file(file: Path) -> bytes:
    return sys.stdin.buffer.read(limits.FILE_BYTES + 1) if str(file) == "-" else read.load(file)


def load_with_notes(rules: tuple[Path, ...], prices: Path | None, minimize: str | None) -> Configurator:
    configurator = load(rules, prices)
    if minimize and context_of(configurator).book.inputs["minimize"].read(minimize) == PRICE_GOAL and not prices:
        raise InputError("--minimize price needs a price list (--prices)", "minimize")
    price_list = context_of(configurator).prices
    for note in price_list.notes if price_list else ():
        complain(note)
    return configurator


def open_request(
    configurator: Configurator, file: Path, data: bytes, pairs: Iterable[str], decimal: str | None, sheet: str | None
) -> RequestFile:
    mapping = {}
    for pair in pairs:
        header, _, mapping[header] = pair.rpartition("=")
        if not header.strip():
            raise InputError(f'--map takes HEADER=INPUT, as in "Motor=power", not {quoted(pair)}', "map")
    name = "standard input" if str(file) == "-" else str(file)
    request = read_request(
        context_of(configurator), data, name, mapping=mapping, decimal=DECIMAL_MARKS.get(decimal or ""), sheet=sheet
    )
    for note in request.notes:
        complain(note)
    return request


def _write_template(configurator: Configurator, file: Path | None, output: Path | None) -> int:
    target = output or file or _TEMPLATE
    output_format(target, [".xlsx"])
    if not output and target.exists():
        raise InputError(f"{target} exists already; name the template's file with -o", "output")
    save(target, render_template(context_of(configurator)))
    return 0


def _counted(lines: Iterable[Line], order: Order, rows: int, shows_progress: bool) -> Iterator[Line]:
    """Counts the lines as they pass. Progress is one line on a terminal, and a line for each tenth in a log."""
    on_terminal, step = sys.stderr.isatty(), max(1000, rows // 10)
    due = time.monotonic() + 1
    for done, line in enumerate(lines, 1):
        order.add(line)
        yield line
        if shows_progress and on_terminal and time.monotonic() > due:
            due = time.monotonic() + 0.2
            print(f"{done:,} of {rows:,} rows\r", end="", file=sys.stderr, flush=True)
        elif shows_progress and not on_terminal and done % step == 0 and done < rows:
            complain(f"{done:,} of {rows:,} rows")
    if on_terminal:
        print(" " * 30 + "\r", end="", file=sys.stderr, flush=True)


def _printed(lines: Iterable[Line]) -> Iterator[Line]:
    for line in lines:
        sys.stdout.write(line.model_dump_json() + "\n")
        yield line


def _print_tables(lines: Iterator[Line]) -> None:
    while block := [line for _, line in zip(range(_ROWS_PER_TABLE), lines, strict=False)]:
        page = Page()
        styles = [_STYLES.get(line.status, "bad") for line in block]
        page.table(("row", "item", "quantity", "status", "designation", "remarks"), map(_row, block), (0, 2), styles)
        sys.stdout.write(page.render(on_terminal=sys.stdout.isatty()))


def _row(line: Line) -> tuple[str | list[str], ...]:
    designation = f"{line.designation}, part {line.part}" if line.part else line.designation or "–"
    offer = f"Possible instead: {'; '.join(line.suggestions)}." if line.suggestions and not line.is_good else ""
    check = line.governing_check if line.is_good else ""
    remarks = [text for text in (as_sentence(line.message), offer, check, *line.warnings) if text]
    return str(line.row), line.reference, str(line.quantity or "–"), line.status, designation, remarks or [""]
