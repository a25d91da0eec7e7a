"""The command `quote`."""

import contextlib
from pathlib import Path
from typing import Any

import click

from configurator.api import Configurator, context_of
from configurator.cli.flags import FILE, json_flag
from configurator.cli.layouts import csv_format, layout_flag, report_missing_articles
from configurator.cli.output import OTHER_VERDICT, SUCCESS, emit, format_of, output_format
from configurator.cli.quote_pages import (
    quote_page,
    recheck_page,
    report_kept_language,
    report_missing_prices,
    speak_unless_asked,
    status_of_quote,
)
from configurator.cli.request_flags import (
    configurator_for,
    path_of,
    request_flags,
    request_in,
    request_options,
    settings_in,
)
from configurator.cli.terminal import complain
from configurator.documents.bill_csv import bills_in, without_article
from configurator.documents.quote_view import QuoteView
from configurator.errors import InputError
from configurator.language import say, spoken
from configurator.quoting.quote import Quote
from configurator.quoting.settings import settings_from
from configurator.textfile.writing import whole_file

_SUFFIXES = (".pdf", ".xlsx", ".json", ".xml", ".csv")
_NOT_FOR_A_RECHECK = ("settings", "number", "minimize", "map", "decimal", "sheet")


@click.command("quote")
@click.argument("file", type=FILE)
@click.option("--settings", type=FILE, metavar="FILE", help="Seller, customer and commercial terms, as YAML.")
@click.option("--number", metavar="TEXT", help="The quote's number. It overrides the settings.")
@request_flags
@click.option("--recheck", "is_recheck", is_flag=True, help="Say which lines of a saved quote would change today.")
@layout_flag
@json_flag
@click.option(
    "-o", "--output", "outputs", type=FILE, multiple=True, metavar="FILE",
    help="Write a file: .pdf, .xlsx, .json, .xml (UBL) or .csv (the bill of material). Give it again for another.",
)  # fmt: skip
def command(file: Path, is_recheck: bool, layout: str, as_json: bool, outputs: tuple[Path, ...], **flags: Any) -> int:
    """Makes a priced quote from a request file, or opens a saved quote (.json) with its figures unchanged."""
    _speak_as_the_settings_do(flags)
    for output in outputs:
        output_format(output, _SUFFIXES, [path_of(file), flags["prices"], flags["settings"]])
    if layout != "plain" and "csv" not in map(format_of, outputs):
        raise InputError(say("--layout is for the bill of material; give -o with a name that ends in .csv"))
    configurator = configurator_for(flags)
    if is_recheck:
        _refuse_unused(outputs, flags)
        return _recheck(configurator, file, flags, as_json)
    options = request_options(flags)
    quote = configurator.quote(request_in(file), settings=settings_in(flags), number=flags["number"], **options)
    report_kept_language(quote)
    speak_unless_asked(quote.language)
    report_missing_prices(quote)
    if outputs:
        _write(configurator, quote, outputs, layout)
    if as_json or not outputs:
        emit(quote, lambda: quote_page(quote), as_json)
    return status_of_quote(quote)


def _speak_as_the_settings_do(flags: dict[str, Any]) -> None:
    """Looks ahead at their language, as the first notes come before the quote is made. A pipe can be read only once."""
    path = flags["settings"]
    if path is not None and path.is_file():
        speak_unless_asked(settings_from(path, None, flags["encoding"]).language)


def _refuse_unused(outputs: tuple[Path, ...], flags: dict[str, Any]) -> None:
    """Refuses the flags that a recheck would pass over."""
    if outputs:
        raise InputError(say("-o has no use here: --recheck only reports"))
    for name in _NOT_FOR_A_RECHECK:
        if flags[name]:
            raise InputError(say("--{name} has no use here: --recheck only reports", name=name))


def _recheck(configurator: Configurator, file: Path, flags: dict[str, Any], as_json: bool) -> int:
    """Prints what would change, and gives the exit status."""
    quote = configurator.open_quote(request_in(file))
    speak_unless_asked(quote.language)
    configurator = configurator.in_language(spoken())
    report = configurator.recheck(quote, prices=flags["prices"], encoding=flags["encoding"], on_note=complain)
    emit(report, lambda: recheck_page(quote, report), as_json)
    if report.changes:
        return OTHER_VERDICT
    return SUCCESS


def _write(configurator: Configurator, quote: Quote, outputs: tuple[Path, ...], layout: str) -> None:
    """Writes the files, and says what they add up to. No file takes its place before all are written."""
    with contextlib.ExitStack() as files:
        for output in outputs:
            format = format_of(output)
            if format == "csv":
                format = csv_format(layout)
            content = configurator.render(quote, format)
            file = files.enter_context(whole_file(output))
            file.write(content)
            file.flush()
    if layout != "plain":
        report_missing_articles(without_article(bills_in(quote, context_of(configurator))))
    complain(say("Wrote {output}.", output=", ".join(map(str, outputs))))
    view = QuoteView(quote)
    label, total = view.totals_in_words()[-1]
    complain(f"{label}: {total}. {view.total_remark()}".strip())
