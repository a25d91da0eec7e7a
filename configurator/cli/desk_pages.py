"""Stored quotes, for people."""

from configurator.cli.desk_flags import local_time
from configurator.cli.page import Page, TableRow
from configurator.cli.quote_pages import quote_page
from configurator.cli.wording import field_of_quote
from configurator.desk.records import Comparison, Event, LineDifference, QuoteList, QuoteSummary, StoredQuote
from configurator.desk.wording import action_in_words, detail_in_words, status_in_words
from configurator.language import say

_NO_VALUE = "–"


def list_page(found: QuoteList) -> Page:
    """One row for each quote."""
    page = Page()
    if not found.quotes:
        page.line(say("No quote was found."))
        return page
    rows: list[TableRow] = []
    for quote in found.quotes:
        date, status = quote.date.isoformat(), status_in_words(quote.status)
        rows.append((quote.number, str(quote.revision), status, date, quote.customer, quote.reference, _total(quote)))
    revision, total = say("revision"), say("total")
    header = (say("number"), revision, say("status"), say("date"), say("customer"), say("reference"), total)
    page.table(header, rows, figures=(revision, total))
    if found.next is not None:
        page.line(say("There are more: add --after {next}.", next=found.next))
    return page


def standing_page(stored: StoredQuote) -> Page:
    """The number on a line of its own, so that a script can take it, and then where the quote stands."""
    page = Page()
    page.line(stored.number, "title")
    page.line(" ".join([_standing(stored), say("Total: {total}.", total=_total(stored))]))
    return page


def stored_page(stored: StoredQuote) -> Page:
    """The revision that was opened, and under it the list of all."""
    page = quote_page(stored.quote)
    page.heading(_standing(stored))
    rows: list[TableRow] = []
    for each in stored.revisions:
        label = str(each.revision)
        if each.revision == stored.opened_revision:
            label = say("{revision} (shown)", revision=each.revision)
        saved = f"{local_time(each.saved_at)} {each.saved_by}"
        frozen = f"{local_time(each.frozen_at)} {each.frozen_by or ''}"
        rows.append((label, str(each.total), saved, frozen))
    page.table((say("revision"), say("total"), say("saved"), say("frozen")), rows, figures=(say("total"),))
    return page


def comparison_page(comparison: Comparison) -> Page:
    """The lines that differ, and then the other fields."""
    page = Page()
    page.line(
        say(
            "{number}, from revision {before} to {after}",
            number=comparison.number,
            before=comparison.before,
            after=comparison.after,
        ),
        "title",
    )
    rows: list[TableRow] = []
    for line in comparison.lines:
        rows += _rows_of_line(line)
    for each in comparison.differences:
        rows.append(("", field_of_quote(each.field), each.before or _NO_VALUE, each.after or _NO_VALUE))
    if rows:
        page.table((say("line"), say("what"), say("before"), say("after")), rows)
    else:
        page.line(say("Nothing differs."))
    return page


def history_page(events: list[Event]) -> Page:
    """One row for each change."""
    rows: list[TableRow] = []
    for event in events:
        action, detail = action_in_words(event), detail_in_words(event)
        rows.append((local_time(event.at), event.by, action, event.subject, str(event.revision or ""), detail))
    page = Page()
    header = (say("when"), say("who"), say("what"), say("of"), say("revision"), say("detail"))
    page.table(header, rows, figures=(say("revision"),))
    return page


def _rows_of_line(line: LineDifference) -> list[TableRow]:
    """One row for a line that came or went, and one for each field of a line that changed."""
    if line.kind == "added":
        return [(str(line.position_after), say("added"), _NO_VALUE, line.title)]
    if line.kind == "removed":
        return [(str(line.position_before), say("removed"), line.title, _NO_VALUE)]
    label = f"{line.position_after} {line.title}"
    rows: list[TableRow] = []
    for each in line.differences:
        rows.append((label, field_of_quote(each.field), each.before or _NO_VALUE, each.after or _NO_VALUE))
    return rows


def _standing(quote: QuoteSummary) -> str:
    """The status, with the version that an edit must name."""
    return say(
        "Revision {revision}, {status}; version {version}.",
        revision=quote.revision,
        status=status_in_words(quote.status),
        version=quote.version,
    )


def _total(quote: QuoteSummary) -> str:
    """The total, which must not pass for the whole price where a line has none."""
    if quote.partial and not quote.total:
        return say("on request")
    total = f"{quote.total} {quote.currency or ''}".strip()
    if quote.partial:
        return say("{total} (partial)", total=total)
    return total
