"""The public routes of what all quotes share: the customers, and the server's settings."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends, Query, Request, Response
from pydantic import BaseModel, Field

from configurator.api.serving import ServerConfigurator
from configurator.context import Context
from configurator.desk.customers import MOST_CUSTOMERS_LISTED
from configurator.desk.desk import Desk
from configurator.desk.records import Customer
from configurator.quoting.written import as_written
from configurator.web.access import ANYONE
from configurator.web.bodies import read_object, shaped
from configurator.web.desk_bodies import (
    DESK_REFUSALS,
    CustomerEdit,
    CustomerList,
    CustomerRequest,
    History,
    refuse_unknown_parameters,
)
from configurator.web.replies import as_json
from configurator.web.schemas import Schema, body_of
from configurator.web.service import Service

_CREATED = 201

router = APIRouter(responses=DESK_REFUSALS, dependencies=[Depends(refuse_unknown_parameters)])


class ServerSettings(BaseModel):
    """What the server brings to each quote."""

    user: str = Field(description="The name under which your changes are recorded.")
    settings: dict[str, Any] = Field(description="The defaults that `serve --settings` gives.")
    price_problem: str | None = Field(description="Why the server keeps an old price list, if it does.")


def request_schemas(context: Context) -> dict[str, Schema]:
    """The bodies of these routes, for the OpenAPI schema."""
    return {"CustomerRequest": CustomerRequest.model_json_schema(), "CustomerEdit": CustomerEdit.model_json_schema()}


@router.get("/customers", response_model=CustomerList)
async def list_customers(
    request: Request,
    search: Annotated[str, Query(description="The start of a word of the name.")] = "",
    limit: Annotated[int, Query(ge=1, le=MOST_CUSTOMERS_LISTED)] = MOST_CUSTOMERS_LISTED,
) -> Response:
    """The customers, in the order of their names."""
    customers = await Service.of(request).at_desk(request, lambda desk: desk.customers.find(search, limit=limit))
    return as_json(CustomerList(customers=customers))


@router.post("/customers", status_code=_CREATED, response_model=Customer, openapi_extra=body_of("CustomerRequest"))
async def add_customer(request: Request) -> Response:
    """Stores a customer. Its address, language, discount and terms fill the settings of its quotes."""
    service = Service.of(request)
    user = await service.user(request)
    fields = shaped(CustomerRequest, await read_object(request)).model_dump(exclude_none=True)
    return as_json(await service.at_desk(request, lambda desk: desk.customers.add(by=user, **fields)), _CREATED)


@router.get("/customers/{customer_id}", response_model=Customer)
async def open_customer(request: Request, customer_id: int) -> Response:
    """One customer."""
    return as_json(await Service.of(request).at_desk(request, lambda desk: desk.customers.get(customer_id)))


@router.put("/customers/{customer_id}", response_model=Customer, openapi_extra=body_of("CustomerEdit"))
async def edit_customer(request: Request, customer_id: int) -> Response:
    """Changes the fields that are given. Stored quotes keep theirs."""
    service = Service.of(request)
    user = await service.user(request)
    fields = shaped(CustomerEdit, await read_object(request)).model_dump(exclude_none=True)
    return as_json(await service.at_desk(request, lambda desk: desk.customers.edit(customer_id, by=user, **fields)))


@router.get("/history", response_model=History)
async def office_history(request: Request) -> Response:
    """Who changed customers, tokens and the numbering, and when."""
    return as_json(History(events=await Service.of(request).at_desk(request, Desk.history)))


@router.get("/settings", response_model=ServerSettings)
async def server_settings(request: Request) -> Response:
    """The defaults of every quote, and who you are. It needs no store."""
    service = Service.of(request)
    defaults = await service.quick(request, _defaults)
    user = getattr(request.state, "user", ANYONE)
    return as_json(ServerSettings(user=user, settings=defaults, price_problem=service.prices.problem))


def _defaults(configurator: ServerConfigurator) -> dict[str, Any]:
    """As a request would give them."""
    return as_written(configurator.quote_defaults)
