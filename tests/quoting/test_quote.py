import datetime
import io
import json
import random
from decimal import Decimal
from fractions import Fraction

import openpyxl
import pypdf
import pytest

from configurator import InputError
from configurator.documents.quote import render_quote
from configurator.quoting.quote import read_quote
from configurator.quoting.settings import read_settings

PRICES = "Designation,Price [EUR]\nE 97,10.05\nE 112,33.33\n"
REQUEST = "Item,Designation,Qty,Discount,Torque\nA,E 97,1,50,\nB,E 112,3,,100\nC,E 128,1,,\nD,E 97,1,,500\n"
MARKUP = ['=HYPERLINK("x")', "<b>bold</b>", '#read("x")', "<r>rich</r>", "{=1+1}", "$x^2$ *y* @z"]


def pdf_text(quote):
    return "\n".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(render_quote(quote, "pdf"))).pages)


def sheets(quote):
    return openpyxl.load_workbook(io.BytesIO(render_quote(quote, "xlsx")))


@pytest.fixture(scope="module")
def quote(quote_of):
    return quote_of(REQUEST, PRICES, discount=10, tax=19, date=datetime.date(2026, 1, 15), number="Q-1")


def test_each_amount_is_rounded_half_up(quote):
    # 5.025 → 5.03; 3 × 33.33 = 99.99; 10 % of 105.02 = 10.502 → 10.50; 19 % of 94.52 = 17.9588 → 17.96.
    assert [line.amount for line in quote.lines] == [Decimal("5.03"), Decimal("99.99"), None, None]
    assert quote.totals.model_dump(mode="json") == {
        "subtotal": "105.02", "discount": "10.50", "net": "94.52", "tax": "17.96", "total": "112.48", "partial": True
    }  # fmt: skip
    assert quote.valid_until == datetime.date(2026, 2, 14)


def test_totals_agree_with_a_calculation_in_fractions(quote_of):
    def cents(amount):
        return int(amount + Fraction(1, 2))

    chance = random.Random(5)
    rows = [(chance.randint(1, 999), chance.randint(10, 999)) for _ in range(100)]
    request = "Designation,Qty,Discount\n" + "".join(f"E 112,{count},{off / 10}\n" for count, off in rows)
    subtotal = sum(cents(3333 * count * Fraction(1000 - off, 1000)) for count, off in rows)
    net = subtotal - cents(subtotal * Fraction(25, 1000))
    total = quote_of(request, PRICES, discount="2.5", tax="8.1").totals.total
    assert total * 100 == net + cents(net * Fraction(81, 1000))


def test_open_points_hold_questions_missing_prices_and_assumptions(quote):
    points = [(point.kind, point.positions, point.text) for point in quote.open_points]
    assert points[0][:2] == ("question", [4])
    assert "96 Nm" in points[0][2]
    assert ("note", [3], "The price is on request.") in points
    assert any(point[:2] == ("assumption", [2]) and "Ambient temperature: 20 °C" in point[2] for point in points)


def test_both_documents_show_the_figures(quote):
    text = pdf_text(quote)
    for shown in ("Q-1", "5.03", "99.99", "on request", "-10.50", "17.96", "Partial total, EUR", "112.48", "half up"):
        assert shown in text
    amounts = [cell.value for cell in sheets(quote)["Quote"]["H"] if cell.value]
    assert amounts == ["Amount", 5.03, 99.99, "on request", "open", 105.02, -10.5, 94.52, 17.96, 112.48]


def test_a_quote_with_no_price_has_no_total_of_zero(quote_of):
    assert "0.00" not in pdf_text(quote_of("E 128\n", PRICES, tax=19))


def test_amounts_are_written_as_the_locale_does(quote_of):
    text = pdf_text(quote_of("Designation,Qty\nE 97,200000\n", PRICES, locale="de_CH"))
    assert "2'010'000.00" in text.replace("’", "'")


def test_markup_stays_text(quote_of):
    request = "\n".join(json.dumps({"item": text, "designation": "E 97"}) for text in MARKUP)
    quote = quote_of(request, PRICES, customer={"name": MARKUP[0]}, terms=MARKUP[0], number=MARKUP[2])
    cells = [cell for sheet in sheets(quote) for row in sheet for cell in row]
    assert set(MARKUP) <= {cell.value for cell in cells}
    assert not [cell for cell in cells if cell.data_type == "f" or cell.hyperlink]
    text = pdf_text(quote)
    assert [each for each in MARKUP if each not in text] == []


