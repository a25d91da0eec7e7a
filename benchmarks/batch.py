"""batch of 10,000 mixed rows from CSV to a workbook, against commit f7f97f7"""

import csv
import io
import random
import subprocess
import sys
import tempfile
import time
import zipfile
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from python_calamine import CalamineWorkbook

import configurator
from benchmarks.duties import Duty, any_duty
from benchmarks.measuring import (
    COMMAND,
    ROOT,
    Settings,
    environment,
    peak_megabytes,
    report,
    require_same,
    used_by_children,
)

_EARLIER_COMMIT = "f7f97f7"
_COMPARED = 300
_SECONDS_BETWEEN_LOOKS = 0.05

Answer = tuple[str, str]
"""A row's status and designation."""


class Run(NamedTuple):
    """One batch command."""

    seconds: float
    processor_seconds: float
    """Zero where the system does not tell."""
    megabytes: float
    answers: list[Answer]


def mixed_rows(count: int) -> list[Duty]:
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


def run_batch(checkout: Path, rows: list[Duty]) -> Run:
    """With the code of this checkout, and a warm cache."""
    headers = list(dict.fromkeys(name for row in rows for name in row))
    with tempfile.TemporaryDirectory() as folder:
        with Path(folder, "request.csv").open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, headers)
            writer.writeheader()
            writer.writerows(rows)
        where = {"cwd": folder, "env": environment(checkout, CONFIGURATOR_CACHE=folder)}
        subprocess.run([*COMMAND, "select", "--torque", "100"], capture_output=True, check=True, **where)
        command = [*COMMAND, "batch", "request.csv", "-o", "answers.xlsx"]
        start, used, megabytes = time.perf_counter(), used_by_children(), 0.0
        with subprocess.Popen(command, stderr=subprocess.DEVNULL, **where) as process:
            while process.poll() is None:
                megabytes = max(megabytes, peak_megabytes(process.pid) or 0)
                time.sleep(_SECONDS_BETWEEN_LOOKS)
        seconds, used = time.perf_counter() - start, used_by_children() - used
        with CalamineWorkbook.from_path(Path(folder, "answers.xlsx")) as workbook:
            lines = workbook.get_sheet_by_index(0).to_python()[1:]
    require_same("the order of the rows", [int(float(line[0])) for line in lines], range(len(rows)))
    answers = [(line[len(headers)].replace(" ", "_"), line[len(headers) + 1]) for line in lines]
    return Run(seconds, used, megabytes, answers)


def compare_with_library(rows: list[Duty], answers: list[Answer]) -> None:
    """On a sample of the rows."""
    sample = random.Random(0).sample(range(len(rows)), _COMPARED)
    require_same("the library", [answers[i] for i in sample], [_expected(rows[i]) for i in sample])


def _expected(row: Duty) -> Answer:
    """What the library's functions give for a row."""
    duty = {name: value for name, value in row.items() if name not in ("item", "quantity", "designation")}
    if "designation" in row:
        verdict = configurator.validate(row["designation"], **duty)
        return verdict.status, verdict.designation or ""
    selection = configurator.select(**duty)
    return selection.status, selection.assembly.designation if selection.assembly else ""


def _check_out(folder: Path) -> Path:
    """The earlier commit, from this checkout's history."""
    command = ["git", "archive", "--format=zip", _EARLIER_COMMIT]
    try:
        archive = subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        sys.exit(f"  git cannot give commit {_EARLIER_COMMIT}; name a checkout of it with --earlier")
    zipfile.ZipFile(io.BytesIO(archive)).extractall(folder)
    return folder


def run(settings: Settings) -> None:
    """The rule files of the two commits differ, so rows with another answer are counted and are no failure."""
    rows = mixed_rows(settings.size(10_000, 2_000))
    with tempfile.TemporaryDirectory() as folder:
        earlier = run_batch((settings.earlier or _check_out(Path(folder))).resolve(), rows)
    ours = run_batch(ROOT, rows)
    print(f"  {len(rows):,} rows: {ours.seconds:.1f} s against {earlier.seconds:.1f} s")
    if ours.processor_seconds:
        print(f"  processor time: {ours.processor_seconds:.1f} s against {earlier.processor_seconds:.1f} s")
    compare_with_library(rows, ours.answers)
    pairs = zip(earlier.answers, ours.answers, strict=True)
    changes = Counter(f"{before[0]} to {after[0]}" for before, after in pairs if before != after)
    print(f"  {changes.total()} rows have another answer than at {_EARLIER_COMMIT}: {dict(changes)}")
    report(f"{_EARLIER_COMMIT} over this checkout", earlier.seconds / ours.seconds, at_least=2)
