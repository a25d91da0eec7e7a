"""Splits an expression into terms that add up to it."""

from collections.abc import Callable
from typing import NamedTuple

from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.syntax import Node

MOST_TERMS = 20_000
"""Values that each name the next one twice would make terms without end."""

IsSmall = Callable[[frozenset[str]], bool]
"""Whether a factor that rests on these choices may be multiplied into each term."""

_NEGATED = ("*", Node("number", number=-1.0))
_ZERO = Node("number", number=0.0)


class _Term(NamedTuple):
    """An expression, and what it is then multiplied or divided by, or the condition without which it is zero."""

    core: Expression
    factors: tuple[tuple[str, Node], ...] = ()


def summands(expression: Expression, is_small: IsSmall) -> list[Expression]:
    """Expressions that add up to this one, each on as few choices as its form allows."""
    finished: list[Expression] = []
    pending = [_Term(expression)]
    while pending:
        term = pending.pop()
        pieces = []
        if len(term.core.basis.choices) > 1 and len(finished) + len(pending) < MOST_TERMS:
            pieces = _split_once(term, is_small)
        pending += reversed(pieces)
        if not pieces:
            finished.append(_written_out(term))
    return finished


def _split_once(term: _Term, is_small: IsSmall) -> list[_Term]:
    """The pieces under the term's outermost operator, or none if that is no sum."""
    core, factors = term
    operator, parts = core.tree.op, core.parts
    if core.formula:
        return [_Term(core.formula, factors)]
    if operator == "+":
        return [_Term(parts[0], factors), _Term(parts[1], factors)]
    if operator == "-":
        return [_Term(parts[0], factors), _Term(parts[1], (_NEGATED, *factors))]
    if operator == "if" and is_small(parts[0].basis.choices) and not is_small(core.basis.choices):
        test = parts[0].tree
        return [_Term(parts[1], (("if", test), *factors)), _Term(parts[2], (("if", Node("not", (test,))), *factors))]
    if operator == "negate":
        return [_Term(parts[0], (_NEGATED, *factors))]
    if operator in ("*", "/") and is_small(parts[1].basis.choices):
        return [_Term(parts[0], ((operator, parts[1].tree), *factors))]
    if operator == "*" and is_small(parts[0].basis.choices):
        return [_Term(parts[1], (("*", parts[0].tree), *factors))]
    return []


def _written_out(term: _Term) -> Expression:
    """The term as one expression."""
    if not term.factors:
        return term.core
    tree = term.core.tree
    for operator, factor in term.factors:
        if operator == "if":
            tree = Node("if", (factor, tree, _ZERO))
        else:
            tree = Node(operator, (tree, factor))
    return Expression(tree, term.core.place, term.core.names)
