"""A quote and its recheck, for people and as an exit status."""

import click

from configurator.cli.language_flag import language_asked_for, speak
from configurator.cli.output import exit_status
from configurator.cli.page import Page, TableRow
from configurator.cli.terminal import complain
from configurator.cli.wording import field_of_quote, status_cell
from configurator.documents.quote_view import QuoteView
from configurator.language import Language, say, speaking
from configurator.quoting.lines import AnyLine, PricedFreeLine, by_row
from configurator.quoting.quote import Quote
from configurator.quoting.recheck import Change, Recheck


def speak_unless_asked(language: Language | None) -> None:
    """Without --language, the command goes on in the language of its quote, in which the seller's notes are worded."""
    if language is not None and language_asked_for() is None:
        speak(click.get_current_context(), language)


def status_of_quote(quote: Quote) -> int:
    """The exit status for the worst of its lines."""
    return exit_status(*map(_status_with_price, quote.all_lines))


def _status_with_price(line: AnyLine) -> str:
    """A line that is offered without a price counts as on request."""
    if line.is_offered and line.amount is None:
        return "on_request"
    if isinstance(line, PricedFreeLine):
        return "ok"
    return line.status


def report_missing_prices(quote: Quote) -> None:
    """Names each item that the price list lacks, once. The sentence is in the quote's language, as the names are."""
    missing = []
    for line in quote.lines:
        missing += [share.name for share in line.prices if share.amount is None]
    if missing:
        with speaking(quote.language):
            complain(say("No price for: {items}.", items="; ".join(dict.fromkeys(missing))))


def report_kept_language(quote: Quote) -> None:
    """Says so if --language asks for another language than that of a quote which is made already."""
    if language_asked_for() not in (None, quote.language):
        complain(
            say("Quotation {number} keeps its own language, {language}.", number=quote.number, language=quote.language)
        )


def quote_page(quote: Quote) -> Page:
    """The quote, for people. It is in its own language, as its documents are."""
    with speaking(quote.language):
        return _quote_page(quote)


def _quote_page(quote: Quote) -> Page:
    """The quote, with its headings in the spoken language."""
    view = QuoteView(quote)
    page = Page()
    page.line(say("Quotation {number}", number=quote.number), "title")
    page.text("; ".join(f"{label}: {text}" for label, text in view.facts()))
    page.line("")
    rows: list[TableRow] = []
    styles: list[str | None] = []
    for line in quote.all_lines:
        rows.append(_row(view, line))
        styles.append("doubt" if line.amount is None else None)
    for label, amount in view.totals_in_words():
        rows.append(("", "", label, "", "", "", amount))
        styles.append("title")
    figures = (say("quantity"), say("unit price"), say("discount"), say("amount"))
    header = (say("line"), say("item"), say("description"), *figures)
    page.table(header, rows, figures=(say("line"), *figures), styles=styles)
    page.text(view.total_remark())
    for title, points in view.points():
        page.items(title, [f"{lines}: {text}" for lines, text in points])
    if quote.settings.footer:
        page.line("")
    for text in quote.settings.footer.splitlines():
        page.text(text)
    return page


def _row(view: QuoteView, line: AnyLine) -> TableRow:
    """The cells of one line."""
    return (
        line.number,
        line.reference,
        [view.title(line), view.standing(line), line.description, view.shares(line), view.particulars(line)],
        view.quantity(line),
        view.unit_price(line),
        view.discount(line),
        view.amount(line),
    )


def _row_of_change(change: Change) -> TableRow:
    """The cells of one change."""
    quoted, today = change.quoted or "–", change.today or "–"
    if change.field == "status":
        quoted, today = status_cell(quoted), status_cell(today)
    return str(change.position), field_of_quote(change.field).replace("_", " "), quoted, [today, change.message]


def recheck_page(quote: Quote, report: Recheck) -> Page:
    """What would change, for people."""
    page = Page()
    changed = {change.position for change in report.changes}
    if changed:
        page.line(
            say(
                "{count} of {lines} lines of quotation {number} would change.",
                count=len(changed),
                lines=len(by_row(quote.lines)),
                number=quote.number,
            ),
            "bad",
        )
    else:
        page.line(say("No line of quotation {number} would change.", number=quote.number), "good")
    page.text(say("The rules have changed.") if report.rules_changed else say("The rules are the same."))
    if report.prices_changed is None:
        page.text(say("The prices were not checked; --prices does that."))
    elif report.prices_changed:
        page.text(say("The price list has changed."))
    else:
        page.text(say("The price list is the same."))
    rows: list[TableRow] = []
    for change in report.changes:
        rows.append(_row_of_change(change))
    if report.total_today not in (None, report.total_quoted):
        rows.append(("", say("total"), str(report.total_quoted), str(report.total_today)))
    if rows:
        page.table((say("line"), say("what"), say("quoted"), say("today")), rows, figures=(say("line"),))
    return page
