"""What runs in the process that a server starts for its batches."""

import os
import signal
import threading
import time
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from configurator.api import Configurator, context_of
from configurator.errors import ConfiguratorError
from configurator.web.settings import Settings

T = TypeVar("T")
Edition = tuple[str, int]


def edition(settings: Settings, configurator: Configurator) -> Edition:
    """This process reads the files again, later than the server did, and must not answer from other ones."""
    return context_of(configurator).book.fingerprint, Path(settings.prices).stat().st_mtime_ns if settings.prices else 0


def run(settings: Settings, served: Edition, job: Callable[..., T], arguments: tuple[Any, ...]) -> T:
    _prepare()
    return job(_configurator(settings, served), *arguments)


@cache
def _configurator(settings: Settings, served: Edition) -> Configurator:
    configurator = settings.load()
    if edition(settings, configurator) != served:
        raise ConfiguratorError("the rules or prices have changed since the server started; restart it")
    return configurator


@cache
def _prepare() -> None:
    """It gives way to selections, and ends with Ctrl-C or with its server."""
    if hasattr(os, "nice"):
        os.nice(5)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    threading.Thread(target=_end_with, args=(os.getppid(),), daemon=True).start()


def _end_with(server: int) -> None:
    while os.getppid() == server:
        time.sleep(1)
    os._exit(1)
