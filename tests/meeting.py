"""Finds out whether two threads can be in the same stretch of code at once."""

import contextlib
import threading
from concurrent.futures import ThreadPoolExecutor

PATIENCE = 0.3  # seconds


class Meeting:
    """A place where the first thread to come waits a while for a second. Behind a lock, none can come."""

    def __init__(self):
        self.visits = []
        self.took_place = False
        self._barrier = threading.Barrier(2, timeout=PATIENCE)

    def before(self, function):
        """The function, with the meeting place at its start."""

        def visit(*arguments, **options):
            self.visits.append(threading.get_ident())
            with contextlib.suppress(threading.BrokenBarrierError):
                self._barrier.wait()
                self.took_place = True
            return function(*arguments, **options)

        return visit


def at_once(first, second):
    """The results of two functions, which two threads start together."""
    start = threading.Barrier(2)

    def run(function):
        start.wait()
        return function()

    with ThreadPoolExecutor(2) as pool:
        return list(pool.map(run, [first, second]))
