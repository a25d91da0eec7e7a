"""Which of many conditions some assembly can meet, by CP-SAT. It is imported only if there is any to ask about."""

from collections.abc import Sequence

from configurator.engine.assembly import Assembly
from configurator.engine.conditions import Condition, holds, needs_cp_sat
from configurator.engine.formula import Formula
from configurator.engine.nearby import Nearby


def possible_by_cp_sat(formula: Formula, conditions: Sequence[Condition], wishes: list[Condition]) -> set[Condition]:
    """Asks again and again for an assembly that meets as many as it can of the wishes that are not proved yet."""
    if not wishes:
        return set()
    from configurator.engine.sum_model import SumModel

    model = SumModel(formula.clauses, conditions, wishes)
    nearby = Nearby([*formula.tables, *formula.conditions, *conditions])
    sums = [*formula.sums, *filter(needs_cp_sat, conditions)]
    unproved = wishes
    while unproved:
        literals = [model.wishes[wish] for wish in unproved]
        model.add_clause(literals)
        if not model.solve_towards(literals):
            break
        found = Assembly(formula.structure.family, model.codes())
        if all(holds(condition, found) for condition in sums):
            unproved = nearby.not_proving(found, unproved)
        else:
            model.forbid(found.codes)
    return set(wishes).difference(unproved)
