"""Seeded duties that differ from each other."""

import random
from typing import Any

Duty = dict[str, Any]


def claw_duty(chance: random.Random) -> Duty:
    """Torque, speed and two shafts, in the proportions of real drives."""
    torque = round(10 ** chance.uniform(1, 4.8), 2)
    shaft = 5.5 * torque ** (1 / 3)
    return {
        "torque": torque,
        "speed": round(chance.uniform(300, 3000)),
        "drive_shaft": round(shaft * chance.uniform(0.8, 1.5)),
        "driven_shaft": round(shaft * chance.uniform(0.8, 1.5)),
    }


def any_duty(chance: random.Random) -> Duty:
    """For any connection. Some have no solution."""
    kind = chance.random()
    if kind < 0.1:
        return {"torque": round(chance.uniform(200, 6000)), "speed": round(chance.uniform(1200, 2600)), "sae": 14}
    if kind < 0.2:
        loads = {"torque": round(10 ** chance.uniform(3.5, 5.7)), "radial_load": round(10 ** chance.uniform(4, 5.5))}
        return loads | {"duty_class": f"M{chance.randint(3, 8)}", "load_spectrum": f"L{chance.randint(1, 4)}"}
    duty = claw_duty(chance) | {"ambient": chance.randint(-20, 70)}
    return duty | ({"brake": chance.choice(["drum", "disc"])} if kind < 0.35 else {})
