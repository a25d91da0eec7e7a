"""Both sides of each check, worked out from the catalogues with no factor at 1, and the duty exactly on each limit."""

import math

import pytest

import configurator

CLAW = "S-St 300"  # T_KN 3900 Nm, T_Kmax 11700 Nm, 2500 rpm, bores to 140 mm, 330 mm long
BARREL = "TK 400"  # 39 kNm, 49 kN, C = 6.1, bores from 47 to 183 mm, slides 4 mm, 185 mm long and at least 120 mm
ENGINE = "VSGA-10-45-11-150-1"  # T_KN 1100 Nm, T_Kmax 3300 Nm, T_KW 275 Nm, P_KW 90 W, 5.8 kNm/rad

MILD_HOIST = {"duty_class": "M4", "load_spectrum": "L2"}  # K1 = 1.25, K2 = 1.1
HOIST = MILD_HOIST | {"payload": 8000, "hook_mass": 300, "drum_mass": 900, "drum_diameter": 500}
HOIST |= {"reeving_ratio": 4, "sheave_bearings": "plain", "ropes_on_drum": 2}
PULL = 8300 * 9.81 / (4 * 0.88)
DRUM_WEIGHT = 900 * 9.81


def assert_figures(designation, duty, expected):
    """Each check has (required, available), and each step its value."""
    result = configurator.validate(designation, **duty)
    found = {step.name: step.value for step in result.steps}
    found |= {check.rule: (check.required, check.available) for check in result.checks}
    for name, figures in expected.items():
        assert found[name] == pytest.approx(figures), name


@pytest.mark.parametrize(("brake_side", "braking_share"), [("driven", 3 / 4), ("drive", 1 / 4)])
def test_a_claw_couplings_figures(brake_side, braking_share):
    duty = {"power": 100, "speed": 955, "service_factor": 1.1, "inertia_ratio": 3, "load_peak": 700}
    duty |= {"ambient": 50, "starts_per_hour": 200, "shock": "light"}
    duty |= {"peak_torque": 1900, "brake_torque": 1700, "brake_side": brake_side}
    torque, heat, starts, shock = 1100, 1.4, 1.3, 1.5
    expected = {
        "nominal-torque": (torque * heat, 3900),
        "start-up": (2.5 * torque / 4 * shock * heat * starts, 11700),
        "load-shock": (heat * (700 * 3 / 4 * shock * starts + torque), 11700),
        "peak-torque": (1900 * heat * starts, 11700),
        "brake-shock": (1700 * braking_share * shock * heat * starts, 11700),
    }
    assert_figures(CLAW, duty, expected)


def test_an_engine_couplings_figures():
    duty = {"torque": 400, "speed": 2000, "service_factor": 1.5, "ambient": 75, "load_peak": 900}
    duty |= {"vibratory_torque": 50, "frequency": 40, "power_loss": 20}
    duty |= {"cylinders": 3, "strokes": 2, "idle_speed": 700, "drive_inertia": 1.2, "load_inertia": 0.4}
    hertz = math.sqrt(5800 * (1 / (1.2 + 0.169) + 1 / (0.4 + 0.0884))) / (2 * math.pi)
    expected = {
        "nominal-torque": (600, 1100 * 0.85),
        "load-shock": (900 + 600, 3300),
        "vibratory-torque": (50, 275 * math.sqrt(0.5) * 0.5),
        "power-loss": (20, 90 * 0.5),
        "resonance": (60 * hertz / 3, 700),
    }
    assert_figures(ENGINE, duty, expected)


@pytest.mark.parametrize(
    ("change", "force"),
    [
        ({}, PULL / 2 + DRUM_WEIGHT / 2),
        ({"ropes_on_drum": 1}, PULL + DRUM_WEIGHT / 2),
        ({"ropes_on_drum": 1, "rope_offset": 300, "bearing_span": 1500}, PULL * 0.8 + DRUM_WEIGHT / 2),
    ],
)
def test_a_barrel_couplings_figures(change, force):
    torque = PULL * 0.25 * 1.2
    expected = {"torque": (1.25 * torque, 39000), "radial-load": (1.1 * force, 49000)}
    expected |= {"load-shock": (5000 + torque, 39000)}
    assert_figures(BARREL, HOIST | {"service_factor": 1.2, "load_peak": 5000} | change, expected)


