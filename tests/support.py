"""What several test files share."""

import csv
import os
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest
import yaml

import configurator

ROOT = Path(__file__).resolve().parents[1]
DATA = ROOT / "tests" / "data"
WORKBENCH = ROOT / "examples" / "workbench"
COMMAND = [sys.executable, "-m", "configurator"]

needs_posix = pytest.mark.skipif(os.name != "posix", reason="needs the signals, pipes and links of POSIX")


def cases(name):
    return yaml.safe_load((DATA / f"{name}.yaml").read_text(encoding="utf-8"))


@cache
def table(name):
    """A catalogue table, read with none of the product's code."""

    def cell(text):
        try:
            return float(text)
        except ValueError:
            return text or None

    with (ROOT / "catalogs" / f"{name}.csv").open(encoding="utf-8") as file:
        return [{title.split(" [")[0]: cell(text) for title, text in row.items()} for row in csv.DictReader(file)]


@cache
def designations():
    return [each.designation for family in configurator.catalogue().families for each in family.assemblies]


def answer(selection):
    return selection.assembly.designation if selection.assembly else selection.status


def changed(duty, change):
    return {name: value for name, value in (duty | change).items() if value is not None}


def capped(**limits):
    """For `preexec_fn`: caps the new process, as in capped(FSIZE=1000). Windows cannot, and skips the test."""
    resource = pytest.importorskip("resource")

    def cap():
        for name, limit in limits.items():
            resource.setrlimit(getattr(resource, f"RLIMIT_{name}"), (limit, limit))

    return cap


def run_capped(*arguments):
    """The command line, in a process with 1 GB of memory and 20 s of processor time."""
    cap = capped(DATA=2**30, CPU=20)
    return subprocess.run([*COMMAND, *map(str, arguments)], capture_output=True, text=True, preexec_fn=cap, check=False)
