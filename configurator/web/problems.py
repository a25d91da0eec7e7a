"""Every refusal has one shape: a sentence, the input at fault, and a code that never changes."""

import json
from collections.abc import Mapping
from typing import Literal

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.routing import Match

from configurator.desk.errors import ConflictError, DatabaseRefusedError, DatabaseUnavailableError, NotFoundError
from configurator.errors import ConfiguratorError, InputError, SolverError, quoted
from configurator.language import say
from configurator.quoting.recipe import RulesChangedError

Code = Literal[
    "client_gone",
    "token_required",
    "host_not_allowed",
    "cross_site",
    "no_route",
    "not_found",
    "wrong_method",
    "body_timeout",
    "conflict",
    "edit_conflict",
    "body_too_large",
    "invalid_input",
    "malformed_body",
    "rules_changed",
    "server_error",
    "no_verdict",
    "busy",
    "batch_timeout",
    "interrupted",
    "database_unavailable",
    "database_refused",
]
STATUSES: dict[Code, int] = {
    "client_gone": 400,
    "token_required": 401,
    "host_not_allowed": 403,
    "cross_site": 403,
    "no_route": 404,
    "not_found": 404,
    "wrong_method": 405,
    "body_timeout": 408,
    "conflict": 409,
    "edit_conflict": 409,
    "body_too_large": 413,
    "invalid_input": 422,
    "malformed_body": 422,
    "rules_changed": 500,
    "server_error": 500,
    "no_verdict": 503,
    "busy": 503,
    "batch_timeout": 503,
    "interrupted": 503,
    "database_unavailable": 503,
    "database_refused": 503,
}
_LONGEST_NAME = 100


class Error(BaseModel):
    """Why a request was refused."""

    message: str = Field(description="One sentence for the user.")
    input: str | None = Field(description="The input at fault, if it is a single one.")
    code: Code | str = Field(description="For a program. A code keeps its meaning, and later releases may add some.")


class MalformedError(InputError):
    """A body is not the JSON or the form that the route takes."""


class RefusedError(Exception):
    """The server does not answer a request, for a cause that is not among its inputs."""

    def __init__(self, code: Code, message: str, headers: Mapping[str, str] | None = None) -> None:
        super().__init__(message)
        self.code = code
        self.headers = headers


_CODES_OF_ERRORS: tuple[tuple[type[ConfiguratorError], Code], ...] = (
    (MalformedError, "malformed_body"),
    (InputError, "invalid_input"),
    (SolverError, "no_verdict"),
    (RulesChangedError, "rules_changed"),
    (NotFoundError, "not_found"),
    (ConflictError, "conflict"),
    (DatabaseRefusedError, "database_refused"),
    (DatabaseUnavailableError, "database_unavailable"),
)
"""The first that fits holds."""


def refusal(code: Code, message: str, input: str | None = None, headers: Mapping[str, str] | None = None) -> Response:
    """A reply in the shape of Error, with the status of its code."""
    if input is not None:
        input = input[:_LONGEST_NAME]
    # ASCII escapes can carry any text that a message quotes.
    body = json.dumps({"message": message, "input": input, "code": code})
    return Response(body, STATUSES[code], headers, media_type="application/json")


def refusal_for(error: ConfiguratorError) -> Response:
    """The refusal that an error of the library stands for."""
    at_fault = None
    if isinstance(error, InputError):
        at_fault = error.input
    for kind, code in _CODES_OF_ERRORS:
        if isinstance(error, kind):
            return refusal(code, str(error), at_fault)
    return refusal("server_error", str(error))


async def _explain(request: Request, error: Exception) -> Response:
    """The refusal that any error stands for."""
    match error:
        case ConfiguratorError():
            return refusal_for(error)
        case RefusedError():
            return refusal(error.code, str(error), headers=error.headers)
        case RequestValidationError():
            fault = error.errors()[0]
            name = str(fault["loc"][-1])
            return refusal("invalid_input", f"{name[:_LONGEST_NAME]}: {fault['msg']}", name)
        case HTTPException(status_code=404):
            message = say("there is nothing at {path}; /openapi.json lists the routes", path=quoted(request.url.path))
            return refusal("no_route", message)
        case HTTPException(status_code=405):
            allowed = ", ".join(_allowed_methods(request))
            message = say("this route takes {allowed}, not {method}", allowed=allowed, method=request.method)
            return refusal("wrong_method", message, headers={"Allow": allowed})
        case ClientDisconnect():
            return refusal("client_gone", "the client went away")
    return refusal("server_error", say("the server failed on this request; its log has the cause"))


def _allowed_methods(request: Request) -> list[str]:
    """Those of all the routes at this path. Starlette would name only those of the first."""
    if request.url.path.startswith("/static/"):
        return ["GET"]
    allowed = []
    for method in ("GET", "POST", "PUT"):
        scope = dict(request.scope, method=method)
        if any(route.matches(scope)[0] is Match.FULL for route in request.app.routes):
            allowed.append(method)
    return allowed


def explain_errors(app: FastAPI) -> None:
    """Has every error answered in that shape. One that we did not expect still reaches the log."""
    for kind in (ConfiguratorError, RefusedError, RequestValidationError, HTTPException, ClientDisconnect, Exception):
        app.add_exception_handler(kind, _explain)
