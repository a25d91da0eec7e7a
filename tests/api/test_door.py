"""Batches, quotes and data sheets, as a Python program asks for them."""

import csv
import datetime
import io
import json
import shutil
import subprocess
import sys
from decimal import Decimal

import numpy
import pytest
from pypdf import PdfReader
from support import ROOT, WORKBENCH

import configurator
from configurator import Configurator, InputError

ROWS = [
    {"designation": "E 97", "quantity": 2},
    {"family": "tschan-s", "power": 450, "speed": 1480, "ambient": 40},
    {"designation": "S-St 310"},
]
CSV = b"designation,quantity,family,power,speed,ambient\nE 97,2,,,,\n,,tschan-s,450,1480,40\nS-St 310,,,,,\n"
ANSWERS = [("valid", "E 97", 2), ("ok", "S-St 300", 1), ("invalid", None, 1)]
PRICES = [
    {"designation": "E 97", "price": Decimal("82.50"), "currency": "EUR"},
    {"designation": "S-St 300", "price": 1000, "currency": "EUR"},
]
BENCH = "WB 1200 light beech D0"


def answers(lines):
    return [(line.status, line.designation, line.quantity) for line in lines]


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages).split())


def test_every_public_name_loads_and_every_job_is_also_a_function():
    assert all(getattr(configurator, name).__name__ == name for name in configurator.__all__)
    methods = {name for name in vars(Configurator) if not name.startswith("_")}
    names_of_packages = {"desk", "lint"}
    no_jobs = {"language", "in_language"}
    assert methods - set(configurator.__all__) == names_of_packages | no_jobs


def test_a_request_in_each_of_its_forms(tmp_path):
    (path := tmp_path / "request.csv").write_bytes(CSV)
    for request in (ROWS, tuple(ROWS), iter(ROWS), path, str(path), CSV, ("request.csv", CSV)):
        assert answers(configurator.batch(request).lines) == ANSWERS


def test_figures_of_other_types_stay_figures():
    rows = [{"torque": Decimal("1.480"), "quantity": numpy.int64(3)}, {"torque": numpy.float32(1480)}]
    assert [(line.inputs["torque"], line.quantity) for line in configurator.batch(rows).lines] == [(1.48, 3), (1480, 1)]


def test_a_row_that_cannot_be_used_costs_no_other_its_answer():
    rows = [{"torque": [1, 2]}, {"torque": float("nan")}, {"designation": "E 97"}]
    assert [line.status for line in configurator.batch(rows).lines] == ["error", "error", "valid"]


@pytest.mark.parametrize("mapping", [{"Kraft": "torque"}, ["Kraft = torque"], "Kraft=torque"])
def test_map_and_decimal(mapping):
    (line,) = configurator.batch(b"Kraft;Speed\n1,480;1450\n", map=mapping, decimal="point").lines
    assert line.inputs["torque"] == 1480


