"""The back end for a family that cannot be listed. SAT answers what it can, and CP-SAT whatever rests on a sum.

Elimination spares CP-SAT most of its work where the choices are loosely knit. CP-SAT is imported only when needed.
A whole that falls into pieces which can be listed needs neither. A search by boxes answers wherever there is a tree,
and has the first try at a small product whose numbers would slow the solvers.
"""

from bisect import bisect_left
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress

import numpy as np

from configurator.engine.assembly import Assembly
from configurator.engine.back_end import SolverName, Values
from configurator.engine.block import Block
from configurator.engine.boxes.narrowing import GaveUpError
from configurator.engine.boxes.search import BoxSearch
from configurator.engine.conditions import (
    Condition,
    OnTree,
    among,
    choices_of,
    combined,
    holds,
    needs_cp_sat,
    sums_in,
)
from configurator.engine.elimination import least_sums_under, settled_pins
from configurator.engine.formula import Formula
from configurator.engine.keys import Key, comparable
from configurator.engine.long_ranges import long_ranges
from configurator.engine.pieces import Pieces
from configurator.engine.structure import Feature
from configurator.engine.sweep import is_swept, sweep
from configurator.engine.trees import AnyKey, without_trees
from configurator.engine.wishes import possible_by_cp_sat
from configurator.rulebook.expressions.operations import Column
from configurator.rulebook.relations import Codes

_MOST_NUMBERS_FOR_SAT = 200
_MOST_CHOICES_FOR_BOXES = 20
FIRST_TRY_EFFORT = 20_000
"""What a search by boxes may spend on a question that a solver could answer: a few tenths of a second."""


