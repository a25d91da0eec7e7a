"""Why a duty rules a value out: the rule that stops the last assembly to have it."""

from collections.abc import Callable, Hashable
from typing import NamedTuple

import numpy as np

from configurator.designation.write import designate
from configurator.engine.space import Space
from configurator.rulebook.expressions.operations import Column, Value
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.family import Rule


class _RowScope(Scope):
    """One row of a scope of columns."""

    def __init__(self, columns: Scope, row: int) -> None:
        self.columns, self.row = columns, row

    def remember(self, key: Hashable, compute: Callable[[Scope], Value]) -> Value:
        return compute(self)

    def __missing__(self, name: str) -> Value:
        value = self.columns[name]
        return value.item(self.row) if isinstance(value, Column) else value


class _Stop(NamedTuple):
    overload: float
    space: Space
    rule: Rule | None
    """None where no single rule is to blame."""
    block: int
    row: int


class Reasons:
    def __init__(self) -> None:
        self._stops: dict[tuple[str, Value], _Stop] = {}
        self._texts: dict[tuple[object, ...], str] = {}

    def look_in(self, space: Space, wanted: dict[str, set[Value]]) -> None:
        """Notes, for each wanted value, the assembly of this space that comes closest."""
        if not wanted:
            return
        rules, family = space.problem.restricting, space.family
        stages, overloads = _downfall(space)
        orders: dict[int, Column] = {}
        for name, values in wanted.items():
            feature = space.structure.feature(name) if name in family.offers else None
            block = feature.block if feature else 0
            if block not in orders:
                rows = np.flatnonzero(space.masks[block])
                orders[block] = rows[np.lexsort((overloads[block][rows], -stages[block][rows]))]
            order = orders[block]
            if feature:
                closest = np.empty(len(feature.values), dtype=np.intp)
                closest[feature.codes[order[::-1]]] = order[::-1]
            for value in values:
                row = closest.item(feature.positions[value]) if feature else order.item(0)
                stage, overload = stages[block].item(row), overloads[block].item(row)
                if (name, value) not in self._stops or overload < self._stops[name, value].overload:
                    self._stops[name, value] = _Stop(
                        overload, space, rules[stage] if stage < len(rules) else None, block, row
                    )

    def of(self, name: str, value: Value) -> str:
        stop = self._stops[name, value]
        key = (stop.space.family, *stop[2:])
        if key not in self._texts:
            self._texts[key] = _explain(*stop[1:])
        return self._texts[key]


def _downfall(space: Space) -> tuple[list[Column], list[Column]]:
    """For each row of each block: how many rules it survives, and required over available at the next."""
    rules = space.problem.restricting
    stages = [np.full(len(mask), len(rules)) for mask in space.masks]
    overloads = [np.full(len(mask), np.inf) for mask in space.masks]
    for stage, rule in enumerate(rules):
        own_block = space.structure.rule_blocks.get(rule)
        if own_block is None:
            continue
        before, space = space, space.obeying([rule])
        for block, (was, still) in enumerate(zip(before.masks, space.masks, strict=True)):
            if was is not still and len(fallen := np.flatnonzero(was & ~still)):
                stages[block][fallen] = stage
                if block == own_block and rule.sides:
                    required, available = space.problem.sides(rule)
                    overloads[block][fallen] = np.abs(required[fallen]) / np.maximum(np.abs(available[fallen]), 1e-12)
    return stages, overloads


def _explain(space: Space, rule: Rule | None, block: int, row: int) -> str:
    structure, problem = space.structure, space.problem
    if rule is None:
        sums = [
            each.title.lower()
            for each in problem.restricting
            if each in structure.rule_terms and problem.can_fail(each)
        ]
        return (
            f"no assembly with it also meets the limit on {' and '.join(sums)}"
            if sums
            else "no assembly with it meets all the rules"
        )
    own_block = structure.rule_blocks[rule]
    shown = rule.message.basis.choices if rule.message else frozenset()
    passing = problem.passing(rule)
    fails_here = block == own_block and not (passing[row] if isinstance(passing, Column) else passing)
    if not fails_here or not shown <= structure.blocks[block].choices:
        return f"everything that goes with it fails the check of {rule.title.lower()}"
    figures = [side.item(row) for side in problem.sides(rule)] if rule.sides else None
    message = rule.failure(_RowScope(problem.scope(block), row), figures)
    if len(structure.blocks) > 1:
        return message
    return f"{designate(space.assembly_at(row))}: {message}"
