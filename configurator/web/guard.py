"""Who may ask, and the headers that confine the page."""

import asyncio
import ipaddress
from urllib.parse import urlsplit

from fastapi import Request
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from configurator.errors import quoted
from configurator.language import say
from configurator.web.access import Access
from configurator.web.problems import RefusedError, refusal
from configurator.web.settings import Settings

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_HEADERS = [
    (b"content-security-policy", _POLICY.encode()),
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"same-origin"),
    (b"cache-control", b"no-cache"),
]
_FRAME_PATHS = ("/", "/page/words")
_READING_METHODS = ("GET", "HEAD")


class Guard:
    """Stands before the application, and refuses whoever may not ask."""

    def __init__(self, app: ASGIApp, settings: Settings, access: Access) -> None:
        self._app = app
        self._access = access
        self._hosts = {"localhost"}
        for host in settings.hosts:
            self._hosts.add(host.lower().rstrip("."))

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        """Has the request answered or refused, and adds our headers to the reply."""

        async def send_confined(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message.get("headers", ()), *_HEADERS]
            await send(message)

        try:
            responder = await self._responder(scope)
            await responder(scope, receive, send_confined)
        except asyncio.CancelledError:  # uvicorn has stopped waiting for it, and would print a traceback
            await refusal("interrupted", say("the server is stopping"))(scope, receive, send_confined)

    async def _responder(self, scope: Scope) -> ASGIApp:
        """The application, or the refusal of a request that may not be answered."""
        if scope["type"] != "http" or scope["path"] == "/healthz":
            return self._app
        try:
            await self._admit(Request(scope))
        except RefusedError as error:
            return refusal(error.code, str(error), headers=error.headers)
        return self._app

    async def _admit(self, request: Request) -> None:
        """Notes who is asking, where that is certain. Raises RefusedError."""
        is_certain = await self._access.glance_for_tokens()
        if not self._access.needs_token:
            self._refuse_other_sites(request)
        # The page's frame holds no product data. It has to load, to ask for the token.
        path = request.scope["path"]
        if path in _FRAME_PATHS or path.startswith("/static/"):
            return
        user = await self._access.identify(request.headers)
        if is_certain:
            request.state.user = user

    def _refuse_other_sites(self, request: Request) -> None:
        """With no token, only these two checks keep a foreign web site from using a visitor's browser to get in."""
        host = request.headers.get("host", "localhost")
        if not self._answers_to(host):
            message = say(
                "this server does not answer to {host}; start it with --allow-host or a token", host=quoted(host)
            )
            raise RefusedError("host_not_allowed", message)
        if request.method not in _READING_METHODS and self._is_from_another_site(request.headers):
            raise RefusedError("cross_site", say("this server takes no requests from the pages of other sites"))

    def _answers_to(self, host: str) -> bool:
        """Whether the host is one of ours. DNS rebinding needs a name, so any address will do."""
        name = _name_in(host)
        if name in self._hosts:
            return True
        try:
            ipaddress.ip_address(name)
        except ValueError:
            return False
        return True

    def _is_from_another_site(self, headers: Headers) -> bool:
        """Browsers say so themselves, except over plain HTTP to another machine. There, the origin tells."""
        if "sec-fetch-site" in headers:
            return headers["sec-fetch-site"] in ("cross-site", "same-site")
        if "origin" not in headers:
            return False
        _, _, origin = headers["origin"].partition("://")
        if origin in (headers.get("host"), headers.get("x-forwarded-host")):
            return False
        names_of_proxies = self._hosts - {"localhost", "127.0.0.1"}
        return _name_in(origin) not in names_of_proxies


def _name_in(host: str) -> str:
    """The name or the address, without its port. It is empty if the text is no host."""
    try:
        name = urlsplit(f"//{host}").hostname or ""
    except ValueError:
        return ""
    return name.rstrip(".")
