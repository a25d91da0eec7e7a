"""What one click does for a held line, a line's way through Select, and a pasted list."""

import base64

import pytest

from configurator.api import built_in, context_of
from configurator.documents.draft_answer import answer_draft
from configurator.quoting.answer import Answer, Line
from configurator.quoting.draft import Draft
from configurator.quoting.draft_list import read_list
from configurator.quoting.draft_opening import draft_of, text_to_keep
from configurator.quoting.draft_pins import inputs_for_select
from configurator.quoting.draft_updates import Update
from configurator.reading.request.items import Item

PRICES = ("prices.csv", b"designation,price,currency\nS-St 300,1000.00,EUR\n")


@pytest.fixture(scope="module")
def context():
    return context_of(built_in())


def typed(*texts, **inputs):
    blank = {"quantity": "", "reference": "", "discount": "", "inputs": inputs}
    return Draft(added=[{"key": str(key), "designation": text} | blank for key, text in enumerate(texts)])


def of_file(text):
    return Draft(file={"name": "request.txt", "data": base64.b64encode(text.encode())})


def first_row(context, draft):
    return answer_draft(context, draft).rows[0]


def clicked(context, draft, name):
    """The first row, after a click on the remedy whose name starts so."""
    row = first_row(context, draft)
    remedy = next(each for each in row.remedies if each.name.startswith(name))
    if remedy.kind == "word":
        draft.confirmed[row.key] = [*row.confirmed, remedy.name]
    else:
        draft.updates[row.key] = remedy.update
    return first_row(context, draft)


def test_a_word_is_confirmed_on_its_own_line_and_leaves_the_others_held(context):
    draft = typed("3 x S-St 300 Xaver, bore 80 (Zenzi)", "S-St 300 Xaver")
    row = clicked(context, draft, "Xaver")
    assert (row.line.status, [remedy.name for remedy in row.remedies]) == ("invalid", ["Zenzi"])
    line = clicked(context, draft, "Zenzi").line
    assert (line.status, line.quantity, line.inputs) == ("valid", 3, {"drive_shaft": 80})
    assert answer_draft(context, draft).rows[1].line.status == "invalid"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("S-St 300 ATEX", ["ATEX"]),
        ("S-St 300 Xaver with freewheel", ["Xaver", "freewheel", "with freewheel"]),
        ("S-St 300 stainless", ["stainless"]),
        ("not S-St 300", ["not"]),
        ("S-St 300 45", ["45"]),
        ("S-St 300 Xaver Zenzi", ["Xaver", "Xaver Zenzi"]),
        ("S-St 300 Xaverl", ["Xaver", "l"]),
        ("E 97 Pb72 Xaver, 82 Shore A", ["Xaver", "82 Shore A", "Pb72"]),
        ("S-St 300 Xaver, 55 kW, 75 kW", ["Xaver", "75 kW", "kW"]),
        ("S-St 100 Xaver, 450 kW, 1480 rpm", ["Xaver", "450 kW"]),
        ("S-St 300 bore 3 pulgadas", ["pulgadas"]),
        ("S-St 300 with brake drum", ["brake", "drum", "brake drum"]),
        ("spare parts for S-St 300", ["spare", "parts", "spare parts"]),
        ("Nor-Mex Plus E 148", ["Plus"]),
        ("Nor-Mex S-St 300", ["Nor-Mex"]),
        ("E 148-XL", ["XL"]),
    ],
)
def test_confirming_waves_nothing_else_through(context, text, words):
    draft = typed(text)
    draft.confirmed["0"] = words
    assert not first_row(context, draft).line.is_good


def test_a_confirmed_word_is_recorded_for_the_seller_and_can_be_undone_after_reopening(context):
    draft = of_file("Qty;Designation\n2;S-St 300 Xaver\n")
    assert clicked(context, draft, "Xaver").line.status == "valid"
    rows, settings = draft.enquiry(context)
    quote = built_in().quote(rows, prices=PRICES, settings=settings)
    assert quote.totals.total == 2000
    assert any('"Xaver" is harmless' in point.text for point in quote.open_points)
    assert not any("Xaver" in point.text for point in quote.customer_points)
    assert built_in().recheck(quote).changes == []

    reopened = draft_of(context, quote, text_to_keep(draft))
    assert first_row(context, reopened).confirmed == ["Xaver"]
    reopened.confirmed = {}
    assert first_row(context, reopened).line.status == "invalid"


