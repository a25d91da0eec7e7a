"""From a saved or stored quote back to a draft that the page can edit."""

from pydantic import ValidationError

from configurator.context import Context
from configurator.errors import InputError
from configurator.language import ENGLISH, speaking
from configurator.pricing.money import NO_CURRENCY
from configurator.quoting.draft import LINE_FIELDS, Draft, Quoted
from configurator.quoting.draft_rows import AddedLine
from configurator.quoting.draft_terms import details_of, free_lines_of, terms_as_texts
from configurator.quoting.languages import context_in
from configurator.quoting.line_terms import settle_terms
from configurator.quoting.lines import first_of_each_row
from configurator.quoting.open_points import is_on_unread_columns
from configurator.quoting.quote import Quote
from configurator.quoting.remake import remake


def text_to_keep(draft: Draft) -> str:
    """What is stored beside a draft's quote, so that the customer's file can still be seen and mended."""
    return draft.model_dump_json(include=LINE_FIELDS)


def draft_of(context: Context, quote: Quote, kept: str | None = None) -> Draft:
    """The draft that makes this quote again. `kept` is the text that was stored beside it, if any.

    It has the quote's number and currency, so a price list in another is refused. Its date is that of the day on
    which it is used, unless the settings gave one.
    """
    settings = remake(quote).settings
    settings.date = quote.settings.date
    if quote.currency != NO_CURRENCY:
        settings.currency = quote.currency
    language = quote.settings.language or ENGLISH
    with speaking(language):  # The quote's rows were read in its own language.
        draft = _kept_draft(context_in(context, language), quote, kept)
    if draft is None:
        draft = _draft_of_lines(quote)
    else:
        settings.notes = [note for note in settings.notes if not is_on_unread_columns(note)]
    draft.details = details_of(settings) | {"language": language}
    draft.minimize = quote.minimize
    draft.quoted = Quoted.of(quote)
    return draft


def _kept_draft(context: Context, quote: Quote, kept: str | None) -> Draft | None:
    """None unless the text is a draft that still asks for just what the quote does: any program may store a text."""
    if kept is None:
        return None
    try:
        whole = Draft.model_validate_json(kept)
        draft = Draft(**{name: value for name, value in whole if name in LINE_FIELDS})
        merged = draft.request(context)
        settings = draft.settings_with_lines(merged)
        rows = settle_terms(draft.rows(context, merged), settings)
    except (ValidationError, InputError):
        return None
    has_same_lines = rows == [(line.asked, line.row_terms) for line in first_of_each_row(quote.lines)]
    if has_same_lines and settings.free_lines == quote.settings.free_lines:
        return draft
    return None


def _draft_of_lines(quote: Quote) -> Draft:
    """A draft with no file, and an added line for each position of the quote."""
    lines = first_of_each_row(quote.lines)
    keys = [f"saved-{line.position}" for line in lines]
    free, terms = free_lines_of(quote.settings, "free", keys)
    all_keys = [*keys, *terms]
    added = []
    for key, line in zip(keys, lines, strict=True):
        added.append(AddedLine.of(line.asked, key))
        terms[key] = terms_as_texts(line.row_terms, all_keys)
    return Draft(added=added, free=free, terms=terms)
