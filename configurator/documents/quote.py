"""A quote as a file. Only the saved figures are shown; nothing is worked out again."""

import datetime
import json
from dataclasses import replace
from pathlib import Path

from configurator.context import Context
from configurator.documents.bill_csv import ERP_LAYOUTS, bills_in, erp_csv, order_csv
from configurator.documents.fonts import QUOTE_TYPEFACE, warn_of
from configurator.documents.quote_fonts import font_notes
from configurator.documents.quote_view import QuoteView
from configurator.documents.quote_workbook import quote_workbook
from configurator.documents.ubl import quote_ubl
from configurator.errors import InputError, quoted
from configurator.language import say, speaking
from configurator.quoting.languages import context_in
from configurator.quoting.lines import AnyLine
from configurator.quoting.logo import picture_of
from configurator.quoting.quote import Quote
from configurator.rulebook.book import RuleBook

# Longer text would not fit on one page with its line.
_LONGEST_REFERENCE = 200
_LONGEST_DESCRIPTION = 1500
_WIDEST_DISCOUNT = 14  # characters; a longer chain takes a row for each step
_LOGO_WIDTH, _LOGO_HEIGHT = 55, 16  # mm


def render_quote(quote: Quote, format: str, context: Context | None = None) -> bytes:
    """The quote as pdf, xlsx, json or xml; or its bill of material as csv, odoo or erpnext. Raises InputError.

    A document is in the quote's own language. The context gives a workbook the labels of the inputs, and an ERP the
    bills of a quote that was saved in format 1.
    """
    if format == "json":
        return quote.model_dump_json(indent=2).encode() + b"\n"
    if format == "pdf":
        warn_of(font_notes(quote))
        with speaking(quote.language):
            return _pdf(QuoteView(quote))
    if format == "xlsx":
        with speaking(quote.language):
            return quote_workbook(QuoteView(quote), _book_for(quote, context))
    if format == "xml":
        with speaking(quote.language):
            return quote_ubl(QuoteView(quote))
    if format == "csv":
        return order_csv(quote)
    if format in ERP_LAYOUTS:
        return erp_csv(bills_in(quote, context), format)
    raise InputError(
        say("format takes pdf, xlsx, json, xml, csv, odoo or erpnext, not {given}", given=quoted(format)), "format"
    )


def _book_for(quote: Quote, context: Context | None) -> RuleBook | None:
    """The rules in the quote's language, if there are any."""
    if context is None:
        return None
    return context_in(replace(context, prices=None), quote.language).book


def _pdf(view: QuoteView) -> bytes:
    """The quote, set by quote.typ."""
    import typst

    quote, settings = view.quote, view.quote.settings
    content = {
        "language": quote.language,
        "fonts": QUOTE_TYPEFACE.families,
        "words": _words(view),
        "number": quote.number,
        "seller": settings.seller and settings.seller.model_dump(),
        "customer": settings.customer and settings.customer.model_dump(),
        "facts": view.facts(),
        "has_discounts": view.has_discounts,
        "lines": [_line(view, line) for line in quote.all_lines],
        "totals": view.totals_in_words(),
        "total_remark": view.total_remark(),
        "points": view.customer_points(),
        "terms": settings.terms,
        "footer": settings.footer,
        "logo": _logo(settings.logo),
        "rounding": quote.rounding,
    }
    # Users' text goes in as data, never as source. With the quote's own date, one quote always gives one file.
    made = datetime.datetime.combine(quote.date, datetime.time(), datetime.UTC)
    source = Path(__file__).with_suffix(".typ").read_bytes()
    inputs = {"quote": json.dumps(content)}
    return typst.compile(source, font_paths=QUOTE_TYPEFACE.fonts, sys_inputs=inputs, timestamp=made, pdf_tags=False)


def _words(view: QuoteView) -> dict[str, str]:
    """The headings. Only typst knows the numbers of the pages, so it fills those two blanks."""
    return {
        "quotation": say("Quotation"),
        "title": view.heading(),
        "page": say("Page {page} of {pages}", page="{page}", pages="{pages}"),
        "line": say("Line"),
        "description": say("Description"),
        "quantity": say("Qty"),
        "unit_price": say("Unit price"),
        "discount": say("Discount"),
        "amount": say("Amount"),
        "points": say("Open points"),
        "terms": say("Terms"),
        "rules": say("Rules {fingerprint}", fingerprint=view.quote.rules_fingerprint),
    }


def _logo(logo: str | None) -> dict[str, object] | None:
    """The picture's bytes, and the width in mm at which it fits its corner."""
    if logo is None:
        return None
    picture = picture_of(logo)
    return {"data": list(picture.data), "width": picture.width * picture.scale_to_fit(_LOGO_WIDTH, _LOGO_HEIGHT)}


def _line(view: QuoteView, line: AnyLine) -> dict[str, object]:
    """One line, as the plain data that quote.typ sets."""
    discount = ""
    if line.amount is not None:
        discount = view.discount(line)
    if len(discount) > _WIDEST_DISCOUNT:
        discount = discount.replace(" + ", "\n+ ")
    reference = ""
    if line.reference:
        reference = say("your item {reference}", reference=line.reference[:_LONGEST_REFERENCE])
    return {
        "position": line.number,
        "reference": reference,
        "title": view.title(line),
        "description": line.description[:_LONGEST_DESCRIPTION],
        "shares": view.shares(line),
        "standing": view.standing(line),
        "particulars": view.particulars(line),
        "offered": line.is_offered,
        "quantity": view.quantity(line),
        "unit_price": view.unit_price(line),
        "discount": discount,
        "amount": view.amount(line),
    }
