"""A whole in a batch, a quote, a draft and the files that are made of them."""

import csv
import io
import json
from decimal import Decimal

import openpyxl
import pytest
from generated_wholes import write_rules
from lxml import etree
from whole_duties import CONVEYOR, CONVEYOR_NAME, CONVEYOR_RULES, HOIST, HOIST_NAME, HOIST_PRICES, ROPE

from configurator import Configurator, InputError
from configurator.api import context_of
from configurator.documents.draft_answer import answer_draft
from configurator.quoting.draft import Draft
from configurator.quoting.draft_opening import draft_of
from configurator.quoting.order import Order
from configurator.quoting.remake import remake


@pytest.fixture(scope="module")
def hoists():
    return Configurator(prices=("prices.csv", HOIST_PRICES.encode()))


@pytest.fixture(scope="module")
def conveyors():
    return Configurator([CONVEYOR_RULES], prices=CONVEYOR_RULES / "prices.csv")


@pytest.fixture(scope="module")
def quote(hoists):
    rows = [
        HOIST | {"quantity": 2, "discount": 10, "components": {"drum_coupling": {"discount": 5}}},
        {"designation": "TK 500"},
        HOIST | {"power": 7},
        {"designation": HOIST_NAME, "alternative_to": 1},
    ]
    return hoists.quote(rows, settings={"free_lines": [{"description": "Fitting", "price": 100}]})


def figures(lines):
    return [(line.number, line.designation, line.quantity, line.unit_price) for line in lines]


def table(data):
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))


def test_a_batch_has_one_line_for_each_whole(conveyors):
    batch = conveyors.batch([HOIST, CONVEYOR, {"designation": HOIST_NAME}, HOIST | {"brake_torque": 100}])
    expected = [("ok", HOIST_NAME), ("ok", CONVEYOR_NAME), ("valid", HOIST_NAME), ("no_solution", None)]
    assert [(line.status, line.designation) for line in batch.lines] == expected
    assert "Drum coupling, service factor: 1" in batch.lines[0].assumptions
    for format in ("csv", "xlsx"):
        again = conveyors.batch((f"answers.{format}", conveyors.render(batch, format)))
        assert [(line.status, line.designation) for line in again.lines] == expected


def test_a_quote_has_a_line_for_each_coupling_with_its_own_bores_and_price(quote):
    motor, drum = quote.lines[:2]
    assert figures([motor, drum]) == [("1.1", "EBT 168-250-95", 2, 720), ("1.2", "TK 500", 2, 3020)]
    assert [(line.article, line.amount) for line in (motor, drum)] == [("M-168", 1296), ("D-500", 5738)]
    assert [line.whole.component for line in (motor, drum)] == ["motor_coupling", "drum_coupling"]
    assert ("65 mm" in motor.description, "160 mm" in motor.description) == (True, False)
    assert ("65 mm" in drum.description, "160 mm" in drum.description) == (False, True)
    assert drum.duty["speed"] == 1480 / 80


def test_a_held_whole_is_one_line_and_positions_go_by_the_rows(quote):
    assert [line.number for line in quote.all_lines] == ["1.1", "1.2", "2", "3", "4.1", "4.2", "5"]
    assert quote.lines[3].status == "no_solution"
    assert quote.totals.subtotal == 1296 + 5738 + 3000 + 100


def test_the_checks_across_and_the_advice_are_told_to_the_customer(quote):
    notes = " ".join(point.text for point in quote.customer_points if 1 in point.positions)
    assert "The motor lifts the load: 34077 Nm of 38716 Nm" in notes
    assert "reach the drum as 64000 Nm" in notes


def test_a_coupling_in_a_whole_counts_towards_a_quantity_break(quote):
    (reached,) = quote.breaks_in_reach
    assert (reached.designation, reached.positions, reached.unit_prices) == ("TK 500", [1, 2], {1: 2820, 2: 2800})


def test_own_parts_and_copies_have_their_lines(conveyors):
    own_parts = Decimal("1.92") * 210 + Decimal("3.84") * Decimal("18.50") + 390
    assert figures(conveyors.quote([CONVEYOR | {"quantity": 2}]).lines) == [
        ("1.1", "CV 1920 G2", 2, own_parts),
        ("1.2", "SU 60 pad", 2, 62),
        ("1.3", "SU 40 pad", 4, 39),
        ("1.4", "E 97", 2, 82 + 2 * 18),
    ]


def test_a_manual_price_for_all_of_a_whole_keeps_it_one_line(hoists):
    assert figures(hoists.quote([HOIST | {"manual_price": 5000}]).lines) == [("1", HOIST_NAME, 1, 5000)]


