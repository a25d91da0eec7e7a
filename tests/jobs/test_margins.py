"""How far each figure of a duty may rise."""

import pytest
from duties import random_duty
from support import WORKBENCH

import configurator
from configurator import Configurator, InputError
from configurator.documents.margins import margin_cells

HOIST = {"payload": 32000, "hook_mass": 1000, "drum_mass": 1400, "reeving_ratio": 4, "sheave_bearings": "ball"}
HOIST |= {"ropes_on_drum": 2, "drum_diameter": 800, "duty_class": "M6", "load_spectrum": "L3"}


def is_valid(product, designation, duty):
    try:
        return product.validate(designation, **duty).status == "valid"
    except InputError:
        return False


def assert_each_limit_is_sharp(product, designation, duty):
    margins = product.margins(designation, **duty)
    assert margins.status == "valid"
    for margin in margins.margins:
        step = 1 if margin.input in ("reeving_ratio", "cylinders") else 2e-5 * max(abs(margin.limit), 1)
        assert is_valid(product, designation, duty | {margin.input: margin.limit}), margin
        assert not is_valid(product, designation, duty | {margin.input: margin.limit + step}), margin
    return {margin.input: margin for margin in margins.margins}


def test_the_limits_of_a_claw_coupling():
    # E 148 has T_KN 390 Nm, T_Kmax 800 Nm, 4500 rpm and bores to 65 mm. Starting brings 2.25 times the torque.
    margins = assert_each_limit_is_sharp(configurator, "E 148", {"power": 30, "speed": 1480, "peak_torque": 300})
    assert {name: (margin.limit, margin.rule) for name, margin in margins.items()} == {
        "power": (pytest.approx(800 / 2.25 * 1480 / 9550, rel=1e-5), "start-up"),
        "speed": (4500, "speed"),
        "ambient": (120, "temperature"),
        "peak_torque": (800, "peak-torque"),
        "drive_shaft": (65, "drive-bore"),
        "driven_shaft": (65, "driven-bore"),
    }
    assert margins["speed"].reserve == pytest.approx(4500 / 1480 - 1)
    assert (margins["ambient"].value, margins["ambient"].reserve, margins["drive_shaft"].value) == (20, None, None)


def test_a_limit_that_must_not_be_reached_is_shown_below_it():
    margin = assert_each_limit_is_sharp(configurator, "S-St 300", {"torque": 3000})["torque"]
    assert margin_cells(margin) == ["Torque", "3000 Nm", "3899 Nm", "29 %", "Nominal torque"]


def test_a_coupling_is_turned_round_where_that_gives_more():
    # The two hubs of SD-5 100 take 48 and 45 mm.
    margins = assert_each_limit_is_sharp(configurator, "SD-5 100", {"drive_shaft": 40, "driven_shaft": 40})
    assert (margins["drive_shaft"].limit, margins["driven_shaft"].limit) == (48, 48)
    margins = assert_each_limit_is_sharp(configurator, "SD-5 100", {"drive_shaft": 47, "driven_shaft": 40})
    assert margins["driven_shaft"].limit == 45


def test_a_hoist_has_a_margin_on_its_payload():
    margins = assert_each_limit_is_sharp(configurator, "TK 500", HOIST)
    # TK 500 takes 64 kNm.
    assert margins["payload"].limit == pytest.approx(64000 / 1.6 / 0.4 * 4 * 0.95 / 9.81 - 1000, rel=1e-5)


def test_an_input_that_no_rule_stops_is_named():
    assert "max_length" in configurator.margins("E 148", torque=100, max_length=500).unlimited


@pytest.mark.parametrize("seed", range(40))
def test_validate_passes_at_each_limit_and_fails_just_above_it(seed):
    for attempt in range(20):
        duty = random_duty(1000 * seed + attempt)
        assembly = configurator.select(**duty).assembly
        if assembly:
            break
    duty.pop("element", None)
    assert "torque" in assert_each_limit_is_sharp(configurator, assembly.designation, duty)


def test_any_product_line_has_margins():
    benches, duty = Configurator(WORKBENCH), {"load": 100}
    assert "load" in assert_each_limit_is_sharp(benches, benches.select(**duty).assembly.designation, duty)


def test_only_a_valid_designation_has_margins():
    margins = configurator.margins("E 97", power=55, speed=1480)
    assert (margins.status, margins.margins) == ("unsuitable", [])
    assert "T_KN" in margins.message
