import contextlib
from pathlib import Path

import click

from configurator.api import context_of
from configurator.cli.batch import exit_status, load_with_notes, open_request, read_file, request_flags, source_of
from configurator.cli.flags import FILE, json_flag
from configurator.cli.output import emit, output_format
from configurator.cli.page import Page
from configurator.cli.terminal import complain
from configurator.documents.quote import render_quote
from configurator.documents.quote_view import QuoteView
from configurator.errors import InputError
from configurator.quoting.answer import GOOD
from configurator.quoting.make_quote import make_quote
from configurator.quoting.quote import Quote, is_saved_quote, read_quote
from configurator.quoting.recheck import Recheck, recheck
from configurator.quoting.settings import Settings, read_settings
from configurator.textfile.writing import whole_file

_SUFFIXES = (".pdf", ".xlsx", ".json")


@click.command("quote")
@click.argument("file", type=FILE)
@click.option("--settings", type=FILE, metavar="FILE", help="Seller, customer, discount, tax and terms, as YAML.")
@click.option("--number", metavar="TEXT", help="The quote's number. It overrides the settings.")
@request_flags
@click.option("--recheck", "is_recheck", is_flag=True, help="Say which lines of a saved quote would change today.")
@json_flag
@click.option(
    "-o", "--output", "outputs", type=FILE, multiple=True, metavar="FILE",
    help=f"Write a file: {', '.join(_SUFFIXES)}. Give it again for another.",
)  # fmt: skip
def command(
    file: Path,
    settings: Path | None,
    number: str | None,
    mapping: tuple[str, ...],
    decimal: str | None,
    sheet: str | None,
    minimize: str | None,
    prices: Path | None,
    rules: tuple[Path, ...],
    is_recheck: bool,
    as_json: bool,
    outputs: tuple[Path, ...],
) -> int:
    """Makes a priced quote from a request file, or opens a saved quote (.json) with its figures unchanged."""
    for output in outputs:
        output_format(output, _SUFFIXES, [source_of(file), prices, settings])
    data = read_file(file)
    if is_saved_quote(data):
        quote = read_quote(data, str(file))
        unused: dict[str, object] = {"-o": outputs} if is_recheck else {"--prices": prices}
        unused |= {"--settings": settings, "--number": number, "--minimize": minimize}
        unused |= {"--map": mapping, "--decimal": decimal, "--sheet": sheet}
        if flag := next((flag for flag, value in unused.items() if value), None):
            cause = (
                "--recheck only reports" if is_recheck else "a saved quote keeps its figures, and --recheck tests them"
            )
            raise InputError(f"{flag} has no use here: {cause}")
        if is_recheck:
            configurator = load_with_notes(rules, prices, None)
            report = recheck(context_of(configurator), quote, context_of(configurator).prices)
            emit(report, lambda: _recheck_page(quote, report), as_json)
            return 1 if report.changes else 0
    elif is_recheck:
        raise InputError(f"--recheck takes a saved quote, as -o quote.json writes it; {file} is not one", "file")
    else:
        terms, configurator = _settings(settings, number), load_with_notes(rules, prices, minimize)
        price_list = context_of(configurator).prices
        if not price_list:
            raise InputError("a quote needs a price list (--prices)", "prices")
        request = open_request(configurator, file, data, mapping, decimal, sheet)
        quote = make_quote(context_of(configurator), request, price_list, terms, minimize)
        missing = dict.fromkeys(share.name for line in quote.lines for share in line.prices if share.amount is None)
        if missing:
            complain(f"No price for: {'; '.join(missing)}.")
    _write(quote, outputs)
    if as_json or not outputs:
        emit(quote, lambda: _page(QuoteView(quote)), as_json)
    return exit_status(
        ["on_request" if each.status in GOOD and each.amount is None else each.status for each in quote.lines]
    )


def _settings(path: Path | None, number: str | None) -> Settings:
    settings = read_settings(path) if path else Settings()
    try:
        return Settings.model_validate(settings.model_dump() | {"number": number or settings.number})
    except ValueError:
        raise InputError("--number takes text of at most 60 characters", "number") from None


def _write(quote: Quote, outputs: tuple[Path, ...]) -> None:
    """No file takes its place before all are written."""
    with contextlib.ExitStack() as files:
        for output in outputs:
            content = render_quote(quote, output.suffix[1:].lower())
            file = files.enter_context(whole_file(output))
            file.write(content)
            file.flush()
    if outputs:
        view = QuoteView(quote)
        label, total = view.totals()[-1]
        complain(f"Wrote {', '.join(map(str, outputs))}.")
        complain(f"{label}: {'on request' if total is None else view.money(total)}. {view.total_remark()}".strip())


def _page(view: QuoteView) -> Page:
    page, quote = Page(), view.quote
    page.line(f"Quotation {quote.number}", "title")
    page.text("; ".join(f"{label}: {text}" for label, text in view.facts()))
    page.line("")
    rows: list[tuple[str | list[str], ...]] = [
        (
            str(line.position),
            line.reference,
            [text for text in (view.title(line), line.description, view.shares(line)) if text],
            str(line.quantity or "?"),
            "" if line.unit_price is None else view.money(line.unit_price),
            view.percent(line.discount) if line.discount else "",
            view.without_price(line) if line.amount is None else view.money(line.amount),
        )
        for line in quote.lines
    ]
    for label, amount in view.totals():
        rows.append(("", "", label, "", "", "", "on request" if amount is None else view.money(amount)))
    styles = [None if line.amount is not None else "doubt" for line in quote.lines] + ["title"] * len(view.totals())
    page.table(
        ("line", "item", "description", "quantity", "unit price", "discount", "amount"), rows, (0, 3, 4, 5, 6), styles
    )
    page.text(view.total_remark())
    for title, points in view.points():
        page.items(title, (f"{lines}: {text}" for lines, text in points))
    return page


def _recheck_page(quote: Quote, report: Recheck) -> Page:
    page, changed = Page(), {change.position for change in report.changes}
    verdict = f"{len(changed)} of {len(quote.lines)} lines" if changed else "No line"
    page.line(f"{verdict} of quotation {quote.number} would change.", "bad" if changed else "good")
    page.text(f"The rules {'have changed' if report.rules_changed else 'are the same'}.")
    if report.prices_changed is None:
        page.text("The prices were not checked; --prices does that.")
    else:
        page.text(f"The price list {'has changed' if report.prices_changed else 'is the same'}.")
    rows: list[tuple[str | list[str], ...]] = [
        (
            str(each.position),
            each.field.replace("_", " "),
            each.quoted or "–",
            [each.today or "–", *filter(None, [each.message])],
        )
        for each in report.changes
    ]
    if report.total_today not in (None, report.total_quoted):
        rows.append(("", "total", str(report.total_quoted), str(report.total_today)))
    if rows:
        page.table(("line", "what", "quoted", "today"), rows, (0,))
    return page
