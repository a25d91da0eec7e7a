"""Commercial terms. Every expected amount is worked out in the comment beside it."""

import base64
import io
import json
from decimal import Decimal

import openpyxl
import pypdf
import pytest
from PIL import Image

import configurator
from configurator import InputError
from configurator.api import built_in, context_of
from configurator.documents.quote_view import QuoteView
from configurator.quoting.make_quote import make_quote
from configurator.quoting.remake import remake
from configurator.quoting.settings import Settings
from configurator.quoting.written import as_written

PRICES = """Designation,Family,Size,Part,Variant,From quantity,Price unit,Price [CHF]
E 97,,,,,,,80.00
E 97,,,,,10,,70.00
E 112,,,,,,,100.00
E 128,,,,,5,,120.00
,nor-mex,97,010,Pb72,,100,4.50
,nor-mex,97,010,Pb72,1000,100,4.00
"""


def quote_for(rows, **settings):
    return configurator.quote(rows, prices=("prices.csv", PRICES.encode()), settings=settings)


def row(designation, quantity=1, **more):
    return {"designation": designation, "quantity": quantity, **more}


def amounts(quote):
    return [None if line.amount is None else str(line.amount) for line in quote.all_lines]


def notes(quote):
    return [(point.positions, point.text) for point in quote.open_points if point.kind == "note"]


def pdf_pages(quote):
    return pypdf.PdfReader(io.BytesIO(configurator.render(quote, "pdf"))).pages


def picture(size=(40, 20), kind="PNG", mode="RGB"):
    Image.new(mode, size).save(file := io.BytesIO(), kind)
    return file.getvalue()


@pytest.fixture(scope="module")
def full():
    rows = [
        row("E 97", 3, discount="10 + 5", reference="A"),
        row("E 112", 3, alternative_to=1),
        row("E 97", 1000, part="010", optional=True),
        row("S-AS 100", 2, manual_price="499.95", lead_time="12 weeks"),
        row("E 97", 10, part="010"),
    ]
    free_lines = [{"description": "Alignment\nwith a laser", "quantity": "2,5", "unit": "h", "price": 90}]
    return quote_for(
        rows, discount="3+2", freight=35, packing="12.50", tax="8.1", round_to="0.05", free_lines=free_lines,
        lead_time="4 weeks", footer="Registered in Exampleton", logo=picture(),
    )  # fmt: skip


def test_the_totals_with_every_term(full):
    # 240 × 0.9 × 0.95 = 205.20; 2 × 499.95; 10 × 0.045; 2.5 × 90. Lines 2 and 3 stay out.
    assert amounts(full) == ["205.20", "300.00", "40.00", "999.90", "0.45", "225.00"]
    # 3 + 2 is 4.94 %, and that of 1430.55 is 70.669; 8.1 % of 1407.38 is 113.998; 1521.38 goes up to 1521.40.
    assert full.totals.model_dump(mode="json") == {
        "subtotal": "1430.55", "discount": "70.67", "freight": "35.00", "packing": "12.50", "net": "1407.38",
        "tax": "114.00", "rounding": "0.02", "total": "1521.40", "partial": False,
    }  # fmt: skip
    assert full.lines[0].discount == Decimal("14.5")


def test_lines_that_do_not_count_are_not_in_the_bill_of_material(full):
    # Three E 97 have six hubs and three rings, and line 5 adds ten rings.
    assert {(part.size, part.part): part.quantity for part in full.parts} == {(97, "101"): 6, (97, "010"): 13}
    assert [bill.designation for bill in full.bills] == ["E 97"]


def test_the_pdf_shows_every_term(full):
    pages = pdf_pages(full)
    text = "\n".join(page.extract_text() for page in pages)
    for words in (
        "10 % + 5 %", "Alternative to line 1", "(300.00)", "Optional, not in the total", "Lead time: 12 weeks",
        "4 weeks", "0.045", "2.5 h", "with a laser", "Discount 3 % + 2 % -70.67", "Freight 35.00", "Packing 12.50",
        "Rounding to 0.05 0.02", "Total, CHF 1,521.40",
    ):  # fmt: skip
        assert words in text
    assert all("Registered in Exampleton" in page.extract_text() for page in pages)
    assert len(pages[0].images) == 1


