"""Merges a family's file with its methods and builds the Family."""

from collections.abc import Callable, Container
from dataclasses import replace
from typing import NamedTuple

from configurator.rulebook.compile.components import build_components, counting_choices, hidden_choices
from configurator.rulebook.compile.copy_rules import add_asking_rules, add_copy_rules, shell_of
from configurator.rulebook.compile.designation import build_designation
from configurator.rulebook.compile.handing import add_component_inputs, applications_of, declare_handed
from configurator.rulebook.compile.inputs import build_choice, build_inputs
from configurator.rulebook.compile.loads import hold_back_unrated_loads
from configurator.rulebook.compile.merged import Merged
from configurator.rulebook.compile.reports import build_data_checks, build_part, build_texts
from configurator.rulebook.compile.rivals import FindFamilies
from configurator.rulebook.compile.rules import build_order, build_rules, row_must_exist
from configurator.rulebook.compile.values import Shelf, declare_choice, declare_table, declare_value
from configurator.rulebook.components.names import ComponentNames
from configurator.rulebook.expressions.lookup import Lookup
from configurator.rulebook.expressions.namespace import Namespace
from configurator.rulebook.expressions.template import optional_template
from configurator.rulebook.family import (
    Choice,
    Compatibility,
    Family,
)
from configurator.rulebook.files import schema
from configurator.rulebook.files.rule_file import Source
from configurator.rulebook.files.table import Table
from configurator.rulebook.files.yaml_file import Located

_PARTS_MASS = "parts_mass"


class _DeclaredTable(NamedTuple):
    """A table whose columns have names, and whose lookup can be built once every name is declared."""

    spec: schema.TableSpec
    build_lookup: Callable[[], Lookup]
    reported: list[str]


def build_family(sources: list[Source], shelf: Shelf, find: FindFamilies) -> Family:
    """`sources` are the family's own file and then its methods. Raises RuleError."""
    own, merged = sources[0], Merged(sources)
    tables = [(spec, shelf.table(spec, source)) for spec, source in merged.with_sources("compatibility")]
    components = build_components(merged, find)
    choices = _build_choices(merged, tables, counting_choices(components))
    inputs = build_inputs(merged.mapping("inputs"), choices)
    add_component_inputs(inputs, components, merged)
    family = Family(
        id=str(own.name),
        title=str(own.spec.title or own.name),
        catalogue=str(own.spec.catalogue or own.spec.title or own.name),
        line=str(merged.first("line") or own.name),
        place=own.name.place,
        names=Namespace(inputs, merged.mapping("assume"), own.name.place.file),
        inputs=inputs,
        choices={choice.name: choice for choice in choices.values()} | hidden_choices(components),
        files=[source.spec for source in sources],
        components=components,
    )
    inner_names = ComponentNames(family.names, components)
    if components:
        family.names.inner = inner_names
    declare_handed(family.names, components, merged)
    lookups = [(spec, shelf.table(spec, source)) for spec, source in merged.with_sources("lookups")]
    declared = _declare_tables(family, tables, lookups)
    _declare_values(family, merged)
    # A fault in a part's expression is reported there, and not in the sum of the masses.
    family.parts = [build_part(part, family.names) for part in merged.entries("parts")]
    family.names.resolve_all()
    for table in declared:
        _add_table(family, table)
    _check_offers(family)
    add_copy_rules(family, inner_names)
    build_rules(family, merged)
    add_asking_rules(family)
    hold_back_unrated_loads(family, merged)
    build_order(family, merged)
    build_texts(family, merged)
    build_data_checks(family, merged)
    _build_designation(family, merged)
    family.applications = applications_of(inputs, merged)
    _accept_values_on_request(family)
    for name in merged.entries("chosen_by"):
        family.names.input_kind(name, name.place)
        family.chosen_by |= {str(name)}
    if components:
        family.shell = shell_of(family)
    return family


def _build_designation(family: Family, merged: Merged) -> None:
    """That of a whole has its own choices. The designations of its components are written after it."""
    own = {str(name): family.choices[name] for name in merged.mapping("choices")}
    build_designation(replace(family, choices=own) if family.components else family, merged.entries("on_request"))
    for pattern in family.patterns:
        choices = pattern.text.basis.choices | (pattern.when.basis.choices if pattern.when else frozenset())
        if any(family.choices[name].is_hidden for name in choices):
            raise pattern.text.place.error("a designation cannot rest on what a component is; that is written after it")


