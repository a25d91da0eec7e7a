"""A backup restores whole, into either kind of database."""

import contextlib
import sqlite3

import pytest
from support import ROOT

from configurator import ConflictError, DatabaseRefusedError, DatabaseUnavailableError, InputError
from configurator.desk import backup, tables

SAMPLE = ROOT / "tests" / "stored" / "desk" / "quotes-0001.db"


def all_rows(desk):
    with desk._database.reading() as connection:
        return {name: set(connection.execute(table.select())) for name, table in tables.metadata.tables.items()}


def test_a_backup_is_of_one_moment_and_restores_whole(desk, shop, quote, request, tmp_path, monkeypatch):
    assert desk.restore(SAMPLE) == 2
    secret = desk.tokens.issue("Sales").secret
    before = all_rows(desk)
    assert all(before.values())
    insert = backup.insert

    def insert_while_others_work(table):
        desk.store(quote)
        return insert(table)

    with monkeypatch.context() as patch:
        patch.setattr(backup, "insert", insert_while_others_work)
        assert desk.backup(tmp_path / "backup.db") == 2
    assert len(desk.find().quotes) > 2
    assert [path.name for path in tmp_path.glob("*backup*")] == ["backup.db"]
    target = tmp_path / "restored.db"
    if desk.location.startswith("postgresql"):
        target = request.getfixturevalue("postgresql").new_database("restored")
    with shop.desk(target) as restored:
        assert restored.restore(tmp_path / "backup.db") == 2
        assert all_rows(restored) == before
        assert restored.export("S-0001", "pdf", 1) == desk.export("S-0001", "pdf", 1)
        assert restored.tokens.holder(secret) == "Sales"
        assert restored.store(quote).number == "S-0002"


def test_a_backup_that_breaks_off_leaves_no_file(shop, quote, postgresql_url, connect, tmp_path):
    with shop.desk(postgresql_url) as desk:
        desk.store(quote)
        with connect(postgresql_url) as connection:
            connection.exec_driver_sql("DROP TABLE search_keys")
        with pytest.raises(DatabaseUnavailableError, match=r"postgresql://.* cannot be read"):
            desk.backup(tmp_path / "backup.db")
    assert list(tmp_path.iterdir()) == []


def test_a_restore_replaces_nothing(desk, quote):
    desk.store(quote)
    before = all_rows(desk)
    with pytest.raises(ConflictError, match="restore into an empty database"):
        desk.restore(SAMPLE)
    assert all_rows(desk) == before


def test_a_backup_replaces_no_file_and_is_never_empty(file_desk, quote, tmp_path):
    with pytest.raises(InputError, match="nothing to back up"):
        file_desk.backup(tmp_path / "backup.db")
    file_desk.store(quote)
    with pytest.raises(InputError, match="exists already"):
        file_desk.backup(file_desk.location)
    with pytest.raises(InputError, match="cannot be written"):
        file_desk.backup(tmp_path / "no folder" / "backup.db")


def test_what_is_no_whole_backup_is_not_restored(file_desk, shop, quote, tmp_path):
    file, whole = tmp_path / "backup.db", SAMPLE.read_bytes()
    with pytest.raises(InputError, match="cannot be read"):
        file_desk.restore(file)
    for content in (b"", b"text" * 500, whole[: len(whole) // 2]):
        file.write_bytes(content)
        with pytest.raises(InputError, match="not a backup"):
            file_desk.restore(file)
    file.write_bytes(whole)
    with shop.desk(file) as running:
        running.store(quote)
        with pytest.raises(InputError, match="a database in use"):
            file_desk.restore(file)
    with contextlib.closing(sqlite3.connect(file, isolation_level=None)) as connection:
        connection.execute("UPDATE configurator_version SET version_num = '9999'")
    with pytest.raises(DatabaseRefusedError, match=r"backup\.db comes from a later release"):
        file_desk.restore(file)
    assert not file_desk.exists()
