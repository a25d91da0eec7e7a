"""The sizing methods written out a second time, straight from the catalogues, with none of the rule files."""

import math
import random

import pytest
from support import answer, table

import configurator

SHOCKS = {"light": 1.5, "medium": 1.8, "heavy": 2.0}


def temperature_factor(element, ambient):
    steps = [(30, 1), (40, 1.2), (60, 1.4), (80, 1.8)] if element == "VkR" else [(60, 1), (80, 1.2), (100, 1.3)]
    return next(factor for limit, factor in steps if ambient <= limit)


def claw_passes(duty, element, nominal, peak, speed, bore):
    heat, starts = temperature_factor(element, duty["ambient"]), 1.3 if duty["starts_per_hour"] > 120 else 1
    torque, m, shock = 9550 * duty["power"] / duty["speed"], duty["inertia_ratio"], SHOCKS[duty["shock"]]
    return (
        nominal > torque * heat
        and peak >= 2.5 * torque / (m + 1) * shock * heat * starts
        and peak >= heat * (duty["load_peak"] * m / (m + 1) * shock * starts + torque)
        and peak >= duty["peak_torque"] * heat * starts
        and peak
        >= duty["brake_torque"] * (m if duty["brake_side"] == "driven" else 1) / (m + 1) * shock * heat * starts
        and speed >= duty["speed"]
        and bore >= max(duty["drive_shaft"], duty["driven_shaft"])
    )


@pytest.mark.parametrize(
    ("sheet", "code", "element", "bore"),
    [
        ("tschan-s/s-st", "S-St", "VkR", "d1_max"),
        ("tschan-b/bhdd", "BHDD", "VkR", "d1_max"),
        ("nor-mex/e", "E", "Pb72", "bore_101"),
    ],
)
def test_claw_couplings(sheet, code, element, bore):
    chance, solved = random.Random(code), 0
    rows = [row for row in table(sheet) if row["type"] == code]
    # The rating table's speeds, which are lower than those of sheet E.
    speeds = {row["size"]: row["n_max_table"] for row in table("nor-mex/ratings")}
    for _ in range(150):
        power, speed = 10 ** chance.uniform(-0.5, 3.5), chance.uniform(500, 3000)
        duty = {
            "power": power,
            "speed": speed,
            "ambient": chance.randint(-30, 80),
            "starts_per_hour": chance.choice([5, 119, 121, 240]),
            "shock": chance.choice(list(SHOCKS)),
            "inertia_ratio": 10 ** chance.uniform(-1, 1),
            "load_peak": chance.uniform(0, 3) * 9550 * power / speed,
            "drive_shaft": chance.uniform(10, 120),
            "driven_shaft": chance.uniform(10, 120),
        }
        if 16_000 * 9550 * power / speed / (math.pi * min(duty["drive_shaft"], duty["driven_shaft"]) ** 3) > 1000:
            with pytest.raises(configurator.InputError, match="inches"):
                configurator.select(type=code, element=element, **duty)
            continue
        duty["peak_torque"] = chance.uniform(0.5, 3) * 9550 * power / speed
        duty["brake_torque"] = chance.uniform(0.5, 4) * 9550 * power / speed
        duty["brake_side"] = chance.choice(["drive", "driven"])
        sizes = [
            f"{code} {row['size']:g}"
            for row in rows
            if claw_passes(
                duty,
                element,
                row["sheet_T_KN"],
                row["sheet_T_Kmax"],
                row.get("n_max") or speeds[row["size"]],
                row[bore],
            )
        ]
        assert answer(configurator.select(type=code, element=element, **duty)) == [*sizes, "no_solution"][0], duty
        solved += bool(sizes)
    assert solved > 75


def test_the_inertia_ratio_counts_the_couplings_own_parts():
    hub = next(row["J_101"] for row in table("nor-mex/e") if row["size"] == 265)
    result = configurator.validate("E 265", torque=1000, drive_inertia=0.1, load_inertia=3)
    start_up = next(check for check in result.checks if check.rule == "start-up")
    assert start_up.required == pytest.approx(2500 / ((0.1 + hub) / (3 + hub) + 1) * 1.8)


