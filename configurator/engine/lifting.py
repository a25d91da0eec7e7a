"""Turns conditions and keys on the assemblies of a component into those on the assemblies of the whole."""

from collections.abc import Mapping
from functools import cached_property, partial

import numpy as np

from configurator.engine.assembly import Assembly
from configurator.engine.back_end import BackEnd
from configurator.engine.block import Block
from configurator.engine.conditions import Among, Check, Combined, Condition, OnTree, SumLimit, among, combined
from configurator.engine.keys import Addend, Key
from configurator.engine.structure import Structure, lifted_relation
from configurator.engine.table import Table
from configurator.engine.trees import AnyKey, Term, Tree, joined
from configurator.engine.unlisted import Unlisted
from configurator.rulebook.components.component import ABSENT, Copy
from configurator.rulebook.components.numbering import rows_in_order
from configurator.rulebook.expressions.operations import Column
from configurator.rulebook.family import Family
from configurator.rulebook.relations import Relation


class _LiftedCopy:
    """A copy, as it stands in the whole."""

    def __init__(self, structure: Structure, copy: Copy) -> None:
        self.structure, self.copy = structure, copy

    def is_like(self, other: "_LiftedCopy") -> Term:
        """For a tree: whether two copies of one component are the same assembly, or are both absent."""
        if other is self:
            return self.structure.constant(1.0)
        pairs = zip(map(self._values, self.copy.choices), map(self._values, other.copy.choices), strict=True)
        return joined("and", [Tree("==", *pair) for pair in pairs])

    def _values(self, choice: str) -> Addend:
        """Those of a hidden choice."""
        block = self.structure.feature(choice).block
        return Addend(block, block.fixed[choice])


class NumberedCopy(_LiftedCopy):
    """A copy that is one choice of the whole. What is known of each of its assemblies is a column by their numbers."""

    def __init__(self, structure: Structure, copy: Copy) -> None:
        super().__init__(structure, copy)
        self.block = structure.block(frozenset(copy.choices), copy.component.place)

    def by_number(self, columns: Mapping[Family, Column], fill: float | bool) -> Column:
        """One column by number, from one over the listing of each family. Its last figure is that of no copy."""
        numbering = self.copy.component.numbering
        assert numbering is not None
        joined = np.full(numbering.size + 1, fill)
        for family, column in columns.items():
            numbers = numbering.numbers_of(family)
            joined[numbers.start : numbers.stop] = column[family.derived(_rows_by_number)]
        return joined

    def on(self, block: Block, by_number: Column) -> Column:
        """A column by number, for the rows of a block of the whole that has the copy's choice."""
        numbers = block.fixed[self.copy.first_choice].astype(np.intp)
        figures: Column = by_number[numbers]
        return figures


