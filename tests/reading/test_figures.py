"""Decimal marks, and what spreadsheets do to cells."""

import datetime

import pytest

from configurator import Configurator
from configurator.api import context_of
from configurator.quoting.answer import answer_request
from configurator.reading.request.request_file import read_request


@pytest.mark.parametrize(
    ("torque", "other_row", "decimal", "expected"),
    [
        ("1.480", "100;38,5", None, 1480),
        ("1,480", "100;38.5", None, 1480),
        ("1,480 Nm", "1,000,000;38", None, 1480),
        ("1,480", "99,5;38", None, 1.48),
        ("1.480", "100;38", ",", 1480),
        ("1.480", "100;38", ".", 1.48),
        ("1.480,5", "100;38", None, 1480.5),
        ("1'480", "100;38", None, 1480),
    ],
)
def test_the_file_or_the_option_settles_the_mark(lines_of, torque, other_row, decimal, expected):
    assert lines_of(f"Torque;Drive shaft\n{torque};\n{other_row}\n", decimal=decimal)[0].inputs["torque"] == expected


@pytest.mark.parametrize("torque", ["1.480", "1,480", "1.480 Nm", "Ø1.480"])
@pytest.mark.parametrize("other_row", ["100;38;", "100;;11.5", "99,5;38.5;", "100;2 3/8 in;"])
def test_a_figure_that_stays_ambiguous_is_refused(lines_of, torque, other_row):
    line = lines_of(f"Torque;Drive shaft;SAE\n{torque};;\n{other_row}\n")[0]
    assert line.status == "error"
    assert "can be 1480 or 1.48" in line.message
    assert "--decimal" in line.message


def test_another_column_never_makes_a_torque_smaller(lines_of):
    assert lines_of("Torque,Drive shaft\n1.480,38.5\n")[0].status == "error"


def test_a_reading_that_cannot_be_settles_it(lines_of):
    assert lines_of("Torque,Drive shaft [in]\n100,2.375\n")[0].inputs["drive_shaft"] == pytest.approx(2.375 * 25.4)


def test_a_quantity_with_a_thousands_mark(lines_of):
    assert lines_of("Qty;Torque\n1.000;99,5\n")[0].quantity == 1000
    assert lines_of("Qty;Torque\n1.000;99\n")[0].status == "error"


def test_numbers_of_a_workbook_are_never_ambiguous(lines_of, xlsx_of):
    assert lines_of(xlsx_of(A=[["Torque", "Drive shaft"], [1.485, "38,5"]]))[0].inputs["torque"] == 1.485


@pytest.mark.parametrize("cell", [datetime.date(2026, 5, 11), "11. Mai", "11-May", "11.05.2026"])
def test_a_date_is_recovered_only_where_that_is_certain(lines_of, xlsx_of, cell):
    flywheel, motor = lines_of(
        xlsx_of(
            A=[["Torque", "Speed", "SAE", "Cardan", "Power"], [1000, 2200, cell, 150], [None, 1470, None, None, cell]]
        )
    )
    assert (flywheel.designation, flywheel.inputs["sae"]) == ("VSGA-10-45-11-150-1", 11.5)
    assert "date" in flywheel.reason
    assert motor.status == "error"
    assert "power holds the date" in motor.message


def test_a_part_number_gets_its_zero_back(lines_of, xlsx_of):
    ring, nothing = lines_of(xlsx_of(A=[["Designation", "Part"], ["S-St 100", 20], ["S-St 100", 43]]))
    assert (ring.part, ring.warnings) == ("020", ["Part 20 was read as 020."])
    assert "has no part '43'" in nothing.message


@pytest.mark.parametrize("cell", ["#REF!", "=B9+40"])
def test_a_cell_with_no_value_is_not_taken_as_empty(lines_of, xlsx_of, cell):
    line = lines_of(xlsx_of(A=[["Torque", "Ambient"], [100, cell]]))[0]
    assert line.status == "error"
    assert line.message.startswith("ambient")


def test_a_unit_in_the_number_format_counts(lines_of, xlsx_of):
    def in_knm(sheet):
        sheet["A2"].number_format = '0.0 "kNm"'

    assert lines_of(xlsx_of(in_knm, A=[["Torque"], [2.375]]))[0].inputs["torque"] == 2375


def test_a_header_keeps_its_unit_for_a_line_that_counts_in_another(repository, tmp_path):
    for file in (repository / "examples/workbench").iterdir():
        text = file.read_text().replace("inputs:\n", "inputs:\n  power: {label: Power, unit: W, above: 0}\n", 1)
        (tmp_path / file.name).write_text(text)
    configurator = Configurator(tmp_path)
    request = read_request(context_of(configurator), b"Family,Load,Power [kW]\nworkbench,200,2\n", "benches")
    assert next(answer_request(context_of(configurator), request)).inputs["power"] == 2000


def test_a_merged_cell_holds_for_each_of_its_rows(lines_of, xlsx_of):
    data = xlsx_of(lambda sheet: sheet.merge_cells("B2:B3"), A=[["Torque", "Ambient"], [100, 60], [200]])
    assert [line.inputs["ambient"] for line in lines_of(data)] == [60, 60]


def test_a_discount_that_may_be_a_fraction_needs_its_percent_format(quote_of, xlsx_of):
    def as_percent(sheet):
        sheet["B2"].number_format = "0%"

    request = xlsx_of(as_percent, A=[["Designation", "Discount"], ["E 97", 0.1], ["E 97", 0.1]])
    first, second = quote_of(request, "Designation,Price [EUR]\nE 97,200\n").lines
    assert (first.amount, second.status) == (180, "error")


@pytest.mark.parametrize(
    ("header", "cell", "quote"),
    [("Gear ratio", "1:63", "not '1:63'"), ("Torque", "-7", "not -7"), ("Torque", "7 bar", "not '7 bar'")],
)
def test_a_refusal_quotes_the_cell_as_it_was_typed(lines_of, header, cell, quote):
    [line] = lines_of(f"Speed;{header}\n980;{cell}")
    assert line.status == "error"
    assert f"{quote}:" in f"{line.message}:"


def test_a_chain_of_discounts_holds_no_row_back(items_of):
    chain, broken = items_of("Designation;Discount\nE 97;20 + 10 %\nE 97;20 +")
    assert (chain.fault, chain.discount) == (None, 28)
    assert "discount takes a percentage" in broken.fault
