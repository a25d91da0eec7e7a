import io
import select
import socket

import httpx
import openpyxl
import pytest
from pypdf import PdfReader

import configurator
from configurator import Configurator, limits
from configurator.api import context_of
from configurator.api.serving import SHORT_ROWS
from configurator.quoting.answer import answer_request
from configurator.quoting.draft import Draft

REQUEST = (
    "Qty;Designation;Power [kW];Speed;Cost centre\n2;S-St 300;450;1480;4711\n"
    "3;S-BT 100 200-75;;;\n1;S-BT 100 250-95;;;\n"
)
FILE = {"file": ("Anfrage Müller.csv", REQUEST)}


def test_a_batch_has_a_line_for_each_row_and_names_what_it_left_out(client):
    batch = client.post("/api/v1/batch", files=FILE).json()
    lines = [(line["row"], line["status"], line["quantity"]) for line in batch["lines"]]
    assert lines == [(2, "valid", 2), (3, "valid", 3), (4, "invalid", 1)]
    assert "Cost centre" in batch["notes"][0]


def test_a_batch_as_a_workbook(client):
    response = client.post("/api/v1/batch", files=FILE, data={"format": "xlsx"})
    assert response.headers["content-disposition"] == 'attachment; filename="Anfrage-Muller-answered.xlsx"'
    rows = list(openpyxl.load_workbook(io.BytesIO(response.content)).active.values)
    assert rows[3][1] == "S-BT 100 250-95"
    assert "invalid" in rows[3]


def test_map_and_decimal_say_how_to_read_the_file(client):
    file = {"file": ("r.csv", "Kraft;Speed\n1,480;1450\n")}
    (unsettled,) = client.post("/api/v1/batch", files=file, data={"map": "Kraft=torque"}).json()["lines"]
    (settled,) = client.post("/api/v1/batch", files=file, data={"map": "Kraft=torque", "decimal": "point"}).json()[
        "lines"
    ]
    assert unsettled["status"] == "error"
    assert settled["inputs"]["torque"] == 1480


def test_a_quote_is_priced_and_its_json_renders_again(client):
    saved = client.post("/api/v1/quote", files=FILE | {"settings": ("s.yaml", "number: Q/7\ntax: 20\n")})
    totals = saved.json()["totals"]
    # (2 × 1000.00 + 3 × 250.50) × 1.2
    assert (totals["total"], totals["partial"]) == ("3301.80", True)
    pdf = client.post("/api/v1/quote", files={"file": ("q.json", saved.content)}, data={"format": "pdf"})
    assert pdf.headers["content-disposition"] == 'attachment; filename="Q-7.pdf"'
    assert "3,301.80" in PdfReader(io.BytesIO(pdf.content)).pages[0].extract_text()


def test_a_price_list_that_is_sent_holds_for_that_request_only(client):
    prices = {"prices": ("p.csv", "designation,price,currency\nS-St 300,5,USD\n")}
    assert client.post("/api/v1/quote", files=FILE | prices).json()["totals"]["total"] == "10.00"
    assert client.post("/api/v1/quote", files=FILE).json()["currency"] == "EUR"


@pytest.mark.parametrize(
    ("route", "sent", "input", "words"),
    [
        ("batch", {"json": {}}, "lines", "multipart/form-data"),
        ("batch", {"content": "x", "headers": {"Content-Type": "multipart/form-data; boundary=b"}}, None, "form"),
        ("batch", {"files": {"prices": ("p.csv", "")}}, "file", "missing"),
        ("batch", {"files": {"file": ("../../r.xlsx", b"PK\x03\x04 damaged")}}, "file", "r.xlsx"),
        ("batch", {"files": FILE, "data": {"format": "pdf"}}, "format", "json, xlsx, csv"),
        ("batch", {"files": FILE, "data": {"decimel": "comma"}}, "decimel", "did you mean decimal"),
        ("batch", {"files": FILE, "data": {"decimal": ["comma", "point"]}}, "decimal", "given twice"),
        ("batch", {"files": FILE, "data": {"map": "Colour"}}, "map", "HEADER=FIELD"),
        ("quote", {"files": FILE | {"settings": ("s.yaml", "number: 1\ntax: lots\n")}}, "settings", "s.yaml, line 2"),
    ],
)
def test_an_unusable_form_is_422_and_named(client, route, sent, input, words):
    response = client.post(f"/api/v1/{route}", **sent)
    assert (response.status_code, response.json()["input"]) == (422, input)
    assert words in response.json()["message"]


