"""Finds the part that some words or a number order."""

from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from configurator.designation.holding import LACKING, Hold
from configurator.designation.part_words import UNCLEAR
from configurator.designation.resolve import Resolution
from configurator.designation.said import Objection, PartWish, Said
from configurator.designation.spaces import open_space, pinned
from configurator.designation.tokens import spelling
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.errors import quoted
from configurator.jobs.parts import has_number, part_key, part_lines
from configurator.jobs.request import Pins
from configurator.language import all_of, say, to_say
from configurator.results import BomLine, Problem, english_name
from configurator.rulebook.expressions.lookup import as_key
from configurator.rulebook.expressions.operations import to_text

_MOST_CANDIDATES = 500
"""Of the assemblies that an incomplete designation leaves, so many are compared for a part."""


class Spare(NamedTuple):
    """A part, and an assembly that has it."""

    assembly: Assembly
    line: BomLine
    notes: list[str]

    @property
    def key(self) -> str:
        """The part's number, or its English name if it has none."""
        return self.line.part or english_name(self.line)


def lines_wished(assembly: Assembly, wish: PartWish) -> list[BomLine]:
    """The lines that the words may mean: by number or full name, or else by what the vocabulary says of them."""
    lines = part_lines(assembly)
    text = wish.excerpt.text
    exact = [line for line in lines if has_number(line, text) or _has_name(line, text)]
    if exact:
        return exact
    if not wish.names and not wish.numbers:
        return [line for line in lines if _name_starts_with(line, text)]
    for number in wish.numbers:
        lines = [line for line in lines if has_number(line, number)]
    for names in wish.names:
        lines = [line for line in lines if _is_named(line, names)]
    return lines


def spare_of(assembly: Assembly, wishes: Sequence[PartWish]) -> Spare | Hold:
    """The one part of the assembly that all the wishes mean, or the question that they leave."""
    return _spare_among([assembly], wishes, designate(assembly))


def spare_by_size(resolution: Resolution, pins: Pins, wishes: Sequence[PartWish]) -> Spare | Hold | None:
    """The part, if it is the same in all that an incomplete designation leaves. None if too much is open."""
    family = resolution.parse.family
    defaults = {name: field.default for name, field in family.fields.items() if name not in resolution.values}
    space = pinned(open_space(family, resolution.values), resolution.values)
    space = pinned(space, {name: value for name, value in pins if name in family.offers})
    defaulted = []
    for name, default in defaults.items():
        if default and space.same(name, default).exists():
            space = space.same(name, default)
            defaulted.append(name)
    candidates = list(islice(space.each(), _MOST_CANDIDATES + 1))
    if family.ladder not in resolution.values or not 0 < len(candidates) <= _MOST_CANDIDATES:
        return None
    subject = " ".join(resolution.typed.values())
    if resolution.parse.pieces[0].field == family.ladder:
        subject = f"{family.title} {subject}"
    spare = _spare_among(candidates, wishes, subject)
    if isinstance(spare, Hold) and _is_one_number(candidates, wishes):
        spare = _spare_of_plainest(candidates, defaulted, wishes, subject)
    if isinstance(spare, Spare):
        spare.notes.append(
            say("The part is listed under {designation}, as one that has it.", designation=designate(spare.assembly))
        )
    return spare


def misplaced_parts(said: Said, assembly: Assembly, spare: BomLine | None) -> list[Objection]:
    """Parts that are said to come with an assembly that lacks them, and parts in prose that may be what is wanted."""
    objections = []
    for wish in said.included_parts:
        if not lines_wished(assembly, wish):
            objections.append(Objection.to(wish.excerpt, LACKING, designation=designate(assembly)))
    for wish in said.mentioned_parts:
        lines = lines_wished(assembly, wish)
        has_no_known_name = not all(wish.names)
        if (lines or has_no_known_name) and spare not in lines:
            objections.append(Objection.to(wish.excerpt, UNCLEAR))
    return objections


def describe(line: BomLine) -> str:
    """A part inside a sentence."""
    return f"{line.part} ({line.name})" if line.part else line.name


def _spare_among(candidates: list[Assembly], wishes: Sequence[PartWish], subject: str) -> Spare | Hold:
    """The one part that the wishes mean in any of the candidates. `subject` names these in a message."""
    found: dict[tuple[str | None, ...], Spare] = {}
    for assembly in candidates:
        for line in _lines_for_all(assembly, wishes):
            found.setdefault((line.part, english_name(line), line.variant), Spare(assembly, line, []))
    if len(found) == 1:
        return next(iter(found.values()))
    typed = all_of(list(dict.fromkeys(quoted(wish.excerpt.text) for wish in wishes)))
    if found:
        allowed = [describe(spare.line) for spare in found.values()]
        message = to_say("{designation} has several parts that {part} may mean; which is wanted: {parts}?")
    else:
        allowed = list(dict.fromkeys(describe(line) for line in part_lines(candidates[0])))
        message = to_say("{designation} has no part {part}; its parts are {parts}")
        if not allowed:
            message = to_say("{designation} has no part {part}; its parts are not listed")
    message = say(message, designation=subject, part=typed, parts=", ".join(allowed))
    text, start, end = wishes[0].excerpt
    problem = Problem(field="part", text=text, message=message, start=start, end=end, allowed=allowed)
    return Hold("incomplete" if found else "invalid", [problem])


def _spare_of_plainest(
    candidates: list[Assembly], defaulted: list[str], wishes: Sequence[PartWish], subject: str
) -> Spare | Hold:
    """The types of a size may differ in their default element. That of the first type is taken, with a note."""
    plainest = candidates[0]
    alike = [each for each in candidates if all(as_key(each[name]) == as_key(plainest[name]) for name in defaulted)]
    spare = _spare_among(alike, wishes, subject)
    if isinstance(spare, Spare):
        taken = ", ".join(f"{plainest.family.label(name)} {to_text(plainest[name])}" for name in defaulted)
        spare.notes.append(
            say(
                "Filled in: {values}, the default of {designation}. Other types have another.",
                values=taken,
                designation=designate(plainest),
            )
        )
    return spare


def _lines_for_all(assembly: Assembly, wishes: Sequence[PartWish]) -> list[BomLine]:
    """The lines that each of the wishes may mean."""
    lines = part_lines(assembly)
    for wish in wishes:
        wished = lines_wished(assembly, wish)
        lines = [line for line in lines if line in wished]
    return lines


def _is_one_number(candidates: list[Assembly], wishes: Sequence[PartWish]) -> bool:
    """Whether the wishes mean one part number in every candidate."""
    numbers = set()
    for assembly in candidates:
        numbers.add(tuple(line.part for line in _lines_for_all(assembly, wishes)))
    return len(numbers) == 1


def _has_name(line: BomLine, text: str) -> bool:
    """Whether the text is the line's whole name, in English or as it is shown."""
    return part_key(text) in (part_key(english_name(line)), part_key(line.name))


def _is_named(line: BomLine, names: Sequence[str]) -> bool:
    """Whether the line's name starts with one of the names."""
    return any(_name_starts_with(line, name) for name in names)


def _name_starts_with(line: BomLine, text: str) -> bool:
    """Whether the text is the first words of its English name. Later ones may name another part that it is for."""
    name, wanted = spelling(english_name(line)), spelling(text).key
    return bool(wanted) and name.key.startswith(wanted) and name.is_boundary(len(wanted))
