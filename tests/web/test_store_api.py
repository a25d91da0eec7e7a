"""The store's routes. The list has S-St 300 at 1000.00 and S-BT 100 200-75 at 250.50, and the server adds 20 % tax."""

import datetime
import io
import json

import pytest
from pypdf import PdfReader

QUOTES = "/api/v1/quotes"
CUSTOMERS = "/api/v1/customers"
TWO = [{"designation": "S-St 300", "quantity": 2}]


@pytest.fixture(scope="module")
def http(serve_here, price_list, tmp_path_factory):
    folder = tmp_path_factory.mktemp("desk")
    (folder / "office.yaml").write_text("seller: Example Drives\ntax: 20\nnumber: 17\n")
    files = {"database": str(folder / "quotes.db"), "quote_settings": str(folder / "office.yaml")}
    with serve_here(prices=str(price_list), **files) as client:
        yield client


def store(http, lines=TWO, **more):
    response = http.post(QUOTES, json={"lines": lines, **more})
    assert response.status_code == 201, response.text
    return f"{QUOTES}/{response.json()['number']}", response.json()


def test_with_no_price_list_a_quote_is_stored_and_its_file_made_only_then(serve_here, tmp_path):
    database = tmp_path / "data" / "quotes.db"
    with serve_here(database=str(database)) as http:
        assert http.get(QUOTES).json() == {"quotes": [], "next": None}
        assert not database.exists()
        response = http.post(QUOTES, json={"lines": [{"designation": "E 97", "quantity": 2}]})
        assert (response.status_code, response.json()["number"]) == (201, f"Q-{datetime.date.today().year}-0001")
        (line,) = http.get(response.headers["location"]).json()["quote"]["lines"]
        assert (line["designation"], line["quantity"], line["amount"]) == ("E 97", 2, None)
        prices = [{"designation": "E 97", "price": 10, "currency": "EUR"}]
        assert http.put(response.headers["location"], json={"version": 1, "prices": prices}).json()["total"] == "20.00"
        unpriced = http.put(response.headers["location"], json={"version": 2})
        assert (unpriced.status_code, unpriced.json()["input"]) == (422, "prices")


def test_settings_lie_over_the_customer_s_and_those_over_the_server_s(http):
    customer = http.post(CUSTOMERS, json={"name": "Waterworks", "discount": "10 + 5", "address": "2 Road"}).json()
    assert store(http)[1]["total"] == "2400.00"
    assert store(http, settings={"tax": None})[1]["total"] == "2000.00"
    assert store(http, customer_id=customer["id"])[1]["total"] == "2052.00"  # 2000 × 0.9 × 0.95 × 1.2
    _, stored = store(http, customer_id=customer["id"], settings={"discount": 50})
    settings = stored["quote"]["settings"]
    assert (stored["total"], stored["customer"], settings["seller"]["name"]) == (
        "1200.00",
        "Waterworks",
        "Example Drives",
    )
    assert http.get("/api/v1/settings").json()["settings"]["seller"] == {"name": "Example Drives"}


def test_a_request_file_is_stored_and_replaced_through_a_form(http):
    files = {"file": ("r.csv", "Qty;Designation\n3;S-St 300\n"), "settings": ("s.yaml", "discount: 10\n")}
    stored = http.post(QUOTES, files=files).json()
    assert stored["total"] == "3240.00"
    file = {"file": ("r.csv", "Qty;Designation\n1;S-St 300\n")}
    assert http.put(f"{QUOTES}/{stored['number']}", files=file, data={"version": 1}).json()["total"] == "1080.00"


def test_an_edit_keeps_what_it_leaves_out(http):
    lines = [*TWO, {"designation": "E 97", "quantity": 1, "manual_price": 50, "lead_time": "6 weeks"}]
    path, stored = store(http, lines, settings={"freight": 50, "reference": "RFQ 1"})
    assert stored["total"] == "2520.00"
    editable = http.get(f"{path}/editable").json()
    assert http.put(path, json=editable).json()["quote"] == stored["quote"]
    editable["lines"][0]["quantity"] = 1
    assert http.put(path, json={"version": 2, "lines": editable["lines"]}).json()["total"] == "1320.00"
    edited = http.put(path, json={"version": 3, "settings": {"freight": None}}).json()
    assert (edited["total"], edited["reference"], edited["revision"]) == ("1260.00", "RFQ 1", 1)


