"""The second opinion: python-constraint enumerates a family one assembly at a time, with no blocks and no NumPy."""

from collections.abc import Callable, Iterable, Iterator, Sequence

import constraint

from configurator.engine import relations
from configurator.engine.assembly import Assembly
from configurator.rulebook.family import Family, Rule
from configurator.rulebook.scope import Given, Scope


def enumerate_assemblies(family: Family, given: Given | None = None, rules: Iterable[Rule] = ()) -> Iterator[Assembly]:
    """Every assembly that the compatibility tables allow and that fails none of the rules."""
    problem = constraint.Problem(constraint.BacktrackingSolver())
    for name, choice in family.choices.items():
        problem.addVariable(name, range(len(choice.values)))
    for table in family.compatibility:
        relation = relations.of_table(family, table)
        # Every start of a row is a constraint too, so that a dead end shows before the row is complete.
        for width in range(1, len(relation.choices) + 1):
            problem.addConstraint(_among({row[:width] for row in relation.rows}), relation.choices[:width])
    for rule in rules:
        choices = sorted(rule.basis.choices) or [family.ladder]
        problem.addConstraint(_passes(family, rule, choices, given or {}), choices)
    for solution in problem.getSolutionIter():
        yield Assembly(family, tuple(solution[name] for name in family.choices))


def _among(rows: set[tuple[int, ...]]) -> Callable[..., bool]:
    return lambda *codes: codes in rows


def _passes(family: Family, rule: Rule, choices: Sequence[str], given: Given) -> Callable[..., bool]:
    verdicts: dict[tuple[int, ...], bool] = {}

    def passes(*codes: int) -> bool:
        if codes not in verdicts:
            values = {name: family.choices[name].values[code] for name, code in zip(choices, codes, strict=True)}
            verdicts[codes] = not rule.fails(Scope(family.definitions, values, given))
        return verdicts[codes]

    return passes
