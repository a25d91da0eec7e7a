"""The command `bom`."""

import sys
from collections.abc import Iterator
from pathlib import Path

import click

from configurator.cli.flags import json_flag, lenient_flag, load, output_flag, rules_flag
from configurator.cli.output import emit, output_format
from configurator.cli.page import Page
from configurator.errors import InputError
from configurator.results import Bom
from configurator.rulebook.units import figure
from configurator.textfile.writing import csv_text

_SUFFIXES = (".csv", ".json", ".txt")


@click.command("bom")
@click.argument("text", nargs=-1, required=True)
@click.option("--quantity", default="1", metavar="NUMBER", help="How many assemblies. Default: 1.")
@click.option("--spares", is_flag=True, help="Only the wear parts.")
@click.option("--part", metavar="NUMBER", help="Only this part.")
@rules_flag
@lenient_flag
@json_flag
@click.option("--csv", "as_csv", is_flag=True, help="Print CSV.")
@output_flag(*_SUFFIXES)
def command(
    text: tuple[str, ...],
    quantity: str,
    spares: bool,
    part: str | None,
    rules: tuple[Path, ...],
    lenient: bool,
    as_json: bool,
    as_csv: bool,
    output: Path | None,
) -> None:
    """Gives the bill of material of a designation."""
    if as_json and as_csv:
        raise InputError("give --json or --csv, not both")
    output_format(output, _SUFFIXES)
    bom = load(rules, lenient=lenient).bom(" ".join(text), quantity, spares=spares, part=part)
    if as_csv and not output:
        sys.stdout.write(csv_text(_rows(bom)))
    else:
        emit(bom, lambda: _page(bom), as_json, output, lambda: _rows(bom))


def _rows(bom: Bom) -> Iterator[tuple[object, ...]]:
    """The bill as CSV, with its header."""
    fields = ("part", "name", "kind", "quantity", "material", "unit_mass", "tightening_torque", "variant", "note")
    yield "designation", *fields
    for line in bom.lines:
        yield bom.designation, *(getattr(line, field) for field in fields)


def _page(bom: Bom) -> Page:
    """The bill, for people."""
    page = Page()
    page.line(f"{bom.quantity} × {bom.designation}", "good")
    rows = [
        (
            line.part or "–",
            str(line.quantity),
            line.name,
            line.kind,
            line.material or "–",
            figure(line.unit_mass, "kg"),
            figure(line.tightening_torque, "Nm"),
            line.note or "",
        )
        for line in bom.lines
    ]
    header = ("part", "quantity", "name", "kind", "material", "mass each", "tighten to", "note")
    page.table(header, rows, figures=("quantity", "mass each", "tighten to"))
    page.items("Warnings", bom.warnings, "doubt")
    return page
