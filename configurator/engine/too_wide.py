"""Finds all that is too wide for the engine at once. A job meets only what its own inputs call on."""

from collections.abc import Callable, Iterator
from functools import partial

from configurator.engine import deadline
from configurator.engine.problem import Problem
from configurator.engine.structure import Structure
from configurator.errors import RuleError
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.family import Family


def refusals(family: Family) -> list[RuleError]:
    """One for each rule, goal, order or pin that some job would be refused for."""
    structure = Structure.of(family)
    if structure.listing:
        return []
    errors: dict[str, RuleError] = {}
    for use in _uses(Problem(structure, {})):
        deadline.check()
        try:
            use()
        except RuleError as error:
            errors.setdefault(str(error), error)
    return list(errors.values())


def _uses(problem: Problem) -> Iterator[Callable[[], object]]:
    """What the jobs ask of the engine."""
    family = problem.family
    seen: set[Expression] = set()
    for rule in family.binding_rules:
        if rule.copy is None:
            for expression in filter(None, (rule.when, rule.require)):
                for claim in _claims(expression, seen):
                    yield partial(problem.condition, claim, True)
    for expression in [*family.order, *family.goals.values()]:
        yield partial(problem.key, expression)
    for name in family.offers:
        yield partial(problem.structure.feature, name)


def _claims(expression: Expression, seen: set[Expression]) -> Iterator[Expression]:
    """The parts that the logic joins, each once. With no input given, one of them could hide the others."""
    if len(expression.basis.choices) <= 1 or expression in seen:
        return
    seen.add(expression)
    if expression.formula:
        yield from _claims(expression.formula, seen)
    elif expression.tree.op != "known" and expression.parts and all(part.kind == "flag" for part in expression.parts):
        for part in expression.parts:
            yield from _claims(part, seen)
    else:
        yield expression
