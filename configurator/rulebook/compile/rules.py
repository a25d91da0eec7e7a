"""Builds a family's rules, and the order that says what is smallest."""

from configurator.errors import did_you_mean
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
    place, row = spec.id.place, Node("name", name=row_name(spec.id))
    keys = ", ".join(f"{key.tree.name} {{{key.tree.name}}}" for key in lookup.keys.values() if key.definition)
    return Rule(
        id=str(spec.id),
        title=str(spec.title or spec.id),
        require=Expression(Node("!=", (row, Node("number", number=NO_ROW))), place, names),
        place=place,
        when=Expression(Node("known", (row,)), place, names),
        effect="on_request" if spec.missing == "on_request" else "forbid",
        message=Template(
            spec.message or Located.at(f"the table {spec.id} has no row for {keys or 'it'}", place), names
        ),
        source=optional_template(spec.source, names),
        quiet=True,
        has_working=False,
    )


def build_rules(family: Family, merged: Merged) -> None:
    names = family.names
    for spec in merged.entries("rules"):
        if any(rule.id == spec.id and rule.place.file == spec.id.place.file for rule in family.rules):
            raise spec.id.place.error(f"the id {spec.id} is already that of a lookup")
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
        rule.unit = str(spec.unit) if spec.unit else _unit_of_sides(rule)
        family.rules.append(rule)
    for spec, source in merged.with_sources("input_rules"):
        if spec.input:
            names.input_kind(spec.input, spec.input.place)
        require, message = names.expression(spec.require, "flag"), Template(spec.message, names)
        input_rule = InputRule(str(spec.id), spec.applies, require, message, spec.input and str(spec.input))
        if input_rule.require.basis.choices or input_rule.message.basis.choices:
            if source.is_built_in:
                # A user's family has made one of the method's values rest on a choice, which it may.
                continue
            raise spec.id.place.error("an input rule cannot rest on a choice; make it a rule")
        family.input_rules.append(input_rule)
    family.assumption_notes = {
        name: Template(spec.note, names) for name, spec in names.assumptions.items() if spec.note
    }
    for name, assumption in names.assumptions.items():
        if family.inputs[name].pin:
            family.preferences[str(name)] = names.expression(assumption.expression, family.inputs[name].kind)
            if family.preferences[name].basis.choices:
                raise assumption.expression.place.error("what is assumed for a pin cannot rest on a choice")
    if unlisted := merged.first("unlisted"):
        family.unlisted = names.expression(unlisted.when, "flag")
        if family.unlisted.basis.inputs:
            raise unlisted.when.place.error("what is unlisted cannot rest on an input")
        family.opened_by = frozenset(_choice_name(family, name) for name in unlisted.opened_by)


def _unit_of_sides(rule: Rule) -> str | None:
    """That of a side that is one name, or of the one name with a unit in a product."""
    for side in sorted(rule.sides or (), key=lambda side: side.definition is None):
        named = [rule.require.names.resolve(node.name, rule.place) for node in side.tree.walk() if node.op == "name"]
        if len(found := {definition.unit for definition in named if definition.unit}) == 1 or side.definition:
            return next(iter(found), None)
    return None


def _choice_name(family: Family, name: Located) -> str:
    if name not in family.choices:
        raise name.place.error(f"{name} is not a choice{did_you_mean(name, family.choices)}")
    return str(name)


def build_order(family: Family, merged: Merged) -> None:
    names = family.names
    family.order = [names.expression(text) for text in merged.first("order") or ()]
    family.compare = [names.expression(text) for text in merged.first("compare") or ()]
    for key in family.order + family.compare:
        if key.kind == "text" and (key in family.compare or key.tree.name not in family.choices):
            raise key.place.error(f"{key.text} is text, which has no order; use a number, or in order a choice")
    family.goals = {str(name): names.expression(text, "number") for name, text in merged.mapping("goals").items()}
    ordered = [key.tree.name for key in family.order if key.definition and key.tree.name in family.choices]
    ladder = merged.first("ladder")
    family.ladder = _choice_name(family, ladder) if ladder else [*ordered, *family.choices][0]
    for spec in merged.entries("alternatives"):
        for name in spec.change:
            names.input_kind(name, name.place)
        change = {str(name): read_declared(family.inputs[name], value) for name, value in spec.change.items()}
        family.alternatives.append(Alternative(change, str(spec.reason), spec.cost and str(spec.cost)))
