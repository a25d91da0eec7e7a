"""A server of our own on loopback, and clients that store quotes through it."""

import contextlib
import http.client
import json
import re
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, NamedTuple

import configurator
from benchmarks.measuring import COMMAND, environment

PRICES = "designation,price,currency\nS-St 300,10.00,EUR\n"  # made up
_UNIT_PRICE = 10
_PATIENCE_SECONDS = 180  # On a busy machine, the first requests wait long for their workers to start.
_LOOKED_UP = 100
NO_REPLY = 0


class Reply(NamedTuple):
    """What a server answered. The status is NO_REPLY if the connection failed."""

    status: int
    body: Any


class Server(NamedTuple):
    """A running `configurator serve`."""

    process: subprocess.Popen[str]
    port: int

    def connect(self) -> http.client.HTTPConnection:
        """A bare connection, as a full HTTP client would take much of the processor from the server."""
        return http.client.HTTPConnection("127.0.0.1", self.port, timeout=_PATIENCE_SECONDS)

    def post(self, route: str, body: object) -> Reply:
        """Sends one request, and waits for its reply."""
        with contextlib.closing(self.connect()) as connection:
            try:
                connection.request("POST", f"/api/v1/{route}", json.dumps(body))
                response = connection.getresponse()
                return Reply(response.status, json.loads(response.read()))
            except (OSError, http.client.HTTPException) as error:
                return Reply(NO_REPLY, str(error))

    def store(self, quantity: int) -> Reply:
        """Stores a quote that its quantity tells from all others."""
        lines = [{"designation": "S-St 300", "quantity": quantity}]
        return self.post("quotes", {"lines": lines, "settings": {"reference": f"order {quantity} end"}})


@contextlib.contextmanager
def serving(database: str, prices: Path, copies: int = 1) -> Iterator[list[Server]]:
    """Server copies that share a database. They start at the same time, and end with the `with` statement."""
    variables = environment()
    variables.pop("CONFIGURATOR_TOKEN", None)
    command = [*COMMAND, "serve", "--port", "0", "--database", database, "--prices", str(prices)]
    with contextlib.ExitStack() as stack:
        processes = []
        for _ in range(copies):
            process = stack.enter_context(subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=variables))
            stack.callback(process.kill)
            processes.append(process)
        yield [Server(process, _port_of(process)) for process in processes]


def _port_of(process: subprocess.Popen[str]) -> int:
    """From the first line that a server prints."""
    greeting = ""
    if process.stderr is not None:
        greeting = process.stderr.readline()
    found = re.match(r"Serving on http://127\.0\.0\.1:(\d+)/", greeting)
    if found is None:
        sys.exit(f"the server did not start: {greeting}")
    return int(found[1])


def store_many(
    servers: Sequence[Server], quantities: range, clients: int, midway: Callable[[], object] | None = None
) -> dict[int, Reply]:
    """The reply for each quantity. The servers take turns. `midway` is called while the other clients go on."""
    middle = quantities[len(quantities) // 2]

    def store(quantity: int) -> Reply:
        if midway is not None and quantity == middle:
            midway()
        return servers[quantity % len(servers)].store(quantity)

    with ThreadPoolExecutor(clients) as pool:
        return dict(zip(quantities, pool.map(store, quantities), strict=True))


class Audit(NamedTuple):
    """What is in a database, held against what the clients were told."""

    acknowledged: int
    lost: int
    """Acknowledged, and not there under that number with that content."""
    half_stored: int
    """There, but with a wrong total, no history, or not to be found by a search."""
    gaps: int
    """Counts up to the number of quotes that no quote has."""


def audit(product: configurator.Configurator, database: str, replies: dict[int, Reply]) -> Audit:
    """Opens every quote through the library. The newest, which a fault would have hit, are searched for too."""
    quantities: dict[str, int] = {}
    half_stored = 0
    with product.desk(database) as desk:
        page = desk.find()
        listed = list(page.quotes)
        while page.next is not None:
            page = desk.find(after=page.next)
            listed += page.quotes
        for summary in listed:
            quantity = desk.open(summary.number).quote.lines[0].quantity or 0
            quantities[summary.number] = quantity
            if summary.total != quantity * _UNIT_PRICE:
                half_stored += 1
        for summary in listed[:_LOOKED_UP]:
            is_found = desk.find(f"order {quantities[summary.number]} end").quotes == [summary]
            if not is_found or not desk.history(summary.number):
                half_stored += 1
    acknowledged = lost = 0
    for quantity, reply in replies.items():
        if reply.status == http.client.CREATED:
            acknowledged += 1
            if quantities.get(reply.body["number"]) != quantity:
                lost += 1
    counts = {int(number.rpartition("-")[2]) for number in quantities}
    return Audit(acknowledged, lost, half_stored, len(set(range(1, len(listed) + 1)) - counts))
