"""Builds what a family reports: its parts, its texts, its errata and its data checks."""

from configurator.errors import did_you_mean
from configurator.rulebook.compile.merged import Merged
from configurator.rulebook.expressions.namespace import Namespace
from configurator.rulebook.expressions.scope import ValueKind
from configurator.rulebook.expressions.template import Template, optional_template
from configurator.rulebook.family import (
    Clause,
    DataCheck,
    Erratum,
    Family,
    Mount,
    Part,
)
from configurator.rulebook.files import schema

_PART_TEXTS = ("part", "name", "variant", "material", "note")
_PART_FIGURES: dict[str, ValueKind] = {
    "when": "flag",
    "variant_when": "flag",
    "quantity": "number",
    "mass": "number",
    "tightening_torque": "number",
}


def build_part(spec: schema.PartSpec, names: Namespace) -> Part:
    """One entry of `parts`, with those of its keys that are filled."""
    texts = {key: Template(getattr(spec, key), names) for key in _PART_TEXTS if getattr(spec, key)}
    figures = {}
    for key, kind in _PART_FIGURES.items():
        if getattr(spec, key):
            figures[key] = names.expression(getattr(spec, key), kind)
    return Part(spec, texts, figures)


def build_texts(family: Family, merged: Merged) -> None:
    """Adds all that a result says about an assembly beside its checks."""
    names = family.names

    def clause(spec: schema.ClauseSpec) -> Clause:
        return Clause(Template(spec.text, names, extras=["designation"]), names.condition(spec.when))

    family.order_text = [clause(spec) for spec in merged.entries("order_text")]
    family.advice = [clause(spec) for spec in merged.entries("advice")]
    for name, spec in merged.mapping("taken").items():
        names.input_kind(name, name.place)
        family.taken[str(name)] = clause(spec)
    for name, condition in merged.mapping("margins").items():
        if names.input_kind(name, name.place) != "number":
            raise name.place.error(f"{name} is not a number, so it has no margin")
        family.margins[str(name)] = names.expression(condition, "flag")
    for spec in merged.entries("mounting"):
        family.mounting.append(Mount(str(spec.side), optional_template(spec.part, names), clause(spec)))
    properties = [names.resolve(name, name.place).name for name in merged.entries("properties")]
    family.properties = list(dict.fromkeys(properties))
    hints = [hint for file in family.files if file.words for hint in file.words.hints]
    family.hints = [(list(map(str, hint.words)), names.expression(hint.when, "flag")) for hint in hints]
    for definition in names.definitions.values():
        if definition.label and definition.source:
            family.step_sources[definition.name] = Template(definition.source, names)


def build_data_checks(family: Family, merged: Merged) -> None:
    """Adds the data checks, and the errata that excuse or correct the data."""
    names = family.names
    family.data_checks = [_build_data_check(spec, names) for spec in merged.entries("data_checks")]
    check_ids = [check.spec.id for check in family.data_checks]
    for spec in merged.entries("errata"):
        if spec.value:
            names.resolve(spec.value, spec.value.place)
        for excused in spec.excuses:
            if excused not in check_ids:
                raise excused.place.error(f"{excused} is not a data check{did_you_mean(excused, check_ids)}")
        family.errata.append(Erratum(spec, names.membership(spec.applies_to, spec.id.place)))


def _build_data_check(spec: schema.DataCheckSpec, names: Namespace) -> DataCheck:
    """A check either requires something of each assembly, or that one figure rises with another."""
    if spec.require and not spec.rises and not spec.along:
        return DataCheck(spec, names.condition(spec.when), names.expression(spec.require, "flag"), [])
    if spec.rises and spec.along and not spec.require:
        axes = [names.expression(spec.along, "number"), *map(names.expression, spec.per)]
        return DataCheck(spec, names.condition(spec.when), names.expression(spec.rises, "number"), axes)
    raise spec.id.place.error("a data check needs either require, or rises and with")
