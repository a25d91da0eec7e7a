"""What runs inside a worker process. workers.py is the other end of its pipes."""

import gc
import os
import pickle
import threading
import traceback
from queue import SimpleQueue
from typing import BinaryIO

_STANDARD_INPUT, _STANDARD_OUTPUT = 0, 1


def main() -> None:
    """Answers calls until the parent goes. The first call makes what all the others are given."""
    from_parent, to_parent = _take_pipes()
    calls: SimpleQueue[bytes] = SimpleQueue()
    threading.Thread(target=_listen, args=(from_parent, calls), daemon=True).start()
    prepared = _prepare(calls, to_parent)
    while True:
        result, error = _run(calls.get(), prepared)
        _reply(to_parent, result, error)


def _prepare(calls: SimpleQueue[bytes], to_parent: BinaryIO) -> object:
    """What the first call makes. If that fails, the parent may send it again."""
    while True:
        # Preparing makes many objects that all stay, so the collector need not look at them, now or later.
        gc.disable()
        prepared, error = _run(calls.get())
        gc.freeze()
        gc.enable()
        _reply(to_parent, None, error)
        if error is None:
            return prepared


def _take_pipes() -> tuple[BinaryIO, BinaryIO]:
    """Moves the pipes away from the standard streams, where a library's stray print would garble them."""
    from_parent = os.fdopen(os.dup(_STANDARD_INPUT), "rb")
    to_parent = os.fdopen(os.dup(_STANDARD_OUTPUT), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, _STANDARD_INPUT)
    os.dup2(nowhere, _STANDARD_OUTPUT)
    return from_parent, to_parent


def _listen(from_parent: BinaryIO, calls: SimpleQueue[bytes]) -> None:
    """Takes calls as they come. When the pipe closes, the parent has gone, and the process ends even in mid-job."""
    try:
        while True:
            calls.put(pickle.load(from_parent))
    finally:
        os._exit(0)


def _run(call: bytes, *first_arguments: object) -> tuple[object, Exception | None]:
    """The result of a call, or its error."""
    try:
        function, arguments = pickle.loads(call)
        return function(*first_arguments, *arguments), None
    except Exception as error:  # Nothing is hidden: the parent raises it again.
        error.add_note(f"In the worker process:\n{traceback.format_exc()}")
        return None, error


def _reply(to_parent: BinaryIO, result: object, error: Exception | None) -> None:
    """Sends the outcome of a call."""
    try:
        pickle.dump(pickle.dumps((result, error)), to_parent)
        to_parent.flush()
    except OSError:
        os._exit(0)