def test_the_second_editor_is_told_and_loses_nothing(http):
    path, _ = store(http)
    assert http.put(path, json={"version": 1, "settings": {"reference": "first"}}).status_code == 200
    second = http.put(path, json={"version": 1, "lines": [{"designation": "S-St 300", "quantity": 5}]})
    conflict = second.json()
    assert (second.status_code, conflict["code"], conflict["changed_by"]) == (409, "edit_conflict", "anonymous")
    assert conflict["current"] == http.get(path).json()
    assert conflict["current"]["total"] == "2400.00"
    assert (
        http.put(path, json={"version": conflict["version"], "quote": conflict["yours"]}).json()["total"] == "6000.00"
    )
    stale = http.post(f"{path}/status", json={"status": "sent", "version": 1}).json()
    assert (stale["code"], stale["version"]) == ("edit_conflict", 3)


def test_a_sent_revision_is_frozen_and_an_edit_makes_the_next(http):
    path, _ = store(http)
    sent = http.post(f"{path}/status", json={"status": "sent"}).json()
    pdf = http.get(f"{path}/export", params={"format": "pdf"}).content
    assert "2,400.00" in PdfReader(io.BytesIO(pdf)).pages[0].extract_text()
    assert http.post(f"{path}/status", json={"status": "draft"}).json()["code"] == "conflict"
    revised = http.put(path, json={"version": sent["version"], "settings": {"discount": 50}}).json()
    assert (revised["revision"], revised["status"]) == (2, "draft")
    assert http.get(f"{path}/export", params={"format": "pdf", "revision": 1}).content == pdf
    assert http.get(path, params={"revision": 1}).json()["quote"] == sent["quote"]
    assert [each["total"] for each in http.get(f"{path}/revisions").json()["revisions"]] == ["2400.00", "1200.00"]
    differences = http.get(f"{path}/comparison").json()["differences"]
    assert {"field": "totals.total", "before": "2400.00", "after": "1200.00"} in differences
    assert [event["action"] for event in http.get(f"{path}/history").json()["events"]] == ["stored", "sent", "revised"]


def test_copy_and_recheck(http):
    path, stored = store(http)
    copy = http.post(f"{path}/copy")
    assert (copy.status_code, copy.json()["total"]) == (201, "2400.00")
    assert copy.json()["number"] != stored["number"]
    assert http.post(f"{path}/recheck").json()["changes"] == []
    dearer = [{"designation": "S-St 300", "price": 1100, "currency": "EUR"}]
    assert http.post(f"{path}/recheck", json={"prices": dearer}).json()["total_today"] == "2640.00"


def test_a_saved_quote_goes_in_and_out_whole_also_with_slashes_in_its_number(http):
    saved = http.post("/api/v1/quote", json={"lines": TWO, "settings": {"number": "A/26/7"}}).content
    imported = http.post(f"{QUOTES}/import", content=saved)
    assert (imported.status_code, imported.headers["location"]) == (201, f"{QUOTES}/A%2F26%2F7")
    for number in ("A%2F26%2F7", "A/26/7"):
        assert http.get(f"{QUOTES}/{number}").json()["quote"] == json.loads(saved)
        assert http.get(f"{QUOTES}/{number}/export").json() == json.loads(saved)
    again = http.post(f"{QUOTES}/import", content=saved)
    assert (again.status_code, again.json()["code"]) == (409, "conflict")
    renumbered = http.post(f"{QUOTES}/import", params={"renumber": True}, files={"file": ("q.json", saved)})
    assert renumbered.json()["number"].startswith("Q-")


def test_search_and_paging(http):
    numbers = [store(http, settings={"reference": f"Harbour crane {count}"})[1]["number"] for count in range(3)]
    first = http.get(QUOTES, params={"search": "harbour", "limit": 2}).json()
    last = http.get(QUOTES, params={"search": "harbour", "limit": 2, "after": first["next"]}).json()
    assert [each["number"] for each in first["quotes"] + last["quotes"]] == numbers[::-1]
    assert last["next"] is None
    assert http.get(QUOTES, params={"search": "harbour", "status": "won"}).json()["quotes"] == []


