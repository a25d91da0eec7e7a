"""From the fields that were read to the assemblies that they stand for, or to the field at fault."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import islice
from typing import Literal, NamedTuple

from configurator.designation.parse import Parse, Piece
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.space import Space
from configurator.engine.structure import Structure
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import NO_ROW
from configurator.rulebook.expressions.operations import Value, to_text
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.family import Family, OnRequest, Pattern

_MOST_ARRANGEMENTS = 16


class Fault(NamedTuple):
    piece: Piece | None
    message: str
    allowed: list[str]


@dataclass
class Resolution:
    parse: Parse
    typed: dict[Piece, str]
    status: Literal["valid", "on_request", "incomplete", "invalid"]
    space: Space | None = None
    """Valid: the assembly in each of its arrangements. Incomplete: all that fit."""
    assembly: Assembly | None = None
    faults: list[Fault] = field(default_factory=list)
    reason: str = ""
    strays: dict[str, Value] = field(default_factory=dict)
    """Values of fields that stand elsewhere in the text. Suggestions take them up."""
    wishes: list[Expression] = field(default_factory=list)
    """What words such as "reinforced" ask of the assembly. Suggestions meet them if they can."""


def read_values(parse: Parse) -> dict[str, Value]:
    exact = {piece.field: piece.value for piece in parse.pieces if piece.field and piece.fit == "exact"}
    return parse.pattern.means | exact


def open_space(family: Family, fields: Iterable[str]) -> Space:
    """The family's assemblies, with the unlisted ones if a field asks for them."""
    defined = (family.definitions[name] for name in fields if name in family.definitions)
    return Space.offered(family, (choice for definition in defined for choice in definition.basis.choices))


def pinned(space: Space, values: dict[str, Value | None]) -> Space:
    for name, value in values.items():
        space = space.pin(name, value)
    return space


def with_defaults(space: Space, written: Iterable[str]) -> Space:
    """A field that is not written has its default, or else is absent, wherever that is possible."""
    for name, spec in space.family.fields.items():
        if name not in written and not spec.free:
            narrowed = space.same(name, spec.default) if spec.default else space.pin(name, None)
            space = narrowed if narrowed.exists() else space
    return space


def _written_so(space: Space, pattern: Pattern) -> Space:
    """The pattern that a text follows can settle a choice, as a suffix does."""
    patterns = space.family.patterns
    narrowed = space.where(pattern.when) if pattern.when else space
    for earlier in patterns[: patterns.index(pattern)] if pattern.written else ():
        narrowed = narrowed.where(earlier.when, holds=False) if earlier.when else narrowed
    return narrowed if narrowed.exists() else space


def resolve(parse: Parse, typed: dict[Piece, str]) -> Resolution:
    family, values = parse.family, read_values(parse)
    for entry in family.on_request:
        if _asks_for(entry, parse, values):
            return Resolution(parse, typed, "on_request", reason=entry.reason)
    space = open_space(family, values)
    sound = all(piece.fit == "exact" for piece in parse.pieces)
    if not sound or not (fitting := pinned(space, values)).exists():
        return Resolution(parse, typed, "invalid", faults=_faults(parse, typed))
    fitting = _written_so(with_defaults(fitting, values), parse.pattern)
    assemblies = list(islice(fitting.each(), _MOST_ARRANGEMENTS))
    settled = [name for name, choice in family.choices.items() if not choice.spec.arrangement]
    if len({(designate(assembly), *map(assembly.rank, settled)) for assembly in assemblies}) > 1:
        return Resolution(parse, typed, "incomplete", fitting)
    return Resolution(parse, typed, "valid", fitting, assemblies[0])


def _asks_for(entry: OnRequest, parse: Parse, values: dict[str, Value]) -> bool:
    """The field has a value that is made on request, and the other fields are sound."""
    piece = next((piece for piece in parse.pieces if piece.field == entry.field), None)
    if piece is None or piece.fit == "typo" or not entry.fits(values):
        return False
    if entry.values and piece.value not in entry.values:
        return False
    if piece is parse.pieces[0]:
        return bool(entry.values)
    others = pinned(Space.of(parse.family), {name: value for name, value in values.items() if name != entry.field})
    if not others.exists() or any(other.fit != "exact" for other in parse.pieces if other is not piece):
        return False
    return piece.fit == "unknown" or not others.pin(entry.field, piece.value).exists()


def _faults(parse: Parse, typed: dict[Piece, str]) -> list[Fault]:
    """Each field is held against the sound ones before it."""
    family, accepted = parse.family, dict(parse.pattern.means)
    space = pinned(Space.of(family), accepted)
    faults = []
    for piece in parse.fields:
        name = piece.field or ""
        if family.fields[name].free:
            continue
        narrowed = space.pin(name, piece.value)
        fits = piece.fit != "unknown" and narrowed.exists()
        if not fits or piece.fit == "typo":
            allowed = [to_text(value, family.fields[name].kind) for value in space.values(name) if value is not None]
            faults.append(Fault(piece, _describe(family, piece, typed[piece], accepted, allowed), allowed))
        if fits:
            space, accepted[name] = narrowed, piece.value
    return faults or [Fault(None, "these fields do not make one assembly", [])]


def _describe(family: Family, piece: Piece, typed: str, accepted: dict[str, Value], allowed: list[str]) -> str:
    name = piece.field or ""
    label, listed = family.label(name), ", ".join(allowed[:40]) + (", …" if len(allowed) > 40 else "")
    if piece.fit == "typo":
        return f"{label} {typed} mixes up letters and digits; did you mean {to_text(piece.value)}?"
    if piece.fit == "exact" and (own_words := _own_words(family, accepted | {name: piece.value}, name, listed)):
        return own_words
    context = ", ".join(
        f"{family.label(key)} {to_text(v, family.fields[key].kind)}" for key, v in list(accepted.items())[-4:]
    )
    if not allowed:
        return f"{context or family.title} has no {label}, so {typed} does not belong"
    return f"{context or family.title} has no {label} {typed}; it takes {'only ' if len(allowed) == 1 else ''}{listed}"


def _own_words(family: Family, values: dict[str, Value], name: str, allowed: str) -> str | None:
    """The rule file's message for the table or rule that these values break, if it has one."""
    scope = Scope(family.definitions, {key: value for key, value in values.items() if key in family.choices})
    for table in family.compatibility:
        covered = table.message and {*table.choices, *table.message.basis.choices} <= values.keys()
        if table.message and covered and name == table.choices[-1] and table.lookup.row(scope) == NO_ROW:
            return table.message.fill_anyway(scope, {"allowed": allowed})
    if assembly := pinned(Space.whole(Structure.of(family)), values).first():
        for rule in family.fixed_rules:
            if rule.fails(assembly.fixed):
                return f"{rule.failure(assembly.fixed)}; {family.label(name)} can be {allowed or 'nothing'} here"
    return None
