"""Narrows a family's assemblies by the fields of a designation."""

from collections.abc import Collection, Iterable, Mapping

from configurator.engine.space import Space
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.family import Family, Pattern


def open_space(family: Family, fields: Iterable[str]) -> Space:
    """The family's assemblies, with the unlisted ones if a field asks for them."""
    choices: set[str] = set()
    for name in fields:
        if name in family.definitions:
            choices |= family.definitions[name].basis.choices
    return Space.offered(family, choices)


def pinned(space: Space, values: Mapping[str, Value | None]) -> Space:
    """Only the assemblies with all these values."""
    for name, value in values.items():
        space = space.pin(name, value)
    return space


def with_defaults(space: Space, written: Collection[str]) -> Space:
    """A field that is not written has its default, or else is absent, wherever that is possible."""
    for name, field in space.family.fields.items():
        if name in written or field.free:
            continue
        narrowed = space.same(name, field.default) if field.default else space.pin(name, None)
        if narrowed.exists():
            space = narrowed
    return space


def written_by(space: Space, pattern: Pattern) -> Space:
    """The pattern that a text follows can settle a choice, as a suffix does."""
    narrowed = space
    if pattern.when:
        narrowed = narrowed.where(pattern.when)
    if pattern.written:
        patterns = space.family.patterns
        for earlier in patterns[: patterns.index(pattern)]:
            if earlier.when:
                narrowed = narrowed.where(earlier.when, holds=False)
    return narrowed if narrowed.exists() else space
