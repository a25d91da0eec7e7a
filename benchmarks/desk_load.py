"""the sales desk over HTTP on loopback, under load and faults"""

import argparse
import contextlib
import http.client
import json
import select
import statistics
import sys
import tempfile
import time
from pathlib import Path

import configurator
from benchmarks.desk_clients import NO_REPLY, PRICES, Audit, Reply, Server, audit, serving, store_many
from benchmarks.measuring import Settings, report
from scripts.throwaway_postgresql import ThrowawayPostgresql, find_programs

_CLIENTS = 16
_COPIES = 2
_BATCHES = 2
_BATCH_ROWS = 10_000
_TIMED_QUOTES = 9
_MOST_SLOWDOWN = 5
_HEAD_START_SECONDS = 3
"""For the batches to get their workers."""
_ROOM_ON_DISK = 300_000  # bytes, for a few quotes
_SEVEN_LINES = [
    {"designation": "S-St 300", "quantity": 2},
    {"designation": "S-BT 100 200-75", "quantity": 3},
    {"designation": "E 97"},
    {"designation": "TK 400"},
    {"power": 450, "speed": 1480},
    {"power": 30, "speed": 980, "brake": "drum"},
    {"torque": 800, "speed": 1450, "drive_shaft": 60},
]


class Trials:
    """Each trial stores quotes in an empty database, and then audits it."""

    def __init__(self, folder: Path, quotes: int) -> None:
        self.prices = folder / "prices.csv"
        self.prices.write_text(PRICES)
        self._quantities = range(1, quotes + 1)
        self._product = configurator.Configurator()

    def crowd(self, database: str) -> tuple[Audit, list[Reply]]:
        """Many clients, through two server copies. It gives the audit, and the replies that were no success."""
        with serving(database, self.prices, _COPIES) as servers:
            replies = store_many(servers, self._quantities, _CLIENTS)
        return self._outcome(database, replies)

    def killed(self, database: str) -> tuple[Audit, list[Reply]]:
        """The server is killed in the middle."""
        with serving(database, self.prices) as servers:
            replies = store_many(servers, self._quantities, _CLIENTS, midway=servers[0].process.kill)
        return self._outcome(database, replies)

    def away(self, database: str, postgresql: ThrowawayPostgresql) -> tuple[Audit, list[Reply]]:
        """The database stops in the middle, as in a crash. When it is back, the same server must store again."""
        with serving(database, self.prices) as servers:
            try:
                replies = store_many(servers, self._quantities, _CLIENTS, midway=postgresql.stop)
            finally:
                postgresql.start()
            self._store_one_more(servers[0], replies)
        return self._outcome(database, replies)

    def disk_full(self, database: str) -> tuple[Audit, list[Reply]]:
        """The system lets the server's files grow no further, and later does again. Only Linux can do that."""
        import resource

        with serving(database, self.prices) as servers:
            pid = servers[0].process.pid
            usual = resource.prlimit(pid, resource.RLIMIT_FSIZE)
            resource.prlimit(pid, resource.RLIMIT_FSIZE, (_ROOM_ON_DISK, usual[1]))
            replies = store_many(servers, self._quantities, _CLIENTS)
            resource.prlimit(pid, resource.RLIMIT_FSIZE, usual)
            self._store_one_more(servers[0], replies)
        return self._outcome(database, replies)

    def _store_one_more(self, server: Server, replies: dict[int, Reply]) -> None:
        """Ends the run unless the server has got over the fault."""
        quantity = self._quantities.stop
        replies[quantity] = server.store(quantity)
        if replies[quantity].status != http.client.CREATED:
            sys.exit(f"  after the fault, the server still answers {replies[quantity]}")

    def _outcome(self, database: str, replies: dict[int, Reply]) -> tuple[Audit, list[Reply]]:
        """The audit, and the replies that were no success."""
        failures = [reply for reply in replies.values() if reply.status != http.client.CREATED]
        return audit(self._product, database, replies), failures


def is_clear(failure: Reply) -> bool:
    """Whether a refusal blames the database, in its status, its code and its words."""
    if failure.status != http.client.SERVICE_UNAVAILABLE:
        return False
    return failure.body["code"] == "database_unavailable" and "database" in failure.body["message"]


