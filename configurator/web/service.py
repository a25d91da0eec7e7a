"""The rules of one server, and the three lanes in which work on them runs.

Selections share a few threads. Documents have their own. A batch is pure Python for minutes and would hold the GIL,
so it runs in another process, at a lower priority.
"""

import os
import signal
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import anyio
import anyio.to_process
import anyio.to_thread
from fastapi import Request
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from configurator.api import Configurator
from configurator.errors import ConfiguratorError
from configurator.web import limits
from configurator.web.settings import Settings

T = TypeVar("T")


class Service:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.configurator = settings.load()
        self._edition = _edition(settings, self.configurator)
        self._quick = anyio.CapacityLimiter(limits.QUICK_THREADS)
        self._documents = anyio.CapacityLimiter(limits.DOCUMENT_THREADS)
        self._batches = anyio.CapacityLimiter(limits.BATCH_PROCESSES)

    @staticmethod
    def of(request: Request) -> "Service":
        service: Service = request.app.state.service
        return service

    async def quick(self, job: Callable[..., T], *arguments: Any) -> T:
        """In each lane, the job gets the configurator as its first argument."""
        return await anyio.to_thread.run_sync(job, self.configurator, *arguments, limiter=self._quick)

    async def document(self, job: Callable[..., T], *arguments: Any) -> T:
        return await anyio.to_thread.run_sync(job, self.configurator, *arguments, limiter=self._documents)

    async def batch(self, request: Request, job: Callable[..., T], *arguments: Any) -> T:
        """The process is ended when the client goes away or the time is up. Read the body first."""
        if self._batches.statistics().tasks_waiting >= limits.BATCHES_WAITING:
            raise HTTPException(503, "too many batches are waiting; try again shortly", {"Retry-After": "10"})
        outcome: T | Exception = ClientDisconnect()
        with anyio.move_on_after(limits.BATCH_SECONDS) as clock:
            async with anyio.create_task_group() as tasks:
                tasks.start_soon(_cancel_on_disconnect, request, tasks.cancel_scope)
                try:
                    work = (_in_process, self.settings, self._edition, job, arguments)
                    outcome = await anyio.to_process.run_sync(*work, cancellable=True, limiter=self._batches)
                except anyio.BrokenWorkerProcess:
                    outcome = HTTPException(503, "the process for this batch ended early, perhaps for lack of memory")
                except Exception as error:  # raised below, as the task group would wrap it
                    outcome = error
                tasks.cancel_scope.cancel()
        if clock.cancelled_caught:
            raise HTTPException(503, f"this batch was stopped after {limits.BATCH_SECONDS:.0f} seconds; split the file")
        if isinstance(outcome, Exception):
            raise outcome
        return outcome


async def _cancel_on_disconnect(request: Request, scope: anyio.CancelScope) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass
    scope.cancel()


def _edition(settings: Settings, configurator: Configurator) -> tuple[str, int]:
    return configurator._book.fingerprint, Path(settings.prices).stat().st_mtime_ns if settings.prices else 0


def _in_process(settings: Settings, edition: tuple[str, int], job: Callable[..., T], arguments: tuple[Any, ...]) -> T:
    return job(_configurator_of_process(settings, edition), *arguments)


@cache
def _configurator_of_process(settings: Settings, edition: tuple[str, int]) -> Configurator:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the server ends it
    configurator = settings.load()
    if _edition(settings, configurator) != edition:
        raise ConfiguratorError("the rules or prices have changed since the server started; restart it")
    if hasattr(os, "nice"):
        os.nice(5)
    return configurator
