"""What engineers have in hand, the catalogues' options, and how much a result says was checked."""

import math

import pytest
from support import answer, table

import configurator
from configurator import InputError

MOTOR = {"power": 55, "speed": 1480}


def said(result):
    return " ".join([*result.warnings, *result.advice])


def step(result, name):
    return next(each for each in result.steps if each.name == name)


def test_the_top_speed_is_held_to_the_limit_and_sets_the_rim_speed_but_not_the_torque():
    result = configurator.validate("E 168", **MOTOR, max_speed=3000)
    assert step(result, "T_N").value == pytest.approx(9550 * 55 / 1480)
    assert step(result, "rim_speed").value == pytest.approx(math.pi * 0.168 * 50)
    assert configurator.validate("E 168", **MOTOR, max_speed=4001).status == "unsuitable"


@pytest.mark.parametrize(
    ("duty", "shaft"),
    [
        ({"motor_frame": "280S", "speed": 2200}, 65),
        ({"motor_frame": "280S", "speed": 2200, "poles": 4}, 75),
        ({"motor_frame": "280S", "speed": 900, "poles": 2}, 65),
        ({"motor_frame": "NEMA 405T"}, 2.875 * 25.4),
        ({"motor_frame": "405TS"}, 2.125 * 25.4),
        ({"motor_frame": "256TC"}, 1.625 * 25.4),
        ({"motor_frame": "NEMA 56"}, 0.625 * 25.4),
        ({"motor_frame": "56C"}, 0.625 * 25.4),
        ({"motor_frame": 56}, 9),
    ],
)
def test_the_shaft_of_a_frame(duty, shaft):
    assert configurator.select(torque=1, **duty).inputs["drive_shaft"].value == pytest.approx(shaft)


@pytest.mark.parametrize(
    ("duty", "words"),
    [
        ({"drive_shaft": "2 3/8 in"}, "bored 2 3/8 in (60.325 mm) with keyway for a 5/8 in square key"),
        ({"driven_shaft": '3"'}, "bored 3 in (76.2 mm) with keyway for a 3/4 in square key"),
        ({"drive_shaft": "2.2 in"}, "bored 2.2 in (55.88 mm) with keyway for a 1/2 in square key"),
        ({"motor_frame": "145T", "power": 1}, "bored 7/8 in (22.225 mm) with keyway for a 3/16 in square key"),
        ({"drive_shaft": 60.325}, "bored 60.325 mm H7 with keyway to DIN 6885-1"),
        ({"motor_frame": "405T", "drive_shaft": 70}, "bored 70 mm H7"),
    ],
)
def test_a_shaft_in_inches_gets_an_inch_bore_and_key(duty, words):
    assert words in configurator.select(**MOTOR | duty).assembly.order_text


def test_an_inch_keyway_that_is_deeper_gets_a_warning():
    # A 5/8 in key cuts 6.9 mm into the hub, against 4.4 mm. A 1/4 in key cuts 2.8 mm, against 3.3 mm.
    assert "deeper" in said(configurator.select(torque=10, drive_shaft="2 3/8 in"))
    assert "deeper" not in said(configurator.select(torque=10, drive_shaft="1 1/8 in"))


@pytest.mark.parametrize(
    ("duty", "factor"),
    [
        ({"driven_machine": "centrifugal pump"}, 1.0),
        ({"driven_machine": "crusher"}, 1.75),
        ({"driven_machine": "mixer", "driver": "hydraulic motor"}, 1.35),
        ({"driven_machine": "medium shocks", "driver": "multi-cylinder engine"}, 1.75),
        ({"driver": "single-cylinder engine"}, 1.5),
        ({"driven_machine": "generator", "sae": 11.5}, 1.25),
        ({"driven_machine": "crusher", "service_factor": 1.2}, 1.75),
        ({"driven_machine": "mixer", "service_factor": 2}, 2),
    ],
)
def test_driver_and_machine_give_the_service_factor(duty, factor):
    selection = configurator.select(torque=200, **duty)
    assert step(selection, "T_N").value == pytest.approx(200 * factor)
    assert "DIN 3990-1" in step(selection, "K_A").source


@pytest.mark.parametrize("engine", [{"sae": 11.5}, {"family": "tormax-vsg"}, {"type": "ME"}, {"cylinders": 6}])
def test_an_engines_highest_torque_may_stand_beside_its_power(engine):
    for torque, holds in ((1200, 1200), (700, 9550 * 200 / 2100)):
        selection = configurator.select(power=200, speed=2100, torque=torque, **engine)
        assert step(selection, "T_N").value == pytest.approx(holds)
        assert "torsional vibration analysis" in said(selection)


def test_only_an_engine_may_have_two_torques():
    duty = {"power": 200, "speed": 2100, "torque": 1200}
    assert configurator.validate("ME 214-14", **duty).status == "valid"
    with pytest.raises(InputError, match="disagree"):
        configurator.validate("E 214", **duty)


