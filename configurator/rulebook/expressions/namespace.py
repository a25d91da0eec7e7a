"""Resolves the names of one family, in whatever order its files declare them."""

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from typing import Protocol

from configurator import limits
from configurator.errors import Place, did_you_mean
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import BLANK, Column, Value, choose
from configurator.rulebook.expressions.scope import Basis, Definition, Scope, ValueKind
from configurator.rulebook.expressions.syntax import CONSTANTS, Node, runs_over_copies
from configurator.rulebook.files import schema
from configurator.rulebook.files.yaml_file import Located
from configurator.rulebook.inputs import Input
from configurator.rulebook.spelling import FLAG_WORDS, literal

_LONGEST_CHAIN = limits.EXPRESSION_DEPTH // 4  # each link adds about four to an expression's depth


def check_chain(resolving: list[str], name: str, place: Place) -> None:
    """`resolving` are the values that wait for this one."""
    if name in resolving:
        circle = " → ".join([*resolving[resolving.index(name) :], name])
        raise place.error(f"{name} rests on itself: {circle}")
    if len(resolving) > _LONGEST_CHAIN:
        raise place.error(f"{name} is at the end of a chain of more than {_LONGEST_CHAIN} values")


class InnerNames(Protocol):
    """The names that lie inside the components of a whole."""

    def has(self, name: str) -> bool: ...

    def define(self, name: str, place: Place) -> Definition: ...

    def written_out(self, tree: Node, place: Place) -> Node: ...

    def in_words(self, name: str) -> str: ...


