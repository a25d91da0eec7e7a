"""Where a database is, whose it is, and what happens when it fails."""

import shutil
import sys
from decimal import Decimal
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import event, inspect
from support import ROOT

from configurator import DatabaseRefusedError, DatabaseUnavailableError, InputError
from configurator.desk import schema, tables

SAMPLE = ROOT / "tests" / "stored" / "desk" / "quotes-0001.db"


def test_the_default_file_is_made_by_the_first_quote_and_not_before(shop, quote, tmp_path, monkeypatch):
    monkeypatch.delenv("CONFIGURATOR_DATABASE")
    monkeypatch.setattr("configurator.desk.address.user_data_path", lambda name, **_: tmp_path / "data" / name)
    with shop.desk() as desk:
        assert desk.location == str(tmp_path / "data" / "coupling-configurator" / "quotes.db")
        assert [desk.find("x").quotes, desk.customers.find(), desk.tokens.all(), desk.history()] == [[], [], [], []]
        assert list(tmp_path.iterdir()) == []
        desk.store(quote)
        with desk._database.reading() as connection:
            pragmas = ("journal_mode", "synchronous", "busy_timeout")
            assert [connection.exec_driver_sql(f"PRAGMA {name}").scalar() for name in pragmas] == ["wal", 2, 30_000]
    monkeypatch.setenv("CONFIGURATOR_DATABASE", str(tmp_path / "moved.db"))
    assert shop.desk().location == str(tmp_path / "moved.db")


def test_a_file_may_have_any_name(shop, quote, tmp_path):
    file = tmp_path / "Büro 100% #1" / "a b%20.db"
    with shop.desk(str(file)) as desk:
        desk.store(quote)
    assert list(file.parent.iterdir()) == [file]


@pytest.mark.parametrize(
    "database",
    ["", ":memory:", "sqlite://", "sqlite://quotes.db", "sqlite:quotes.db", 5, "mysql://me:secret@127.0.0.1/quotes",
     "postgresql://me:secret@127.0.0.1:port/quotes", "postgresql://me:top@secret@127.0.0.1/quotes",
     "postgresql:/me:secret@127.0.0.1/quotes", "host=127.0.0.1 password=secret"],
)  # fmt: skip
def test_what_is_no_database_is_refused_without_its_password(shop, database):
    with pytest.raises(InputError, match="database takes") as refusal:
        shop.desk(database)
    assert "secret" not in str(refusal.value)


def test_a_missing_driver_is_named(shop, monkeypatch):
    monkeypatch.setitem(sys.modules, "psycopg", None)
    with pytest.raises(InputError, match=r"coupling-configurator\[postgresql\]"):
        shop.desk("postgresql://127.0.0.1/quotes")


def test_the_migrations_make_the_tables_that_the_code_uses(desk, quote, database_url, connect):
    desk.store(quote)
    with connect(database_url) as connection:
        context = MigrationContext.configure(connection, opts={"version_table": schema.VERSION_TABLE})
        assert compare_metadata(context, tables.metadata) == []
    scripts = ScriptDirectory(str(Path(schema.__file__).with_name("migrations")))
    assert tuple(each.revision for each in scripts.walk_revisions()) == schema.VERSIONS[::-1]


def test_a_database_from_a_later_release_is_refused_untouched(desk, shop, quote, database_url, connect, tmp_path):
    number = desk.store(quote).number
    with connect(database_url) as connection:
        connection.exec_driver_sql("UPDATE configurator_version SET version_num = '9999'")
    desk.close()
    files = {path: path.read_bytes() for path in tmp_path.iterdir()}
    # One was running when the later release came, and the other starts after it.
    for each in (desk, shop.desk(database_url)):
        with each:
            with pytest.raises(DatabaseRefusedError, match=r"later release.*'9999'.*untouched"):
                each.store(quote)
            with pytest.raises(DatabaseRefusedError):
                each.open(number)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == files
    with connect(database_url) as connection:
        assert connection.exec_driver_sql("SELECT count(*) FROM quotes").scalar() == 1


@pytest.mark.parametrize("table", ["quotes", "alembic_version"])
def test_another_programs_database_is_refused_untouched(desk, quote, database_url, connect, tmp_path, table):
    with connect(database_url) as connection:
        connection.exec_driver_sql(f"CREATE TABLE {table} (version_num TEXT)")
    files = {path: path.read_bytes() for path in tmp_path.iterdir()}
    for call in (desk.find, lambda: desk.store(quote), lambda: desk.restore(SAMPLE)):
        with pytest.raises(DatabaseRefusedError, match=f"another program.*{table}"):
            call()
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == files
    with connect(database_url) as connection:
        assert inspect(connection).get_table_names() == [table]