def test_the_settings_can_price_one_component(hoists):
    settings = {"lines": [{"position": 1, "components": {"drum_coupling": {"manual_price": "2500,50"}}}]}
    assert [line.unit_price for line in hoists.quote([HOIST], settings=settings).lines] == [720, Decimal("2500.50")]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (HOIST | {"components": {"drum_cupling": {"discount": 5}}}, "no component 'drum_cupling'.*drum_coupling"),
        (HOIST | {"components": {"drum_coupling": {"optional": True}}}, "optional is not a setting"),
        (HOIST | {"components": "drum_coupling"}, "takes the name of each component"),
        ({"designation": "TK 500", "components": {"drum_coupling": {"discount": 5}}}, "offered as one line"),
    ],
)
def test_terms_for_a_component_are_never_dropped(hoists, row, message):
    with pytest.raises(InputError, match=message):
        hoists.quote([row])


def test_a_saved_quote_opens_whole_and_is_made_again(hoists, quote):
    opened = hoists.open_quote(("quote.json", hoists.render(quote, "json")))
    assert opened.model_dump() == quote.model_dump()
    rows, settings, _ = remake(opened)
    assert hoists.quote(rows, settings=settings).lines == quote.lines
    assert hoists.recheck(opened).changes == []


def test_a_saved_whole_that_has_lost_its_first_line_is_refused(hoists, quote):
    document = json.loads(hoists.render(quote, "json"))
    del document["lines"][4]
    with pytest.raises(InputError, match="line 4 do not add up"):
        hoists.open_quote(("quote.json", json.dumps(document).encode()))


def test_a_recheck_names_the_component_whose_price_has_changed(hoists, quote):
    report = hoists.recheck(quote, prices=("new.csv", HOIST_PRICES.replace("700.00", "750.00").encode()))
    found = [(each.position, each.today, each.message) for each in report.changes if each.field == "unit_price"]
    assert found == [(1, "770.00", "Motor coupling"), (4, "750.00", "Motor coupling")]


def test_a_recheck_checks_across_the_components(hoists):
    quote = hoists.quote([HOIST | {"designation": HOIST_NAME}])
    for line in quote.lines:
        line.asked.inputs["brake_torque"] = 100
    (change,) = hoists.recheck(quote).changes
    assert (change.quoted, change.today) == ("valid", "unsuitable")
    assert "the brake holds 8000 Nm" in change.message


def test_another_language_changes_only_the_words(hoists, quote):
    german = json.loads(hoists.render(quote, "json", language="de"))
    assert [line["whole"]["label"] for line in german["lines"][:2]] == ["Motorkupplung", "Trommelkupplung"]
    assert "gebohrt 160 mm" in german["lines"][1]["description"]
    assert Decimal(german["totals"]["total"]) == quote.totals.total


def test_the_desk_stores_a_whole(hoists, quote, tmp_path):
    with hoists.desk(tmp_path / "quotes.db") as desk:
        stored = desk.import_quote(("quote.json", hoists.render(quote, "json")))
        assert desk.open(stored.number).quote.lines == quote.lines


def test_ubl_has_each_line_once(hoists, quote):
    root = etree.fromstring(hoists.render(quote, "xml"))
    assert [each.text for each in root.iterfind(".//{*}LineItem/{*}ID")] == ["1.1", "1.2", "2", "3", "5"]
    assert [each.text for each in root.iterfind(".//{*}AlternativeLineItem/{*}ID")] == ["4.1", "4.2"]
    assert root.find(".//{*}LineItem/{*}Note").text == f"Motor coupling in {HOIST_NAME}"


def test_a_workbook_gives_the_whole_once_and_with_its_duty(hoists, quote):
    lines = hoists.batch(("quote.xlsx", hoists.render(quote, "xlsx"))).lines
    assert [(line.designation, line.quantity) for line in lines if line.is_good] == [(HOIST_NAME, 2), ("TK 500", 1)]
    assert lines[0].inputs == HOIST
    assert len(lines) == 5  # the four rows, and the free line


@pytest.mark.parametrize("change", ["quantity", "designation", "hidden", "deleted"])
def test_a_whole_whose_line_was_changed_in_the_workbook_is_held(hoists, quote, change):
    book = openpyxl.load_workbook(io.BytesIO(hoists.render(quote, "xlsx")))
    sheet = book.worksheets[0]
    row = next(row for row in sheet.iter_rows() if row[0].value == "1.2")
    if change == "quantity":
        row[4].value = 5
    elif change == "designation":
        row[2].value = "TK 400"
    elif change == "hidden":
        sheet.row_dimensions[row[0].row].hidden = True
    else:
        sheet.delete_rows(row[0].row)
    edited = io.BytesIO()
    book.save(edited)
    assert "differ in this line" in hoists.batch(("quote.xlsx", edited.getvalue())).lines[0].message


