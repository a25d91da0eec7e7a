"""A hoist and a conveyor, with prices for both."""

from pathlib import Path

CONVEYOR_RULES = Path(__file__).resolve().parents[1] / "examples" / "conveyor"
MOTOR = {"power": 75, "speed": 1480, "brake": "drum", "brake_torque": 800, "drive_shaft": 65, "driven_shaft": 60}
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
HOIST = MOTOR | ROPE | {"gear_ratio": 80, "drum_shaft": 160}
HOIST_NAME = "Hoist: EBT 168-250-95 + TK 500"
CONVEYOR = {"goods": 200, "distance": 1800}
CONVEYOR_NAME = "CV 1920 G2: SU 60 pad & 2 x SU 40 pad + E 97 + none"
HOIST_PRICES = """Designation,Surcharge,When,From quantity,Price [EUR],Article no
EBT 168-250-95,,,,700.00,M-168
TK 500,,,,3000.00,D-500
TK 500,,,3,2800.00,D-500
,Bore,known(drive_finish_bore),,20.00,
"""