@pytest.mark.parametrize(
    ("duty", "taken"),
    [
        ({"connection": "flywheel-cardan"}, {"sae", "cardan"}),
        ({"cardan": "150"}, {"sae"}),
        ({"connection": "flywheel-shaft"}, {"sae"}),
        ({"connection": "flange-shaft"}, {"flange_diameter"}),
        ({"brake": "drum"}, {"brake_diameter"}),
        ({"brake": "drum", "brake_diameter": 315}, set()),
        ({}, set()),
    ],
)
def test_what_was_taken_because_none_was_given_is_an_assumption(duty, taken):
    assumed = {name for name, each in configurator.select(torque=500, **duty).inputs.items() if each.assumed}
    assert assumed & {"sae", "cardan", "flange_diameter", "brake_diameter"} == taken


def test_a_heavy_load_that_would_fail_the_start_up_asks_for_the_inertias():
    # S-St 100 takes 390 Nm. At m = 0.2, starting brings 2.5 / 1.2 × 1.8 = 3.75 times the torque.
    assert "m = 0.2" in said(configurator.validate("S-St 100", torque=105))
    assert "m = 0.2" not in said(configurator.validate("S-St 100", torque=103))
    assert "m = 0.2" not in said(configurator.validate("S-St 100", torque=105, inertia_ratio=1))


def test_a_resonance_close_below_idle_gets_a_warning():
    size = next(row for row in table("tormax-vsg/sizes") if row["size"] == 10)
    rating = next(row for row in table("tormax-vsg/ratings") if (row["size"], row["element"]) == (10, 45))
    masses = 1 / (1.2 + size["J_primary"]) + 1 / (0.4 + size["J_secondary"])
    resonance = math.sqrt(1000 * rating["C_dyn"] * masses) / (2 * math.pi) * 60 / 3
    duty = {"cylinders": 6, "drive_inertia": 1.2, "load_inertia": 0.4}
    for share, is_warned in ((1.40, True), (1.43, False)):
        result = configurator.validate("VSGA-10-45-11-150", **duty, idle_speed=share * resonance)
        assert (result.status, "isolates nothing" in said(result)) == ("valid", is_warned)


@pytest.mark.parametrize(
    ("designation", "least", "most"),
    [
        ("H 112-140", 140, 141),
        ("E 112", 2.5, 4.5),
        ("S-St 100", 26, 28),
        ("SD-5 100", 39, 39),
        ("SDD-5 145", 68, 70.5),
        ("SDDL-5-BS 145 355-30", 68, 70.5),
        ("BHDD 300", 118, 118),
        ("BHDD 650 reinforced", 172, 172),
        ("BHDDV-BS 240 560-30", 85, 85),
    ],
)
def test_the_gap_between_the_shaft_ends(designation, least, most):
    verdicts = [
        configurator.validate(designation, shaft_gap=gap).status for gap in (least - 0.1, least, most, most + 0.1)
    ]
    assert verdicts == ["unsuitable", "valid", "valid", "unsuitable"]


@pytest.mark.parametrize(
    ("duty", "expected"),
    [
        ({"torque": 71, "shaft_gap": 140}, "H 97-140"),
        ({"torque": 71, "shaft_gap": 140, "connection": "flange-shaft"}, "on_request"),
        ({"torque": 71, "shaft_gap": 140, "sae": 11.5}, "on_request"),
        ({"torque": 71, "insulating": True}, "S-St 85"),
        ({"torque": 71, "insulating": True, "family": "nor-mex"}, "no_solution"),
        ({"torque": 71, "insulating": True, "ambient": 90}, "no_solution"),
        ({"torque": 71, "insulating": True, "sae": 11.5}, "on_request"),
        ({"torque": 71, "replace_in_place": True}, "G 97"),
        ({"torque": 71, "replace_in_place": True, "family": "tschan-s"}, "SDD-5 100"),
        ({"torque": 71, "replace_in_place": False, "family": "tschan-s"}, "S-St 85"),
        ({"torque": 71, "type": "S-BT", "drive_hub": "210"}, "on_request"),
        ({"torque": 71, "brake": "drum", "driven_hub": "220"}, "on_request"),
        ({"torque": 71, "sae": 11.5, "balancing": "G2.5"}, "on_request"),
    ],
)
def test_an_option_of_the_catalogues(duty, expected):
    assert answer(configurator.select(**duty)) == expected


def test_each_side_may_have_its_own_balancing_key():
    order = configurator.select(**MOTOR, balancing="G6.3", driven_balancing_key="full").assembly.order_text
    assert order.endswith("with half key on the drive side and full key on the driven side")


@pytest.mark.parametrize(
    ("designation", "duty", "words"),
    [
        ("BHDD 300", {}, "holding ring (part 408) must face upwards"),
        ("BHDD 300", {}, "dimension h, 124 mm"),
        ("BHDD 300", {"speed": 1480}, "taken from the catalogues of TSCHAN S and Nor-Mex"),
        ("BHDDV-BS 240", {}, "smallest disc is 530 mm"),
        ("S-St 300", {}, "dimension L, 330 mm"),
        ("S-BT 100", {}, "Long hubs"),
        ("E 148", {}, "no limits of misalignment"),
        ("E 148", {"balancing": "G6.3"}, "cannot be balanced unbored"),
        ("S-St 100", {"motor_frame": "160M"}, "110 mm long, much longer than its hub of 49.5 mm"),
        ("S-LSt 200", {"motor_frame": "132"}, "80 mm long, much shorter than its hub of 140 mm"),
    ],
)
def test_a_note_of_the_catalogues(designation, duty, words):
    assert words in said(configurator.validate(designation, **duty))
