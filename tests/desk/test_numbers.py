"""Numbers have no gap, and none is used twice."""

import datetime
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from support import ROOT

from configurator import ConflictError, EditConflictError, InputError
from configurator.desk import numbers

STORING = """
import sys, types, configurator
quote = configurator.open_quote(sys.argv[2])
desk = configurator.Desk(None, types.SimpleNamespace(language="en"), sys.argv[1])  # Storing needs no rules.
print("ready", flush=True)
input()
for _ in range(200):
    print(desk.store(quote).number, flush=True)
input()
"""


def test_desks_that_start_at_once_on_an_empty_database_share_one_count(shop, quote, database_url, numbered):
    together = threading.Barrier(4)

    def store_five(_):
        with shop.desk(database_url) as own:
            together.wait()
            return [own.store(quote).number for _ in range(5)]

    with ThreadPoolExecutor(4) as pool:
        given = [number for five in pool.map(store_five, range(4)) for number in five]
    assert sorted(given) == [numbered(count) for count in range(1, 21)]


def test_processes_that_start_at_once_and_are_killed_leave_whole_quotes(desk, quote, database_url, tmp_path, numbered):
    (tmp_path / "quote.json").write_text(quote.model_dump_json(), encoding="utf-8")
    command = [sys.executable, "-c", STORING, database_url, tmp_path / "quote.json"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    processes = [subprocess.Popen(command, cwd=ROOT, **pipes) for _ in range(2)]
    acknowledged = []
    try:
        assert [process.stdout.readline() for process in processes] == ["ready\n", "ready\n"]
        for process in processes:
            print(file=process.stdin, flush=True)
        for process in processes:
            acknowledged += [process.stdout.readline().strip() for _ in range(5)]
            process.kill()
    finally:
        for process in processes:
            process.kill()
            acknowledged += process.stdout.read().split()
            process.communicate()
    last = desk.store(quote).number
    stored = [each.number for each in desk.find("E 97", limit=500).quotes]
    assert stored == [numbered(count) for count in range(len(stored), 0, -1)]
    assert len(set(acknowledged)) == len(acknowledged) and set(acknowledged) <= set(stored) - {last}
    assert {(desk.open(number).total, len(desk.history(number))) for number in stored} == {(160, 1)}


def test_of_editors_at_the_same_moment_one_wins(shop, desk, quote, database_url):
    number = desk.store(quote).number
    together = threading.Barrier(4)

    def edit(name):
        with shop.desk(database_url) as own:
            together.wait()
            try:
                return own.edit(number, quote, version=1, by=name).changed_by
            except EditConflictError as conflict:
                return conflict.changed_by

    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(edit, "ABCD")) == {desk.open(number).changed_by}
    assert desk.open(number).version == 2


def test_the_count_steps_over_numbers_that_came_with_their_quotes(desk, shop, quote, numbered):
    desk.import_quote(quote.model_copy(update={"number": numbered(2).lower()}).model_dump_json().encode())
    assert desk.create([{"designation": "E 97"}], settings={"number": numbered(3)}).number == numbered(3)
    assert [desk.store(quote).number for _ in range(2)] == [numbered(1), numbered(4)]
    with pytest.raises(ConflictError, match="is taken"):
        desk.store(shop.quote([{"designation": "E 97"}], number=numbered(4)))
    assert desk.numbering().next == numbered(5)


def test_the_pattern_is_kept_in_the_database(desk, shop, quote, database_url, numbered):
    desk.store(quote)
    start = f"AN{datetime.date.today():%y%m}."
    assert desk.set_numbering("AN{yy}{month}.{count:02}", start=99).next == f"{start}99"
    with shop.desk(database_url) as other:
        assert [other.store(quote).number for _ in range(2)] == [f"{start}99", f"{start}100"]
    with pytest.raises(InputError, match="101 or more"):
        desk.set_numbering(start=100)
    assert desk.set_numbering(numbers.DEFAULT_PATTERN).next == numbered(2)


def test_each_year_counts_from_one(file_desk):
    with file_desk._database.writing() as connection:
        days = [datetime.date(2026, 12, 31), datetime.date(2026, 12, 31), datetime.date(2027, 1, 1)]
        assert [numbers.take_number(connection, day) for day in days] == ["Q-2026-0001", "Q-2026-0002", "Q-2027-0001"]


@pytest.mark.parametrize(
    "pattern", ["Q-{year}", "{count}{count}", "Q/{count}", "Q-{yaer}-{count}", "{count.real}", "{count:0999}", "", 7]
)
def test_a_pattern_that_would_not_do_is_refused(file_desk, pattern):
    with pytest.raises(InputError, match="pattern takes"):
        file_desk.set_numbering(pattern)
    assert not file_desk.exists()
