"""All that holds for every assembly of a family that cannot be listed, in the form that each method takes."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from configurator.engine.block import Block
from configurator.engine.clauses import Clauses
from configurator.engine.conditions import Among, Condition, needs_cp_sat
from configurator.engine.structure import Structure

if TYPE_CHECKING:
    from configurator.engine.sat import Sat


class Formula:
    """The family's tables and the conditions that always hold, written once for all questions."""

    def __init__(self, structure: Structure, conditions: Sequence[Condition]) -> None:
        self.structure, self.conditions = structure, conditions
        self.sums = tuple(filter(needs_cp_sat, conditions))
        self.clauses = Clauses.for_choices(structure.family)
        for table in structure.tables:
            self.clauses.require_rows(*table)
        for condition in conditions:
            self.clauses.require(condition)

    @cached_property
    def sat(self) -> "Sat":
        """Its solver, which is imported only here."""
        from configurator.engine.sat import Sat

        return Sat(self.clauses)

    @cached_property
    def tables(self) -> list[Among]:
        """The tables as conditions."""
        blocks = [Block(self.structure.family, table) for table in self.structure.tables]
        return [Among(block, np.ones(block.size, dtype=bool)) for block in blocks]
