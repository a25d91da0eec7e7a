"""The engine's door: a set of assemblies of one family, which can be narrowed and asked about."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from configurator import limits
from configurator.engine import deadline
from configurator.engine.assembly import Assembly
from configurator.engine.back_end import BackEnd, SolverName, Values
from configurator.engine.conditions import Condition, among, combined
from configurator.engine.formula import Formula
from configurator.engine.keys import Addend, Key
from configurator.engine.problem import Problem
from configurator.engine.structure import Structure
from configurator.engine.table import Table, best_by_cp_sat
from configurator.engine.trees import AnyKey
from configurator.engine.unlisted import Unlisted
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import as_key
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.family import Family, Rule

Step = Callable[["Space"], "Space"]


@dataclass(eq=False, slots=True)
class Space:
    """Some assemblies under a duty. Narrowing gives a new space, and asks nothing of a solver."""

    problem: Problem
    back_end: BackEnd

    @staticmethod
    def whole(structure: Structure) -> "Space":
        """All that the compatibility tables allow, with no duty."""
        return structure.family.derived(_all_in_the_tables)

    @staticmethod
    def of(family: Family) -> "Space":
        """All the assemblies that exist."""
        return family.derived(_all_that_exist)

    @staticmethod
    def offered(family: Family, pinned: Iterable[str]) -> "Space":
        """The listed assemblies, and the unlisted ones too if one of these choices opens them."""
        return family.derived(_all_that_are_listed) if family.opened_by.isdisjoint(pinned) else Space.of(family)

    @property
    def structure(self) -> Structure:
        return self.problem.structure

    @property
    def family(self) -> Family:
        return self.problem.family

    def for_problem(self, problem: Problem) -> "Space":
        """The same assemblies under another duty."""
        return Space(problem, self.back_end)

    def meeting(self, *conditions: Condition) -> "Space":
        """Those that meet the conditions."""
        return Space(self.problem, self.back_end.meeting(conditions))

    def pin(self, name: str, value: Value | None) -> "Space":
        """Those in which a feature has this value."""
        return self.meeting(self.structure.feature(name).pin(None if value is None else as_key(value)))

    def where(self, condition: Expression, holds: bool = True) -> "Space":
        """Those for which the condition is true, or else those for which it is not."""
        return self.meeting(self.problem.condition(condition, True, holds))

    def same(self, name: str, expression: Expression) -> "Space":
        """Those in which a feature equals an expression."""
        choices = self.family.definitions[name].basis.choices | expression.basis.choices
        block = self.structure.block(choices, expression.place)
        equal = block.fixed.remember((name, expression), lambda scope: block.column(scope[name]) == expression(scope))
        return self.meeting(among(block, equal))

    def listed(self) -> "Space":
        """Those that the catalogue lists."""
        return self.where(self.family.unlisted, holds=False) if self.family.unlisted else self

    def obeying(self, rules: Iterable[Rule]) -> "Space":
        """Those that fail none of the rules."""
        return Space(self.problem, self.back_end.meeting(map(self.problem.passing, rules)))

    def passing(self) -> "Space":
        """Of assemblies that exist: those that suit the duty."""
        return self.obeying(self.problem.restricting)

    def failing(self, rules: Sequence[Rule]) -> "Space":
        """Those that fail at least one of the rules."""
        table, passing = self.back_end, self.obeying(rules).back_end
        if isinstance(table, Table) and isinstance(passing, Table):
            return self.meeting(among(table.listing, ~passing.mask))
        return self.meeting(combined(map(self.problem.failing, rules), needs_all=False))

    def as_far_as_possible(self, steps: Sequence[Step]) -> tuple["Space", list[int]]:
        """Takes each step in turn unless it would leave nothing. Also gives the positions of those left out."""
        space, pending = self, [range(len(steps))]
        skipped: list[int] = []
        while pending:
            # Most steps can be taken, so they are tried in runs, which are halved when they fail.
            run = pending.pop()
            narrowed = space
            for index in run:
                if not narrowed.is_empty:
                    narrowed = steps[index](narrowed)
            if narrowed.exists():
                space = narrowed
            elif len(run) > 1:
                pending += [run[len(run) // 2 :], run[: len(run) // 2]]
            else:
                skipped += run
        return space, skipped

    @property
    def is_empty(self) -> bool:
        """Plainly so. `exists` has the last word."""
        return self.back_end.is_empty

    @property
    def is_listable(self) -> bool:
        """Few enough to go through one by one."""
        table = self.back_end
        return isinstance(table, Table) and int(np.count_nonzero(table.mask)) <= limits.LISTED_ASSEMBLIES

    def exists(self) -> bool:
        """Whether it has any assembly."""
        return self.back_end.exists()

    def possible(self, wanted: Mapping[str, Values]) -> dict[str, Values]:
        """For each feature, those of the wanted values that some assembly has."""
        features = {self.structure.feature(name): values for name, values in wanted.items()}
        return dict(zip(wanted, self.back_end.possible(features).values(), strict=True))

    def values(self, name: str) -> list[Value | None]:
        """The values of a feature that some assembly has, in the feature's order."""
        values = self.structure.feature(name).values
        possible = self.possible({name: set(values)})[name]
        return [value for value in values if value in possible]

    def each(self, keys: Sequence[AnyKey] | None = None) -> Iterator[Assembly]:
        """Every assembly, one at a time, by the keys. With none: in the family's order if it is listed."""
        if self.is_empty:
            return iter(())
        if keys is None:
            keys = self.problem.order if self.structure.listing else []
        return self.back_end.each(keys)

    def first(self, keys: Sequence[AnyKey] | None = None) -> Assembly | None:
        """The best assembly, by the keys or else in the family's order."""
        if self.is_empty:
            return None
        return next(self.each(self.problem.order if keys is None else keys), None)

    def key_from(self, figure: Callable[[Assembly], float | None]) -> Key | None:
        """A key that is worked out one assembly at a time. None if there are too many for that."""
        table = self.back_end
        if not isinstance(table, Table) or not self.is_listable:
            return None
        figures = np.full(table.listing.size, np.nan)
        for row in np.flatnonzero(table.mask).tolist():
            deadline.check()
            figures[row] = figure(table.listing.assembly_at(row))
        return [Addend(table.listing, figures)]


