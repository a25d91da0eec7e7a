"""The designation of a family whose files write none, as in `bike frame=steel bell=yes`."""

from configurator.rulebook.family import Family
from configurator.rulebook.files import schema
from configurator.rulebook.files.yaml_file import Located


def has_default_designation(family: Family) -> bool:
    """Whether none of its files has a pattern."""
    return not any(file.designation and file.designation.patterns for file in family.files)


def default_designation(family: Family) -> schema.DesignationSpec:
    """The family's name, and then each choice with its value. What an assembly does not have is left out."""
    pieces, defaults = [family.id], {}
    for name, choice in family.choices.items():
        if choice.spec.arrangement:
            continue
        field = f" {name}={{{name}}}"
        is_plain_flag = choice.kind == "flag" and not choice.spec.optional and not choice.spec.values
        if is_plain_flag:
            defaults[Located.at(name, choice.place)] = Located.at("false", choice.place)
        pieces.append(f"[{field}]" if is_plain_flag or choice.spec.optional else field)
    pattern = schema.PatternSpec.model_validate({"text": Located.at("".join(pieces), family.place)})
    declared = family.files[0].designation or schema.DesignationSpec.model_validate({})
    return declared.model_copy(update={"patterns": [pattern], "defaults": defaults})
