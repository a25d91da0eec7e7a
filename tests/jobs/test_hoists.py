"""The ways from a hoist's data to its barrel coupling."""

import math

import pytest
from support import answer

import configurator
from configurator import InputError

HOIST = {"payload": 32000, "hook_mass": 1000, "drum_mass": 1400, "reeving_ratio": 4, "sheave_bearings": "ball"}
HOIST |= {"ropes_on_drum": 2, "drum_diameter": 800, "duty_class": "M6", "load_spectrum": "L3"}
PULL = 33000 * 9.81 / (4 * 0.95)


def steps(**changes):
    return {step.name: step.value for step in configurator.select(**HOIST | changes).steps}


@pytest.mark.parametrize(
    ("given", "torque"),
    [
        ({"torque": 5000}, PULL * 0.4),
        ({"power": 45, "speed": 1480}, PULL * 0.4),
        ({"torque": 50000}, 50000),
        ({"power": 100, "speed": 20}, 47750),
    ],
)
def test_the_larger_of_the_given_torque_and_the_ropes_holds(given, torque):
    assert steps(**given)["T_N"] == pytest.approx(torque)


def test_the_larger_radial_force_holds():
    assert steps(radial_load=1000)["FT"] == pytest.approx(PULL / 2 + 700 * 9.81)
    assert steps(radial_load=90000)["FT"] == 90000


def test_a_motors_speed_cannot_size_a_rope_drum():
    duty = {"power": 45, "speed": 1480, "radial_load": 20000, "duty_class": "M6", "load_spectrum": "L3"}
    assert "motor's speed" in configurator.select(**duty).message


@pytest.mark.parametrize(
    ("duty_class", "spectrum", "running", "k1", "differ"),
    [
        ("M3", "L3", "T5", 1.6, True),
        ("M7", "L1", "T0", 1.8, True),
        ("M5", "L2", "T5", 1.4, False),
        (None, "L1", "T5", 1.25, False),
        ("M3", "L4", "T8", 2.2, True),
        ("M8", "L3", "T9", 2.2, False),
        ("M8", "L3", "T8", 2.0, False),
    ],
)
def test_the_higher_class_holds(duty_class, spectrum, running, k1, differ):
    classes = {"duty_class": duty_class, "load_spectrum": spectrum, "running_class": running}
    assert steps(**classes)["K1"] == k1
    assert any("higher one" in warning for warning in configurator.select(**HOIST | classes).warnings) == differ


def test_the_rope_speed_gives_the_drums_speed_and_the_power():
    figures = steps(rope_speed=40)
    assert figures["n_drum"] == pytest.approx(40 / (math.pi * 0.8))
    assert figures["P_N"] == pytest.approx(PULL * 40 / 60000)
    assert figures["T_N"] == pytest.approx(PULL * 0.4, rel=1e-4)
    assert steps(rope_speed=40, power=90)["T_N"] == pytest.approx(9550 * 90 / figures["n_drum"])
    assert steps(rope_speed=40, speed=16, drum_diameter=None)["T_N"] == pytest.approx(9550 * figures["P_N"] / 16)
    with pytest.raises(InputError, match=r"turns the drum at 15\.92 rpm"):
        steps(rope_speed=40, speed=1480)


def test_an_efficiency_serves_a_ratio_that_the_table_lacks():
    figures = steps(reeving_ratio=12, reeving_efficiency=0.85, sheave_bearings=None)
    assert figures["FS"] == pytest.approx(33000 * 9.81 / (12 * 0.85))
    with pytest.raises(InputError, match="give reeving_efficiency"):
        steps(reeving_ratio=12)


@pytest.mark.parametrize(("travel", "expected"), [(3, "TK 25"), (3.5, "TK 75"), (5, "TK 500"), (11, "no_solution")])
def test_the_axial_travel_is_held_to_the_printed_gap(travel, expected):
    duty = {"torque": 1000, "radial_load": 1000, "duty_class": "M3", "load_spectrum": "L1"}
    assert answer(configurator.select(**duty, axial_travel=travel)) == expected
