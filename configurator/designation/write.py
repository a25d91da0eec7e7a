"""The canonical designation of an assembly."""

from configurator.engine.assembly import Assembly
from configurator.rulebook.expressions.lookup import as_key
from configurator.rulebook.family import Pattern


def designate(assembly: Assembly) -> str:
    designation: str = assembly.fixed.remember(designate, lambda _: _write(assembly))
    return designation


def pattern_of(assembly: Assembly) -> Pattern:
    written = (each for each in assembly.family.patterns if each.written)
    return next(each for each in written if each.when is None or each.when.holds(assembly.fixed))


def _write(assembly: Assembly) -> str:
    family, scope, pattern = assembly.family, assembly.fixed, pattern_of(assembly)
    at_default = [
        name
        for name in pattern.text.fields
        if (default := family.fields[name].default) and as_key(default(scope)) == as_key(scope[name])
    ]
    designation = pattern.text.fill(scope, omit=at_default)
    if designation is None:
        raise pattern.text.place.error("a field of this pattern is blank for some assembly; put it in [ ]")
    return designation