@pytest.mark.parametrize(
    ("call", "input", "words"),
    [
        (lambda: configurator.batch([]), "file", "no rows"),
        (lambda: configurator.batch(ROWS[0]), "file", "a list of dicts"),
        (lambda: configurator.batch([ROWS[0], "E 97"]), "file", "row 2: a row is a dict"),
        (lambda: configurator.batch([{(1, 2): 3}]), "file", "row 1 cannot be read"),
        (lambda: configurator.batch("nowhere.csv"), "file", "nowhere.csv cannot be read"),
        (lambda: configurator.batch(ROWS, prices="nowhere.csv"), "prices", "nowhere.csv cannot be read"),
        (lambda: configurator.batch(ROWS, map=["power"]), "map", "HEADER=FIELD"),
        (lambda: configurator.batch(ROWS, map=["power=torque", "power=speed"]), "map", "twice"),
        (lambda: configurator.batch(ROWS, decimal="dot"), "decimal", "point or comma"),
        (lambda: configurator.batch(ROWS, encoding="utf-9"), "encoding", "not an encoding"),
        (lambda: configurator.batch(ROWS, minimize="price"), "minimize", "needs a price list"),
        (lambda: configurator.batch(ROWS, workers=0), "workers", "whole number"),
        (lambda: configurator.quote(ROWS), "prices", "needs a price list"),
        (lambda: configurator.quote(ROWS, prices=PRICES, settings={"taxe": 7}), "settings", "did you mean tax"),
        (lambda: configurator.quote(ROWS, prices=PRICES, settings={"tax": 0.19}), "settings", "19 % or 0.19 %"),
        (lambda: configurator.quote(ROWS, prices=PRICES, settings=19), "settings", "a path, a dict"),
        (lambda: configurator.quote(ROWS, prices=PRICES, number="9" * 61), "number", "at most 60"),
        (lambda: configurator.open_quote(CSV), "file", "not a saved quote"),
        (lambda: configurator.datasheet("E 98"), "designation", "no assembly"),
        (lambda: configurator.datasheet(torque=1e6), None, "no assembly"),
        (lambda: configurator.datasheet("E 97", format="png"), "format", "pdf, svg, dxf"),
        (lambda: configurator.datasheet("E 97", language="it"), "language", "language takes en, de or fr, not 'it'"),
        (lambda: configurator.render(configurator.bom("E 97"), "pdf"), "format", "csv, odoo or erpnext"),
        (lambda: configurator.render("E 97", "pdf"), "result", "not str"),
        (lambda: Configurator(solver="best"), "solver", "auto, cp-sat, table"),
        (lambda: Configurator(time_limit=-1), "time_limit", "above 0"),
        (lambda: Configurator(lenient="no"), "lenient", "True or False"),
    ],
)
def test_unusable_input_is_named(call, input, words):
    with pytest.raises(InputError, match=words) as refusal:
        call()
    assert refusal.value.input == input


def test_a_batch_renders_only_with_the_lines_of_its_rows():
    batch = configurator.batch(ROWS)
    rows = list(csv.DictReader(io.StringIO(configurator.render(batch, "csv").decode("utf-8-sig"))))
    assert [(row["designation"], row["Status"]) for row in rows] == [
        ("E 97", "valid"),
        ("", "ok"),
        ("S-St 310", "invalid"),
    ]
    batch.lines.reverse()
    with pytest.raises(InputError, match="all its lines in order"):
        configurator.render(batch, "csv")


def test_a_stream_counts_its_lines_and_gives_them_once():
    with configurator.stream_batch(ROWS) as stream:
        assert (stream.row_count, next(stream).status, stream.counts) == (3, "valid", {"valid": 1})
        with pytest.raises(InputError, match="taken already"):
            stream.write(io.BytesIO(), "csv")
    with pytest.raises(InputError, match="closed"):
        next(stream)


def test_a_quote_from_plain_data_is_saved_opened_and_rechecked():
    settings = {"tax": 19, "customer": "Example Cranes", "date": datetime.date(2026, 3, 1)}
    quote = configurator.quote(ROWS, prices=PRICES, settings=settings, number="Q-1")
    # (2 × 82.50 + 1000) × 1.19
    assert (quote.totals.total, quote.totals.partial) == (Decimal("1386.35"), True)
    assert (quote.number, quote.settings.customer.name, str(quote.valid_until)) == (
        "Q-1",
        "Example Cranes",
        "2026-03-31",
    )
    assert "1,386.35" in text_of(configurator.render(quote, "pdf"))
    assert Configurator(prices=PRICES).quote(ROWS, settings=quote.settings) == quote

    saved = configurator.render(quote, "json")
    assert configurator.open_quote(saved) == configurator.quote(("q.json", saved)) == quote
    with pytest.raises(InputError, match="leave out prices"):
        configurator.quote(saved, prices=PRICES)
    assert configurator.recheck(quote, prices=PRICES).changes == []
    dearer = configurator.recheck(saved, prices=[PRICES[0], PRICES[1] | {"price": 1100}])
    assert (dearer.changes[0].position, dearer.total_today) == (2, Decimal("1505.35"))


