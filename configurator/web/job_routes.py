"""The public routes that take one flat JSON object of inputs."""

from collections.abc import Awaitable, Callable
from typing import Any, TypeVar

from fastapi import APIRouter, Request, Response

from configurator import limits
from configurator.api import Configurator, context_of
from configurator.api.serving import ServerConfigurator
from configurator.context import Context
from configurator.documents.datasheet import FORMATS
from configurator.errors import InputError, quoted
from configurator.language import say, speaking
from configurator.results import Bom, Catalogue, Margins, Options, Selection, Validation
from configurator.web.bodies import known_members, read_object, take
from configurator.web.languages import PARAMETER, SCHEMA, take_language
from configurator.web.replies import as_file, as_json, read_format
from configurator.web.schemas import (
    Schema,
    body_of,
    designation_schema,
    files,
    flat_object,
    format_schema,
    input_schemas,
)
from configurator.web.service import Service

Body = dict[str, Any]
Result = TypeVar("Result")
_BOM_FORMATS = ("csv", "odoo", "erpnext")
_BOM_OPTIONS: dict[str, Schema] = {
    "quantity": {"type": "integer", "minimum": 1, "maximum": limits.QUANTITY, "default": 1},
    "spares": {"type": "boolean", "default": False, "description": "Only the wear parts."},
    "part": {"type": "string", "description": "Only the part with this number."},
}
_PAGING: dict[str, Schema] = {
    "offset": {"type": "integer", "minimum": 0, "description": "How many assemblies to pass over."},
    "limit": {"type": "integer", "minimum": 0, "maximum": limits.LISTED_ASSEMBLIES, "description": "How many to list."},
}

router = APIRouter()


def request_schemas(context: Context) -> dict[str, Schema]:
    """The bodies of these routes, for the OpenAPI schema."""
    language = {}
    if PARAMETER not in context.book.inputs:
        language[PARAMETER] = SCHEMA
    inputs = input_schemas(context.book) | language
    designation = designation_schema(context)
    parts = {"type": "array", "items": {"type": "string"}, "description": "Each as [count x]number:size[:variant]."}
    sheet: dict[str, Schema] = {"designation": designation, "format": format_schema(FORMATS)}
    of_bom = {"designation": designation, **_BOM_OPTIONS, **language}
    return {
        "Inputs": flat_object(inputs),
        "ValidateRequest": flat_object({"designation": designation, **inputs}, "designation"),
        "ValidatePartsRequest": flat_object({"parts": parts, **inputs}, "parts"),
        "BomRequest": flat_object(of_bom, "designation"),
        "BomExportRequest": flat_object(of_bom | {"format": format_schema(_BOM_FORMATS)}, "designation"),
        "CatalogueRequest": flat_object(_catalogue_members(context) | language),
        "DatasheetRequest": flat_object(sheet | inputs),
    }


def _catalogue_members(context: Context) -> dict[str, Schema]:
    """The pins, and the paging unless a pin has one of its names."""
    members = input_schemas(context.book, pins_only=True)
    for name, schema in _PAGING.items():
        members.setdefault(name, schema)
    return members


@router.post("/select", response_model=Selection, openapi_extra=body_of("Inputs"))
async def select(request: Request) -> Response:
    """The smallest assembly that meets the duty, with its checks; or the conflict and its repairs."""
    return as_json(await run_job(request, Service.quick, _select))


@router.post("/validate", response_model=Validation, openapi_extra=body_of("ValidateRequest"))
async def validate(request: Request) -> Response:
    """The verdict on a designation as a customer wrote it, alone or against a duty."""
    return as_json(await run_job(request, Service.quick, _validate))


@router.post("/validate-parts", response_model=Validation, openapi_extra=body_of("ValidatePartsRequest"))
async def validate_parts(request: Request) -> Response:
    """Whether a list of parts makes one assembly; and if so, its verdict."""
    return as_json(await run_job(request, Service.quick, _validate_parts))


@router.post("/margins", response_model=Margins, openapi_extra=body_of("ValidateRequest"))
async def margins(request: Request) -> Response:
    """How far each figure of the duty may rise while the others stay, and the rule that then stops it."""
    return as_json(await run_job(request, Service.quick, _margins))


