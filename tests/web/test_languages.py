"""The language of a reply is the one that the request names, in a thread and in a worker process alike."""

import re

import httpx
import pytest
from playwright.sync_api import expect

from configurator import Configurator
from configurator.api import context_of

PUMP = {"power": 450, "speed": 1480, "ambient": 40, "family": "tschan-s"}


def titles(reply):
    return [check["title"] for check in reply.json()["checks"]]


def test_a_client_that_only_sends_accept_language_stays_in_english(client):
    reply = client.post("/api/v1/select", json=PUMP, headers={"Accept-Language": "de"})
    assert "Nominal torque" in titles(reply)


@pytest.mark.parametrize(("language", "title"), [("de", "Nenndrehmoment"), ("fr", "Couple nominal")])
def test_the_query_and_the_body_name_the_language(client, language, title):
    by_query = client.post("/api/v1/select", params={"language": language}, json=PUMP)
    by_body = client.post("/api/v1/select", json=PUMP | {"language": language})
    assert title in titles(by_query)
    assert by_query.json() == by_body.json()
    assert (by_query.json()["status"], by_query.json()["assembly"]["designation"]) == ("ok", "S-St 300")


def test_a_worker_speaks_the_language_of_each_request(client):
    def message(**params):
        reply = client.post("/api/v1/batch", params=params, json={"lines": [{"designation": "S-BT 100 250-95"}]})
        return reply.json()["lines"][0]["message"]

    assert "Größe" in message(language="de")
    assert "size" in message()


def test_refusals_are_in_the_language_and_keep_their_codes(client):
    refusal = client.post("/api/v1/validate?language=de", json={}).json()
    assert refusal == {"message": "designation fehlt", "input": "designation", "code": "invalid_input"}
    assert client.get("/nowhere?language=fr").json()["message"].startswith("il n'y a rien")


@pytest.mark.parametrize("query", ["language=it", "language=", "language=de&language=fr"])
def test_a_language_that_cannot_be_used_is_refused(client, query):
    reply = client.post(f"/api/v1/select?{query}", json=PUMP)
    assert (reply.status_code, reply.json()["input"]) == (422, "language")


def test_the_other_parameters_come_through(client):
    client.post("/api/v1/customers", json={"name": "Größl & Söhne"}).raise_for_status()
    found = client.get("/api/v1/customers", params={"search": "Größl & S", "language": "de"}).json()
    assert [customer["name"] for customer in found["customers"]] == ["Größl & Söhne"]


def test_a_user_s_input_named_language_keeps_the_body_s_field(serve_here, tmp_path):
    rules = (
        'format: 1\nfamily: manual\nchoices: {language: {values: [fr, it]}}\ndesignation: {patterns: ["M {language}"]}'
    )
    (tmp_path / "manual.yaml").write_text(rules)
    with serve_here(rules=(str(tmp_path),), database=str(tmp_path / "quotes.db")) as http:
        selection = http.post("/api/v1/select", json={"family": "manual", "language": "it"}).json()
    assert selection["assembly"]["designation"] == "M it"


def test_the_server_s_language_is_that_of_requests_that_ask_for_none(start_server, page_in):
    with start_server("--language", "de") as server, httpx.Client(base_url=server.url, trust_env=False) as http:
        assert "Nenndrehmoment" in titles(http.post("/api/v1/select", json=PUMP, timeout=None))
        assert "Nominal torque" in titles(http.post("/api/v1/select?language=en", json=PUMP, timeout=None))
        page = page_in("en")
        page.goto(server.url + "#/select?torque=500")
        expect(page.locator("#result .checks")).to_contain_text("Nominal torque")


@pytest.mark.parametrize("language", ["de", "fr"])
def test_no_figure_of_a_built_in_family_keeps_an_english_name(client, language):
    word = re.compile(r"^[a-z]{3}|_[a-z]{4}")
    families = context_of(Configurator()).book.families
    for described in client.get("/page/setup", params={"language": language}).json()["families"]:
        family = families[described["id"]]
        shown = {*family.properties, *(name for _, names in family.table_properties for name in names)}
        assert [name for name in shown - described["figures"].keys() if word.search(name)] == [], family.id
