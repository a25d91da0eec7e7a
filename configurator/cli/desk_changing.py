"""The commands of `desk` that store or change a quote."""

from pathlib import Path
from typing import Any

import click

from configurator.cli.desk_flags import (
    change_flags,
    customer_flag,
    id_of_customer,
    open_desk,
    revision_flag,
    version_flag,
)
from configurator.cli.desk_pages import standing_page
from configurator.cli.flags import FILE, json_flag, together
from configurator.cli.language_flag import language_flag
from configurator.cli.output import emit
from configurator.cli.quote_pages import (
    report_kept_language,
    report_missing_prices,
    speak_unless_asked,
    status_of_quote,
)
from configurator.cli.request_flags import (
    configurator_for,
    in_language_asked_for,
    request_flags,
    request_in,
    request_options,
    settings_in,
)
from configurator.desk.records import QuoteStatus, StoredQuote
from configurator.quoting.settings import Settings

_quoting_flags = together(
    click.option("--settings", type=FILE, metavar="FILE", help="Seller, customer and commercial terms, as YAML."),
    customer_flag,
    request_flags,
    change_flags,
    json_flag,
)


@click.command("store")
@click.argument("file", type=FILE)
@_quoting_flags
def _store(file: Path, **flags: Any) -> int:
    """Makes a quote from a request file, and stores it as a draft under the next number."""
    desk = open_desk(flags["database"], configurator_for(flags))
    customer_id = id_of_customer(desk, flags["customer"])
    settings = settings_in(flags)
    if settings is None and customer_id is not None:
        settings = in_language_asked_for(Settings())
    stored = desk.create(
        request_in(file), settings=settings, customer_id=customer_id, by=flags["by"], **request_options(flags)
    )
    return _report_quoted(stored, flags["as_json"])


@click.command("edit")
@click.argument("number")
@click.argument("file", type=FILE, required=False)
@version_flag(required=True)
@_quoting_flags
def _edit(number: str, file: Path | None, version: int, **flags: Any) -> int:
    """Replaces a draft, or makes the next revision, from a request file or a saved quote.

    Without FILE the quote keeps its lines, at today's prices. Without --settings it keeps its settings, and its
    language.
    """
    desk = open_desk(flags["database"], configurator_for(flags))
    request = None
    if file is not None:
        request = request_in(file)
    stored = desk.requote(
        number,
        request,
        version=version,
        settings=settings_in(flags),
        customer_id=id_of_customer(desk, flags["customer"]),
        by=flags["by"],
        **request_options(flags),
    )
    return _report_quoted(stored, flags["as_json"])


@click.command("import")
@click.argument("file", type=FILE)
@click.option("--renumber", is_flag=True, help="Give it the next number, in the place of its own.")
@customer_flag
@change_flags
@language_flag
@json_flag
def _import(
    file: Path, renumber: bool, customer: str | None, database: str | None, by: str | None, as_json: bool
) -> None:
    """Stores a saved quote (.json) as a draft, with its number and its figures unchanged."""
    desk = open_desk(database)
    customer_id = id_of_customer(desk, customer)
    _report(desk.import_quote(request_in(file), renumber=renumber, customer_id=customer_id, by=by), as_json)


@click.command("mark")
@click.argument("number")
@click.argument("status", type=click.Choice(("sent", "won", "lost")))
@version_flag(required=False)
@change_flags
@language_flag
@json_flag
def _mark(
    number: str, status: QuoteStatus, version: int | None, database: str | None, by: str | None, as_json: bool
) -> None:
    """Marks a quote as sent, won or lost. That freezes a draft, with its prices and its PDF."""
    _report(open_desk(database).mark(number, status, version=version, by=by), as_json)


@click.command("copy")
@click.argument("number")
@revision_flag
@change_flags
@language_flag
@json_flag
def _copy(number: str, revision: int | None, database: str | None, by: str | None, as_json: bool) -> None:
    """Makes a new draft with the same lines and prices, the next number and today's date."""
    _report(open_desk(database).copy(number, revision, by=by), as_json)


def _report(stored: StoredQuote, as_json: bool) -> None:
    """Prints where the quote stands after a change."""
    emit(stored, lambda: standing_page(stored), as_json)


def _report_quoted(stored: StoredQuote, as_json: bool) -> int:
    """As `_report`, with the warnings and the exit status that the command `quote` gives."""
    report_kept_language(stored.quote)
    speak_unless_asked(stored.quote.language)
    report_missing_prices(stored.quote)
    _report(stored, as_json)
    return status_of_quote(stored.quote)


COMMANDS = (_store, _edit, _import, _mark, _copy)