@router.post("/bom", response_model=Bom, openapi_extra=body_of("BomRequest"))
async def bom(request: Request) -> Response:
    """The bill of material of a valid designation."""
    return as_json(await run_job(request, Service.quick, _bom))


@router.post(
    "/bom/export", response_class=Response, responses=files(_BOM_FORMATS), openapi_extra=body_of("BomExportRequest")
)
async def export_bom(request: Request) -> Response:
    """The bill of material as CSV with article numbers: plain, or in the import layout of Odoo or ERPNext."""
    return await run_job(request, Service.quick, _export_bom)


@router.post("/options", response_model=Options, openapi_extra=body_of("Inputs"))
async def options(request: Request) -> Response:
    """Each value of each choice, and whether an assembly still exists with it."""
    return as_json(await run_job(request, Service.quick, _options))


@router.post("/catalogue", response_model=Catalogue, openapi_extra=body_of("CatalogueRequest"))
async def catalogue(request: Request) -> Response:
    """The families with their listed assemblies, ratings and errata. Choices such as `type` narrow the list."""
    return as_json(await run_job(request, Service.document, _catalogue))


@router.post("/datasheet", response_class=Response, responses=files(FORMATS), openapi_extra=body_of("DatasheetRequest"))
async def datasheet(request: Request) -> Response:
    """The data sheet or the outline drawing: of a designation, or without one, of what the duty selects."""
    return await run_job(request, Service.document, _datasheet)


async def run_job(
    request: Request, lane: Callable[..., Awaitable[Result]], job: Callable[[ServerConfigurator, Body], Result]
) -> Result:
    """Runs a job on the request's body, in one of the service's lanes and in the language that is asked for."""
    service = Service.of(request)
    body = await read_object(request)
    with speaking(take_language(body, context_of(service.configurator).book.inputs)):
        return await lane(service, request, job, body)


def _select(configurator: Configurator, body: Body) -> Selection:
    """The body is the inputs."""
    return configurator.select(**body)


def _validate(configurator: Configurator, body: Body) -> Validation:
    """The body is the designation and the inputs."""
    return configurator.validate(take(body, "designation"), **body)


def _margins(configurator: Configurator, body: Body) -> Margins:
    """The body is the designation and the inputs."""
    return configurator.margins(take(body, "designation"), **body)


def _validate_parts(configurator: Configurator, body: Body) -> Validation:
    """The body is the parts and the inputs."""
    parts = take(body, "parts")
    is_list_of_texts = isinstance(parts, list) and all(isinstance(part, str) for part in parts)
    if not is_list_of_texts and not isinstance(parts, str):
        raise InputError(say("parts takes a list of texts, not {given}", given=quoted(parts)), "parts")
    return configurator.validate_parts(parts, **body)


def _bom(configurator: Configurator, body: Body) -> Bom:
    """The body has no inputs, so its members are checked here."""
    given = known_members(body, ["designation", *_BOM_OPTIONS])
    if not isinstance(given.get("spares", False), bool):
        raise InputError(say("spares takes true or false, not {given}", given=quoted(given["spares"])), "spares")
    return configurator.bom(take(given, "designation"), **given)


def _export_bom(configurator: Configurator, body: Body) -> Response:
    """The body is that of a bill of material, and the format."""
    format = read_format(body.pop("format", None), _BOM_FORMATS)
    bill = _bom(configurator, body)
    return as_file(configurator.render(bill, format), bill.designation, format)


def _options(configurator: Configurator, body: Body) -> Options:
    """The body is the inputs."""
    return configurator.options(**body)


def _catalogue(configurator: Configurator, body: Body) -> Catalogue:
    """The body is the pins."""
    return configurator.catalogue(**body)


def _datasheet(configurator: ServerConfigurator, body: Body) -> Response:
    """The body is the format, the inputs, and perhaps a designation."""
    format = read_format(body.pop("format", None), FORMATS)
    designation = body.pop("designation", None)
    return as_file(*configurator.datasheet_download(designation, body, format))