def test_the_workbook_s_amounts_add_up_to_its_subtotal(full):
    sheet = openpyxl.load_workbook(io.BytesIO(configurator.render(full, "xlsx")))["Quote"]
    lines = [cells for cells in sheet.iter_rows() if isinstance(cells[0].value, int)]
    assert [cells[7].value for cells in lines] == [205.2, None, None, 999.9, 0.45, 225]
    assert [cells[8].value for cells in lines] == [None, 300, 40, None, None, None]
    assert (lines[4][5].value, lines[4][5].number_format) == (0.045, "#,##0.000")
    assert (lines[0][6].value, lines[3][9].value) == ("10 + 5", "12 weeks")
    totals = {cells[6]: cells[7] for cells in sheet.values}
    assert (totals["Subtotal"], totals["Rounding to 0.05"], totals["Total, CHF"]) == (1430.55, 0.02, 1521.4)
    assert len(sheet._images) == 1


@pytest.mark.parametrize(
    ("price", "rounding", "total"), [("1.02", "-0.02", "1.00"), ("1.03", "0.02", "1.05"), ("1.05", "0.00", "1.05")]
)
def test_a_total_goes_to_the_nearest_step(price, rounding, total):
    totals = quote_for([row("E 97", manual_price=price)], round_to=0.05).totals
    assert (str(totals.rounding), str(totals.total)) == (rounding, total)


@pytest.mark.parametrize(
    "asked",
    [
        row("E 97", torque=500),
        row("E 97 ATEX", torque=500),
        row("E 97 stainless, 90 kW, 1480 rpm"),
        row("E 97", torque=500, remarks="with freewheel"),
        row("E 99"),
        row("S-BT 145"),
        row("something else"),
        row("E 97", "many"),
        {"torque": 10**7, "speed": 3000},
    ],
)
def test_a_manual_price_never_offers_a_wrong_line(asked):
    quote = quote_for([asked | {"manual_price": 50}])
    assert (amounts(quote), quote.totals.total, quote.totals.partial, quote.parts) == ([None], 0, True, [])
    assert "manual price was given, and is not used" in notes(quote)[0][1]


@pytest.mark.parametrize(
    "asked",
    [row("E 97"), row("E 148"), row("E 97 ATEX", torque=20), row("E 148", torque=20, starts_per_hour=300)],
)
def test_a_manual_price_holds_for_a_line_that_is_valid_or_on_request(asked):
    quote = quote_for([asked | {"manual_price": 50, "discount": 10}])
    assert (amounts(quote), quote.totals.partial) == (["45.00"], False)


