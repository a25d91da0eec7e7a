"""Builds a family's rules, and the order that says what is smallest."""

from configurator.errors import did_you_mean
from configurator.language import say
from configurator.rulebook.compile.groups import build_group
from configurator.rulebook.compile.inputs import read_declared
from configurator.rulebook.compile.merged import Merged
from configurator.rulebook.compile.values import row_name
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import NO_ROW, Lookup
from configurator.rulebook.expressions.namespace import Namespace
from configurator.rulebook.expressions.syntax import Node
from configurator.rulebook.expressions.template import Template, optional_template
from configurator.rulebook.family import (
    Alternative,
    Family,
    InputRule,
    Rule,
)
from configurator.rulebook.files import schema
from configurator.rulebook.files.yaml_file import Located


def row_must_exist(spec: schema.LookupSpec, lookup: Lookup, names: Namespace) -> Rule:
    """The rule that a lookup finds a row, once all its keys are known."""
    place, row = spec.id.place, Node("name", name=row_name(spec.id))
    keys = ", ".join(f"{key.tree.name} {{{key.tree.name}}}" for key in lookup.keys.values() if key.definition)
    if keys:
        default = say("the table {table} has no row for {keys}", table=spec.id, keys=keys)
    else:
        default = say("the table {table} has no row for it", table=spec.id)
    message = spec.message or Located.at(default, place)
    return Rule(
        id=str(spec.id),
        title=str(spec.title or spec.id),
        require=Expression(Node("!=", (row, Node("number", number=NO_ROW))), place, names),
        place=place,
        when=Expression(Node("known", (row,)), place, names),
        effect="on_request" if spec.missing == "on_request" else "forbid",
        message=Template(message, names),
        source=optional_template(spec.source, names),
        quiet=True,
        has_working=False,
    )


def build_rules(family: Family, merged: Merged) -> None:
    """Adds the rules, the input rules, the assumptions and what is unlisted."""
    lookup_ids = {(rule.id, rule.place.file) for rule in family.rules}
    for spec in merged.entries("rules"):
        if (spec.id, spec.id.place.file) in lookup_ids:
            raise spec.id.place.error(f"the id {spec.id} is already that of a lookup")
        family.rules.append(_build_rule(spec, family.names))
    _add_groups(family, merged)
    _add_input_rules(family, merged)
    _add_assumptions(family)
    unlisted = merged.first("unlisted")
    if unlisted:
        family.unlisted = family.names.expression(unlisted.when, "flag")
        if family.unlisted.basis.inputs:
            raise unlisted.when.place.error("what is unlisted cannot rest on an input")
        family.opened_by = frozenset(_choice_name(family, name) for name in unlisted.opened_by)


def build_order(family: Family, merged: Merged) -> None:
    """Adds what "smallest" means, the other goals, and the alternatives to try."""
    names = family.names
    family.order = [names.expression(text) for text in merged.first("order") or ()]
    family.compare = [names.expression(text) for text in merged.first("compare") or ()]
    for key in family.order + family.compare:
        if key.kind == "text" and (key in family.compare or key.tree.name not in family.choices):
            raise key.place.error(f"{key.text} is text, which has no order; use a number, or in order a choice")
    family.goals = {str(name): names.expression(text, "number") for name, text in merged.mapping("goals").items()}
    family.ladder = _ladder(family, merged.first("ladder"))
    for spec in merged.entries("alternatives"):
        change = {}
        for name, value in spec.change.items():
            names.input_kind(name, name.place)
            change[str(name)] = read_declared(family.inputs[name], value)
        family.alternatives.append(Alternative(change, str(spec.reason), spec.cost and str(spec.cost)))


def _build_rule(spec: schema.RuleSpec, names: Namespace) -> Rule:
    """One entry of `rules`."""
    rule = Rule(
        id=str(spec.id),
        title=str(spec.title or spec.id.replace("-", " ").capitalize()),
        require=names.expression(spec.require, "flag"),
        place=spec.id.place,
        when=names.condition(spec.when),
        effect=spec.effect,
        message=optional_template(spec.message, names, "required", "available"),
        source=optional_template(spec.source, names),
        quiet=spec.quiet,
        utilisation=spec.utilisation,
        converts=spec.converts,
    )
    rule.unit = str(spec.unit) if spec.unit else _unit_of_sides(rule, names)
    return rule


def _unit_of_sides(rule: Rule, names: Namespace) -> str | None:
    """That of a side that is one name; or else that of a side in which only one unit occurs."""
    sides = rule.sides or ()
    for side in sides:
        if side.definition:
            return side.definition.unit or None
    for side in sides:
        named = [names.resolve(node.name, rule.place) for node in side.tree.walk() if node.op == "name"]
        units = {definition.unit for definition in named if definition.unit}
        if len(units) == 1:
            return units.pop()
    return None


def _add_groups(family: Family, merged: Merged) -> None:
    """A group is one more rule, so it cannot share the id of another."""
    rule_ids = {rule.id for rule in family.rules}
    for spec in merged.entries("groups"):
        if spec.id in rule_ids:
            raise spec.id.place.error(f"the id {spec.id} is already that of a rule or a lookup")
        family.rules.append(build_group(family, spec))


def _add_input_rules(family: Family, merged: Merged) -> None:
    """These are held before any assembly is looked at, so none may rest on a choice."""
    names = family.names
    for spec, source in merged.with_sources("input_rules"):
        if spec.input:
            names.input_kind(spec.input, spec.input.place)
        require, message = names.expression(spec.require, "flag"), Template(spec.message, names)
        if not require.basis.choices and not message.basis.choices:
            at_fault = spec.input and str(spec.input)
            family.input_rules.append(InputRule(str(spec.id), spec.applies, require, message, at_fault))
        elif not source.is_built_in:
            # A built-in one is left out instead: a user's family may make a method's value rest on a choice.
            raise spec.id.place.error("an input rule cannot rest on a choice; make it a rule")


def _add_assumptions(family: Family) -> None:
    """The note on each assumption, and the value to prefer for each pin that has one."""
    names = family.names
    for name, assumption in names.assumptions.items():
        if assumption.note:
            family.assumption_notes[name] = Template(assumption.note, names)
        if family.inputs[name].pin:
            preference = names.expression(assumption.expression, family.inputs[name].kind)
            if preference.basis.choices:
                raise assumption.expression.place.error("what is assumed for a pin cannot rest on a choice")
            family.preferences[str(name)] = preference


def _ladder(family: Family, declared: Located | None) -> str:
    """The choice that is the size: as declared, or the first in the order, or the first of all."""
    if declared:
        return _choice_name(family, declared)
    for key in family.order:
        if key.definition and key.tree.name in family.choices:
            return key.tree.name
    return next(iter(family.choices))


def _choice_name(family: Family, name: Located) -> str:
    """Raises RuleError unless the name is a choice's."""
    if name not in family.choices:
        raise name.place.error(f"{name} is not a choice{did_you_mean(name, family.choices)}")
    return str(name)
