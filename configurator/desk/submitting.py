"""Getting a quote ready to be stored, or to be sent."""

import datetime

from configurator.context import Context
from configurator.desk.arguments import author, storable_text
from configurator.desk.records import StoredQuote
from configurator.desk.register import Submission
from configurator.documents.quote import render_quote
from configurator.errors import InputError
from configurator.language import say, speaking
from configurator.quoting.quote import Quote, read_quote

LONGEST_DRAFT = 30_000_000
_FOR_PEOPLE = ("pdf", "xlsx")


def submission(quote: Quote, by: str | None, customer_id: int | None, draft: str | None) -> Submission:
    """Refuses a quote that could not be opened again, as one whose figures were changed by hand."""
    if not isinstance(quote, Quote):
        raise InputError(say("quote takes a Quote, not {kind}", kind=type(quote).__name__), "quote")
    try:
        saved = quote.model_dump_json().encode()
    except ValueError:
        raise InputError(say("the quote holds a character that cannot be stored"), "quote") from None
    if draft is not None:
        storable_text(draft, "draft", LONGEST_DRAFT)
    return Submission(read_quote(saved, say("the quote")), author(by), customer_id, draft)


def without_own_number(quote: Quote) -> Quote:
    """The quote, with settings that name no number."""
    return quote.model_copy(update={"settings": quote.settings.model_copy(update={"number": None})})


def dated_today(quote: Quote) -> Quote:
    """The quote with today's date, and valid for as many days as before."""
    today = datetime.date.today()
    settings = quote.settings.model_copy(update={"date": None})
    valid_until = today + (quote.valid_until - quote.date)
    return quote.model_copy(update={"date": today, "valid_until": valid_until, "settings": settings})


def document_of(stored: StoredQuote, format: str, context: Context) -> bytes:
    """The opened revision as a file. From the second on, what people read names the revision after the number."""
    quote = stored.quote
    with speaking(context.language):
        if stored.opened_revision > 1 and format in _FOR_PEOPLE:
            number = say("{number} rev. {revision}", number=quote.number, revision=stored.opened_revision)
            quote = quote.model_copy(update={"number": number})
        return render_quote(quote, format, context)
