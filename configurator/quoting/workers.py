"""Answers a long request on every core, in order, with only a few rows under way at a time."""

import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Generator, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import islice
from os import PathLike
from pathlib import Path

from configurator.context import Context
from configurator.errors import ConfiguratorError
from configurator.quoting.answer import Answerer, Line, answer_request, with_cells
from configurator.reading.prices.price_list import read_price_list
from configurator.reading.request.items import Item, read_items
from configurator.reading.request.request_file import RequestFile
from configurator.rulebook.book import RuleBook

_ROWS_PER_WORKER = 300
"""With fewer, a worker does not earn the time that it takes to start."""
_MOST_WORKERS = 8
_CHUNK = 50

_answerer: Answerer


def answer_in_parallel(
    context: Context, request: RequestFile, prices: Path | None, minimize: str | None
) -> Generator[Line]:
    """As answer_request; `prices` is the configurator's own list. Closing the generator ends the workers."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers = min(cores, _MOST_WORKERS, len(request.rows) // _ROWS_PER_WORKER)
    if workers < 2:
        yield from answer_request(context, request, None, minimize)
        return
    start_method = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    pool = ProcessPoolExecutor(workers, start_method, _start, (context.book.folders, prices, minimize))
    try:
        yield from with_cells(request, _in_order(pool, read_items(context.book, request), 3 * workers))
    except BrokenProcessPool:
        raise ConfiguratorError("a worker process was ended, perhaps for lack of memory") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _in_order(pool: ProcessPoolExecutor, items: Iterator[Item], ahead: int) -> Iterator[Line]:
    pending: deque[Future[list[Line]]] = deque()
    while chunk := list(islice(items, _CHUNK)):
        pending.append(pool.submit(_answer, chunk))
        if len(pending) > ahead:
            yield from pending.popleft().result()
    while pending:
        yield from pending.popleft().result()


def _start(folders: tuple[str | PathLike[str], ...], prices: Path | None, minimize: str | None) -> None:
    global _answerer
    # Ctrl-C reaches the whole process group, and is the parent's to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    book = RuleBook(folders)
    _answerer = Answerer(Context(book, read_price_list(prices, book) if prices else None), None, minimize)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _answer(items: list[Item]) -> list[Line]:
    return [_answerer.answer(item).line for item in items]
