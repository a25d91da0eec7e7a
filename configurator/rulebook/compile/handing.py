"""Builds what a whole hands each component, and the inputs that the whole takes for that."""

from dataclasses import replace
from functools import partial

from configurator.errors import did_you_mean
from configurator.language import say
from configurator.rulebook.compile.components import counting_label
from configurator.rulebook.compile.inputs import read_declared
from configurator.rulebook.compile.merged import Merged
from configurator.rulebook.components.component import Component
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.namespace import Namespace
from configurator.rulebook.expressions.scope import Definition
from configurator.rulebook.files import schema
from configurator.rulebook.files.yaml_file import Located
from configurator.rulebook.inputs import Input
from configurator.rulebook.units import standard_name

_NEVER_HANDED = ("minimize",)
"""The whole has one goal for all its components."""


def add_component_inputs(inputs: dict[str, Input], components: dict[str, Component], merged: Merged) -> None:
    """Adds the inputs that are passed on and not declared, and a pin for each choice inside that is left open."""
    declared = {*inputs, *merged.mapping("values")}
    for name, spec in merged.mapping("components").items():
        component = components[name]
        for passed in _passes(component, spec, merged):
            if passed not in declared:
                _share(inputs, _for_the_whole(component.line.inputs[passed], passed, passed), passed)
                component.passed[str(passed)] = str(passed)
    for name, spec in merged.mapping("components").items():
        component = components[name]
        if component.counter and component.counter not in merged.mapping("inputs"):
            counter = inputs[component.counter]
            counter.group, counter.help = component.label, str(spec.help or "")
            counter.label = counting_label(component)
        component.own_pins += _pins_passed_to_no_other(component, components)
        _add_own_pins(inputs, component, handed={*spec.passes, *spec.given}, taken=declared)


def declare_handed(names: Namespace, components: dict[str, Component], merged: Merged) -> None:
    """Gives a name to each value that is worked out for a component. To pass a name that the whole declares is one."""
    for name, spec in merged.mapping("components").items():
        component = components[name]
        texts = {passed: passed for passed in _passes(component, spec, merged) if passed not in component.passed}
        for inner, text in spec.given.items():
            _require_input(component, inner)
            if inner in spec.passes:
                raise inner.place.error(f"{inner} stands under both given and passes")
            texts[inner] = text
        for inner, text in texts.items():
            _note_other_name(component, component.line.inputs[inner], names.inputs.get(text))
            value_name = f"{name} gets {inner}"
            component.worked_out[str(inner)] = value_name
            define = partial(_define_handed, names, value_name, text, component.line.inputs[inner])
            names.declare(value_name, text.place, define)


def _note_other_name(component: Component, inner: Input, outer: Input | None) -> None:
    """A name of one word is left alone, as it may stand in a message in another sense."""
    if outer and outer.name != inner.name and "_" in inner.name:
        component.renamed |= {inner.name: outer.name, inner.words: outer.words}


def applications_of(inputs: dict[str, Input], merged: Merged) -> list[schema.ApplicationSpec]:
    """The page's starting points, less any input that a built-in whole could not pass on."""
    left_out = {name for spec in merged.mapping("components").values() for name in spec.passes} - inputs.keys()
    applications = []
    for application in merged.entries("applications"):
        first = [name for name in application.inputs if name not in left_out]
        more = [name for name in application.more if name not in left_out]
        applications.append(application.model_copy(update={"inputs": first, "more": more}))
    return applications


def _passes(component: Component, spec: schema.ComponentSpec, merged: Merged) -> list[Located]:
    """The inputs under `passes`. A built-in whole leaves out one whose name a user's own input has taken."""
    passes = spec.passes
    if merged.sources[0].is_built_in:
        passes = [name for name in passes if name in component.line.inputs]
    for name in passes:
        _require_input(component, name)
        if name == "family":
            raise name.place.error("family names the whole; hand it on under given, or leave it to its own pin")
    return passes


def _require_input(component: Component, name: Located) -> None:
    """Raises RuleError unless the component takes an input of this name."""
    known = [each for each in component.line.inputs if each not in _NEVER_HANDED]
    if name not in known:
        raise name.place.error(f"{name} is not an input of {component.name}{did_you_mean(name, known)}")


def _for_the_whole(inner: Input, name: str, named_at: Located) -> Input:
    """A component's input as the whole takes it. What pins the component is no pin of the whole."""
    negotiable = inner.negotiable
    if inner.pin and negotiable is None:
        negotiable = True
    return replace(inner, name=str(name), place=named_at.place, pin=False, negotiable=negotiable, gives_way=False)


def _share(inputs: dict[str, Input], spec: Input, named_at: Located) -> None:
    """Adds an input that several components may be passed. It takes the values of them all."""
    known = inputs.setdefault(spec.name, spec)
    if (known.kind, known.unit) != (spec.kind, spec.unit):
        raise named_at.place.error(f"{spec.name} has another kind or unit in another component; use given here")
    if known.is_choice and spec.is_choice:
        known.values = list(dict.fromkeys([*known.values, *spec.values]))
    elif known.describe() != spec.describe():
        raise named_at.place.error(f"{spec.name} has another range in another component; declare it under inputs")


def _pins_passed_to_no_other(component: Component, components: dict[str, Component]) -> list[str]:
    """The whole's inputs under `passes` that pin this component alone."""
    to_others = {name for other in components.values() if other is not component for name in other.passed.values()}
    inputs = component.line.inputs
    pins = [name for inner, name in component.passed.items() if inputs[inner].pin or inputs[inner].is_choice]
    return [name for name in pins if name not in to_others]


def _add_own_pins(inputs: dict[str, Input], component: Component, handed: set[str], taken: set[str]) -> None:
    """As `motor_size` for the choice `size` of the component `motor`."""
    line = component.line
    for inner, spec in line.inputs.items():
        is_rival = inner == "family" and len(line.families) > 1
        is_open = spec.is_choice or is_rival
        name = f"{component.name}_{inner}"
        if not is_open or inner in handed or name in inputs or name in taken:
            continue
        pin = _for_the_whole(spec, name, Located.at(name, component.place))
        pin.label = say("{component}, {choice}", component=component.label, choice=spec.words)
        pin.names = [f"{label}, {word}" for label in component.labels for word in (inner, *spec.names)]
        pin.group, pin.is_choice = component.label, True
        inputs[name] = pin
        component.passed[inner] = name
        component.own_pins.append(name)


def _define_handed(names: Namespace, name: str, text: Located, inner: Input) -> Definition:
    """One value under `given`. A text is read as a user's would be, and a plain name must be in the input's unit."""
    formula = names.expression(text, inner.kind)
    if formula.tree.op == "text":
        value = read_declared(inner, Located.at(formula.tree.name, text.place))
        formula = Expression(replace(formula.tree, name=value), text.place, names, formula.text)
    unit = formula.definition.unit if formula.definition else None
    if unit and inner.unit and standard_name(unit) != standard_name(inner.unit):
        raise text.place.error(f"{text} is in {unit}, and {inner.name} takes {inner.unit}; convert it")
    return Definition(name, inner.kind, formula.basis, formula, text.place, inner.unit, formula=formula)
