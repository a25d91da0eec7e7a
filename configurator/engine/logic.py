"""Turns an expression into a condition, however many choices it rests on.

An expression is true, false or blank, so "is not true" is more than "is false".
"""

from functools import partial

import numpy as np

from configurator.engine import deadline
from configurator.engine.assembly import Assembly
from configurator.engine.block import Block
from configurator.engine.conditions import Check, Condition, SumLimit, among, combined
from configurator.engine.counts import count_of
from configurator.engine.keys import Addend, Key, finite, negated
from configurator.engine.long_ranges import longest_range
from configurator.engine.splitting import Split, by_extreme, split_of
from configurator.engine.structure import Structure
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import (
    BLANK,
    NUMBER_COMPARISONS,
    TEXT_COMPARISONS,
    TOLERANCE,
    Column,
    is_blank,
)
from configurator.rulebook.expressions.scope import Given, Scope

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MOST_CASES = 200


class Logic:
    """The expressions of one family, under one duty."""

    def __init__(self, structure: Structure, given: Given) -> None:
        self.structure = structure
        self.given = given
        self._scopes: dict[Block, Scope] = {}
        self._named: dict[tuple[str, bool, bool], Condition] = {}

    def scope(self, block: Block) -> Scope:
        """The values of all rows of a block."""
        if block not in self._scopes:
            self._scopes[block] = block.fixed.with_inputs(self.given)
        return self._scopes[block]

    def column(self, block: Block, expression: Expression) -> Column:
        """The expression's value for each row of a block that has its choices."""
        with np.errstate(all="ignore"):
            return block.column(expression.evaluate(self.scope(block)))

    def addends(self, expression: Expression) -> Key:
        """The terms of a sum, each on a block of its own choices."""
        return [Addend(block, self.column(block, term)) for block, term in self.structure.terms(expression)]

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
        """Works the expression out for every combination of its choices."""
        block = self.structure.block(expression.basis.choices, expression.place)
        column = self.column(block, expression)
        return among(block, column == float(truth) if holds else column != float(truth))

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
            blocks = [self.structure.block(part.basis.choices, part.place) for part in piece.parts]
            terms = [Addend(block, self.column(block, part)) for block, part in zip(blocks, piece.parts, strict=True)]
            return by_extreme(piece.tree.op, terms, outcome_at)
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
        left, right = (self.addends(side) for side in expression.parts)
        if any(expression.basis.choices.issubset(block.choices) for block, _ in left + right):
            # One addend, such as a product, has all the choices. Nothing is gained by a sum, and SAT cannot take one.
            return self._on_block(expression, truth, holds)
        operator = expression.tree.op if truth == holds else _OPPOSITE[expression.tree.op]

        def check(assembly: Assembly) -> bool:
            return bool(expression(assembly.scope(self.given)) == float(truth)) == holds

        limit = partial(_limit, is_strict=operator in ("<", ">", "!="), check=check)
        limits = []
        if operator not in (">", ">="):
            limits.append(limit(left, right))
        if operator not in ("<", "<="):
            limits.append(limit(right, left))
        # To hold, it needs every addend known. Otherwise any blank one is enough.
        blanks = [among(block, np.isnan(figures) != holds) for block, figures in left + right]
        return combined([*blanks, combined(limits, needs_all=operator != "!=")], needs_all=holds)


def _limit(lower: Key, upper: Key, is_strict: bool, check: Check) -> Condition:
    """That one sum is at most the other, or below it. The tolerance never exceeds that of the rule's own check."""
    spans = [_span(lower), _span(upper)]
    if is_strict:
        most = -TOLERANCE * min(max(-low, high) for low, high in spans)
    else:
        most = TOLERANCE * max(max(low, -high, 0.0) for low, high in spans)
    gap = lower + negated(upper)
    if _span(gap)[1] < most:
        return True
    limit = SumLimit(gap, most, is_strict, check)
    limit.is_count = count_of(limit) is not None
    return limit


def _span(key: Key) -> tuple[float, float]:
    """The least and the most that a sum can be."""
    columns = [finite(figures) for _, figures in key if len(figures)]
    return float(sum(column.min() for column in columns)), float(sum(column.max() for column in columns))
