"""The canonical designation of an assembly."""

from configurator.engine.assembly import Assembly
from configurator.rulebook.family import Family
from configurator.rulebook.lookup import as_key
from configurator.rulebook.scope import Scope


def designate(assembly: Assembly) -> str:
    designation: str = assembly.fixed.remember(designate, lambda scope: _write(assembly.family, scope))
    return designation


def _write(family: Family, scope: Scope) -> str:
    pattern = next(each for each in family.patterns if each.written and (each.when is None or each.when.holds(scope)))
    at_default = [
        name
        for name in pattern.text.fields
        if (default := family.fields[name].default) and as_key(default(scope)) == as_key(scope[name])
    ]
    designation = pattern.text.fill(scope, omit=at_default)
    if designation is None:
        raise pattern.text.place.error("a field of this pattern is blank for some assembly; put it in [ ]")
    return designation
