"""What the page shows of a row that is a whole: its sum, and each of its lines."""

from decimal import Decimal

from configurator.documents.quote_view import QuoteView
from configurator.documents.quote_words import LineWords, line_in_words
from configurator.quoting.lines import QuoteLine
from configurator.quoting.terms import OWN_PARTS


class ComponentLine(LineWords):
    """One line of a whole."""

    component: str
    """Its terms are the row's fields `components.<component>.<term>`."""
    label: str
    quoted_price: str | None = None
    """As of a row."""


def component_lines(view: QuoteView, lines: list[QuoteLine]) -> list[ComponentLine]:
    """There are none for a row that is one line."""
    shown = []
    for line in lines:
        if line.whole:
            words = dict(line_in_words(view, line))
            shown.append(ComponentLine(component=line.whole.component or OWN_PARTS, label=line.whole.label, **words))
    return shown


def as_one_line(lines: list[QuoteLine]) -> QuoteLine:
    """The lines of a row, added up. A whole has no amount unless all its lines have one."""
    first = lines[0]
    if first.whole is None:
        return first
    row = first.model_copy(update={"whole": None, "article": None, "terms": first.row_terms})
    row.unit_price = row.amount = Decimal(0)
    for line in lines:
        if line.whole is None or line.unit_price is None or line.amount is None:
            return row.model_copy(update={"unit_price": None, "amount": None})
        row.unit_price += line.unit_price * line.whole.copies
        row.amount += line.amount
    if any(line.terms.discount != row.terms.discount for line in lines):
        row.unit_price = None  # No one discount leads from it to the amount.
    return row
