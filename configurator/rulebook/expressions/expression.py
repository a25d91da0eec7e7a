"""An expression with its names resolved and its kinds checked, ready to evaluate."""

from collections.abc import Callable
from functools import cached_property, reduce
from operator import itemgetter
from typing import Protocol

import numpy as np

from configurator import limits
from configurator.errors import Place
from configurator.rulebook.expressions import operations as op
from configurator.rulebook.expressions.operations import BLANK, Column, Value
from configurator.rulebook.expressions.scope import Basis, Definition, Scope, ValueKind
from configurator.rulebook.expressions.syntax import OF_AN_INPUT, Node, parse
from configurator.rulebook.files.yaml_file import Located

Evaluate = Callable[[Scope], Value]
_KIND_NAMES = {"number": "a number", "text": "text", "flag": "yes or no", "blank": "blank"}


class Names(Protocol):
    def resolve(self, name: str, place: Place) -> Definition: ...

    def input_kind(self, name: str, place: Place) -> ValueKind: ...


class Expression:
    def __init__(self, tree: Node, place: Place, names: Names, text: str = "") -> None:
        self.tree, self.place, self.names, self.text = tree, place, names, text
        self.parts = [Expression(part, place, names, text) for part in tree.parts]
        self.definition = names.resolve(tree.name, place) if tree.op == "name" else None
        self.kind: ValueKind = self._kind()
        self.basis: Basis = self._basis()
        if self.basis.depth > limits.EXPRESSION_DEPTH:
            raise place.error(
                f"with the values that it rests on, nested deeper than the limit of {limits.EXPRESSION_DEPTH}"
            )

    @classmethod
    def read(cls, text: Located, names: Names, kind: ValueKind | None = None) -> "Expression":
        expression = cls(parse(text), text.place, names, " ".join(text.split()))
        if kind:
            expression._expect(kind, expression)
        return expression

    def __call__(self, scope: Scope) -> Value:
        return self.evaluate(scope)

    def __getstate__(self) -> dict[str, object]:
        """Without the compiled closures, which cannot be stored."""
        return {name: value for name, value in vars(self).items() if name != "evaluate"}

    @property
    def formula(self) -> "Expression | None":
        """Where this is the name of a value that no erratum corrects: the expression that it stands for."""
        definition = self.definition
        if definition and isinstance(definition.formula, Expression) and not definition.printed:
            return definition.formula
        return None

    def holds(self, scope: Scope) -> bool:
        return bool(self.evaluate(scope) == 1)

    @cached_property
    def evaluate(self) -> Evaluate:
        compute = _compile(self)
        inputs = self.basis.inputs
        if not self.parts or not self.basis.choices:
            return compute

        def evaluate(scope: Scope) -> Value:
            if inputs and (scope.traced or not inputs.isdisjoint(scope.given)):
                return compute(scope)
            return scope.remember(self, compute)

        return evaluate

    def _basis(self) -> Basis:
        if self.definition:
            return self.definition.reference
        if self.tree.op in OF_AN_INPUT:
            return Basis(inputs=frozenset([self.tree.name]))
        basis = Basis.of(part.basis for part in self.parts)
        return basis._replace(depth=basis.depth + 1)

    def _kind(self) -> ValueKind:
        tree, parts = self.tree, self.parts
        if self.definition:
            return self.definition.kind
        match tree.op:
            case "number":
                return "number"
            case "text":
                return "text"
            case "constant":
                return "blank" if tree.name == "blank" else "number" if tree.name == "pi" else "flag"
            case "asked":
                return self.names.input_kind(tree.name, self.place)
            case "given":
                self.names.input_kind(tree.name, self.place)
                return "flag"
            case "unit_of":
                self.names.input_kind(tree.name, self.place)
                return "text"
            case "known":
                return "flag"
            case "and" | "or" | "not":
                return self._expect("flag", *parts)
            case "if":
                self._expect("flag", parts[0])
                return self._alike(parts[1:])
            case "first":
                return self._alike(parts)
            case "==" | "!=":
                self._alike(parts)
                return "flag"
        self._expect("number", *parts)
        return "flag" if tree.op in op.NUMBER_COMPARISONS else "number"

    def _alike(self, parts: list["Expression"]) -> ValueKind:
        return self._expect(next((part.kind for part in parts if part.kind != "blank"), "blank"), *parts)

    def _expect(self, kind: ValueKind, *parts: "Expression") -> ValueKind:
        for part in parts:
            if part.kind not in (kind, "blank"):
                subject = part.tree.name or "a value"
                found, needed = _KIND_NAMES[part.kind], _KIND_NAMES[kind]
                raise self.place.error(f"{subject} is {found} where {needed} is needed, in: {self.text[:120]}")
        return kind


def _compile(expression: Expression) -> Evaluate:
    tree = expression.tree
    name, operator = tree.name, tree.op
    parts = [part.evaluate for part in expression.parts]
    match operator:
        case "name":
            return itemgetter(name)
        case "number" | "constant" | "text":
            constant = name if operator == "text" else tree.number
            return lambda scope: constant
        case "asked":
            return lambda scope: scope.asked(name)
        case "given":
            return lambda scope: float(name in scope.given)
        case "unit_of":
            return lambda scope: getattr(scope.given.get(name), "unit", "")
        case "known":
            return lambda scope: 1.0 - op.is_blank(parts[0](scope))
        case "not":
            return lambda scope: 1.0 - parts[0](scope)
        case "negate":
            return lambda scope: -parts[0](scope)
        case "and":
            return _connective(parts, op.both, settled_by=0.0)
        case "or":
            return _connective(parts, op.either, settled_by=1.0)
        case "if":
            return _conditional(*parts)
        case "first":
            return _first_known(parts)
    if operator in op.OF_ONE_NUMBER:
        return lambda scope: op.OF_ONE_NUMBER[operator](parts[0](scope))
    if operator in op.OF_SEVERAL_NUMBERS:
        return lambda scope: reduce(op.OF_SEVERAL_NUMBERS[operator], [part(scope) for part in parts])
    on_text = any(part.kind == "text" for part in expression.parts)
    function = op.ARITHMETIC.get(operator) or (op.TEXT_COMPARISONS if on_text else op.NUMBER_COMPARISONS)[operator]
    left, right = parts
    return lambda scope: function(left(scope), right(scope))


def _connective(parts: list[Evaluate], combine: Callable[[Value, Value], Value], settled_by: float) -> Evaluate:
    def evaluate(scope: Scope) -> Value:
        result = None
        for part in parts:
            value = part(scope)
            if not isinstance(value, Column) and value == settled_by:
                return value
            result = value if result is None else combine(result, value)
        return result

    return evaluate


def _conditional(condition: Evaluate, if_true: Evaluate, if_false: Evaluate) -> Evaluate:
    def evaluate(scope: Scope) -> Value:
        truth = condition(scope)
        if isinstance(truth, Column):
            return op.choose(truth, if_true(scope), if_false(scope))
        return if_true(scope) if truth == 1 else if_false(scope) if truth == 0 else BLANK

    return evaluate


def _first_known(parts: list[Evaluate]) -> Evaluate:
    def evaluate(scope: Scope) -> Value:
        result = parts[0](scope)
        for part in parts[1:]:
            blank = op.is_blank(result)
            if isinstance(blank, Column):
                result = op.choose(blank.astype(np.float64), part(scope), result)
            elif blank:
                result = part(scope)
        return result

    return evaluate
