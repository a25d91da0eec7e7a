"""A resolution in the user's terms: its fields, its problems, and what was filled in."""

from configurator.designation.allowed import allowed_values
from configurator.designation.faults import Fault
from configurator.designation.resolve import Resolution
from configurator.designation.said import Excerpt
from configurator.designation.tokens import Spelling
from configurator.designation.write import designate, has_words_beyond, pattern_of
from configurator.engine.assembly import Assembly
from configurator.language import say
from configurator.results import Problem, ReadField
from configurator.rulebook.expressions.operations import is_blank, to_text
from configurator.rulebook.family import Family
from configurator.rulebook.inputs import glossary_of


def fields_read(text: Spelling, resolution: Resolution) -> list[ReadField]:
    """Each field as it was written."""
    family = resolution.parse.family
    faulty = [fault.piece for fault in resolution.faults]
    fields = []
    for piece in resolution.parse.fields:
        spec = family.fields[piece.field or ""]
        start, end = text.span(piece.start, piece.end)
        value = None
        if piece.fit == "exact" and piece.value is not None:
            value = to_text(piece.value, spec.kind)
        fields.append(
            ReadField(
                field=_public_name(family, spec.name),
                label=spec.label,
                text=text.text[start:end],
                value=value,
                start=start,
                end=end,
                faulty=piece in faulty,
            )
        )
    return fields


def problem_of(text: Spelling, family: Family, fault: Fault) -> Problem:
    """The fault with its place in the text."""
    if fault.piece is None:
        return Problem(field=None, text=text.text, message=fault.message)
    typed, start, end = Excerpt.of(text, fault.piece.start, fault.piece.end)
    name = _public_name(family, fault.piece.field or "")
    return Problem(field=name, text=typed, message=fault.message, start=start, end=end, allowed=fault.allowed)


def first_missing(resolution: Resolution) -> list[Problem]:
    """The first field or choice that the text leaves open, if there is one."""
    family, space = resolution.parse.family, resolution.space
    if space is None:
        return []
    for name in (*resolution.parse.pattern.text.fields, *family.choices):
        if name not in family.definitions or name in resolution.values:
            continue
        allowed = allowed_values(space, name)
        if allowed.size > 1:
            message = say(
                "the text names no {field}; it can be {values}", field=family.label(name), values=allowed.listed
            )
            return [Problem(field=_public_name(family, name), text="", message=message, allowed=allowed.texts)]
    return []


def filled_in(text: Spelling, resolution: Resolution, assembly: Assembly) -> list[str]:
    """Notes on the fields that the canonical designation has and the text lacks."""
    family = assembly.family
    notes = []
    for group in pattern_of(assembly).text.groups:
        for name in group.fields:
            field = family.fields[name]
            if name in resolution.values or is_blank(assembly[name]) or (group.optional and field.default):
                continue
            label, value = family.label(name), to_text(assembly[name], field.kind)
            if field.default:
                notes.append(say("Filled in: {field} {value}, the default.", field=label, value=value))
            else:
                notes.append(say("Filled in: {field} {value}, the only one that fits.", field=label, value=value))
    followed = resolution.parse.pattern
    if not notes and followed.written and has_words_beyond(pattern_of(assembly), followed):
        notes.append(say("Read as {designation}, the only one that fits.", designation=designate(assembly)))
    if not notes and _has_split_digits(text, resolution):
        notes.append(
            say(
                "Digits with no gap between them were split, and read as {designation}.",
                designation=designate(assembly),
            )
        )
    return notes


def _has_split_digits(text: Spelling, resolution: Resolution) -> bool:
    """Whether one run of digits was read as several figures."""
    for piece in resolution.parse.pieces:
        if not text.is_boundary(piece.start) and text.key[piece.start].isdigit():
            return True
        if isinstance(piece.value, str):
            written = [token for token in Spelling(piece.value).tokens if token.is_number]
            typed = [token for token in Spelling(resolution.typed[piece]).tokens if token.is_number]
            if len(typed) < len(written):
                return True
    return False


def _public_name(family: Family, name: str) -> str:
    """A field that only spells a choice, as a type code does, goes by the choice's name."""
    if name in family.choices:
        return name
    glossary = glossary_of(family.inputs)
    for choice in family.choices:
        if family.label(name) in (choice, glossary.word(choice)):
            return choice
    return name
