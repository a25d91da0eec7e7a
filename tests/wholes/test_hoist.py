"""The built-in hoist: two couplings, and the checks across them."""

import random
import shutil

import pytest
from generated_wholes import write_rules
from support import ROOT, changed

import configurator
from configurator import Configurator, InputError
from configurator.api.door import context_of

MOTOR = {"power": 75, "speed": 1480, "brake": "drum", "brake_torque": 800}
ROPE = {
    "payload": 32000,
    "hook_mass": 1000,
    "drum_mass": 1400,
    "reeving_ratio": 4,
    "sheave_bearings": "ball",
    "ropes_on_drum": 2,
    "drum_diameter": 800,
    "duty_class": "M6",
    "load_spectrum": "L3",
}
HOIST = MOTOR | ROPE | {"gear_ratio": 80}
LOAD_TORQUE = 33000 * 9.81 / (4 * 0.95) * 0.4
DESIGNATION = "Hoist: EBT 168-250-95 + TK 500"


def designations(selection):
    return {name: each.designation for name, each in selection.assembly.components.items()}


def possible(options):
    return [option.value for option in options if option.possible]


def test_each_coupling_is_what_its_own_selection_gives():
    chance = random.Random(1)
    for _ in range(25):
        motor = {"power": chance.uniform(70, 400), "speed": chance.choice([740, 980, 1480])}
        motor |= {"brake": chance.choice(["none", "drum", "disc", "vented-disc"]), "ambient": chance.choice([20, 55])}
        motor |= chance.choice([{}, {"element": "any"}, {"drive_shaft": 90}, {"drive_hub": 210}, {"shock": "heavy"}])
        goal = {"minimize": chance.choice(["size", "size", "mass"])}
        claw = configurator.select(**motor, **goal)
        drum = configurator.select(**ROPE, **goal, power=motor["power"], speed=motor["speed"] / 80, drive_shaft=200)
        hoist = configurator.select(**motor, **ROPE, **goal, gear_ratio=80, drum_shaft=200)
        if claw.assembly and drum.assembly:
            expected = {"motor_coupling": claw.assembly.designation, "drum_coupling": drum.assembly.designation}
            assert designations(hoist) == expected
            assert hoist.assembly.components["motor_coupling"].order_text == claw.assembly.order_text
        else:
            assert hoist.status in {claw.status, drum.status} - {"ok"}


def test_both_ratios_are_reported_and_the_braking_torque_at_the_drum_is_advice():
    selection = configurator.select(**HOIST)
    assert selection.assembly.designation == DESIGNATION
    assert selection.assembly.properties["lifting_ratio"] == pytest.approx(9550 * 75 / 1480 * 80 / LOAD_TORQUE)
    assert selection.assembly.properties["holding_ratio"] == pytest.approx(800 * 80 / LOAD_TORQUE)
    assert any("reach the drum as 64000 Nm" in advice for advice in selection.advice)


@pytest.mark.parametrize(("factor", "is_told"), [({}, False), ({"service_factor": 1.5}, True)])
def test_advice_says_that_a_service_factor_is_the_motor_couplings_alone(factor, is_told):
    advice = configurator.select(**HOIST, **factor).advice
    assert any("size the motor coupling alone" in each for each in advice) == is_told


def test_the_checks_of_both_couplings_stand_on_one_sheet():
    checks = {check.rule: check for check in configurator.select(**HOIST).checks}
    assert checks["motor_coupling.nominal-torque"].required == pytest.approx(9550 * 75 / 1480)
    assert checks["drum_coupling.torque"].required == pytest.approx(1.6 * 9550 * 75 / 18.5)
    assert checks["drum_coupling.torque"].component == "drum_coupling"
    assert checks["motor-lifts-load"].required == pytest.approx(LOAD_TORQUE)


def test_each_coupling_has_its_own_shafts():
    hoist = configurator.select(**HOIST, drive_shaft=70, driven_shaft=60, drum_shaft=190)
    bores = {check.rule: check.required for check in hoist.checks if check.rule.endswith(("drive-bore", "driven-bore"))}
    assert bores == {"motor_coupling.drive-bore": 70, "motor_coupling.driven-bore": 60, "drum_coupling.drive-bore": 190}


def test_the_drum_coupling_asks_for_its_shaft_by_the_hoists_name_for_it():
    checks = {check.rule: check for check in configurator.select(**HOIST).checks}
    assert checks["drum_coupling.drive-bore"].message == "needs drum_shaft"
    assert checks["motor_coupling.drive-bore"].message == "needs drive_shaft"


def test_a_check_of_the_drum_coupling_asks_for_the_hoists_own_input():
    checks = {check.rule: check for check in configurator.select(**HOIST).checks}
    assert checks["drum_coupling.drive-bore"].message == "needs drum_shaft"


@pytest.mark.parametrize("flange", [{"cardan": "150"}, {"sae": 11.5}])
def test_an_engines_flange_gives_the_coupling_that_it_gives_alone(flange):
    motor = {"power": 200, "speed": 1480, **flange}
    hoist = configurator.select(**motor, **ROPE, gear_ratio=80)
    assert designations(hoist)["motor_coupling"] == configurator.select(**motor).assembly.designation


