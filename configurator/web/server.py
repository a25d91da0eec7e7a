"""Listening, and running the application under uvicorn."""

import contextlib
import errno
import ipaddress
import os
import socket
from collections.abc import Callable
from typing import NamedTuple

import uvicorn
from fastapi import FastAPI
from uvicorn.supervisors import Multiprocess

from configurator import limits
from configurator.desk.address import address_of
from configurator.desk.database import Database
from configurator.desk.errors import DatabaseRefusedError, DatabaseUnavailableError
from configurator.desk.tokens import Tokens
from configurator.errors import InputError, quoted
from configurator.web.app import create_app
from configurator.web.settings import TOKEN_VARIABLE, Settings


def read_token() -> str | None:
    """The API token, if one is set. An empty one is refused too: it is most likely a secret that failed to arrive."""
    token = os.environ.get(TOKEN_VARIABLE)
    if token is None:
        return None
    token = token.strip()
    if len(token) < limits.TOKEN_CHARACTERS or not all("!" <= sign <= "~" for sign in token):
        raise InputError(f"{TOKEN_VARIABLE} takes at least {limits.TOKEN_CHARACTERS} ASCII characters, with no spaces")
    return token


class Store(NamedTuple):
    """What a server finds of its store when it starts."""

    has_tokens: bool
    description: str


def look_at_store(given: str | None) -> Store:
    """A database that is away does not stop the start, as most routes need none. Raises for one given by mistake."""
    database = Database(address_of(given))
    try:
        has_tokens = Tokens(database).are_in_use()
    except DatabaseUnavailableError as error:
        if given is not None and isinstance(error, DatabaseRefusedError):
            raise
        return Store(False, f"Quotes cannot be stored for now: {error}")
    finally:
        database.close()
    if has_tokens:
        return Store(True, f"Every request needs a token. Quotes are stored in {database.name}")
    return Store(False, f"Quotes are stored in {database.name}")


def bind(host: str, port: int, beyond_loopback: bool) -> socket.socket:
    """A socket that listens. One that other machines can reach needs `beyond_loopback`. Raises InputError."""
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM, proto=socket.IPPROTO_TCP)
    except (OSError, UnicodeError):
        raise InputError(f"--host {quoted(host)} is not an address, or a name that is known", "host") from None
    of_ipv4 = [entry for entry in found if entry[0] == socket.AF_INET]
    family, kind, protocol, _, address = (of_ipv4 or found)[0]
    if not beyond_loopback and not ipaddress.ip_address(address[0]).is_loopback:
        remedy = (
            f"issue a named token and add --require-token, set {TOKEN_VARIABLE}, or add --no-token to let anyone in"
        )
        raise InputError(f"--host {host} is open to other machines: {remedy}", "host")
    # asyncio turns off Nagle's delay only on a socket that names its protocol.
    listener = socket.socket(family, kind, protocol)
    try:
        if os.name == "posix":
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind(address)
        listener.listen()
    except OSError as error:
        listener.close()
        if error.errno == errno.EADDRINUSE:
            raise InputError(f"port {port} is in use; give another with --port", "port") from None
        raise InputError(f"cannot listen on {host}, port {port}: {error.strerror}", "host") from None
    return listener


def serve(
    settings: Settings,
    store: Store,
    listener: socket.socket,
    workers: int,
    access_log: bool,
    announce: Callable[[str], None],
) -> None:
    """Runs until Ctrl-C or SIGTERM."""
    # Also with several workers it is made here once, so that a broken rule file is reported once.
    app = create_app(settings)
    settings.hand_over()
    os.environ["PYTHONSAFEPATH"] = "1"  # further server processes must not import from the current folder
    app_or_its_maker: FastAPI | str = app
    if workers > 1:
        app_or_its_maker = f"{create_app.__module__}:{create_app.__name__}"
    log_level = "warning"
    if access_log:
        log_level = "info"
    config = uvicorn.Config(
        app_or_its_maker,
        factory=workers > 1,
        workers=workers,
        ws="none",
        lifespan="off",
        log_level=log_level,
        access_log=access_log,
        server_header=False,
        timeout_keep_alive=75,  # longer than load balancers keep an idle connection
        timeout_graceful_shutdown=5,
        timeout_worker_healthcheck=60,
    )
    host, port = listener.getsockname()[:2]
    if listener.family == socket.AF_INET6:
        host = f"[{host}]"
    announce(f"Serving on http://{host}:{port}/ (Ctrl-C stops it). {store.description}")
    for note in app.state.service.configurator.notes_on_defaults:
        announce(f"Note: {note}")
    with contextlib.suppress(KeyboardInterrupt):
        if workers == 1:
            uvicorn.Server(config).run([listener])
        else:
            Multiprocess(config, sockets=[listener]).run()