def test_the_figures_that_come_from_the_rope_speed():
    drum_speed, power = 30 / (math.pi * 0.5), PULL * 0.5 / 1000
    duty = HOIST | {"rope_speed": 30}
    assert_figures(BARREL, duty, {"n_drum": drum_speed, "P_N": power, "T_N": 9550 * power / drum_speed})
    assert_figures(BARREL, duty | {"power": 40}, {"T_N": 9550 * 40 / drum_speed})


@pytest.mark.parametrize(
    ("torque", "force", "expected"),
    [
        (31500, 40000, {"torque": (39375, 39000 + (49000 - 40000) / (6.1 * 1.25))}),
        (31500, 10000, {"torque": (39375, 1.08 * 39000)}),
        (30000, 45000, {"radial-load": (49500, 49000 + (39000 - 37500) * 6.1)}),
        (10000, 45000, {"radial-load": (49500, 1.5 * 49000)}),
    ],
)
def test_a_barrel_couplings_corrected_limits(torque, force, expected):
    assert_figures(BARREL, MILD_HOIST | {"torque": torque, "radial_load": force, "allow_correction": True}, expected)


LIGHT_CLAW = {"torque": 100}
# S_A = S_L = 2, and m = 1 halves a shock, so that the whole of it reaches the ring.
HEAVY_SHOCKS = LIGHT_CLAW | {"shock": "heavy"}
LIGHT_BARREL = MILD_HOIST | {"torque": 1000, "radial_load": 1000}
LIGHT_ENGINE = {"torque": 100, "speed": 2000}


def is_valid(designation, duty):
    return configurator.validate(designation, **duty).status == "valid"


@pytest.mark.parametrize(
    ("designation", "duty", "name", "limit"),
    [
        (CLAW, HEAVY_SHOCKS, "drive_peak", 11700),
        (CLAW, HEAVY_SHOCKS, "load_peak", 11600),
        (CLAW, HEAVY_SHOCKS, "brake_torque", 11700),
        (CLAW, LIGHT_CLAW, "peak_torque", 11700),
        (CLAW, LIGHT_CLAW, "starts_per_hour", 240),
        (CLAW, LIGHT_CLAW, "speed", 2500),
        (CLAW, LIGHT_CLAW, "driven_shaft", 140),
        ("S-BT 125 200-75", LIGHT_CLAW, "brake_torque", 310),
        (BARREL, LIGHT_BARREL, "drive_peak", 39000),
        (BARREL, LIGHT_BARREL, "peak_torque", 39000),
        (BARREL, LIGHT_BARREL, "load_peak", 38000),
        (BARREL, LIGHT_BARREL, "axial_travel", 4),
        (BARREL, LIGHT_BARREL, "drive_shaft", 183),
        (ENGINE, LIGHT_ENGINE, "torque", 1100),
        (ENGINE, LIGHT_ENGINE, "peak_torque", 3300),
        (ENGINE, LIGHT_ENGINE, "drive_peak", 3300),
        (ENGINE, LIGHT_ENGINE, "load_peak", 3200),
        (ENGINE, LIGHT_ENGINE, "vibratory_torque", 275),
        (ENGINE, LIGHT_ENGINE, "power_loss", 90),
        (ENGINE, LIGHT_ENGINE, "cardan_angle", 13),
    ],
)
def test_a_limit_that_may_be_reached(designation, duty, name, limit):
    assert is_valid(designation, duty | {name: limit})
    assert not is_valid(designation, duty | {name: limit + 1})


@pytest.mark.parametrize(
    ("designation", "duty", "name", "limit"),
    [
        (CLAW, LIGHT_CLAW, "torque", 3900),
        (BARREL, LIGHT_BARREL, "torque", 39000 / 1.25),
        (BARREL, LIGHT_BARREL, "radial_load", 49000 / 1.1),
        (BARREL, MILD_HOIST | {"power": 10, "radial_load": 1000}, "speed", 500),
        (ENGINE, LIGHT_ENGINE, "ambient", 90),
    ],
)
def test_a_limit_that_must_not_be_reached(designation, duty, name, limit):
    assert is_valid(designation, duty | {name: limit - 1})
    assert not is_valid(designation, duty | {name: limit})


