"""Keeps the built-in rule book, compiled, in the user's cache folder, so that a command starts sooner.

An entry is named for the contents of every file that went into it, this code included, so it cannot outlive them.
Whatever goes wrong with the folder or an entry, the rules are simply read again.
"""

import contextlib
import hashlib
import os
import pickle
import sys
from pathlib import Path

import platformdirs
import pydantic

from configurator.errors import InputError
from configurator.rulebook.book import BUILT_IN, RuleBook
from configurator.textfile.writing import whole_file

_PACKAGE = Path(__file__).resolve().parents[1]
_KEPT_ENTRIES = 4
_DIGEST_BYTES = hashlib.sha256().digest_size


def built_in_book() -> RuleBook:
    setting = os.environ.get("CONFIGURATOR_CACHE")
    if setting == "off":
        return RuleBook()
    key = _key()
    entry = Path(setting or platformdirs.user_cache_dir("coupling-configurator", False)) / f"{key}.rulebook"
    if book := _load(entry):
        return book
    book = RuleBook()
    # A file may have been saved while it was being read.
    if _key() == key:
        with contextlib.suppress(OSError, InputError, RecursionError):
            _save(entry, book)
    return book


def _key() -> str:
    folders = (BUILT_IN / "rules", BUILT_IN / "catalogs", _PACKAGE / "rulebook", _PACKAGE / "textfile")
    paths = [
        f"{root}/{name}" for folder in folders for root, _, names in os.walk(folder, followlinks=True) for name in names
    ]
    digest = hashlib.sha256(f"{sys.version} {pydantic.VERSION}".encode())
    for path in sorted([*paths, *map(str, _PACKAGE.glob("*.py"))]):
        if "__pycache__" not in path:
            with contextlib.suppress(OSError), open(path, "rb") as file:  # noqa: PTH123
                digest.update(os.fsencode(path) + hashlib.sha256(file.read()).digest())
    return digest.hexdigest()[:32]


def _load(entry: Path) -> RuleBook | None:
    try:
        if not entry.is_file():
            return None
        with entry.open("rb") as file:
            status = os.fstat(file.fileno())
            # A pickle can run code, so only the user's own is read.
            if hasattr(os, "getuid") and (status.st_uid != os.getuid() or status.st_mode & 0o022):
                return None
            digest, data = file.read(_DIGEST_BYTES), file.read()
        book = pickle.loads(data) if _seal(entry, data) == digest else None
    except Exception:  # Unpickling raises many kinds.
        return None
    return book if isinstance(book, RuleBook) else None


def _save(entry: Path, book: RuleBook) -> None:
    entry.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    entry.unlink(missing_ok=True)
    with whole_file(entry) as file:
        Path(file.name).chmod(0o600)
        data = pickle.dumps(book, pickle.HIGHEST_PROTOCOL)
        file.write(_seal(entry, data) + data)
    for old in sorted(entry.parent.glob("*.rulebook"), key=lambda path: -path.stat().st_mtime)[_KEPT_ENTRIES:]:
        old.unlink()


def _seal(entry: Path, data: bytes) -> bytes:
    return hashlib.sha256(entry.name.encode() + data).digest()
