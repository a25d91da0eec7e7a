"""Any result that has a document, as a file. Each kind is imported when it is first needed."""

from configurator.context import Context
from configurator.errors import InputError
from configurator.language import ENGLISH, say, speaking
from configurator.language import LANGUAGES as LANGUAGES
from configurator.quoting.recipe import read_language
from configurator.results import Bom, Calculation


def render_result(context: Context, result: object, format: str, language: str, is_asked: bool = False) -> bytes:
    """The file of a selection, a validation, a bill of material, a batch or a quote. Raises InputError.

    English is only the default: unless it `is_asked` for, a result that has another language keeps that.
    """
    wanted = read_language(language)
    if isinstance(result, Calculation):
        from configurator.documents.datasheet import render

        return render(context, result, format)

    from configurator.documents.batch import render_batch
    from configurator.documents.bill_csv import render_bom
    from configurator.documents.quote import render_quote
    from configurator.quoting.batch import Batch, language_of, request_of
    from configurator.quoting.languages import context_in
    from configurator.quoting.quote import Quote
    from configurator.quoting.rewording import bom_in, lines_in, quote_in

    is_asked = is_asked or wanted != ENGLISH
    if isinstance(result, Batch):
        context = context_in(context, wanted if is_asked else language_of(result))
        with speaking(context.language):
            return render_batch(context, request_of(result), lines_in(context, result), format)
    if isinstance(result, Quote):
        if is_asked:
            result = quote_in(context, result, wanted)
        return render_quote(result, format, context)
    if isinstance(result, Bom):
        if is_asked:
            result = bom_in(context, result)
        return render_bom(context, result, format)
    kind = type(result).__name__
    raise InputError(
        say("render takes a Batch, a Quote, a Bom, a Selection or a Validation, not {kind}", kind=kind), "result"
    )
