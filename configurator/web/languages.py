"""The language that a request asks for. Accept-Language has no say: a client that never asks gets the server's."""

import contextlib
from collections.abc import Collection
from typing import Any
from urllib.parse import parse_qsl, urlencode

from fastapi import Request
from starlette.types import ASGIApp, Receive, Scope, Send

from configurator.errors import InputError
from configurator.language import ENGLISH, LANGUAGES, Language, speaking, spoken
from configurator.quoting.recipe import read_language

PARAMETER = "language"
SCHEMA: dict[str, Any] = {
    "type": "string",
    "enum": list(LANGUAGES),
    "description": "The language of messages and documents. Statuses, keys and designations never change.",
}
_BYTE_FOR_BYTE = "latin-1"
"""It maps each byte to a character, so the other parameters come through as they were."""


class Speaking:
    """Stands before the application, and has each request answered in the language that its query names.

    It takes that parameter out of the query, so no route has to know it. One that cannot be used stays in.
    """

    def __init__(self, app: ASGIApp, default: Language = ENGLISH) -> None:
        self._app = app
        self._default = default

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        """Passes the request on."""
        query = scope.get("query_string", b"").decode(_BYTE_FOR_BYTE)
        pairs = parse_qsl(query, keep_blank_values=True, encoding=_BYTE_FOR_BYTE)
        asked = [value for name, value in pairs if name == PARAMETER]
        language = self._default
        if asked:
            with contextlib.suppress(InputError):
                language = _one_language(asked)
                others = [(name, value) for name, value in pairs if name != PARAMETER]
                scope = dict(scope, query_string=urlencode(others, encoding=_BYTE_FOR_BYTE).encode())
        with speaking(language):
            await self._app(scope, receive, send)


async def refuse_unusable_language(request: Request) -> None:
    """Raises InputError if `Speaking` has left the parameter in the query."""
    if PARAMETER in request.query_params:
        _one_language(request.query_params.getlist(PARAMETER))


def take_language(body: dict[str, Any], inputs: Collection[str]) -> Language:
    """Removes the language from a flat body, unless an input has that name. Without one, the query's holds."""
    if PARAMETER in inputs:
        return spoken()
    return read_language(body.pop(PARAMETER, None) or spoken())


def _one_language(asked: list[str]) -> Language:
    """Raises InputError for an unknown one, or for several."""
    return read_language(", ".join(asked))
