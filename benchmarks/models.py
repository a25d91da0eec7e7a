"""products that cannot be listed, against a plain incremental SAT solver"""

import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.generated_models import write_car, write_feature_tree
from benchmarks.measuring import Settings, environment, race, report, require_same
from benchmarks.plain_sat import Pair, Pins, PlainSat
from configurator import Configurator

_PINS = 8
_LOAD = """
import os, sys, time
from benchmarks.measuring import peak_megabytes
from configurator import Configurator
Configurator(sys.argv[1]).select(family=sys.argv[2])
print(time.process_time(), peak_megabytes(os.getpid()) or 0)
"""


def as_text(value: object) -> str:
    """A value of a result, as a rule file writes it."""
    return {True: "yes", False: "no"}.get(value, str(value))


def random_pins(plain: PlainSat, chance: random.Random, count: int, can_hold: bool = True) -> Pins:
    """Pins that hold together. Without `can_hold`, one more that is possible alone but not beside them."""
    pins: Pins = {}
    while True:
        name = chance.choice(list(plain.literals))
        pin = {name: chance.choice(list(plain.literals[name]))}
        if name in pins or not plain.can_hold(pin):
            continue
        if plain.can_hold(pins | pin):
            # Where no pin conflicts with these, the oldest makes room for another.
            pins = dict(list((pins | pin).items())[-count:])
            if can_hold and len(pins) == count:
                return pins
        elif not can_hold and len(pins) == count:
            return pins | pin


def select_and_options(product: Configurator, family: str, pins: Pins) -> tuple[Pins | None, set[Pair]]:
    """The selected assembly and the possible values, in the form that PlainSat gives them."""
    assembly = product.select(family=family, **pins).assembly
    choices = product.options(family=family, **pins).choices
    del choices["family"]
    possible = {(name, as_text(each.value)) for name, options in choices.items() for each in options if each.possible}
    return assembly and {name: as_text(value) for name, value in assembly.choices.items()}, possible


def is_minimal_conflict(plain: PlainSat, pins: Pins, names: list[str]) -> bool:
    """They cannot hold together, and any one less can."""
    conflict = {name: pins[name] for name in names}
    each_less_one = [{other: conflict[other] for other in names if other != name} for name in names]
    return not plain.can_hold(conflict) and all(map(plain.can_hold, each_less_one))


def _measure(folder: Path, settings: Settings) -> None:
    """All rows for one product."""
    print(f" {folder.name}")
    plain, product, chance = PlainSat(folder), Configurator(folder), random.Random(5)
    runners = {
        "ours": lambda pins: select_and_options(product, plain.family, pins),
        "plain SAT": lambda pins: (plain.first(pins), plain.options(pins)),
    }
    cases = [random_pins(plain, chance, _PINS) for _ in range(settings.size(8, 4))]
    seconds, answers = race(runners, cases, settings.clock)
    require_same("select and options", answers["ours"], answers["plain SAT"])
    reference = seconds["plain SAT"]
    report("select and options over plain SAT", seconds["ours"] / reference, at_most=max(3, 0.25 / reference))

    bad = [random_pins(plain, chance, _PINS, can_hold=False) for _ in range(settings.size(5, 2))]
    if (folder / "pins.json").exists():
        bad.append(json.loads((folder / "pins.json").read_text(encoding="utf-8"))["bad"])
    runners = {"conflict": lambda pins: product.select(family=plain.family, **pins).conflict}
    seconds, answers = race(runners, bad, settings.clock, warm_up=False)
    verdicts = [is_minimal_conflict(plain, *case) for case in zip(bad, answers["conflict"], strict=True)]
    require_same("a minimal conflict", verdicts, [True] * len(bad))
    report("conflict and repairs over plain SAT", seconds["conflict"] / reference, at_most=max(6, 1 / reference))

    if not settings.quick:
        command = [sys.executable, "-c", _LOAD, str(folder), plain.family]
        output = subprocess.run(command, env=environment(), capture_output=True, text=True, check=True).stdout
        took, memory = map(float, output.split())
        report("a process that loads it and selects, in s", took, at_most=10)
        if memory:
            report("its memory, in MB", memory, at_most=1024)


def run(settings: Settings) -> None:
    """On the products in the folder that is given, or else on two generated ones."""
    if settings.models:
        for folder in sorted({path.parent for path in settings.models.glob("**/*.yaml")}):
            _measure(folder, settings)
        return
    print("  no --models folder is given, so the products are generated")
    for name, write, size in (("tree", write_feature_tree, 800), ("car", write_car, 60)):
        with tempfile.TemporaryDirectory() as parent:
            folder = Path(parent, name)
            folder.mkdir()
            write(folder, size)
            _measure(folder, settings)
