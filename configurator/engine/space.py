"""A set of assemblies of one family, held as the rows that are left of each block.

The solver is slow to import and most jobs never need it, so it is imported where it is used.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from configurator import limits
from configurator.engine.assembly import Assembly
from configurator.engine.problem import Addend, Key, Problem
from configurator.engine.pruning import at_bound, propagate, tighten
from configurator.engine.structure import Structure
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import as_key
from configurator.rulebook.expressions.operations import Column, Value
from configurator.rulebook.family import Family, Rule

# Below this many rows, more pruning costs more than the solver needs for them.
_FEW_ROWS = 2

Step = Callable[["Space"], "Space"]


@dataclass(eq=False, slots=True)
class Space:
    problem: Problem
    masks: tuple[Column, ...]
    sums: tuple[Rule, ...] = ()
    """Rules on wide sums, which only the solver can hold."""
    _tight: "tuple[Space, bool] | None" = None

    @staticmethod
    def whole(structure: Structure) -> "Space":
        """All that the compatibility tables allow, with no duty."""
        masks = [np.ones(block.size, dtype=bool) for block in structure.blocks]
        return Space(Problem(structure, {}), propagate(structure, masks, range(len(masks))))

    @staticmethod
    def of(family: Family) -> "Space":
        """All the assemblies that exist."""
        return family.derived(_all_that_exist)

    @staticmethod
    def offered(family: Family, pinned: Iterable[str]) -> "Space":
        """The listed assemblies, and the unlisted ones too if one of these choices opens them."""
        return Space.of(family).listed() if family.opened_by.isdisjoint(pinned) else Space.of(family)

    @property
    def structure(self) -> Structure:
        return self.problem.structure

    @property
    def family(self) -> Family:
        return self.problem.family

    def for_problem(self, problem: Problem) -> "Space":
        return Space(problem, self.masks, self.sums)

    def keep(self, block: int, rows: Column | bool) -> "Space":
        if rows is True:
            return self
        masks = list(self.masks)
        masks[block] = masks[block] & rows
        if len(masks) > 1 and np.count_nonzero(masks[block]) == np.count_nonzero(self.masks[block]):
            return self
        return Space(self.problem, propagate(self.structure, masks, [block]), self.sums)

    def pin(self, name: str, value: Value | None) -> "Space":
        feature = self.structure.feature(name)
        return self.keep(
            feature.block, feature.codes == feature.positions.get(None if value is None else as_key(value), -1)
        )

    def where(self, condition: Expression, holds: bool = True) -> "Space":
        """At least all for which the condition holds, or does not; exactly those if a block has its choices."""
        block = self.structure.covering(condition.basis.choices)
        return self if block is None else self.keep(block, (self.problem.column(block, condition) == 1) == holds)

    def same(self, name: str, expression: Expression) -> "Space":
        """Only where a value equals an expression."""
        choices = self.family.definitions[name].basis.choices | expression.basis.choices
        block = self.structure.blocks[index := self.structure.covering(choices) or 0]
        equal = block.fixed.remember((name, expression), lambda scope: block.column(scope[name]) == expression(scope))
        return self.keep(index, equal)

    def listed(self) -> "Space":
        return self.where(self.family.unlisted, holds=False) if self.family.unlisted else self

    def obeying(self, rules: Iterable[Rule]) -> "Space":
        masks, sums, changed = list(self.masks), list(self.sums), set()
        problem, blocks = self.problem, self.structure.rule_blocks
        for rule in rules:
            block = blocks.get(rule)
            if block is None:
                sums += [rule] if rule not in sums and problem.can_fail(rule) else []
            elif (passing := problem.passing(rule)) is not True:
                masks[block] = masks[block] & passing
                changed.add(block)
                if not np.count_nonzero(masks[block]):
                    break
        if not changed and len(sums) == len(self.sums):
            return self
        return Space(problem, propagate(self.structure, masks, changed), tuple(sums))

    def passing(self) -> "Space":
        return self.obeying(self.problem.restricting)

    def failing(self, rules: Sequence[Rule]) -> "Space":
        """At least all that fail one of the rules; with one block, only those."""
        return self.keep(0, ~self.obeying(rules).masks[0]) if len(self.masks) == 1 else self

    def key_from(self, figure: Callable[[Assembly], float | None]) -> Key:
        """A key that is worked out one assembly at a time, which takes a single block."""
        block = self.structure.blocks[0]
        figures = np.full(block.size, np.nan)
        for row in np.flatnonzero(self.masks[0]).tolist():
            figures[row] = figure(self.assembly_at(row))
        return [Addend(0, figures)]

    def assembly_at(self, row: int) -> Assembly:
        codes = self.structure.blocks[0].codes
        return Assembly(self.family, tuple([codes[name].item(row) for name in self.family.choices]))

    @property
    def is_empty(self) -> bool:
        """Plainly so. `exists` has the last word."""
        return not np.count_nonzero(self.masks[0])

    @property
    def is_listable(self) -> bool:
        """Few enough to go through one by one."""
        return len(self.masks) == 1 and bool(np.count_nonzero(self.masks[0]) <= limits.LISTED_ASSEMBLIES)

    def exists(self) -> bool:
        tight, is_exact = self._tightened
        return not tight.is_empty and (is_exact or next(tight.each(), None) is not None)

    def as_far_as_possible(self, steps: Sequence[Step]) -> tuple["Space", list[int]]:
        """Takes each step in turn unless it would leave nothing. Also gives the positions of those left out."""
        space, pending = self, [range(len(steps))]
        skipped: list[int] = []
        while pending:
            # Most steps can be taken, so they are tried in runs, which are halved when they fail.
            run = pending.pop()
            narrowed = space
            for index in run:
                if (narrowed := steps[index](narrowed)).is_empty:
                    break
            if narrowed.exists():
                space = narrowed
            elif len(run) > 1:
                pending += [run[len(run) // 2 :], run[: len(run) // 2]]
            else:
                skipped += run
        return space, skipped

    def values(self, name: str) -> list[Value | None]:
        """The values of a feature that some assembly has, in the feature's order."""
        feature = self.structure.feature(name)
        return [feature.values[code] for code in self.reachable([name])[name].nonzero()[0].tolist()]

    def reachable(self, names: Sequence[str]) -> dict[str, Column]:
        """For each feature, a mask over its values."""
        features = [self.structure.feature(name) for name in names]
        tight, is_exact = self._tightened
        if is_exact or tight.is_empty:
            found: list[Column | list[int]] = [feature.codes[tight.masks[feature.block]] for feature in features]
        else:
            from configurator.engine import solver

            found = [list(codes) for codes in solver.reachable(self.problem, tight.masks, self.sums, features)]
        masks = {}
        for name, feature, codes in zip(names, features, found, strict=True):
            masks[name] = np.zeros(len(feature.values), dtype=bool)
            masks[name][codes] = True
        return masks

    def solve(self, keys: Sequence[Key]) -> Assembly | None:
        """The smallest assembly by CP-SAT. It is first offered only the rows at the lower bound of the keys."""
        tight = self._tightened[0] if self.sums else self
        if tight.is_empty:
            return None
        masks, bounds = tight.masks, []
        for key in keys:
            if np.count_nonzero(masks[0]) <= (_FEW_ROWS if len(masks) == 1 else 0):
                break
            masks, bound = at_bound(self.structure, masks, key)
            bounds.append(bound)
        smallest = Space(self.problem, masks, self.sums).smallest_by_solver(keys)
        if masks is tight.masks or (smallest and all(map(partial(self._reaches, smallest), keys, bounds))):
            return smallest
        return tight.smallest_by_solver(keys)

    def first(self, keys: Sequence[Key] | None = None) -> Assembly | None:
        """The same assembly as `solve`, by default in the family's order. One block needs no solver."""
        if self.is_empty:
            return None
        keys = self.problem.order if keys is None else keys
        return next(self.each(keys), None) if len(self.masks) == 1 and not self.sums else self.solve(keys)

    def each(self, keys: Sequence[Key] | None = None) -> Iterator[Assembly]:
        """Every assembly, one at a time. Those of one block come in the order of the keys, or of the family."""
        if self.is_empty:
            return
        if len(self.masks) > 1 or self.sums:
            from configurator.engine import solver

            yield from solver.each(self.problem, self.masks, self.sums)
            return
        rows = self.masks[0].nonzero()[0]
        if len(rows) > 1:
            rows = self.problem.sorted_rows(rows, self.problem.order if keys is None else keys)
        yield from map(self.assembly_at, rows.tolist())

    @property
    def _tightened(self) -> tuple["Space", bool]:
        """With as few rows as can be had without the solver, and whether each of them is in an assembly."""
        if (not self.sums and self.structure.is_tree) or self.is_empty:
            return self, True
        if self._tight is None:
            masks, is_exact = tighten(self.problem, self.masks, self.sums)
            self._tight = Space(self.problem, masks, self.sums), is_exact
        return self._tight

    def smallest_by_solver(self, keys: Sequence[Key]) -> Assembly | None:
        from configurator.engine import solver

        return None if self.is_empty else solver.smallest(self.problem, self.masks, self.sums, keys)

    def _reaches(self, assembly: Assembly, key: Key, bound: float) -> bool:
        if bound == np.inf:
            return True
        codes, blocks = dict(zip(self.family.choices, assembly.codes, strict=True)), self.structure.blocks
        return bool(sum(figures[blocks[block].row_of(codes)] for block, figures in key) <= bound)


def _all_that_exist(family: Family) -> Space:
    return Space.whole(Structure.of(family)).obeying(family.fixed_rules)
