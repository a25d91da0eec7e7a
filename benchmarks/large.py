"""a generated product with 100 choices and 100 tables, against CPMpy"""

import random
import tempfile
import time
from pathlib import Path
from typing import Any

import cpmpy

from benchmarks.duties import Duty
from benchmarks.generated_product import VALUES, Product
from benchmarks.measuring import Settings, race, report, require_same
from configurator import Configurator

_CHOICES = 100
_PATIENCE = 60


def _model(product: Product, duty: Duty) -> tuple[Any, Any, Any]:
    choices = cpmpy.intvar(1, VALUES, shape=_CHOICES)
    ratings, masses = cpmpy.intvar(0, 1000, shape=_CHOICES), cpmpy.intvar(0, 100, shape=_CHOICES)
    model = cpmpy.Model(ratings >= duty["force"], choices[7] == duty["c7"])
    for i, table in enumerate(product.tables):
        model += cpmpy.Table([choices[i], choices[(i + 1) % _CHOICES], ratings[i], masses[i]], list(map(list, table)))
    return model, choices, masses


def _least_mass(product: Product, duty: Duty) -> int | None:
    model, _, masses = _model(product, duty)
    model.minimize(cpmpy.sum(masses))
    # With its default linearization, one worker does not finish in minutes.
    return (
        int(model.objective_value())
        if model.solve("ortools", time_limit=_PATIENCE, num_workers=1, linearization_level=2)
        else None
    )


def _possible_values(product: Product, duty: Duty) -> set[tuple[int, int]]:
    """Each solution must show a value that none before it has, so few solves are needed."""
    model, choices, _ = _model(product, duty)
    solver = cpmpy.SolverLookup.get("ortools", model)
    everything = {(i, value) for i in range(_CHOICES) for value in range(1, VALUES + 1) if i != 7}
    unseen = set(everything)
    while unseen and solver.solve(time_limit=_PATIENCE, num_workers=1, cp_model_presolve=False, linearization_level=0):
        unseen -= set(enumerate(choices.value().tolist()))
        solver += cpmpy.any([choices[i] == value for i, value in sorted(unseen)])
        wanted = dict(sorted(unseen))
        solver.solution_hint([choices[i] for i in wanted], list(wanted.values()))
    return everything - unseen


def run(settings: Settings) -> None:
    """The least mass and the possible values; then the same under a limit on the mass."""
    product, chance = Product.generate(_CHOICES), random.Random(3)
    print(f"  {product.count():.1e} assemblies")
    duties = [{"force": chance.randint(120, 480), "c7": chance.randint(5, 6)} for _ in range(settings.size(3, 2))]
    with tempfile.TemporaryDirectory() as folder:
        product.write(Path(folder))
        configurator = Configurator(folder)

    def select(duty: Duty) -> object:
        assembly = configurator.select(**duty).assembly
        return assembly and assembly.properties["mass"]

    def options(duty: Duty) -> set[tuple[int, object]]:
        choices = configurator.options(**duty).choices
        return {(i, each.value) for i in range(_CHOICES) for each in choices[f"c{i}"] if each.possible and i != 7}

    runners = {
        "select": select,
        "CPMpy select": lambda duty: _least_mass(product, duty),
        "options": options,
        "CPMpy options": lambda duty: _possible_values(product, duty),
    }
    seconds, answers = race(runners, duties, settings.clock)
    for job in ("select", "options"):
        require_same(job, answers[job], answers[f"CPMpy {job}"])
        report(f"{job} over CPMpy", seconds[job] / seconds[f"CPMpy {job}"], at_most=1)
    least = answers["select"][0]
    others = {
        "lint": configurator.lint,
        "list": lambda: configurator.catalogue(family="chain"),
        "options within 1 % of the least mass": lambda: configurator.options(**duties[0], mass_limit=1.01 * least),
        "conflict and repairs just under it": lambda: configurator.select(**duties[0], mass_limit=least - 1),
    }
    for name, job in others.items():
        start = time.process_time()
        job()
        took = time.process_time() - start
        print(f"  {name}: {took:.1f} s, or {took / seconds['CPMpy select']:.1f} selections by CPMpy")
