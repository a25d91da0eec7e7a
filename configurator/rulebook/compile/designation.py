"""Builds a family's designation patterns, their fields, and what is made on request."""

from configurator.errors import did_you_mean
from configurator.rulebook.compile.default_designation import default_designation
from configurator.rulebook.compile.inputs import read_aliases, read_declared
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.expressions.scope import ValueKind
from configurator.rulebook.expressions.template import Template
from configurator.rulebook.family import Family, Field, OnRequest, Pattern
from configurator.rulebook.files import schema
from configurator.rulebook.files.yaml_file import Located
from configurator.rulebook.spelling import literal


def build_designation(family: Family, on_request: list[schema.OnRequestSpec]) -> None:
    """Gives the family its patterns, its fields and its designs on request. Raises RuleError."""
    spec = _designation_spec(family)
    free_fields = _free_fields(family, on_request)
    for pattern in spec.patterns:
        _add_pattern(family, spec, pattern, free_fields, is_written=True)
    for pattern in spec.also_read:
        _add_pattern(family, spec, pattern, free_fields, is_written=False)
    _check_named_fields(family, spec)
    _check_own_words(family)
    family.on_request += [_on_request(family, entry) for entry in on_request]


def _designation_spec(family: Family) -> schema.DesignationSpec:
    """That of the first file that has patterns, or else the default one."""
    for file in family.files:
        if file.designation and file.designation.patterns:
            last_condition = file.designation.patterns[-1].when
            if last_condition:
                raise last_condition.place.error("the last pattern writes all the rest, so it takes no when")
            return file.designation
    return default_designation(family)


def _free_fields(family: Family, on_request: list[schema.OnRequestSpec]) -> set[str]:
    """The fields that no assembly has. Any value in one marks a design that is made on request."""
    return {str(entry.field) for entry in on_request if not entry.values and not family.names.is_declared(entry.field)}


def _add_pattern(
    family: Family, spec: schema.DesignationSpec, pattern: schema.PatternSpec, free_fields: set[str], is_written: bool
) -> None:
    """Adds the pattern, and those of its fields that are new. Only a pattern that is never written has free ones."""
    template = Template(pattern.text, family.names, extras=() if is_written else free_fields)
    when = family.names.condition(pattern.when)
    if template.basis.inputs or (when and when.basis.inputs):
        raise pattern.text.place.error("a designation cannot rest on an input")
    if not template.groups or template.groups[0].optional:
        raise pattern.text.place.error("a designation cannot be empty or start with an optional part")
    for name in template.fields:
        if name not in family.fields:
            family.fields[name] = _field(family, spec, name, name in free_fields)
    means = {str(name): _value(family, name, text) for name, text in pattern.means.items()}
    family.patterns.append(Pattern(template, when, means, is_written))


def _field(family: Family, spec: schema.DesignationSpec, name: str, is_free: bool) -> Field:
    """A name in a pattern, with its label, default and other spellings."""
    key = Located(name)
    kind = "number" if is_free else family.definitions[name].kind
    aliases = read_aliases(spec.aliases.get(key, {}), kind)
    if name in family.choices:
        aliases |= read_aliases(family.choices[name].spec.aliases, kind)
    default = None
    if key in spec.defaults:
        default = _default(family, name, spec.defaults[key], kind)
    return Field(name, str(spec.fields.get(key) or family.label(name)), kind, default, aliases, is_free)


def _default(family: Family, name: str, text: Located, kind: ValueKind) -> Expression:
    """What a field is where the designation leaves it out."""
    default = family.names.expression(text, kind)
    if default.tree.op == "text":
        family.names.require_value(name, default.tree.name, default.place)
    if default.basis.inputs:
        raise default.place.error("a designation cannot rest on an input")
    return default


def _check_named_fields(family: Family, spec: schema.DesignationSpec) -> None:
    """Whatever is given a default, a label, an alias or a value must be a field."""
    names = [*spec.defaults, *spec.fields, *spec.aliases]
    for pattern in spec.also_read:
        names += pattern.means
    for name in names:
        if name not in family.fields:
            raise name.place.error(f"{name} is in no pattern{did_you_mean(name, family.fields)}")


def _check_own_words(family: Family) -> None:
    """The words of the family's own file must be for its inputs. A method's may be for those of other families."""
    words = family.files[0].words
    if words is None:
        return
    names = [setting.input for setting in words.settings]
    for figure in words.figures:
        names += figure.input
    for name in names:
        if name not in family.inputs:
            raise name.place.error(f"{name} is not an input{did_you_mean(name, family.inputs)}")
    for setting in words.settings:
        read_declared(family.inputs[setting.input], setting.value)


def _on_request(family: Family, entry: schema.OnRequestSpec) -> OnRequest:
    """The entry with its values read."""
    values = [_value(family, entry.field, text) for text in entry.values]
    context = {}
    for name, texts in entry.context.items():
        context[str(name)] = [_value(family, name, text) for text in texts]
    return OnRequest(str(entry.field), values, context, str(entry.reason))


def _value(family: Family, name: Located, text: Located) -> Value:
    """The text as a value of that name's kind."""
    return literal(text, family.names.resolve(name, name.place).kind)
