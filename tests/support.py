"""What several test files share."""

import csv
import resource
import subprocess
import sys
from functools import cache
from pathlib import Path

import yaml

import configurator

ROOT = Path(__file__).resolve().parents[1]
DATA = ROOT / "tests" / "data"
WORKBENCH = ROOT / "examples" / "workbench"
COMMAND = [sys.executable, "-m", "configurator"]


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


def run_capped(*arguments):
    """The command line, in a process with 1 GB of memory and 20 s of processor time."""

    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))

    return subprocess.run([*COMMAND, *map(str, arguments)], capture_output=True, text=True, preexec_fn=cap, check=False)
