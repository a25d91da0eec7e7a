"""Turns an expression into a condition, however many choices it rests on.

An expression is true, false or blank, so "is not true" is more than "is false".
"""

from functools import partial

import numpy as np

from configurator.engine import deadline
from configurator.engine.assembly import Assembly
from configurator.engine.block import Block
from configurator.engine.conditions import Condition, OnTree, among, combined
from configurator.engine.keys import Addend
from configurator.engine.long_ranges import longest_range
from configurator.engine.splitting import Split, by_extreme, split_of
from configurator.engine.structure import Structure
from configurator.engine.sum_limits import may_cancel, sum_limit
from configurator.engine.table_trees import table_tree
from configurator.engine.trees import Term, Tree, joined, without_trees
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import (
    BLANK,
    NUMBER_COMPARISONS,
    TEXT_COMPARISONS,
    Column,
    is_blank,
)
from configurator.rulebook.expressions.scope import Given, Scope

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_OF_ANY_NUMBER_OF_PARTS = ("and", "or", "min", "max", "first")
_MOST_CASES = 200


class Logic:
    """The expressions of one family, under one duty."""

    def __init__(self, structure: Structure, given: Given) -> None:
        self.structure = structure
        self.given = given
        self._scopes: dict[Block, Scope] = {}
        self._named: dict[tuple[str, bool, bool], Condition] = {}
        self._trees: dict[str, Term] = {}

    def scope(self, block: Block) -> Scope:
        """The values of all rows of a block."""
        if block not in self._scopes:
            self._scopes[block] = block.fixed.with_inputs(self.given)
        return self._scopes[block]

    def column(self, block: Block, expression: Expression) -> Column:
        """The expression's value for each row of a block that has its choices."""
        with np.errstate(all="ignore"):
            return block.column(expression.evaluate(self.scope(block)))

    def terms(self, expression: Expression) -> list[Term]:
        """The terms of a sum: each on a block of its own choices, or else as a tree."""
        terms: list[Term] = []
        for term in self.structure.terms(expression):
            terms.append(self._tree(term) if self._needs_a_tree(term) else self._addend(term))
        return terms

    def condition(self, expression: Expression, truth: bool, holds: bool = True) -> Condition:
        """That the expression is `truth`; or without `holds`, that it is anything else."""
        operator, parts = expression.tree.op, expression.parts
        if self.structure.listing:
            return self._on_block(expression, truth, holds)
        if expression.definition:
            return self._of_name(expression, truth, holds)
        if operator == "not":
            return self.condition(parts[0], not truth, holds)
        if operator in ("and", "or"):
            needs_all = (operator == "and") == (truth == holds)
            return combined((self.condition(part, truth, holds) for part in parts), needs_all)
        if self._is_worked_out_whole(expression.basis.choices):
            return self._on_block(expression, truth, holds)
        if operator == "if":
            return self._either_case(parts[0], (parts[1], truth), (parts[2], truth), holds)
        if operator in ("==", "!=") and parts[0].kind == "flag":
            are_equal = (operator == "==") == truth
            return self._either_case(parts[0], (parts[1], are_equal), (parts[1], not are_equal), holds)
        if operator in NUMBER_COMPARISONS and self.structure.family.components:
            split = split_of(self.structure.family, expression)
            if split:
                return self._by_piece(split, truth, holds)
            by_cases = self._by_cases(expression, truth, holds)
            if by_cases is not None:
                return by_cases
        if operator in NUMBER_COMPARISONS and parts[0].kind == "number":
            return self._comparison(expression, truth, holds)
        return self._on_block(expression, truth, holds)

    def _is_worked_out_whole(self, choices: frozenset[str]) -> bool:
        """A range that is tied to few other values is worth a large block, as SAT can then answer for it."""
        if self.structure.is_small(choices):
            return True
        return longest_range(self.structure.family, choices) is not None and bool(self.structure.covering(choices))

    def _on_block(self, expression: Expression, truth: bool, holds: bool) -> Condition:
        """Works the expression out for every combination of its choices, unless it needs a tree."""
        if self._needs_a_tree(expression):
            return OnTree(self._tree(expression), truth, holds)
        block = self.structure.block(expression.basis.choices, expression.place)
        column = self.column(block, expression)
        return among(block, column == float(truth) if holds else column != float(truth))

    def _addend(self, expression: Expression) -> Addend:
        """On a block of its own choices. Raises RuleError if they have too many combinations."""
        block = self.structure.block(expression.basis.choices, expression.place)
        return Addend(block, self.column(block, expression))

    def _needs_a_tree(self, expression: Expression) -> bool:
        """Whether a long range makes it too wide for a block. Halving such a range soon settles most of a tree."""
        choices = expression.basis.choices
        return self.structure.covering(choices) is None and longest_range(self.structure.family, choices) is not None

    def _tree(self, expression: Expression) -> Term:
        """Raises RuleError if a part that cannot be taken apart, such as a text, is too wide."""
        operator, parts, definition = expression.tree.op, expression.parts, expression.definition
        is_text = any(each.kind == "text" for each in [expression, *parts])
        if is_text or self.structure.is_small(expression.basis.choices):
            return self._addend(expression)
        if definition:
            if definition.name not in self._trees and expression.formula:
                self._trees[definition.name] = self._tree(expression.formula)
            elif definition.name not in self._trees:
                tree = table_tree(self.structure, definition, self._tree)
                self._trees[definition.name] = tree or self._addend(expression)
            return self._trees[definition.name]
        if operator in _OF_ANY_NUMBER_OF_PARTS:
            return joined(operator, list(map(self._tree, parts)))
        return Tree(operator, *map(self._tree, parts))

    def _of_name(self, name: Expression, truth: bool, holds: bool) -> Condition:
        """Thousands of rules may name one flag, so this is done once for each."""
        case = (name.tree.name, truth, holds)
        if case not in self._named and name.formula:
            self._named[case] = self.condition(name.formula, truth, holds)
        elif case not in self._named:
            self._named[case] = self._on_block(name, truth, holds)
        return self._named[case]

    def _either_case(
        self, test: Expression, if_true: tuple[Expression, bool], if_false: tuple[Expression, bool], holds: bool
    ) -> Condition:
        """That the test is true and so is the first claim, or it is false and the second claim is true."""
        cases = []
        for outcome, claim in ((True, if_true), (False, if_false)):
            cases.append(combined([self.condition(test, outcome, holds), self.condition(*claim, holds)], holds))
        return combined(cases, needs_all=not holds)

    def _by_piece(self, split: Split, truth: bool, holds: bool) -> Condition:
        """A comparison, taken apart by the values of a piece of it that is too wide."""
        given = {name: self.given.get(name) for name in split.rest.basis.inputs if name in self.given}

        def outcome_at(value: float) -> Condition:
            deadline.check()
            return Logic(self.structure, given | {split.input: value}).condition(split.rest, truth, holds)

        piece = split.piece
        if piece.kind == "number":
            return by_extreme(piece.tree.op, list(map(self._addend, piece.parts)), outcome_at)
        is_neither = [self.condition(piece, outcome, holds=False) for outcome in (True, False)]
        cases = [combined([outcome_at(BLANK), *is_neither], needs_all=True)]
        for outcome in (True, False):
            cases.append(combined([outcome_at(float(outcome)), self.condition(piece, outcome)], needs_all=True))
        return combined(cases, needs_all=False)

    def _by_cases(self, expression: Expression, truth: bool, holds: bool) -> Condition | None:
        """A comparison between two components, taken apart by the values of its left side. None if those are many."""
        if not all(self.structure.is_small(side.basis.choices) for side in expression.parts):
            return None
        left_block, right_block = (self.structure.block(side.basis.choices, side.place) for side in expression.parts)
        left, right = self.column(left_block, expression.parts[0]), self.column(right_block, expression.parts[1])
        is_text = expression.parts[0].kind == "text"
        values = dict.fromkeys(left[~is_blank(left)].tolist())
        if len(values) > _MOST_CASES and not is_text:
            return None
        compare = (TEXT_COMPARISONS if is_text else NUMBER_COMPARISONS)[expression.tree.op]
        cases = [False if holds else among(left_block, is_blank(left))]
        for value in values:
            outcome = (compare(value, right) == float(truth)) == holds
            cases.append(combined([among(left_block, left == value), among(right_block, outcome)], needs_all=True))
        return combined(cases, needs_all=False)

    def _comparison(self, expression: Expression, truth: bool, holds: bool) -> Condition:
        """Of two sums. One blank addend makes the comparison blank."""
        sides = without_trees([self.terms(side) for side in expression.parts])
        if sides is None:
            return OnTree(self._tree(expression), truth, holds)
        left, right = sides
        if any(expression.basis.choices.issubset(block.choices) for block, _ in left + right):
            # One addend, such as a product, has all the choices. Nothing is gained by a sum, and SAT cannot take one.
            return self._on_block(expression, truth, holds)
        as_written = OnTree(self._tree(expression), truth, holds) if may_cancel(left, right) else None
        operator = expression.tree.op if truth == holds else _OPPOSITE[expression.tree.op]

        def check(assembly: Assembly) -> bool:
            return bool(expression(assembly.scope(self.given)) == float(truth)) == holds

        limit = partial(sum_limit, is_strict=operator in ("<", ">", "!="), check=check, as_written=as_written)
        limits = []
        if operator not in (">", ">="):
            limits.append(limit(left, right))
        if operator not in ("<", "<="):
            limits.append(limit(right, left))
        # To hold, it needs every addend known. Otherwise any blank one is enough.
        blanks = [among(block, np.isnan(figures) != holds) for block, figures in left + right]
        return combined([*blanks, combined(limits, needs_all=operator != "!=")], needs_all=holds)