def _show(title: str, found: Audit, failures: list[Reply]) -> None:
    """Prints the figures that all trials share."""
    print(f"  {title}: {found.acknowledged:,} acknowledged, {len(failures):,} not")
    if failures:
        print(f"    the last error: {failures[-1].body}")
    report("  lost, half stored, or gaps in the numbers", found.lost + found.half_stored + found.gaps, at_most=0)


def _show_refusals(title: str, found: Audit, failures: list[Reply]) -> None:
    """The same, for a fault that the server outlives."""
    _show(title, found, failures)
    if not failures:
        sys.exit("    the fault did not occur")
    report("  unclear errors", sum(not is_clear(failure) for failure in failures), at_most=0)


def _on_one_database(name: str, crowd: Trials, faults: Trials, databases: list[str]) -> None:
    """The trials that are the same for both kinds of database."""
    start = time.perf_counter()
    found, failures = crowd.crowd(databases[0])
    _show(f"{name}, {_CLIENTS} clients and {_COPIES} servers, {time.perf_counter() - start:.0f} s", found, failures)
    report("  errors", len(failures), at_most=0)
    found, failures = faults.killed(databases[1])
    _show(f"{name}, the server killed", found, failures)
    report("  errors but a lost connection", sum(failure.status != NO_REPLY for failure in failures), at_most=0)


def _seconds_of_quote(server: Server) -> list[float]:
    """By the clock on the wall, as a client sees it."""
    seconds = []
    for _ in range(_TIMED_QUOTES):
        start = time.perf_counter()
        reply = server.post("quote", {"lines": _SEVEN_LINES})
        seconds.append(time.perf_counter() - start)
        if reply.status != http.client.OK:
            sys.exit(f"  the quote failed: {reply}")
    return seconds


def _beside_batches(database: str, prices: Path) -> None:
    """Times a short quote while long batches run, and then abandons those."""
    rows = [{"power": 1 + index / 25, "speed": 1480} for index in range(_BATCH_ROWS)]
    with serving(database, prices) as (server,), contextlib.ExitStack() as stack:
        _seconds_of_quote(server)  # until its worker is warm
        idle = statistics.median(_seconds_of_quote(server))
        batches = [stack.enter_context(contextlib.closing(server.connect())) for _ in range(_BATCHES)]
        for connection in batches:
            connection.request("POST", "/api/v1/batch", json.dumps({"lines": rows}))
        time.sleep(_HEAD_START_SECONDS)
        busy = _seconds_of_quote(server)
        answered, _, _ = select.select([connection.sock for connection in batches], [], [], 0)
        if answered:
            sys.exit("  a batch ended before the quote was timed")
    median = statistics.median(busy)
    print(f"  a 7-line quote: {1000 * idle:.0f} ms when idle; {1000 * median:.0f} ms beside {_BATCHES} long batches")
    report("  median over idle", median / idle, at_most=_MOST_SLOWDOWN)
    report(f"  slowest of {_TIMED_QUOTES} over idle", max(busy) / idle, at_most=_MOST_SLOWDOWN)


def run(settings: Settings) -> None:
    """Every trial, against servers and databases of its own."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        crowd = Trials(folder, settings.size(1000, 64))
        faults = Trials(folder, settings.size(100, 48))
        _on_one_database("SQLite", crowd, faults, [str(folder / "crowd.db"), str(folder / "killed.db")])
        if sys.platform == "linux":
            _show_refusals("SQLite, the disk full", *faults.disk_full(str(folder / "full.db")))
        if find_programs() is None:
            print("  PostgreSQL is not installed, so its trials are left out")
        else:
            with ThrowawayPostgresql(durable=True) as postgresql:
                databases = [postgresql.new_database(each) for each in ("crowd", "killed", "away")]
                _on_one_database("PostgreSQL", crowd, faults, databases)
                _show_refusals("PostgreSQL, the database away", *faults.away(databases[2], postgresql))
        _beside_batches(str(folder / "unused.db"), crowd.prices)


def main() -> None:
    """For python -m benchmarks.desk_load."""
    parser = argparse.ArgumentParser(prog="python -m benchmarks.desk_load", description=__doc__)
    parser.add_argument("--quick", action="store_true", help="few quotes, for a first look")
    run(Settings(parser.parse_args().quick, None, None))


if __name__ == "__main__":
    main()
