"""The duties that a component may be handed, and what suits each."""

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from configurator.engine.assembly import Assembly
from configurator.engine.block import Block
from configurator.engine.conditions import Condition, among
from configurator.engine.space import Space
from configurator.jobs.loads import unused_loads
from configurator.jobs.request import Request
from configurator.jobs.search import Search
from configurator.jobs.wholes.ranks import ranks
from configurator.rulebook.components.component import Component
from configurator.rulebook.components.suiting import beyond_range
from configurator.rulebook.expressions.operations import Column
from configurator.rulebook.family import Family


class Case:
    """One duty of a component, searched as its own `select` would. `request.kept(Case, component)` shares it."""

    def __init__(self, request: Request, component: Component) -> None:
        self.request = request
        self.search = Search(request)
        self.search.drop_unable()
        self._is_in_range = beyond_range(component, request.given) is None
        self.search.shortlist = [space for space in self.search.shortlist if self.makes_sense(space.family)]

    def makes_sense(self, family: Family) -> bool:
        """Whether the duty is one that a user could have given this family."""
        return self._is_in_range and self.request.broken_input_rule(family, "options") is None

    @cached_property
    def allowed(self) -> list[Space]:
        """What no rule forbids."""
        return list(self.search.lenient())

    @cached_property
    def passing(self) -> list[Space]:
        """What needs no word with the maker either. As in `select`, a family that leaves a load unchecked gives way."""
        passing = [space for space in self.search.passing if not space.is_empty]
        if len(passing) < 2:
            return passing
        checking = {winner.family for winner in self.winners}
        return [space for space in passing if space.family in checking] or passing

    @cached_property
    def winners(self) -> list[Assembly]:
        """Each family's smallest that leaves no load unchecked, the best first."""
        return [winner for winner in self.search.winners() if not unused_loads(self.request, winner)]

    @cached_property
    def ranks(self) -> dict[Family, Column]:
        """For families that can be listed: the place of each row in the one order of them all."""
        return ranks(self.request, self.passing)


class Cases(NamedTuple):
    """All the duties of one component."""

    block: Block
    """Of the whole's choices that they rest on."""
    rows: dict[Case, Column]
    """The rows of that block which hand each."""

    @property
    def first(self) -> Case:
        return next(iter(self.rows))

    def handed_in(self, whole: Assembly) -> Case:
        """The one that an assembly of the whole hands on."""
        row = self.block.row_of(whole)
        return next(case for case, rows in self.rows.items() if row in rows)

    def mask(self, cases: Iterable[Case]) -> Column:
        """The rows that hand one of these."""
        mask = np.zeros(self.block.size, dtype=bool)
        for case in cases:
            mask[self.rows[case]] = True
        return mask

    def condition(self, cases: list[Case]) -> Condition:
        """That the component is handed one of these."""
        return among(self.block, self.mask(cases))
