"""Merges a family's file with its methods and builds the Family."""

from collections.abc import Callable, Iterable

from configurator.rulebook.compile.designation import build_designation
from configurator.rulebook.compile.inputs import build_choice, build_inputs
from configurator.rulebook.compile.loads import hold_back_unrated_loads
from configurator.rulebook.compile.merged import Merged
from configurator.rulebook.compile.reports import build_data_checks, build_part, build_texts
from configurator.rulebook.compile.rules import build_order, build_rules, row_must_exist
from configurator.rulebook.compile.values import Shelf, declare_choice, declare_table, declare_value
from configurator.rulebook.expressions.lookup import Lookup
from configurator.rulebook.expressions.namespace import Namespace
from configurator.rulebook.expressions.template import Template
from configurator.rulebook.family import (
    Compatibility,
    Family,
)
from configurator.rulebook.files import schema
from configurator.rulebook.files.rule_file import Source
from configurator.rulebook.files.table import Table
from configurator.rulebook.files.yaml_file import Located

_PARTS_MASS = "parts_mass"


def build_family(sources: list[Source], shelf: Shelf) -> Family:
    """`sources` are the family's own file and then its methods."""
    own, merged = sources[0], Merged(sources)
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
    build_rules(family, merged)
    hold_back_unrated_loads(family, merged)
    build_order(family, merged)
    build_texts(family, merged)
    build_data_checks(family, merged)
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
    merged: Merged,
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
    family.parts = [build_part(part, names) for part in merged.entries("parts")]
    names.resolve_all()

    for spec, lookup, columns in declared:
        family.lookups.append(lookup())
        if spec.properties:
            family.table_properties.append((names.expression(spec.properties, "flag"), columns))
        if not isinstance(spec, schema.LookupSpec):
            message = spec.message and Template(spec.message, names, extras=["allowed"])
            held = [key.tree.name for key in lookup().keys.values()]
            family.compatibility.append(Compatibility(lookup(), held, message or None))
        elif spec.missing != "blank":
            family.rules.append(row_must_exist(spec, lookup(), names))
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
