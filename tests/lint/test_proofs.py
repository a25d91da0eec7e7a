"""What lint proves about rules and values, over every duty."""

import random

import numpy as np
import pytest

from benchmarks.generated_models import write_family, write_table
from configurator.engine.structure import Structure
from configurator.errors import Place
from configurator.lint.bounds import Bounds
from configurator.lint.boxes import Domain
from configurator.lint.reach import dead_values
from configurator.lint.rules import impossible_rules
from configurator.rulebook.book import RuleBook
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.files.yaml_file import Located

FLAGS = [f"f{i}" for i in range(20)]
COUNT = " + ".join(f"(1 if {flag} else 0)" for flag in FLAGS)
INPUTS = (
    "inputs: {load: {above: 0}, heat: {min: -20, max: 80}, n: {kind: integer, min: 1}, wet: {kind: flag},"
    " reach: {min: 15, default: 20}}"
)
PROVED = [
    "load > 500 and load < 400",
    "load > 500 and load <= 500",
    "load + 10 <= load",
    "2 * load < load",
    "size * load + 1 < 0.5",
    "heat * heat > 6400 + size",
    "sqrt(load) + abs(heat) < -size",
    "n > 3 and n < 4",
    "wet and not wet",
    "factor * size > 100",
    "f0 and not f0",
    f"{COUNT} > 20 + load",
    f"{COUNT} > 20",
]
SOUND = [
    "abs(load * 3.7 - 1234.5) < 0.0001",
    "load * load > 1522756.1 and load * load < 1522756.2",
    "n * 7 == 86415",
    "heat * size == 1234.5 and wet",
    "not given(load) and not given(heat) and not given(n) and not given(wet)",
    "factor * size > 89",
    f"{COUNT} >= 19.5 + load",
]
UNPROVED = ["load > heat and load < heat"]


def family_with(folder, requirements):
    write_table(folder / "heat.csv", [("heat", "factor [-]"), ("to 40", 1), ("over 40 to 80", 3), ("over 90", 9)])
    rules = [f"  - {{id: r{i}, require: {requirement}}}" for i, requirement in enumerate(requirements)]
    body = [INPUTS, "lookups: [{id: heat, table: heat.csv, match: [heat]}]", "rules:", *rules]
    write_family(folder, "own", {"size": "{values: [10, 20, 30]}"} | dict.fromkeys(FLAGS, "{kind: flag}"), body)
    return RuleBook([folder]).families["own"]


def test_impossible_rules_are_proved_and_narrow_windows_are_found(tmp_path):
    requirements = PROVED + SOUND + UNPROVED
    verdicts = dict.fromkeys(requirements, "sound")
    for flaw in impossible_rules(family_with(tmp_path, requirements)):
        index = int(flaw.message.split()[3].strip("r,"))
        verdicts[requirements[index]] = "unproved" if "could not be proved" in flaw.message else "proved"
    expected = dict.fromkeys(PROVED, "proved") | dict.fromkeys(SOUND, "sound") | dict.fromkeys(UNPROVED, "unproved")
    assert verdicts == expected


def test_a_value_that_fails_under_every_duty_is_dead(tmp_path):
    family = family_with(tmp_path, ["size >= reach", "size < 25 + heat / 100"])
    # Size 30 fails whenever the heat is given, but it need not be.
    assert [flaw.message for flaw in dead_values(family)] == [
        "no assembly can have size 10 and pass the rules, whatever the inputs"
    ]


def random_number(chance, depth):
    if not depth:
        return chance.choice(["load", "heat", "heat", "size", "factor", "2", "0", "reach", "asked(reach)"])
    one, two = (f"({random_number(chance, chance.randrange(depth))})" for _ in range(2))
    forms = [f"{one} {sign} {two}" for sign in "+-*/"] + [f"{name}({one}, {two})" for name in ("min", "max", "first")]
    forms += [f"{name}({one})" for name in ("abs", "sqrt", "ceil", "floor", "-")]
    forms += [f"{one} ** {power}" for power in (2, 3, -1, -2, 0.5)]
    tests = [f"{one} {sign} {two}" for sign in ("<", ">=", "==", "!=")] + [f"known({one})", "wet", "given(heat)"]
    test = f"{chance.choice(tests)} {chance.choice(['and', 'or', 'and not'])} {chance.choice(tests)}"
    return chance.choice([*forms, *[f"{one} if {test} else {two}"] * 5])


def test_an_interval_holds_every_value_that_comes_about(tmp_path):
    family, chance = family_with(tmp_path, ["size > 0"]), random.Random(0)
    structure = Structure.of(family)
    block = structure.feature("size").block
    for _ in range(400):
        text = random_number(chance, 3)
        expression = family.names.expression(Located.at(text, Place("test", 1)))
        box = {"wet": Domain((None, 0.0, 1.0))}
        for name in ("load", "heat", "reach"):
            low = chance.choice([-20.0, -1.0, 0.0, 0.5, 39.0])
            box[name] = Domain(chance.choice([(), (None,)]), (low, low + chance.choice([1, 30])))
        bounds = Bounds(structure, block, box).of(expression)
        low, high, may_be_blank = (np.broadcast_to(part, 3) for part in bounds)
        for _ in range(10):
            duty = {"wet": chance.choice(box["wet"].values)}
            for name, (values, span) in list(box.items())[1:]:
                duty[name] = chance.choice([*values, *span, chance.uniform(*span)])
            given, row = {name: value for name, value in duty.items() if value is not None}, chance.randrange(3)
            value = expression(Scope(family.definitions, {"size": 10.0 * (row + 1)}, given))
            if np.isnan(value):
                assert may_be_blank[row], (text, given)
            elif np.isfinite(value):
                assert low[row] <= value <= high[row] or value == pytest.approx(low[row]), (text, given)
