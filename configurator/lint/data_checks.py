"""The checks that a rule file declares on its own data, and the errata that excuse or correct it."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from configurator.designation.write import designate
from configurator.engine.block import Block
from configurator.engine.conditions import among
from configurator.engine.space import Space
from configurator.lint.flaw import Flaw, Note, some_of
from configurator.lint.reach import rows_in_use
from configurator.rulebook.expressions.lookup import as_key
from configurator.rulebook.expressions.operations import is_blank, to_text
from configurator.rulebook.expressions.scope import Basis
from configurator.rulebook.family import DataCheck, Erratum, Family

Failure = tuple[int, ...]
"""The row that fails, or the two rows between which a figure does not rise."""


def failing(family: Family) -> Iterator[Flaw | Note]:
    """Data checks that fail, and errata that are wrong."""
    space = Space.of(family)
    for check in family.data_checks:
        excuses = [erratum for erratum in family.errata if check.spec.id in erratum.spec.excuses]
        block = space.structure.covering(_choices(check, excuses))
        if block is None:
            yield Note(f"the data check {check.spec.id} ties too many choices together, and was not run")
        else:
            yield from _flaws(space, block, check, excuses)
    for erratum in family.errata:
        cause = _what_is_wrong_with(space, erratum)
        if cause:
            yield Flaw("erratum", erratum.spec.id.place, f"{erratum.spec.id} {cause}")


def _choices(check: DataCheck, excuses: list[Erratum]) -> frozenset[str]:
    """Those that the check and its excuses rest on."""
    parts = (check.when, check.subject, *check.axes, *(erratum.applies for erratum in excuses))
    return Basis.of(part.basis for part in parts if part).choices


def _flaws(space: Space, block: Block, check: DataCheck, excuses: list[Erratum]) -> Iterator[Flaw]:
    """The failures that no erratum excuses, and the errata that excuse nothing."""
    failures = _failures(space, block, check)
    excused: set[Failure] = set()
    for erratum in excuses:
        applies = space.problem.column(block, erratum.applies) == 1
        covered = {failure for failure in failures if applies[list(failure)].any()}
        excused |= covered
        if not covered:
            yield Flaw("erratum", erratum.spec.id.place, f"{erratum.spec.id} excuses {check.spec.id}, which passes")
    left = [_describe(space, block, check, failure) for failure in failures if failure not in excused]
    if left:
        yield Flaw("data-check", check.spec.id.place, f"{check.spec.id} fails for {some_of(left)}")


def _failures(space: Space, block: Block, check: DataCheck) -> list[Failure]:
    """Among the rows that assemblies have, and that the check is for."""
    rows = rows_in_use(space, block)
    if check.when:
        rows = rows & (space.problem.column(block, check.when) == 1)
    if check.axes:
        return list(_not_rising(space, block, check, np.flatnonzero(rows).tolist()))
    failed = rows & (space.problem.column(block, check.subject) == 0)
    if not space.meeting(among(block, failed)).exists():
        return []
    return [(row,) for row in np.flatnonzero(failed).tolist()]


def _not_rising(space: Space, block: Block, check: DataCheck, rows: list[int]) -> Iterator[Failure]:
    """Each step along the first axis at which the figure does not rise, while the other axes stay the same."""
    figures, along, *others = (space.problem.column(block, each).tolist() for each in (check.subject, *check.axes))
    series: dict[tuple[object, ...], dict[float, list[int]]] = defaultdict(lambda: defaultdict(list))
    for row in rows:
        if not is_blank(figures[row]) and not is_blank(along[row]):
            the_same = tuple(as_key(other[row]) for other in others)
            series[the_same][along[row]].append(row)
    for steps in series.values():
        for lower, higher in pairwise(sorted(steps)):
            largest = max(steps[lower], key=figures.__getitem__)
            least = min(steps[higher], key=figures.__getitem__)
            if figures[least] <= figures[largest]:
                yield largest, least


def _describe(space: Space, block: Block, check: DataCheck, failure: Failure) -> str:
    """By designations where the rows are whole assemblies."""

    def name(row: int) -> str:
        if block is space.structure.listing:
            return designate(block.assembly_at(row))
        return block.describe(row, _choices(check, []))

    if check.axes:
        figures = space.problem.column(block, check.subject)
        return " then ".join(f"{name(row)} ({to_text(figures[row])})" for row in failure)
    return name(failure[0])


def _what_is_wrong_with(space: Space, erratum: Erratum) -> str | None:
    """The end of a sentence about the erratum, or None if it is sound."""
    spec, affected = erratum.spec, space.where(erratum.applies)
    if space.exists() and not affected.exists():
        return "is for no assembly"
    definition = space.family.definitions.get(spec.value or "")
    if definition is None or definition.printed is None or definition.basis.inputs:
        return None
    block = space.structure.covering(definition.basis.choices)
    if block is None:
        return None
    rows = rows_in_use(affected, block) & (space.problem.column(block, erratum.applies) == 1)
    printed = block.column(definition.printed(block.fixed))[rows].tolist()
    others = [figure for figure in printed if not is_blank(figure) and figure not in (spec.used, spec.other)]
    if others:
        return f"names neither of its figures in the table, which has {to_text(min(others))}"
    return None
