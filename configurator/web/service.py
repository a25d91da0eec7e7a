"""The rules and the store of one server, and the lanes in which work on them runs.

Selections share a few threads. Documents have their own, and so has the store, which may keep them waiting. Answering
a request is pure Python and would hold the GIL, so it runs in a worker process. Long requests have their own workers,
at a lower priority, so that a short one never waits for them. Work stops when its client goes away.
"""

import asyncio
import contextlib
from collections.abc import Callable, Coroutine
from typing import Any, Concatenate, ParamSpec, TypeVar

import anyio
import anyio.to_thread
from fastapi import Request
from starlette.requests import ClientDisconnect

from configurator import limits
from configurator.api.serving import LongRequestError, ServerConfigurator
from configurator.desk.desk import Desk
from configurator.engine.deadline import Cancellation, cancellable, check
from configurator.language import Language, say, speaking, spoken
from configurator.web.access import Access
from configurator.web.price_watch import PriceWatch
from configurator.web.problems import RefusedError
from configurator.web.settings import Settings
from configurator.web.workers import WorkerLane, at_low_priority, for_short_requests

Result = TypeVar("Result")
Arguments = ParamSpec("Arguments")

DESK_THREADS = 16
SHORT_PROCESSES = 2
SHORT_WAITING = 128
SHORT_BYTES = limits.MEGABYTE
"""A larger body counts as a long request unread, as even counting its rows may take seconds."""


class Service:
    """Runs jobs. Each gets the configurator of the request's language as its first argument.

    Read a request's body before its job starts.
    """

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.prices = PriceWatch(settings.load(), settings.prices)
        self.desk = self.configurator.desk(settings.database)
        self.access = Access(settings, self.desk.tokens)
        self._desk_threads = anyio.CapacityLimiter(DESK_THREADS)
        self._quick = anyio.CapacityLimiter(limits.QUICK_THREADS)
        self._documents = anyio.CapacityLimiter(limits.DOCUMENT_THREADS)
        self._short = WorkerLane(for_short_requests, SHORT_PROCESSES, SHORT_WAITING)
        self._long = WorkerLane(at_low_priority, limits.BATCH_PROCESSES, limits.BATCHES_WAITING)

    @staticmethod
    def of(request: Request) -> "Service":
        """The service of the application that got this request."""
        service: Service = request.app.state.service
        return service

    @property
    def configurator(self) -> ServerConfigurator:
        """With the prices that were last read."""
        return self.prices.configurator

    def close(self) -> None:
        """Ends the workers and closes the store, for a program that goes on without this server."""
        self._short.close()
        self._long.close()
        self.desk.close()

    async def quick(self, request: Request, job: Callable[..., Result], *arguments: Any) -> Result:
        """For a job of milliseconds."""
        return await self._in_thread(request, self._quick, job, arguments)

    async def document(self, request: Request, job: Callable[..., Result], *arguments: Any) -> Result:
        """For a job of up to a few seconds."""
        return await self._in_thread(request, self._documents, job, arguments)

    async def batch(self, request: Request, job: Callable[..., Result], *arguments: Any) -> Result:
        """For a job that answers rows. Its process is ended when the client goes away or the time is up."""
        with anyio.move_on_after(limits.BATCH_SECONDS):
            work = self._in_worker(request, job, arguments)
            return await _while_client_waits(request, work, limits.ABANDONED_SECONDS)
        message = say(
            "this batch was stopped after {seconds:.0f} seconds; split the file", seconds=limits.BATCH_SECONDS
        )
        raise RefusedError("batch_timeout", message)

    async def user(self, request: Request) -> str:
        """Who is asking. If the guard could not tell, as the database gave no answer, the store is asked again."""
        if not hasattr(request.state, "user"):
            await self.access.look_for_tokens()
            request.state.user = await self.access.identify(request.headers)
        return str(request.state.user)

    async def at_desk(
        self,
        request: Request,
        job: Callable[Concatenate[Desk, Arguments], Result],
        *arguments: Arguments.args,
        **keywords: Arguments.kwargs,
    ) -> Result:
        """For a job of the store, which gets the desk as its first argument. It is never stopped half way."""
        await self.user(request)

        def work() -> Result:
            return job(self.configurator.in_language(spoken()).desk(self.desk), *arguments, **keywords)

        return await anyio.to_thread.run_sync(work, limiter=self._desk_threads)

    async def _in_thread(
        self, request: Request, lane: anyio.CapacityLimiter, job: Callable[..., Result], arguments: tuple[Any, ...]
    ) -> Result:
        """Runs a job in a thread. A thread cannot be ended from outside, so its solving is told to stop."""
        cancellation = Cancellation()

        def work() -> Result:
            with cancellable(cancellation):
                check()
                return job(self.prices.current().in_language(spoken()), *arguments)

        async def cancel_on_disconnect() -> None:
            await _disconnect(request)
            cancellation.cancel()

        watcher = asyncio.create_task(cancel_on_disconnect())
        try:
            return await anyio.to_thread.run_sync(work, limiter=lane)
        finally:
            watcher.cancel()
            cancellation.cancel()  # The server may be stopping while the thread still works.

    async def _in_worker(self, request: Request, job: Callable[..., Result], arguments: tuple[Any, ...]) -> Result:
        """Runs a job among the short ones, unless it turns out to have many rows."""
        configurator = await anyio.to_thread.run_sync(self.prices.current)
        if getattr(request.state, "body_bytes", 0) <= SHORT_BYTES:
            with contextlib.suppress(LongRequestError):
                return await self._short.run(configurator, _in_language, spoken(), job, *arguments)
        return await self._long.run(configurator, _in_language, spoken(), job, *arguments)


def _in_language(
    configurator: ServerConfigurator, language: Language, job: Callable[..., Result], *arguments: Any
) -> Result:
    """Runs in a worker. A thread takes over the language of the request that starts it, but a process does not."""
    with speaking(language):
        return job(configurator.in_language(language), *arguments)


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