def test_a_file_that_is_no_database_is_left_alone(shop, quote, tmp_path):
    for content in (b"Designation,Price\n" * 50, b"x"):
        (tmp_path / "prices.csv").write_bytes(content)
        with shop.desk(tmp_path / "prices.csv") as desk, pytest.raises(DatabaseRefusedError, match="not a database"):
            desk.store(quote)
        assert (tmp_path / "prices.csv").read_bytes() == content
    for place in (tmp_path, tmp_path / "prices.csv" / "quotes.db"):
        with shop.desk(place) as desk, pytest.raises(DatabaseUnavailableError, match="cannot be written"):
            desk.store(quote)


def test_a_full_sqlite_disk_stores_no_half_quote_and_takes_no_number(file_desk, quote, numbered):
    def cap(connection, _):
        connection.execute("PRAGMA max_page_count = 1")  # It stays at the present size.

    file_desk.store(quote)
    file_desk.close()
    event.listen(file_desk._database._engine, "connect", cap)
    with pytest.raises(DatabaseUnavailableError, match=r"the disk is full\. Nothing was changed"):
        file_desk.store(quote, draft="x" * 100_000)
    assert [each.number for each in file_desk.find().quotes] == [numbered(1)]
    event.remove(file_desk._database._engine, "connect", cap)
    file_desk.close()
    assert file_desk.store(quote).number == numbered(2)


def test_a_full_postgresql_disk_at_the_last_step_does_the_same(shop, quote, postgresql_url, connect, numbered):
    with shop.desk(postgresql_url) as desk:
        desk.store(quote)
        with connect(postgresql_url) as connection:
            connection.exec_driver_sql(
                "CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full USING"
                " MESSAGE = 'could not extend file: No space left on device'; END $$;"
                "CREATE TRIGGER failing BEFORE INSERT ON events EXECUTE FUNCTION fail()"
            )
        with pytest.raises(DatabaseUnavailableError, match=r"the disk is full\. Nothing was changed"):
            desk.store(quote)
        with connect(postgresql_url) as connection:
            connection.exec_driver_sql("DROP TRIGGER failing ON events")
        assert desk.store(quote).number == numbered(2)
        assert len(desk.find().quotes) == 2


def test_a_server_that_is_away_is_named_without_its_password(shop, quote, postgresql, postgresql_url, numbered):
    with shop.desk(f"{postgresql_url}?password={postgresql.password}") as desk:
        desk.store(quote)
        postgresql.stop()
        try:
            for call in (desk.find, lambda: desk.store(quote), lambda: desk.tokens.holder("x")):
                with pytest.raises(DatabaseUnavailableError, match=r"postgresql://desk@127.*refused") as fault:
                    call()
                assert postgresql.password not in str(fault.value)
        finally:
            postgresql.start()
        assert desk.store(quote).number == numbered(2)


def test_a_writer_that_hangs_holds_up_no_reader_and_no_writer_for_ever(shop, desk, quote, database_url, monkeypatch):
    desk.store(quote)
    with desk._database.writing():
        monkeypatch.setattr("configurator.desk.engines.WAIT_SECONDS", 0.05)
        with shop.desk(database_url) as other:
            assert len(other.find().quotes) == 1
            for each in (desk, other):
                with pytest.raises(DatabaseUnavailableError, match="too busy"):
                    each.store(quote)


def test_a_lost_file_is_not_replaced_by_one_that_counts_from_one(file_desk, quote, numbered, tmp_path):
    file_desk.store(quote)
    file_desk.close()
    moved = Path(file_desk.location).rename(tmp_path / "elsewhere")
    with pytest.raises(DatabaseUnavailableError, match="is gone"):
        file_desk.store(quote)
    moved.rename(file_desk.location)
    assert file_desk.store(quote).number == numbered(2)


def test_the_database_of_the_first_release_opens_whole(shop, quote, tmp_path):
    with shop.desk(shutil.copy(SAMPLE, tmp_path)) as desk:
        listed = [(each.number, each.status, each.revision, each.total) for each in desk.find().quotes]
        # 3 × 80 less 10 %, and the total of quoting/quote-format-1.json
        assert listed == [("0042", "draft", 1, Decimal("1319.77")), ("S-0001", "won", 2, 216)]
        assert desk.open("S-0001", 1).quote.totals.total == 144
        assert desk.open("0042").quote.totals.total == Decimal("1319.77")
        assert desk.export("S-0001", "pdf", 1).startswith(b"%PDF")
        assert [each.action for each in desk.history("S-0001")] == ["stored", "sent", "revised", "won"]
        assert [each.number for each in desk.find("muster, E 97").quotes] == ["S-0001"]
        assert desk.customers.named("Muster AG").discount == "10"
        assert [(each.name, each.revoked_by) for each in desk.tokens.all()] == [("Sales", "Office")]
        assert desk.store(quote).number == "S-0002"
