"""The rules of one server, and the three lanes in which work on them runs.

Selections share a few threads. Documents have their own. A batch is pure Python for minutes and would hold the GIL,
so it runs in another process, at a lower priority.
"""

import logging
from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

import anyio
import anyio.to_process
import anyio.to_thread
from fastapi import Request
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from configurator import limits
from configurator.web import batch_process
from configurator.web.settings import Settings

T = TypeVar("T")

# When Ctrl-C ends a batch process, asyncio and anyio race to collect it, and asyncio warns if it loses.
logging.getLogger("asyncio").addFilter(lambda record: not str(record.msg).startswith("Unknown child process"))


class Service:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.configurator = settings.load()
        self._edition = batch_process.edition(settings, self.configurator)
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
        work = partial(batch_process.run, self.settings, self._edition, job, arguments)
        outcome: T | Exception = ClientDisconnect()
        with anyio.move_on_after(limits.BATCH_SECONDS) as clock:
            async with anyio.create_task_group() as tasks:
                tasks.start_soon(_cancel_on_disconnect, request, tasks.cancel_scope)
                try:
                    outcome = await anyio.to_process.run_sync(work, cancellable=True, limiter=self._batches)
                except anyio.BrokenWorkerProcess:
                    outcome = HTTPException(503, "this batch ended early: the server is stopping, or short of memory")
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
    await anyio.sleep(limits.ABANDONED_SECONDS)
    scope.cancel()
