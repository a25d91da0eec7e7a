"""The public routes that find, show and mark stored quotes.

A number may hold slashes, so the route that ends with the number comes last.
"""

from typing import Annotated

from fastapi import APIRouter, Depends, Query, Request, Response

from configurator import limits
from configurator.api.serving import ServerConfigurator
from configurator.api.serving_settings import editable
from configurator.context import Context
from configurator.desk.desk import MOST_QUOTES_ON_A_PAGE, QUOTES_ON_A_PAGE, Desk
from configurator.desk.records import Comparison, QuoteList, QuoteStatus, StoredQuote
from configurator.quoting.recheck import Recheck
from configurator.quoting.written import as_written
from configurator.web.bodies import parse_object, read_body, read_object, shaped
from configurator.web.desk_bodies import (
    DESK_REFUSALS,
    EditableQuote,
    History,
    RecheckRequest,
    RevisionList,
    StatusRequest,
    refuse_unknown_parameters,
)
from configurator.web.quoting_routes import QUOTE_FORMATS
from configurator.web.replies import as_file, as_json, read_format
from configurator.web.schemas import Schema, body_of, files
from configurator.web.service import Service

_Revision = Annotated[int | None, Query(ge=1, description="By default the latest.")]

router = APIRouter(responses=DESK_REFUSALS, dependencies=[Depends(refuse_unknown_parameters)])


def request_schemas(context: Context) -> dict[str, Schema]:
    """The bodies of these routes, for the OpenAPI schema."""
    return {"StatusRequest": StatusRequest.model_json_schema(), "RecheckRequest": RecheckRequest.model_json_schema()}


@router.get("/quotes", response_model=QuoteList)
async def list_quotes(
    request: Request,
    search: Annotated[str, Query(description="The start of a number, customer, reference or designation.")] = "",
    status: QuoteStatus | None = None,
    customer_id: int | None = None,
    limit: Annotated[int, Query(ge=1, le=MOST_QUOTES_ON_A_PAGE)] = QUOTES_ON_A_PAGE,
    after: Annotated[int | None, Query(description="The `next` of the page before.")] = None,
) -> Response:
    """One page of the stored quotes, the newest first."""
    page = await Service.of(request).at_desk(
        request, Desk.find, search, status=status, customer_id=customer_id, limit=limit, after=after
    )
    return as_json(page)


@router.post("/quotes/{number:path}/status", response_model=StoredQuote, openapi_extra=body_of("StatusRequest"))
async def mark_quote(request: Request, number: str) -> Response:
    """Marks a quote as sent, won or lost. That freezes a draft, with its prices and its PDF."""
    service = Service.of(request)
    user = await service.user(request)
    asked = shaped(StatusRequest, await read_object(request))
    return as_json(await service.at_desk(request, Desk.mark, number, asked.status, version=asked.version, by=user))


@router.post("/quotes/{number:path}/recheck", response_model=Recheck, openapi_extra=body_of("RecheckRequest"))
async def recheck_quote(request: Request, number: str) -> Response:
    """Which lines today's rules and prices would change. The stored quote stays as it is."""
    service = Service.of(request)
    asked = await service.quick(request, _read_recheck, await read_body(request, limits.UPLOAD_BYTES))
    stored = await service.at_desk(request, Desk.open, number, asked.revision)
    return as_json(await service.batch(request, ServerConfigurator.recheck_stored, stored.quote, asked.prices))


@router.get("/quotes/{number:path}/export", response_class=Response, responses=files(QUOTE_FORMATS))
async def export_quote(
    request: Request,
    number: str,
    format: Annotated[str, Query(json_schema_extra={"enum": list(QUOTE_FORMATS)})] = QUOTE_FORMATS[0],
    revision: _Revision = None,
) -> Response:
    """A revision as a file. The PDF of a frozen one is, byte for byte, that which was sent."""
    format = read_format(format, QUOTE_FORMATS)
    data = await Service.of(request).at_desk(request, Desk.export, number, format, revision)
    title = number
    if revision is not None:
        title = f"{number} rev {revision}"
    return as_file(data, title, format)


@router.get("/quotes/{number:path}/editable", response_model=EditableQuote)
async def editable_quote(request: Request, number: str) -> Response:
    """The lines and the settings that make the latest revision, as the body of an edit."""
    stored = await Service.of(request).at_desk(request, Desk.open, number)
    made_of = editable(stored.quote)
    return as_json(EditableQuote(version=stored.version, lines=made_of.rows, settings=as_written(made_of.settings)))


@router.get("/quotes/{number:path}/revisions", response_model=RevisionList)
async def list_revisions(request: Request, number: str) -> Response:
    """Who wrote each revision, and who froze it."""
    stored = await Service.of(request).at_desk(request, Desk.open, number)
    return as_json(RevisionList(revisions=stored.revisions))


@router.get("/quotes/{number:path}/comparison", response_model=Comparison)
async def compare_revisions(
    request: Request,
    number: str,
    before: Annotated[int | None, Query(ge=1, description="By default the one before `after`.")] = None,
    after: _Revision = None,
) -> Response:
    """What changed from one revision to another."""
    return as_json(await Service.of(request).at_desk(request, Desk.compare, number, before, after))


@router.get("/quotes/{number:path}/history", response_model=History)
async def quote_history(request: Request, number: str) -> Response:
    """Who changed the quote, and when."""
    return as_json(History(events=await Service.of(request).at_desk(request, Desk.history, number)))


@router.get("/quotes/{number:path}", response_model=StoredQuote)
async def open_quote(request: Request, number: str, revision: _Revision = None) -> Response:
    """A stored quote. Its member `quote` is one revision in the saved form."""
    return as_json(await Service.of(request).at_desk(request, Desk.open, number, revision))


def _read_recheck(configurator: ServerConfigurator, body: bytes) -> RecheckRequest:
    """Runs in a thread, as a price list may be megabytes."""
    return shaped(RecheckRequest, parse_object(body))
