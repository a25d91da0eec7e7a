"""Where a quote has characters that its PDF cannot show."""

from collections.abc import Iterator

from configurator.documents.fonts import QUOTE_TYPEFACE
from configurator.documents.quote_view import QuoteView, name_lines
from configurator.language import say
from configurator.quoting.quote import Quote

_SETTINGS_SHOWN = ("reference", "lead_time", "tax_name", "terms", "footer")


def font_notes(quote: Quote) -> list[str]:
    """For the seller: each setting or line with a character that would print as a box."""
    return QUOTE_TYPEFACE.notes_on(_texts(QuoteView(quote)))


def _texts(view: QuoteView) -> Iterator[tuple[str, str]]:
    """All that the PDF shows of people's own words, each after its place."""
    quote, settings = view.quote, view.quote.settings
    yield _setting("number"), quote.number
    for role, party in (("seller", settings.seller), ("customer", settings.customer)):
        for field, text in party or ():
            yield _setting(f"{role}.{field}"), text
    for name in _SETTINGS_SHOWN:
        yield _setting(name), getattr(settings, name)
    yield _setting("locale"), view.money(quote.totals.total) + view.date(quote.date)
    for line in quote.all_lines:
        texts = (line.reference, view.title(line), line.description, view.shares(line), view.particulars(line))
        yield name_lines([line.position]), " ".join([*texts, view.quantity(line)])
    for _, points in view.customer_points():
        for lines, text in points:
            yield say("Open points ({lines})", lines=lines), text


def _setting(name: str) -> str:
    """The place of a setting."""
    return say("Setting {name}", name=name)
