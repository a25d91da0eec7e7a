"""Keeps a running server on the latest sound version of its price list."""

import logging
import threading
import time
from pathlib import Path
from typing import NamedTuple

from configurator.api.serving import ServerConfigurator
from configurator.errors import InputError
from configurator.quoting.sources import Source, file_source

QUIET_SECONDS = 1.0
"""A file that has changed is read once it has stayed the same for this long."""
SHORTENED_SECONDS = 60.0
"""The same, for a file that is only the start of the list in use, as a copy is that has stalled."""

_LINE_BREAKS = (b"\n", b"\r")
_LOG = logging.getLogger(__name__)


class _Stamp(NamedTuple):
    """What changes when a file is written or replaced."""

    inode: int
    size: int
    written: int
    changed: int


class PriceWatch:
    """Holds the configurator that has the latest prices. Any thread may ask for it."""

    def __init__(self, configurator: ServerConfigurator, path: str | None) -> None:
        self.configurator = configurator
        self.problem: str | None = None
        """Why the list in use is not the one in the file, if so."""
        self._path: Path | None = None
        if path is not None and Path(path).is_file():  # A pipe can be read only once.
            self._path = Path(path)
        self._looking = threading.Lock()
        # No file has this stamp, so the first look also finds a change that was made while the server started.
        self._judged: _Stamp | None = _Stamp(0, -1, 0, 0)
        self._shortened_since: dict[_Stamp | None, float] = {}

    def current(self) -> ServerConfigurator:
        """Looks at the file first. While one thread reads a changed list, the others go on with the old one."""
        if self._path is not None and self._looking.acquire(blocking=False):
            try:
                self._look(self._path)
            finally:
                self._looking.release()
        return self.configurator

    def _look(self, path: Path) -> None:
        """Takes the file's list if it has changed and is sound, and says what was done."""
        stamp = _stamp_of(path)
        if stamp == self._judged:
            return
        try:
            is_settled = self._take(path, stamp)
        except InputError as error:
            is_settled = True
            self._keep_old_list(str(error))
        if is_settled:
            self._judged = stamp

    def _take(self, path: Path, stamp: _Stamp | None) -> bool:
        """Puts the file's list to use. False means that it is too early to tell. Raises InputError."""
        source = file_source(path, "prices")
        in_use = self.configurator.price_file
        if source.data == in_use:
            self.problem = None
            return True
        if stamp not in self._shortened_since:
            time.sleep(QUIET_SECONDS)
        if _stamp_of(path) != stamp:
            return False
        _refuse_cut_line(source, in_use)
        if in_use.startswith(source.data) and not self._has_stayed_short(stamp):
            cause = f"{path} is only the start of the list in use, so it is taken after {SHORTENED_SECONDS:.0f} seconds"
            self._keep_old_list(cause)
            return False
        twin = self.configurator.twin()
        twin.use_price_list(source)
        self.configurator = twin
        self.problem = None
        _LOG.warning("The changed price list %s is in use.", path)
        for note in self.configurator.price_notes:
            _LOG.warning("Note: %s", note)
        return True

    def _has_stayed_short(self, stamp: _Stamp | None) -> bool:
        """Whether this version of the file was first seen long enough ago to be meant."""
        first_seen = self._shortened_since.get(stamp, time.monotonic())
        self._shortened_since = {stamp: first_seen}
        return time.monotonic() - first_seen >= SHORTENED_SECONDS

    def _keep_old_list(self, cause: str) -> None:
        """Says so, once for each cause."""
        problem = f"The price list has changed, but the old one stays in use: {cause}"
        if problem != self.problem:
            _LOG.warning("%s", problem)
        self.problem = problem


def _stamp_of(path: Path) -> _Stamp | None:
    """None if no file is there."""
    try:
        status = path.stat()
    except OSError:
        return None
    return _Stamp(status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns)


def _refuse_cut_line(source: Source, in_use: bytes) -> None:
    """Text that was cut off can still be read, with 12 for 1250. Its missing line break gives it away."""
    if _ends_a_line(in_use) and not _ends_a_line(source.data):
        cause = "does not end with a line break, so it may be half written; if it is whole, add one"
        raise InputError(f"{source.name} {cause}", "prices")


def _ends_a_line(data: bytes) -> bool:
    """Also in UTF-16, where a zero byte follows."""
    return data.removesuffix(b"\0").endswith(_LINE_BREAKS)
