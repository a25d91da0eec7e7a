"""What a name such as `motor.mass` stands for in the expressions of a whole."""

from collections.abc import Callable, Iterable, Mapping
from operator import itemgetter

from configurator.errors import Place, did_you_mean
from configurator.rulebook.components.component import Component, Copy
from configurator.rulebook.components.inside import Inside
from configurator.rulebook.components.over_copies import written_out
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.namespace import Namespace
from configurator.rulebook.expressions.operations import BLANK, Value
from configurator.rulebook.expressions.scope import Basis, Definition, Scope, ValueKind
from configurator.rulebook.expressions.syntax import OF_AN_INPUT, Node
from configurator.rulebook.expressions.working import name_in_words
from configurator.rulebook.family import Family

_CALLS_INTO_A_COPY = 4
"""On Python's stack, which the limit on an expression's depth protects."""


class ComponentNames:
    """The part of a whole's namespace that lies inside its components."""

    def __init__(self, names: Namespace, components: Mapping[str, Component]) -> None:
        self._names = names
        self._components = components
        self._copies = {copy.name: copy for component in components.values() for copy in component.copies}

    def has(self, name: str) -> bool:
        """Whether the name starts with that of a component."""
        return name.partition(".")[0] in self._components

    def written_out(self, tree: Node, place: Place) -> Node:
        """The expression with each function over copies, such as `sum`, spelt out."""
        return written_out(tree, self._components, place)

    def in_words(self, name: str) -> str:
        """A name that has been defined, as people read it: `mass (Support 2)`."""
        copy, inner_name = self._split(name, self._names.definitions[name].place)
        component = copy.component
        family = next(each for each in component.line.families if each.names.has(inner_name))
        label = f"{component.label} {copy.position}" if component.is_repeated else component.label
        inner = family.definitions[inner_name].label or name_in_words(family.names, inner_name)
        return f"{inner} ({label})"

    def define(self, name: str, place: Place) -> Definition:
        """The value of a copy that the name means. Raises RuleError."""
        copy, inner_name = self._split(name, place)
        found = _definitions_inside(copy.component, inner_name, place)
        first = next(iter(found.values()))
        kinds = {each.kind for each in found.values()} - {"blank"}
        if len(kinds) > 1 or len({each.unit for each in found.values()} - {None}) > 1:
            raise place.error(f"{inner_name} has different kinds or units in the families of {copy.component.name}")
        questions = dict.fromkeys(found, itemgetter(inner_name))
        basis = Basis.of(each.basis for each in found.values())
        definition = self.inside(name, copy, questions, kinds.pop() if kinds else "blank", basis, place)
        definition.unit = next((each.unit for each in found.values() if each.unit), None)
        if all(each.values for each in found.values()):
            definition.values = list(dict.fromkeys(value for each in found.values() for value in each.values))
        is_wide = copy.component.numbering is None and len(basis.choices) > 1
        if is_wide and isinstance(first.formula, Expression) and not first.printed:
            definition.formula = self._formula_outside(copy, first.formula)
            definition.converts = True
        return definition

    def inside(
        self,
        name: str,
        copy: Copy,
        questions: Mapping[Family, Callable[[Scope], Value]],
        kind: ValueKind,
        basis: Basis,
        place: Place,
    ) -> Definition:
        """A value of the whole that is worked out inside a copy, where it rests on `basis`."""
        component = copy.component
        choices = _hidden_choices(copy, basis.choices)
        passed = frozenset(source for inner, source in component.passed.items() if inner in basis.inputs)
        bases = [Basis(frozenset(choices), passed, depth=basis.depth + _CALLS_INTO_A_COPY)]
        for inner, source in component.worked_out.items():
            if inner in basis.inputs:
                bases.append(self._names.resolve(source, place).reference)
        return Definition(name, kind, Basis.of(bases), Inside(copy, questions, kind, choices, basis.inputs), place)

    def _split(self, name: str, place: Place) -> tuple[Copy, str]:
        """The copy that a name starts with, and the rest."""
        first, _, rest = name.partition(".")
        if not rest:
            raise place.error(f"{name} is a component; name one of its values, as in {name}.size")
        if first in self._copies:
            return self._copies[first], rest
        position, _, inner_name = rest.partition(".")
        if f"{first}.{position}" not in self._copies:
            raise place.error(
                f"{first} is repeated, so {name} must stand inside count, sum, min, max, all, any, alike or distinct"
            )
        return self._copies[f"{first}.{position}"], inner_name

    def _formula_outside(self, copy: Copy, formula: Expression) -> Expression:
        """A copy's formula in the names of the whole, so that the engine can take a wide sum or condition apart."""
        tree = self._renamed(copy, formula)
        if copy.may_be_absent:
            tree = Node("if", (copy.is_there, tree, Node("constant", name="blank", number=BLANK)))
        return Expression(tree, formula.place, self._names, formula.text)

    def _renamed(self, copy: Copy, expression: Expression) -> Node:
        """The tree of a copy's expression, with the whole's name for each of its names."""
        tree = expression.tree
        if tree.op == "name":
            return Node("name", name=f"{copy.name}.{tree.name}")
        if tree.op not in OF_AN_INPUT:
            return Node(tree.op, tuple(self._renamed(copy, part) for part in expression.parts), tree.name, tree.number)
        name = f"{copy.name}.{tree.op}({tree.name})"
        if not self._names.is_declared(name):
            questions = {copy.component.line.families[0]: expression}
            definition = self.inside(name, copy, questions, expression.kind, expression.basis, expression.place)
            self._names.add(definition)
        return Node("name", name=name)


def _definitions_inside(component: Component, name: str, place: Place) -> dict[Family, Definition]:
    """What the name stands for in each of the component's families that has it. Raises RuleError if none has."""
    families = component.line.families
    found = {family: family.names.resolve(name, place) for family in families if family.names.has(name)}
    if not found and name == "designation":
        raise place.error(
            f"the designation of {component.name} is no value, but is written after the whole's own; "
            f"a text can name its choices, as in {{{component.name}.size}}"
        )
    if not found:
        known = {known for family in families for known in family.definitions if known.isidentifier()}
        raise place.error(f"{component.name} has no input, choice, column or value {name}{did_you_mean(name, known)}")
    return found


def _hidden_choices(copy: Copy, inner_choices: Iterable[str]) -> tuple[str, ...]:
    """The copy's hidden choices that a value rests on, if it rests on these choices inside."""
    component, inner_choices = copy.component, frozenset(inner_choices)
    if component.numbering is None:
        choices = tuple(hidden for hidden, inner in copy.choices.items() if inner in inner_choices)
        if choices:
            return choices
    if inner_choices or copy.may_be_absent or len(component.line.families) > 1:
        return (copy.first_choice,)
    return ()
