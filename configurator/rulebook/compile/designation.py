"""Builds a family's designation patterns, their fields, and what is made on request."""

from configurator.errors import did_you_mean
from configurator.rulebook.compile.inputs import read_aliases
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.expressions.template import Template
from configurator.rulebook.family import Family, Field, OnRequest, Pattern
from configurator.rulebook.files import schema
from configurator.rulebook.files.yaml_file import Located
from configurator.rulebook.spelling import literal


def build_designation(family: Family, on_request: list[schema.OnRequestSpec]) -> None:
    names = family.names
    spec = next((file.designation for file in family.files if file.designation and file.designation.patterns), None)
    if spec is None:
        raise family.place.error('a family needs designation: {patterns: [...]}, such as "AB-{size}"')
    if spec.patterns[-1].when:
        raise spec.patterns[-1].when.place.error("the last pattern writes all the rest, so it takes no when")
    free = {str(entry.field) for entry in on_request if not entry.values and not names.is_declared(entry.field)}

    for written, patterns in ((True, spec.patterns), (False, spec.also_read)):
        for pattern in patterns:
            template = Template(pattern.text, names, extras=() if written else free)
            when = names.condition(pattern.when)
            if template.basis.inputs or (when and when.basis.inputs):
                raise pattern.text.place.error("a designation cannot rest on an input")
            if not template.groups or template.groups[0].optional:
                raise pattern.text.place.error("a designation cannot be empty or start with an optional part")
            for name in template.fields:
                if name not in family.fields:
                    family.fields[name] = _field(family, spec, name, name in free)
            means = {str(name): _value(family, name, text) for name, text in pattern.means.items()}
            family.patterns.append(Pattern(template, when, means, written))

    meant = (name for pattern in spec.also_read for name in pattern.means)
    for named in (*spec.defaults, *spec.fields, *spec.aliases, *meant):
        if named not in family.fields:
            raise named.place.error(f"{named} is in no pattern{did_you_mean(named, family.fields)}")
    for entry in on_request:
        values = [_value(family, entry.field, text) for text in entry.values]
        context = {str(name): [_value(family, name, text) for text in texts] for name, texts in entry.context.items()}
        family.on_request.append(OnRequest(str(entry.field), values, context, str(entry.reason)))


def _value(family: Family, name: Located, text: Located) -> Value:
    return literal(text, family.names.resolve(name, name.place).kind)


def _field(family: Family, spec: schema.DesignationSpec, name: str, free: bool) -> Field:
    key = Located(name)
    kind = "number" if free else family.definitions[name].kind
    choice = family.choices.get(name)
    aliases = read_aliases(spec.aliases.get(key, {}), kind) | (
        read_aliases(choice.spec.aliases, kind) if choice else {}
    )
    default = family.names.expression(spec.defaults[key], kind) if key in spec.defaults else None
    if default and default.tree.op == "text":
        family.names.require_value(name, default.tree.name, default.place)
    if default and default.basis.inputs:
        raise default.place.error("a designation cannot rest on an input")
    return Field(name, str(spec.fields.get(key) or family.label(name)), kind, default, aliases, free)
