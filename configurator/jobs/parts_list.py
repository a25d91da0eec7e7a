"""Whether a list of part numbers with their sizes makes one assembly, and if not, what clashes or is missing."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from configurator.context import Context
from configurator.designation.suggest import MOST_SUGGESTIONS
from configurator.designation.write import designate, is_at_default
from configurator.engine.assembly import Assembly
from configurator.engine.deadline import time_limit
from configurator.engine.space import Space
from configurator.errors import InputError
from configurator.jobs.listed_parts import ListedPart, read_entries
from configurator.jobs.parts import has_number, part_lines
from configurator.jobs.request import Request, without_none
from configurator.jobs.validate import validate
from configurator.language import say
from configurator.results import BomLine, Problem, Validation, tell_seller
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.family import Family
from configurator.rulebook.spelling import fold


class Match(NamedTuple):
    """A list of parts held against one assembly."""

    assembly: Assembly
    surplus: list[ListedPart]
    """Entries, or what is left of them, for which the assembly has no place."""
    missing: list[BomLine]
    departures: int
    """Fields that are not at their default, and variants that the list does not name."""
    unnumbered: int
    """Parts that no list can name, and that it is less likely to mean."""

    @property
    def misfit(self) -> tuple[int, ...]:
        """The smaller, the likelier it is that the list means this assembly."""
        lacking = sum(line.quantity for line in self.missing) + self.unnumbered
        return _pieces(self.surplus), lacking, self.unnumbered, self.departures


def validate_parts(context: Context, parts: str | Iterable[str], inputs: Mapping[str, object]) -> Validation:
    """Whether the parts make one assembly; and if so, its verdict."""
    entries = read_entries(parts)
    inputs = without_none(inputs)
    request = Request.read(context, context.book.lines_for(inputs)[0], inputs)
    wanted_family = request.given.get("family")
    families = [family for family in context.book.families.values() if wanted_family in (None, family.id)]
    families = [family for family in families if not family.components]
    with time_limit(context.time_limit):
        found = identify(entries, families)
        if isinstance(found, Validation):
            return found
        validation = validate(context, designate(found), inputs)
    validation.text = _as_text(entries)
    validation.fields = []
    tell_seller(validation, assumed_variants(entries, found), first=True)
    return validation


def identify(entries: list[ListedPart], families: Iterable[Family]) -> Assembly | Validation:
    """The one assembly that the parts make, or the verdict that they make none."""
    text = _as_text(entries)
    size = Counter(entry.size for entry in entries).most_common(1)[0][0]
    best = _best_matches(entries, families, size)
    if not best or _pieces(best[0].surplus) == _pieces(entries):
        message = say("no assembly of size {size} has any of these parts", size=size)
        problem = Problem(field=None, text=text, message=message)
        return Validation(status="unrecognized", text=text, message=problem.message, problems=[problem])
    clashes = _clashes(entries, size, best[0])
    problems = clashes + _missing(best[0])
    if not problems:
        if len(best) == 1:
            return best[0].assembly
        message = say("the parts fit several assemblies; add a variant, as in number:size:variant")
        problems = [Problem(field="variant", text="", message=message)]
    return Validation(
        status="invalid" if clashes else "incomplete",
        text=text,
        message="; ".join(problem.message for problem in problems),
        problems=problems,
        suggestions=[designate(match.assembly) for match in best[:MOST_SUGGESTIONS]],
    )


def assumed_variants(entries: list[ListedPart], assembly: Assembly) -> list[str]:
    """A note for each part that comes in variants and is listed without one."""
    vague = [entry.part for entry in entries if not entry.variant]
    notes = []
    for line in part_lines(assembly):
        if line.variant and any(has_number(line, part) for part in vague):
            notes.append(say("Filled in: part {part} is taken as {name}.", part=line.part, name=line.name))
    return notes


def _best_matches(entries: list[ListedPart], families: Iterable[Family], size: str) -> list[Match]:
    """The matches with the least misfit. Assemblies that differ only in how they are installed count once."""
    matches = []
    for family in families:
        matches += [_match(assembly, entries) for assembly in _of_size(family, size)]
    least = min((match.misfit for match in matches), default=None)
    best: dict[tuple[object, ...], Match] = {}
    for match in matches:
        if match.misfit == least:
            best.setdefault(_identity(match.assembly), match)
    return list(best.values())


def _of_size(family: Family, size: str) -> list[Assembly]:
    """The family's assemblies of this size. Raises InputError if they are too many."""
    values = [value for value in family.choices[family.ladder].values if fold(to_text(value)) == fold(size)]
    if not values or not family.parts:
        return []
    space = Space.of(family).pin(family.ladder, values[0])
    if not space.is_listable:
        message = say("{family} has too many assemblies to be told by its parts; name another family", family=family.id)
        raise InputError(message, "parts")
    return list(space.each())


