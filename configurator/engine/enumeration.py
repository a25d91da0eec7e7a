"""The second opinion: python-constraint enumerates a family one assembly at a time, with no blocks and no NumPy."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

import constraint

from configurator.engine import relations
from configurator.engine.assembly import Assembly
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import Value, is_blank
from configurator.rulebook.expressions.scope import Basis, Given, Scope
from configurator.rulebook.family import Family, Rule


def smallest_by_enumeration(families: Iterable[Family], given: Given, pins: Given) -> Assembly | None:
    """The listed assembly that `select` must return. `pins` holds those that it would assume, too."""
    winners = []
    for family in families:
        found = enumerate_assemblies(family, given, family.binding_rules, pins)
        listed = [each for each in found if not (family.unlisted and family.unlisted.holds(each.fixed))]
        winners += sorted(listed, key=lambda each: (_figures(each, each.family.order, given), each.codes))[:1]
    return min(winners, key=lambda each: _figures(each, each.family.compare, given), default=None)


def _figures(assembly: Assembly, keys: list[Expression], given: Given) -> list[float]:
    scope = assembly.scope(given)
    figures = (assembly.rank(key.tree.name) if key.kind == "text" else key(scope) for key in keys)
    return [math.inf if is_blank(figure) else round(figure, 9) for figure in figures]


def enumerate_assemblies(
    family: Family, given: Given | None = None, rules: Iterable[Rule] = (), pins: Given | None = None
) -> Iterator[Assembly]:
    """Every assembly that the compatibility tables allow, that has the pinned values and that fails no rule."""
    problem = constraint.Problem(constraint.BacktrackingSolver())
    for name, choice in family.choices.items():
        problem.addVariable(name, range(len(choice.values)))
    for table in family.compatibility:
        relation = relations.of_table(family, table)
        # Every start of a row is a constraint too, so that a dead end shows before the row is complete.
        for width in range(1, len(relation.choices) + 1):
            problem.addConstraint(_among({row[:width] for row in relation.rows}), relation.choices[:width])
    tests: list[tuple[Basis, Callable[[Scope], bool]]] = [
        (family.definitions[name].basis, partial(_differs, name, value)) for name, value in (pins or {}).items()
    ]
    for basis, fails in tests + [(rule.basis, rule.fails) for rule in rules]:
        choices = sorted(basis.choices) or [family.ladder]
        problem.addConstraint(_passes(family, fails, choices, given or {}), choices)
    for solution in problem.getSolutionIter():
        yield Assembly(family, tuple(solution[name] for name in family.choices))


def _among(rows: set[tuple[int, ...]]) -> Callable[..., bool]:
    return lambda *codes: codes in rows


def _differs(name: str, value: Value, scope: Scope) -> bool:
    return bool(scope[name] != value)


def _passes(
    family: Family, fails: Callable[[Scope], bool], choices: Sequence[str], given: Given
) -> Callable[..., bool]:
    verdicts: dict[tuple[int, ...], bool] = {}

    def passes(*codes: int) -> bool:
        if codes not in verdicts:
            values = {name: family.choices[name].values[code] for name, code in zip(choices, codes, strict=True)}
            verdicts[codes] = not fails(Scope(family.definitions, values, given))
        return verdicts[codes]

    return passes
