"""whole processes, against importing CP-SAT"""

import json
import os
import random
import subprocess
import sys
import tempfile
import time

import configurator
from benchmarks.duties import Duty, claw_duty
from benchmarks.measuring import COMMAND, Settings, environment, race, report, require_same, used_by_children

Case = tuple[Duty, str]


def run(settings: Settings) -> None:
    """With a warm cache, which the first round fills."""
    chance, cases = random.Random(2), list[Case]()
    while len(cases) < settings.size(9, 3):
        duty = claw_duty(chance)
        assembly = configurator.select(**duty).assembly
        if assembly:
            cases.append((duty, assembly.designation))
    with tempfile.TemporaryDirectory() as folder:

        def call(*command: str, cache: str = folder) -> str:
            variables = environment(CONFIGURATOR_CACHE=cache)
            return subprocess.run(command, env=variables, capture_output=True, text=True, check=True).stdout

        def flags(duty: Duty) -> list[str]:
            return [f"--{name}={value}" for name, value in duty.items()]

        runners = {
            "import": lambda _: call(sys.executable, "-c", "from ortools.sat.python import cp_model"),
            "select": lambda case: call(*COMMAND, "select", *flags(case[0])).splitlines()[0],
            "validate": lambda case: json.loads(call(*COMMAND, "validate", case[1], "--json"))["designation"],
            "bom": lambda case: call(*COMMAND, "bom", case[1]).splitlines()[0].removeprefix("1 × "),
            "--help": lambda _: call(*COMMAND, "--help"),
            "select --help": lambda _: call(*COMMAND, "select", "--help"),
            "validate, no cache": lambda case: call(*COMMAND, "validate", case[1], cache="off"),
        }
        clock = used_by_children if settings.quick and os.name == "posix" else time.perf_counter
        seconds, answers = race(runners, cases, clock)
    for name in ("select", "validate", "bom"):
        require_same(name, answers[name], [designation for _, designation in cases])
    for name in ("select", "validate", "bom", "--help", "select --help"):
        report(f"{name} over the import", seconds[name] / seconds["import"], at_most=1.8 if name == "select" else 1)
    print(f"  validate with no cache, over the import: {seconds['validate, no cache'] / seconds['import']:.2f}")
