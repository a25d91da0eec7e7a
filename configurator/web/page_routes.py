"""The page, and the routes that only it uses. These are not public, and change with the page."""

from functools import cache
from importlib.metadata import version
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.responses import HTMLResponse, JSONResponse
from jinja2 import Environment, PackageLoader
from pydantic import BaseModel, Field
from pydantic_core import to_jsonable_python

from configurator import limits
from configurator.api.serving import ServerConfigurator
from configurator.api.serving_select import SelectQuestion
from configurator.desk.comparing import compare
from configurator.desk.desk import Desk
from configurator.desk.records import Comparison, Event, StoredQuote
from configurator.documents.quote_words import quote_in_words
from configurator.errors import InputError
from configurator.language import say, spoken
from configurator.language.catalogues import catalogue
from configurator.quoting.draft import HeldFile, Quoted
from configurator.quoting.quote import Quote
from configurator.web import page_drafts
from configurator.web.bodies import parse_object, read_body, read_object, shaped
from configurator.web.forms import describe_page
from configurator.web.replies import as_file, as_json
from configurator.web.service import Service

router = APIRouter(include_in_schema=False)


class _Coupling(BaseModel):
    """What a coupling's own page sends."""

    designation: str
    prices: HeldFile | None = None


class _Texts(BaseModel):
    """What Validate sends for lists of parts."""

    texts: list[str]
    inputs: dict[str, str] = Field(default_factory=dict)


@router.get("/")
@router.head("/")
async def page() -> Response:
    """The page itself."""
    return HTMLResponse(_frame())


@router.get("/page/words")
def words() -> Response:
    """The translations of the page's own messages. They hold no product data, and need no token."""
    return JSONResponse(catalogue(spoken(), for_page=True))


@router.get("/page/setup")
async def setup(request: Request) -> Response:
    """The forms, and all else that the page needs once."""
    return JSONResponse(await Service.of(request).quick(request, describe_page))


@router.post("/page/answer")
async def page_answer(request: Request) -> Response:
    """All that Select shows for one set of inputs."""
    asked = shaped(SelectQuestion, parse_object(await read_body(request, limits.UPLOAD_BYTES)))
    service = Service.of(request)
    lane = service.quick
    if asked.prices is not None:  # Reading a list for the first time may take seconds.
        lane = service.document
    return as_json(await lane(request, ServerConfigurator.overview, asked))


@router.post("/page/options")
async def page_options(request: Request) -> Response:
    """The options of a whole, which follow its answer. They may take seconds."""
    asked = shaped(SelectQuestion, await read_object(request))
    return as_json(await Service.of(request).document(request, ServerConfigurator.options_of, asked))


@router.post("/page/coupling")
async def coupling(request: Request) -> Response:
    """All that a coupling's own page shows."""
    asked = shaped(_Coupling, parse_object(await read_body(request, limits.UPLOAD_BYTES)))
    service = Service.of(request)
    return as_json(await service.document(request, ServerConfigurator.portrait, asked.designation, asked.prices))


@router.post("/page/verdicts")
async def verdicts(request: Request) -> Response:
    """The verdict on each of Validate's lists of parts."""
    asked = shaped(_Texts, await read_object(request))
    service = Service.of(request)
    return as_json(await service.document(request, ServerConfigurator.verdicts, asked.texts, asked.inputs))


@router.post("/page/quote")
async def quote(request: Request) -> Response:
    """The draft's lines and totals; or with `?download=`, one of its files."""
    body = await read_body(request, limits.UPLOAD_BYTES)
    return await Service.of(request).batch(request, page_drafts.answer, body, request.query_params.get("download"))


@router.post("/page/saved")
async def saved(request: Request, name: str) -> Response:
    """The body, which is a saved quote, as a draft. It needs no store."""
    body = await read_body(request, limits.UPLOAD_BYTES)
    return await Service.of(request).document(request, page_drafts.open_saved, name, body)


@router.post("/page/store")
async def store(request: Request) -> Response:
    """Stores the draft's quote: in the place of the one that it edits, or else under the next number."""
    service = Service.of(request)
    user = await service.user(request)
    made = await service.batch(request, page_drafts.make, await read_body(request, limits.UPLOAD_BYTES))
    filing: dict[str, Any] = {"customer_id": made.customer_id, "draft": made.kept, "by": user}
    if made.replaces is None:
        stored = await service.at_desk(request, Desk.store, made.quote, **filing)
    else:
        filing["version"] = made.replaces.version
        stored = await service.at_desk(request, Desk.edit, made.replaces.number, made.quote, **filing)
    return _as_object(stored=page_drafts.edited(stored), quoted=Quoted.of(stored.quote))


@router.post("/page/difference")
async def difference(request: Request) -> Response:
    """What differs between the stored quote as it stands, and the draft that edits it."""
    service = Service.of(request)
    made = await service.batch(request, page_drafts.make, await read_body(request, limits.UPLOAD_BYTES))
    if made.replaces is None:
        raise InputError(say("this draft edits no stored quote"), "stored")
    theirs = await service.at_desk(request, Desk.open, made.replaces.number)
    return as_json(await service.document(request, _compare, theirs, made.quote))


@router.get("/page/stored")
async def stored_quote(request: Request, number: str, revision: int | None = None) -> Response:
    """One revision of a stored quote in words, with the quote's history."""
    service = Service.of(request)
    stored = await service.at_desk(request, Desk.open, number, revision)
    events = await service.at_desk(request, Desk.history, number)
    return await service.document(request, _describe, stored, events)


@router.get("/page/stored/draft")
async def stored_draft(request: Request, number: str) -> Response:
    """The latest revision of a stored quote, as a draft."""
    service = Service.of(request)
    stored = await service.at_desk(request, Desk.open, number)
    return await service.batch(request, page_drafts.open_stored, stored)


@router.get("/page/template")
async def template(request: Request) -> Response:
    """An empty request workbook."""
    workbook = await Service.of(request).document(request, ServerConfigurator.request_template)
    return as_file(workbook, "request", "xlsx")


@cache
def _frame() -> str:
    """The page's HTML, which holds no product data."""
    templates = Environment(loader=PackageLoader("configurator.web"), autoescape=True, trim_blocks=True)
    return templates.get_template("page.html").render(version=version("coupling-configurator"))


def _as_object(**members: object) -> Response:
    """Several results in one reply."""
    return JSONResponse(to_jsonable_python(members))


def _describe(configurator: ServerConfigurator, stored: StoredQuote, events: list[Event]) -> Response:
    """Runs in a thread. The saved form and the customer's file stay out, as the page shows neither."""
    summary = stored.model_dump(mode="json", exclude={"quote", "draft"})
    return _as_object(stored=summary, events=events, **dict(quote_in_words(stored.quote)))


def _compare(configurator: ServerConfigurator, theirs: StoredQuote, mine: Quote) -> Comparison:
    """Runs in a thread. The draft's quote would get the stored one's number."""
    mine = mine.model_copy(update={"number": theirs.number})
    return compare(theirs, theirs.model_copy(update={"quote": mine}))
