"""The back end for a family that cannot be listed. SAT answers what it can, and CP-SAT whatever rests on a sum.

Both solvers are imported only when they are needed.
"""

from bisect import bisect_left
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from configurator.engine.assembly import Assembly
from configurator.engine.back_end import Values
from configurator.engine.clauses import Clauses
from configurator.engine.conditions import Condition, among, combined, has_sum, holds
from configurator.engine.keys import Key, comparable
from configurator.engine.relations import Codes
from configurator.engine.structure import Feature, Structure

if TYPE_CHECKING:
    from configurator.engine.sat import Sat


class Formula:
    """A family's tables and the conditions that always hold, written once for all questions."""

    def __init__(self, structure: Structure, conditions: Sequence[Condition]) -> None:
        self.structure = structure
        self.clauses = Clauses.for_choices(structure.family)
        for table in structure.tables:
            self.clauses.require_rows(*table)
        for condition in conditions:
            self.clauses.require(condition)
        self.sums = tuple(filter(has_sum, conditions))

    @cached_property
    def sat(self) -> "Sat":
        """Its solver."""
        from configurator.engine.sat import Sat

        return Sat(self.clauses)


class Unlisted:
    """A BackEnd. It holds the conditions that its assemblies meet, and remembers the answers that it has given."""

    def __init__(self, formula: Formula, conditions: tuple[Condition, ...], sums: tuple[Condition, ...]) -> None:
        """`sums` are all the conditions with a sum, those of the formula too."""
        self.formula, self.conditions, self.sums = formula, conditions, sums
        self.is_empty = False
        self._witness: Assembly | None = None
        self._can_hold: dict[Condition, bool] = {}

    def fingerprint(self) -> Hashable:
        return self.formula, frozenset(self.conditions)

    def meeting(self, conditions: Iterable[Condition]) -> "Unlisted":
        added = tuple(condition for condition in conditions if condition is not True)
        if not added:
            return self
        narrowed = Unlisted(self.formula, self.conditions + added, self.sums + tuple(filter(has_sum, added)))
        narrowed.is_empty = self.is_empty or False in added
        if self._witness and all(holds(condition, self._witness) for condition in added):
            narrowed._witness = self._witness
        return narrowed

    def exists(self) -> bool:
        if not self.is_empty and self._witness is None:
            found = self._assembly(self.formula.sat.any(self.conditions))
            if found and not self._meets_sums(found):
                found = self._first_by_cp_sat(None)
            self._witness, self.is_empty = found, found is None
        return not self.is_empty

    def possible(self, wanted: Mapping[Feature, Values]) -> dict[Feature, Values]:
        pins = [feature.pin(value) for feature, values in wanted.items() for value in values]
        unknown = [pin for pin in pins if pin not in self._can_hold]
        if unknown:
            found = self.formula.sat.possible(self.conditions, unknown) if self.exists() else set()
            if self.sums and found:
                found = self._possible_by_cp_sat([pin for pin in unknown if pin in found])
            self._can_hold.update({pin: pin in found for pin in unknown})
        possible = {}
        for feature, values in wanted.items():
            possible[feature] = {value for value in values if self._can_hold[feature.pin(value)]}
        return possible

    def each(self, keys: Sequence[Key]) -> Iterator[Assembly]:
        rest = self
        while assembly := rest.first(keys):
            yield assembly
            rest = rest._without(assembly)

    def first(self, keys: Sequence[Key], by_cp_sat: bool = False) -> Assembly | None:
        """The best by the keys and then by the choices."""
        if self.is_empty:
            return None
        if by_cp_sat or self.sums or not all(map(_is_on_one_block, keys)):
            return self._first_by_cp_sat(keys)
        best = self
        for key in keys if self.exists() else ():
            best = best._with_least(key)
        return self._assembly(self.formula.sat.first(best.conditions))

    def _with_least(self, key: Key) -> "Unlisted":
        """Those with the least figure for a key on one block, which is found by halving."""
        figures = comparable(key)

        def up_to(level: float) -> Unlisted:
            return self.meeting([among(key[0].block, figures <= level)])

        levels = np.unique(figures).tolist()
        return up_to(levels[bisect_left(levels, True, key=lambda level: up_to(level).exists())])

    def _first_by_cp_sat(self, keys: Sequence[Key] | None) -> Assembly | None:
        """With None for the keys, any assembly will do."""
        from configurator.engine.sum_model import SumModel

        rest = self
        while True:
            found = self._assembly(SumModel(self.formula.clauses, rest.conditions).first(keys))
            # In floating point, a sum that lies exactly on its limit can miss it. The rule's own check decides.
            if found is None or self._meets_sums(found):
                return found
            rest = rest._without(found)

    def _possible_by_cp_sat(self, candidates: list[Condition]) -> set[Condition]:
        """Asks again and again for an assembly that meets as many as it can of those that are not proved yet."""
        from configurator.engine.sum_model import SumModel

        model = SumModel(self.formula.clauses, self.conditions, candidates)
        unproved = candidates
        while unproved:
            literals = [model.wishes[candidate] for candidate in unproved]
            model.add_clause(literals)
            if not model.solve_towards(literals):
                break
            found = Assembly(self.formula.structure.family, model.codes())
            if self._meets_sums(found):
                unproved = [candidate for candidate in unproved if not holds(candidate, found)]
            else:
                model.forbid(found.codes)
        return set(candidates).difference(unproved)

    def _without(self, assembly: Assembly) -> "Unlisted":
        """All but one."""
        features = map(self.formula.structure.feature, assembly.family.choices)
        differences = []
        for feature, code in zip(features, assembly.codes, strict=True):
            differences += [feature.pin(value) for value in feature.values if value != feature.values[code]]
        return self.meeting([combined(differences, needs_all=False)])

    def _meets_sums(self, assembly: Assembly) -> bool:
        return all(holds(condition, assembly) for condition in self.sums)

    def _assembly(self, codes: Codes | None) -> Assembly | None:
        return None if codes is None else Assembly(self.formula.structure.family, codes)


def _is_on_one_block(key: Key) -> bool:
    return all(addend.block is key[0].block for addend in key)
