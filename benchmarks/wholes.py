"""a hoist against its two separate selections, and wholes of 5 to 50 independent components"""

import random
import tempfile
from pathlib import Path
from typing import Any

import yaml

from benchmarks.measuring import Settings, race, report, require_same
from configurator import Configurator

Duty = dict[str, Any]

_SIZES = (5, 10, 25, 50)
_ROPE = {"hook_mass": 500, "drum_mass": 900, "reeving_ratio": 4, "sheave_bearings": "ball", "ropes_on_drum": 2}


def _hoist_duty(chance: random.Random) -> tuple[Duty, Duty, float]:
    """The motor's inputs, the rope's, and the gear ratio. The motor lifts the load, and the brake holds it."""
    payload, diameter = chance.uniform(5_000, 60_000), chance.choice([400, 500, 630, 800])
    speed, gear_ratio = chance.choice([740, 980, 1480]), chance.uniform(40, 120)
    load_torque = (payload + 500) * 9.81 / (4 * 0.95) * diameter / 2000 / gear_ratio
    motor = {"power": 1.15 * load_torque * speed / 9550, "speed": speed, "brake_torque": 1.6 * load_torque}
    motor["brake"] = chance.choice(["drum", "disc"])
    rope = _ROPE | {"payload": payload, "drum_diameter": diameter, "duty_class": "M5", "load_spectrum": "L2"}
    return motor, rope, gear_ratio


def _hoists(settings: Settings) -> None:
    """Each with its full result: checks, alternatives and why nothing smaller will do."""
    product, chance = Configurator(), random.Random(0)

    def whole(case: tuple[Duty, Duty, float]) -> list[str] | None:
        motor, rope, gear_ratio = case
        assembly = product.select(**motor, **rope, gear_ratio=gear_ratio).assembly
        return assembly and [component.designation for component in assembly.components.values()]

    def separately(case: tuple[Duty, Duty, float]) -> list[str] | None:
        motor, rope, gear_ratio = case
        drum = product.select(**rope, power=motor["power"], speed=motor["speed"] / gear_ratio).assembly
        claw = product.select(**motor).assembly
        return claw and drum and [claw.designation, drum.designation]

    cases = [_hoist_duty(chance) for _ in range(settings.size(200, 30))]
    seconds, answers = race({"hoist": whole, "two selections": separately}, cases, settings.clock, turn=5)
    require_same("the hoist", answers["hoist"], answers["two selections"])
    report("a hoist over its two selections", seconds["hoist"] / seconds["two selections"], at_most=2)


def _line_of_drives(size: int) -> Configurator:
    """A whole of so many couplings, each of which gets another share of the power."""
    components = {}
    for number in range(size):
        handed = {"power": f"power * {1 + number / 10}", "speed": "1480"}
        components[f"drive_{number}"] = {"family": ["tschan-s", "tschan-b", "nor-mex"], "given": handed}
    rules = {"format": 1, "family": "drives", "inputs": {"power": {"unit": "kW"}}, "components": components}
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "drives.yaml").write_text(yaml.safe_dump(rules, sort_keys=False))
        return Configurator(folder)


def _growth(settings: Settings) -> None:
    """The time for each component should stay about the same."""
    products = {size: _line_of_drives(size) for size in _SIZES}
    runners = {
        f"{size} components": lambda power, product=product: product.select(family="drives", power=power).status
        for size, product in products.items()
    }
    powers = [10 + 3.7 * step for step in range(settings.size(20, 5))]
    seconds, answers = race(runners, powers, settings.clock)
    require_same("the status", answers[f"{_SIZES[-1]} components"], ["ok"] * len(powers))
    few, many = (seconds[f"{size} components"] / size for size in (_SIZES[0], _SIZES[-1]))
    report(f"the time for each of {_SIZES[-1]} components over that for each of {_SIZES[0]}", many / few, at_most=1.5)


def run(settings: Settings) -> None:
    """Both goals for wholes."""
    _hoists(settings)
    _growth(settings)
