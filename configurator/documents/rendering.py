"""Any result that has a document, as a file. Each kind is imported when it is first needed."""

from configurator.context import Context
from configurator.errors import InputError, quoted
from configurator.results import Bom, Calculation

LANGUAGES = ("en",)


def render_result(context: Context, result: object, format: str, language: str) -> bytes:
    """The file of a selection, a validation, a bill of material, a batch or a quote. Raises InputError."""
    check_language(language)
    if isinstance(result, Calculation):
        from configurator.documents.datasheet import render

        return render(context, result, format)

    from configurator.documents.batch import render_batch
    from configurator.documents.bill_csv import render_bom
    from configurator.documents.quote import render_quote
    from configurator.quoting.batch import Batch, request_of
    from configurator.quoting.quote import Quote

    if isinstance(result, Batch):
        return render_batch(context, request_of(result), result.lines, format)
    if isinstance(result, Quote):
        return render_quote(result, format, context)
    if isinstance(result, Bom):
        return render_bom(context, result, format)
    kind = type(result).__name__
    raise InputError(f"render takes a Batch, a Quote, a Bom, a Selection or a Validation, not {kind}", "result")


def check_language(language: object) -> None:
    """Raises InputError unless documents can be written in this language."""
    if language not in LANGUAGES:
        raise InputError(f"language takes en, not {quoted(language)}: documents are only in English", "language")
