"""Where a database is: a file, or a PostgreSQL server."""

import os
from pathlib import Path
from typing import NamedTuple

from platformdirs import user_data_path
from sqlalchemy import URL, make_url
from sqlalchemy.exc import ArgumentError

from configurator.errors import InputError, quoted
from configurator.language import say, to_say

VARIABLE = "CONFIGURATOR_DATABASE"
_POSTGRESQL = ("postgresql", "postgres")
_FORMS = to_say("database takes the path of an SQLite file, sqlite:///PATH or postgresql://USER:PASSWORD@HOST/NAME")


class Address(NamedTuple):
    """A database's URL, and its file if it is SQLite."""

    url: URL
    file: Path | None

    @property
    def name(self) -> str:
        """For people. It holds no password, and none of the URL's options, as one of them may be a password."""
        if self.file is not None:
            return str(self.file)
        url = self.url
        return str(URL.create("postgresql", url.username, None, url.host, url.port, url.database))


def address_of(database: object) -> Address:
    """From a URL or a path. Without one: that in the environment, or else the file in the user's data folder."""
    if database is None:
        database = os.environ.get(VARIABLE) or user_data_path("coupling-configurator", appauthor=False) / "quotes.db"
    if isinstance(database, os.PathLike):
        return _of_file(os.fsdecode(database))
    if not isinstance(database, str):
        raise InputError(say("{forms}, not {kind}", forms=say(_FORMS), kind=type(database).__name__), "database")
    if "://" in database:
        return _of_url(database)
    if database.lower().startswith(("sqlite:", "postgres:", "postgresql:", "postgresql+")) or "password=" in database:
        raise InputError(say(_FORMS), "database")
    return _of_file(database)


def _of_url(text: str) -> Address:
    """No error repeats the text, which may hold a password."""
    try:
        url = make_url(text)
    except (ArgumentError, ValueError):
        raise InputError(say("{forms}; this URL cannot be read", forms=say(_FORMS)), "database") from None
    kind = url.get_backend_name()
    if kind == "sqlite":
        if url.host or url.username or url.query:
            raise InputError(
                say("{forms}; an SQLite URL has three slashes and no options", forms=say(_FORMS)), "database"
            )
        return _of_file(url.database or "")
    if kind not in _POSTGRESQL:
        raise InputError(say("{forms}, not a URL of {kind}", forms=say(_FORMS), kind=quoted(kind)), "database")
    if "@" in f"{url.host}{url.database}":
        raise InputError(say("{forms}; write an @ in the password as %40", forms=say(_FORMS)), "database")
    return Address(url.set(drivername="postgresql+psycopg"), None)


def _of_file(path: str) -> Address:
    """The path is made absolute, so that it stays the same file if the program changes its folder."""
    if path.strip() in ("", ":memory:"):
        raise InputError(say("{forms}; a database in memory would lose its quotes", forms=say(_FORMS)), "database")
    if "\0" in path:
        raise InputError(say("{path} is not a path", path=quoted(path)), "database")
    file = Path(os.path.expanduser(path)).absolute()  # noqa: PTH111 (Path's raises for an unknown user)
    return Address(URL.create("sqlite", database=str(file)), file)
