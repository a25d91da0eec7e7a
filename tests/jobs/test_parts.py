"""Spare parts, and lists of parts."""

import pytest

import configurator
from configurator import InputError


def test_screws_have_their_tightening_torque():
    (screws,) = (line for line in configurator.bom("S-BT 100 200-75", quantity=2).lines if line.kind == "fastener")
    assert (screws.quantity, screws.variant, screws.tightening_torque) == (12, "M8x20", 25)


def test_spares_are_the_wear_parts():
    assert [(line.part, line.quantity) for line in configurator.bom("S-St 300 Pb82", 4, spares=True).lines] == [
        ("020", 4)
    ]


def test_one_part():
    assert [line.part for line in configurator.bom("S-BT 100 200-75", part="204").lines] == ["204"]
    with pytest.raises(InputError, match="S-St 100 has no part '204'"):
        configurator.bom("S-St 100", part="204")


@pytest.mark.parametrize(
    ("text", "quantity"), [("S-BT 145", 1), ("S-St 310", 1), ("S-AS 100", 1), ("E 148", 0), ("E 148", 1.5)]
)
def test_no_bill_for_what_is_not_one_valid_order(text, quantity):
    with pytest.raises(InputError):
        configurator.bom(text, quantity)


@pytest.mark.parametrize(
    ("parts", "designation"),
    [
        ("2x200:100, 020:100", "S-St 100"),
        ("200:100 200:100 20:100:Pb82", "S-St 100 Pb82"),
        (["200:145", "204:145", "500:145:250-95", "020:145"], "S-BT 145 250-95"),
        ("200:100, 210:100, 020:100", "S-St 100 hubs 200/210"),
        ("200:400, 230:400, 020:400", "SX 400"),
        ("101:148, 102:148, 104:148, 010:148", "G 148"),
        ("411:300; 423:300; 2x434:300; 408:300; 043:300", "BHDDV 300"),
    ],
)
def test_parts_that_make_one_coupling(parts, designation):
    assert configurator.validate_parts(parts).designation == designation


@pytest.mark.parametrize(
    ("parts", "status", "cause"),
    [
        ("200:100, 200:125, 020:100", "invalid", "size 125"),
        ("200:100, 411:100, 020:100", "invalid", "part 411 does not go"),
        ("3x200:100, 020:100", "invalid", "does not fit"),
        ("101:148, 010:148", "incomplete", "missing for E 148"),
        ("2x200:100", "incomplete", "part 020"),
        ("200:145, 204:145, 500:145, 020:145", "incomplete", "several"),
        ("999:100", "unrecognized", "no assembly"),
    ],
)
def test_parts_that_clash_or_are_missing(parts, status, cause):
    result = configurator.validate_parts(parts)
    assert result.status == status
    assert cause in result.message


def test_parts_against_a_duty():
    assert configurator.validate_parts("2x200:100, 020:100", torque=500).status == "unsuitable"
