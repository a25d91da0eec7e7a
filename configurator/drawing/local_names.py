"""Names that only a drawing or a plot knows, on top of those of its family."""

import math
from collections.abc import Iterable, Mapping

from configurator.errors import Place, did_you_mean
from configurator.rulebook.compile.inputs import check_name
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.namespace import Namespace, check_chain
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.expressions.scope import Definition, Scope, ValueKind
from configurator.rulebook.expressions.syntax import Node
from configurator.rulebook.expressions.template import Template, optional_template
from configurator.rulebook.files.yaml_file import Located

DECIMALS = 6
"""Rounding to these makes sums that should meet do so exactly."""


def figures(expressions: Iterable[Expression], scope: Scope) -> list[float] | None:
    """The value of each expression. None if one of them is blank."""
    values = [round(float(expression(scope)), DECIMALS) for expression in expressions]
    if not all(math.isfinite(value) for value in values):
        return None
    return values


def applies(condition: Expression | None, scope: Scope) -> bool:
    """Whether a `when` holds. What has none always applies."""
    return condition is None or condition.holds(scope)


def filled(template: Template | None, scope: Scope) -> str | None:
    """The text of a template that may be left out."""
    if template is None:
        return None
    return template.fill(scope)


class LocalNames:
    """Compiles expressions that may use the local values as well as the family's names."""

    def __init__(self, family: Namespace, formulas: Mapping[Located, Located]) -> None:
        self.definitions: dict[str, Definition] = {}
        self._family = family
        self._formulas = {str(name): formula for name, formula in formulas.items()}
        self._resolving: list[str] = []
        for name in formulas:
            check_name(name)
            if name in family.definitions:
                raise name.place.error(f"{name} is already a name of the family; call this value something else")
        for name in formulas:
            self.resolve(str(name), name.place)

    def resolve(self, name: str, place: Place) -> Definition:
        """What a name stands for. A local value is compiled when it is first asked for. Raises RuleError."""
        definition = self.definitions.get(name) or self._family.definitions.get(name)
        if definition:
            return definition
        if name not in self._formulas:
            hint = did_you_mean(name, [*self._formulas, *self._family.definitions])
            raise place.error(f"{name} is not an input, a choice, a column or a value{hint}")
        check_chain(self._resolving, name, place)
        self._resolving.append(name)
        formula = Expression.read(self._formulas[name], self)
        self._resolving.pop()
        self.definitions[name] = Definition(name, formula.kind, formula.basis, formula, formula.place)
        return self.definitions[name]

    def input_kind(self, name: str, place: Place) -> ValueKind:
        """The kind of one of the family's inputs."""
        return self._family.input_kind(name, place)

    def written_out(self, tree: Node, place: Place) -> Node:
        """An expression with its functions over components spelt out, as the family does it. Raises RuleError."""
        return self._family.written_out(tree, place)

    def number(self, text: Located) -> Expression:
        """An expression that gives a number."""
        return Expression.read(text, self, "number")

    def numbers(self, texts: list[Located] | None) -> list[Expression]:
        """An expression for each text of a list that may be left out."""
        return [self.number(text) for text in texts or ()]

    def optional_number(self, text: Located | None) -> list[Expression]:
        """A list of the one expression, or an empty one if it is left out."""
        if text is None:
            return []
        return [self.number(text)]

    def condition(self, text: Located | None) -> Expression | None:
        """An expression that gives yes or no, if there is one."""
        if text is None:
            return None
        return Expression.read(text, self, "flag")

    def template(self, text: Located | None) -> Template | None:
        """A text with blanks, if there is one."""
        return optional_template(text, self)


class LocalScope(Scope):
    """Works out the local names, and asks the assembly's scope for all others."""

    __slots__ = ("_outer",)

    def __init__(self, names: LocalNames, outer: Scope, known: dict[str, Value] | None = None) -> None:
        super().__init__(names.definitions, known or {}, outer.given)
        self._outer = outer

    def __missing__(self, name: str) -> Value:
        if name in self.definitions:
            return super().__missing__(name)
        return self._outer[name]
