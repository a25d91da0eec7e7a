"""Every refusal has one shape: a sentence, and the input at fault."""

import json
from collections.abc import Mapping

from fastapi import FastAPI, Request, Response
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from configurator.errors import ConfiguratorError, InputError, SolverError, quoted

_LONGEST_NAME = 100


class Error(BaseModel):
    """Why a request was refused."""

    message: str = Field(description="One sentence for the user.")
    input: str | None = Field(description="The input at fault, if it is a single one.")


def refusal(status: int, message: str, input: str | None = None, headers: Mapping[str, str] | None = None) -> Response:
    """A reply in the shape of Error."""
    # ASCII escapes can carry any text that a message quotes.
    body = json.dumps({"message": message, "input": input and input[:_LONGEST_NAME]})
    return Response(body, status, headers, media_type="application/json")


async def _explain(request: Request, error: Exception) -> Response:
    """The refusal that an error stands for."""
    match error:
        case InputError():
            return refusal(422, str(error), error.input)
        case SolverError():
            return refusal(503, str(error))
        case ConfiguratorError():
            return refusal(500, str(error))
        case HTTPException(status_code=404):
            return refusal(404, f"there is nothing at {quoted(request.url.path)}; /openapi.json lists the routes")
        case HTTPException(status_code=405):
            allowed = (error.headers or {}).get("Allow")
            return refusal(405, f"this route takes {allowed or 'GET'}, not {request.method}", headers=error.headers)
        case HTTPException():
            return refusal(error.status_code, error.detail, headers=error.headers)
        case ClientDisconnect():
            return refusal(400, "the client went away")
    return refusal(500, "the server failed on this request; its log has the cause")


def explain_errors(app: FastAPI) -> None:
    """Has every error answered in that shape. One that we did not expect still reaches the log."""
    for kind in (ConfiguratorError, HTTPException, ClientDisconnect, Exception):
        app.add_exception_handler(kind, _explain)
