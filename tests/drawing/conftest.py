from pathlib import Path

import pytest

from configurator import Configurator
from configurator.api import built_in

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
