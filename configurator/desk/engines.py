"""All that differs between SQLite and PostgreSQL: connecting, and beginning a transaction."""

import sqlite3
import time

from sqlalchemy import Connection, Engine, create_engine, event
from sqlalchemy.exc import OperationalError

from configurator.desk.address import Address
from configurator.errors import InputError
from configurator.language import say

WAIT_SECONDS = 30
"""For another writer to finish, or for a free connection."""
CONNECT_SECONDS = 5
_RETRY_SECONDS = 0.02
_WRITERS_LOCK = int.from_bytes(b"quotes")  # Any number will do that no other program locks.
# With these, a server that vanishes without closing the connection is noticed too.
_POSTGRESQL_OPTIONS = {
    "connect_timeout": CONNECT_SECONDS,
    "keepalives_idle": 10,
    "keepalives_interval": 5,
    "keepalives_count": 3,
    "tcp_user_timeout": WAIT_SECONDS * 1000,
    "client_encoding": "utf8",
}


def make_engine(address: Address) -> Engine:
    """It connects only when it is used."""
    if address.file is not None:
        options = {"timeout": WAIT_SECONDS, "isolation_level": None}
        engine = create_engine(address.url, connect_args=options, pool_timeout=WAIT_SECONDS, hide_parameters=True)
        event.listen(engine, "connect", _set_up_sqlite)
        return engine
    defaults = {name: value for name, value in _POSTGRESQL_OPTIONS.items() if name not in address.url.query}
    try:
        return create_engine(
            address.url, connect_args=defaults, pool_timeout=WAIT_SECONDS, pool_pre_ping=True, hide_parameters=True
        )
    except ImportError:
        cause = say("PostgreSQL needs its driver: pip install 'coupling-configurator[postgresql]'")
        raise InputError(cause, "database") from None


def _set_up_sqlite(connection: sqlite3.Connection, _: object) -> None:
    """A commit is on the disk before it is acknowledged. Neither setting changes the file."""
    connection.execute("PRAGMA synchronous = FULL")
    connection.execute("PRAGMA foreign_keys = ON")


def is_sqlite(connection: Connection) -> bool:
    """Else it is PostgreSQL."""
    return connection.dialect.name == "sqlite"


def begin_reading(connection: Connection) -> None:
    """All that the transaction reads is of one moment, and it holds up no writer."""
    if is_sqlite(connection):
        connection.exec_driver_sql("BEGIN")
    else:
        connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")


def begin_writing(connection: Connection) -> None:
    """Waits for its turn: there is one writer at a time, across all processes."""
    if is_sqlite(connection):
        connection.exec_driver_sql("BEGIN IMMEDIATE")
        return
    # A writer must see what the one before it wrote, and one that hangs must not stop the others for ever.
    connection.exec_driver_sql(
        "SET TRANSACTION ISOLATION LEVEL READ COMMITTED;"
        f"SET LOCAL lock_timeout = '{WAIT_SECONDS}s';"
        f"SET LOCAL idle_in_transaction_session_timeout = '{WAIT_SECONDS}s';"
        f"SELECT pg_advisory_xact_lock({_WRITERS_LOCK})"
    )


def use_write_ahead_log(connection: Connection) -> None:
    """Lets SQLite's readers and its writer work at the same time. The file keeps the setting."""
    if not is_sqlite(connection):
        return
    # SQLite does not wait by itself where two processes make this switch at once.
    deadline = time.monotonic() + WAIT_SECONDS
    while True:
        try:
            connection.exec_driver_sql("PRAGMA journal_mode = WAL")
            return
        except OperationalError as error:
            if "locked" not in str(error.orig) or time.monotonic() > deadline:
                raise
        time.sleep(_RETRY_SECONDS)
