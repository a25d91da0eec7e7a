"""Who is asking: the bearer of the server's own token, the holder of a named one, or anyone."""

import hmac
import logging
import time

import anyio
import anyio.to_thread
from starlette.datastructures import Headers

from configurator.desk.errors import DatabaseUnavailableError
from configurator.desk.tokens import Tokens
from configurator.language import say
from configurator.web.problems import RefusedError
from configurator.web.settings import TOKEN_VARIABLE, Settings

ANYONE = "anonymous"
"""The name in the history, on a server that asks for no token."""
TOKEN_THREADS = 4
GLANCE_SECONDS = 2.0
"""How long a job that needs no store waits to learn whether the store has tokens."""
PAUSE_SECONDS = 10.0
"""How long such jobs then go on without asking a database that did not answer."""

_LOG = logging.getLogger(__name__)


class Access:
    """Asks the store on each request, so that a token is issued or revoked for all server copies at once."""

    def __init__(self, settings: Settings, tokens: Tokens) -> None:
        self._own_token = settings.token
        self._tokens = tokens
        self._threads = anyio.CapacityLimiter(TOKEN_THREADS)
        self._paused_until = 0.0
        self.needs_token = bool(settings.token) or settings.require_token
        """Once true it stays so, whatever becomes of the tokens or the database."""

    async def look_for_tokens(self) -> None:
        """Closes the server if the store has ever issued a token. Raises DatabaseUnavailableError."""
        if self.needs_token:
            return
        if await anyio.to_thread.run_sync(self._tokens.are_in_use, limiter=self._threads, abandon_on_cancel=True):
            self.needs_token = True
        self._paused_until = 0.0

    async def glance_for_tokens(self) -> bool:
        """The same, for a request that may well need no store. False means that the database gave no answer."""
        if self.needs_token:
            return True
        if time.monotonic() < self._paused_until:
            return False
        try:
            with anyio.fail_after(GLANCE_SECONDS):
                await self.look_for_tokens()
        except TimeoutError:
            self._paused_until = time.monotonic() + PAUSE_SECONDS
            return False
        except DatabaseUnavailableError:
            return False
        return True

    async def identify(self, headers: Headers) -> str:
        """The name of who sent these headers. Raises RefusedError."""
        if not self.needs_token:
            return ANYONE
        secret = _secret_in(headers)
        # The time that this comparison takes tells nothing about the token.
        if self._own_token and hmac.compare_digest(secret.encode(), self._own_token.encode()):
            return TOKEN_VARIABLE
        holder = None
        if secret:
            holder = await self._holder_of(secret)
        if holder is None:
            message = say("this server needs a valid API token, in the header Authorization: Bearer TOKEN")
            raise RefusedError("token_required", message, {"WWW-Authenticate": "Bearer"})
        return holder

    async def _holder_of(self, secret: str) -> str | None:
        """The error does not say where the database is, as the client is still a stranger."""
        try:
            return await anyio.to_thread.run_sync(self._tokens.holder, secret, limiter=self._threads)
        except DatabaseUnavailableError as error:
            _LOG.warning("A token cannot be checked: %s", error)
            message = say(
                "the token cannot be checked, as the database is not available; the server's log has the cause"
            )
            raise RefusedError("database_unavailable", message) from None


def _secret_in(headers: Headers) -> str:
    """The bearer token, or an empty text."""
    scheme, _, secret = headers.get("authorization", "").partition(" ")
    if scheme.lower() != "bearer":
        return ""
    return secret.strip()
