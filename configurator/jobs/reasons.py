"""Why a duty rules a value out: the rule that stops the last assembly to have it."""

import math
from collections.abc import Callable, Hashable, Iterator
from typing import NamedTuple

import numpy as np

from configurator.designation.write import designate
from configurator.engine.block import Block
from configurator.engine.conditions import needs_cp_sat
from configurator.engine.problem import Problem
from configurator.engine.space import Space
from configurator.engine.table import Table
from configurator.jobs.shortlist import Wanted, without
from configurator.jobs.wording import inside_sentence
from configurator.language import all_of, say
from configurator.rulebook.expressions.lookup import as_key
from configurator.rulebook.expressions.operations import Column, Value
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.family import Rule
from configurator.rulebook.groups import GroupRule

_NEARLY_ZERO = 1e-12


class _RowScope(Scope):
    """One row of a scope of columns."""

    def __init__(self, columns: Scope, row: int) -> None:
        super().__init__(columns.definitions, {}, columns.given)
        self.columns, self.row = columns, row

    def remember(self, key: Hashable, compute: Callable[[Scope], Value]) -> Value:
        return compute(self)

    def __missing__(self, name: str) -> Value:
        value = self.columns[name]
        return value.item(self.row) if isinstance(value, Column) else value


class _Failure(NamedTuple):
    """A row of a block that fails a rule."""

    problem: Problem
    rule: Rule
    block: Block
    row: int

    def describe(self) -> str:
        """The rule's own message, after the designation if the row is a whole assembly."""
        with np.errstate(all="ignore"):
            message = self.rule.failure(_RowScope(self.problem.scope(self.block), self.row))
        if self.block is self.problem.structure.listing:
            return f"{designate(self.block.assembly_at(self.row))}: {message}"
        return message


class _Stop(NamedTuple):
    """What stops a value in one space."""

    overload: float
    """Required over available. Of several stops, the least is told."""
    cause: _Failure | str


_Stops = Iterator[tuple[str, Value, _Stop]]


class Reasons:
    """Collects, for each value that a duty rules out, what stops the assembly that comes closest."""

    def __init__(self) -> None:
        self._stops: dict[tuple[str, Value], _Stop] = {}

    def look_in(self, space: Space, wanted: Wanted) -> None:
        """The space has the wanted values, but none of its assemblies that pass does."""
        if not wanted:
            return
        if isinstance(space.back_end, Table):
            stops = _stops_in_table(space, space.back_end, wanted)
        else:
            stops = _stops_by_solver(space, wanted)
        for name, value, stop in stops:
            known = self._stops.get((name, value))
            if known is None or stop.overload < known.overload:
                self._stops[name, value] = stop

    def texts(self) -> dict[tuple[str, Value], str]:
        """The reason for each pin and value."""
        causes = {stop.cause for stop in self._stops.values()}
        written = {cause: cause if isinstance(cause, str) else cause.describe() for cause in causes}
        return {option: written[stop.cause] for option, stop in self._stops.items()}


def _stops_in_table(space: Space, table: Table, wanted: Wanted) -> _Stops:
    """The closest assembly survives the most rules, and misses the next by least."""
    problem, listing = space.problem, table.listing
    rules = problem.restricting
    stages, overloads = np.zeros(listing.size, dtype=np.intp), np.full(listing.size, np.inf)
    standing = table
    for stage, rule in enumerate(rules):
        before, standing = standing, standing.meeting([problem.passing(rule)])
        fallen = np.flatnonzero(before.mask & ~standing.mask)
        if len(fallen):
            stages[fallen] = stage
            overloads[fallen] = _overloads(problem, rule, listing, fallen)
    rows = np.flatnonzero(table.mask & ~standing.mask)
    rows = rows[np.lexsort((overloads[rows], -stages[rows]))]
    for name, values in wanted.items():
        closest = dict.fromkeys(values, rows.item(0))
        if name in space.structure.offers:
            feature = space.structure.feature(name)
            codes, firsts = np.unique(feature.codes[rows], return_index=True)
            closest = dict(zip([feature.values[code] for code in codes.tolist()], rows[firsts].tolist(), strict=True))
        for value in values:
            row = closest[value]
            yield name, value, _Stop(overloads.item(row), _Failure(problem, rules[stages.item(row)], listing, row))


def _overloads(problem: Problem, rule: Rule, block: Block, rows: Column) -> Column:
    """Required over available for these rows. Infinite unless the rule is an inequality."""
    if not rule.sides:
        return np.full(len(rows), np.inf)
    required, available = (np.abs(problem.column(block, side)[rows]) for side in rule.sides)
    overloads: Column = required / np.maximum(available, _NEARLY_ZERO)
    return overloads


def _stops_by_solver(space: Space, wanted: Wanted) -> _Stops:
    """For a family that cannot be listed. Limits on sums are blamed last, and together."""
    problem = space.problem
    sums = [rule for rule in problem.restricting if needs_cp_sat(problem.passing(rule))]
    others = [rule for rule in problem.restricting if rule not in sums]
    surviving = _surviving(space.obeying(others), wanted) if sums else {}
    titles = all_of([inside_sentence(rule.title) for rule in sums])
    over_the_limit = say("no assembly with it also meets the limit on {checks}", checks=titles)
    for name, values in surviving.items():
        for value in values:
            yield name, value, _Stop(math.inf, over_the_limit)
    for rule, stopped in _by_last_rule(space, others, without(wanted, surviving)):
        for name, values in stopped.items():
            for value in values:
                yield name, value, _stop_by_rule(space, rule, name, value)


def _surviving(space: Space, wanted: Wanted) -> Wanted:
    """The wanted values that some assembly has. One of a pin that the family does not offer goes with any assembly."""
    if not space.exists():
        return {}
    offers = space.structure.offers
    found = wanted | space.possible({name: values for name, values in wanted.items() if name in offers})
    return without(found, {})


def _by_last_rule(space: Space, rules: list[Rule], wanted: Wanted) -> Iterator[tuple[Rule, Wanted]]:
    """Sorts the values by the rule that stops the last assembly to have them, by halving the rules."""
    if not wanted:
        return
    if len(rules) == 1:
        yield rules[0], wanted
        return
    earlier, later = rules[: len(rules) // 2], rules[len(rules) // 2 :]
    narrowed = space.obeying(earlier)
    surviving = _surviving(narrowed, wanted)
    yield from _by_last_rule(space, earlier, without(wanted, surviving))
    yield from _by_last_rule(narrowed, later, surviving)


def _stop_by_rule(space: Space, rule: Rule, name: str, value: Value) -> _Stop:
    """With the rule's own message, if it fails wherever its choices have this value."""
    problem, structure = space.problem, space.structure
    if isinstance(rule, GroupRule):
        return _Stop(math.inf, rule.failure(Scope(space.family.definitions, {}, problem.given)))
    choices = rule.basis.choices
    if rule.message:
        choices |= rule.message.basis.choices
    own = space.family.definitions[name].basis.choices if name in structure.offers else frozenset()
    if own <= choices and structure.is_small(choices):
        block = structure.block(choices, rule.place)
        rows = np.arange(block.size)
        if own:
            rows = np.flatnonzero([as_key(each) == value for each in block.column(block.fixed[name]).tolist()])
        if len(rows) and not block.column(problem.passing_rows(block, rule))[rows].any():
            overloads = _overloads(problem, rule, block, rows)
            return _Stop(overloads.min(), _Failure(problem, rule, block, rows.item(overloads.argmin())))
    cause = say("everything that goes with it fails the check of {check}", check=inside_sentence(rule.title))
    return _Stop(math.inf, cause)
