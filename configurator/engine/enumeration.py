"""The second opinion: python-constraint enumerates a family one assembly at a time, with no blocks and no NumPy."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial

import constraint

from configurator.engine.assembly import Assembly
from configurator.rulebook import relations
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.expressions.scope import Given, Scope
from configurator.rulebook.family import Family, Rule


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
            starts = {row[:width] for row in relation.rows}
            problem.addConstraint(partial(_is_among, starts), relation.choices[:width])

    def forbid(fails: Callable[[Scope], bool], choices: frozenset[str]) -> None:
        names = sorted(choices) or [family.ladder]
        problem.addConstraint(cache(partial(_passes, family, given or {}, fails, names)), names)

    for name, value in (pins or {}).items():
        forbid(partial(_differs, name, value), family.definitions[name].basis.choices)
    for rule in rules:
        forbid(rule.fails, rule.basis.choices)
    for solution in problem.getSolutionIter():
        yield Assembly(family, tuple(solution[name] for name in family.choices))


def _is_among(rows: set[relations.Codes], *codes: int) -> bool:
    return codes in rows


def _differs(name: str, value: Value, scope: Scope) -> bool:
    return bool(scope[name] != value)


def _passes(family: Family, given: Given, fails: Callable[[Scope], bool], names: Sequence[str], *codes: int) -> bool:
    """Whether some choices pass a test with these values."""
    values = {name: family.choices[name].values[code] for name, code in zip(names, codes, strict=True)}
    return not fails(Scope(family.definitions, values, given))