def test_with_no_brake_torque_the_brake_is_not_said_to_hold():
    checks = {check.rule: check for check in configurator.select(**changed(HOIST, {"brake_torque": None})).checks}
    assert (checks["brake-holds-load"].status, checks["brake-holds-load"].message) == (
        "not_checked",
        "needs brake_torque",
    )


@pytest.mark.parametrize(
    ("change", "blamed"),
    [
        ({"power": 60}, "power"),
        ({"gear_efficiency": 0.85}, "gear_efficiency"),
        ({"brake_torque": 420}, "brake_torque"),
        ({"brake_diameter": 200}, "brake_diameter"),
        ({"drum_shaft": 900}, "drum_shaft"),
        ({"drum_coupling_size": 100}, "drum_coupling_size"),
    ],
)
def test_conflicts_and_repairs_are_in_the_hoists_own_inputs(change, blamed):
    selection = configurator.select(**HOIST | change)
    assert selection.status == "no_solution"
    assert blamed in selection.conflict
    assert set(selection.conflict) <= {*HOIST, *change}
    assert any(blamed in repair.change for repair in selection.repairs)
    for repair in selection.repairs:
        repaired = configurator.select(**changed(HOIST | change, repair.change), family="hoist")
        assert repaired.assembly.designation == repair.designation


@pytest.mark.parametrize(
    "change",
    [{"starts_per_hour": 300}, {"vibratory_torque": 5}, {"type": "S-AS"}, {"spline": True, "drum_shaft": 200}],
)
def test_what_puts_a_coupling_on_request_puts_the_hoist_on_request(change):
    assert configurator.select(**HOIST | change).status == "on_request"


def test_a_load_that_neither_coupling_checks_holds_the_hoist_back():
    duty = changed(HOIST, {"payload": None, "radial_load": 50000})
    assert configurator.select(**duty).status == configurator.validate(DESIGNATION, **duty).status == "on_request"


def test_every_input_of_a_coupling_is_an_input_of_the_hoist():
    lines = context_of(Configurator()).book.lines
    assert set(lines["couplings"].inputs) <= set(lines["hoist"].inputs)


def test_each_alternative_is_what_its_change_selects():
    alternatives = configurator.select(**HOIST).alternatives
    assert len(alternatives) >= 2
    for alternative in alternatives:
        assert configurator.select(**HOIST | alternative.change).assembly.designation == alternative.designation


def test_a_hoist_is_chosen_only_by_its_name_or_by_the_gear_ratio():
    assert configurator.select(**ROPE, power=75, speed=18.5).assembly.family == "tschan-tk"
    assert configurator.validate("Hoist: TK 400").designation == "TK 400"
    for inputs in (MOTOR | {"drum_shaft": 100}, HOIST | {"family": "nor-mex"}):
        with pytest.raises(InputError, match="an input of hoist alone"):
            configurator.select(**inputs)


def test_what_the_motor_couplings_own_selection_refuses_is_refused():
    with pytest.raises(InputError, match="drive_inertia and load_inertia go together"):
        configurator.select(**HOIST, load_inertia=2, vibratory_torque=50)


def test_all_that_is_missing_is_told_at_once():
    with pytest.raises(InputError) as caught:
        configurator.select(family="hoist", payload=32000)
    assert {"gear_ratio", "power", "duty_class", "load_spectrum", "hook_mass", "drum_mass"} <= set(caught.value.missing)


@pytest.mark.parametrize(
    ("text", "status", "suggestion"),
    [
        ("hoist:ebt 168-250-95+tk500", "valid", None),
        ("EBT 168-250-95 + TK 500", "valid", None),
        ("Hoist: EBT 168-250-95 + TK 1000", "valid", DESIGNATION),
        ("Hoist: EBT 168-250-95 + TK 400", "unsuitable", DESIGNATION),
        ("Hoist: EBT 168-250-95 + TK 501", "invalid", DESIGNATION),
        ("Hoist: EBT 168 + TK 500", "incomplete", DESIGNATION),
        ("Hoist: EBT 168-250-95 ATEX + TK 500", "on_request", None),
        ("Hoist: TK 500 + EBT 168-250-95", "invalid", None),
        ("Hoist: 2 x EBT 168-250-95 + TK 500", "invalid", None),
        ("Hoist: EBT 168-250-95 + TK 500 (2 pcs)", "invalid", DESIGNATION),
        ("Hoist: none + TK 500", "invalid", None),
        ("Hoist: ring for EBT 168-250-95 + TK 500", "invalid", DESIGNATION),
    ],
)
def test_the_designation_of_a_hoist_is_judged_piece_by_piece(text, status, suggestion):
    validation = configurator.validate(text, **HOIST)
    assert validation.status == status
    assert validation.suggestions[:1] == ([suggestion] if suggestion else [])
    assert all(text[each.start : each.end] == each.text for each in validation.problems if each.start is not None)


