"""The command `quote`."""

import contextlib
from pathlib import Path
from typing import Any

import click

from configurator.api import Configurator, context_of
from configurator.cli.flags import FILE, json_flag
from configurator.cli.layouts import csv_format, layout_flag, report_missing_articles
from configurator.cli.output import OTHER_VERDICT, SUCCESS, emit, exit_status, format_of, output_format
from configurator.cli.page import Page, TableRow
from configurator.cli.request_flags import configurator_for, path_of, request_flags, request_in, request_options
from configurator.cli.terminal import complain
from configurator.documents.bill_csv import bills_in, without_article
from configurator.documents.quote_view import QuoteView
from configurator.errors import InputError
from configurator.quoting.lines import AnyLine, PricedFreeLine
from configurator.quoting.quote import Quote
from configurator.quoting.recheck import Recheck
from configurator.textfile.writing import whole_file

_SUFFIXES = (".pdf", ".xlsx", ".json", ".xml", ".csv")
_FIGURES = ("quantity", "unit price", "discount", "amount")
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
    for output in outputs:
        output_format(output, _SUFFIXES, [path_of(file), flags["prices"], flags["settings"]])
    if layout != "plain" and "csv" not in map(format_of, outputs):
        raise InputError("--layout is for the bill of material; give -o with a name that ends in .csv")
    configurator = configurator_for(flags)
    if is_recheck:
        _refuse_unused(outputs, flags)
        return _recheck(configurator, file, flags, as_json)
    options = request_options(flags)
    quote = configurator.quote(request_in(file), settings=flags["settings"], number=flags["number"], **options)
    _report_missing_prices(quote)
    if outputs:
        _write(configurator, quote, outputs, layout)
    if as_json or not outputs:
        emit(quote, lambda: _page(QuoteView(quote)), as_json)
    return exit_status(*map(_status_with_price, quote.all_lines))


def _refuse_unused(outputs: tuple[Path, ...], flags: dict[str, Any]) -> None:
    """Refuses the flags that a recheck would pass over."""
    if outputs:
        raise InputError("-o has no use here: --recheck only reports")
    for name in _NOT_FOR_A_RECHECK:
        if flags[name]:
            raise InputError(f"--{name} has no use here: --recheck only reports")


def _recheck(configurator: Configurator, file: Path, flags: dict[str, Any], as_json: bool) -> int:
    """Prints what would change, and gives the exit status."""
    quote = configurator.open_quote(request_in(file))
    report = configurator.recheck(quote, prices=flags["prices"], encoding=flags["encoding"], on_note=complain)
    emit(report, lambda: _recheck_page(quote, report), as_json)
    if report.changes:
        return OTHER_VERDICT
    return SUCCESS


def _status_with_price(line: AnyLine) -> str:
    """A line that is offered without a price counts as on request."""
    if line.is_offered and line.amount is None:
        return "on_request"
    if isinstance(line, PricedFreeLine):
        return "ok"
    return line.status


def _report_missing_prices(quote: Quote) -> None:
    """Names each item that the price list lacks, once."""
    missing = []
    for line in quote.lines:
        missing += [share.name for share in line.prices if share.amount is None]
    if missing:
        complain(f"No price for: {'; '.join(dict.fromkeys(missing))}.")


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
    view = QuoteView(quote)
    label, total = view.totals_in_words()[-1]
    complain(f"Wrote {', '.join(map(str, outputs))}.")
    complain(f"{label}: {total}. {view.total_remark()}".strip())


def _page(view: QuoteView) -> Page:
    """The quote, for people."""
    page = Page()
    page.line(f"Quotation {view.quote.number}", "title")
    page.text("; ".join(f"{label}: {text}" for label, text in view.facts()))
    page.line("")
    rows: list[TableRow] = []
    styles: list[str | None] = []
    for line in view.quote.all_lines:
        rows.append(_row(view, line))
        styles.append("doubt" if line.amount is None else None)
    for label, amount in view.totals_in_words():
        rows.append(("", "", label, "", "", "", amount))
        styles.append("title")
    page.table(("line", "item", "description", *_FIGURES), rows, figures=("line", *_FIGURES), styles=styles)
    page.text(view.total_remark())
    for title, points in view.points():
        page.items(title, [f"{lines}: {text}" for lines, text in points])
    if view.quote.settings.footer:
        page.line("")
    for text in view.quote.settings.footer.splitlines():
        page.text(text)
    return page


def _row(view: QuoteView, line: AnyLine) -> TableRow:
    """The cells of one line."""
    return (
        str(line.position),
        line.reference,
        [view.title(line), view.standing(line), line.description, view.shares(line), view.particulars(line)],
        view.quantity(line),
        view.unit_price(line),
        view.discount(line),
        view.amount(line),
    )


def _recheck_page(quote: Quote, report: Recheck) -> Page:
    """What would change, for people."""
    page = Page()
    changed = {change.position for change in report.changes}
    if changed:
        page.line(f"{len(changed)} of {len(quote.lines)} lines of quotation {quote.number} would change.", "bad")
    else:
        page.line(f"No line of quotation {quote.number} would change.", "good")
    page.text("The rules have changed." if report.rules_changed else "The rules are the same.")
    if report.prices_changed is None:
        page.text("The prices were not checked; --prices does that.")
    elif report.prices_changed:
        page.text("The price list has changed.")
    else:
        page.text("The price list is the same.")
    rows: list[TableRow] = []
    for change in report.changes:
        today = [change.today or "–", change.message]
        rows.append((str(change.position), change.field.replace("_", " "), change.quoted or "–", today))
    if report.total_today not in (None, report.total_quoted):
        rows.append(("", "total", str(report.total_quoted), str(report.total_today)))
    if rows:
        page.table(("line", "what", "quoted", "today"), rows, figures=("line",))
    return page
