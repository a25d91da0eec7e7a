"""The canonical designation of an assembly."""

from configurator.engine.assembly import Assembly
from configurator.rulebook.expressions.lookup import as_key
from configurator.rulebook.family import Pattern


def designate(assembly: Assembly) -> str:
    """The designation, which is written once for each assembly."""
    designation: str = assembly.fixed.remember(designate, lambda _: _write(assembly))
    return designation


def pattern_of(assembly: Assembly) -> Pattern:
    """The first written pattern whose condition holds. The last one has no condition."""
    written = (each for each in assembly.family.patterns if each.written)
    return next(each for each in written if each.when is None or each.when.holds(assembly.fixed))


def is_at_default(assembly: Assembly, name: str) -> bool:
    """Whether the field has a default, and the assembly has that value."""
    default = assembly.family.fields[name].default
    return default is not None and as_key(default(assembly.fixed)) == as_key(assembly[name])


def _write(assembly: Assembly) -> str:
    """The pattern filled in, without the optional fields that are at their default."""
    pattern = pattern_of(assembly)
    at_default = {name for name in pattern.text.fields if is_at_default(assembly, name)}
    designation = pattern.text.fill(assembly.fixed, omit=at_default)
    if designation is None:
        raise pattern.text.place.error("a field of this pattern is blank for some assembly; put it in [ ]")
    return designation
