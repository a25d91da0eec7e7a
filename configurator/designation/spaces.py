"""Narrows a family's assemblies by the fields of a designation."""

from collections.abc import Collection, Iterable, Mapping
from functools import partial

from configurator.designation.write import has_words_beyond
from configurator.engine.space import Space, Step
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.family import Family, Pattern

_MOST_TAKEN_SINGLY = 16
"""More defaults than this are tried in runs, which saves most questions to the solver."""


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
    settled = set(written)
    steps: list[Step] = []
    for name, field in space.family.fields.items():
        if name in settled or field.free:
            continue
        if field.default:
            steps.append(partial(Space.same, name=name, expression=field.default))
        else:
            steps.append(partial(Space.pin, name=name, value=None))
    if len(steps) > _MOST_TAKEN_SINGLY:
        return space.as_far_as_possible(steps)[0]
    for step in steps:
        narrowed = step(space)
        if narrowed.exists():
            space = narrowed
    return space


def with_its_words(space: Space, pattern: Pattern) -> Space:
    """As far as possible, those that have the pattern's suffixes and no others, as these stand for options."""
    others = [other for other in space.family.patterns if other.written and other is not pattern]
    steps: list[Step] = []
    if pattern.when and any(has_words_beyond(pattern, other) for other in others):
        steps.append(partial(Space.where, condition=pattern.when))
    for other in others:
        if pattern.written and other.when and has_words_beyond(other, pattern):
            steps.append(partial(Space.where, condition=other.when, holds=False))
    return space.as_far_as_possible(steps)[0]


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
