"""the cheapest of 45 choices of 7 values under 135 tables of two, against a plain CP-SAT model with clauses"""

import tempfile
from itertools import product
from pathlib import Path

from ortools.sat.python import cp_model

from benchmarks.generated_models import PricedProduct
from benchmarks.measuring import Settings, race, report, require_same
from configurator import Configurator

Case = tuple[PricedProduct, Configurator]


def _plain_model(case: Case, **parameters: int) -> int | None:
    """A Boolean for each value, and a clause for each pair that a table forbids."""
    priced, model = case[0], cp_model.CpModel()
    picks = [[model.new_bool_var("") for _ in prices] for prices in priced.prices]
    cost = 0
    for own_picks, prices in zip(picks, priced.prices, strict=True):
        model.add_exactly_one(own_picks)
        cost += sum(int(price) * pick for price, pick in zip(prices, own_picks, strict=True))
    for (i, j), allowed in priced.pairs.items():
        for one, other in product(range(len(picks[i])), range(len(picks[j]))):
            if (one, other) not in allowed:
                model.add_bool_or([~picks[i][one], ~picks[j][other]])
    model.minimize(cost)
    solver = cp_model.CpSolver()
    for name, setting in parameters.items():
        setattr(solver.parameters, name, setting)
    return round(solver.objective_value) if solver.solve(model) == cp_model.OPTIMAL else None


def _select(case: Case) -> object:
    """The full result, with why the next smaller size is not chosen."""
    assembly = case[1].select(family="priced").assembly
    return assembly and assembly.properties["cost"]


def run(settings: Settings) -> None:
    """Each case is another product, which is loaded and then asked for the first time."""
    cases = []
    for seed in range(settings.size(5, 3)):
        priced = PricedProduct.closely_knit(seed)
        with tempfile.TemporaryDirectory() as folder:
            priced.write(Path(folder))
            cases.append((priced, Configurator(folder)))
    runners = {
        "select": _select,
        "plain": lambda case: _plain_model(case, num_workers=1),
        "plain with 8 workers": lambda case: _plain_model(case, num_workers=8),
        "plain with our linearization": lambda case: _plain_model(case, num_workers=1, linearization_level=2),
    }
    seconds, answers = race(runners, cases, settings.clock, warm_up=False)
    for name in list(runners)[1:]:
        require_same(f"the cost by {name}", answers[name], answers["select"])
    report("the plain model over select", seconds["plain"] / seconds["select"], at_least=2)
    for name in list(runners)[2:]:
        print(f"  {name} over select: {seconds[name] / seconds['select']:.2f}")