def best_of_each(contests: Mapping[Space, Sequence[AnyKey]], solver: SolverName) -> list[Assembly]:
    """The best assembly of each space that has any, by its keys. This is where the user's choice of solver counts."""
    best: dict[Space, Assembly | None] = dict.fromkeys(contests)
    tables = {}
    for space, keys in contests.items():
        back_end = space.back_end
        if isinstance(back_end, Unlisted):
            best[space] = back_end.first(keys, solver)
        elif isinstance(back_end, Table) and solver != "table" and back_end.exists():
            tables[space] = back_end, keys
        else:
            best[space] = space.first(keys)
    if tables:
        best.update(zip(tables, best_by_cp_sat(list(tables.values())), strict=True))
    return [assembly for assembly in best.values() if assembly]


def _space_obeying(family: Family, rules: Sequence[Rule]) -> Space:
    """All that the tables and these rules allow, in the back end that suits the family's size."""
    problem = Problem(Structure.of(family), {})
    listing = problem.structure.listing
    if listing:
        return Space(problem, Table(listing, np.ones(listing.size, dtype=bool))).obeying(rules)
    formula = Formula(problem.structure, [problem.passing(rule) for rule in rules])
    return Space(problem, Unlisted(formula, (), formula.sums))


def _all_in_the_tables(family: Family) -> Space:
    return _space_obeying(family, []) if family.fixed_rules else Space.of(family)


def _all_that_exist(family: Family) -> Space:
    return _space_obeying(family, family.fixed_rules)


def _all_that_are_listed(family: Family) -> Space:
    return Space.of(family).listed()
