"""The commands of `desk` that change nothing."""

import sys
from pathlib import Path
from typing import get_args

import click

from configurator.cli.desk_flags import (
    customer_flag,
    database_flag,
    emit_list,
    id_of_customer,
    open_desk,
    revision_flag,
)
from configurator.cli.desk_pages import comparison_page, history_page, list_page, stored_page
from configurator.cli.flags import json_flag, load, output_flag, prices_flag, rules_flag
from configurator.cli.language_flag import language_asked_for, language_flag
from configurator.cli.layouts import csv_format, layout_flag
from configurator.cli.output import OTHER_VERDICT, SUCCESS, emit, output_format, save
from configurator.cli.quote_pages import recheck_page, report_kept_language, speak_unless_asked
from configurator.cli.terminal import complain
from configurator.desk.records import QuoteStatus
from configurator.errors import InputError
from configurator.language import say, spoken

_SUFFIXES = (".pdf", ".xlsx", ".json", ".xml", ".csv")


@click.command("list")
@click.argument("search", nargs=-1)
@click.option("--status", type=click.Choice(get_args(QuoteStatus)), help="Only quotes with this status.")
@customer_flag
@click.option("--limit", type=int, default=50, metavar="N", help="Quotes on a page. Default: 50.")
@click.option("--after", type=int, metavar="N", help="Go on where the page before ended.")
@database_flag
@language_flag
@json_flag
def _list(
    search: tuple[str, ...],
    status: QuoteStatus | None,
    customer: str | None,
    limit: int,
    after: int | None,
    database: str | None,
    as_json: bool,
) -> None:
    """Lists quotes, the newest first. SEARCH is a number, a customer, a reference or a designation."""
    desk = open_desk(database)
    customer_id = id_of_customer(desk, customer)
    found = desk.find(" ".join(search), status=status, customer_id=customer_id, limit=limit, after=after)
    if not desk.exists():
        complain(say("Nothing has been stored in {location} yet.", location=desk.location))
    emit(found, lambda: list_page(found), as_json)


@click.command("open")
@click.argument("number")
@revision_flag
@database_flag
@language_flag
@json_flag
def _open(number: str, revision: int | None, database: str | None, as_json: bool) -> None:
    """Shows a quote."""
    stored = open_desk(database).open(number, revision)
    speak_unless_asked(stored.quote.language)
    emit(stored, lambda: stored_page(stored), as_json)


@click.command("export")
@click.argument("number")
@revision_flag
@output_flag(*_SUFFIXES)
@layout_flag
@database_flag
@language_flag
def _export(number: str, revision: int | None, output: Path | None, layout: str, database: str | None) -> None:
    """Writes a quote as a file, or prints the saved quote. A sent revision's PDF is the one that was sent."""
    format = output_format(output, _SUFFIXES) or "json"
    if format == "csv":
        format = csv_format(layout)
    elif layout != "plain":
        raise InputError(say("--layout is for the bill of material; give -o with a name that ends in .csv"))
    desk = open_desk(database)
    content = desk.export(number, format, revision)
    if language_asked_for():
        report_kept_language(desk.open(number, revision).quote)
    if output is None:
        sys.stdout.write(content.decode())
    else:
        save(output, content)


@click.command("compare")
@click.argument("number")
@click.argument("before", type=int, required=False)
@click.argument("after", type=int, required=False)
@database_flag
@language_flag
@json_flag
def _compare(number: str, before: int | None, after: int | None, database: str | None, as_json: bool) -> None:
    """Says what changed between two revisions, by default the last two."""
    comparison = open_desk(database).compare(number, before, after)
    emit(comparison, lambda: comparison_page(comparison), as_json)


@click.command("recheck")
@click.argument("number")
@revision_flag
@prices_flag
@rules_flag
@database_flag
@language_flag
@json_flag
def _recheck(
    number: str, revision: int | None, prices: Path | None, rules: tuple[Path, ...], database: str | None, as_json: bool
) -> int:
    """Says which lines today's rules and prices would change."""
    configurator = load(rules)
    quote = open_desk(database, configurator).open(number, revision).quote
    speak_unless_asked(quote.language)
    report = configurator.in_language(spoken()).recheck(quote, prices=prices, on_note=complain)
    emit(report, lambda: recheck_page(quote, report), as_json)
    if report.changes:
        return OTHER_VERDICT
    return SUCCESS


@click.command("history")
@click.argument("number", required=False)
@database_flag
@language_flag
@json_flag
def _history(number: str | None, database: str | None, as_json: bool) -> None:
    """Says who changed a quote, and when. Without NUMBER: customers, tokens and the numbering."""
    events = open_desk(database).history(number)
    emit_list(events, lambda: history_page(events), as_json)


COMMANDS = (_list, _open, _export, _compare, _recheck, _history)
