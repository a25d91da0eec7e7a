"""Two threads of one process that write, or make the tables, at the same moment."""

from alembic import command
from meeting import Meeting, at_once

from configurator.desk import engines, schema
from configurator.desk.address import address_of
from configurator.desk.database import Database


def test_one_thread_at_a_time_runs_a_migration(monkeypatch):
    meeting = Meeting()
    monkeypatch.setattr(command, "upgrade", meeting.before(lambda config, version: None))
    at_once(lambda: schema.upgrade(None), lambda: schema.upgrade(None))
    assert len(meeting.visits) == 2
    assert not meeting.took_place


def test_one_thread_at_a_time_holds_a_connection_for_writing(tmp_path, monkeypatch):
    database, meeting = Database(address_of(tmp_path / "quotes.db")), Meeting()

    def write():
        with database.writing():
            pass

    write()
    monkeypatch.setattr(engines, "begin_writing", meeting.before(engines.begin_writing))
    at_once(write, write)
    database.close()
    assert len(meeting.visits) == 2
    assert not meeting.took_place
