"""Every load that is given sizes the coupling, or holds the result back."""

import random

import pytest
from support import answer

import configurator
from configurator import Configurator, RuleError
from configurator.api import built_in, context_of

HOIST = {"payload": 32000, "hook_mass": 1000, "drum_mass": 1400, "reeving_ratio": 4, "sheave_bearings": "ball"}
HOIST |= {"ropes_on_drum": 2, "drum_diameter": 800, "duty_class": "M6", "load_spectrum": "L3"}
LOADS = [name for name, spec in context_of(built_in()).book.lines["couplings"].inputs.items() if spec.is_load]
CLAW_DUTY = {"torque": 40, "speed": 500}
DUTIES = {
    "tschan-s": CLAW_DUTY,
    "tschan-b": CLAW_DUTY,
    "nor-mex": CLAW_DUTY,
    "tormax-vsg": {"torque": 300, "speed": 1500},
    "tschan-tk": HOIST | {"payload": 2000, "hook_mass": 50, "drum_mass": 200, "speed": 20},
}


def test_the_loads_are_those_that_can_break_a_coupling():
    torques = {"power", "torque", "drive_peak", "load_peak", "peak_torque", "brake_torque", "vibratory_torque"}
    others = {"power_loss", "radial_load", "payload", "hook_mass", "drum_mass", "axial_travel", "cardan_angle"}
    assert set(LOADS) == torques | others


def rising_figures(load, chance):
    """From harmless to the top of the input's range."""
    top = context_of(built_in()).book.inputs[load].maximum
    figure = 100 if load == "payload" else chance.uniform(0.2, 1)
    while figure < top:
        yield figure
        figure *= chance.uniform(2, 6)
    yield top


def with_load(duty, load, figure):
    return {name: value for name, value in duty.items() if (name, load) != ("torque", "power")} | {load: figure}


@pytest.mark.parametrize("load", LOADS)
@pytest.mark.parametrize("family", DUTIES)
def test_a_rising_load_never_helps_and_at_last_ends_ok(family, load):
    chance = random.Random(f"{family} {load}")
    listed = configurator.catalogue(family=family).families[0].assemblies
    for coupling in chance.sample(listed, 3):
        duty = DUTIES[family] | {"ambient": chance.choice([20, 35, 70]), "allow_correction": chance.random() < 0.5}
        passes = [
            configurator.validate(coupling.designation, **with_load(duty, load, figure)).status == "valid"
            for figure in rising_figures(load, chance)
        ]
        assert passes == sorted(passes, reverse=True), (coupling.designation, duty)
        assert not passes[-1], (coupling.designation, duty)
    *_, top = rising_figures(load, chance)
    assert configurator.select(family=family, **with_load(DUTIES[family], load, top)).status != "ok"


@pytest.mark.parametrize(
    ("designation", "duty", "rule", "required"),
    [
        # Pb72 has S_θ = 1.2 at 70 °C, and S_Z is 1.3 at 200 starts an hour.
        ("E 265", {"peak_torque": 1000, "ambient": 70, "starts_per_hour": 200}, "peak-torque", 1000 * 1.2 * 1.3),
        ("EBT 112-200-75", {"brake_torque": 100, "inertia_ratio": 3}, "brake-shock", 100 * 3 / 4 * 1.8),
        ("S-BT 100", {"brake_torque": 100, "inertia_ratio": 3, "brake_side": "drive"}, "brake-shock", 100 / 4 * 1.8),
        ("S-BT 100", {"brake_torque": 100}, "brake-torque", 100),
        ("VSGA-10-45-11-150", {"torque": 500, "load_peak": 700}, "load-shock", 1200),
        ("VSGA-10-45-11-150", {"drive_peak": 700}, "drive-peak", 700),
        ("TK 500", {"torque": 500, "load_peak": 700, "duty_class": "M8"}, "load-shock", 1200),
        ("TK 500", {"drive_peak": 700}, "drive-peak", 700),
        ("TK 500", {"peak_torque": 900}, "peak-torque", 900),
    ],
)
def test_the_figure_that_a_load_is_checked_with(designation, duty, rule, required):
    check = next(check for check in configurator.validate(designation, **duty).checks if check.rule == rule)
    assert (check.status, check.required) == ("passed", pytest.approx(required))
    assert ("our reading" in check.source) == (rule != "brake-torque")


