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


def has_own_words(family: Family, pattern: Pattern) -> bool:
    """Whether it writes a word, such as a suffix, that some other pattern does not."""
    return any(has_words_beyond(pattern, other) for other in family.patterns if other.written)


def with_its_words(space: Space, pattern: Pattern) -> Space:
    """As far as possible, those that have the pattern's suffixes and no others, where these stand for a choice."""
    if not pattern.written:
        return space
    unlike = [other for other in space.family.patterns if other.written and _differ_in_words(pattern, other)]
    steps: list[Step] = []
    for each in [pattern, *unlike] if unlike else []:
        if each.when and not each.when.basis.choices <= pattern.text.basis.choices:
            steps.append(partial(Space.where, condition=each.when, holds=each is pattern))
    return space.as_far_as_possible(steps)[0]


def _differ_in_words(one: Pattern, other: Pattern) -> bool:
    return has_words_beyond(one, other) or has_words_beyond(other, one)


def following(space: Space, pattern: Pattern) -> Space:
    """Those that the pattern is for: its condition holds, and that of no earlier pattern does."""
    if pattern.when:
        space = space.where(pattern.when)
    if pattern.written:
        patterns = space.family.patterns
        for earlier in patterns[: patterns.index(pattern)]:
            if earlier.when:
                space = space.where(earlier.when, holds=False)
    return space


def written_by(space: Space, pattern: Pattern) -> Space:
    """The pattern that a text follows can settle a choice, as a suffix does."""
    narrowed = following(space, pattern)
    return narrowed if narrowed.exists() else space
