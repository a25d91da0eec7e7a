"""From a quote back to the rows and settings that make it, for editing or copying it."""

from typing import NamedTuple

from configurator.quoting.discounts import written
from configurator.quoting.lines import QuoteLine, first_of_each_row
from configurator.quoting.quote import Quote
from configurator.quoting.records import Record
from configurator.quoting.rows import ASKED, plain_keys
from configurator.quoting.settings import Settings
from configurator.quoting.written import as_written


class Remake(NamedTuple):
    """With the same rules and prices, `quote(rows, settings=settings, minimize=minimize)` gives the quote again."""

    rows: list[Record]
    """Plain JSON data. Change a row's keys, and leave its `asked`: that keeps the customer's remarks."""
    settings: Settings
    """With the quote's number and date, which a copy should clear. `as_written` gives them as plain JSON data."""
    minimize: str | None


def remake(quote: Quote) -> Remake:
    """All that went into a quote, except its price list."""
    notes = [point.text for point in quote.open_points if not point.positions]
    update = {"number": quote.number, "date": quote.date, "notes": notes}
    settings = quote.settings.model_copy(update=update, deep=True)
    if settings.locale == quote.language:
        # It follows the language, also where the copy is given another.
        settings.model_fields_set.discard("locale")
    return Remake([_row_of(line) for line in first_of_each_row(quote.lines)], settings, quote.minimize)


def _row_of(line: QuoteLine) -> Record:
    """What the line asked for and its terms, as the keys of one row."""
    row = plain_keys(line.asked)
    if line.asked.discount is not None:
        row["discount"] = written(line.asked.discount)
    return row | as_written(line.row_terms) | {ASKED: line.asked.model_dump(mode="json")}
