"""From the fields that were read to the assemblies that they stand for, or to the field at fault."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import islice
from typing import Literal

from configurator.designation.faults import Fault, find_faults, why_not_by_pattern
from configurator.designation.left_out import left_out, why_not_without
from configurator.designation.pieces import Parse, Piece
from configurator.designation.spaces import following, has_own_words, open_space, pinned, with_defaults, written_by
from configurator.designation.write import designate, has_words_beyond, pattern_of
from configurator.engine.assembly import Assembly
from configurator.engine.space import Space
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.family import OnRequest, Pattern

_MOST_ARRANGEMENTS = 16


@dataclass
class Resolution:
    """What one parse stands for."""

    parse: Parse
    typed: dict[Piece, str]
    values: dict[str, Value]
    """The fields that are known: those of the parse, and those that other words gave."""
    status: Literal["valid", "on_request", "incomplete", "invalid"] = "invalid"
    space: Space | None = None
    """Valid: the assembly in each of its arrangements. Incomplete: all that fit."""
    assembly: Assembly | None = None
    faults: list[Fault] = field(default_factory=list)
    reason: str = ""
    strays: dict[str, Value] = field(default_factory=dict)
    """Values of fields that stand elsewhere in the text. Suggestions take them up."""
    wishes: list[Expression] = field(default_factory=list)
    """What words such as "reinforced" ask of the assembly. Suggestions meet them if they can."""


def resolve(parse: Parse, typed: dict[Piece, str], chosen: Mapping[str, Value]) -> Resolution:
    """`chosen` are fields that the parse lacks and other words give."""
    family = parse.family
    values = parse.values | dict(chosen)
    for entry in family.on_request:
        if _asks_for(entry, parse, values):
            return Resolution(parse, typed, values, "on_request", reason=entry.reason)
    fitting = pinned(open_space(family, values), values) if parse.is_exact else None
    if fitting is None or not fitting.exists():
        return Resolution(parse, typed, values, "invalid", faults=find_faults(parse, typed))
    absent = left_out(parse, values)
    fitting = pinned(fitting, absent)
    if not fitting.exists():
        fault = Fault(None, why_not_without(family, values | absent), [])
        return Resolution(parse, typed, values, "invalid", faults=[fault])
    meant = _as_its_words_say(fitting, parse.pattern)
    if meant is None:
        fault = Fault(None, why_not_by_pattern(parse, values | absent), [])
        return Resolution(parse, typed, values, "invalid", faults=[fault])
    fitting = written_by(with_defaults(meant, values | absent), parse.pattern)
    assemblies = list(islice(fitting.each(), _MOST_ARRANGEMENTS))
    if len({_identity(assembly) for assembly in assemblies}) > 1:
        return Resolution(parse, typed, values, "incomplete", fitting)
    return Resolution(parse, typed, values, "valid", fitting, assemblies[0])


def _as_its_words_say(fitting: Space, pattern: Pattern) -> Space | None:
    """Those that have what the words of the pattern, such as a suffix, stand for. None if there are none."""
    if not has_own_words(fitting.family, pattern):
        return fitting
    meant = following(fitting, pattern)
    if meant.exists():
        return meant
    if has_words_beyond(pattern, pattern_of(next(fitting.each()))):
        return None
    return fitting


def _identity(assembly: Assembly) -> tuple[str | int, ...]:
    """The same for assemblies that differ only in how they are installed."""
    settled = [name for name, choice in assembly.family.choices.items() if not choice.spec.arrangement]
    return designate(assembly), *map(assembly.rank, settled)


def _asks_for(entry: OnRequest, parse: Parse, values: dict[str, Value]) -> bool:
    """The field has a value that is made on request, and the other fields are sound."""
    piece = next((piece for piece in parse.pieces if piece.field == entry.field), None)
    if piece is None or piece.fit == "typo" or not entry.fits(values):
        return False
    if entry.values and piece.value not in entry.values:
        return False
    if piece is parse.pieces[0]:
        return bool(entry.values)
    if any(other.fit != "exact" for other in parse.pieces if other is not piece):
        return False
    others = pinned(Space.of(parse.family), {name: value for name, value in values.items() if name != entry.field})
    if not others.exists():
        return False
    return piece.fit == "unknown" or not others.pin(entry.field, piece.value).exists()
