"""The public routes that take a request file."""

from fastapi import APIRouter, Request, Response

from configurator.api import Configurator
from configurator.api.serving import answered_title
from configurator.errors import InputError
from configurator.quoting.batch import Batch
from configurator.quoting.enquiry import RequestOptions
from configurator.quoting.quote import Quote
from configurator.rulebook.book import RuleBook
from configurator.textfile.numbers import DECIMAL_MARKS
from configurator.web.replies import as_file, as_json, read_format
from configurator.web.schemas import BINARY, Schema, body_of, files, flat_object, format_schema
from configurator.web.service import Service
from configurator.web.uploads import Form, Part, read_form

_BATCH_FORMATS = ("json", "xlsx", "csv")
_QUOTE_FORMATS = ("json", "pdf", "xlsx")
_MULTIPART = "multipart/form-data"
_BATCH_FIELDS: dict[str, Schema] = {
    "file": BINARY | {"description": "The request: a workbook, CSV, JSON Lines, a mail or a document."},
    "format": format_schema(_BATCH_FORMATS),
    "map": {"type": "array", "items": {"type": "string"}, "description": "What a column holds, as HEADER=FIELD."},
    "decimal": {"type": "string", "enum": list(DECIMAL_MARKS), "description": "Where the file does not settle it."},
    "sheet": {"type": "string", "description": "The name of the sheet to read."},
    "encoding": {"type": "string", "description": "That of the text files that are not UTF-8, as in cp1250."},
    "minimize": {"type": "string", "description": "The goal of the rows that select and name none."},
    "prices": BINARY | {"description": "A price list, in place of the server's."},
}
_QUOTE_FIELDS = _BATCH_FIELDS | {
    "file": BINARY | {"description": "The request, or a saved quote to render again."},
    "format": format_schema(_QUOTE_FORMATS),
    "settings": BINARY | {"description": "Seller, customer, discount and tax, as YAML or JSON."},
}

router = APIRouter()


def request_schemas(book: RuleBook) -> dict[str, Schema]:
    """The forms of these routes, for the OpenAPI schema."""
    goals = {"minimize": _BATCH_FIELDS["minimize"] | {"enum": book.inputs["minimize"].values}}
    return {
        "BatchRequest": flat_object(_BATCH_FIELDS | goals, "file"),
        "QuoteRequest": flat_object(_QUOTE_FIELDS | goals, "file"),
    }


@router.post(
    "/batch", response_model=Batch, responses=files("xlsx", "csv"), openapi_extra=body_of("BatchRequest", _MULTIPART)
)
async def batch(request: Request) -> Response:
    """Answers a request file row by row. A row that cannot be used is a line with the status `error`."""
    return await Service.of(request).batch(request, _batch, await read_form(request, list(_BATCH_FIELDS)))


@router.post(
    "/quote", response_model=Quote, responses=files("pdf", "xlsx"), openapi_extra=body_of("QuoteRequest", _MULTIPART)
)
async def quote(request: Request) -> Response:
    """Makes a priced quote from a request file. Its JSON is the saved quote."""
    return await Service.of(request).batch(request, _quote, await read_form(request, list(_QUOTE_FIELDS)))


def _batch(configurator: Configurator, form: Form) -> Response:
    """Runs in a worker process. It starts no further ones, so that the other cores stay free for selections."""
    format = read_format(form.text("format"), _BATCH_FORMATS)
    file = _request_file(form)
    answered = configurator.batch(file, workers=1, **_options(form))
    if format == "json":
        return as_json(answered)
    return as_file(configurator.render(answered, format), answered_title(file.name), format)


def _quote(configurator: Configurator, form: Form) -> Response:
    """Runs in a worker process."""
    format = read_format(form.text("format"), _QUOTE_FORMATS)
    made = configurator.quote(_request_file(form), settings=form.file("settings"), **_options(form))
    return as_file(configurator.render(made, format), made.number, format)


def _request_file(form: Form) -> Part:
    """The one field that must be there."""
    file = form.file("file")
    if file is None:
        raise InputError("file is missing", "file")
    return file


def _options(form: Form) -> RequestOptions:
    """The form's fields as the library's options."""
    return RequestOptions(
        prices=form.file("prices"),
        minimize=form.text("minimize"),
        map=form.texts("map"),
        decimal=form.text("decimal"),
        sheet=form.text("sheet"),
        encoding=form.text("encoding"),
    )
