"""The checks that a rule file declares on its own data, and the errata that excuse or correct it."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from configurator.designation.write import designate
from configurator.engine.space import Space
from configurator.engine.structure import Structure
from configurator.lint.flaw import Flaw, Note, some_of
from configurator.rulebook.expressions.lookup import as_key
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.expressions.scope import Basis
from configurator.rulebook.family import DataCheck, Erratum, Family

Failure = tuple[int, ...]
"""The row that fails, or the two rows between which a figure does not rise."""


def failing(family: Family) -> Iterator[Flaw | Note]:
    excuses = {id(c): [e for e in family.errata if c.spec.id in e.spec.excuses] for c in family.data_checks}
    reaches = [_choices(check, excuses[id(check)]) for check in family.data_checks]
    corrected = [family.definitions[e.spec.value].basis.choices for e in family.errata if e.spec.value]
    space = Space.whole(Structure(family, extra=reaches + corrected)).obeying(family.fixed_rules)
    for check, choices in zip(family.data_checks, reaches, strict=True):
        block = space.structure.covering(choices)
        if block is None:
            yield Note(f"the data check {check.spec.id} ties too many choices together, and was not run")
        else:
            yield from _flaws(space, block, check, excuses[id(check)])
    for erratum in family.errata:
        if cause := _what_is_wrong_with(space, erratum):
            yield Flaw("erratum", erratum.spec.id.place, f"{erratum.spec.id} {cause}")


def _choices(check: DataCheck, excuses: list[Erratum]) -> frozenset[str]:
    parts = (check.when, check.subject, *check.axes, *(erratum.applies for erratum in excuses))
    return Basis.of(part.basis for part in parts if part).choices


def _flaws(space: Space, block: int, check: DataCheck, excuses: list[Erratum]) -> Iterator[Flaw]:
    problem = space.problem
    rows = space.masks[block] & (problem.column(block, check.when) == 1 if check.when else True)
    if check.axes:
        failures = list(_not_rising(space, block, check, np.flatnonzero(rows).tolist()))
    else:
        failures = [(row,) for row in np.flatnonzero(rows & (problem.column(block, check.subject) == 0)).tolist()]
    excused: set[Failure] = set()
    for erratum in excuses:
        applies = problem.column(block, erratum.applies) == 1
        covered = {failure for failure in failures if applies[list(failure)].any()}
        excused |= covered
        if not covered:
            yield Flaw("erratum", erratum.spec.id.place, f"{erratum.spec.id} excuses {check.spec.id}, which passes")
    if left := [_describe(space, block, check, failure) for failure in failures if failure not in excused]:
        yield Flaw("data-check", check.spec.id.place, f"{check.spec.id} fails for {some_of(left)}")


def _not_rising(space: Space, block: int, check: DataCheck, rows: list[int]) -> Iterator[Failure]:
    figures, along, *others = (space.problem.column(block, each).tolist() for each in (check.subject, *check.axes))
    series: dict[tuple[object, ...], dict[float, list[int]]] = defaultdict(lambda: defaultdict(list))
    for row in rows:
        if figures[row] == figures[row] and along[row] == along[row]:
            series[tuple(as_key(other[row]) for other in others)][along[row]].append(row)
    for steps in series.values():
        for lower, higher in pairwise(sorted(steps)):
            largest, least = max(steps[lower], key=figures.__getitem__), min(steps[higher], key=figures.__getitem__)
            if figures[least] <= figures[largest]:
                yield largest, least


def _describe(space: Space, block: int, check: DataCheck, failure: Failure) -> str:
    def name(row: int) -> str:
        if len(space.masks) == 1:
            return designate(space.assembly_at(row))
        return space.structure.blocks[block].describe(row, _choices(check, []))

    if check.axes:
        figures = space.problem.column(block, check.subject)
        return " then ".join(f"{name(row)} ({to_text(figures[row])})" for row in failure)
    return name(failure[0])


def _what_is_wrong_with(space: Space, erratum: Erratum) -> str | None:
    spec, affected = erratum.spec, space.where(erratum.applies)
    if space.exists() and not affected.exists():
        return "is for no assembly"
    definition = space.family.definitions.get(spec.value or "")
    index = space.structure.covering(definition.basis.choices) if definition else None
    if definition is None or definition.printed is None or index is None or definition.basis.inputs:
        return None
    block = space.structure.blocks[index]
    printed = block.column(definition.printed(block.fixed))[affected.masks[index]]
    others = sorted({figure for figure in printed.tolist() if figure == figure} - {spec.used, spec.other})
    return f"names neither of its figures in the table, which has {to_text(others[0])}" if others else None
