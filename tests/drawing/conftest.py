import csv
from itertools import product
from pathlib import Path

import pytest

from configurator import Configurator
from configurator.api import built_in, context_of
from configurator.documents.datasheet import outline_of

CATALOGS = Path(__file__).parents[2] / "catalogs"
BLOCK = """\
format: 1
family: block
title: Test block
inputs:
  load: {label: Load, unit: kg, above: 0}
  tag: {label: Tag, kind: text}
choices:
  width: {unit: mm, values: [100, 200]}
rules:
  - {id: carries, require: width >= load}
order: [width]
designation: {patterns: ["BLK {width}"]}
order_text: ["Block {designation}", "tagged {tag}"]
"""


@pytest.fixture(scope="session")
def couplings():
    return built_in()


@pytest.fixture(scope="session")
def printed():
    """Each row of each dimension sheet, by type, size and attachment, read without the rule engine."""
    rows = {}
    for path in CATALOGS.glob("*/*.csv"):
        with path.open(encoding="utf-8") as file:
            for cells in csv.DictReader(file):
                row = {name.split(" [")[0]: cell for name, cell in cells.items() if cell}
                if "type" in row and row.keys() & {"L", "sheet_n_max"}:
                    variants = row.get("attachment", row.get("cardan", "")).split("|")
                    figures = {name: float(cell) for name, cell in row.items() if cell.replace(".", "", 1).isdigit()}
                    for kind, variant in product(row["type"].split("|"), variants):
                        rows[kind, int(row["size"]), variant] = figures
    return rows


@pytest.fixture(scope="session")
def draw(couplings):
    """Gives the outline of a designation under a duty."""

    def outline(designation, **duty):
        return outline_of(context_of(couplings), couplings.validate(designation, **duty))

    return outline


@pytest.fixture(scope="session")
def drawn(couplings, printed, draw):
    """Family, type, printed row, designation and outline of every listed coupling. Elements do not change a shape."""
    found = {}
    for family in couplings.catalogue().families:
        for listed in family.assemblies:
            choices = listed.choices
            key = choices["type"], choices["size"], choices.get("attachment", choices.get("cardan", ""))
            if key not in found:
                found[key] = family.family, key[0], printed[key], listed.designation, draw(listed.designation)
    assert found.keys() == printed.keys()
    return list(found.values())


@pytest.fixture(scope="session")
def smallest_and_largest(drawn):
    """Designation and outline of the first and the last coupling of each type."""
    first = {kind: (designation, outline) for _, kind, _, designation, outline in reversed(drawn)}
    last = {kind: (designation, outline) for _, kind, _, designation, outline in drawn}
    return [*first.values(), *last.values()]


@pytest.fixture
def workbench():
    return Configurator(Path(__file__).parents[2] / "examples" / "workbench")


@pytest.fixture
def block_with(tmp_path):
    """A configurator with a tiny product of its own. What is added to its rule file starts at line 14."""

    def load(sections=""):
        (tmp_path / "block.yaml").write_text(BLOCK + sections, encoding="utf-8")
        return Configurator(tmp_path)

    return load


@pytest.fixture(scope="session")
def engine_duty():
    return {"power": 200, "speed": 2200, "cylinders": 6, "idle_speed": 700, "drive_inertia": 1.8, "load_inertia": 0.9}
