"""Worker processes, for long batches and for the server.

A worker is a fresh Python that takes calls through a pipe. It never imports the caller's main script, so that script
needs no guard, and it ends when the pipe closes, so it cannot outlive its parent.
"""

import contextlib
import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from typing import IO, Any, TypeVar, cast

from configurator.errors import ConfiguratorError
from configurator.language import say

Result = TypeVar("Result")

# Ctrl-C reaches the whole process group. It is to end a worker without a word, also while that is still importing.
_PROGRAM = """
import signal, sys
if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
sys.path[:] = sys.argv[1:]
from configurator.quoting.worker_process import main
main()
"""
# No job multiplies matrices, and those threads take time to start.
_ENVIRONMENT = {"OPENBLAS_NUM_THREADS": "1", "PYDANTIC_DISABLE_PLUGINS": "1"}


class WorkerEndedError(ConfiguratorError):
    """A worker process ended before it had answered."""


class Worker:
    """One process, which makes `prepare(*arguments)` once and hands that to each job as its first argument.

    Functions are sent by name, so they must stand at the top of a module. One thread at a time may call.
    """

    def __init__(self, prepare: Callable[..., object], *arguments: object) -> None:
        self._preparation: bytes | None = pickle.dumps((prepare, arguments))
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", _PROGRAM, *map(str, sys.path)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | _ENVIRONMENT,
        )
        self._calls = cast(IO[bytes], self._process.stdin)
        self._replies = cast(IO[bytes], self._process.stdout)

    @property
    def is_alive(self) -> bool:
        """Whether the process is still there."""
        return self._process.poll() is None

    def call(self, job: Callable[..., Result], *arguments: object) -> Result:
        """Runs the job in the process, and returns or raises what it does."""
        if self._preparation is not None:
            self._exchange(self._preparation)
            self._preparation = None
        return cast(Result, self._exchange(pickle.dumps((job, arguments))))

    def end(self) -> None:
        """Ends the process at once. Any thread may do so; a call that is under way raises WorkerEndedError."""
        self._process.kill()
        self._process.wait()
        for pipe in (self._calls, self._replies):
            with contextlib.suppress(OSError):
                pipe.close()

    def _exchange(self, call: bytes) -> Any:
        """Sends a call and waits for its outcome."""
        try:
            pickle.dump(call, self._calls)
            self._calls.flush()
            reply = pickle.load(self._replies)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            raise WorkerEndedError(say("a worker process was ended, perhaps for lack of memory")) from None
        result, error = pickle.loads(reply)
        if error is not None:
            raise error
        return result