def test_margins_name_the_coupling_or_the_rule_across_that_stops_each_input():
    margins = {margin.input: margin for margin in configurator.margins(DESIGNATION, **HOIST).margins}
    assert margins["power"].limit == pytest.approx(64000 / 1.6 * 18.5 / 9550, rel=1e-5)
    assert margins["power"].rule == "drum_coupling.torque"
    lifted = 9550 * 75 / 1480 * 80 / 0.4 * 4 * 0.95 / 9.81
    assert margins["payload"].limit == pytest.approx(lifted - 1000, rel=1e-5)
    assert margins["payload"].rule == "motor-lifts-load"


def test_the_bill_of_material_has_each_coupling_with_its_own_parts_below():
    lines = configurator.bom(DESIGNATION, quantity=3).lines
    assert [(line.designation, line.quantity) for line in lines if line.level == 0] == [
        ("EBT 168-250-95", 3),
        ("TK 500", 3),
    ]
    below = [(line.name, line.quantity) for line in lines if line.level == 1 and line.component == "drum_coupling"]
    assert below == [(line.name, line.quantity) for line in configurator.bom("TK 500", quantity=3).lines]


def test_the_count_is_that_of_both_couplings():
    drum = configurator.count(**ROPE, power=75, speed=18.5)
    assert configurator.count(**HOIST) == configurator.count(**MOTOR) * drum > 0
    assert configurator.count(**HOIST | {"power": 60}) == 0


def test_the_options_of_a_coupling_are_its_own():
    own, hoist = configurator.options(**MOTOR).choices, configurator.options(**HOIST).choices
    assert possible(hoist["size"]) == possible(own["size"])
    assert possible(hoist["drum_coupling_size"])[0] == 500


def test_a_users_own_hoist_and_gear_ratio_keep_their_meaning(tmp_path):
    rules = {"inputs": {"gear_ratio": {}}, "choices": {"stages": {"values": [1, 2]}}}
    rules["rules"] = [{"id": "ratio", "require": "7 ** 2 >= gear_ratio if stages == 2 else 7 >= gear_ratio"}]
    for family in ("gearbox", "hoist"):
        folder = tmp_path / family
        folder.mkdir()
        write_rules(folder, {"family": family, "designation": {"patterns": ["GB {stages}"]}, **rules})
        assert Configurator(folder).select(gear_ratio=20).assembly.designation == "GB 2"


@pytest.mark.parametrize("part", ["010", "10", "ring", "motor_coupling.010"])
def test_one_part_of_a_hoist_stands_below_its_coupling(part):
    lines = configurator.bom(DESIGNATION, quantity=2, part=part).lines
    assert [(line.level, line.designation, line.part, line.quantity) for line in lines] == [
        (0, "EBT 168-250-95", None, 2),
        (1, None, "010", 2),
    ]


@pytest.mark.parametrize(
    ("asked", "cause"),
    [
        ({"part": "hub"}, r"several parts .* motor_coupling\.101 .* drum_coupling\.1 "),
        ({"part": "drum_coupling.010"}, r"has no part .* motor_coupling\.010"),
        ({"part": "drum_coupling.1", "spares": True}, "not a wear part"),
    ],
)
def test_a_part_of_a_hoist_is_never_guessed(asked, cause):
    with pytest.raises(InputError, match=cause):
        configurator.bom(DESIGNATION, **asked)


def with_own_family(folder, *edits):
    """The fictitious claw coupling, whose size 40 takes 30 Nm and is smaller than any that is built in."""
    shutil.copytree(ROOT / "tests/stored/rules-1", folder, dirs_exist_ok=True)
    path = folder / "example-claw.yaml"
    for old, new in edits:
        path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    return Configurator(folder)


SMALL_HOIST = {"torque": 20, "speed": 1000, "gear_ratio": 50, "radial_load": 5000, "duty_class": "M5"}
SMALL_HOIST |= {"load_spectrum": "L2"}


def test_a_users_own_coupling_family_competes_at_the_motor(tmp_path):
    product = with_own_family(tmp_path)
    assert product.select(**SMALL_HOIST).assembly.designation == "Hoist: XC 40 + TK 25"
    assert product.validate("Hoist: XC 40 + TK 25", **SMALL_HOIST | {"torque": 31}).status == "unsuitable"
    assert product.select(**HOIST).assembly.designation == DESIGNATION


@pytest.mark.parametrize(
    "edit",
    [
        ("'shaft-shaft'", "'shaft-drum'"),
        ("  S_Z: 1\n", "  S_Z: 1\n  T_N: {is: torque / 1000, unit: kNm}\n"),
    ],
    ids=["for a drum", "with a value in another unit"],
)
def test_a_users_family_that_does_not_go_with_the_hoist_loads_and_stays_out(tmp_path, edit):
    product = with_own_family(tmp_path, edit)
    assert product.validate("XC 40").status == "valid"
    assert product.validate("Hoist: XC 40 + TK 25").status != "valid"
    assert product.select(**HOIST).assembly.designation == DESIGNATION