def test_a_saved_quote_renders_the_same_file(quote):
    assert render_quote(read_quote(render_quote(quote, "json"), "saved"), "pdf") == render_quote(quote, "pdf")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"format": 2', '"format": 4', "has the format 4, and this version reads formats 1 to 3"),
        ('"99.99"', '"9.99"', "line 2 do not add up"),
        ('"112.48"', '"100.00"', "do not add up to its totals"),
        ('"EUR"', "null", "currency"),
        ('"lines": [', '"lines": ', "not valid JSON"),
    ],
)
def test_a_later_or_edited_quote_is_refused(quote, old, new, cause):
    with pytest.raises(InputError, match=cause):
        read_quote(render_quote(quote, "json").replace(old.encode(), new.encode()), "saved")


def test_recheck_names_the_lines_that_new_prices_change(quote, run_here, tmp_path):
    (tmp_path / "quote.json").write_bytes(render_quote(quote, "json"))
    (tmp_path / "old.csv").write_text(PRICES)
    (tmp_path / "new.csv").write_text(PRICES.replace("33.33", "40"))
    assert run_here("quote", "quote.json", "--recheck", "--prices", "old.csv")[0] == 0
    status, out, _ = run_here("quote", "quote.json", "--recheck", "--prices", "new.csv", "--json")
    changes = [(each["position"], each["quoted"], each["today"]) for each in json.loads(out)["changes"]]
    assert (status, changes) == (1, [(2, "33.33", "40.00"), (2, "99.99", "120.00")])
    assert run_here("quote", "quote.json", "--prices", "new.csv")[0] == 2


def test_recheck_names_the_lines_that_new_rules_change(run_here, tmp_path, repository):
    (rules := tmp_path / "rules").mkdir()
    for file in (repository / "examples/workbench").iterdir():
        (rules / file.name).write_bytes(file.read_bytes())
    (tmp_path / "request.csv").write_text("Designation,Load\nWB 1200 light beech D2,200\nE 97,\n")
    (tmp_path / "prices.csv").write_text(PRICES)
    assert run_here("quote", "request.csv", "--prices", "prices.csv", "--rules", rules, "-o", "quote.json")[0] == 3
    file = rules / "workbench.yaml"
    file.write_text(file.read_text().replace("frame_rating >= load", "frame_rating >= 10 * load"))
    status, out, _ = run_here("quote", "quote.json", "--recheck", "--rules", rules)
    assert status == 1
    assert all(text in out for text in ("1 of 2 lines", "The rules have changed", "unsuitable"))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("tax: 19\ntaxe: 7\n", "line 2: taxe is not a setting; did you mean tax"),
        ("seller:\n  name: A\n  adress: B\n", "line 3: adress is not a setting; did you mean address"),
        ("tax: 0.19\n", "can be 19 % or 0.19 %"),
        ("discount: 120\n", "from 0 to 100"),
        ("date: 01/02/2026\n", "as in 2026-03-31"),
        ("valid_days: soon\n", "line 1: valid_days"),
        ("locale: klingon\n", "en_GB"),
        ("- a\n", "lists names"),
    ],
)
def test_faulty_settings_are_refused_with_their_line(tmp_path, content, cause):
    (tmp_path / "settings.yaml").write_text(content)
    with pytest.raises(InputError, match=cause):
        read_settings(tmp_path / "settings.yaml")


def test_the_example(run_here, repository, tmp_path):
    files = repository / "examples/quoting"
    flags = ("--prices", files / "prices.csv", "--settings", files / "settings.yaml")
    status, out, _ = run_here("quote", files / "request.csv", *flags, "-o", "a.pdf", "-o", "a.xlsx", "--json")
    lines = [2 * (1090 + 2 * 75 + 120), 12 * (86.5 + 36) * 0.95, 4 * (66 + 92 + 148 + 26 + 6 * 0.45 + 36)]
    lines += [365 * 1.04 + 36, 6 * 23.4]
    assert float(json.loads(out)["totals"]["subtotal"]) == pytest.approx(sum(lines))
    assert (status, sorted(path.name for path in tmp_path.iterdir())) == (1, ["a.pdf", "a.xlsx"])
