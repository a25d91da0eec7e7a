"""The public routes that answer the rows of a request, and keep nothing."""

from fastapi import APIRouter, Request, Response

from configurator.api.serving import ServerConfigurator, answered_title
from configurator.context import Context
from configurator.quoting.batch import Batch
from configurator.quoting.quote import Quote
from configurator.web.enquiries import Sent, form_schema, json_schema, receive, row_schema, unpack
from configurator.web.replies import as_file, as_json, read_format
from configurator.web.schemas import BINARY, Schema, body_of, files, format_schema
from configurator.web.service import Service

QUOTE_FORMATS = ("json", "pdf", "xlsx", "xml", "csv", "odoo", "erpnext")
SETTINGS_FILE = BINARY | {"description": "Seller, customer and terms, as YAML or JSON. They override the server's."}
SETTINGS_OBJECT = {"type": "object", "description": "The members of a settings file. They override the server's."}

_BATCH_FORMATS = ("json", "xlsx", "csv")
_OF_BATCH = ("format",)
_OF_QUOTE = ("format", "settings")

router = APIRouter()


def request_schemas(context: Context) -> dict[str, Schema]:
    """The bodies of these routes, for the OpenAPI schema."""
    batch_format = {"format": format_schema(_BATCH_FORMATS)}
    quote_format = {"format": format_schema(QUOTE_FORMATS)}
    request_or_saved = {"file": BINARY | {"description": "The request, or a saved quote to render again."}}
    return {
        "RequestRow": row_schema(context),
        "BatchRequest": form_schema(context, batch_format),
        "BatchRows": json_schema(context, batch_format),
        "QuoteRequest": form_schema(context, quote_format | request_or_saved | {"settings": SETTINGS_FILE}),
        "QuoteRows": json_schema(context, quote_format | {"settings": SETTINGS_OBJECT}),
    }


@router.post(
    "/batch",
    response_class=Response,
    responses=files(_BATCH_FORMATS, Batch),
    openapi_extra=body_of("BatchRows", form="BatchRequest"),
)
async def batch(request: Request) -> Response:
    """Answers a request row by row. A row that cannot be used is a line with the status `error`."""
    return await Service.of(request).batch(request, _batch, await receive(request, _OF_BATCH))


@router.post(
    "/quote",
    response_class=Response,
    responses=files(QUOTE_FORMATS, Quote),
    openapi_extra=body_of("QuoteRows", form="QuoteRequest"),
)
async def quote(request: Request) -> Response:
    """Makes a priced quote from a request, and does not store it. Its JSON is the saved quote."""
    return await Service.of(request).batch(request, _quote, await receive(request, _OF_QUOTE))


def _batch(configurator: ServerConfigurator, sent: Sent) -> Response:
    """Runs in a worker process. It starts no further ones, so that the other cores stay free for selections."""
    enquiry = unpack(sent, _OF_BATCH)
    format = read_format(enquiry.others.get("format"), _BATCH_FORMATS)
    configurator.require_short(enquiry.rows(), enquiry.options)
    answered = configurator.batch(enquiry.rows(), workers=1, **enquiry.options)
    if format == "json":
        return as_json(answered)
    return as_file(configurator.render(answered, format), answered_title(str(enquiry.name)), format)


def _quote(configurator: ServerConfigurator, sent: Sent) -> Response:
    """Runs in a worker process."""
    enquiry = unpack(sent, _OF_QUOTE)
    format = read_format(enquiry.others.get("format"), QUOTE_FORMATS)
    made = configurator.quote_with_defaults(enquiry.rows(), enquiry.settings, enquiry.options)
    return as_file(configurator.render(made, format), made.number, format)
