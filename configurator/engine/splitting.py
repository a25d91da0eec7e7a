"""Takes a comparison apart by the values of one piece of it that no block can hold.

Such a piece is the `min` or `max` of many copies, or the test of an `if` that runs over them. It has few values, and
with any one of them in its place the rest is a plain comparison again.
"""

from collections.abc import Callable
from itertools import groupby
from typing import NamedTuple

import numpy as np

from configurator.engine.conditions import Condition, among, combined
from configurator.engine.keys import Key
from configurator.engine.structure import Structure
from configurator.errors import Place
from configurator.rulebook.expressions.expression import Expression, Names
from configurator.rulebook.expressions.operations import BLANK
from configurator.rulebook.expressions.scope import Definition, ValueKind
from configurator.rulebook.expressions.syntax import Node
from configurator.rulebook.family import Family

MOST_PIECES = 4
"""In one comparison. Each multiplies the cases by the number of its values."""


class Split(NamedTuple):
    """A piece of an expression, and that expression with an input in its place."""

    piece: Expression
    input: str
    rest: Expression


def split_of(family: Family, expression: Expression) -> Split | None:
    """At its innermost piece that is too wide, if it has one."""
    splits = family.derived(_known_splits)
    if expression not in splits:
        piece = None
        if len(expression.basis.inputs - family.inputs.keys()) < MOST_PIECES:
            piece = _wide_piece(Structure.of(family), expression, set())
        splits[expression] = _split_at(piece, expression) if piece else None
    return splits[expression]


def by_extreme(function: str, terms: Key, outcome_at: Callable[[float], Condition]) -> Condition:
    """That the `min` or `max` of the terms has some value, and that the outcome at that value holds."""
    sign = 1.0 if function == "max" else -1.0
    columns = [(block, sign * figures) for block, figures in terms]
    levels = np.unique(np.concatenate([figures[~np.isnan(figures)] for _, figures in columns])).tolist()
    is_blank = combined([among(block, np.isnan(figures)) for block, figures in columns], needs_all=False)
    cases = [combined([is_blank, outcome_at(BLANK)], needs_all=True)]
    for outcome, alike in groupby(levels, key=lambda level: outcome_at(sign * level)):
        in_a_row = list(alike)
        none_is_beyond = [among(block, figures <= in_a_row[-1]) for block, figures in columns]
        one_reaches = combined([among(block, figures >= in_a_row[0]) for block, figures in columns], needs_all=False)
        cases.append(combined([outcome, *none_is_beyond, one_reaches], needs_all=True))
    return combined(cases, needs_all=False)


def _known_splits(family: Family) -> dict[Expression, Split | None]:
    """For `family.derived`."""
    return {}


def _wide_piece(structure: Structure, expression: Expression, seen: set[Expression]) -> Expression | None:
    """Looks through the values that the expression names, too."""
    if len(expression.basis.choices) <= 1 or expression in seen:
        return None
    seen.add(expression)
    operator, parts = expression.tree.op, expression.parts
    if operator == "if" and not structure.is_small(parts[0].basis.choices) and _is_too_wide(structure, expression):
        return parts[0]
    for part in [expression.formula] if expression.formula else parts:
        piece = _wide_piece(structure, part, seen)
        if piece:
            return piece
    if operator in ("min", "max") and _is_too_wide(structure, expression):
        return None if any(_is_too_wide(structure, part) for part in parts) else expression
    return None


def _is_too_wide(structure: Structure, expression: Expression) -> bool:
    """Whether no block can hold it."""
    return structure.covering(expression.basis.choices) is None


def _split_at(piece: Expression, expression: Expression) -> Split:
    """The input has a name that no rule file can give."""
    name = f"piece {id(piece)}"
    tree = _replaced(expression, {piece: Node("asked", name=name)})
    names = _WithInput(expression.names, name, piece.kind)
    return Split(piece, name, Expression(tree, expression.place, names, expression.text))


def _replaced(expression: Expression, trees: dict[Expression, Node]) -> Node:
    """Its tree with some pieces replaced. A named value is written out only if it has such a piece."""
    if expression not in trees:
        tree, formula = expression.tree, expression.formula
        parts = tuple(_replaced(part, trees) for part in expression.parts)
        if formula and _replaced(formula, trees) is not formula.tree:
            tree = trees[formula]
        elif parts != tree.parts:
            tree = Node(tree.op, parts, tree.name, tree.number)
        trees[expression] = tree
    return trees[expression]


class _WithInput(NamedTuple):
    """A family's names, and one more input."""

    names: Names
    input: str
    kind: ValueKind

    def resolve(self, name: str, place: Place) -> Definition:
        return self.names.resolve(name, place)

    def input_kind(self, name: str, place: Place) -> ValueKind:
        return self.kind if name == self.input else self.names.input_kind(name, place)

    def written_out(self, tree: Node, place: Place) -> Node:
        return self.names.written_out(tree, place)
