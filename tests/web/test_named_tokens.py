import pytest

import configurator
from configurator.web.server import look_at_store

OWN_TOKEN = "the-server-s-own-token"
LINES = {"lines": [{"designation": "E 97"}]}
DESIGNATION = {"designation": "E 97"}


def bearing(secret):
    return {"Authorization": f"Bearer {secret}"}


@pytest.fixture
def desk(database_url):
    with configurator.Configurator().desk(database_url) as opened:
        yield opened


def test_tokens_close_and_leave_every_server_copy_at_once(serve_here, database_url, desk):
    with serve_here(database=database_url) as one, serve_here(database=database_url, token=OWN_TOKEN) as other:
        assert one.post("/api/v1/bom", json=DESIGNATION).status_code == 200
        anna = bearing(desk.tokens.issue("Anna").secret)
        assert one.post("/api/v1/bom", json=DESIGNATION).json()["code"] == "token_required"
        path = one.post("/api/v1/quotes", json=LINES, headers=anna).headers["location"]
        other.post(f"{path}/status", json={"status": "sent"}, headers=bearing(OWN_TOKEN))
        events = other.get(f"{path}/history", headers=anna).json()["events"]
        assert [event["by"] for event in events] == ["Anna", "CONFIGURATOR_TOKEN"]
        late = one.put(path, json={"version": 1}, headers=anna).json()
        assert (late["code"], late["changed_by"]) == ("edit_conflict", "CONFIGURATOR_TOKEN")

        desk.tokens.revoke("Anna")
        for server in (one, other):
            assert [server.get(path, headers=headers).status_code for headers in (anna, {})] == [401, 401]
        assert other.get(path, headers=bearing(OWN_TOKEN)).status_code == 200
    assert look_at_store(database_url).has_tokens, "a server that starts later is closed too"


def test_a_closed_server_stays_closed_while_its_database_is_away(serve_here, postgresql, postgresql_url):
    with serve_here(database=postgresql_url) as named, serve_here(database=postgresql_url, token=OWN_TOKEN) as own:
        anna = bearing(named.service.desk.tokens.issue("Anna").secret)
        assert named.get("/api/v1/settings", headers=anna).json()["user"] == "Anna"
        postgresql.stop()
        try:
            assert named.post("/api/v1/bom", json=DESIGNATION).status_code == 401
            unchecked = named.post("/api/v1/bom", json=DESIGNATION, headers=anna).json()
            assert unchecked["code"] == "database_unavailable"
            assert str(postgresql.port) not in unchecked["message"]
            assert own.post("/api/v1/bom", json=DESIGNATION, headers=bearing(OWN_TOKEN)).status_code == 200
        finally:
            postgresql.start()
        assert named.post("/api/v1/bom", json=DESIGNATION, headers=anna).status_code == 200


def test_a_server_that_could_not_ask_for_tokens_never_opens_the_store(serve_here, tmp_path, monkeypatch):
    async def no_answer():
        return False

    with serve_here(database=str(tmp_path / "quotes.db")) as http:
        http.service.desk.tokens.issue("Anna")
        monkeypatch.setattr(http.service.access, "glance_for_tokens", no_answer)
        assert http.get("/api/v1/quotes").status_code == 401


def test_a_token_can_be_required_before_any_is_known(serve_here, tmp_path):
    with serve_here(database=str(tmp_path / "quotes.db"), require_token=True) as http:
        assert http.post("/api/v1/bom", json=DESIGNATION).status_code == 401
        assert http.get("/").status_code == 200
