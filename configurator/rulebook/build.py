"""Merges a family's file with its methods and builds the Family."""

from collections.abc import Callable, Iterable
from typing import Any

from configurator.errors import did_you_mean
from configurator.rulebook import schema
from configurator.rulebook.build_designation import build_designation
from configurator.rulebook.build_inputs import build_choice, build_inputs, read_declared
from configurator.rulebook.build_values import Shelf, declare_choice, declare_table, declare_value, row_name
from configurator.rulebook.expression import Expression
from configurator.rulebook.family import (
    Alternative,
    Clause,
    Compatibility,
    DataCheck,
    Erratum,
    Family,
    InputRule,
    Mount,
    Part,
    Rule,
)
from configurator.rulebook.lookup import NO_ROW, Lookup
from configurator.rulebook.namespace import Namespace
from configurator.rulebook.rule_file import Source
from configurator.rulebook.syntax import Node
from configurator.rulebook.table import Table
from configurator.rulebook.template import Template
from configurator.rulebook.yaml_file import Located

_PART_TEXTS = ("part", "name", "variant", "material", "note")
_PART_FIGURES = {
    "when": "flag",
    "variant_when": "flag",
    "quantity": "number",
    "mass": "number",
    "tightening_torque": "number",
}
_PARTS_MASS = "parts_mass"


class _Merged:
    """The sections of several files as one. Of two entries with one name or id, the earlier file's holds."""

    def __init__(self, sources: list[Source]) -> None:
        self.sources = sources

    def first(self, section: str) -> Any:
        return next((value for source in self.sources if (value := getattr(source.spec, section))), None)

    def mapping(self, section: str) -> dict[Any, Any]:
        merged: dict[Any, Any] = {}
        for source in self.sources:
            for name, entry in getattr(source.spec, section).items():
                merged.setdefault(name, entry)
        return merged

    def with_sources(self, section: str) -> list[tuple[Any, Source]]:
        merged: dict[object, tuple[Any, Source]] = {}
        for source in self.sources:
            for entry in getattr(source.spec, section):
                key = getattr(entry, "id", None) or object()
                if merged.setdefault(key, (entry, source))[1] is source and merged[key][0] is not entry:
                    raise entry.id.place.error(f"the id {key} stands twice")
        return list(merged.values())

    def entries(self, section: str) -> list[Any]:
        return [entry for entry, _ in self.with_sources(section)]


def build_family(sources: list[Source], shelf: Shelf) -> Family:
    """`sources` are the family's own file and then its methods."""
    own, merged = sources[0], _Merged(sources)
    tables = [(spec, shelf.table(spec, source)) for spec, source in merged.with_sources("compatibility")]
    choices = {
        name: build_choice(name, spec, [(t, column) for s, t in tables for column in _key_columns(s, t, [name])])
        for name, spec in merged.mapping("choices").items()
    }
    if not choices:
        raise own.name.place.error("a family needs at least one choice")
    inputs = build_inputs(merged.mapping("inputs"), choices)
    family = Family(
        id=str(own.name),
        title=str(own.spec.title or own.name),
        catalogue=str(own.spec.catalogue or own.spec.title or own.name),
        line=str(merged.first("line") or own.name),
        place=own.name.place,
        names=Namespace(inputs, merged.mapping("assume"), own.name.place.file),
        inputs=inputs,
        choices={choice.name: choice for choice in choices.values()},
        files=[source.spec for source in sources],
    )
    lookups = [(spec, shelf.table(spec, source)) for spec, source in merged.with_sources("lookups")]
    _build_values(family, merged, tables, lookups)
    _build_rules(family, merged)
    _build_order(family, merged)
    _build_texts(family, merged)
    _build_data_checks(family, merged)
    build_designation(family, merged.entries("on_request"))
    family.applications = merged.entries("applications")
    for entry in family.on_request:
        if entry.field in family.choices:
            inputs[entry.field].values += [value for value in entry.values if value not in inputs[entry.field].values]
    return family


def _key_columns(spec: schema.TableSpec, table: Table, choices: Iterable[str]) -> dict[str, Located]:
    """The columns that hold choices, each with the choice's name."""
    named = {column: spec.rename.get(Located(column), column) for column in table.units}
    return {column: Located.at(name, spec.id.place) for column, name in named.items() if name in choices}