def test_the_settings_name_a_line_by_position_or_reference_and_go_first():
    request = ("request.csv", b"Item;Designation;Qty;Discount\n10;E 97;1;10 + 5\n20;E 112;1;50\n30;E 112;1;10+x\n")
    lines = [{"reference": 20, "discount": 0}, {"position": 1, "manual_price": "1.000,00"}]
    quote = quote_for(request, lines=lines)
    assert amounts(quote) == ["855.00", "100.00", None]
    assert quote.lines[2].status == "error"


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ("lines:\n- position: 3\n  optional: true", "position 3, and the request has only 2"),
        ("lines:\n- reference: Z\n  optional: true", "'Z', which no line"),
        ("lines:\n- reference: A\n  optional: true", "lines 1 and 2 share"),
        ("tax: 1\nlines:\n- optional: true", "line 3: this entry needs either a position or a reference"),
        ("lines:\n- position: 1\n  manual_prize: 3", "line 3: manual_prize is not a setting; did you mean manual_p"),
        ("lines:\n- position: 1\n  manual_price: 1,250", "line 3: manual_price 1,250 can be read in two ways"),
        ("lines:\n- position: 1\n  manual_price: -3", "line 3: manual_price should be greater"),
        ("lines:\n- position: 1\n  manual_price: 3 USD", "takes a bare number"),
        ("lines:\n- {position: 1, discount: 3}\n- {position: 1, discount: 4}", "two values for discount"),
        ("lines:\n- {position: 1, alternative_to: 1}", "that line itself"),
        ("lines:\n- {position: 1, alternative_to: 20}", "has only 2"),
        ("lines:\n- {position: 1, alternative_to: 2}\n- {position: 2, alternative_to: 1}", "an alternative itself"),
        ("lines: 3", "line 1: lines takes a list"),
        ("free_lines:\n- price: 3", "line 2: this entry needs a description"),
        ("discount: 10 + 0.5", "write it with the % sign"),
        ("discount: 10 +", "takes up to 5 percentages"),
        ("discount: 10 + 101", "from 0 to 100"),
        ("lead_time: 4", "needs its unit"),
        ("round_to: 0", "greater than 0"),
        ("freight: 0.005", "CHF has 2 decimals"),
        ("currency: EUR", "the settings are in EUR, and prices.csv is in CHF"),
        ("footer: [a, b, c, d, e, f, g]", "at most 6 lines"),
    ],
)
def test_unusable_terms_are_refused(settings, cause):
    rows = [row("E 97", reference="A")] * 2
    with pytest.raises(InputError, match=cause):
        configurator.quote(rows, prices=("prices.csv", PRICES.encode()), settings=("s.yaml", settings.encode()))


@pytest.mark.parametrize(
    ("second", "cause"),
    [
        (row("E 97", optional="perhaps"), "row 2: optional"),
        (row("E 97", alternative_to=True), "row 2: alternative_to takes the number of a line"),
        (row("E 97", manual_price=float("nan")), "row 2: manual_price"),
        ({"manual_price": 3}, "row 2 has terms and asks for nothing"),
        (row("E 97", asked=3), "row 2: asked"),
    ],
)
def test_unusable_terms_of_a_row_are_refused(second, cause):
    with pytest.raises(InputError, match=cause):
        quote_for([row("E 97"), second])


def test_json_lines_carry_terms_and_a_customer_s_own_price_is_none():
    lines = [row("E 97", price=1), row("E 112", manual_price=7)]
    assert amounts(quote_for(("r.jsonl", "\n\n".join(map(json.dumps, lines)).encode()))) == ["80.00", "7.00"]


def test_terms_are_not_lost_beside_a_broken_line():
    text = '{"designation": "E 97", "optional": true}\n{"designation": \n{"designation": "E 97", "manual_price": 7}'
    quote = quote_for(("r.jsonl", text.encode()))
    assert (amounts(quote), quote.totals.total) == (["80.00", None, "7.00"], 7)


def test_one_item_on_several_lines_is_said_to_reach_a_break():
    rows = [row("E 97", 6), row("E 112", 6), row("E 97", 4), row("E 112", 6), row("E 128", 3), row("E 128", 2)]
    quote = quote_for([*rows, row("E 97", 600, part="010"), row("G 97", 400, part="010")])
    assert amounts(quote)[:3] == ["480.00", "600.00", "320.00"]
    said = {tuple(positions): text for positions, text in notes(quote) if "quantity break" in text}
    assert list(said) == [(1, 3), (5, 6), (7, 8)]
    assert "at 10, the unit price would be 70.00 for the design of line 1." in said[1, 3]


def test_an_option_does_not_help_to_reach_a_break():
    quote = quote_for([row("E 97", 6), row("E 97", 4, optional=True)])
    assert not any("quantity break" in text for _, text in notes(quote))


def test_with_no_price_list_only_manual_prices_hold(request_of):
    context, request = context_of(built_in()), request_of("Designation\nE 97\nE 112\n")
    assert QuoteView(make_quote(context, request, None)).totals_in_words() == [("Total", "on request")]
    lines = [{"position": 2, "manual_price": 1000}]
    assert amounts(make_quote(context, request, None, Settings(lines=lines, currency="jpy"))) == [None, "1000"]
    with pytest.raises(InputError, match="must name the currency"):
        make_quote(context, request, None, Settings(lines=lines))


