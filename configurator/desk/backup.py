"""Backups. That of either database is one SQLite file, so it also moves a desk from one to the other."""

import contextlib
import shutil
import sqlite3
import tempfile
from collections.abc import Generator, Iterator
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, Table, func, insert, select

from configurator.desk import tables
from configurator.desk.address import address_of
from configurator.desk.database import Database
from configurator.desk.errors import ConflictError
from configurator.errors import InputError
from configurator.language import say
from configurator.textfile.system_errors import cause_of

# A revision may hold a large PDF, so few of them are in memory at a time.
_ROWS_AT_A_TIME = 2000
_REVISIONS_AT_A_TIME = 50


def back_up(database: Database, target: Path) -> int:
    """Copies the desk as it is at one moment, and gives the number of quotes. The file appears only when whole."""
    if target.exists():
        raise InputError(say("{target} exists already; a backup replaces no file", target=target), "file")
    if not database.exists():
        raise InputError(say("there is nothing to back up: {name} holds no quotes", name=database.name), "database")
    try:
        with tempfile.TemporaryDirectory(dir=target.parent, prefix=".backup-") as folder:
            draft = Path(folder, "backup")
            count = _copy_to_file(database, draft, str(target))
            draft.replace(target)
    except OSError as error:
        raise InputError(
            say("{target} cannot be written: {cause}", target=target, cause=cause_of(error)), "file"
        ) from None
    except sqlite3.Error as error:
        raise InputError(say("{target} cannot be written: {cause}", target=target, cause=error), "file") from None
    return count


def _copy_to_file(database: Database, file: Path, name: str) -> int:
    """Makes a database in a new file, with the same rows."""
    copy = Database(address_of(file), name)
    with contextlib.closing(copy), copy.writing() as target:
        count = _copy_rows(database, target)
    # Without a write-ahead log, the file stands alone and can be read from a read-only disk.
    with contextlib.closing(sqlite3.connect(file)) as connection:
        connection.execute("PRAGMA journal_mode = DELETE")
    return count


def restore(database: Database, backup: Path) -> int:
    """Fills an empty database from a backup, wholly or not at all, and gives the number of quotes."""
    with _opened(backup) as source, database.writing() as target:
        for table in tables.metadata.sorted_tables:
            if target.execute(select(table).limit(1)).first() is not None:
                raise ConflictError(
                    say(
                        "{name} is in use, and a restore replaces nothing; restore into an empty database",
                        name=database.name,
                    )
                )
        return _copy_rows(source, target)


@contextlib.contextmanager
def _opened(backup: Path) -> Iterator[Database]:
    """A backup, checked and with today's tables. The work is done on a copy, so the file itself never changes."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "backup")
        _copy_checked(backup, file)
        with contextlib.closing(Database(address_of(file), name=str(backup))) as copy:
            if not copy.exists():
                raise InputError(say("{backup} is not a backup of quotes: it is empty", backup=backup), "file")
            yield copy


def _copy_checked(backup: Path, copy: Path) -> None:
    """Refuses a file that is damaged, or a database in use, whose latest changes lie in another file."""
    if backup.with_name(f"{backup.name}-wal").exists():
        raise InputError(
            say("{backup} is a database in use; make a backup of it, and restore that", backup=backup), "file"
        )
    try:
        shutil.copyfile(backup, copy)
        with contextlib.closing(sqlite3.connect(copy)) as connection:
            (verdict,) = connection.execute("PRAGMA integrity_check(1)").fetchone()
    except OSError as error:
        raise InputError(
            say("{backup} cannot be read: {cause}", backup=backup, cause=cause_of(error)), "file"
        ) from None
    except sqlite3.Error as error:
        verdict = str(error)
    if verdict != "ok":
        raise InputError(
            say("{backup} is damaged, or is not a backup of quotes: {verdict}", backup=backup, verdict=verdict), "file"
        )


def _copy_rows(source: Database, target: Connection) -> int:
    """Copies every table, and gives the number of quotes."""
    with contextlib.closing(_rows_of(source)) as portions:
        for table, rows in portions:
            target.execute(insert(table), rows)
    return target.execute(select(func.count()).select_from(tables.quotes)).scalar_one()


def _rows_of(database: Database) -> Generator[tuple[Table, list[dict[str, Any]]], None, None]:
    """All its rows as of one moment, some at a time. A table comes after those that it refers to."""
    with database.reading() as connection:
        for table in tables.metadata.sorted_tables:
            at_a_time = _ROWS_AT_A_TIME
            if table is tables.revisions:
                at_a_time = _REVISIONS_AT_A_TIME
            with connection.execute(select(table).execution_options(yield_per=at_a_time)) as rows:
                for some in rows.mappings().partitions():
                    yield table, [dict(row) for row in some]
