"""Figures that cannot be meant are refused, with the likely slip; those in doubt get a warning."""

import pytest

import configurator
from configurator import InputError

MOTOR = {"power": 55, "speed": 1480}
HOIST = {"payload": 32000, "hook_mass": 1000, "drum_mass": 1400, "reeving_ratio": 4, "sheave_bearings": "ball"}
HOIST |= {"ropes_on_drum": 2, "drum_diameter": 800, "duty_class": "M6", "load_spectrum": "L3"}


@pytest.mark.parametrize(
    ("duty", "name", "text", "slip"),
    [
        (MOTOR, "drive_shaft", 2.375, "inches"),
        # 16 × 354.9 Nm / (π × 12³) is 1046 MPa.
        (MOTOR, "driven_shaft", 12, "inches"),
        (HOIST, "drive_shaft", 8, "inches"),
        (HOIST, "drum_diameter", 0.8, "metres"),
        (HOIST, "payload", 32, "tonnes"),
        (MOTOR, "motor_frame", "180M", "wrong frame"),
        (MOTOR, "speed", "50 Hz", "mains"),
        (MOTOR, "max_speed", "87hz", "mains"),
        (MOTOR, "max_speed", 1000, "below speed"),
        (MOTOR, "power", "70 kVA", "apparent"),
        (MOTOR, "power", "45/55", "two ratings"),
        (MOTOR, "power", "45 / 55 kW", "two ratings"),
        (MOTOR, "power", "45 kW/55 kW", "two ratings"),
        (MOTOR, "power", "10/15 hp", "two ratings"),
        (MOTOR, "speed", "1480/980", "two ratings"),
        (MOTOR, "drive_shaft", "42/48", "two ratings"),
        (MOTOR, "power", "30-37", "range"),
        (MOTOR, "power", "30 – 37 kW", "range"),
        (MOTOR, "ambient", "-20...+40 °C", "range"),
        (MOTOR, "power", "2 x 55", "several machines"),
        (MOTOR, "power", "2×55kW", "several machines"),
        (MOTOR, "power", "55 kW (100 PS)", "disagree"),
        (MOTOR, "drive_shaft", "48 mm (1 7/8 in)", "disagree"),
    ],
)
def test_a_figure_that_cannot_be_meant(duty, name, text, slip):
    with pytest.raises(InputError, match=slip) as refusal:
        configurator.select(**duty | {name: text})
    assert refusal.value.input == name


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("power", "ca. 55", 55),
        ("power", "~55 kW", 55),
        ("power", "55 kW (75 PS)", 55),
        ("power", "55kW/75hp", 55),
        ("power", "3/4 hp", 0.559275),
        ("power", "7 1/2 hp", 5.59275),
        ("power", "5½ kW", 5.5),
        ("speed", "1480 min-1", 1480),
        ("speed", "1480 min⁻¹", 1480),
        ("load_peak", "355 N-m", 355),
        ("drive_shaft", "Ø48 k6", 48),
        ("drive_shaft", "65m6", 65),
        ("drive_shaft", "48e8", 48),
        ("drive_shaft", "60 mm H7", 60),
        ("drive_shaft", '1-7/8"', 47.625),
    ],
)
def test_a_figure_as_engineers_write_it(name, text, value):
    assert configurator.select(**MOTOR | {name: text}).inputs[name].value == pytest.approx(value, rel=1e-5)


def test_a_shaft_in_inches_is_refused_with_no_torque_too():
    with pytest.raises(InputError, match="inches"):
        configurator.validate("E 148", drive_shaft=2.375)


@pytest.mark.parametrize(("shaft", "stress", "pressure"), [(22, True, True), (24, False, True), (42, False, False)])
def test_a_thin_shaft_gets_warnings(shaft, stress, pressure):
    # At 354.9 Nm: 170, 131 and 24 MPa in the shaft; 451, 316 and 103 MPa on the key.
    warnings = " ".join(configurator.select(**MOTOR, drive_shaft=shaft).warnings)
    assert ("in torsion" in warnings, "flank pressure" in warnings) == (stress, pressure)
