"""Finds the fields at fault in a designation that names no assembly, and says why."""

from typing import NamedTuple

from configurator.designation.pieces import Parse, Piece
from configurator.designation.spaces import pinned
from configurator.engine.space import Space
from configurator.engine.structure import Structure
from configurator.language import say
from configurator.rulebook.expressions.lookup import NO_ROW
from configurator.rulebook.expressions.operations import Value, to_text
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.family import Family

MOST_LISTED = 40
_MOST_FAULTS = 5
_FIELDS_AS_CONTEXT = 4


class Fault(NamedTuple):
    """A field that is wrong, with the values that it could have."""

    piece: Piece | None
    message: str
    allowed: list[str]


def find_faults(parse: Parse, typed: dict[Piece, str]) -> list[Fault]:
    """Each field is held against the sound ones before it."""
    family = parse.family
    accepted = dict(parse.pattern.means)
    space = pinned(Space.of(family), accepted)
    faults: list[Fault] = []
    for piece in parse.pieces:
        name = piece.field
        if name is None or family.fields[name].free:
            continue
        narrowed = space.pin(name, piece.value)
        fits = piece.fit != "unknown" and narrowed.exists()
        if not fits or piece.fit == "typo":
            allowed = [to_text(value, family.fields[name].kind) for value in space.values(name) if value is not None]
            faults.append(Fault(piece, _describe(family, piece, typed[piece], accepted, allowed), allowed))
        if len(faults) == _MOST_FAULTS:
            break
        if fits and piece.value is not None:
            space = narrowed
            accepted[name] = piece.value
    return faults or [Fault(None, say("these fields do not make one assembly"), [])]


def _describe(family: Family, piece: Piece, typed: str, accepted: dict[str, Value], allowed: list[str]) -> str:
    """Why the piece does not go with the fields that were accepted."""
    name = piece.field or ""
    label = family.label(name)
    if piece.fit == "typo":
        return say(
            "{field} {text} mixes up letters and digits; did you mean {value}?",
            field=label,
            text=typed,
            value=to_text(piece.value or ""),
        )
    listed = ", ".join(allowed[:MOST_LISTED])
    if len(allowed) > MOST_LISTED:
        listed += ", …"
    if piece.value is not None:
        own_words = _own_words(family, accepted | {name: piece.value}, name, listed)
        if own_words:
            return own_words
    subject = _last_fields(family, accepted) or family.title
    blanks = {"subject": subject, "field": label, "text": typed, "values": listed}
    if not allowed:
        return say("{subject} has no {field}, so {text} does not belong", **blanks)
    if len(allowed) == 1:
        return say("{subject} has no {field} {text}; it takes only {values}", **blanks)
    return say("{subject} has no {field} {text}; it takes {values}", **blanks)


def _last_fields(family: Family, accepted: dict[str, Value]) -> str:
    """The fields just before the faulty one, as in "type S-BT, size 100"."""
    last = list(accepted.items())[-_FIELDS_AS_CONTEXT:]
    return ", ".join(f"{family.label(name)} {to_text(value, family.fields[name].kind)}" for name, value in last)


def _own_words(family: Family, values: dict[str, Value], name: str, allowed: str) -> str | None:
    """The rule file's message for the table or rule that these values break, if it has one."""
    scope = Scope(family.definitions, {key: value for key, value in values.items() if key in family.choices})
    for table in family.compatibility:
        if table.message is None or name != table.choices[-1]:
            continue
        is_covered = {*table.choices, *table.message.basis.choices} <= values.keys()
        if is_covered and table.lookup.row(scope) == NO_ROW:
            return table.message.fill_anyway(scope, {"allowed": allowed})
    assembly = pinned(Space.whole(Structure.of(family)), values).first()
    if assembly is None:
        return None
    for rule in family.fixed_rules:
        if rule.fails(assembly.fixed):
            cause, label = rule.failure(assembly.fixed), family.label(name)
            if not allowed:
                return say("{cause}; {field} can be nothing here", cause=cause, field=label)
            return say("{cause}; {field} can be {values} here", cause=cause, field=label, values=allowed)
    return None
