"""Which values of some features a whole assembly can take, where pruning alone cannot tell."""

from collections.abc import Sequence

from ortools.sat.python import cp_model

from configurator.engine.solver import Model
from configurator.engine.structure import Feature


def reachable_codes(model: Model, features: Sequence[Feature]) -> list[set[int]]:
    """Asks again and again for an assembly with values not seen yet, so one solution settles many."""
    variables = [model.column(feature.block, feature.codes) for feature in features]
    unseen = [set(feature.codes[model.rows[feature.block]].tolist()) for feature in features]
    seen: list[set[int]] = [set() for _ in features]
    model.close_tables()
    while any(unseen):
        novelties = []
        for variable, codes in zip(variables, unseen, strict=True):
            if codes:
                novelties.append(model.cp.new_bool_var(""))
                domain = cp_model.Domain.from_values(sorted(codes))
                model.cp.add_linear_expression_in_domain(variable, domain).only_enforce_if(novelties[-1])
        model.cp.add_bool_or(novelties)
        model.cp.proto.search_strategy.clear()
        model.cp.add_decision_strategy(novelties, cp_model.CHOOSE_FIRST, cp_model.SELECT_MAX_VALUE)
        solver = model.solve(fixed_search=True)
        if solver is None:
            break
        for variable, found, wanted in zip(variables, seen, unseen, strict=True):
            found.add(code := solver.value(variable))
            wanted.discard(code)
    return seen
