"""The public routes that take a request file."""

from pathlib import PurePath

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, Field

from configurator.api import Configurator, context_of
from configurator.documents.batch import render_batch
from configurator.documents.quote import render_quote
from configurator.errors import InputError, quoted
from configurator.pricing.price_list import PriceList
from configurator.quoting.answer import Line, answer_request
from configurator.quoting.make_quote import make_quote
from configurator.quoting.quote import Quote, is_saved_quote, read_quote
from configurator.quoting.settings import read_settings
from configurator.reading.prices.price_list import parse_price_list
from configurator.reading.request.request_file import RequestFile, read_request
from configurator.rulebook.book import RuleBook
from configurator.textfile.numbers import DECIMAL_MARKS
from configurator.web.replies import as_file, as_json, read_format
from configurator.web.schemas import BINARY, Schema, body_of, files, flat_object, format_schema
from configurator.web.service import Service
from configurator.web.uploads import Form, Part, read_form

_BATCH_FORMATS, _QUOTE_FORMATS = ("json", "xlsx", "csv"), ("json", "pdf", "xlsx")
_MULTIPART = "multipart/form-data"
_BATCH_FIELDS: dict[str, Schema] = {
    "file": BINARY | {"description": "The request: xlsx, xls, ods, CSV, TSV or JSON Lines."},
    "format": format_schema(_BATCH_FORMATS),
    "map": {"type": "array", "items": {"type": "string"}, "description": "What a column holds, as HEADER=FIELD."},
    "decimal": {"type": "string", "enum": list(DECIMAL_MARKS), "description": "Where the file does not settle it."},
    "sheet": {"type": "string", "description": "The name of the sheet to read."},
    "minimize": {"type": "string", "description": "The goal of the rows that select and name none."},
    "prices": BINARY | {"description": "A price list, in place of the server's."},
}
_QUOTE_FIELDS = _BATCH_FIELDS | {
    "file": BINARY | {"description": "The request, or a saved quote to render again."},
    "format": format_schema(_QUOTE_FORMATS),
    "settings": BINARY | {"description": "Seller, customer, discount and tax, as YAML or JSON."},
}

router = APIRouter()


class Batch(BaseModel):
    lines: list[Line] = Field(description="One for each row, in order.")
    notes: list[str] = Field(description="What of the file was not used.")


def request_schemas(book: RuleBook) -> dict[str, Schema]:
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


def price_list(configurator: Configurator, sent: Part | None) -> PriceList | None:
    return (
        parse_price_list(sent.data, sent.name, context_of(configurator).book)
        if sent
        else context_of(configurator).prices
    )


def answered_file(configurator: Configurator, request: RequestFile, lines: list[Line], format: str) -> Response:
    title = f"{PurePath(request.name).stem} answered"
    return as_file(render_batch(context_of(configurator), request, lines, format), title, format)


def _batch(configurator: Configurator, form: Form) -> Response:
    format = read_format(form.text("format"), _BATCH_FORMATS)
    request, prices = _read(configurator, form), price_list(configurator, form.file("prices"))
    lines = list(answer_request(context_of(configurator), request, prices, form.text("minimize")))
    if format == "json":
        return as_json(Batch(lines=lines, notes=request.notes))
    return answered_file(configurator, request, lines, format)


def _quote(configurator: Configurator, form: Form) -> Response:
    format, file = read_format(form.text("format"), _QUOTE_FORMATS), _request_file(form)
    if is_saved_quote(file.data):
        if unused := [field for field in _QUOTE_FIELDS if field not in ("file", "format") and form.texts(field)]:
            raise InputError(f"{file.name} is a saved quote, which renders as it is; leave out {unused[0]}", unused[0])
        made = read_quote(file.data, file.name)
    elif prices := price_list(configurator, form.file("prices")):
        settings = read_settings(sent.data, sent.name or "settings") if (sent := form.file("settings")) else None
        made = make_quote(context_of(configurator), _read(configurator, form), prices, settings, form.text("minimize"))
    else:
        raise InputError("a quote needs prices: send a price list, or start the server with --prices", "prices")
    return as_file(render_quote(made, format), made.number, format)


def _request_file(form: Form) -> Part:
    if (file := form.file("file")) is None:
        raise InputError("file is missing", "file")
    return file


def _read(configurator: Configurator, form: Form) -> RequestFile:
    file, decimal, mapping = _request_file(form), form.text("decimal"), {}
    if decimal and decimal not in DECIMAL_MARKS:
        raise InputError(f"decimal takes point or comma, not {quoted(decimal)}", "decimal")
    for entry in form.texts("map"):
        header, is_pair, field = entry.rpartition("=")
        if not is_pair:
            raise InputError(f"map takes HEADER=FIELD, not {quoted(entry)}", "map")
        mapping[header.strip()] = field.strip()
    mark = DECIMAL_MARKS.get(decimal or "")
    return read_request(
        context_of(configurator), file.data, file.name, mapping=mapping, decimal=mark, sheet=form.text("sheet")
    )
