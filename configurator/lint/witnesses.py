"""Duties that are likely to pass a rule. One that does proves the rule sound, far sooner than halving would."""

import math
import random
from collections.abc import Iterator

from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import Band, Lookup
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.expressions.scope import Given
from configurator.rulebook.family import Family, Rule
from configurator.rulebook.inputs import Input

_GRID = [sign * step * 10.0**power for power in range(-3, 9) for step in (1, 3) for sign in (1, -1)]
_SHARE_GIVEN = 0.6
_ROWS_LOOKED_AT = 50


def likely_duties(family: Family, rule: Rule, tries: int) -> Iterator[Given]:
    """The least inputs, the largest, and then random ones, of which every other duty leaves some out."""
    figures = [value for value in landmarks(family, rule) if isinstance(value, float) and math.isfinite(value)]
    candidates = {name: _candidates(family.inputs[name], figures) for name in sorted(rule.basis.inputs)}
    candidates = {name: values for name, values in candidates.items() if values}
    yield {name: values[0] for name, values in candidates.items()}
    if not candidates:
        return
    yield {name: values[-1] for name, values in candidates.items()}
    chance = random.Random(0)
    for attempt in range(tries):
        given = [name for name in candidates if attempt % 2 or chance.random() < _SHARE_GIVEN]
        yield {name: chance.choice(candidates[name]) for name in given}


def _candidates(spec: Input, figures: list[float]) -> list[Value]:
    """Values across the input's range, and on either side of the rule's own figures."""
    if spec.kind == "flag":
        return [0.0, 1.0]
    if spec.values or spec.kind == "text":
        return spec.values
    candidates = {0.0, *_GRID}
    candidates.update(bound for bound in (spec.minimum, spec.maximum, spec.default) if bound is not None)
    for figure in figures:
        candidates.update([figure, figure + 1, figure - 1, figure * 1.001, figure * 0.999])
    return sorted(filter(spec.allows, candidates))


def landmarks(family: Family, rule: Rule) -> set[Value]:
    """The figures and texts that the rule rests on. Its limits are likely to lie at these."""
    found: set[Value] = set()
    expressions = [rule.require, rule.when] if rule.when else [rule.require]
    for name in rule.basis.names:
        definition = family.definitions[name]
        found.update(definition.values)
        if isinstance(definition.formula, Expression):
            expressions.append(definition.formula)
        elif isinstance(definition.formula, Lookup):
            found.update(_in_table(definition.formula, name))
    for expression in expressions:
        for node in expression.tree.walk():
            if node.op in ("number", "text"):
                found.add(node.number if node.op == "number" else node.name)
    return found


def _in_table(lookup: Lookup, name: str) -> Iterator[Value]:
    """The first keys of a table, and the first values of the column with this name."""
    for cells in lookup.cells[:_ROWS_LOOKED_AT]:
        for cell in cells:
            yield from (cell.low, cell.high) if isinstance(cell, Band) else cell or ()
    for column in lookup.table.units:
        if name.endswith(column):
            yield from lookup.table.column(column)[1][:_ROWS_LOOKED_AT]
