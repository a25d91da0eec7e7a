"""Finds the fields at fault in a designation that names no assembly, and says why."""

from typing import NamedTuple

from configurator.designation.allowed import Allowed, allowed_values, rests_on_range
from configurator.designation.pieces import Parse, Piece
from configurator.designation.spaces import following, pinned
from configurator.engine.space import Space
from configurator.engine.structure import Structure
from configurator.language import all_of, say, say_count
from configurator.rulebook.expressions.lookup import NO_ROW
from configurator.rulebook.expressions.operations import Value, to_text
from configurator.rulebook.expressions.scope import Basis, Scope
from configurator.rulebook.family import Family
from configurator.rulebook.groups import GroupRule, why_no_group_allows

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
            allowed = allowed_values(space, name, piece.value)
            message = _describe(family, piece, typed[piece], accepted, allowed)
            faults.append(Fault(piece, _with_nearest(message, family, name, allowed), allowed.texts))
        if len(faults) == _MOST_FAULTS:
            break
        if fits and piece.value is not None:
            space = narrowed
            accepted[name] = piece.value
    return faults or [Fault(None, say("these fields do not make one assembly"), [])]


def why_not_by_pattern(parse: Parse, values: dict[str, Value]) -> str:
    """What sound fields break together with the condition of their pattern, which a suffix may stand for."""
    family = parse.family
    assembly = following(pinned(Space.whole(Structure.of(family)), values), parse.pattern).first([])
    deciding = Basis.of(pattern.when.basis for pattern in family.patterns if pattern.when).choices
    for rule in family.fixed_rules:
        is_about_it = not rule.basis.choices.isdisjoint(deciding)
        if assembly and is_about_it and rule.fails(assembly.fixed):
            return rule.failure(assembly.fixed)
    return say("these fields do not make one assembly")


def _describe(family: Family, piece: Piece, typed: str, accepted: dict[str, Value], allowed: Allowed) -> str:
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
    if piece.value is not None:
        own_words = _own_words(family, accepted | {name: piece.value}, name, allowed.listed)
        if own_words:
            return own_words
    subject = _last_fields(family, accepted) or family.title
    blanks = {"subject": subject, "field": label, "text": typed, "values": allowed.listed}
    if allowed.size == 0:
        return say("{subject} has no {field}, so {text} does not belong", **blanks)
    if allowed.size == 1:
        return say("{subject} has no {field} {text}; it takes only {values}", **blanks)
    return say("{subject} has no {field} {text}; it takes {values}", **blanks)


def _with_nearest(message: str, family: Family, name: str, allowed: Allowed) -> str:
    """For a range, the message goes on to name the values next to what was written."""
    if allowed.size <= 1 or not rests_on_range(family, name):
        return message
    return say_count(
        "{message}; the nearest is {values}",
        "{message}; the nearest are {values}",
        len(allowed.texts),
        message=message,
        values=all_of(allowed.texts),
    )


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
    broken_group = why_no_group_allows(family, values)
    if broken_group:
        return broken_group
    assembly = pinned(Space.whole(Structure.of(family)), values).first()
    if assembly is None:
        return None
    for rule in family.fixed_rules:
        # A group that the fields do not break may still fail for what this one assembly has beside them.
        if not isinstance(rule, GroupRule) and rule.fails(assembly.fixed):
            cause, label = rule.failure(assembly.fixed), family.label(name)
            if not allowed:
                return say("{cause}; {field} can be nothing here", cause=cause, field=label)
            return say("{cause}; {field} can be {values} here", cause=cause, field=label, values=allowed)
    return None
