"""The variables by which CP-SAT picks an assembly's row in a block, or its place on a stretch of a long range."""

from collections import defaultdict
from collections.abc import Callable, Hashable
from typing import NamedTuple

import numpy as np

from configurator.engine.block import Block
from configurator.engine.clauses import Clauses
from configurator.engine.conditions import Among
from configurator.engine.cp_sat import Model, Terms
from configurator.engine.keys import Addend
from configurator.engine.long_ranges import longest_range
from configurator.engine.stretches import Stretch, stretches
from configurator.rulebook.expressions.operations import Column


class StretchPick(NamedTuple):
    """The variables for a stretch: whether the assembly lies on it, and how many steps from its start."""

    is_on: int
    steps: int | None


class Picks:
    """Adds them to a model when they are first needed, and ties them to the variables of the choices."""

    def __init__(self, model: Model, clauses: Clauses, masks: list[Among], new_integer: Callable[[int], int]) -> None:
        """`masks` always hold in the model. `new_integer` makes a variable from 0 to a bound."""
        self._model, self._clauses, self._masks, self._new_integer = model, clauses, masks, new_integer
        self._row_picks: dict[Block, dict[int, int]] = {}
        self._stretch_picks: dict[Hashable, list[StretchPick]] = {}
        self._codes_of_ranges: dict[str, int] = {}

    def of_rows(self, block: Block) -> dict[int, int]:
        """A variable for each row that the conditions leave. This form gives the solver a tight linear bound."""
        if block not in self._row_picks:
            rows = self._rows_left(block).tolist()
            picks = self._row_picks[block] = dict(zip(rows, self._model.add_booleans(len(rows)), strict=True))
            self._model.add_exactly_one(picks.values())
            for column, name in enumerate(block.choices):
                self._tie_to_values(name, [(pick, block.rows[row][column]) for row, pick in picks.items()])
        return self._row_picks[block]

    def _rows_left(self, block: Block) -> Column:
        """The rows that the masks on this block, and those on one of its choices alone, leave."""
        mask = np.ones(block.size, dtype=bool)
        for condition in self._masks:
            name, *others = condition.block.choices
            if condition.block is block:
                mask &= condition.mask
            elif not others and name in block.choices:
                mask &= np.isin(block.codes[name], condition.block.codes[name][condition.mask])
        return np.flatnonzero(mask)

    def of_stretches(self, addend: Addend) -> list[tuple[Stretch, StretchPick]]:
        """The stretches of an addend along its long range, each with its variables."""
        block = addend.block
        along = longest_range(block.family, block.choices) or block.choices[0]
        found = list(stretches(block, along, self._rows_left(block), addend.figures))
        shape = (block, *((each.row, each.steps, each.direction) for each in found))
        if shape not in self._stretch_picks:
            self._stretch_picks[shape] = self._pick_a_stretch(block, along, found)
        return list(zip(found, self._stretch_picks[shape], strict=True))

    def _pick_a_stretch(self, block: Block, along: str, found: list[Stretch]) -> list[StretchPick]:
        """Variables that put the assembly on one of the stretches, and tie its choices to its place there."""
        picks = []
        moves: Terms = []
        for stretch, is_on in zip(found, self._model.add_booleans(len(found)), strict=True):
            steps = None
            if stretch.steps:
                steps = self._new_integer(stretch.steps)
                self._model.add_linear([(steps, 1), (is_on, -stretch.steps)], -stretch.steps, 0)
                moves.append((steps, stretch.direction))
            picks.append(StretchPick(is_on, steps))
        self._model.add_exactly_one(pick.is_on for pick in picks)
        for name in block.choices:
            starts = [(pick.is_on, block.codes[name].item(each.row)) for each, pick in zip(found, picks, strict=True)]
            if name in self._clauses.values:
                self._tie_to_values(name, starts)
            else:
                own_moves = moves if name == along else []
                self._model.add_linear([*starts, *own_moves, (self._code_of_range(name), -1)], 0, 0)
        return picks

    def _tie_to_values(self, name: str, picks: Terms) -> None:
        """Makes a choice have the value whose code stands beside the pick that is true."""
        with_value = defaultdict(list)
        for pick, code in picks:
            with_value[code].append(pick)
        for code, value in enumerate(self._clauses.values[name]):
            self._model.add_exactly_one([-value, *with_value[code]])

    def _code_of_range(self, name: str) -> int:
        """The integer variable that the digits of a long range spell."""
        if name not in self._codes_of_ranges:
            code = self._codes_of_ranges[name] = self._new_integer(len(self._clauses.family.choices[name].values) - 1)
            from_lowest = enumerate(reversed(self._clauses.digits(name)))
            self._model.add_linear([*((digit, 2**power) for power, digit in from_lowest), (code, -1)], 0, 0)
        return self._codes_of_ranges[name]