@pytest.mark.parametrize(
    "duty",
    [
        {"torque": 100, "power_loss": 20},
        {"torque": 100, "cardan_angle": 3, "family": "nor-mex"},
        {"torque": 1000, "sae": 11.5, "brake_torque": 10},
        # With no speed, the power gives no torque.
        {"torque": 100, "power": 500},
        # Nothing says what the rope pulls.
        {"torque": 1000, "radial_load": 1000, "payload": 90000, "duty_class": "M6", "load_spectrum": "L3"},
        HOIST | {"spline": True, "axial_travel": 2},
        HOIST | {"spline": True, "drive_shaft": 900},
    ],
)
def test_a_load_that_cannot_be_checked_holds_the_selection_back(duty):
    selection = configurator.select(**duty)
    assert (selection.status, selection.assembly) == ("on_request", None)


def test_a_load_that_cannot_be_checked_holds_a_designation_back():
    result = configurator.validate("E 148", load_peak=50)
    assert (result.status, result.designation) == ("on_request", None)
    assert "load peak torque 50 Nm" in result.message


def test_a_load_of_zero_is_harmless():
    assert configurator.select(torque=100, vibratory_torque=0).status == "ok"


def test_a_brake_type_says_that_braking_was_not_checked():
    checks = configurator.select(torque=100, speed=1480, brake="disc").checks
    assert {check.rule: check.message for check in checks}["brake-shock"] == "needs brake_torque"
    assert "brake-shock" not in [check.rule for check in configurator.select(torque=100).checks]


SHELF = """\
format: 1
family: shelf
inputs:
  weight: {unit: kg, above: 0, load: true}
  knock: {unit: kg, above: 0, load: true}
  colour_code: {}
choices:
  width: {values: [1, 2]}
rules:
  - {id: carries, require: 10 * width >= weight, converts: true}
order: [width]
designation: {patterns: ["SH {width}"]}
"""


def shelves(tmp_path, text):
    (tmp_path / "shelf.yaml").write_text(text, encoding="utf-8")
    return Configurator(tmp_path)


def test_a_users_load_with_no_rule_is_on_request_and_lint_names_the_family(tmp_path):
    product = shelves(tmp_path, SHELF)
    assert answer(product.select(weight=15, colour_code=3)) == "SH 2"
    assert answer(product.select(weight=15, knock=1)) == "on_request"
    assert product.validate("SH 2", knock=1).status == "on_request"
    [finding] = product.lint().findings
    assert (finding.kind, finding.family) == ("unchecked-load", "shelf")
    assert "knock" in finding.message


def test_a_load_that_is_declared_unrated_gives_its_reason(tmp_path):
    product = shelves(tmp_path, SHELF + "unrated: {knock: nobody has tested a knock}\n")
    assert product.select(weight=15, knock=1).message == "On request: nobody has tested a knock."
    assert product.lint().findings == []


def test_a_rule_that_does_not_apply_has_not_used_its_load(tmp_path):
    rule = "  - {id: takes-a-knock, when: width == 2, require: knock <= 5}\norder:"
    product = shelves(tmp_path, SHELF.replace("order:", rule))
    assert product.validate("SH 1", knock=1).status == "on_request"
    assert product.validate("SH 2", knock=1).status == "valid"


def test_an_input_that_is_not_declared_a_load_only_gets_a_warning(tmp_path):
    selection = shelves(tmp_path, SHELF.replace(", load: true", "")).select(weight=15, knock=1)
    assert (selection.status, selection.warnings) == ("ok", ["Not used for SH 2: knock."])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (SHELF + "unrated: {colour_code: why}\n", "colour_code is not a load"),
        (SHELF.replace("colour_code: {}", "colour_code: {kind: flag, load: true}"), "cannot be a load"),
    ],
)
def test_only_a_figure_can_be_a_load(tmp_path, text, cause):
    with pytest.raises(RuleError, match=cause):
        shelves(tmp_path, text)