def test_a_quote_is_what_the_command_prints(command):
    request, prices, settings = (
        ROOT / "tests/stored/quoting" / name for name in ("request.csv", "prices.csv", "settings.yaml")
    )
    printed = command("quote", request, "--prices", prices, "--settings", settings, "--json").out
    assert json.loads(printed) == configurator.quote(request, prices=prices, settings=settings).model_dump(mode="json")


def test_one_encoding_serves_the_files_that_are_not_utf8(command, tmp_path):
    (tmp_path / "request.csv").write_bytes("Item;Designation\nポンプ;E 97\n".encode("cp932"))
    (tmp_path / "prices.csv").write_bytes("Designation;Price [EUR];備考\nE 97;10;在庫\n".encode("cp932"))
    for encoding in ("cp932", "utf-8"):
        (tmp_path / "settings.yaml").write_bytes("customer: 製鉄所\n".encode(encoding))
        files = [
            tmp_path / "request.csv",
            "--prices",
            tmp_path / "prices.csv",
            "--settings",
            tmp_path / "settings.yaml",
        ]
        done = command("quote", *files, "--encoding", "cp932", "--json")
        quote = json.loads(done.out)
        assert (quote["lines"][0]["reference"], quote["settings"]["customer"]["name"]) == ("ポンプ", "製鉄所")
        assert "備考" in done.err


def test_a_product_with_its_own_price_needs_no_list(command, tmp_path):
    (tmp_path / "request.csv").write_text("Load\n200\n")
    done = command("batch", tmp_path / "request.csv", "--rules", WORKBENCH, "--minimize", "price", "--json")
    cheapest = Configurator(WORKBENCH).select(load=200, minimize="price").assembly.designation
    assert (done.status, json.loads(done.out)["designation"]) == (0, cheapest)


def test_the_data_sheet_of_a_designation_and_of_a_duty():
    assert "Not checked against a duty" in text_of(configurator.datasheet("E 97"))
    assert "S-St 300" in text_of(configurator.datasheet(**ROWS[1]))
    assert b">330<" in configurator.datasheet("S-St 300", format="svg")  # the catalogue's length


def test_a_users_input_keeps_the_keyword_language_of_a_data_sheet(edited):
    declared = "  language: {kind: text}\n  min_width:"
    order = 'order_text:\n  - "labels in {language}"'
    shop = Configurator(edited(("workbench.yaml", "  min_width:", declared), ("workbench.yaml", "order_text:", order)))
    text = text_of(shop.datasheet(BENCH, load=100, language="en"))
    assert "labels in en" in text
    assert "labels in" not in text_of(shop.datasheet(BENCH, load=100))
    assert b"<svg" in shop.datasheet(BENCH, format="svg", language="de")


def test_a_long_batch_needs_no_guard_in_its_script(tmp_path):
    (tmp_path / "script.py").write_text(
        f"import sys; sys.path.insert(0, {str(ROOT)!r})\n"
        "import configurator\n"
        "print('started')\n"
        "rows = [{'designation': 'E 97', 'quantity': count} for count in range(1, 1001)]\n"
        "lines = configurator.batch(rows, workers=2).lines\n"
        "print([line.quantity for line in lines] == list(range(1, 1001)), {line.status for line in lines})\n"
    )
    done = subprocess.run([sys.executable, "script.py"], cwd=tmp_path, capture_output=True, text=True, check=False)
    assert (done.stdout, done.stderr) == ("started\nTrue {'valid'}\n", "")


def test_a_long_batch_is_answered_from_the_rules_as_they_were_read(tmp_path):
    folder = shutil.copytree(WORKBENCH, tmp_path / "workbench")
    shop = Configurator(folder)
    rules = folder / "workbench.yaml"
    rules.write_text(rules.read_text("utf-8").replace("frame_rating >= load", "frame_rating >= 99 * load"), "utf-8")
    lines = shop.batch([{"designation": BENCH, "load": 100}] * 1000, workers=2).lines
    assert [line.status for line in lines] == ["valid"] * 1000
