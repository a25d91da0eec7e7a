"""The values that a field could have, as a problem lists them."""

from typing import NamedTuple

from configurator.engine.space import Space
from configurator.rulebook.expressions.operations import Value, to_text
from configurator.rulebook.family import Family
from configurator.rulebook.ranges import declared_range, describe_ranges, nearest_values, ranges_of

_MOST_LISTED = 40


class Allowed(NamedTuple):
    """The values one by one, and on one line for a message."""

    texts: list[str]
    """Of a range: only those next to what was written, or else its two ends."""
    listed: str
    size: int


def allowed_values(space: Space, name: str, written: Value | None = None) -> Allowed:
    """The values that the field has in this space."""
    values = [value for value in space.values(name) if value is not None]
    if values and rests_on_range(space.family, name):
        nearest = [values[0], values[-1]] if written is None else nearest_values(values, written)
        return Allowed(list(dict.fromkeys(map(to_text, nearest))), describe_ranges(ranges_of(values)), len(values))
    texts = [to_text(value, space.family.definitions[name].kind) for value in values]
    listed = ", ".join(texts[:_MOST_LISTED])
    if len(texts) > _MOST_LISTED:
        listed += ", …"
    return Allowed(texts, listed, len(texts))


def rests_on_range(family: Family, name: str) -> bool:
    """Whether the field is a numeric choice, or a figure that is worked out from one."""
    definition = family.definitions[name]
    choices = [family.choices[each] for each in definition.basis.choices]
    return definition.kind == "number" and any(declared_range(choice.spec) for choice in choices)
