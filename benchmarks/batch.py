"""batch of 10,000 mixed rows, then 100,000, from CSV to a workbook"""

import csv
import os
import random
import subprocess
import tempfile
import time
from pathlib import Path

from python_calamine import CalamineWorkbook

import configurator
from benchmarks.duties import Duty, any_duty
from benchmarks.measuring import COMMAND, report, require_same

_SIZES = (10_000, 100_000)
_COMPARED = 300


def _rows(count: int) -> list[Duty]:
    """Of ten rows, five select, three validate, one of them misspelt, and two check a designation against a duty."""
    chance = random.Random(count)
    listed = [each.designation for family in configurator.catalogue().families for each in family.assemblies]
    claws = [designation for designation in listed if designation.startswith(("S-St", "E ", "BHDD "))]
    rows = []
    for index in range(count):
        kind, row = index % 10, {"item": index, "quantity": chance.randint(1, 20)}
        if kind < 5:
            rows.append(row | any_duty(chance))
        elif kind < 8:
            text = chance.choice(listed)
            rows.append(row | {"designation": text.replace("0", "9", 1).lower() if kind == 7 else text})
        else:
            duty = {"torque": chance.randint(50, 20_000), "speed": chance.randint(300, 3000)}
            rows.append(row | duty | {"designation": chance.choice(claws)})
    return rows


def _expected(row: Duty) -> tuple[str, str]:
    duty = {name: value for name, value in row.items() if name not in ("item", "quantity", "designation")}
    if "designation" in row:
        verdict = configurator.validate(row["designation"], **duty)
        return verdict.status, verdict.designation or ""
    selection = configurator.select(**duty)
    return selection.status, selection.assembly.designation if selection.assembly else ""


def _measure(folder: Path, count: int) -> float:
    rows, request, answers = _rows(count), folder / "request.csv", folder / "answers.xlsx"
    headers = list(dict.fromkeys(name for row in rows for name in row))
    with request.open("w", newline="") as file:
        writer = csv.DictWriter(file, headers)
        writer.writeheader()
        writer.writerows(rows)
    start = time.perf_counter()
    with subprocess.Popen([COMMAND, "batch", request, "-o", answers], stderr=subprocess.DEVNULL) as process:
        usage = os.wait4(process.pid, 0)[2]
    seconds = time.perf_counter() - start
    print(f"  {count:,} rows: {seconds:.1f} s")
    report("cores used", (usage.ru_utime + usage.ru_stime) / seconds, at_least=1.5)
    report("largest process, in MB", usage.ru_maxrss / 1024, at_most=500)
    written = CalamineWorkbook.from_path(answers).get_sheet_by_index(0).to_python()[1:]
    require_same("the order of the rows", [int(float(line[0])) for line in written], range(count))
    sample = random.Random(0).sample(range(count), _COMPARED)
    found = [(written[i][len(headers)].replace(" ", "_"), written[i][len(headers) + 1]) for i in sample]
    require_same("the library", found, [_expected(rows[i]) for i in sample])
    return seconds


def run() -> None:
    with tempfile.TemporaryDirectory() as folder:
        small, large = (_measure(Path(folder), count) for count in _SIZES)
    report("ten times the rows, over the time", large / small, at_most=11)
