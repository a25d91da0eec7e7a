"""One time limit for all the questions of a request, and a way to stop them from another thread.

Long work calls `check` every few milliseconds. That also lets Python run its handlers for Ctrl-C and SIGTERM.
"""

import math
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace

from configurator.errors import SolverError


class OutOfTimeError(SolverError):
    """The request has used up its time limit."""


class CancelledError(SolverError):
    """Nobody waits for the answer any more."""


class Cancellation:
    """A handle on the work of one thread."""

    def __init__(self) -> None:
        self.is_cancelled = False

    def cancel(self) -> None:
        """Makes that work raise CancelledError. Any thread may call it, at any time."""
        self.is_cancelled = True


@dataclass(frozen=True)
class _Deadline:
    """When the work of this thread must stop."""

    seconds: float = math.inf
    end: float = math.inf
    cancellations: tuple[Cancellation, ...] = ()


_NO_DEADLINE = _Deadline()
_current = ContextVar("deadline", default=_NO_DEADLINE)


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """All solving inside shares these seconds. Inside another limit, the one that ends first holds."""
    deadline = _current.get()
    end = time.monotonic() + seconds
    if end < deadline.end:
        deadline = _Deadline(seconds, end, deadline.cancellations)
    with _holding(deadline):
        yield


@contextmanager
def cancellable(handle: Cancellation | None = None) -> Iterator[Cancellation]:
    """Gives a handle that stops all solving inside. Pass one in if it is needed before the work starts."""
    handle = handle or Cancellation()
    deadline = _current.get()
    with _holding(replace(deadline, cancellations=(*deadline.cancellations, handle))):
        yield handle


def check() -> None:
    """Raises CancelledError or OutOfTimeError if the work of this thread must stop."""
    deadline = _current.get()
    for cancellation in deadline.cancellations:
        if cancellation.is_cancelled:
            raise CancelledError("the request was cancelled")
    if time.monotonic() >= deadline.end:
        raise OutOfTimeError(f"the solver reached no verdict within the time limit of {deadline.seconds:g} s")


@contextmanager
def _holding(deadline: _Deadline) -> Iterator[None]:
    """Makes this the thread's deadline for a while."""
    token = _current.set(deadline)
    try:
        yield
    finally:
        _current.reset(token)