@pytest.mark.parametrize(
    ("request_text", "suggestion", "status", "quantity", "inputs"),
    [
        ("Designation\n3 x S-BT 100 250-95 bore 38", "S-BT 100 200-75", "valid", 3, {"drive_shaft": 38}),
        ("Designation\nS-BT 100 250-95 ATEX", "S-BT 100 200-75", "on_request", 1, {}),
        ("Designation\nS-BT 100 250-95 Xaver", "S-BT 100 200-75", "invalid", 1, {}),
        ("Qty;Description\n2;coupling S-BT 145", "S-BT 145 250-95", "valid", 2, {}),
        ("Qty;Type;Size\n2;S-BT;145", "S-BT 145 250-95", "valid", 2, {}),
        ("Designation;Torque\nNor-Mex E 97;99000", "BHDD", "valid", 1, {"torque": 99000}),
        ("Designation;Torque\n4 x Rotex 28;90", "", "valid", 4, {"torque": 90}),
        ("Designation;Torque\nRotex 28 ATEX;90", "", "on_request", 1, {"torque": 90}),
    ],
)
def test_a_suggestion_replaces_only_the_designation(context, request_text, suggestion, status, quantity, inputs):
    line = clicked(context, of_file(request_text), suggestion).line
    assert (line.status, line.quantity, line.inputs) == (status, quantity, inputs)


def test_a_suggestion_names_the_words_that_it_leaves_out(context):
    remedies = first_row(context, typed("S-St 300 and ring")).remedies
    assert [(remedy.kind, remedy.drops) for remedy in remedies] == [("suggestion", ["ring"]), ("spare", [])]
    assert first_row(context, typed("not S-St 300")).remedies == []


def test_a_repair_changes_the_duty(context):
    draft = of_file("Power;Speed;Brake;Brake diameter\n450;1480;drum;200\n")
    assert first_row(context, draft).line.status == "no_solution"
    assert clicked(context, draft, "").line.status == "valid"


@pytest.mark.parametrize(
    ("request_text", "part"),
    [
        ("Qty;Designation\n2;hub for SD-5 145", "361"),
        ("Qty;Designation\n2;Ersatzteile für E 97", "010"),
        ("Qty;Designation\n2;buffer for S-St 300", "020"),
        ("Qty;Designation;Part\n2;SD-5 145;hub", "200"),
        ("Qty;Designation;Remarks\n2;S-St 300;the ring broke last week", "020"),
    ],
)
def test_the_spare_is_ordered(context, request_text, part):
    line = clicked(context, of_file(request_text), part).line
    assert (line.status, line.part, line.quantity) == ("valid", part, 2)


@pytest.mark.parametrize(
    ("text", "inputs"),
    [
        ("S-St 400", {"torque": "50"}),
        ("S-St 260 Vk60D", {"torque": "50", "minimize": "mass"}),
        ("S-St 145 hubs 210/200", {"torque": "50"}),
        ("G 148 Pb82", {"torque": "50", "drive_shaft": "60", "driven_shaft": "65"}),
        ("G 148 Pb82", {"torque": "50", "drive_shaft": "65", "driven_shaft": "60"}),
        ("S-BT 145 250-95", {"torque": "50", "brake_side": "drive"}),
        ("BHDD 300 reinforced Pb82", {"torque": "50"}),
        ("ME 168-11,5", {"torque": "50"}),
        ("TKKVSG 1000", {"torque": "5000", "duty_class": "M5", "load_spectrum": "L2", "radial_load": "10000"}),
        ("VSGM-22-70-14-8,5C-0", {"torque": "50"}),
    ],
)
def test_a_line_is_itself_in_select_and_comes_back_unchanged(context, text, inputs):
    draft = typed(text, **inputs)
    row = first_row(context, draft)
    assembly = built_in().select(**row.for_select).assembly
    assert (assembly.designation, assembly.order_text) == (text, row.line.order_text)
    draft.updates["0"] = Update(designation=text, inputs=row.for_select)
    back = first_row(context, draft)
    assert (back.line.status, back.line.order_text) == ("valid", row.line.order_text)
    assert "size" not in back.update.inputs


def test_a_hoist_is_itself_in_select_with_both_of_its_couplings(context):
    """Both are larger than this duty needs."""
    text = "Hoist: EBT 194-315-118 + TK 600"
    duty = {"power": "75", "speed": "1480", "gear_ratio": "80", "brake": "drum", "radial_load": "50000"}
    duty |= {"duty_class": "M6", "load_spectrum": "L3"}
    item = Item(row=1, text=text, inputs=duty)
    answer = Answer(Line(row=1, status="valid", inputs=duty), built_in().validate(text, **duty))
    assert built_in().select(**inputs_for_select(context, item, answer)).assembly.designation == text


