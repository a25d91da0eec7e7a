"""The components of one assembly of a whole, each under the duty that it is handed."""

from collections.abc import Mapping
from typing import NamedTuple

from configurator.engine.assembly import Assembly
from configurator.jobs.request import Request
from configurator.rulebook.components.component import Component, Copy, Duty
from configurator.rulebook.components.suiting import about
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.family import Family
from configurator.rulebook.inputs import Input


class Member(NamedTuple):
    """The copies of one component that are alike."""

    copies: list[Copy]
    assembly: Assembly
    request: Request
    name: str
    label: str
    """With the number of the first copy, where the copies of the component differ."""

    @property
    def component(self) -> Component:
        return self.copies[0].component

    def says(self, message: str) -> str:
        """A message about it, as the whole tells it."""
        return about(self.label, self.component.retold(message))


def members(request: Request, whole: Assembly, scope: Scope | None = None) -> list[Member]:
    """In the order of the components. A `scope` of the whole notes which of its inputs are handed on."""
    found: list[Member] = []
    for component in whole.family.components.values():
        alike = whole.alike_copies(component)
        if not alike:
            continue
        inner = inner_request(request, component, component.duty(request.scope(whole) if scope is None else scope))
        for assembly, copies in alike.items():
            name, label = component.name, component.label
            if len(alike) > 1:
                name, label = copies[0].name, f"{label} {copies[0].position}"
            found.append(Member(copies, assembly, inner, name, label))
    return found


def inner_request(request: Request, component: Component, duty: Duty) -> Request:
    """A component's duty as a request of its own, which shares what has been worked out for the whole's."""
    case = (component, *duty.items())
    if case not in request.of_components:
        request.of_components[case] = Request(
            request.context, component.line, duty, request.quantity, (), request.verdicts, request.of_components
        )
    return request.of_components[case]


def sure_requests(request: Request, family: Family) -> dict[Component, Request]:
    """Those of the components that are always there, and whose duty rests on no choice of the whole."""
    sure = {}
    for component in family.components.values():
        if component.least and not choices_behind(family, component):
            sure[component] = inner_request(request, component, component.duty(request.duty(family)))
    return sure


def choices_behind(family: Family, component: Component) -> frozenset[str]:
    """The choices of the whole that a component's duty rests on."""
    bases = [family.definitions[name].basis for name in component.worked_out.values()]
    return frozenset(name for basis in bases for name in basis.choices)


def inputs_behind(family: Family, component: Component, inner: str) -> list[str]:
    """The inputs of the whole that one input of a component comes from."""
    if inner in component.passed:
        return [component.passed[inner]]
    if inner not in component.worked_out:
        return []
    sources = family.definitions[component.worked_out[inner]].basis.inputs
    return [name for name in family.inputs if name in sources]


def inputs_in_place(family: Family, component: Component, outer: Mapping[str, Input]) -> dict[str, Input]:
    """For each input that a component is handed unchanged, the one that the user gives. `outer` is the whole's own."""
    sources = dict(component.passed)
    for inner, name in component.worked_out.items():
        formula = family.definitions[name].formula
        if isinstance(formula, Expression) and formula.definition and formula.tree.name in family.inputs:
            sources[inner] = formula.tree.name
    return {inner: outer.get(source, family.inputs[source]) for inner, source in sources.items()}


def handed_pins(families: list[Family], name: str) -> list[tuple[Family, Component, str]]:
    """Each component that an input of these wholes pins, with the pin's name there."""
    found = []
    for family in families:
        for component in family.components.values():
            for inner, source in component.passed.items():
                spec = component.line.inputs[inner]
                if source == name and (spec.pin or spec.is_choice):
                    found.append((family, component, inner))
    return found
