import os

import pytest

from configurator.web import price_watch

HEADER = "designation,currency,price\n"
FIRST = HEADER + "S-St 300,EUR,1000\nE 97,EUR,50\n"
LINES = {"lines": [{"designation": "S-St 300"}, {"designation": "E 97"}]}


@pytest.fixture(scope="module")
def served(serve_here, tmp_path_factory):
    path = tmp_path_factory.mktemp("watched") / "prices.csv"
    path.write_text(FIRST)
    with serve_here(prices=str(path)) as http:
        yield http, path


@pytest.fixture
def state(served, monkeypatch):
    """Writes a list, and gives the total of a quote and what /healthz says of the prices."""
    http, path = served
    monkeypatch.setattr(price_watch, "QUIET_SECONDS", 0)

    def after_writing(text):
        path.unlink(missing_ok=True)
        if text is not None:
            path.write_text(text)
            os.utime(path, ns=(0, hash(text) % 10**9))  # The system's own clock may not have moved on.
        return http.post("/api/v1/quote", json=LINES).json()["totals"]["total"], http.get("/healthz").json()["prices"]

    assert after_writing(FIRST) == ("1050.00", "current")
    return after_writing


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (HEADER + "S-St 300,EUR,1200\nS-St 300,EUR,1300\n", "row 3"),
        (HEADER + "S-St 300,EUR,12", "half written"),
        (HEADER + "S-St 300,EUR,1000\n", "only the start"),
        ("", "prices.csv"),
        (None, "prices.csv"),
    ],
)
def test_a_broken_or_half_written_list_leaves_the_old_one_and_says_so_once(served, state, caplog, text, cause):
    assert state(text) == ("1050.00", "stale")
    (said,) = caplog.messages
    assert cause in said
    assert served[0].get("/api/v1/settings").json()["price_problem"] == said


def test_a_changed_list_reaches_the_workers_and_the_store(served, state):
    http, _ = served
    assert state(HEADER + "S-St 300,EUR,1200\nE 97,EUR,60\n") == ("1260.00", "current")
    assert http.post("/api/v1/quotes", json=LINES).json()["total"] == "1260.00"


def test_a_list_that_stays_short_is_meant(state, monkeypatch):
    monkeypatch.setattr(price_watch, "SHORTENED_SECONDS", 0)
    assert state(HEADER + "S-St 300,EUR,1000\n") == ("1000.00", "current")


def test_a_list_that_is_still_growing_is_not_read(served, state, monkeypatch):
    http, path = served
    watch = http.service.prices
    path.write_text(HEADER + "S-St 300,EUR,1200\n")
    monkeypatch.setattr(price_watch.time, "sleep", lambda _: path.write_text(path.read_text() + "E 97,EUR,60\n"))
    assert watch.current().price_file == FIRST.encode()
