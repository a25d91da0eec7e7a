"""A lane of worker processes, for jobs that would hold the GIL for too long."""

import asyncio
import os
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

import anyio
import anyio.to_thread

from configurator.api.serving import ServerConfigurator
from configurator.language import say
from configurator.quoting.workers import Worker, WorkerEndedError
from configurator.web.problems import RefusedError

Result = TypeVar("Result")
Preparation = Callable[[ServerConfigurator], ServerConfigurator]

_NICENESS = 10
_RETRY_SECONDS = "10"


class _Started(NamedTuple):
    """A worker, and the configurator of which it has a copy."""

    worker: Worker
    configurator: ServerConfigurator


class WorkerLane:
    """Starts its processes when they are first needed, and keeps them for the next jobs."""

    def __init__(self, prepare: Preparation, processes: int, most_waiting: int) -> None:
        self._prepare = prepare
        self._most_waiting = most_waiting
        self._turns = anyio.CapacityLimiter(processes)
        self._free_places = set(range(processes))
        self._started: dict[int, _Started] = {}

    async def run(self, configurator: ServerConfigurator, job: Callable[..., Result], *arguments: Any) -> Result:
        """The result of a job. Cancelling it ends its process."""
        if self._turns.statistics().tasks_waiting >= self._most_waiting:
            message = say("too many requests are waiting; try again shortly")
            raise RefusedError("busy", message, {"Retry-After": _RETRY_SECONDS})
        async with self._turns:
            # The first place is used most, so its worker has the least still to import.
            place = min(self._free_places)
            self._free_places.remove(place)
            try:
                return await _call(self._worker_at(place, configurator), job, arguments)
            finally:
                self._free_places.add(place)

    def close(self) -> None:
        """Ends the processes."""
        for started in self._started.values():
            started.worker.end()

    def _worker_at(self, place: int, configurator: ServerConfigurator) -> Worker:
        """The worker of a place; or a new one, if that has ended or has an earlier price list."""
        started = self._started.get(place)
        if started is not None:
            if started.worker.is_alive and started.configurator is configurator:
                return started.worker
            started.worker.end()
        worker = Worker(self._prepare, configurator)
        self._started[place] = _Started(worker, configurator)
        return worker


def for_short_requests(configurator: ServerConfigurator) -> ServerConfigurator:
    """Prepares a worker that is never to be busy for long."""
    configurator.refuse_long_requests()
    return configurator


def at_low_priority(configurator: ServerConfigurator) -> ServerConfigurator:
    """Prepares a worker that is to give way to all other work."""
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    return configurator


async def _call(worker: Worker, job: Callable[..., Result], arguments: tuple[Any, ...]) -> Result:
    """Waits for the worker in a thread."""
    try:
        return await anyio.to_thread.run_sync(worker.call, job, *arguments, abandon_on_cancel=True)
    except WorkerEndedError:
        worker.end()
        message = say("this job ended early: the server is stopping, or short of memory")
        raise RefusedError("interrupted", message) from None
    except asyncio.CancelledError:
        worker.end()
        raise
