"""What the routes of the store take and give, beside the desk's own records."""

import datetime
from typing import Annotated, Any

from fastapi import Request, Response
from pydantic import BaseModel, ConfigDict, Field, WithJsonSchema

from configurator.desk.errors import EditConflictError
from configurator.desk.records import Customer, Event, QuoteStatus, Revision, StoredQuote
from configurator.errors import InputError, did_you_mean, quoted
from configurator.language import say
from configurator.quoting.quote import Quote
from configurator.web.problems import STATUSES, Error
from configurator.web.replies import as_json
from configurator.web.schemas import Schema

_VERSION = "That which you opened. If it has changed since, the reply is 409 and nothing is stored."
_Discount = Annotated[object, WithJsonSchema({"anyOf": [{"type": "number"}, {"type": "string"}]})]
"""The desk checks it, as the settings would."""


class _Body(BaseModel):
    """A body in which nothing is ignored or converted."""

    model_config = ConfigDict(extra="forbid", strict=True)


class StatusRequest(_Body):
    """The status that a quote is to have."""

    status: QuoteStatus
    version: int | None = Field(default=None, description=_VERSION)


class CopyRequest(_Body):
    """What to copy."""

    revision: int | None = Field(default=None, description="By default the latest.")


class RecheckRequest(CopyRequest):
    """What to recheck, and against which prices."""

    prices: list[dict[str, Any]] | None = Field(default=None, description="In place of the server's price list.")


class _CustomerFields(_Body):
    """An empty text leaves a field to the settings."""

    address: str | None = None
    contact: str | None = None
    language: str | None = Field(default=None, description="As in `de` or `de_CH`.")
    discount: _Discount = Field(default=None, description="In percent, or a chain such as `10 + 5`.")
    terms: str | None = None


class CustomerRequest(_CustomerFields):
    """A new customer."""

    name: str


class CustomerEdit(_CustomerFields):
    """The fields of a customer that are to change."""

    version: int = Field(description=_VERSION)
    name: str | None = None


class CustomerList(BaseModel):
    """Customers, in the order of their names."""

    customers: list[Customer]


class RevisionList(BaseModel):
    """The revisions of a quote, the oldest first."""

    revisions: list[Revision]


class History(BaseModel):
    """Changes, the oldest first."""

    events: list[Event]


class EditableQuote(BaseModel):
    """A stored quote as the body of an edit. Change it, and send it back."""

    version: int
    lines: list[dict[str, Any]] = Field(description="Leave each line's `asked` as it is: it keeps the remarks.")
    settings: dict[str, Any]


class Conflict(Error):
    """A change that does not fit what is stored. With the code `edit_conflict`, it says who came first."""

    changed_by: str | None = None
    changed_at: datetime.datetime | None = None
    version: int | None = Field(default=None, description="The stored one. Give it to replace that change.")
    current: StoredQuote | None = Field(default=None, description="Of an edit of a quote: what is stored.")
    yours: Quote | None = Field(default=None, description="Of an edit of a quote: what you sent, answered and priced.")


DESK_REFUSALS: dict[int | str, Schema] = {
    404: {"model": Error, "description": "There is no such quote, revision or customer."},
    409: {"model": Conflict, "description": "The change does not fit what is stored, and was not made."},
    503: {"model": Error, "description": "The database is away, full or busy."},
}


def conflict_reply(
    error: EditConflictError, current: StoredQuote | None = None, yours: Quote | None = None
) -> Response:
    """The refusal of a change that someone else's came before."""
    conflict = Conflict(
        message=str(error),
        input="version",
        code="edit_conflict",
        changed_by=error.changed_by,
        changed_at=error.changed_at,
        version=error.version,
        current=current,
        yours=yours,
    )
    return as_json(conflict, STATUSES["edit_conflict"])


async def explain_conflict(request: Request, error: Exception) -> Response:
    """Answers an EditConflictError that no route has answered more fully."""
    if not isinstance(error, EditConflictError):
        raise error
    return conflict_reply(error)


async def refuse_unknown_parameters(request: Request) -> None:
    """A misspelt `revision` or `status` must not give an answer that looks right."""
    known = [parameter.alias for parameter in request.scope["route"].dependant.query_params]
    for name in request.query_params:
        if name not in known:
            hint = did_you_mean(name, known)
            raise InputError(say("{name} is not a parameter of this route{hint}", name=quoted(name), hint=hint), name)
        if len(request.query_params.getlist(name)) > 1:
            raise InputError(say("{name} is given twice", name=name), name)
