"""The command `bom`."""

import sys
from pathlib import Path

import click

from configurator.api import Configurator, context_of
from configurator.cli.flags import FILE, json_flag, lenient_flag, load, output_flag, rules_flag
from configurator.cli.language_flag import language_flag
from configurator.cli.layouts import csv_format, layout_flag, report_missing_articles
from configurator.cli.output import emit, output_format, save
from configurator.cli.page import Page
from configurator.cli.terminal import complain
from configurator.cli.wording import in_words
from configurator.errors import InputError
from configurator.language import say
from configurator.results import Bom
from configurator.rulebook.units import figure

_INDENT = "· "
_SUFFIXES = (".csv", ".json", ".txt")


@click.command("bom")
@click.argument("text", nargs=-1, required=True)
@click.option("--quantity", default="1", metavar="NUMBER", help="How many assemblies. Default: 1.")
@click.option("--spares", is_flag=True, help="Only the wear parts.")
@click.option("--part", metavar="NUMBER", help="Only this part. In a whole, its component may stand before it.")
@rules_flag
@lenient_flag
@language_flag
@json_flag
@click.option("--csv", "as_csv", is_flag=True, help="Print CSV.")
@click.option("--prices", type=FILE, metavar="LIST", help="A price list, for the article numbers in the CSV.")
@layout_flag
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
    prices: Path | None,
    layout: str,
    output: Path | None,
) -> None:
    """Gives the bill of material of a designation."""
    if as_json and as_csv:
        raise InputError(say("give --json or --csv, not both"))
    format = output_format(output, _SUFFIXES, [prices])
    is_for_csv = prices is not None or layout != "plain"
    if is_for_csv and (as_json or format not in (None, "csv")):
        raise InputError(say("--prices and --layout are for CSV; give --csv, or -o with a name that ends in .csv"))
    configurator = load(rules, prices, lenient=lenient)
    bom = configurator.bom(" ".join(text), quantity, spares=spares, part=part)
    if format is None and (as_csv or is_for_csv):
        format = "csv"
    if format == "csv":
        _write_csv(configurator, bom, layout, output)
    else:
        emit(bom, lambda: _page(bom), as_json, output)


def _write_csv(configurator: Configurator, bom: Bom, layout: str, output: Path | None) -> None:
    """Prints or saves the bill as CSV, and says what of the price list was not used."""
    from configurator.documents.bill_csv import render_bom, without_article
    from configurator.quoting.bills import bill_of

    context = context_of(configurator)
    data = render_bom(context, bom, csv_format(layout))
    if context.prices:
        for note in context.prices.notes:
            complain(note)
    if layout != "plain":
        report_missing_articles(without_article([bill_of(context, bom.designation)]))
    if output:
        save(output, data)
    else:
        sys.stdout.write(data.decode("utf-8-sig"))


def _page(bom: Bom) -> Page:
    """The bill, for people."""
    page = Page()
    page.line(f"{bom.quantity} × {bom.designation}", "good")
    rows = [
        (
            line.part or "–",
            str(line.quantity),
            _INDENT * line.level + line.name,
            in_words(line.kind),
            line.material or "–",
            figure(line.unit_mass, "kg"),
            figure(line.tightening_torque, "Nm"),
            line.note or "",
        )
        for line in bom.lines
    ]
    quantity, mass, torque = say("quantity"), say("mass each"), say("tighten to")
    header = (say("part"), quantity, say("name"), say("kind"), say("material"), mass, torque, say("note"))
    page.table(header, rows, figures=(quantity, mass, torque))
    page.items(say("Warnings"), bom.warnings, "doubt")
    return page
