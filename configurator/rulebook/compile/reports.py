"""Builds what a family reports: its parts, its texts, its errata and its data checks."""

from configurator.errors import did_you_mean
from configurator.rulebook.compile.merged import Merged
from configurator.rulebook.expressions.namespace import Namespace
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
_PART_FIGURES = {
    "when": "flag",
    "variant_when": "flag",
    "quantity": "number",
    "mass": "number",
    "tightening_torque": "number",
}


def build_part(spec: schema.PartSpec, names: Namespace) -> Part:
    texts = {key: Template(text, names) for key in _PART_TEXTS if (text := getattr(spec, key))}
    figures = {key: names.expression(text, kind) for key, kind in _PART_FIGURES.items() if (text := getattr(spec, key))}  # type: ignore[arg-type]
    return Part(spec, texts, figures)


def build_texts(family: Family, merged: Merged) -> None:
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
    family.mounting = [
        Mount(str(s.side), optional_template(s.part, names), clause(s)) for s in merged.entries("mounting")
    ]
    family.properties = list(
        dict.fromkeys(names.resolve(name, name.place).name for name in merged.entries("properties"))
    )
    hints = [hint for file in family.files if file.words for hint in file.words.hints]
    family.hints = [(list(map(str, hint.words)), names.expression(hint.when, "flag")) for hint in hints]
    for definition in names.definitions.values():
        if definition.label and definition.source:
            family.step_sources[definition.name] = Template(definition.source, names)


def build_data_checks(family: Family, merged: Merged) -> None:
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
