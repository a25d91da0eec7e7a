"""An expression with its names resolved and its kinds checked, ready to evaluate."""

from functools import cached_property
from typing import Protocol

from configurator import limits
from configurator.errors import Place
from configurator.rulebook.expressions import operations as op
from configurator.rulebook.expressions.evaluation import Evaluate, compile_node
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.expressions.scope import Basis, Definition, Scope, ValueKind
from configurator.rulebook.expressions.syntax import OF_AN_INPUT, Node, parse
from configurator.rulebook.files.yaml_file import Located

_KINDS_OF_CONSTANTS: dict[str, ValueKind] = {"blank": "blank", "pi": "number"}
_KIND_NAMES = {"number": "a number", "text": "text", "flag": "yes or no", "blank": "blank"}


class Names(Protocol):
    """What an expression needs of a family's namespace."""

    def resolve(self, name: str, place: Place) -> Definition: ...

    def input_kind(self, name: str, place: Place) -> ValueKind: ...

    def written_out(self, tree: Node, place: Place) -> Node: ...


class Expression:
    """One node of an expression, with its parts."""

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
        """Raises RuleError, also if the expression is not of this kind."""
        expression = cls(names.written_out(parse(text), text.place), text.place, names, " ".join(text.split()))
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
        """Whether it is true for one assembly, and so neither false nor blank."""
        return bool(self.evaluate(scope) == 1)

    @cached_property
    def evaluate(self) -> Evaluate:
        """The expression as a function. What rests on no given input is kept from one duty to the next."""
        compute = self._compiled()
        if not self.parts or not self.basis.choices:
            return compute
        inputs = self.basis.inputs

        def evaluate(scope: Scope) -> Value:
            if inputs and (scope.traced or not inputs.isdisjoint(scope.given)):
                return compute(scope)
            return scope.remember(self, compute)

        return evaluate

    def _compiled(self) -> Evaluate:
        """A part that rests on the same inputs as the whole is kept whenever the whole is, so need not be by itself."""
        parts = []
        for part in self.parts:
            is_alike = part.basis.inputs == self.basis.inputs
            parts.append(Expression._compiled(part) if is_alike else part.evaluate)
        return compile_node(self.tree, parts, on_text=any(part.kind == "text" for part in self.parts))

    def _basis(self) -> Basis:
        """All that it rests on."""
        if self.definition:
            return self.definition.reference
        if self.tree.op in OF_AN_INPUT:
            return Basis(inputs=frozenset([self.tree.name]))
        basis = Basis.of(part.basis for part in self.parts)
        return basis._replace(depth=basis.depth + 1)

    def _kind(self) -> ValueKind:
        """Raises RuleError if a part is of the wrong kind."""
        tree, parts = self.tree, self.parts
        if self.definition:
            return self.definition.kind
        match tree.op:
            case "number":
                return "number"
            case "text":
                return "text"
            case "constant":
                return _KINDS_OF_CONSTANTS.get(tree.name, "flag")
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
        """The kind that all these parts must share."""
        kinds = [part.kind for part in parts if part.kind != "blank"]
        return self._expect(kinds[0] if kinds else "blank", *parts)

    def _expect(self, kind: ValueKind, *parts: "Expression") -> ValueKind:
        """Raises RuleError unless each part is of this kind, or blank."""
        for part in parts:
            if part.kind not in (kind, "blank"):
                subject = part.tree.name or "a value"
                found, needed = _KIND_NAMES[part.kind], _KIND_NAMES[kind]
                raise self.place.error(f"{subject} is {found} where {needed} is needed, in: {self.text[:120]}")
        return kind
