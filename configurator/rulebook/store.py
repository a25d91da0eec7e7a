"""Keeps the built-in rule book, compiled, in the user's cache folder, so that a command starts sooner.

An entry is named for the contents of every file that went into it, this code included, so it cannot outlive them.
Whatever goes wrong with the folder or an entry, the rules are simply read again.
"""

import contextlib
import hashlib
import os
import pickle
import stat
import sys
from pathlib import Path

import platformdirs
import pydantic
import yaml

from configurator.errors import InputError
from configurator.language import ENGLISH, Language
from configurator.rulebook.book import BUILT_IN, RuleBook
from configurator.textfile.writing import whole_file

_PACKAGE = Path(__file__).resolve().parents[1]
_KEPT_ENTRIES = 4
_KEY_DIGITS = 32
_SEAL_BYTES = hashlib.sha256().digest_size
_OWNER_ONLY_FOLDER = 0o700
_OWNER_ONLY_FILE = 0o600
_WRITABLE_BY_OTHERS = stat.S_IWGRP | stat.S_IWOTH
# A sealed entry is whole, so it fails only where a library's classes are no longer those that were stored.
_UNPICKLING_ERRORS = (pickle.UnpicklingError, AttributeError, ImportError, TypeError, ValueError, RecursionError)


def built_in_book(language: Language = ENGLISH) -> RuleBook:
    """The built-in rules: from the store if they are in it, and else compiled and then stored."""
    setting = os.environ.get("CONFIGURATOR_CACHE")
    if setting == "off":
        return RuleBook(language=language)
    folder = Path(setting or platformdirs.user_cache_dir("coupling-configurator", appauthor=False))
    key = _key()
    entry = folder / f"{key}.{language}.rulebook"
    stored = _load(entry)
    if stored:
        return stored
    book = RuleBook(language=language)
    # A file may have been saved while it was being read.
    if _key() == key:
        with contextlib.suppress(OSError, InputError, RecursionError):
            _save(entry, book)
    return book


def _source_files() -> list[Path]:
    """The rule files, the tables, and all code that compiles them: rulebook/ and the layers below it."""
    paths = list(_PACKAGE.glob("*.py"))
    code = [_PACKAGE / name for name in ("rulebook", "textfile", "language")]
    for folder in (BUILT_IN / "rules", BUILT_IN / "catalogs", *code):
        for root, _, names in os.walk(folder, followlinks=True):
            if Path(root).name != "__pycache__":
                paths += [Path(root, name) for name in names]
    return sorted(paths, key=str)


def _key() -> str:
    """A digest of all that a compiled book depends on."""
    digest = hashlib.sha256(f"{sys.version} {pydantic.VERSION} {yaml.__version__}".encode())
    for path in _source_files():
        # A file that cannot be read has no part in a book either.
        with contextlib.suppress(OSError):
            digest.update(os.fsencode(path) + hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()[:_KEY_DIGITS]


def _load(entry: Path) -> RuleBook | None:
    """The book in an entry. None if it is missing, damaged or not the user's own."""
    try:
        if not entry.is_file():
            return None
        with entry.open("rb") as file:
            if not _is_the_users_own(os.fstat(file.fileno())):
                return None
            seal = file.read(_SEAL_BYTES)
            data = file.read()
    except OSError:
        return None
    if seal != _seal(entry, data):
        return None
    try:
        book = pickle.loads(data)
    except _UNPICKLING_ERRORS:
        return None
    return book if isinstance(book, RuleBook) else None


def _is_the_users_own(status: os.stat_result) -> bool:
    """A pickle can run code, so no one else may have written it. Windows has no such owners to ask for."""
    if not hasattr(os, "getuid"):
        return True
    return status.st_uid == os.getuid() and not status.st_mode & _WRITABLE_BY_OTHERS


def _save(entry: Path, book: RuleBook) -> None:
    """Writes an entry, and removes all but the newest few."""
    entry.parent.mkdir(mode=_OWNER_ONLY_FOLDER, parents=True, exist_ok=True)
    entry.unlink(missing_ok=True)
    with whole_file(entry) as file:
        Path(file.name).chmod(_OWNER_ONLY_FILE)
        data = pickle.dumps(book, pickle.HIGHEST_PROTOCOL)
        file.write(_seal(entry, data) + data)
    newest_first = sorted(entry.parent.glob("*.rulebook"), key=lambda path: path.stat().st_mtime, reverse=True)
    for old in newest_first[_KEPT_ENTRIES:]:
        old.unlink()


def _seal(entry: Path, data: bytes) -> bytes:
    """The digest that shows an entry to be whole, and to stand under its own name."""
    return hashlib.sha256(entry.name.encode() + data).digest()
