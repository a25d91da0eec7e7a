"""A set of assemblies of one family, held as the rows that are left of each block."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from configurator.engine.assembly import Assembly
from configurator.engine.problem import Addend, Key, Problem, comparable, total
from configurator.engine.structure import Structure
from configurator.rulebook.expression import Expression
from configurator.rulebook.family import Family, Rule
from configurator.rulebook.lookup import as_key
from configurator.rulebook.operations import Column, Value

if TYPE_CHECKING:
    from configurator.engine.solver import Model

# Below this many rows, more pruning costs more than the solver needs for them.
_FEW_ROWS = 6


@dataclass(frozen=True, eq=False)
class Space:
    problem: Problem
    masks: tuple[Column, ...]
    sums: tuple[Rule, ...] = ()
    """Rules on wide sums, which only the solver can hold."""

    @staticmethod
    def whole(structure: Structure) -> "Space":
        """All that the compatibility tables allow, with no duty."""
        masks = [np.ones(block.size, dtype=bool) for block in structure.blocks]
        return Space(Problem(structure, {}), _prune(structure, masks, range(len(masks))))

    @staticmethod
    def of(family: Family) -> "Space":
        """All the assemblies that exist."""
        if Space not in family.cache:
            family.cache[Space] = Space.whole(Structure.of(family)).obeying(family.fixed_rules)
        space: Space = family.cache[Space]
        return space

    @property
    def structure(self) -> Structure:
        return self.problem.structure

    @property
    def family(self) -> Family:
        return self.problem.family

    def bound(self, problem: Problem) -> "Space":
        return Space(problem, self.masks, self.sums)

    def keep(self, block: int, rows: Column | bool) -> "Space":
        if rows is True:
            return self
        masks = list(self.masks)
        masks[block] = masks[block] & rows
        return Space(self.problem, _prune(self.structure, masks, [block]), self.sums)

    def pin(self, name: str, value: Value | None) -> "Space":
        feature = self.structure.feature(name)
        return self.keep(
            feature.block, feature.codes == feature.positions.get(None if value is None else as_key(value), -1)
        )

    def where(self, condition: Expression, holds: bool = True) -> "Space":
        block = self.structure.covering(condition.basis.choices) or 0
        return self.keep(block, (self.problem.column(block, condition) == 1) == holds)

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
        for rule in rules:
            block = self.structure.rule_blocks.get(rule)
            if block is None:
                sums += [] if rule in sums else [rule]
            elif (passing := self.problem.passing(rule)) is not True:
                masks[block] = masks[block] & passing
                changed.add(block)
                if not masks[block].any():
                    break
        return Space(self.problem, _prune(self.structure, masks, changed), tuple(sums))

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

    def exists(self) -> bool:
        if not self.masks[0].any():
            return False
        return self._is_exact or next(self._model().each(), None) is not None

    def values(self, name: str) -> list[Value | None]:
        """The values of a feature that some assembly has, in the feature's order."""
        feature = self.structure.feature(name)
        return [feature.values[code] for code in np.flatnonzero(self.reachable([name])[name]).tolist()]

    def reachable(self, names: Sequence[str]) -> dict[str, Column]:
        """For each feature, a mask over its values."""
        features = [self.structure.feature(name) for name in names]
        if self._is_exact or not self.masks[0].any():
            found: list[Column | list[int]] = [feature.codes[self.masks[feature.block]] for feature in features]
        else:
            from configurator.engine.coverage import reachable_codes

            found = [list(codes) for codes in reachable_codes(self._model(), features)]
        masks = {}
        for name, feature, codes in zip(names, features, found, strict=True):
            masks[name] = np.zeros(len(feature.values), dtype=bool)
            masks[name][codes] = True
        return masks

    def solve(self, keys: Sequence[Key]) -> Assembly | None:
        """The smallest assembly by CP-SAT. It is first offered only the rows at the lower bound of the keys."""
        if not self.masks[0].any():
            return None
        bound = self._at_bound(keys, stop_at=_FEW_ROWS)
        smallest = bound._model().smallest(bound._undecided(keys)) if bound.masks[0].any() else None
        return smallest or (None if bound is self else self._model().smallest(self._undecided(keys)))

    def first(self, keys: Sequence[Key] | None = None) -> Assembly | None:
        """The same assembly as `solve`, by default in the family's order. One block needs no solver."""
        if not self.masks[0].any():
            return None
        keys = [self.problem.key(key) for key in self.family.order] if keys is None else keys
        return next(self.each(keys), None) if len(self.masks) == 1 and not self.sums else self.solve(keys)

    def each(self, keys: Sequence[Key] | None = None) -> Iterator[Assembly]:
        """Every assembly, one at a time. Those of one block come in the order of the keys, or of the family."""
        if not self.masks[0].any():
            return
        if len(self.masks) > 1 or self.sums:
            yield from self._model().each()
            return
        keys = [self.problem.key(key) for key in self.family.order] if keys is None else keys
        rows = np.flatnonzero(self.masks[0])
        codes = [self.structure.blocks[0].codes[name][rows] for name in self.family.choices]
        columns = [comparable(total(key)[rows]) for key in keys] + codes
        yield from map(self.assembly_at, rows[np.lexsort(columns[::-1])])

    @property
    def _is_exact(self) -> bool:
        return not self.sums and self.structure.is_tree

    def _model(self) -> "Model":
        # The solver is slow to import, and most jobs never need it.
        from configurator.engine.solver import Model

        return Model(self.problem, self.masks, self.sums)

    def _undecided(self, keys: Sequence[Key]) -> list[Key]:
        """The keys that still differ between rows."""
        return [key for key in keys if any(np.ptp(np.nan_to_num(f[self.masks[b]], nan=1e300)) for b, f in key)]

    def _at_bound(self, keys: Sequence[Key], stop_at: int) -> "Space":
        """Only the rows where every addend is least. If an assembly is left among them, it is the smallest."""
        space = self
        for key in keys:
            if max(np.count_nonzero(mask) for mask in space.masks) <= stop_at:
                break
            masks = list(space.masks)
            for block in {block for block, _ in key}:
                figures = comparable(total([addend for addend in key if addend.block == block]))
                masks[block] = masks[block] & (figures == figures[masks[block]].min())
            space = Space(self.problem, _prune(self.structure, masks, {block for block, _ in key}), self.sums)
        return space


def _prune(structure: Structure, masks: list[Column], changed: Iterable[int]) -> tuple[Column, ...]:
    """Drops rows with a value that another block has lost. If one block empties, all do."""
    pending = set(changed) if len(masks) > 1 else set()
    while pending:
        index = pending.pop()
        if not masks[index].any():
            return tuple(np.zeros_like(mask) for mask in masks)
        for name, codes in structure.blocks[index].codes.items():
            present = np.zeros(len(structure.family.choices[name].values), dtype=bool)
            present[codes[masks[index]]] = True
            for other in () if present.all() else structure.blocks_with[name]:
                kept = masks[other] & present[structure.blocks[other].codes[name]]
                if np.count_nonzero(kept) != np.count_nonzero(masks[other]):
                    masks[other] = kept
                    pending.add(other)
    return tuple(masks)