def test_barrel_couplings():
    chance, corrected = random.Random(1), 0
    correction = {row["size"]: row["C"] for row in table("tschan-tk/sizes")}
    for _ in range(200):
        duty_class, k1 = chance.choice([("1Bm", 1.12), ("IA", 1.25), ("M5", 1.4), ("3m", 1.6), ("M7", 1.8), ("M8", 2)])
        spectrum, k2 = chance.choice([("L1", 1.05), ("L2", 1.1), ("L3", 1.15), ("L4", 1.2)])
        payload, drum, ropes = 10 ** chance.uniform(3.5, 5), chance.uniform(300, 1500), chance.choice([1, 2])
        duty = {"payload": payload, "hook_mass": 500, "drum_mass": 900, "reeving_ratio": 4, "sheave_bearings": "ball"}
        duty |= {"ropes_on_drum": ropes, "drum_diameter": drum, "rope_offset": 400, "bearing_span": 2000}
        duty |= {"duty_class": duty_class, "load_spectrum": spectrum, "allow_correction": chance.random() < 0.5}
        pull = (payload + 500) * 9.81 / (4 * 0.95)
        force = pull * (0.5 if ropes == 2 else 1 - 400 / 2000) + 900 * 9.81 / 2
        torque, radial, sizes = k1 * pull * drum / 2000, k2 * force, []
        for row in table("tschan-tk/tk"):
            most_torque, most_radial, c = (
                1000 * row["sheet_TK_max"],
                1000 * row["sheet_FR_max"],
                correction[row["size"]],
            )
            plain = torque < most_torque and radial < most_radial
            by_radial = torque < most_torque and radial < min(
                most_radial + (most_torque - torque) * c, 1.5 * most_radial
            )
            by_torque = radial < most_radial and torque < min(
                most_torque + (most_radial - force) / (c * k1), 1.08 * most_torque
            )
            if plain or (duty["allow_correction"] and (by_radial or by_torque)):
                corrected += not sizes and not plain
                sizes.append(f"TK {row['size']:g}")
        assert answer(configurator.select(type="TK", **duty)) == [*sizes, "no_solution"][0], duty
    assert corrected > 10


def test_engine_couplings():
    chance, verdicts = random.Random(2), []
    sizes = {row["size"]: row for row in table("tormax-vsg/sizes")}
    for _ in range(200):
        ambient, hertz = chance.uniform(20, 89), chance.uniform(3, 60)
        duty = {"torque": chance.uniform(200, 4000), "speed": chance.uniform(1200, 2600), "ambient": ambient}
        duty |= {"vibratory_torque": chance.uniform(10, 300), "frequency": hertz, "power_loss": chance.uniform(5, 80)}
        duty |= {"cylinders": 6, "idle_speed": chance.uniform(400, 900), "drive_inertia": 1.2, "load_inertia": 0.4}
        s1, s2 = min(1, 1.6 - ambient / 100), min(1, 3 - ambient / 30)
        passing = []
        for row in table("tormax-vsg/ratings"):
            size = sizes[row["size"]]
            masses = 1 / (1.2 + size["J_primary"]) + 1 / (0.4 + size["J_secondary"])
            resonance = math.sqrt(1000 * row["C_dyn"] * masses) / (2 * math.pi) * 60 / 3
            if (
                duty["torque"] <= row["T_KN"] * s1
                and duty["vibratory_torque"] <= row["T_KW"] * math.sqrt(s2 * min(1, 10 / hertz))
                and duty["power_loss"] <= row["P_KW"] * s2
                and duty["speed"] <= size["n_max"]
                and resonance < duty["idle_speed"]
            ):
                passing.append((row["size"], row["element"]))
        assembly = configurator.select(family="tormax-vsg", **duty).assembly
        found = assembly and (assembly.choices["size"], float(assembly.choices["element"]))
        assert found == min(passing, default=None), duty
        verdicts.append(bool(passing))
    assert 50 < sum(verdicts) < 190
