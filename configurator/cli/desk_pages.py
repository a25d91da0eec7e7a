"""Stored quotes, for people."""

from configurator.cli.desk_flags import local_time
from configurator.cli.page import Page, TableRow
from configurator.cli.quote_pages import quote_page
from configurator.desk.records import Comparison, Event, LineDifference, QuoteList, QuoteSummary, StoredQuote

_NO_VALUE = "–"


def list_page(found: QuoteList) -> Page:
    """One row for each quote."""
    page = Page()
    if not found.quotes:
        page.line("No quote was found.")
        return page
    rows: list[TableRow] = []
    for quote in found.quotes:
        date = quote.date.isoformat()
        rows.append(
            (quote.number, str(quote.revision), quote.status, date, quote.customer, quote.reference, _total(quote))
        )
    page.table(("number", "revision", "status", "date", "customer", "reference", "total"), rows, ("revision", "total"))
    if found.next is not None:
        page.line(f"There are more: add --after {found.next}.")
    return page


def standing_page(stored: StoredQuote) -> Page:
    """The number on a line of its own, so that a script can take it, and then where the quote stands."""
    page = Page()
    page.line(stored.number, "title")
    page.line(f"{_standing(stored)} Total: {_total(stored)}.")
    return page


def stored_page(stored: StoredQuote) -> Page:
    """The revision that was opened, and under it the list of all."""
    page = quote_page(stored.quote)
    page.heading(_standing(stored))
    rows: list[TableRow] = []
    for each in stored.revisions:
        label = str(each.revision)
        if each.revision == stored.opened_revision:
            label += " (shown)"
        saved = f"{local_time(each.saved_at)} {each.saved_by}"
        frozen = f"{local_time(each.frozen_at)} {each.frozen_by or ''}"
        rows.append((label, str(each.total), saved, frozen))
    page.table(("revision", "total", "saved", "frozen"), rows, figures=("total",))
    return page


def comparison_page(comparison: Comparison) -> Page:
    """The lines that differ, and then the other fields."""
    page = Page()
    page.line(f"{comparison.number}, from revision {comparison.before} to {comparison.after}", "title")
    rows: list[TableRow] = []
    for line in comparison.lines:
        rows += _rows_of_line(line)
    for each in comparison.differences:
        rows.append(("", each.field, each.before or _NO_VALUE, each.after or _NO_VALUE))
    if rows:
        page.table(("line", "what", "before", "after"), rows)
    else:
        page.line("Nothing differs.")
    return page


def history_page(events: list[Event]) -> Page:
    """One row for each change."""
    rows: list[TableRow] = []
    for event in events:
        rows.append(
            (local_time(event.at), event.by, event.action, event.subject, str(event.revision or ""), event.detail)
        )
    page = Page()
    page.table(("when", "who", "what", "of", "revision", "detail"), rows, figures=("revision",))
    return page


def _rows_of_line(line: LineDifference) -> list[TableRow]:
    """One row for a line that came or went, and one for each field of a line that changed."""
    if line.kind == "added":
        return [(str(line.position_after), "added", _NO_VALUE, line.title)]
    if line.kind == "removed":
        return [(str(line.position_before), "removed", line.title, _NO_VALUE)]
    label = f"{line.position_after} {line.title}"
    return [(label, each.field, each.before or _NO_VALUE, each.after or _NO_VALUE) for each in line.differences]


def _standing(quote: QuoteSummary) -> str:
    """The status, with the version that an edit must name."""
    return f"Revision {quote.revision}, {quote.status}; version {quote.version}."


def _total(quote: QuoteSummary) -> str:
    """The total, which must not pass for the whole price where a line has none."""
    if quote.partial and not quote.total:
        return "on request"
    total = f"{quote.total} {quote.currency or ''}".strip()
    if quote.partial:
        return f"{total} (partial)"
    return total
