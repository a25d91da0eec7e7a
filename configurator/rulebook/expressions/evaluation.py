"""Turns an expression into nested functions of a scope, which are far quicker than walking its tree."""

from collections.abc import Callable
from functools import reduce
from operator import itemgetter

import numpy as np

from configurator.rulebook.expressions import operations as op
from configurator.rulebook.expressions.operations import BLANK, Column, Value
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.expressions.syntax import Node

Evaluate = Callable[[Scope], Value]


def compile_node(tree: Node, parts: list[Evaluate], on_text: bool) -> Evaluate:
    """The function of one node, from those of its parts."""
    name, operator = tree.name, tree.op
    match operator:
        case "name":
            return itemgetter(name)
        case "text":
            return lambda scope: name
        case "number" | "constant":
            number = tree.number
            return lambda scope: number
        case "asked":
            return lambda scope: scope.asked(name)
        case "given":
            return lambda scope: 1.0 if name in scope.given else 0.0
        case "unit_of":
            return lambda scope: getattr(scope.given.get(name), "unit", "")
        case "and":
            return _connective(parts, op.both, settled_by=0.0)
        case "or":
            return _connective(parts, op.either, settled_by=1.0)
        case "if":
            return _conditional(*parts)
        case "first":
            return _first_known(parts)
    if len(parts) == 1:
        return _of_one(operator, parts[0])
    if operator in op.OF_SEVERAL_NUMBERS:
        return lambda scope: reduce(op.OF_SEVERAL_NUMBERS[operator], [part(scope) for part in parts])
    comparisons = op.TEXT_COMPARISONS if on_text else op.NUMBER_COMPARISONS
    function = op.ARITHMETIC.get(operator) or comparisons[operator]
    left, right = parts
    return lambda scope: function(left(scope), right(scope))


def _of_one(operator: str, part: Evaluate) -> Evaluate:
    """A sign or a function with one argument."""
    match operator:
        case "known":
            return lambda scope: 1.0 - op.is_blank(part(scope))
        case "not":
            return lambda scope: 1.0 - part(scope)
        case "negate":
            return lambda scope: -part(scope)
    function = op.OF_ONE_NUMBER[operator]
    return lambda scope: function(part(scope))


def _connective(parts: list[Evaluate], combine: Callable[[Value, Value], Value], settled_by: float) -> Evaluate:
    """`and` or `or`. It stops at a part that settles it for all rows, and passes over one that changes nothing."""
    neutral = 1.0 - settled_by

    def evaluate(scope: Scope) -> Value:
        result = neutral
        for part in parts:
            value = part(scope)
            if type(value) is not Column:
                if value == settled_by:
                    return value
                if value == neutral:
                    continue
            result = value if result is neutral else combine(result, value)
        return result

    return evaluate


def _conditional(condition: Evaluate, if_true: Evaluate, if_false: Evaluate) -> Evaluate:
    """Only the branch that is taken is worked out, unless the rows of a column take both."""

    def evaluate(scope: Scope) -> Value:
        truth = condition(scope)
        if type(truth) is Column:
            return op.choose(truth, if_true(scope), if_false(scope))
        if truth == 1:
            return if_true(scope)
        return if_false(scope) if truth == 0 else BLANK

    return evaluate


def _first_known(parts: list[Evaluate]) -> Evaluate:
    """The first part that is not blank."""
    first, *others = parts

    def evaluate(scope: Scope) -> Value:
        result = first(scope)
        for part in others:
            is_blank = result != result
            if type(is_blank) is Column:
                result = op.choose(is_blank.astype(np.float64), part(scope), result)
            elif is_blank:
                result = part(scope)
            else:
                break
        return result

    return evaluate