def _identity(assembly: Assembly) -> tuple[object, ...]:
    """The same for assemblies that have the same parts, and differ only in how they are installed."""
    settled = [name for name, choice in assembly.family.choices.items() if not choice.spec.arrangement]
    numbers = sorted(line.part or "" for line in part_lines(assembly))
    return assembly.family, *map(assembly.rank, settled), *numbers


def _match(assembly: Assembly, entries: list[ListedPart]) -> Match:
    """Ticks the entries off the assembly's parts. Fasteners and parts with no number need not be listed."""
    lines = [line.model_copy() for line in part_lines(assembly) if line.part and line.kind != "fastener"]
    surplus = []
    for entry in entries:
        left = _tick_off(entry, lines)
        if left:
            surplus.append(entry._replace(pieces=left))
    missing = [line for line in lines if line.quantity]
    defaulted = [name for name, field in assembly.family.fields.items() if field.default]
    departures = sum(not is_at_default(assembly, name) for name in defaulted) + len(assumed_variants(entries, assembly))
    unnumbered = sum(line.part is None and line.kind == "part" for line in part_lines(assembly))
    return Match(assembly, surplus, missing, departures, unnumbered)


def _tick_off(entry: ListedPart, lines: list[BomLine]) -> int:
    """Takes the entry's pieces from the lines that it fits, and gives the number that found no place."""
    left = entry.pieces
    for line in lines:
        has_variant = not entry.variant or fold(entry.variant) == fold(line.variant or "")
        if has_number(line, entry.part) and has_variant:
            taken = min(left, line.quantity)
            left -= taken
            line.quantity -= taken
    return left


def _clashes(entries: list[ListedPart], size: str, match: Match) -> list[Problem]:
    """The entries of another size, and those that the assembly has no place for."""
    problems = []
    for entry in entries:
        if fold(entry.size) != fold(size):
            message = say(
                "part {part} is of size {own}, not {size} as the others", part=entry.part, own=entry.size, size=size
            )
            problems.append(Problem(field="size", text=entry.text, message=message))
    for entry in match.surplus:
        problems.append(Problem(field="part", text=entry.text, message=_no_place(match.assembly, entry)))
    return problems


def _missing(match: Match) -> list[Problem]:
    """The assembly's parts that the list lacks."""
    designation = designate(match.assembly)
    problems = []
    for line in match.missing:
        message = say("missing for {designation}: {part}", designation=designation, part=_named(line))
        problems.append(Problem(field="part", text=line.part or "", message=message))
    return problems


def _no_place(assembly: Assembly, entry: ListedPart) -> str:
    """Why the entry is left over."""
    for line in part_lines(assembly):
        if has_number(line, entry.part):
            return say(
                "{entry} does not fit: {designation} takes {part}",
                entry=entry.text,
                designation=designate(assembly),
                part=_named(line),
            )
    return say(
        "part {part} does not go with the others, which point to {designation}",
        part=entry.part,
        designation=designate(assembly),
    )


def _named(line: BomLine) -> str:
    return say("{quantity} × part {part} ({name})", quantity=line.quantity, part=line.part, name=line.name)


def _pieces(entries: list[ListedPart]) -> int:
    return sum(entry.pieces for entry in entries)


def _as_text(entries: list[ListedPart]) -> str:
    return ", ".join(entry.text for entry in entries)