def test_an_erp_gets_a_bill_for_each_level_with_the_lowest_first(conveyors):
    rows = table(conveyors.render(conveyors.bom(CONVEYOR_NAME, quantity=5), "erpnext"))
    assert [row["item"] for row in rows if row["item"]] == ["70601", "70401", "10097", CONVEYOR_NAME]
    assert [(row["items.item_code"], row["items.qty"]) for row in rows[-3:]] == [
        ("70601", "1"),
        ("70401", "2"),
        ("10097", "1"),
    ]
    assert table(conveyors.render(conveyors.quote([CONVEYOR]), "erpnext")) == rows


def test_a_plain_bill_has_its_levels(conveyors):
    rows = table(conveyors.render(conveyors.bom(CONVEYOR_NAME, quantity=5), "csv"))
    found = [(row["level"], row["part"], row["quantity"], row["article"]) for row in rows[6:9]]
    assert found == [("0", "", "10", "70401"), ("1", "P1", "20", ""), ("1", "P2", "20", "")]


def test_an_order_keeps_frames_of_two_lengths_apart(conveyors):
    parts = conveyors.quote([CONVEYOR | {"quantity": 3}, CONVEYOR | {"distance": 1700}]).parts
    quantities = {part.name: part.quantity for part in parts}
    assert (quantities["Frame, cut to 1920 mm"], quantities["Frame, cut to 1820 mm"]) == (3, 1)
    assert (quantities["Belt"], quantities["Post, 40 mm"]) == (4, 4 * 2 * 2)


@pytest.mark.parametrize("words", ["gear ratio 80", "The gearbox has a ratio of 80.", "Übersetzung 80"])
def test_a_gear_ratio_in_words_is_not_dropped(hoists, words):
    duties = [{"power": 75, "speed": 1480}, ROPE | {"torque": 38000}, HOIST | {"gear_ratio": 90}]
    harmless = [HOIST, {"designation": "E 97"}]
    lines = hoists.batch([row | {"remarks": words} for row in duties + harmless]).lines
    assert [line.status for line in lines] == ["error", "error", "error", "ok", "valid"]
    mail = f"Subject: Enquiry\nContent-Type: text/plain; charset=utf-8\n\nCoupling for 75 kW, 1480 rpm.\n{words}\n"
    assert not any(line.is_good for line in hoists.batch(("mail.eml", mail.encode())).lines)


def added(designation, inputs):
    line = {"key": "a", "designation": designation, "quantity": "2", "reference": "", "discount": ""}
    return Draft(added=[line | {"inputs": {name: str(value) for name, value in inputs.items()}}])


def test_a_draft_shows_a_whole_as_one_row_with_its_lines(hoists):
    (row,) = answer_draft(context_of(hoists), added(HOIST_NAME, HOIST | {"family": "hoist"})).rows
    assert (row.line.status, row.amount, row.unit_price) == ("valid", "7,480.00", "3,740.00 each")
    assert [(line.number, line.component, line.amount) for line in row.components] == [
        ("1.1", "motor_coupling", "1,440.00"),
        ("1.2", "drum_coupling", "6,040.00"),
    ]


def test_a_whole_in_a_draft_opens_in_select_as_it_is_and_can_take_a_suggestion(hoists):
    larger = "Hoist: EBT 194-315-118 + TK 600"
    (row,) = answer_draft(context_of(hoists), added(larger, HOIST)).rows
    assert hoists.select(**row.for_select).assembly.designation == larger
    assert [remedy.update.text for remedy in row.remedies] == [HOIST_NAME]


def test_a_quote_with_a_whole_is_edited_as_a_draft(hoists, quote):
    context = context_of(hoists)
    draft = draft_of(context, quote)
    assert answer_draft(context, draft).is_as_quoted
    rows, settings = draft.enquiry(context)
    assert hoists.quote(rows, settings=settings).lines == quote.lines


def test_a_whole_inside_a_whole_has_lines_at_every_level(tmp_path):
    lifts = {"family": "hoist", "min": 2, "max": 2, "passes": list(HOIST)}
    write_rules(tmp_path, {"family": "crane", "components": {"lift": lifts}, "designation": {"patterns": ["CRANE"]}})
    product = Configurator(tmp_path, prices=("prices.csv", HOIST_PRICES.encode()))
    quote = product.quote([HOIST | {"family": "crane", "quantity": 3}])
    assert figures(quote.lines) == [("1.1", "EBT 168-250-95", 6, 720), ("1.2", "TK 500", 6, 2820)]
    assert quote.lines[1].whole.component == "lift.drum_coupling"
    assert any("The motor lifts the load" in point.text for point in quote.customer_points)
    bills = [row["item"] for row in table(product.render(quote, "erpnext")) if row["item"]]
    assert bills == ["M-168", "D-500", HOIST_NAME, f"CRANE: 2 x ({HOIST_NAME})"]
    assert product.datasheet(**HOIST, family="crane").startswith(b"%PDF")


