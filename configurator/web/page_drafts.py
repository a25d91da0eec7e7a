"""What the page's routes do with a draft. Each runs in a worker process, as a draft may be megabytes."""

from typing import NamedTuple

from fastapi import Response
from fastapi.responses import JSONResponse

from configurator.api import context_of
from configurator.api.serving import ServerConfigurator
from configurator.desk.records import StoredQuote
from configurator.errors import InputError
from configurator.language import say, speaking
from configurator.quoting.draft import Draft, Edited, Filing
from configurator.quoting.draft_opening import draft_of, text_to_keep
from configurator.quoting.enquiry import RequestOptions
from configurator.quoting.quote import Quote, is_saved_quote, read_quote
from configurator.quoting.sources import plain_name
from configurator.quoting.terms import LONGEST_NAME
from configurator.web.bodies import parse_object, shaped
from configurator.web.quoting_routes import QUOTE_FORMATS
from configurator.web.replies import as_file, as_json, read_format


class Made(NamedTuple):
    """A draft's quote, with all that the store needs beside it."""

    quote: Quote
    kept: str
    customer_id: int | None
    replaces: Edited | None


def answer(configurator: ServerConfigurator, body: bytes, download: str | None) -> Response:
    """The draft's lines and totals, or one of its files."""
    draft = _read(configurator, body)
    if not download:
        return as_json(configurator.answer_draft(draft))
    of_quote = _in_language_of(configurator, draft)
    language = context_of(of_quote).language
    if download == "batch":
        with speaking(language):
            return as_file(*of_quote.answered_draft(draft))
    format = read_format(download, QUOTE_FORMATS)
    if draft.stored:
        # The bare number belongs to what is stored, and may have been sent.
        with speaking(language):
            mark = " " + say("(not stored)")
        draft.details["number"] = draft.stored.number[: LONGEST_NAME - len(mark)] + mark
    quote = _quote_of(configurator, draft)
    return as_file(of_quote.render(quote, format), quote.number, format)


def make(configurator: ServerConfigurator, body: bytes) -> Made:
    """The draft, ready to be stored."""
    draft = _read(configurator, body)
    customer_id = None
    if draft.customer:
        customer_id = draft.customer.id
    return Made(_quote_of(configurator, draft), text_to_keep(draft), customer_id, draft.stored)


def open_stored(configurator: ServerConfigurator, stored: StoredQuote) -> Response:
    """A stored quote as a draft. The store gives it its number."""
    draft = draft_of(context_of(configurator), stored.quote, stored.draft)
    draft.details["number"] = ""
    draft.stored = edited(stored)
    if stored.customer_id is not None:
        draft.customer = Filing(id=stored.customer_id, name=stored.customer)
    return as_json(draft)


def open_saved(configurator: ServerConfigurator, name: str, data: bytes) -> Response:
    """A saved quote as a draft, or null for a file of another kind."""
    if not is_saved_quote(data):
        return JSONResponse(None)
    return as_json(draft_of(context_of(configurator), read_quote(data, plain_name(name))))


def edited(stored: StoredQuote) -> Edited:
    """What a draft holds of the stored quote that it edits."""
    return Edited(number=stored.number, version=stored.version, revision=stored.revision, status=stored.status)


def _read(configurator: ServerConfigurator, body: bytes) -> Draft:
    """The draft, over the server's settings."""
    return shaped(Draft, parse_object(body)).over(configurator.quote_defaults)


def _quote_of(configurator: ServerConfigurator, draft: Draft) -> Quote:
    """The whole quote, in its own language. A refusal is for the seller, and so is in the page's."""
    of_quote = _in_language_of(configurator, draft)
    try:
        with speaking(context_of(of_quote).language):
            return _made_by(of_quote, draft)
    except InputError:
        if of_quote is not configurator:
            _made_by(configurator, draft.model_copy(update={"details": draft.details | {"language": ""}}))
        raise


def _in_language_of(configurator: ServerConfigurator, draft: Draft) -> ServerConfigurator:
    """The configurator that speaks the language of the draft's quote."""
    return configurator.in_language(draft.language(context_of(configurator).language))


def _made_by(configurator: ServerConfigurator, draft: Draft) -> Quote:
    """The quote, made as that of any other request is."""
    rows, settings = draft.enquiry(context_of(configurator))
    options = RequestOptions(minimize=draft.minimize)
    if draft.prices:
        options["prices"] = (draft.prices.source.name, draft.prices.data)
    return configurator.quote_to_store(rows, None, settings, options)
