"""Transactions on one database, which is made when it is first written to."""

import contextlib
import threading
from collections.abc import Iterator

from sqlalchemy import Connection, NullPool, create_engine
from sqlalchemy.exc import DBAPIError
from sqlalchemy.exc import TimeoutError as NoFreeConnectionError

from configurator.desk import engines, schema, tables
from configurator.desk.address import Address
from configurator.desk.errors import DatabaseRefusedError, DatabaseUnavailableError
from configurator.language import say, to_say
from configurator.textfile.system_errors import cause_of

_OWNER_ONLY = 0o700
_SMALLEST_SQLITE_FILE = 512  # bytes
_NOT_READ = to_say("the database {name} cannot be read: {cause}")
_NOT_WRITTEN = to_say("the database {name} cannot be written: {cause}. Nothing was changed")
_BUSY = to_say("it is too busy; try again")
# What a driver's words mean for the user.
_CAUSES = {
    "disk is full": to_say("the disk is full"),
    "no space left": to_say("the disk is full"),
    "disk i/o error": to_say("the disk is full or failing (disk I/O error)"),
    "database is locked": _BUSY,
    "lock timeout": _BUSY,
    "malformed": to_say("it is damaged; restore a backup"),
}


class Database:
    """Serves any number of threads. Every fault of the database leaves it as a DatabaseUnavailableError."""

    def __init__(self, address: Address, name: str | None = None) -> None:
        """`name` stands for it in messages, where its address would mean nothing to the user."""
        self.address = address
        self.name = name or address.name
        self._engine = engines.make_engine(address)
        self._has_tables = False
        self._is_set_up_for_writing = False
        # Threads that queue here take their turns in order, and hold no connection meanwhile.
        self._writer = threading.Lock()

    def close(self) -> None:
        """Closes the connections. A later call opens new ones."""
        self._engine.dispose()

    def exists(self) -> bool:
        """Whether it has the desk's tables. Those of an earlier release are brought up to date."""
        with self._explained(_NOT_READ):
            return self._find_tables()

    @contextlib.contextmanager
    def reading(self) -> Iterator[Connection]:
        """A transaction that only reads. A database that is not there yet reads as an empty one, and is not made."""
        with self._explained(_NOT_READ):
            if not self._find_tables():
                with _empty_tables() as connection:
                    yield connection
                return
            with self._engine.connect() as connection:
                engines.begin_reading(connection)
                schema.known_version(connection, self.name)
                yield connection

    @contextlib.contextmanager
    def writing(self) -> Iterator[Connection]:
        """A transaction that is stored whole if the block ends well, and else not at all."""
        with self._explained(_NOT_WRITTEN), self._turn():
            self._refuse_vanished_file()
            if not self._is_set_up_for_writing:
                self._set_up()
            with self._engine.connect() as connection:
                engines.begin_writing(connection)
                # A later release may have upgraded the tables while this one was running.
                schema.known_version(connection, self.name)
                yield connection
                self._commit(connection)

    @contextlib.contextmanager
    def _turn(self) -> Iterator[None]:
        """Waits for the other writers of this process, but not for ever."""
        if not self._writer.acquire(timeout=engines.WAIT_SECONDS):
            raise self._unavailable(_NOT_WRITTEN, say(_BUSY))
        try:
            yield
        finally:
            self._writer.release()

    def _commit(self, connection: Connection) -> None:
        """Only a connection that breaks at this moment leaves the outcome open."""
        try:
            connection.commit()
        except DBAPIError as error:
            if not error.connection_invalidated:
                raise
            raise DatabaseUnavailableError(
                say(
                    "the database {name} went away before it confirmed the change, which is stored whole or not "
                    "at all; look for it before you repeat it",
                    name=self.name,
                )
            ) from None

    def _find_tables(self) -> bool:
        """As `exists`, with the driver's own errors."""
        self._refuse_vanished_file()
        if self._has_tables:
            return True
        version = self._stored_version()
        if version is None:
            return False
        if version != schema.LATEST:
            self._set_up()
        self._has_tables = True
        return True

    def _refuse_vanished_file(self) -> None:
        """A new file in the place of a lost one would give out the same numbers again."""
        file = self.address.file
        if self._has_tables and file is not None and not file.exists():
            self.close()
            raise DatabaseUnavailableError(
                say("the database {file} is gone; put it back, or restore a backup", file=file)
            )

    def _stored_version(self) -> str | None:
        """None where there is no file, or no table. It changes nothing."""
        file = self.address.file
        if file is not None and not file.exists():
            return None
        # SQLite would take a file of one byte for an empty one.
        if file is not None and 0 < file.stat().st_size < _SMALLEST_SQLITE_FILE:
            raise self._not_a_database()
        with self._engine.connect() as connection:
            engines.begin_reading(connection)
            return schema.version_of(connection, self.name)

    def _set_up(self) -> None:
        """Makes or upgrades the tables. Of several processes that try at once, the later ones find them done."""
        # This refuses a stranger's database before anything is written to it.
        self._stored_version()
        if self.address.file is not None:
            self.address.file.parent.mkdir(mode=_OWNER_ONLY, parents=True, exist_ok=True)
        with self._engine.connect() as connection:
            engines.use_write_ahead_log(connection)
            engines.begin_writing(connection)
            if schema.version_of(connection, self.name) != schema.LATEST:
                schema.upgrade(connection)
            connection.commit()
        self._has_tables = True
        self._is_set_up_for_writing = True

    @contextlib.contextmanager
    def _explained(self, failure: str) -> Iterator[None]:
        """Turns the errors of the driver and the disk into one sentence."""
        try:
            yield
        except DBAPIError as error:
            raise self._driver_fault(failure, str(error.orig)) from None
        except NoFreeConnectionError:
            raise self._unavailable(failure, say(_BUSY)) from None
        except OSError as error:
            raise self._unavailable(failure, cause_of(error)) from None

    def _driver_fault(self, failure: str, words: str) -> DatabaseUnavailableError:
        """The error for what a driver said. Only its first line is shown, as the others may quote the data."""
        if "file is not a database" in words:
            return self._not_a_database()
        for sign, cause in _CAUSES.items():
            if sign in words.lower():
                return self._unavailable(failure, say(cause))
        return self._unavailable(failure, words.partition("\n")[0])

    def _not_a_database(self) -> DatabaseRefusedError:
        """The error for a file of another kind."""
        return DatabaseRefusedError(say("{name} is not a database of quotes, and was left untouched", name=self.name))

    def _unavailable(self, failure: str, cause: str) -> DatabaseUnavailableError:
        """The error, which says of a failed write that none of it is stored."""
        return DatabaseUnavailableError(say(failure, name=self.name, cause=cause))


@contextlib.contextmanager
def _empty_tables() -> Iterator[Connection]:
    """The desk's tables with no rows, in memory."""
    with create_engine("sqlite://", poolclass=NullPool).connect() as connection:
        tables.metadata.create_all(connection, checkfirst=False)
        yield connection
