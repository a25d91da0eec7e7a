"""Seeded duties for property tests."""

import math
import random


def random_duty(seed):
    """Over every connection and most inputs. About a third have no solution."""
    chance = random.Random(seed)

    def sometimes(share, **inputs):
        return {name: value for name, value in inputs.items() if chance.random() < share}

    def between(low, high):
        return round(low * (high / low) ** chance.random(), 2)

    def shaft(duty, low, high):
        """Thick enough not to be refused as a slip, which begins at 1,000 MPa."""
        return max(between(low, high), math.ceil((16_000 * duty["torque"] / (math.pi * 900)) ** (1 / 3)))

    kind = chance.random()
    if kind < 0.15:
        duty = {"torque": between(2000, 1e6), "radial_load": between(5000, 6e5), "connection": "shaft-drum"}
        duty |= {"duty_class": f"M{chance.randint(1, 8)}", "load_spectrum": f"L{chance.randint(1, 4)}"}
        flags = sometimes(0.25, seb=True, spline=True, allow_correction=True)
        return duty | flags | sometimes(0.4, drive_shaft=shaft(duty, 30, 500), max_length=between(80, 400))
    if kind < 0.3:
        duty = {"torque": between(200, 8000), "speed": between(1000, 3500), "connection": "flywheel-cardan"}
        duty |= sometimes(0.3, sae=chance.choice([10, 11.5, 14]), cardan=chance.choice(["120", "150", "180", "7C"]))
        duty |= sometimes(
            0.3, ambient=chance.randint(0, 100), vibratory_torque=between(50, 2000), frequency=between(5, 60)
        )
        engine = {
            "cylinders": 6,
            "idle_speed": between(300, 900),
            "drive_inertia": 1.5,
            "load_inertia": between(0.1, 2),
        }
        return duty | (engine if chance.random() < 0.3 else {})
    duty = {"torque": between(5, 1e5), "speed": between(200, 5000)}
    duty |= sometimes(
        0.5, drive_shaft=shaft(duty, 15, 250), driven_shaft=shaft(duty, 15, 250), ambient=chance.randint(-45, 125)
    )
    duty |= sometimes(0.2, starts_per_hour=chance.choice([10, 120, 200, 250]), shock=chance.choice(["light", "heavy"]))
    duty |= sometimes(0.15, load_peak=between(10, 1e5), max_length=between(100, 900), element="any")
    duty |= {"drive_inertia": between(0.01, 50), "load_inertia": between(0.01, 50)} if chance.random() < 0.2 else {}
    duty |= sometimes(0.2, family=chance.choice(["tschan-s", "tschan-b", "nor-mex"]))
    if kind < 0.5:
        duty["brake"] = chance.choice(["drum", "disc", "vented-disc"])
        return duty | sometimes(0.3, brake_diameter=chance.choice([315, 400, 500, 710]), brake_side="drive")
    return duty | ({"connection": chance.choice(["flange-shaft", "flywheel-shaft"])} if kind < 0.6 else {})
