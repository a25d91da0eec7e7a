"""A quote and its recheck, for people and as an exit status."""

from configurator.cli.output import exit_status
from configurator.cli.page import Page, TableRow
from configurator.cli.terminal import complain
from configurator.documents.quote_view import QuoteView
from configurator.quoting.lines import AnyLine, PricedFreeLine
from configurator.quoting.quote import Quote
from configurator.quoting.recheck import Recheck

_FIGURES = ("quantity", "unit price", "discount", "amount")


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
    """Names each item that the price list lacks, once."""
    missing = []
    for line in quote.lines:
        missing += [share.name for share in line.prices if share.amount is None]
    if missing:
        complain(f"No price for: {'; '.join(dict.fromkeys(missing))}.")


def quote_page(quote: Quote) -> Page:
    """The quote, for people."""
    view = QuoteView(quote)
    page = Page()
    page.line(f"Quotation {quote.number}", "title")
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
    page.table(("line", "item", "description", *_FIGURES), rows, figures=("line", *_FIGURES), styles=styles)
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
        str(line.position),
        line.reference,
        [view.title(line), view.standing(line), line.description, view.shares(line), view.particulars(line)],
        view.quantity(line),
        view.unit_price(line),
        view.discount(line),
        view.amount(line),
    )


def recheck_page(quote: Quote, report: Recheck) -> Page:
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
