"""The public routes that put a quote into the store. It is made in a worker, and stored by a thread of the server."""

import json
from typing import Any
from urllib.parse import quote as url_quote

from fastapi import APIRouter, Depends, Request, Response

from configurator import limits
from configurator.api.serving import ServerConfigurator
from configurator.api.serving_settings import editable
from configurator.context import Context
from configurator.desk.desk import Desk
from configurator.desk.errors import EditConflictError
from configurator.desk.records import StoredQuote
from configurator.errors import InputError
from configurator.language import say
from configurator.quoting.quote import Quote
from configurator.quoting.settings import Settings
from configurator.web.bodies import read_body, read_object, shaped, take
from configurator.web.desk_bodies import DESK_REFUSALS, CopyRequest, conflict_reply, refuse_unknown_parameters
from configurator.web.enquiries import Sent, SentEnquiry, form_schema, json_schema, receive, unpack
from configurator.web.quoting_routes import SETTINGS_FILE, SETTINGS_OBJECT
from configurator.web.replies import as_json
from configurator.web.schemas import BINARY, Schema, body_of, component, flat_object
from configurator.web.service import Service
from configurator.web.uploads import Part, is_form, read_form

_CREATED = 201
_OF_NEW = ("settings", "customer_id", "draft", "quote")
_OF_EDIT = (*_OF_NEW, "version")

router = APIRouter(responses=DESK_REFUSALS, dependencies=[Depends(refuse_unknown_parameters)])


def request_schemas(context: Context) -> dict[str, Schema]:
    """The bodies of these routes, for the OpenAPI schema."""
    filing: dict[str, Schema] = {
        "customer_id": {"type": "integer", "minimum": 1, "description": "Its address and terms fill the settings."},
        "draft": {"type": "string", "description": "Any text to keep beside the revision."},
    }
    of_form = filing | {"settings": SETTINGS_FILE}
    of_json = filing | {"settings": SETTINGS_OBJECT, "quote": component("Quote")}
    version = {"version": {"type": "integer", "minimum": 1, "description": "That which you opened."}}
    return {
        "NewQuoteForm": form_schema(context, of_form),
        "NewQuote": json_schema(context, of_json),
        "QuoteEditForm": form_schema(context, of_form | version) | {"required": ["version"]},
        "QuoteEdit": json_schema(context, of_json | version) | {"required": ["version"]},
        "ImportForm": flat_object({"file": BINARY | {"description": "A saved quote."}}, "file"),
        "CopyRequest": CopyRequest.model_json_schema(),
    }


@router.post(
    "/quotes", status_code=_CREATED, response_model=StoredQuote, openapi_extra=body_of("NewQuote", form="NewQuoteForm")
)
async def store_quote(request: Request) -> Response:
    """Makes a quote and stores it as a draft, under the next number. With no price list, prices are on request."""
    service = Service.of(request)
    user = await service.user(request)
    enquiry = await service.quick(request, _unpack, await receive(request, _OF_NEW), _OF_NEW)
    customer_id = enquiry.whole_number("customer_id")
    defaults = await service.at_desk(request, Desk.settings_for, customer_id, service.configurator.quote_defaults)
    made = await service.batch(request, _make, enquiry, defaults)
    draft = enquiry.others.get("draft")
    return _created(await service.at_desk(request, Desk.store, made, customer_id=customer_id, draft=draft, by=user))


@router.post(
    "/quotes/import",
    status_code=_CREATED,
    response_model=StoredQuote,
    openapi_extra=body_of("Quote", form="ImportForm"),
)
async def import_quote(request: Request, renumber: bool = False, customer_id: int | None = None) -> Response:
    """Stores a saved quote with its figures unchanged: under its own number, or with `renumber` under the next."""
    service = Service.of(request)
    user = await service.user(request)
    saved = await _saved_file(request)
    stored = await service.at_desk(
        request, Desk.import_quote, saved, renumber=renumber, customer_id=customer_id, by=user
    )
    return _created(stored)


@router.post(
    "/quotes/{number:path}/copy", status_code=_CREATED, response_model=StoredQuote, openapi_extra=body_of("CopyRequest")
)
async def copy_quote(request: Request, number: str) -> Response:
    """A new draft with the same lines and prices, the next number and today's date."""
    service = Service.of(request)
    user = await service.user(request)
    asked = shaped(CopyRequest, await read_object(request))
    return _created(await service.at_desk(request, Desk.copy, number, asked.revision, by=user))


@router.put(
    "/quotes/{number:path}", response_model=StoredQuote, openapi_extra=body_of("QuoteEdit", form="QuoteEditForm")
)
async def edit_quote(request: Request, number: str) -> Response:
    """Replaces a draft, or starts the next revision of a frozen quote. What the body leaves out stays as it was."""
    service = Service.of(request)
    user = await service.user(request)
    enquiry = await service.quick(request, _unpack, await receive(request, _OF_EDIT), _OF_EDIT)
    version = enquiry.whole_number("version")
    if version is None:
        raise InputError(say("version is missing; give that of the quote as you opened it"), "version")
    customer_id = enquiry.whole_number("customer_id")
    old = await service.at_desk(request, Desk.open, number)
    settings = editable(old.quote).settings
    if customer_id not in (None, old.customer_id):
        settings = await service.at_desk(request, Desk.settings_for, customer_id, settings)
    made = await service.batch(request, _make_again, enquiry, settings, old.quote)
    filing: dict[str, Any] = {"customer_id": customer_id, "draft": enquiry.others.get("draft"), "by": user}
    try:
        return as_json(await service.at_desk(request, Desk.edit, number, made, version=version, **filing))
    except EditConflictError as error:
        return conflict_reply(error, await service.at_desk(request, Desk.open, number), made)


def _unpack(configurator: ServerConfigurator, sent: Sent, own: tuple[str, ...]) -> SentEnquiry:
    """Runs in a thread. A finished `quote` takes the place of the request, as a saved file."""
    enquiry = unpack(sent, own)
    if "quote" not in enquiry.others:
        return enquiry
    if enquiry.request is not None:
        raise InputError(say("give either lines to be answered, or a finished quote"), "quote")
    saved = ("quote", json.dumps(take(enquiry.others, "quote")).encode())
    try:
        configurator.open_quote(saved)
    except InputError as error:
        raise InputError(str(error), "quote") from None
    return enquiry._replace(request=saved)


def _make(configurator: ServerConfigurator, enquiry: SentEnquiry, defaults: Settings) -> Quote:
    """Runs in a worker process."""
    return configurator.quote_to_store(enquiry.rows(), enquiry.settings, defaults, enquiry.options)


def _make_again(configurator: ServerConfigurator, enquiry: SentEnquiry, settings: Settings, old: Quote) -> Quote:
    """Runs in a worker process."""
    return configurator.edited_quote(old, enquiry.request, enquiry.settings, settings, enquiry.options)


async def _saved_file(request: Request) -> Part:
    """The body itself, or the file in its form."""
    if not is_form(request):
        return Part(say("the body"), await read_body(request, limits.UPLOAD_BYTES))
    form = await read_form(request, ["file"])
    file = form.file("file")
    if file is None:
        raise InputError(say("file is missing"), "file")
    return file


def _created(stored: StoredQuote) -> Response:
    """The reply for a quote that has just got its number."""
    response = as_json(stored, _CREATED)
    response.headers["Location"] = f"/api/v1/quotes/{url_quote(stored.number, safe='')}"
    return response
