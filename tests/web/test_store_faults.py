"""The trials of benchmarks/desk_load.py in small, and what a server still does when its store fails."""

import sqlite3
import sys

import pytest

from benchmarks.desk_clients import NO_REPLY, Audit
from benchmarks.desk_load import Trials, is_clear
from configurator.cli import run
from configurator.desk.tables import revisions

LINES = {"lines": [{"designation": "E 97", "quantity": 2}]}
QUOTES = 40


@pytest.fixture(scope="module")
def trials(tmp_path_factory):
    return Trials(tmp_path_factory.mktemp("trials"), QUOTES)


def assert_sound_but_cut_short(audit, failures):
    assert (audit.lost, audit.half_stored, audit.gaps) == (0, 0, 0)
    assert audit.acknowledged > 1
    assert failures


def test_clients_of_two_server_copies_get_distinct_numbers_with_no_gap(trials, database_url):
    assert trials.crowd(database_url) == (Audit(acknowledged=QUOTES, lost=0, half_stored=0, gaps=0), [])


def test_a_killed_server_loses_no_acknowledged_quote(trials, database_url):
    audit, failures = trials.killed(database_url)
    assert_sound_but_cut_short(audit, failures)
    assert {failure.status for failure in failures} == {NO_REPLY}


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux can limit the files of a running process")
def test_a_full_disk_is_named_and_loses_nothing(trials, tmp_path):
    audit, failures = trials.disk_full(str(tmp_path / "quotes.db"))
    assert_sound_but_cut_short(audit, failures)
    assert all(is_clear(failure) and "disk is full" in failure.body["message"] for failure in failures)


def test_a_postgresql_that_runs_out_of_room_in_mid_quote_keeps_none_of_it(serve_here, postgresql_url):
    psycopg = pytest.importorskip("psycopg")
    fail_as_a_full_disk = f"""
        CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS
        $$ BEGIN RAISE disk_full USING MESSAGE = 'could not extend file: No space left on device'; END $$;
        CREATE TRIGGER no_room BEFORE INSERT ON {revisions.name} EXECUTE FUNCTION no_room()"""
    with serve_here(database=postgresql_url) as http, psycopg.connect(postgresql_url, autocommit=True) as database:
        assert http.post("/api/v1/quotes", json=LINES).status_code == 201
        database.execute(fail_as_a_full_disk)
        refusal = http.post("/api/v1/quotes", json=LINES).json()
        assert (refusal["code"], "disk is full" in refusal["message"]) == ("database_unavailable", True)
        database.execute("DROP FUNCTION no_room CASCADE")
        assert http.post("/api/v1/quotes", json=LINES).json()["number"].endswith("-0002")


def test_a_database_that_crashes_is_named_and_loses_nothing(trials, postgresql, postgresql_url):
    audit, failures = trials.away(postgresql_url, postgresql)
    assert_sound_but_cut_short(audit, failures)
    assert all(is_clear(failure) and postgresql.password not in failure.body["message"] for failure in failures)


def test_a_server_starts_while_its_database_is_away_and_prints_no_password(start_server, postgresql, postgresql_url):
    postgresql.stop()
    try:
        with start_server("--database", postgresql_url) as server:
            assert f"the database postgresql://desk@127.0.0.1:{postgresql.port}/" in server.greeting
            assert postgresql.password not in server.greeting
    finally:
        postgresql.start()


def test_all_but_the_store_works_where_its_folder_cannot_be_made(serve_here, price_list, tmp_path):
    (tmp_path / "data").write_text("a file, where the folder should be")
    with serve_here(database=str(tmp_path / "data" / "quotes.db"), prices=str(price_list)) as http:
        refusal = http.post("/api/v1/quotes", json=LINES)
        assert (refusal.status_code, refusal.json()["code"]) == (503, "database_unavailable")
        assert http.post("/api/v1/quote", json=LINES).json()["lines"][0]["designation"] == "E 97"
        assert http.get("/page/setup").status_code == 200


def test_a_database_that_is_another_program_s_stops_the_start_untouched(tmp_path, capsys):
    file = tmp_path / "other.db"
    with sqlite3.connect(file) as connection:
        connection.execute("CREATE TABLE alembic_version (version_num TEXT)")
        connection.execute("INSERT INTO alembic_version VALUES ('9999')")
    connection.close()
    before = file.read_bytes()
    assert run(["serve", "--port", "0", "--database", str(file)]) == 2
    assert "other.db" in capsys.readouterr().err
    assert file.read_bytes() == before
