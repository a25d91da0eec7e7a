"""The language that a request asks for. Accept-Language has no say: a client that never asked stays in English."""

from typing import Any
from urllib.parse import parse_qsl, urlencode

from fastapi import Request
from starlette.types import ASGIApp, Receive, Scope, Send

from configurator.errors import InputError, quoted
from configurator.language import ENGLISH, LANGUAGES, Language, one_of, say, speaking

PARAMETER = "language"
SCHEMA: dict[str, Any] = {
    "type": "string",
    "enum": list(LANGUAGES),
    "description": "The language of messages and documents. Statuses, keys and designations never change.",
}


class Speaking:
    """Stands before the application, and has each request answered in the language that its query names.

    It takes that parameter out of the query, so no route has to know it. One that cannot be used stays in.
    """

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        """Passes the request on."""
        # Latin-1 maps each byte to a character, so the other parameters come through as they were.
        pairs = parse_qsl(scope.get("query_string", b"").decode("latin-1"), keep_blank_values=True, encoding="latin-1")
        asked = {value for name, value in pairs if name == PARAMETER}
        language = ENGLISH
        for known in LANGUAGES:
            if asked == {known}:
                language = known
                others = [(name, value) for name, value in pairs if name != PARAMETER]
                scope["query_string"] = urlencode(others, encoding="latin-1").encode()
        with speaking(language):
            await self._app(scope, receive, send)


async def refuse_unusable_language(request: Request) -> None:
    """Raises InputError if `Speaking` has left the parameter in the query."""
    asked = request.query_params.getlist(PARAMETER)
    if asked:
        read_language(", ".join(asked))


def read_language(given: object) -> Language:
    """The language of that code. Raises InputError."""
    for language in LANGUAGES:
        if given == language:
            return language
    message = say("language takes {languages}, not {given}", languages=one_of(LANGUAGES), given=quoted(given))
    raise InputError(message, PARAMETER)