def test_a_chunked_upload_past_the_limit_is_refused(client):
    start = b'--b\r\nContent-Disposition: form-data; name="file"; filename="r.csv"\r\n\r\n'
    pieces = [start, *[b"x" * 65536] * (limits.UPLOAD_BYTES // 65536)]
    headers = {"Content-Type": "multipart/form-data; boundary=b"}
    assert client.post("/api/v1/batch", content=iter(pieces), headers=headers).status_code == 413


def test_lines_typed_on_the_page_keep_their_units_and_do_not_sway_the_file(client):
    file = {
        "name": "r.csv",
        "data": "UG93ZXIgW2hwXTtTcGVlZAoxLDQ4MDs5OTAKPzsxNDgwCg==",
    }  # Power [hp];Speed / 1,480;990 / ?;1480
    added = {"designation": "S-St 300", "quantity": "1", "reference": "", "discount": ""}
    draft = {"file": file, "mapping": {}, "decimal": None, "sheet": None, "removed": [], "prices": None, "details": {}}
    draft |= {"edits": {3: {0: "7,5"}}, "added": [added | {"inputs": {"power": "450", "speed": "1480"}}]}
    ambiguous, mended, selected = (row["line"] for row in client.post("/page/quote", json=draft).json()["rows"])
    assert ambiguous["status"] == "error"
    assert mended["inputs"]["power"] == pytest.approx(7.5 * 0.7457)
    assert selected["inputs"]["power"] == pytest.approx(450, rel=1e-10)


def test_selections_and_short_quotes_go_on_beside_long_batches_and_ctrl_c_ends_all(start_server, price_list):
    rows = "".join(f"{1 + index / 100:.2f},1480\n" for index in range(50_000))  # minutes of work
    with start_server("--prices", price_list) as server, httpx.Client(base_url=server.url, timeout=60) as http:
        assert http.post("/api/v1/batch", files=FILE).status_code == 200
        long = http.build_request("POST", "/api/v1/batch", files={"file": ("long.csv", "power,speed\n" + rows)})
        head = "".join(f"{name}: {value}\r\n" for name, value in long.headers.items())
        address = (long.url.host, long.url.port)
        with socket.create_connection(address) as one, socket.create_connection(address) as other:
            for waiting in (one, other):
                waiting.sendall(f"POST /api/v1/batch HTTP/1.1\r\n{head}\r\n".encode() + long.read())
            for power in range(10, 20):
                assert http.post("/api/v1/select", json={"power": power, "speed": 1480}).json()["status"] == "ok"
                assert http.post("/api/v1/quote", files=FILE).json()["totals"]["total"] == "2751.50"
            assert select.select([one, other], [], [], 0)[0] == [], "the batches are still being answered"
            assert (server.interrupt(), server.process.returncode) == ("", 0)


def test_the_encoding_of_a_form_holds_for_its_files(client):
    files = {
        "file": ("r.csv", "Item;Designation\n泵;S-St 300\n".encode("gbk")),
        "settings": ("s.yaml", "customer: 宝山钢铁\n".encode("gbk")),
    }
    quote = client.post("/api/v1/quote", files=files, data={"encoding": "gbk"}).json()
    assert (quote["lines"][0]["reference"], quote["settings"]["customer"]["name"]) == ("泵", "宝山钢铁")
    assert client.post("/api/v1/batch", files=FILE, data={"encoding": "gkb"}).json()["input"] == "encoding"


def test_an_added_line_keeps_the_unit_of_its_own_product_line(edited):
    # The couplings have a payload too, in kg.
    folder = edited(("workbench.yaml", "  min_width:", "  payload: {unit: t, above: 0}\n  min_width:"))
    line = {"designation": "WB 1200 light beech D0", "quantity": "1", "reference": "", "discount": ""}
    empty = {"file": None, "mapping": {}, "decimal": None, "sheet": None, "edits": {}, "removed": [], "prices": None}
    draft = Draft(**empty, details={}, added=[line | {"inputs": {"load": "100", "payload": "2"}}])
    shop = Configurator(folder)
    (answer,) = answer_request(context_of(shop), draft.request(context_of(shop)).request)
    assert (answer.status, answer.inputs["payload"]) == ("valid", 2)


def test_rows_as_json_give_the_library_s_batch(client):
    rows = [{"designation": "E 97", "quantity": 2}, {"power": "600 hp", "speed": 1480}, {"power": "much"}]
    expected = configurator.batch(rows).model_dump(mode="json")
    assert [line["status"] for line in expected["lines"]] == ["valid", "ok", "error"]
    for name in ("lines", "rows"):
        assert client.post("/api/v1/batch", json={name: rows}).json() == expected


def test_a_quote_as_json_takes_settings_and_line_terms(client):
    lines = [
        {"designation": "S-St 300", "quantity": 2, "discount": "10 + 5"},
        {"designation": "E 97", "manual_price": 40},
        {"designation": "S-BT 100 200-75", "optional": True},
    ]
    quote = client.post("/api/v1/quote", json={"lines": lines, "settings": {"freight": 50}}).json()
    assert quote["totals"]["total"] == "1800.00"  # 2000 × 0.9 × 0.95 + 40 + 50


@pytest.mark.parametrize(("format", "suffix"), [("xml", "xml"), ("csv", "csv"), ("odoo", "csv"), ("erpnext", "csv")])
def test_a_file_for_the_erp_has_the_suffix_of_its_kind(client, format, suffix):
    response = client.post("/api/v1/quote", json={"lines": [{"designation": "S-St 300"}], "format": format})
    assert response.headers["content-disposition"].endswith(f'.{suffix}"')
    assert suffix in response.headers["content-type"]


def test_a_request_too_long_for_the_short_lane_is_answered_whole(client):
    text = "designation\n" + "E 97\n" * (SHORT_ROWS + 1)
    assert len(client.post("/api/v1/batch", files={"file": ("r.csv", text)}).json()["lines"]) == SHORT_ROWS + 1
