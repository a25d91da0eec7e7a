"""Who may ask, and the headers that confine the page."""

import asyncio
import hmac
import ipaddress
from urllib.parse import urlsplit

from fastapi import Response
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from configurator.errors import quoted
from configurator.web.problems import refusal
from configurator.web.settings import Settings

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_HEADERS = [
    (b"content-security-policy", _POLICY.encode()),
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"no-referrer"),
    (b"cache-control", b"no-cache"),
]


class Guard:
    """Stands before the application, and refuses whoever may not ask."""

    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self._app = app
        self._token = settings.token
        self._hosts = {"localhost", *(host.lower().rstrip(".") for host in settings.hosts)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        """Has the request answered or refused, and adds our headers to the reply."""

        async def send_confined(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message.get("headers", ()), *_HEADERS]
            await send(message)

        responder = self._app
        if scope["type"] == "http":
            responder = self._objection(scope) or self._app
        try:
            await responder(scope, receive, send_confined)
        except asyncio.CancelledError:  # uvicorn has stopped waiting for it, and would print a traceback
            await refusal("interrupted", "the server is stopping")(scope, receive, send_confined)

    def _objection(self, scope: Scope) -> Response | None:
        """The refusal of a request that may not be answered."""
        path, headers = scope["path"], Headers(scope=scope)
        if path == "/healthz":
            return None
        if self._token:
            # The page's frame holds no product data. It has to load, to ask for the token.
            if path == "/" or path.startswith("/static/") or _bears(headers, self._token):
                return None
            message = "this server needs its API token, in the header Authorization: Bearer TOKEN"
            return refusal("token_required", message, headers={"WWW-Authenticate": "Bearer"})
        # With no token, only these two checks keep a foreign web site from using a visitor's browser to get in.
        host = headers.get("host", "localhost")
        if not self._answers_to(host):
            message = f"this server does not answer to {quoted(host)}; start it with --allow-host or a token"
            return refusal("host_not_allowed", message)
        if scope["method"] == "POST" and headers.get("sec-fetch-site") in ("cross-site", "same-site"):
            return refusal("cross_site", "this server takes no requests from the pages of other sites")
        return None

    def _answers_to(self, host: str) -> bool:
        """Whether the host is one of ours. DNS rebinding needs a name, so any address will do."""
        try:
            name = (urlsplit(f"//{host}").hostname or "").rstrip(".")
            return name in self._hosts or bool(ipaddress.ip_address(name))
        except ValueError:
            return False


def _bears(headers: Headers, token: str) -> bool:
    """Whether the request carries this token. The time that it takes tells nothing about the token."""
    scheme, _, given = headers.get("authorization", "").partition(" ")
    return scheme.lower() == "bearer" and hmac.compare_digest(given.strip().encode(), token.encode())
