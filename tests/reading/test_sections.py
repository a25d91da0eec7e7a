"""Titles, sections, totals, footnotes and rows that go on from the one above."""

import pytest

HEADER = "Pos;Qty;Designation;Torque;Ambient\n"


def remarks(items):
    return {item.reference: item.remarks for item in items}


def test_sections_nest_and_end(items_of):
    rows = "1;;Kiln 70 °C\n1.1;;Fans\n1.1.1;2;E 97\n1.2;;Crane E 112\n1.2.1;1;E 97\n2;;Yard\n2.1;1;E 97"
    assert remarks(items_of(HEADER + rows)) == {
        "1.1.1": ["Kiln 70 °C", "Fans"],
        "1.2.1": ["Kiln 70 °C", "Crane E 112"],
        "2.1": ["Yard"],
    }


def test_sections_in_the_first_column(items_of):
    rows = "Kiln 70 °C\n1;2;E 97\nYard\n2;1;E 97"
    assert remarks(items_of(HEADER + rows)) == {"1": ["Kiln 70 °C"], "2": ["Yard"]}
    first, second = items_of("Qty;Designation\nKiln 70 °C\n2;E 97\nYard\n1;E 97")
    assert (first.remarks, second.remarks) == (["Kiln 70 °C"], ["Yard"])


@pytest.mark.parametrize(
    "label",
    [
        "Subtotal pumps", "Zwischensumme Titel 1", "Übertrag", "Sous-total", "Suma y sigue", "Totale", "Soma", "Totaal",
        "Razem",
    ],
)  # fmt: skip
def test_totals_are_no_requests(items_of, label):
    items = items_of(f"{HEADER}1;2;E 97\n2;3;E 112\n;5;{label}\n3;1;E 97")
    assert remarks(items) == {"1": [], "2": [], "3": []}


@pytest.mark.parametrize("text", ["mit Zwischenring Vk60D", "Pb82, bore 40 H7", "con freno", "Total length 200 mm"])
def test_a_row_of_text_goes_on_from_the_one_above(items_of, text):
    items = items_of(f"{HEADER}1;2;S-St 100\n;;{text}\n2;1;E 97")
    assert remarks(items) == {"1": [text], "2": []}
    assert not any(item.fault for item in items)


def test_a_row_of_figures_goes_on_from_the_one_above(items_of):
    (item,) = items_of(f"{HEADER}1;2;E 97\n;;;100;70")
    assert item.inputs == {"torque": 100, "ambient": 70}


def test_a_second_duty_holds_both_rows(items_of):
    assert [bool(item.fault) for item in items_of(f"{HEADER}1;2;;100\n;;;500\n2;1;E 97")] == [True, True, False]


def test_text_that_may_head_the_rows_below_holds_them(items_of):
    above, below = items_of(f"{HEADER}1;2;E 97\n;;Kiln 90 °C\n2;1;E 97")
    assert above.remarks == ["Kiln 90 °C"]
    assert "row 3" in below.fault
    _, heading, below = items_of(f"{HEADER}1;2;E 97\n2;;Kiln 90 °C\n3;1;E 97")
    assert heading.text == "Kiln 90 °C"
    assert "row 3" in below.fault


def test_a_designation_with_no_number_and_no_quantity_is_not_offered(items_of):
    above, below = items_of(f"{HEADER}1;2;E 97\n;;replaces E 112")
    assert above.remarks == ["replaces E 112"]
    assert "may be the rest of row 2" in below.fault


@pytest.mark.parametrize("foot", ["\nATEX zone 1", "ATEX zone 1", ";;All in stainless", ";;* ATEX zone 1"])
def test_titles_and_footnotes_speak_of_every_row(items_of, foot):
    items = items_of(f"Ambient:;70;°C\n{HEADER}1;2;E 97\n2;1;E 97\n{foot}")
    assert [item.remarks for item in items] == [["Ambient: 70 °C", foot.strip("\n;")]] * 2


def test_a_footnote_may_name_its_item(items_of):
    items = items_of(f"{HEADER}1;2;E 97\n2;1;E 97\n\nPos. 1: ring only")
    assert remarks(items) == {"1": ["Pos. 1: ring only"], "2": []}


def test_a_smaller_table_above_the_header_is_not_lost(items_of):
    upper, lower = items_of(f"Qty;Designation\n2;E 112\n\n{HEADER}1;2;E 97")
    assert "another header" in upper.fault
    assert (lower.fault, lower.remarks) == (None, [])
    (item,) = items_of(f"Speed;Ambient\n1480;70\n\n{HEADER}1;2;E 97")
    assert item.remarks == ["Speed: 1480", "Ambient: 70"]


def test_rows_under_other_units_are_held(items_of):
    first, second = items_of("Torque;Speed\nNm;rpm\n100;980\nkNm;rpm\n12;980")
    assert first.fault is None
    assert "another header" in second.fault


def test_an_unknown_product_is_no_section(items_of):
    assert [item.text for item in items_of(f"{HEADER}1;;Rotex 38\n2;1;E 97")] == ["Rotex 38", "E 97"]
    assert [item.text for item in items_of("Qty;Designation\n;Rotex 38\n1;E 97\n;Rotex 42")] == [
        "Rotex 38",
        "E 97",
        "Rotex 42",
    ]


def test_a_request_that_only_starts_like_a_total(items_of):
    assert [item.quantity for item in items_of(f"{HEADER}1;2;E 97\n2;1;Sum pump coupling")] == [2, 1]


def test_text_under_type_goes_on_from_the_row_above(items_of):
    items = items_of("Type;Qty\nE 97;2\nwith ring Pb82;\nE 112;")
    assert [(item.inputs["type"], item.remarks) for item in items] == [("E 97", ["with ring Pb82"]), ("E 112", [])]


def test_a_hazard_right_below_the_last_row_may_be_a_footnote(items_of):
    assert [item.remarks for item in items_of("Designation;Qty\nE 97;2\nE 112;1\nATEX zone 1")] == [["ATEX zone 1"]] * 2


def test_a_row_of_dashes_is_no_request(items_of):
    assert remarks(items_of(f"{HEADER}-;-;;-;-\n1;2;E 97")) == {"1": []}