def test_a_line_that_lacks_an_input_opens_in_select_unless_a_figure_would_be_lost(context):
    lacking = first_row(context, typed("TK 400", torque="5000", duty_class="M5", radial_load="1000"))
    assert lacking.line.status == "error"
    assert lacking.for_select.items() >= {"type": "TK", "size": "400", "torque": "5000"}.items()
    assert first_row(context, typed("E 97, 55 kW", power="75")).for_select == {}
    assert first_row(context, typed("E 97", power="many")).for_select["power"] == "many"


@pytest.mark.parametrize(
    ("request_text", "status", "part"),
    [
        ("Pos;Qty;Designation;Power [hp];Speed\nA7;3;S-St 300;100;1480", "valid", None),
        ("Pos;Designation\nA7;3 x S-St 300 55 kW 1480 rpm bores 70/75 82 Shore A", "valid", None),
        ("Pos;Qty;Power;Speed;Remarks\nA7;3;55;1480;bore 60", "valid", None),
        ("Pos;Qty;Type;Size;Torque\nA7;3;S-St;300;500", "valid", None),
        ("Pos;Qty;Designation;Remarks\nA7;3;S-St 300;55 kW at 1480 rpm, ATEX", "on_request", None),
        ("Pos;Qty;Designation\nA7;3;S-St 300 Xaver 55 kW 1480 rpm", "invalid", None),
        ("Pos;Qty;Designation;Torque\nA7;3;ring for S-St 300;500", "valid", "020"),
    ],
)
def test_an_update_from_select_replaces_the_duty_and_keeps_all_else(context, request_text, status, part):
    draft = of_file(request_text)
    duty = {"power": 90, "speed": 980, "drive_shaft": 80, "driven_shaft": 85}
    draft.updates["row-2"] = Update(designation="S-St 360", inputs={name: str(value) for name, value in duty.items()})
    row = first_row(context, draft)
    assert (row.line.status, row.named, row.line.part) == (status, "S-St 360", part)
    assert (row.line.quantity, row.line.reference, row.line.inputs) == (3, "A7", pytest.approx(duty))


@pytest.mark.parametrize(
    ("text", "quantities"),
    [
        ("3\tS-St 300\n2\tE 97", [3, 2]),
        ("S-St 300\t3\r\n\r\nE 97\t2 Stk\r\nE 112", [3, 2, 1]),
        ("S-St 300;3\nE 97;2", [3, 2]),
        ("10\tS-St 300\t3\n20\tE 97\t2", [3, 2]),
        ("Bezeichnung\tMenge\nS-St 300\t3\nE 97\t2", [3, 2]),
        ("3 x S-St 300\n2 pcs E 97", [3, 2]),
        ("1\tS-St 300\n2\tE 97\n3\tE 112", [None] * 3),
        ("S-St 300\t3\t80\nE 97\t2\t30", [None] * 2),
        ("S-St 300\t2-3\nE 97\t1,5", [None] * 2),
    ],
)
def test_a_pasted_list_keeps_its_quantities_and_guesses_none(context, text, quantities):
    rows = answer_draft(context, Draft(added=read_list(context, text, {}).lines)).rows
    assert [row.line.quantity for row in rows] == quantities
    assert [row.line.is_good for row in rows] == [quantity is not None for quantity in quantities]


def test_every_pasted_line_is_answered_or_named(context):
    text = "Qty\tDesignation\tTorque\n2\tS-St 300\t90\n\tSubtotal\n1\tsomething else\n1\tE 97\t80"
    pasted = read_list(context, text, {"torque": "90"})
    rows = answer_draft(context, Draft(added=pasted.lines)).rows
    assert [row.line.status for row in rows] == ["valid", "unrecognized", "error"]
    assert pasted.left_out == ["\tSubtotal"]


@pytest.mark.parametrize("power", ["many", "30-37", "1.100"])
def test_mending_one_cell_of_a_pasted_line_does_not_lose_another(context, power):
    text = f"Qty\tDesignation\tPower [kW]\tSpeed\n2-3\tS-St 300\t{power}\t1480"
    [line] = read_list(context, text, {}).lines
    line.quantity, line.is_mended = "3", True
    assert first_row(context, Draft(added=[line])).line.status == "error"
    line.inputs["power"] = "30"
    assert first_row(context, Draft(added=[line])).line.status == "valid"
