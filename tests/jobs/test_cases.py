"""Inputs with their right answers, from the catalogues."""

import csv
from collections import Counter

import pytest
from support import DATA, answer, cases, designations

import configurator

PUMP = {"power": 450, "speed": 1480, "ambient": 40, "load_peak": 1452, "family": "tschan-s"}


@pytest.mark.parametrize("case", cases("selections"), ids=lambda case: case["expect"])
def test_selection(case):
    assert answer(configurator.select(**case["given"])) == case["expect"]


@pytest.mark.parametrize("case", cases("designations"), ids=lambda case: case["text"])
def test_designation(case):
    result = configurator.validate(case["text"], **case.get("given", {}))
    assert result.status == case["status"]
    assert result.designation == case.get("designation", result.designation)
    assert "suggests" not in case or case["suggests"] in result.suggestions


@pytest.mark.parametrize("case", cases("bills"), ids=lambda case: case["text"])
def test_bill_of_material(case):
    counts = Counter()
    for line in configurator.bom(case["text"], quantity=case["quantity"]).lines:
        counts["fasteners" if line.kind == "fastener" else line.part] += line.quantity
    assert {part: counts[part] for part in case["parts"]} == case["parts"]


def test_the_worked_example_has_the_catalogues_figures():
    selection = configurator.select(**PUMP)
    figures = {check.rule: check.required for check in selection.checks} | {s.name: s.value for s in selection.steps}
    printed = {"T_N": 2904, "nominal-torque": 3484, "load-shock": 5053, "start-up": 7841}
    assert {name: figures[name] for name in printed} == pytest.approx(printed, abs=1.1)
    assert selection.inputs["drive_peak"].assumed
    assert not selection.inputs["ambient"].assumed


def test_every_listed_coupling_is_there():
    families = configurator.catalogue().families
    # TORMAX counts each hardness as a coupling of its own.
    couplings = {
        each.family: {
            tuple(v for k, v in a.choices.items() if k != "element" or "cardan" in a.choices) for a in each.assemblies
        }
        for each in families
    }
    printed = {"tschan-s": 141, "tschan-b": 54, "nor-mex": 276, "tschan-tk": 117, "tormax-vsg": 155}
    assert {family: len(found) for family, found in couplings.items()} == printed
    assert sum(len(each.choices["type"]) for each in families) == 40
    assert len(set(designations())) == 1632


def test_every_listed_combination_reads_back_and_has_a_bill_of_material():
    for designation in designations():
        result = configurator.validate(designation)
        assert (result.status, result.designation) == ("valid", designation)
        assert any(line.kind == "wear" for line in configurator.bom(designation).lines), designation


def test_each_size_that_a_motor_table_recommends_passes():
    with (DATA / "motor-tables.csv").open() as file:
        rows = list(csv.DictReader(file))
    plainest = {"tschan-s": "S-St", "tschan-b": "BHDD", "nor-mex": "E"}
    assert {row["family"] for row in rows} == set(plainest)
    for row in rows:
        duty = {"power": float(row["power"]), "speed": float(row["speed"]), "drive_shaft": row["shaft"] or None}
        result = configurator.validate(f"{plainest[row['family']]} {row['size']}", **duty)
        assert result.status == "valid", (row, result.message)


@pytest.mark.parametrize(
    ("duty", "expected"),
    [
        # TSCHAN S needs T_KN above the torque; S-St 300 has 3900 Nm. Nor-Mex allows equality; E 265 has 3700 Nm.
        ({"family": "tschan-s", "torque": 3899.99}, "S-St 300"),
        ({"family": "tschan-s", "torque": 3900}, "S-St 360"),
        ({"family": "tschan-s", "torque": 3250, "ambient": 40}, "S-St 360"),
        ({"family": "nor-mex", "torque": 3700, "drive_peak": 3700}, "E 265"),
        ({"family": "nor-mex", "torque": 3700.01, "drive_peak": 3700}, "E 295"),
        ({"family": "tschan-s", "torque": 3000, "drive_shaft": 140}, "S-St 300"),
        ({"family": "tschan-s", "torque": 3000, "drive_shaft": 140.01}, "S-St 360"),
    ],
)
def test_a_duty_on_a_limit_falls_on_the_printed_side(duty, expected):
    assert answer(configurator.select(**duty)) == expected


def test_the_brake_hub_sits_on_the_brake_side():
    drum = {"family": "tschan-s", "torque": 100, "brake": "drum"}
    for side, parts in (("driven", ["200", "204"]), ("drive", ["204", "200"])):
        assert [mount.part for mount in configurator.select(**drum, brake_side=side).assembly.mounting] == parts


def test_an_erratum_is_shown_when_it_decides():
    assert any("2100 rpm" in warning for warning in configurator.validate("E 480", speed=2000).warnings)
    assert not any("erratum" in warning for warning in configurator.validate("E 480", speed=2200).warnings)


def test_a_figure_that_is_not_printed_is_not_checked():
    result = configurator.validate("ME 168-11,5", max_length=500)
    assert {check.rule: check.status for check in result.checks}["length"] == "not_checked"
    assert any("installed length" in warning for warning in result.warnings)
    assert configurator.validate("ME 168-11,5").assembly.properties["mass"] is None


def test_the_key_and_its_flank_pressure_are_advice():
    # Frame 250 has a 65 mm shaft and an 18 × 11 key with t1 = 7. It carries over 1.3 times the bore.
    result = configurator.validate("S-St 400", torque=500, speed=1480, motor_frame="250M")
    pressure = 2000 * 500 / (65 * (11 - 7) * 1.3 * 65)
    assert result.inputs["drive_shaft"].value == 65
    assert any("18×11" in advice and f"{pressure:.4g} MPa" in advice for advice in result.advice)


def test_a_tk_hub_is_shortened_to_fit():
    assembly = configurator.validate("TK 25", max_length=90).assembly
    assert assembly.properties["length"] == 90
    assert "shortened to 90 mm" in assembly.order_text
    assert configurator.validate("TK 25", max_length=84).status == "unsuitable"


def test_an_input_that_is_not_used_gets_a_warning():
    assert any("frequency" in warning for warning in configurator.select(torque=100, frequency=20).warnings)


def test_too_many_starts_are_on_request_only_if_nothing_else_fails():
    # S-St 100 takes 390 Nm. Starting brings 430 / 2 × 1.8 × 1.3 = 503 Nm, or with a peak of 300 Nm, 351.
    duty = {"torque": 129, "speed": 1450, "starts_per_hour": 300}
    assert configurator.validate("S-St 100", **duty, drive_peak=430).status == "unsuitable"
    assert configurator.validate("S-St 100", **duty, drive_peak=300).status == "on_request"


def test_another_disc_for_tschan_b_is_on_request():
    assert configurator.select(torque=100, type="BHDDV-BS", brake_diameter=630).status == "on_request"