class Unlisted:
    """A BackEnd. It holds the conditions that its assemblies meet, and remembers the answers that it has given."""

    def __init__(self, formula: Formula, conditions: tuple[Condition, ...], sums: tuple[Condition, ...]) -> None:
        """`sums` are all the conditions with a sum, those of the formula too."""
        self.formula, self.conditions, self.sums = formula, conditions, sums
        self.is_empty = False
        self._witness: Assembly | None = None
        self._is_proved = False
        self._can_hold: dict[Condition, bool] = {}

    @property
    def all_conditions(self) -> list[Condition]:
        """All that its assemblies meet."""
        return [*self.formula.tables, *self.formula.conditions, *self.conditions]

    @property
    def has_tree(self) -> bool:
        """Whether some condition is beyond the solvers."""
        return any(isinstance(each, OnTree) for each in sums_in(self.sums))

    def fingerprint(self) -> Hashable:
        return self.formula, frozenset(self.conditions)

    def meeting(self, conditions: Iterable[Condition]) -> "Unlisted":
        added = tuple(condition for condition in conditions if condition is not True)
        if not added:
            return self
        narrowed = Unlisted(self.formula, self.conditions + added, self.sums + tuple(filter(needs_cp_sat, added)))
        narrowed.is_empty = self.is_empty or False in added
        if self._witness and all(holds(condition, self._witness) for condition in added):
            narrowed._witness = self._witness
        return narrowed

    def exists(self) -> bool:
        if self.is_empty or self._witness or self._is_proved:
            return not self.is_empty
        pieces = self._pieces()
        if pieces:
            self._is_proved, self.is_empty = True, not pieces.exists()
            return not self.is_empty
        with suppress(GaveUpError):
            self._witness = self._checked(self._boxes().any())
            self.is_empty = self._witness is None
            return not self.is_empty
        found = self._assembly(self.formula.sat.any(self.conditions))
        if found and not self._meets_sums(found):
            ladder = self.formula.structure.feature(found.family.ladder)
            settled = settled_pins(self.formula.structure, self.all_conditions)
            verdicts = [settled.get(ladder.pin(value)) for value in ladder.values] if settled else [None]
            if True in verdicts:
                self._is_proved = True
                return True
            found = self._first_by_cp_sat(None) if None in verdicts else None
        self._witness, self.is_empty = found, found is None
        return not self.is_empty

    def possible(self, wanted: Mapping[Feature, Values]) -> dict[Feature, Values]:
        singly = {feature: values for feature, values in wanted.items() if not is_swept(feature, values)}
        holding = self.which_can_hold([feature.pin(value) for feature, values in singly.items() for value in values])
        possible = {}
        for feature, values in wanted.items():
            if feature in singly:
                possible[feature] = {value for value in values if feature.pin(value) in holding}
            else:
                possible[feature] = self._along_a_range(feature, values)
        return possible

    def _along_a_range(self, feature: Feature, wanted: Values) -> Values:
        """The same for values that are too many to ask for one by one."""
        if self.is_empty:
            return set()
        with suppress(GaveUpError):
            return self._boxes().values(feature, wanted)
        return sweep(self, self.all_conditions, feature, wanted)

    def in_reach(self, block: Block) -> Column:
        """A mask that has the row of every assembly, and with no search as few others as can be."""
        return BoxSearch(self.formula.structure, self.all_conditions).in_reach(block)

    def which_can_hold(self, candidates: Sequence[Condition]) -> set[Condition]:
        """Those of the conditions that some assembly meets. None of them may have a sum."""
        unknown = [each for each in candidates if each not in self._can_hold]
        if unknown:
            found = self._holding(unknown) if self.exists() else set()
            self._can_hold.update({each: each in found for each in unknown})
        return {each for each in candidates if self._can_hold[each]}

    def _holding(self, candidates: list[Condition]) -> set[Condition]:
        """The same, by the quickest method, given that there are assemblies."""
        pieces = self._pieces(map(choices_of, candidates))
        if pieces:
            return set(filter(pieces.can_hold, candidates))
        with suppress(GaveUpError):
            boxes = self._boxes()
            known = self._witness or boxes.any()
            return boxes.holding([each for each in candidates if each is not False], known) if known else set()
        if self._has_long_numbering():
            return possible_by_cp_sat(self.formula, self.conditions, [each for each in candidates if each is not False])
        found = self.formula.sat.possible(self.conditions, candidates)
        if not self.sums or not found:
            return found
        settled = settled_pins(self.formula.structure, self.all_conditions)
        doubtful = [each for each in candidates if each in found and each not in settled]
        return {each for each in found if settled.get(each)} | possible_by_cp_sat(
            self.formula, self.conditions, doubtful
        )

    def each(self, keys: Sequence[AnyKey]) -> Iterator[Assembly]:
        rest = self
        while assembly := rest.first(keys):
            yield assembly
            rest = rest._without(assembly)

    def first(self, keys: Sequence[AnyKey], solver: SolverName = "table") -> Assembly | None:
        """The best by the keys and then by the choices."""
        if self.is_empty:
            return None
        plain_keys = without_trees(keys)
        if plain_keys is None or self.has_tree:
            return BoxSearch(self.formula.structure, self.all_conditions).first(keys)
        return self._first_without_trees(plain_keys, solver)

    def _first_without_trees(self, keys: Sequence[Key], solver: SolverName) -> Assembly | None:
        """The same, by the quickest method that the user's choice of solver leaves."""
        pieces = self._pieces(block.choices for key in keys for block, _ in key)
        if pieces:
            return self._assembly(pieces.first(keys, by_cp_sat=solver != "table")) if pieces.exists() else None
        has_sum = bool(self.sums) or not all(map(_is_on_one_block, keys))
        if solver != "cp-sat":
            with suppress(GaveUpError):
                return self._checked(self._boxes(has_sum).first(keys))
        if solver == "cp-sat" or has_sum:
            return self._first_at_bound(keys) or self._first_by_cp_sat(keys)
        best = self
        for key in keys if self.exists() else ():
            best = best._with_least(key)
        return self._assembly(self.formula.sat.first(best.conditions))

    def _pieces(self, tied: Iterable[Iterable[str]] = ()) -> Pieces | None:
        """Of a whole: its pieces, if each can be listed. Each set of choices in `tied` stays together."""
        if self.sums or not self.formula.structure.family.components:
            return None
        return Pieces.of(self.formula.structure, self.all_conditions, tied)

    def _boxes(self, has_sum: bool = False) -> BoxSearch:
        """Raises GaveUpError, at once or in the search, where a solver is likely to be quicker."""
        structure = self.formula.structure
        if self.has_tree:
            return BoxSearch(structure, self.all_conditions)
        family = structure.family
        is_slow = (has_sum or self.sums) and (family.components or long_ranges(family))
        if len(family.choices) > _MOST_CHOICES_FOR_BOXES or not (is_slow or self._has_long_numbering()):
            raise GaveUpError
        return BoxSearch(structure, self.all_conditions, FIRST_TRY_EFFORT)

    def _checked(self, found: Assembly | None) -> Assembly | None:
        """Of a first try. It gives up if a rule's own check puts the sum on the other side of its limit."""
        if found and not self.has_tree and not self._meets_sums(found):
            raise GaveUpError
        return found

    def _has_long_numbering(self) -> bool:
        """Whether a copy in a whole has so many values that SAT would be slow to prove each."""
        components = self.formula.structure.family.components.values()
        return any(each.numbering and each.numbering.size > _MOST_NUMBERS_FOR_SAT for each in components)

    def _with_least(self, key: Key) -> "Unlisted":
        """Those with the least figure for a key on one block, which is found by halving."""
        figures = comparable(key)

        def up_to(level: float) -> Unlisted:
            return self.meeting([among(key[0].block, figures <= level)])

        levels = np.unique(figures).tolist()
        return up_to(levels[bisect_left(levels, True, key=lambda level: up_to(level).exists())])

    def _first_at_bound(self, keys: Sequence[Key]) -> Assembly | None:
        """The best, if some assembly reaches the lower bound of the first key. Few values are then in question."""
        least = least_sums_under(self.formula.structure.family, self.all_conditions, keys[0]) if keys else None
        if least is None:
            return None
        bound = min(sums.min() for sums in least.by_choice.values()) + least.rounding
        feature = self.formula.structure.feature
        narrowed = self.meeting(among(feature(name).block, sums <= bound) for name, sums in least.by_choice.items())
        found = Unlisted._first_by_cp_sat(narrowed, keys)
        # Floating point cannot have put anything better than this beyond the bound.
        if found and sum(figures[block.row_of(found)] for block, figures in keys[0]) <= bound - least.rounding / 2:
            return found
        return None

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

    def _without(self, assembly: Assembly) -> "Unlisted":
        """All but one."""
        features = map(self.formula.structure.feature, assembly.family.choices)
        differences = []
        for feature, code in zip(features, assembly.codes, strict=True):
            differences.append(among(feature.block, feature.codes != code))
        return self.meeting([combined(differences, needs_all=False)])

    def _meets_sums(self, assembly: Assembly) -> bool:
        return all(holds(condition, assembly) for condition in self.sums)

    def _assembly(self, codes: Codes | None) -> Assembly | None:
        return None if codes is None else Assembly(self.formula.structure.family, codes)


def _is_on_one_block(key: Key) -> bool:
    return all(addend.block is key[0].block for addend in key)
