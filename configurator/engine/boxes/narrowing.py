"""Takes out of a box the values that some condition rules out, and drops the conditions that all of it meets."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from configurator.engine import deadline
from configurator.engine.boxes.box import Box
from configurator.engine.candidates import ROUNDING
from configurator.engine.conditions import Among, Combined, Condition, OnTree, SumLimit, choices_of, combined
from configurator.engine.keys import Addend, finite


class GaveUpError(Exception):
    """The search has had the effort that it was given. A solver must answer."""


class Region(NamedTuple):
    """The assemblies of a box that meet some conditions."""

    box: Box
    conditions: list[Condition]
    narrowed_in: Box | None = None
    """This box or one around it, from which the conditions take nothing more away."""


class Narrowing:
    """Serves one search. It measures effort in looks at a block, so that load cannot change who answers."""

    def __init__(self, most_effort: float) -> None:
        self._effort_left = most_effort
        self._choices: dict[Condition, frozenset[str]] = {}

    def spend(self, effort: float) -> None:
        """Raises GaveUpError."""
        self._effort_left -= effort
        if self._effort_left < 0:
            raise GaveUpError

    def choices(self, condition: Condition) -> frozenset[str]:
        """Those that a condition rests on."""
        if condition not in self._choices:
            self._choices[condition] = frozenset(choices_of(condition))
        return self._choices[condition]

    def narrowed(self, region: Region) -> Region | None:
        """The same assemblies, or None if there are plainly none."""
        box, conditions, since = region
        while box is not since:
            deadline.check()
            changed = {name for name, size in box.sizes.items() if since is None or size != since.sizes[name]}
            is_first, since = since is None, box
            left: list[Condition] = []
            for condition in conditions:
                if not is_first and changed.isdisjoint(self.choices(condition)):
                    left.append(condition)
                    continue
                narrower = self._by_condition(box, condition)
                if narrower is None:
                    return None
                box = narrower.box
                left += narrower.conditions
            conditions = left
        return Region(box, conditions, box)

    def _by_condition(self, box: Box, condition: Condition) -> Region | None:
        """One look at one condition."""
        self.spend(1)
        if isinstance(condition, Among):
            return _by_mask(box, condition)
        if isinstance(condition, OnTree):
            return _by_tree(box, condition)
        if isinstance(condition, SumLimit):
            self.spend(len(condition.addends))
            return _by_tree(box, condition.as_written) if condition.as_written else _by_limit(box, condition)
        if isinstance(condition, Combined):
            return self._by_all(box, condition.parts) if condition.needs_all else self._by_any(box, condition)
        return Region(box, []) if condition else None

    def _by_all(self, box: Box, parts: list[Condition]) -> Region | None:
        """Each in turn."""
        left: list[Condition] = []
        for part in parts:
            narrower = self._by_condition(box, part)
            if narrower is None:
                return None
            box = narrower.box
            left += narrower.conditions
        return Region(box, left)

    def _by_any(self, box: Box, condition: Combined) -> Region | None:
        """Leaves the values that some part leaves."""
        ways: dict[Condition, Region] = {}
        for part in condition.parts:
            way = self._by_condition(box, part)
            if way and way.box is box and not way.conditions:
                return way
            if way:
                ways[part] = way
        if len(ways) < 2:
            return next(iter(ways.values()), None)
        for name in self.choices(next(iter(ways))):
            if all(way.box.sizes[name] < box.sizes[name] for way in ways.values()):
                box = box.with_values(name, np.logical_or.reduce([way.box.masks[name] for way in ways.values()]))
        return Region(box, [condition if len(ways) == len(condition.parts) else combined(ways, needs_all=False)])


def without_the_excessive(box: Box, addends: Iterable[Addend], room: float) -> Box:
    """Without the values that put one of the addends further above its least than this."""
    for block, figures in addends:
        rows = box.rows(block)
        own = figures[rows]
        kept = rows[own <= own.min(initial=math.inf) + room]
        if len(kept) < len(rows):
            box = box.around(block, kept)
    return box


def _by_mask(box: Box, condition: Among) -> Region | None:
    """Leaves the values of the rows that it allows."""
    block = condition.block
    rows = box.rows(block)
    rows = rows[condition.mask[rows]]
    if not len(rows):
        return None
    if len(rows) < box.size(block.choices):
        box = box.around(block, rows)
    return Region(box, [] if len(rows) == box.size(block.choices) else [condition])


def _by_tree(box: Box, condition: OnTree) -> Region | None:
    """It rules out all of the box, or none of it."""
    low, high, may_be_blank = box.span(condition.tree)
    outcomes = {condition.truth in (low, high) and low <= high}
    if may_be_blank or low < high:
        outcomes.add(False)
    if condition.holds not in outcomes:
        return None
    return Region(box, [condition] if len(outcomes) > 1 else [])


def _by_limit(box: Box, limit: SumLimit) -> Region | None:
    """Near the limit it decides nothing, and leaves that to the figures of single assemblies."""
    addends = [Addend(block, finite(figures)) for block, figures in limit.addends]
    least = most = rounding = 0.0
    for block, figures in addends:
        own = figures[box.rows(block)]
        if not len(own):
            return None
        low, high = float(own.min()), float(own.max())
        least, most, rounding = least + low, most + high, rounding + 2 * ROUNDING * max(high, -low)
    if least > limit.most + rounding:
        return None
    if most < limit.most - rounding:
        return Region(box, [])
    return Region(without_the_excessive(box, addends, limit.most + rounding - least), [limit])
