"""Rules that can never pass. A rule is sound once an assembly and inputs are found that pass it."""

import random
from collections.abc import Iterator

import numpy as np

from configurator.engine.problem import Problem
from configurator.engine.space import Space
from configurator.engine.structure import Structure
from configurator.lint.flaw import Flaw
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import Band, Lookup
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.expressions.scope import Given
from configurator.rulebook.family import Family, Rule
from configurator.rulebook.inputs import Input

_TRIES = 1500
_TRIES_BY_SOLVER = 40
_GRID = [sign * step * 10.0**power for power in range(-3, 10) for step in (1, 3) for sign in (1, -1)]


def impossible_rules(family: Family) -> Iterator[Flaw]:
    whole = Space.whole(Structure.of(family))
    for rule in family.binding_rules if whole.exists() else ():
        # `require: false` says on purpose that whatever its condition describes is ruled out.
        if not (rule.when and rule.require.tree.name == "false") and _never_passes(whole, rule):
            tried = " with any inputs that were tried across their ranges" if rule.basis.inputs else ""
            yield Flaw("impossible-rule", rule.place, f"no assembly passes {rule.id}{tried}")


def _never_passes(whole: Space, rule: Rule) -> bool:
    """A rule that never applies, or is never checked, does not count: methods have many."""
    block, has_failed = whole.structure.rule_blocks.get(rule), False
    for given in _duties(whole.family, rule, _TRIES_BY_SOLVER if block is None else _TRIES):
        problem = Problem(whole.structure, given)
        space = whole.for_problem(problem)
        if block is None:
            space = space.where(rule.when) if rule.when else space
            if space.exists() and rule.basis.inputs <= given.keys():
                if space.obeying([rule]).exists():
                    return False
                has_failed = True
            continue
        applies = problem.column(block, rule.when) == 1 if rule.when else np.True_
        verdicts = problem.column(block, rule.require)
        if space.keep(block, applies & (verdicts == 1)).exists():
            return False
        has_failed = has_failed or bool((whole.masks[block] & applies & (verdicts == 0)).any())
        if not has_failed and len(given) == len(rule.basis.inputs) and np.isnan(verdicts).all() and applies.all():
            return False
    return has_failed


def _duties(family: Family, rule: Rule, tries: int) -> Iterator[Given]:
    figures = sorted(_figures(family, rule))
    candidates = {name: _candidates(family.inputs[name], figures) for name in sorted(rule.basis.inputs)}
    yield {name: values[0] for name, values in candidates.items() if values}
    if candidates:
        yield {name: values[-1] for name, values in candidates.items() if values}
        chance = random.Random(0)
        for attempt in range(tries):
            given = (name for name, values in candidates.items() if values and (attempt % 2 or chance.random() < 0.6))
            yield {name: chance.choice(candidates[name]) for name in given}


def _candidates(spec: Input, figures: list[float]) -> list[Value]:
    if spec.kind == "flag":
        return [0.0, 1.0]
    if spec.values or spec.kind == "text":
        return spec.values
    near = (figure + step for figure in figures for step in (0, 1, -1, figure / 1000, -figure / 1000))
    bounds = (bound for bound in (spec.minimum, spec.maximum, spec.default) if bound is not None)
    return sorted({figure for figure in (0.0, *_GRID, *bounds, *near) if spec.allows(figure)})


def _figures(family: Family, rule: Rule) -> set[float]:
    """The constants and table figures that the rule rests on. Its limits are likely to lie at these."""
    figures: set[float] = set()
    expressions = [rule.require, *([rule.when] if rule.when else [])]
    for name in rule.basis.names:
        formula = family.definitions[name].formula
        if isinstance(formula, Expression):
            expressions.append(formula)
        elif name in family.choices:
            figures.update(value for value in family.choices[name].values if isinstance(value, float))
        elif isinstance(formula, Lookup):
            bands = (cell for cells in formula.cells[:50] for cell in cells if isinstance(cell, Band))
            figures.update(edge for band in bands for edge in (band.low, band.high))
            columns = (formula.table.column(column) for column in formula.table.units if name.endswith(column))
            figures.update(value for kind, values in columns if kind == "number" for value in values[:50])
    figures.update(node.number for each in expressions for node in each.tree.walk() if node.op == "number")
    return {figure for figure in figures if np.isfinite(figure)}