class Namespace:
    """A name is declared with a way to build it, and is built when it is first needed."""

    def __init__(self, inputs: dict[str, Input], assumptions: dict[str, schema.AssumptionSpec], own_file: str) -> None:
        self._own_file = own_file
        self.inputs = inputs
        self.assumptions = assumptions
        self.definitions: dict[str, Definition] = {}
        self.corrections: dict[str, list[schema.ErratumSpec]] = defaultdict(list)
        self.inner: InnerNames | None = None
        self._declared: dict[str, Place] = {}
        self._builders: dict[str, Callable[[], Definition]] = {}
        self._resolving: list[str] = []

    def is_declared(self, name: str) -> bool:
        """True for a choice, a column or a value; false for a mere input."""
        return name in self._declared

    def has(self, name: str) -> bool:
        """Whether an expression may use the name."""
        return name in self._declared or name in self.inputs or (self.inner is not None and self.inner.has(name))

    def add(self, definition: Definition) -> None:
        """Declares a value that is built already."""
        self._declared[definition.name] = definition.place
        self.definitions[definition.name] = definition

    def written_out(self, tree: Node, place: Place) -> Node:
        """The expression with its functions over copies spelt out. Raises RuleError if there are no components."""
        if self.inner:
            return self.inner.written_out(tree, place)
        for node in tree.walk():
            if runs_over_copies(node):
                raise place.error(f"{node.op} is not a function here: it runs over components, and there are none")
        return tree

    def declare(self, name: str, place: Place, build: Callable[[], Definition]) -> None:
        """Raises RuleError if the name is taken."""
        if name in CONSTANTS:
            raise place.error(f"{name} is a reserved word")
        if earlier := self._declared.get(name):
            raise place.error(f"{name} is already defined in {earlier.file}, line {earlier.line}")
        if name in self.inputs and not self.inputs[name].pin:
            raise place.error(f"{name} is already an input; rename one, or make the input a pin")
        self._declared[name], self._builders[name] = place, build

    def resolve_all(self) -> None:
        """Builds every name, so that a fault in one that nothing uses shows too."""
        for name, place in list(self._declared.items()):
            self.resolve(name, place)
        for name, spec in self.inputs.items():
            self.resolve(name, spec.place)

    def resolve(self, name: str, place: Place) -> Definition:
        """What a name stands for. Raises RuleError at this place if it is unknown, or rests on itself."""
        if name in self.definitions:
            return self.definitions[name]
        check_chain(self._resolving, name, place)
        if not self.has(name):
            hint = did_you_mean(name, [*self._declared, *self.inputs]) or "; text takes quotes, as in 'steel'"
            if "." in name:
                hint = "; a dot stands only after the name of a component"
            if name.casefold() in FLAG_WORDS:
                hint = "; write true or false"
            raise place.error(f"{name} is not an input, a choice, a column or a value{hint}")
        self._resolving.append(name)
        try:
            definition = self._build(name, place)
            for erratum in self.corrections.get(name, ()):
                self._correct(definition, erratum)
        finally:
            self._resolving.pop()
        self.definitions[name] = definition
        return definition

    def input_kind(self, name: str, place: Place) -> ValueKind:
        """Raises RuleError if there is no such input."""
        if name not in self.inputs:
            raise place.error(f"{name} is not an input{did_you_mean(name, self.inputs)}")
        return self.inputs[name].kind

    def expression(self, text: Located, kind: ValueKind | None = None) -> Expression:
        """Reads an expression of a rule file. Raises RuleError."""
        expression = Expression.read(text, self, kind)
        # A method may name the values of other families.
        if text.place.file == self._own_file:
            for node in expression.tree.walk():
                sides = {part.op: part.name for part in node.parts}
                if node.op in ("==", "!=") and sides.keys() == {"name", "text"}:
                    self.require_value(sides["name"], sides["text"], text.place)
        return expression

    def require_value(self, name: str, text: str, place: Place) -> None:
        """Raises RuleError if the name has listed values, and this text is not among them."""
        values = [value for value in self.definitions[name].values if isinstance(value, str)]
        if values and text not in values:
            raise place.error(f"{name} is never {text!r}{did_you_mean(text, values)}")

    def condition(self, text: Located | None) -> Expression | None:
        """An expression that is yes or no, where there is one."""
        return None if text is None else self.expression(text, "flag")

    def membership(self, wanted: dict[Located, list[Located]], place: Place) -> Expression:
        """True where each name has one of its listed values."""
        tests = [Node("constant", name="true", number=1.0)]
        for name, texts in wanted.items():
            kind = self.resolve(name, name.place).kind
            subject = Node("name", name=str(name))
            cases = [Node("==", (subject, _leaf(literal(text, kind), kind))) for text in texts]
            tests.append(Node("or", tuple(cases)))
        return Expression(Node("and", tuple(tests)), place, self)

    def _build(self, name: str, place: Place) -> Definition:
        """What a name of the family stands for, before any erratum."""
        if name in self._declared:
            return self._builders.pop(name)()
        if name in self.inputs or self.inner is None:
            return self._input(self.inputs[name])
        definition = self.inner.define(name, place)
        self._declared[name] = place
        return definition

    def _input(self, spec: Input) -> Definition:
        """An input that no choice or value answers."""
        name, assumed = spec.name, None
        default = BLANK if spec.default is None else spec.default
        basis = Basis(inputs=frozenset([name]))
        if name in self.assumptions:
            assumed = self.expression(self.assumptions[name].expression, spec.kind)
            basis = Basis.of([basis, assumed.basis])
        compute = partial(_input_value, name, assumed, default)
        return Definition(name, spec.kind, basis, compute, spec.place, spec.unit, values=spec.values)

    def _correct(self, definition: Definition, erratum: schema.ErratumSpec) -> None:
        """Makes a value take the erratum's figure, for the assemblies that it is for."""
        if definition.kind != "number" or erratum.used is None:
            raise erratum.id.place.error("an erratum with a value needs the number that is used")
        applies = self.membership(erratum.applies_to, erratum.id.place)
        definition.printed = definition.printed or definition.compute
        definition.compute = partial(_corrected_value, applies, erratum.used, definition.compute)
        definition.basis = Basis.of([definition.basis, applies.basis])


def _leaf(value: Value, kind: ValueKind) -> Node:
    """A value as an expression."""
    if kind == "text":
        return Node("text", name=value)
    return Node("number" if kind == "number" else "constant", number=value)


def _input_value(name: str, assumed: Expression | None, default: Value, scope: Scope) -> Value:
    """As it is given, or else as it is assumed, or else its default."""
    value = scope.asked(name)
    if name in scope.given:
        return value
    return assumed.evaluate(scope) if assumed else default


def _corrected_value(applies: Expression, used: float, printed: Callable[[Scope], Value], scope: Scope) -> Value:
    """The figure that is used where the erratum applies, and the printed one elsewhere."""
    affected = applies(scope)
    if isinstance(affected, Column):
        return choose((affected == 1) * 1.0, used, printed(scope))
    return used if affected == 1 else printed(scope)
