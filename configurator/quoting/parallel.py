"""Answers a long request on every core, in order, with only a few rows under way at a time."""

import os
from collections import deque
from collections.abc import Generator, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import islice
from queue import SimpleQueue

from configurator.errors import InputError, quoted
from configurator.language import say
from configurator.quoting.answer import Answerer, Line, answer_request, items_of, with_cells
from configurator.quoting.enquiry import Enquiry
from configurator.quoting.recipe import Edition, RulesChangedError
from configurator.quoting.workers import Worker
from configurator.reading.request.items import Item

_ROWS_PER_WORKER = 500
"""With fewer, a worker does not earn the time that it takes to start."""
_MOST_WORKERS = 8
_ROWS_PER_CALL = 100
_CALLS_AHEAD = 3
"""For each worker, so that none waits while the lines before its own are written."""


def count_workers(rows: int, most: int | None) -> int:
    """How many processes are worth starting. With no `most`, it is at most one for each core."""
    if most is None:
        most = min(_count_cores(), _MOST_WORKERS)
    if isinstance(most, bool) or not isinstance(most, int) or most < 1:
        raise InputError(say("workers takes a whole number from 1, not {given}", given=quoted(most)), "workers")
    return min(most, rows // _ROWS_PER_WORKER)


def answer_in_parallel(enquiry: Enquiry, worker_count: int) -> Generator[Line]:
    """One line for each row, in order. Closing the generator ends the workers."""
    if worker_count < 2:
        yield from answer_request(enquiry.context, enquiry.request, None, enquiry.minimize)
        return
    team = _Team(enquiry, worker_count)
    try:
        team.start()
        items = items_of(enquiry.context, enquiry.request)
        yield from with_cells(enquiry.request, team.answer(items))
    finally:
        team.end()


class _Team:
    """The workers of one batch, and a thread for each that waits for its answers."""

    def __init__(self, enquiry: Enquiry, size: int) -> None:
        self._enquiry = enquiry
        self._size = size
        self._workers: list[Worker] = []
        self._idle: SimpleQueue[Worker] = SimpleQueue()
        self._threads = ThreadPoolExecutor(size)
        self._have_rules_changed = False

    def start(self) -> None:
        """Starts the processes."""
        edition = Edition.of(self._enquiry.recipe, self._enquiry.context)
        for _ in range(self._size):
            worker = Worker(_prepare, edition, self._enquiry.minimize)
            self._workers.append(worker)
            self._idle.put(worker)

    def answer(self, items: Iterator[Item]) -> Iterator[Line]:
        """The line of each item, in order."""
        pending: deque[Future[list[Line]]] = deque()
        for chunk in _in_chunks(items):
            pending.append(self._threads.submit(self._answer_chunk, chunk))
            if len(pending) > _CALLS_AHEAD * self._size:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()

    def end(self) -> None:
        """Drops the work that is left."""
        self._threads.shutdown(wait=False, cancel_futures=True)
        for worker in self._workers:
            worker.end()

    def _answer_chunk(self, items: list[Item]) -> list[Line]:
        """Has an idle worker answer these items."""
        worker = self._idle.get()
        try:
            if not self._have_rules_changed:
                return worker.call(_answer, items)
        except RulesChangedError:
            self._have_rules_changed = True
        finally:
            self._idle.put(worker)
        # Only this process still has the rules as they were read.
        return _answer(Answerer(self._enquiry.context, None, self._enquiry.minimize), items)


def _count_cores() -> int:
    """Those that this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _in_chunks(items: Iterator[Item]) -> Iterator[list[Item]]:
    """The items, in lists that are each worth a call."""
    while True:
        chunk = list(islice(items, _ROWS_PER_CALL))
        if not chunk:
            return
        yield chunk


def _prepare(edition: Edition, minimize: str | None) -> Answerer:
    """Runs once in each worker."""
    return Answerer(edition.build(), None, minimize)


def _answer(answerer: Answerer, items: list[Item]) -> list[Line]:
    """Runs in a worker."""
    return [answerer.answer(item).line for item in items]