class SpreadCopy(_LiftedCopy):
    """A copy that has a choice in the whole for each choice of its family."""

    def __init__(self, structure: Structure, copy: Copy) -> None:
        super().__init__(structure, copy)
        self._blocks: dict[Block, Block] = {}

    @cached_property
    def is_absent(self) -> Condition:
        """The condition that the whole does not have it."""
        return self.structure.feature(self.copy.first_choice).pin(ABSENT)

    @cached_property
    def keys_of_choices(self) -> list[Key]:
        """The order of its choices, which settles what its family's own order leaves open."""
        features = map(self.structure.feature, self.copy.choices)
        return [[Addend(feature.block, feature.codes)] for feature in features]

    def within(self, back_end: BackEnd) -> Condition:
        """The condition that the copy, if it is there, is one of the assemblies that a back end holds."""
        if back_end.is_empty:
            return False
        if isinstance(back_end, Table):
            return self._condition(Among(back_end.listing, back_end.mask))
        assert isinstance(back_end, Unlisted)
        conditions = [*back_end.formula.conditions, *back_end.conditions]
        return combined(map(self._condition, conditions), needs_all=True)

    def key(self, key: AnyKey) -> list[Term]:
        """The same figures, and zero for a copy that is absent."""
        terms: list[Term] = []
        for term in key:
            if isinstance(term, Tree):
                terms.append(self._tree(term, if_absent=0.0))
            elif term.block.choices:
                terms.append(self._addend(term))
            elif term.figures.any():
                block, values = self._values(self.copy.first_choice)
                terms.append(Addend(block, np.where(values == ABSENT, 0.0, term.figures.item(0))))
        return terms

    def _addend(self, inner: Addend) -> Addend:
        """The same figures, and zero for a copy that is absent unless they rest on no choice."""
        if not inner.block.choices:
            return self.structure.constant(inner.figures.item(0))
        return Addend(self._block(inner.block), self._with_absent(inner.figures, 0))

    def _tree(self, inner: Term, if_absent: float) -> Term:
        """The same tree on the copy's choices."""
        tree = inner.with_leaves(self._addend) if isinstance(inner, Tree) else self._addend(inner)
        if not self.copy.may_be_absent:
            return tree
        block, values = self._values(self.copy.first_choice)
        is_there = Addend(block, (values != ABSENT).astype(np.float64))
        return Tree("if", is_there, tree, self.structure.constant(if_absent))

    def _on_tree(self, inner: OnTree) -> OnTree:
        """The same condition, which a copy that is absent meets."""
        return OnTree(self._tree(inner.tree, if_absent=float(inner.truth == inner.holds)), inner.truth, inner.holds)

    def _condition(self, condition: Condition) -> Condition:
        """The same condition on the copy's choices."""
        if isinstance(condition, Among):
            return among(self._block(condition.block), self._with_absent(condition.mask, True))
        if isinstance(condition, Combined):
            return combined(map(self._condition, condition.parts), condition.needs_all)
        if isinstance(condition, SumLimit):
            constant = sum(float(figures[0]) for block, figures in condition.addends if not block.choices)
            addends = [self._addend(addend) for addend in condition.addends if addend.block.choices]
            limit = SumLimit(
                addends, condition.most - constant, condition.is_strict, partial(self._check, condition.check)
            )
            limit.as_written = condition.as_written and self._on_tree(condition.as_written)
            return limit
        if isinstance(condition, OnTree):
            return self._on_tree(condition)
        return condition

    def _check(self, check: Check, whole: Assembly) -> bool:
        """A check of the copy, made on the whole."""
        content = self.copy.content(whole.fixed)
        return content is None or check(Assembly(*content))

    def _block(self, inner: Block) -> Block:
        """A block of the whole with the same rows, and one more if the copy may be absent."""
        if inner not in self._blocks:
            relation = lifted_relation(self.copy, Relation(inner.choices, inner.rows))
            self._blocks.setdefault(inner, Block(self.structure.family, relation))
        return self._blocks[inner]

    def _with_absent(self, column: Column, if_absent: float | bool) -> Column:
        """A column over the rows of `_block`."""
        if self.copy.may_be_absent:
            return np.append(column, if_absent)
        return column


def lifted_copies(family: Family) -> dict[Copy, NumberedCopy | SpreadCopy]:
    """For `family.derived`: how each copy stands in the whole."""
    structure = Structure.of(family)
    lifted: dict[Copy, NumberedCopy | SpreadCopy] = {}
    for component in family.components.values():
        for copy in component.copies:
            lifted[copy] = NumberedCopy(structure, copy) if component.numbering else SpreadCopy(structure, copy)
    return lifted


def _rows_by_number(family: Family) -> Column:
    """For each of a family's assemblies in the order of their numbers, its row in the family's listing."""
    listing = Structure.of(family).listing
    assert listing is not None
    rows = family.derived(rows_in_order)
    assert rows is not None
    return np.array([listing.row_of(Assembly(family, tuple(codes))) for codes in rows.tolist()], dtype=np.intp)
