"""Listening, and running the application under uvicorn."""

import contextlib
import errno
import ipaddress
import os
import socket
from collections.abc import Callable

import uvicorn
from uvicorn.supervisors import Multiprocess

from configurator import limits
from configurator.errors import InputError, quoted
from configurator.web.app import create_app
from configurator.web.settings import TOKEN_VARIABLE, Settings


def read_token() -> str | None:
    """An empty variable is refused too: it is most likely a secret that failed to arrive."""
    token = os.environ.get(TOKEN_VARIABLE)
    if token is None:
        return None
    token = token.strip()
    if len(token) < limits.TOKEN_CHARACTERS or not all("!" <= sign <= "~" for sign in token):
        raise InputError(f"{TOKEN_VARIABLE} takes at least {limits.TOKEN_CHARACTERS} ASCII characters, with no spaces")
    return token


def bind(host: str, port: int, beyond_loopback: bool) -> socket.socket:
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM, proto=socket.IPPROTO_TCP)
    except (OSError, UnicodeError):
        raise InputError(f"--host {quoted(host)} is not an address, or a name that is known", "host") from None
    family, kind, protocol, _, address = min(found, key=lambda each: each[0] != socket.AF_INET)
    if not beyond_loopback and not ipaddress.ip_address(address[0]).is_loopback:
        raise InputError(
            f"--host {host} is open to other machines: set {TOKEN_VARIABLE}, or add --no-token to let anyone in", "host"
        )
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
    settings: Settings, listener: socket.socket, workers: int, access_log: bool, say: Callable[[str], None]
) -> None:
    """Runs until Ctrl-C or SIGTERM."""
    # Also with several workers it is made here once, so that a broken rule file is reported once.
    app = create_app(settings)
    settings.hand_over()
    os.environ["PYTHONSAFEPATH"] = "1"  # batch processes must not import from the current folder
    config = uvicorn.Config(
        app if workers == 1 else f"{create_app.__module__}:{create_app.__name__}",
        factory=workers > 1,
        workers=workers,
        ws="none",
        lifespan="off",
        log_level="info" if access_log else "warning",
        access_log=access_log,
        server_header=False,
        timeout_keep_alive=75,  # longer than load balancers keep an idle connection
        timeout_graceful_shutdown=5,
        timeout_worker_healthcheck=60,
    )
    host, port = listener.getsockname()[:2]
    say(f"Serving on http://{f'[{host}]' if ':' in host else host}:{port}/ (Ctrl-C stops it)")
    with contextlib.suppress(KeyboardInterrupt):
        if workers == 1:
            uvicorn.Server(config).run([listener])
        else:
            Multiprocess(config, sockets=[listener]).run()
