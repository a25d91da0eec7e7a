"""A quote as PDF, workbook or JSON. Only the saved figures are shown; nothing is worked out again."""

import datetime
import json
from pathlib import Path

from configurator.documents.quote_view import QuoteView
from configurator.documents.quote_workbook import quote_workbook
from configurator.errors import InputError, quoted
from configurator.quoting.answer import GOOD
from configurator.quoting.quote import Quote, QuoteLine

# Longer text would not fit on one page with its line.
_LONGEST_REFERENCE = 200
_LONGEST_DESCRIPTION = 1500


def render_quote(quote: Quote, format: str) -> bytes:
    """`format` is pdf, xlsx or json. Raises InputError."""
    if format == "json":
        return quote.model_dump_json(indent=2).encode() + b"\n"
    if format == "xlsx":
        return quote_workbook(QuoteView(quote))
    if format == "pdf":
        return _pdf(QuoteView(quote))
    raise InputError(f"format takes pdf, xlsx or json, not {quoted(format)}", "format")


def _pdf(view: QuoteView) -> bytes:
    """The quote, set by quote.typ."""
    import typst

    quote, settings = view.quote, view.quote.settings
    content = {
        "number": quote.number,
        "seller": settings.seller and settings.seller.model_dump(),
        "customer": settings.customer and settings.customer.model_dump(),
        "facts": view.facts(),
        "has_discounts": view.has_discounts,
        "lines": [_line(view, line) for line in quote.lines],
        "totals": view.totals_in_words(),
        "total_remark": view.total_remark(),
        "points": view.points(),
        "terms": settings.terms,
        "rounding": quote.rounding,
        "rules": quote.rules_fingerprint,
    }
    # Users' text goes in as data, never as source. With the quote's own date, one quote always gives one file.
    made = datetime.datetime.combine(quote.date, datetime.time(), datetime.UTC)
    source = Path(__file__).with_suffix(".typ").read_bytes()
    return typst.compile(source, sys_inputs={"quote": json.dumps(content)}, timestamp=made, pdf_tags=False)


def _line(view: QuoteView, line: QuoteLine) -> dict[str, object]:
    """One line, as the plain data that quote.typ sets."""
    discount = ""
    if line.amount is not None:
        discount = view.discount(line)
    return {
        "position": str(line.position),
        "reference": line.reference[:_LONGEST_REFERENCE],
        "title": view.title(line),
        "description": line.description[:_LONGEST_DESCRIPTION],
        "shares": view.shares(line),
        "offered": line.status in GOOD,
        "quantity": str(line.quantity or "?"),
        "unit_price": view.unit_price(line),
        "discount": discount,
        "amount": view.amount(line),
    }
