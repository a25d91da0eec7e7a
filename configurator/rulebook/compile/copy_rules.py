"""Builds the rules that hold a whole together, which no file spells out."""

from dataclasses import replace
from itertools import pairwise

from configurator.language import say
from configurator.rulebook.components.component import ABSENT, Component, Copy
from configurator.rulebook.components.names import ComponentNames
from configurator.rulebook.components.suiting import CopyRule, Effect, Suits
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.scope import Basis
from configurator.rulebook.expressions.syntax import Node
from configurator.rulebook.expressions.template import Template
from configurator.rulebook.family import Family, Rule
from configurator.rulebook.files.yaml_file import Located

_EFFECTS: tuple[Effect, ...] = ("forbid", "on_request")


def add_copy_rules(family: Family, inside: ComponentNames) -> None:
    """Each copy must suit its duty; the count says which are there; and those stand in one order."""
    for component in family.components.values():
        for copy in component.copies:
            family.rules += _suiting_rules(family, inside, copy)
            if copy.may_be_absent:
                family.rules += [_tie(family, copy, "is there", each) for each in _presence(copy)]
        for front, back in pairwise(component.copies):
            family.rules += [_tie(family, back, "is in order", each) for each in _not_smaller(front, back)]


def add_asking_rules(family: Family) -> None:
    """A pin on a component, or a load that nothing else checks, cannot be met by leaving the component out."""
    for component in family.components.values():
        asks = [Node("given", name=name) for name in component.own_pins] + _loads_of_its_own(family, component)
        if component.least == 0 and asks:
            family.rules.append(_asked_for(family, component, Node("or", tuple(asks))))


def shell_of(family: Family) -> Family:
    """The whole without its components. Its designation is written and read with this."""
    written = Basis.of(pattern.text.basis for pattern in family.patterns).choices
    counters = {component.counter for component in family.components.values()}
    choices = {}
    for name, choice in family.choices.items():
        if not choice.is_hidden and (name not in counters or name in written):
            choices[name] = choice
    offers = {name for name in family.offers if not family.definitions[name].basis.choices <= choices.keys()}
    return replace(
        family,
        choices=choices,
        inputs={name: spec for name, spec in family.inputs.items() if name not in offers},
        components={},
        compatibility=[table for table in family.compatibility if choices.keys() >= set(table.choices)],
        rules=[rule for rule in family.fixed_rules if rule.basis.choices <= choices.keys()],
        order=[key for key in family.order if key.basis.choices <= choices.keys()],
        ladder=family.ladder if family.ladder in choices else next(iter(choices), ""),
    )


def _suiting_rules(family: Family, inside: ComponentNames, copy: Copy) -> list[Rule]:
    """One for what rules the copy out, and one for what puts it on request, if anything can."""
    component = copy.component
    members = component.line.families
    inner_rules = [rule for member in members for rule in member.binding_rules]
    everything = Basis.of(rule.basis for rule in inner_rules)._replace(
        choices=frozenset(name for member in members for name in member.choices),
        inputs=frozenset(component.line.inputs),
    )
    when = Expression(copy.is_there, component.place, family.names) if copy.may_be_absent else None
    rules: list[Rule] = []
    for effect in _EFFECTS:
        if effect == "on_request" and all(rule.effect != effect for rule in inner_rules):
            continue
        name = f"{copy.name} escapes {effect}"
        questions = {member: Suits(component, member, effect) for member in members}
        family.names.add(inside.inside(name, copy, questions, "flag", everything, component.place))
        require = Expression(Node("name", name=name), component.place, family.names)
        rule = CopyRule(name, component.label, require, component.place, when, effect, copy=copy)
        rule.quiet, rule.has_working, rule.is_tie = True, False, True
        rules.append(rule)
    return rules


def _presence(copy: Copy) -> list[Node]:
    """A copy is there just if the count reaches it, and then has a value for each of its choices."""
    counter = _name(str(copy.component.counter))
    if copy.component.is_repeated:
        counter = Node(">=", (counter, Node("number", number=float(copy.position))))
    absent = Node("number", number=ABSENT)
    return [Node("==", (counter, Node("!=", (_name(choice), absent)))) for choice in copy.choices]


def _not_smaller(front: Copy, back: Copy) -> list[Node]:
    """At the first choice in which two neighbours differ, the front one is larger. So no two copies can swap."""
    conditions = []
    differences: list[Node] = []
    for pair in zip(map(_name, front.choices), map(_name, back.choices), strict=True):
        in_order = Node(">=", pair)
        conditions.append(Node("or", (*differences, in_order)) if differences else in_order)
        differences.append(Node("!=", pair))
    return conditions


def _tie(family: Family, copy: Copy, purpose: str, condition: Node) -> Rule:
    """A rule that every assembly of the whole meets by its very form."""
    place = copy.component.place
    require = Expression(condition, place, family.names)
    return Rule(f"{copy.name} {purpose}", copy.component.label, require, place, quiet=True, is_tie=True)


def _loads_of_its_own(family: Family, component: Component) -> list[Node]:
    """For each load that only this component is checked for, the condition that it is given and is not zero."""
    rules = [rule for rule in family.rules if rule.effect != "warn"]
    own = Basis.of(rule.basis for rule in rules if rule.copy in component.copies).inputs
    others = Basis.of(rule.basis for rule in rules if rule.copy not in component.copies).inputs
    zero = Node("number", number=0.0)
    loads = [name for name, spec in family.inputs.items() if spec.is_load and name in own - others]
    return [Node("!=", (Node("first", (Node("asked", name=name), zero)), zero)) for name in loads]


def _asked_for(family: Family, component: Component, is_asked: Node) -> Rule:
    """That there is at least one copy, on a condition."""
    counter = _name(str(component.counter))
    if component.is_repeated:
        counter = Node(">=", (counter, Node("number", number=1.0)))
    message = say("a value was given for a component that is left out")
    return Rule(
        id=component.asking_rule,
        title=component.label,
        require=Expression(counter, component.place, family.names),
        place=component.place,
        when=Expression(is_asked, component.place, family.names),
        message=Template(Located.at(message, component.place), family.names),
        quiet=True,
        has_working=False,
    )


def _name(name: str) -> Node:
    return Node("name", name=name)
