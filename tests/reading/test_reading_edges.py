"""Small readers, each on both sides of what it takes."""

import io
import zipfile
from decimal import Decimal

import pytest

from configurator import limits
from configurator.reading.request.physical import unit_in_header
from configurator.reading.sheets.containers import UnreadableError, open_zip
from configurator.reading.sheets.percent import read_percent


@pytest.mark.parametrize("denominator", [2, 4, 8, 16, 32, 64, 128])
def test_each_fraction_of_an_inch(items_of, denominator):
    (item,) = items_of(f"Torque;Drive shaft\n100;2 1/{denominator} in\n")
    assert item.fault is None
    figure, unit = item.inputs["drive_shaft"].split()
    assert (float(figure), unit) == (pytest.approx(2 + 1 / denominator), "in")


@pytest.mark.parametrize(
    ("header", "unit"),
    [("Current in A", "A"), ("Largo en m", "m"), ("Shaft A", None), ("Version m", None), ("Rating kW", "kW")],
)
def test_a_lone_letter_is_a_unit_only_after_a_word_that_leads_in(header, unit):
    assert unit_in_header(header) == unit


def test_one_unit_among_other_texts_makes_no_column_of_units(items_of):
    items = items_of("Torque;Foo\n100;kW\n200;stainless\n")
    assert items[1].fault is None
    assert any("stainless" in remark for remark in items[1].remarks)


def test_a_row_with_its_own_number_is_not_the_rest_of_the_row_above(items_of):
    items = items_of("Pos;Qty;Torque;Drive shaft\n;2;100;\n2;;;40\n")
    assert [(item.reference, list(item.inputs), item.fault) for item in items] == [
        ("", ["torque"], None),
        ("2", ["drive_shaft"], None),
    ]


@pytest.mark.parametrize(
    ("text", "rows"),
    [('{"torque": 1}', [1]), ('[{"torque": 1}, {"torque": 2}]', [1, 2]), ('{"torque": 1}\n\n{"torque": 2}', [1, 3])],
)
def test_json_rows_are_counted_from_one(items_of, text, rows):
    assert [item.row for item in items_of(text)] == rows


@pytest.mark.parametrize(("text", "percent"), [("0", "0"), ("0,5 %", "0.5"), ("1", "1"), ("100 %", "100")])
def test_a_percentage(text, percent):
    assert read_percent(text) == Decimal(percent)


@pytest.mark.parametrize("text", ["-1", "100.01", "ten"])
def test_what_is_no_percentage(text):
    with pytest.raises(ValueError, match="from 0 to 100"):
        read_percent(text)


def test_an_archive_may_unpack_to_the_limit_and_no_further(monkeypatch):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("first", "x" * 60)
        archive.writestr("second", "x" * 40)
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 100)
    assert open_zip(file.getvalue()).namelist() == ["first", "second"]
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 99)
    with pytest.raises(UnreadableError, match="unpacks to more than the limit"):
        open_zip(file.getvalue())