def test_customers_are_found_and_edited_by_version(http):
    path = f"{CUSTOMERS}/{http.post(CUSTOMERS, json={'name': 'Port Authority', 'terms': 'Net 30'}).json()['id']}"
    edited = http.put(path, json={"version": 1, "language": "de"}).json()
    assert (edited["language"], edited["terms"]) == ("de", "Net 30")
    assert http.put(path, json={"version": 1, "terms": ""}).json()["code"] == "edit_conflict"
    assert http.get(CUSTOMERS, params={"search": "auth"}).json()["customers"] == [edited] == [http.get(path).json()]
    assert http.get("/api/v1/history").json()["events"][-1]["action"] == "customer edited"


@pytest.mark.parametrize(
    ("method", "path", "body", "code", "input"),
    [
        ("POST", QUOTES, {}, "invalid_input", "lines"),
        ("POST", QUOTES, {"lines": []}, "invalid_input", "lines"),
        ("POST", QUOTES, {"lines": "request.csv"}, "invalid_input", "lines"),
        ("POST", QUOTES, {"lines": ["E 97"]}, "invalid_input", "lines"),
        ("POST", QUOTES, {"lines": TWO, "prices": "prices.csv"}, "invalid_input", "prices"),
        ("POST", QUOTES, {"lines": TWO, "settings": "office.yaml"}, "invalid_input", "settings"),
        ("POST", QUOTES, {"lines": TWO, "settings": {"logo": "logo.png"}}, "invalid_input", "settings"),
        ("POST", QUOTES, {"lines": TWO, "settings": {"taks": None}}, "invalid_input", "settings"),
        ("POST", QUOTES, {"lines": TWO, "discount": 5}, "invalid_input", "discount"),
        ("POST", QUOTES, {"lines": TWO, "customer_id": True}, "invalid_input", "customer_id"),
        ("POST", QUOTES, {"lines": TWO, "customer_id": 999}, "not_found", None),
        ("POST", QUOTES, {"lines": TWO, "draft": 5}, "invalid_input", "draft"),
        ("POST", QUOTES, {"lines": TWO, "quote": {}}, "invalid_input", "quote"),
        ("POST", QUOTES, {"quote": {"format": 2}}, "invalid_input", "quote"),
        ("POST", QUOTES, [], "malformed_body", None),
        ("POST", f"{QUOTES}/import", {"lines": TWO}, "invalid_input", "file"),
        ("PUT", f"{QUOTES}/Q-1", {"lines": TWO}, "invalid_input", "version"),
        ("PUT", f"{QUOTES}/Q-1", {"version": 1}, "not_found", None),
        ("POST", f"{QUOTES}/Q-1/status", {"status": "paid"}, "invalid_input", "status"),
        ("GET", f"{QUOTES}/Q%00", None, "invalid_input", "number"),
        ("GET", f"{QUOTES}?serch=a", None, "invalid_input", "serch"),
        ("GET", f"{QUOTES}?status=won&status=lost", None, "invalid_input", "status"),
        ("GET", f"{QUOTES}?limit=0", None, "invalid_input", "limit"),
        ("GET", f"{QUOTES}?after={10**30}", None, "invalid_input", "after"),
        ("GET", f"{QUOTES}/Q-1/export?format=doc", None, "invalid_input", "format"),
        ("GET", f"{CUSTOMERS}/x", None, "invalid_input", "customer_id"),
        ("POST", CUSTOMERS, {"name": "A", "discount": 120}, "invalid_input", "discount"),
        ("POST", CUSTOMERS, {"name": "A", "discount": True}, "invalid_input", "discount"),
        ("POST", CUSTOMERS, {"name": "A", "by": "someone else"}, "invalid_input", "by"),
        ("DELETE", QUOTES, None, "wrong_method", None),
    ],
)
def test_a_refusal_has_its_code_and_stores_nothing(http, method, path, body, code, input):
    before = http.get(QUOTES).json()
    refusal = http.request(method, path, json=body).json()
    assert (refusal.get("code"), refusal.get("input")) == (code, input), refusal
    assert http.get(QUOTES).json() == before


def test_a_wrong_method_is_told_all_the_right_ones(http):
    assert http.delete(f"{QUOTES}/Q-1").headers["allow"] == "GET, PUT"
