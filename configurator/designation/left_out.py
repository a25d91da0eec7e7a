"""Fields whose absence from a text says that the assembly does not have them, so that none is ever filled in."""

from collections.abc import Collection

from configurator.designation.pieces import Parse
from configurator.designation.spaces import pinned
from configurator.engine.space import Space
from configurator.engine.structure import Structure
from configurator.language import say
from configurator.rulebook.compile.default_designation import has_default_designation
from configurator.rulebook.expressions.operations import BLANK, Value
from configurator.rulebook.family import Family
from configurator.rulebook.groups import groups_of, why_no_group_allows


def left_out(parse: Parse, written: Collection[str]) -> dict[str, Value]:
    """The value of each such field that the text does not write."""
    absent = parse.family.derived(_values_when_absent)
    if not absent:
        return {}
    optional = [name for group in parse.pattern.text.groups if group.optional for name in group.fields]
    return {name: absent[name] for name in optional if name in absent and name not in written}


def why_not_without(family: Family, values: dict[str, Value]) -> str:
    """What the written fields and the absent ones break together."""
    message = why_no_group_allows(family, values)
    if message:
        return message
    assembly = pinned(Space.whole(Structure.of(family)), values).first([])
    for rule in family.fixed_rules:
        if assembly and rule.basis.choices <= values.keys() and rule.fails(assembly.fixed):
            return rule.failure(assembly.fixed)
    return say("these fields make an assembly only with something more, which the text does not name")


def _values_when_absent(family: Family) -> dict[str, Value]:
    """For the members of groups, and for all of a default designation: none, or no for a flag that defaults to it."""
    names = set(family.choices) if has_default_designation(family) else set()
    for group in groups_of(family):
        names.update(member.text for member in group.members)
    absent = {}
    for name in names & family.fields.keys() & family.choices.keys():
        default = family.fields[name].default
        if default is None and family.choices[name].spec.optional:
            absent[name] = BLANK
        elif default and default.tree.op == "constant" and default.tree.name == "false":
            absent[name] = 0.0
    return absent