def _build_values(
    family: Family,
    merged: _Merged,
    tables: list[tuple[schema.TableSpec, Table]],
    lookups: list[tuple[schema.LookupSpec, Table]],
) -> None:
    names, place = family.names, family.place
    for choice in family.choices.values():
        declare_choice(names, choice)
    declared: list[tuple[schema.TableSpec, Callable[[], Lookup], list[str]]] = []
    for spec, table in tables:
        if not (keys := _key_columns(spec, table, family.choices)):
            raise table.header.error(f"no column is named for a choice ({', '.join(family.choices)})")
        declared.append((spec, *declare_table(names, spec, table, keys)))
    for spec, table in lookups:
        declared.append((spec, *declare_table(names, spec, table, dict(spec.match.items()))))

    own_values = merged.sources[0].spec.values
    values = merged.mapping("values")
    values.setdefault(Located.at("catalogue", place), _value_spec("text", family.catalogue, family))
    if weighed := [part for part in merged.entries("parts") if part.mass]:
        values.setdefault(Located.at(_PARTS_MASS, place), _value_spec("is", _sum_of_masses(weighed), family))
    for name, value in values.items():
        # A family's column takes the place of a method's value, as its own values do.
        if name in own_values or not names.is_declared(name):
            declare_value(names, name, value)
    for erratum in merged.entries("errata"):
        if erratum.value:
            names.corrections[erratum.value].append(erratum)
    for name in names.assumptions:
        names.input_kind(name, getattr(name, "place", place))
    # A fault in a part's expression is reported there, and not in the sum of the masses.
    family.parts = [_build_part(part, names) for part in merged.entries("parts")]
    names.resolve_all()

    for spec, lookup, columns in declared:
        family.lookups.append(lookup())
        if spec.properties:
            family.table_properties.append((names.expression(spec.properties, "flag"), columns))
        if not isinstance(spec, schema.LookupSpec):
            message = spec.message and Template(spec.message, names, extras=["allowed"])
            held = [key.tree.name for key in lookup().keys.values()]
            family.compatibility.append(Compatibility(str(spec.id), lookup(), held, message or None))
        elif spec.missing != "blank":
            family.rules.append(_row_must_exist(spec, lookup(), names))
    for name in family.offers:
        offered = names.definitions[name]
        if offered.basis.inputs or offered.kind not in (family.inputs[name].kind, "blank"):
            raise offered.place.error(f"{name} answers a pin, so it must be of that input's kind and rest on no input")


def _value_spec(key: str, text: str, family: Family) -> schema.ValueSpec:
    spec = {key: Located.at(text, family.place), "converts": True}
    return schema.ValueSpec.model_validate(spec | ({"unit": Located.at("kg", family.place)} if key == "is" else {}))


def _sum_of_masses(parts: list[schema.PartSpec]) -> str:
    return " + ".join(
        f"(({part.quantity or 1}) * ({part.mass}) if first({part.when or 'true'}, false) else 0)" for part in parts
    )


def _template(text: Located | None, names: Namespace, *extras: str) -> Template | None:
    return None if text is None else Template(text, names, extras)


def _build_part(spec: schema.PartSpec, names: Namespace) -> Part:
    texts = {key: Template(text, names) for key in _PART_TEXTS if (text := getattr(spec, key))}
    figures = {key: names.expression(text, kind) for key, kind in _PART_FIGURES.items() if (text := getattr(spec, key))}  # type: ignore[arg-type]
    return Part(spec, texts, figures)


def _row_must_exist(spec: schema.LookupSpec, lookup: Lookup, names: Namespace) -> Rule:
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
        source=_template(spec.source, names),
        quiet=True,
    )


def _build_rules(family: Family, merged: _Merged) -> None:
    names = family.names
    for spec in merged.entries("rules"):
        if any(rule.id == spec.id for rule in family.rules):
            raise spec.id.place.error(f"the id {spec.id} is already that of a lookup")
        rule = Rule(
            id=str(spec.id),
            title=str(spec.title or spec.id.replace("-", " ").capitalize()),
            require=names.expression(spec.require, "flag"),
            place=spec.id.place,
            when=names.condition(spec.when),
            effect=spec.effect,
            message=_template(spec.message, names, "required", "available"),
            source=_template(spec.source, names),
            quiet=spec.quiet,
            utilisation=spec.utilisation,
            converts=spec.converts,
        )
        rule.unit = str(spec.unit) if spec.unit else _unit_of_sides(rule)
        family.rules.append(rule)
    for spec in merged.entries("input_rules"):
        input_rule = InputRule(spec.applies, names.expression(spec.require, "flag"), Template(spec.message, names))
        if input_rule.require.basis.choices or input_rule.message.basis.choices:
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


def _build_order(family: Family, merged: _Merged) -> None:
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


def _build_texts(family: Family, merged: _Merged) -> None:
    names = family.names

    def clause(spec: schema.ClauseSpec) -> Clause:
        return Clause(Template(spec.text, names, extras=["designation"]), names.condition(spec.when))

    family.order_text = [clause(spec) for spec in merged.entries("order_text")]
    family.advice = [clause(spec) for spec in merged.entries("advice")]
    family.mounting = [Mount(str(s.side), _template(s.part, names), clause(s)) for s in merged.entries("mounting")]
    family.properties = list(
        dict.fromkeys(names.resolve(name, name.place).name for name in merged.entries("properties"))
    )
    hints = [hint for file in family.files if file.words for hint in file.words.hints]
    family.hints = [(list(map(str, hint.words)), names.expression(hint.when, "flag")) for hint in hints]
    for definition in names.definitions.values():
        if definition.label and definition.source:
            family.step_sources[definition.name] = Template(definition.source, names)


def _build_data_checks(family: Family, merged: _Merged) -> None:
    names = family.names
    for spec in merged.entries("data_checks"):
        if bool(spec.require) == bool(spec.rises) or bool(spec.rises) != bool(spec.along):
            raise spec.id.place.error("a data check needs either require, or rises and with")
        subject = names.expression(spec.require or spec.rises, "flag" if spec.require else "number")
        axes = [names.expression(spec.along, "number"), *map(names.expression, spec.per)] if spec.rises else []
        family.data_checks.append(DataCheck(spec, names.condition(spec.when), subject, axes))
    checks = [check.spec.id for check in family.data_checks]
    for spec in merged.entries("errata"):
        if spec.value:
            names.resolve(spec.value, spec.value.place)
        for excused in spec.excuses:
            if excused not in checks:
                raise excused.place.error(f"{excused} is not a data check{did_you_mean(excused, checks)}")
        family.errata.append(Erratum(spec, names.membership(spec.applies_to, spec.id.place)))
