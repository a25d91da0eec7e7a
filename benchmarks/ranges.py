"""the example conveyor, fifty copies under two sums, and a plate with the area of two long ranges"""

import random
import shutil
import tempfile
from functools import partial
from pathlib import Path
from typing import Any

import yaml

from benchmarks.measuring import ROOT, Settings, race, report
from configurator import Configurator

Duty = dict[str, Any]

_CONVEYOR = ROOT / "examples" / "conveyor"
_DECK = {
    "family": "deck",
    "inputs": {"goods": {"unit": "kg"}, "most_mass": {"unit": "kg"}},
    "components": {"support": {"family": "support", "min": 2, "max": 50}},
    "rules": [
        {"id": "load", "require": "sum(support.rating) >= goods"},
        {"id": "mass", "require": "sum(support.mass) <= most_mass"},
    ],
    "goals": {"mass": "sum(support.mass)"},
}
_PLATE = {
    "family": "plate",
    "inputs": {"covers": {}, "most_mass": {"unit": "kg"}},
    "choices": {
        "width": {"from": 100, "to": 3000},
        "height": {"from": 200, "to": 6000},
        "gauge": {"values": [1, 2, 3, 4, 5, 6, 8, 10]},
    },
    "values": {"area": "width * height", "mass": "area * gauge * 7.85e-6"},
    "rules": [
        {"id": "covers", "require": "area >= covers"},
        {"id": "stiff", "require": "area <= 1e6 * gauge"},
        {"id": "mass", "require": "mass <= most_mass"},
    ],
    "goals": {"mass": "mass"},
}


def _time_jobs(product: Configurator, duties: list[Duty], goal: str, settings: Settings) -> None:
    """A selection with all its reasons should feel instant. The other jobs are shown beside it."""
    jobs: dict[str, Any] = {
        "select": product.select,
        f"select by {goal}": partial(product.select, minimize=goal),
        "options": product.options,
        "count": product.count,
    }
    runners = {name: lambda duty, job=job: job(**duty) for name, job in jobs.items()}
    seconds, _ = race(runners, duties, settings.clock)
    report(f"seconds to select a {duties[0]['family']}", seconds["select"], at_most=1)


def run(settings: Settings) -> None:
    """Each on duties that differ."""
    chance, cases = random.Random(0), range(settings.size(12, 4))
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(_CONVEYOR, folder, dirs_exist_ok=True)
        for rules in (_DECK, _PLATE):
            Path(folder, f"{rules['family']}.yaml").write_text(yaml.safe_dump({"format": 1, **rules}, sort_keys=False))
        product = Configurator(folder, prices=_CONVEYOR / "prices.csv")
    conveyors = [{"goods": chance.randint(50, 500), "distance": chance.randint(300, 2800)} for _ in cases]
    _time_jobs(product, [{"family": "conveyor", **duty} for duty in conveyors], "price", settings)
    loads = [chance.randint(6000, 9000) for _ in cases]
    _time_jobs(product, [{"family": "deck", "goods": load, "most_mass": load / 31} for load in loads], "mass", settings)
    areas = [chance.randint(200_000, 2_500_000) for _ in cases]
    _time_jobs(product, [{"family": "plate", "covers": area, "most_mass": 80} for area in areas], "mass", settings)