def test_an_engine_coupling_at_90_degrees_is_refused_and_not_merely_unchecked():
    result = configurator.validate(ENGINE, **LIGHT_ENGINE, ambient=90)
    assert result.status == "unsuitable"
    assert [check.rule for check in result.checks if check.status == "failed"] == ["temperature"]


@pytest.mark.parametrize(
    ("designation", "duty", "name", "least"),
    [
        (CLAW, LIGHT_CLAW, "max_length", 330),
        (BARREL, LIGHT_BARREL, "max_length", 120),
        (BARREL, LIGHT_BARREL, "drive_shaft", 47),
    ],
)
def test_a_least_figure(designation, duty, name, least):
    assert is_valid(designation, duty | {name: least})
    assert not is_valid(designation, duty | {name: least - 1})


@pytest.mark.parametrize(
    ("designation", "duty", "name", "last_read", "first_refused"),
    [
        (CLAW, {"power": 100, "speed": 955}, "torque", 1000 / 1.02, 980),
        (CLAW, LIGHT_CLAW | {"speed": 1000}, "max_speed", 1000, 999),
        (CLAW, {"speed": 1480, "motor_frame": "250M"}, "power", 110, 111),
        (CLAW, {"drive_shaft": 20}, "torque", 1000 * math.pi * 20**3 / 16000, 1571),
        (BARREL, HOIST, "payload", 100, 99),
        (BARREL, HOIST, "drum_diameter", 50, 49),
        (BARREL, HOIST, "reeving_ratio", 2, 1),
        (BARREL, HOIST, "reeving_ratio", 8, 9),
        (BARREL, HOIST | {"rope_speed": 10 * math.pi}, "speed", 21, 21.1),
        (BARREL, HOIST | {"bearing_span": 1500}, "rope_offset", 1499, 1500),
        (ENGINE, LIGHT_ENGINE, "idle_speed", 2000, 2001),
    ],
)
def test_where_a_figure_can_no_longer_be_meant(designation, duty, name, last_read, first_refused):
    assert configurator.validate(designation, **duty | {name: last_read}).designation == designation
    with pytest.raises(configurator.InputError, match=f"{name}|{first_refused}"):
        configurator.validate(designation, **duty | {name: first_refused})


@pytest.mark.parametrize(
    ("designation", "duty", "name", "last_quiet", "first_warned", "words"),
    [
        (CLAW, {"drive_shaft": 40}, "torque", 150 * math.pi * 40**3 / 16000, 1886, "in torsion"),
        # A 40 mm bore has a key 8 mm high, 5 mm of it in the shaft, which carries over 1.3 times the bore.
        (CLAW, {"drive_shaft": 40}, "torque", 200 * 40 * 3 * 52 / 2000, 625, "flank pressure"),
        # A barrel coupling has two keys, each of which counts three quarters. At 60 mm they are 11 and 7 mm.
        (BARREL, LIGHT_BARREL | {"drive_shaft": 60}, "torque", 200 * 60 * 4 * 78 * 1.5 / 2000, 2809, "flank pressure"),
        (CLAW, {"torque": 1000, "service_factor": 1.5}, "drive_peak", 1000, 999, "below its running torque"),
        (
            CLAW,
            LIGHT_CLAW | {"ambient": 50, "starts_per_hour": 200},
            "drive_peak",
            11700 * 1.2 / (1.8 * 1.4 * 1.3),
            4287,
            "With a heavy load",
        ),
        # The guide's factor for a single cylinder is 2 with medium shocks, and 2.25 or more with heavy ones.
        (
            CLAW,
            LIGHT_CLAW | {"driver": "single-cylinder engine"},
            "driven_machine",
            "medium shocks",
            "heavy shocks",
            "2.25 or more",
        ),
        (BARREL, HOIST, "torque", PULL * 0.25 / 1.02, PULL * 0.25 / 1.021, "The rope pulls"),
        (BARREL, HOIST, "radial_load", (PULL + DRUM_WEIGHT) / 2, (PULL + DRUM_WEIGHT) / 2 - 1, "Rope and drum bring"),
    ],
)
def test_where_a_warning_begins(designation, duty, name, last_quiet, first_warned, words):
    assert words not in " ".join(configurator.validate(designation, **duty | {name: last_quiet}).warnings)
    assert words in " ".join(configurator.validate(designation, **duty | {name: first_warned}).warnings)
