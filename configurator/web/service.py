"""The rules of one server, and the three lanes in which work on them runs.

Selections share a few threads. Documents have their own. A batch is pure Python for minutes and would hold the GIL,
so it runs in a worker process, at a lower priority. In each lane, the work stops when its client goes away.
"""

import asyncio
import os
from collections.abc import Callable, Coroutine
from typing import Any, TypeVar

import anyio
import anyio.to_thread
from fastapi import Request
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from configurator import limits
from configurator.api.serving import ServerConfigurator
from configurator.engine.deadline import Cancellation, cancellable, check
from configurator.quoting.workers import Worker, WorkerEndedError
from configurator.web.settings import Settings

Result = TypeVar("Result")

_NICENESS = 5
_RETRY_SECONDS = "10"


class Service:
    """Runs jobs. Each gets the configurator as its first argument. Read a request's body before its job starts."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.configurator = settings.load()
        self._quick = anyio.CapacityLimiter(limits.QUICK_THREADS)
        self._documents = anyio.CapacityLimiter(limits.DOCUMENT_THREADS)
        self._batches = anyio.CapacityLimiter(limits.BATCH_PROCESSES)
        self._idle_workers: list[Worker] = []

    @staticmethod
    def of(request: Request) -> "Service":
        """The service of the application that got this request."""
        service: Service = request.app.state.service
        return service

    async def quick(self, request: Request, job: Callable[..., Result], *arguments: Any) -> Result:
        """For a job of milliseconds."""
        return await self._in_thread(request, self._quick, job, arguments)

    async def document(self, request: Request, job: Callable[..., Result], *arguments: Any) -> Result:
        """For a job of up to a few seconds."""
        return await self._in_thread(request, self._documents, job, arguments)

    async def batch(self, request: Request, job: Callable[..., Result], *arguments: Any) -> Result:
        """For a job of minutes. Its process is ended when the client goes away or the time is up."""
        if self._batches.statistics().tasks_waiting >= limits.BATCHES_WAITING:
            raise HTTPException(503, "too many batches are waiting; try again shortly", {"Retry-After": _RETRY_SECONDS})
        with anyio.move_on_after(limits.BATCH_SECONDS):
            return await _while_client_waits(request, self._in_worker(job, arguments), limits.ABANDONED_SECONDS)
        raise HTTPException(503, f"this batch was stopped after {limits.BATCH_SECONDS:.0f} seconds; split the file")

    async def _in_thread(
        self, request: Request, lane: anyio.CapacityLimiter, job: Callable[..., Result], arguments: tuple[Any, ...]
    ) -> Result:
        """Runs a job in a thread. A thread cannot be ended from outside, so its solving is told to stop."""
        cancellation = Cancellation()

        def work() -> Result:
            with cancellable(cancellation):
                check()
                return job(self.configurator, *arguments)

        async def cancel_on_disconnect() -> None:
            await _disconnect(request)
            cancellation.cancel()

        watcher = asyncio.create_task(cancel_on_disconnect())
        try:
            return await anyio.to_thread.run_sync(work, limiter=lane)
        finally:
            watcher.cancel()
            cancellation.cancel()  # The server may be stopping while the thread still works.

    async def _in_worker(self, job: Callable[..., Result], arguments: tuple[Any, ...]) -> Result:
        """Runs a job in a worker process, which is kept for the next job unless this one is cancelled."""
        async with self._batches:
            worker = self._take_worker()
            try:
                return await anyio.to_thread.run_sync(worker.call, job, *arguments, abandon_on_cancel=True)
            except WorkerEndedError:
                worker.end()
                raise HTTPException(503, "this batch ended early: the server is stopping, or short of memory") from None
            except asyncio.CancelledError:
                worker.end()
                raise
            finally:
                self._idle_workers.append(worker)

    def _take_worker(self) -> Worker:
        """An idle worker that is still alive, or else a new one."""
        while self._idle_workers:
            worker = self._idle_workers.pop()
            if worker.is_alive:
                return worker
            worker.end()
        return Worker(_at_low_priority, self.configurator)


def _at_low_priority(configurator: ServerConfigurator) -> ServerConfigurator:
    """Runs once in each worker, which is to give way to selections."""
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    return configurator


async def _while_client_waits(request: Request, work: Coroutine[Any, Any, Result], grace: float) -> Result:
    """The result of the work, which is cancelled `grace` seconds after the client has gone."""
    working = asyncio.create_task(work)
    leaving = asyncio.create_task(_disconnect(request))
    try:
        await asyncio.wait([working, leaving], return_when=asyncio.FIRST_COMPLETED)
        await asyncio.wait([working], timeout=grace)
        if not working.done():
            raise ClientDisconnect
        return working.result()
    finally:
        working.cancel()
        leaving.cancel()


async def _disconnect(request: Request) -> None:
    """Returns when the client has closed its connection."""
    while True:
        message = await request.receive()
        if message["type"] == "http.disconnect":
            return