def _build_choices(
    merged: Merged, tables: list[tuple[schema.TableSpec, Table]], counting: dict[Located, Choice]
) -> dict[Located, Choice]:
    """Each choice, with the columns of the compatibility tables that hold it; then those that count components."""
    choices = {}
    for name, choice_spec in merged.mapping("choices").items():
        columns = [(table, column) for spec, table in tables for column in _key_columns(spec, table, [name])]
        choices[name] = build_choice(name, choice_spec, columns)
    if not choices and not merged.mapping("components"):
        raise merged.sources[0].name.place.error("a family needs at least one choice or component")
    return choices | counting


def _key_columns(spec: schema.TableSpec, table: Table, choices: Container[str]) -> dict[str, Located]:
    """The columns that hold choices, each with the choice's name."""
    keys = {}
    for column in table.units:
        name = spec.rename.get(Located(column), column)
        if name in choices:
            keys[column] = Located.at(name, spec.id.place)
    return keys


def _declare_tables(
    family: Family, tables: list[tuple[schema.TableSpec, Table]], lookups: list[tuple[schema.LookupSpec, Table]]
) -> list[_DeclaredTable]:
    """Gives names to the choices, and to the columns of the compatibility tables and the lookups."""
    for choice in family.choices.values():
        declare_choice(family.names, choice)
    declared = []
    for spec, table in tables:
        keys = _key_columns(spec, table, family.choices)
        if not keys:
            raise table.header.error(f"no column is named for a choice ({', '.join(family.choices)})")
        declared.append(_DeclaredTable(spec, *declare_table(family.names, spec, table, keys)))
    for spec, table in lookups:
        declared.append(_DeclaredTable(spec, *declare_table(family.names, spec, table, dict(spec.match.items()))))
    return declared


def _declare_values(family: Family, merged: Merged) -> None:
    """Gives names to the formulas, and notes the errata that correct a name."""
    names = family.names
    values = _values_that_every_family_has(family, merged) | merged.mapping("values")
    own_values = merged.sources[0].spec.values
    for name, value in values.items():
        # A family's column takes the place of a method's value, as its own values do.
        if name in own_values or not names.is_declared(name):
            declare_value(names, name, value)
    for erratum in merged.entries("errata"):
        if erratum.value:
            names.corrections[erratum.value].append(erratum)
    for name in names.assumptions:
        names.input_kind(name, getattr(name, "place", family.place))


def _values_that_every_family_has(family: Family, merged: Merged) -> dict[Located, schema.ValueSpec]:
    """`catalogue`, and `parts_mass` where any part has a mass; unless a file has a value of that name."""
    place = family.place
    specs: dict[str, dict[str, object]] = {"catalogue": {"text": Located.at(family.catalogue, place)}}
    masses = [_mass_of(part) for part in merged.entries("parts") if part.mass]
    if masses:
        specs[_PARTS_MASS] = {"is": Located.at(" + ".join(masses), place), "unit": Located.at("kg", place)}
    declared = merged.mapping("values")
    return {
        Located.at(name, place): schema.ValueSpec.model_validate(spec | {"converts": True})
        for name, spec in specs.items()
        if name not in declared
    }


def _mass_of(part: schema.PartSpec) -> str:
    """An expression for what all the pieces of a part weigh in one assembly."""
    return f"(({part.quantity or 1}) * ({part.mass}) if first({part.when or 'true'}, false) else 0)"


def _add_table(family: Family, table: _DeclaredTable) -> None:
    """Adds what follows from a table: its properties, and the combinations that it allows or the row that it needs."""
    spec, lookup, names = table.spec, table.build_lookup(), family.names
    family.lookups.append(lookup)
    if spec.properties:
        family.table_properties.append((names.expression(spec.properties, "flag"), table.reported))
    if not isinstance(spec, schema.LookupSpec):
        message = optional_template(spec.message or None, names, "allowed")
        choices = [key.tree.name for key in lookup.keys.values()]
        family.compatibility.append(Compatibility(lookup, choices, message))
    elif spec.missing != "blank":
        family.rules.append(row_must_exist(spec, lookup, names))


def _check_offers(family: Family) -> None:
    """A value that answers a pin must be comparable with it before any duty is known."""
    for name in family.offers:
        offered = family.definitions[name]
        if offered.basis.inputs or offered.kind not in (family.inputs[name].kind, "blank"):
            raise offered.place.error(f"{name} answers a pin, so it must be of that input's kind and rest on no input")


def _accept_values_on_request(family: Family) -> None:
    """A pin may name a design that is made on request, although no assembly has it."""
    for entry in family.on_request:
        if entry.field in family.choices:
            accepted = family.inputs[entry.field].values
            accepted += [value for value in entry.values if value not in accepted]