def test_a_quote_is_priced_by_its_own_date():
    prices = ("p.csv", b"Designation,Valid from,Price [EUR]\nE 97,2020-01-01,60\nE 97,2021-01-01,70\n")
    old = configurator.quote([row("E 97")], prices=prices, settings={"date": "2020-06-01"})
    assert (old.totals.total, configurator.recheck(old, prices=prices).total_today) == (60, 70)


def test_a_recheck_keeps_the_terms(full):
    report = configurator.recheck(full, prices=("p.csv", PRICES.replace("100.00", "110.00").encode()))
    assert [(change.position, change.today) for change in report.changes] == [(2, "110.00"), (2, "330.00")]
    assert report.total_today == full.totals.total


def test_a_quote_is_made_again_from_its_rows_and_settings(full):
    rows, settings, _ = remake(full)
    again = quote_for(json.loads(json.dumps(rows)), **json.loads(json.dumps(as_written(settings))))
    assert again.model_dump(exclude={"settings"}) == full.model_dump(exclude={"settings"})
    assert again.settings == settings


def test_an_edited_row_keeps_what_the_file_said_of_it():
    request = "Designation,Qty,Remark,Colour,Discount,Torque\nE 97,1,ATEX,,,\nE 97,1,,,0.5%,\nE 97,1,,12345,,45/55\n"
    quote = quote_for(("r.csv", request.encode()))
    rows, settings, _ = remake(quote)
    for each in rows:
        each["quantity"] = 10
    edited = quote_for([*rows, row("E 112")], **as_written(settings))
    assert [line.status for line in edited.lines] == ["on_request", "valid", "error", "valid"]
    assert amounts(edited) == [None, "696.50", None, "100.00"]
    assert ([], "These columns of the request were not taken into account: Colour.") in notes(edited)


def test_a_logo_is_kept_inside_the_quote(tmp_path):
    (tmp_path / "logo.jpg").write_bytes(picture(kind="JPEG"))
    (tmp_path / "settings.yaml").write_text("logo: logo.jpg")
    quote = configurator.quote([row("E 97")], prices=("p.csv", PRICES.encode()), settings=tmp_path / "settings.yaml")
    (tmp_path / "logo.jpg").unlink()
    opened = configurator.open_quote(configurator.render(quote, "json"))
    assert opened.settings.logo == "data:image/jpeg;base64," + base64.b64encode(picture(kind="JPEG")).decode()
    assert len(pdf_pages(opened)[0].images) == 1


def test_settings_that_did_not_come_by_their_path_read_no_file(tmp_path):
    (logo := tmp_path / "logo.png").write_bytes(picture())
    text = json.dumps({"logo": str(logo)}).encode()
    for settings in ({"logo": str(logo)}, text, (str(tmp_path / "settings.json"), text)):
        with pytest.raises(InputError, match="takes the picture itself"):
            configurator.quote([row("E 97")], prices=("p.csv", PRICES.encode()), settings=settings)


@pytest.mark.parametrize(
    ("logo", "cause"),
    [
        (picture()[:60], "not a whole PNG or JPEG"),
        (b"<svg/>", "not a whole PNG or JPEG"),
        (picture() + bytes(200_000), "limit of 150 kB"),
        (picture((4000, 1)), "limit of 3,000 pixels"),
        ("data:image/png;base64,@@", "not valid base64"),
    ],
    ids=range(5),
)
def test_an_unusable_logo_is_refused(logo, cause):
    with pytest.raises(InputError, match=cause):
        quote_for([row("E 97")], logo=logo)


def test_a_guessed_encoding_of_settings_or_a_duty_is_told(run_here, tmp_path):
    told = []
    settings = ("s.yaml", "seller: Ærø".encode("cp1252"))
    configurator.quote([row("E 97")], prices=("p.csv", PRICES.encode()), settings=settings, on_note=told.append)
    assert told[0].startswith("s.yaml: The encoding")
    (tmp_path / "duty.yaml").write_bytes("# Ærø\ntorque: 20".encode("cp1252"))
    assert "is a guess" in run_here("validate", "E 97", "--duty", "duty.yaml")[2]