def first_row(product, text):
    added = {"key": "0", "designation": text, "quantity": "", "reference": "", "discount": "", "inputs": {}}
    return answer_draft(context_of(product), Draft(added=[added])).rows[0]


@pytest.mark.parametrize(
    "text",
    [
        "Hoist: E 266 ATEX + TK 400",
        "Hoist: E 265 bore 80 + TK 400",
        "Hoist: E 265 55 kW 1480 rpm + TK 400",
        "Hoist: E 265 + TK 401 stainless",
    ],
)
def test_no_click_drops_a_figure_or_a_wish_from_a_whole(hoists, text):
    row = first_row(hoists, text)
    assert (row.line.is_good, row.remedies) == (False, [])


@pytest.mark.parametrize(
    ("text", "drops"),
    [
        ("Hoist: E 266 + TK 400", []),
        ("Hoist: ring for E 265 + TK 400 Xaver", ["ring for", "Xaver"]),
        ("Hoist: E 265 + TK 400 motor coupling only", ["motor coupling only"]),
    ],
)
def test_a_suggestion_for_a_whole_names_the_words_that_go(hoists, text, drops):
    remedy = first_row(hoists, text).remedies[0]
    assert (remedy.update.text, remedy.drops) == ("Hoist: E 265 + TK 400", drops)


@pytest.fixture(scope="module")
def racks(tmp_path_factory):
    folder = tmp_path_factory.mktemp("racks")
    beam = {
        "family": "beam",
        "choices": {"height": {"values": [80, 100]}},
        "designation": {"patterns": ["BM {height}"]},
    }
    rack = {"family": "rack", "components": {"beam": {"family": "beam", "min": 2, "max": 3}}}
    rack["inputs"] = {"outdoor": {"label": "Outdoors", "kind": "flag", "default": "no"}}
    rack["choices"] = {"width": {"values": [1200]}, "anchor": {"values": ["bolt", "glue"], "optional": "true"}}
    rack["designation"] = {"patterns": ["RK {width}[ {anchor}]"]}
    rack["parts"] = [{"part": "R4", "name": "Anchor, {anchor}", "when": "known(anchor)", "quantity": 4}]
    write_rules(folder, beam)
    write_rules(folder, rack)
    (folder / "de.yaml").write_text("format: 1\ntranslation: de\ntexts: {bolt: Bolzen}\n")
    return Configurator(folder, prices=("prices.csv", b"designation,price,currency\nBM 80,10,EUR\n"))


def test_a_suggestion_takes_the_place_of_a_pattern_s_fixed_word_too(racks):
    assert [remedy.update.text for remedy in first_row(racks, "BM 85, urgent").remedies] == [
        "BM 80, urgent",
        "BM 100, urgent",
    ]


def test_a_word_of_a_users_product_cannot_be_called_harmless(racks):
    assert [remedy.name for remedy in first_row(racks, "BM 80 Xaver, outdoors").remedies if remedy.kind == "word"] == [
        "Xaver"
    ]


def test_an_optional_choice_that_a_line_lacks_is_pinned_in_select(racks):
    assert first_row(racks, "RK 1200: 2 x BM 80").for_select["anchor"] == "none"
    assert "attachment" not in first_row(racks, "E 97").for_select


def test_an_order_keeps_parts_of_one_number_and_two_names_apart(racks):
    order = Order()
    for line in racks.batch([{"designation": f"RK 1200 {anchor}: 2 x BM 80"} for anchor in ("glue", "bolt")]).lines:
        order.add(line)
    summed = [(part.name, part.quantity) for part in order.parts(context_of(racks))]
    assert summed == [("Anchor, bolt", 4), ("Anchor, glue", 4)]


def test_lint_asks_for_no_translation_of_an_inner_name(racks):
    asked = [finding.message for finding in racks.lint().findings]
    assert 'no German for "glue"' in asked
    assert not any("#" in message for message in asked)


@pytest.mark.parametrize(
    ("when", "told"),
    [("drum_coupling_size == 400", "write drum_coupling.size"), ("motor_coupling_family == 'nor-mex'", "that family")],
)
def test_a_surcharge_on_the_pin_of_a_component_is_refused(when, told):
    prices = f"Designation,Family,Surcharge,When,Price [EUR]\nE 265,,,,1000\n,hoist,Big,{when},500\n"
    with pytest.raises(InputError, match=told):
        Configurator(prices=("prices.csv", prices.encode()))
