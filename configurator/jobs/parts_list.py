"""Whether a list of part numbers with their sizes makes one assembly, and if not, what clashes or is missing."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from configurator import limits
from configurator.context import Context
from configurator.designation.suggest import MOST_SUGGESTIONS
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.space import Space
from configurator.errors import InputError, quoted
from configurator.jobs.parts import part_lines, same_part
from configurator.jobs.request import Request, without_none
from configurator.jobs.validate import validate
from configurator.results import BomLine, Problem, Validation
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.family import Family
from configurator.rulebook.spelling import fold

_ENTRY = re.compile(
    r"(?:(\d{1,4})\s*[x×*]\s*)?([\w-]+?)\s*[:/@ ]\s*(?:size\s+)?([\w.]+)(?:\s*[:/ ]\s*(\S.*))?", re.IGNORECASE
)
# A comma between digits with no colon after it belongs to a figure: 250-12,7.
_BETWEEN_ENTRIES = re.compile(r"[;\n]|,(?!\d{1,2}(?![\dx×*:/]))|(?<![\sx×*])\s+(?=(?:\d{1,4}\s?[x×*]\s?)?\w{1,20}:)")
_MOST_ENTRIES = 200


class ListedPart(NamedTuple):
    text: str
    pieces: int
    part: str
    size: str
    variant: str | None


class Match(NamedTuple):
    assembly: Assembly
    spare: list[ListedPart]
    """Entries, or what is left of them, for which the assembly has no place."""
    missing: list[BomLine]
    departures: int
    """Fields that are not at their default, and variants that the list does not name."""
    unnumbered: int
    """Parts that no list can name, and that it is less likely to mean."""

    @property
    def misfit(self) -> tuple[int, ...]:
        lacking = sum(line.quantity for line in self.missing) + self.unnumbered
        return sum(entry.pieces for entry in self.spare), lacking, self.unnumbered, self.departures


def validate_parts(context: Context, parts: str | Iterable[str], inputs: Mapping[str, object]) -> Validation:
    """Whether the parts make one assembly; and if so, its verdict."""
    entries = read_entries(parts)
    inputs = without_none(inputs)
    request = Request.read(context, context.book.lines_for(inputs)[0], inputs)
    wanted_family = request.given.get("family")
    families = [family for family in context.book.families.values() if wanted_family in (None, family.id)]
    found = identify(entries, families)
    if isinstance(found, Validation):
        return found
    validation = validate(context, designate(found), inputs)
    validation.text = ", ".join(entry.text for entry in entries)
    validation.fields = []
    validation.warnings[:0] = assumed_variants(entries, found)
    return validation


def read_entries(parts: str | Iterable[str]) -> list[ListedPart]:
    if not isinstance(parts, Iterable) or (isinstance(parts, str) and len(parts) > _MOST_ENTRIES * 100):
        raise InputError(f"parts takes from 1 to {_MOST_ENTRIES} entries, as text or as a list", "parts")
    texts = _BETWEEN_ENTRIES.split(parts) if isinstance(parts, str) else list(parts)
    entries = []
    for text in texts:
        if not isinstance(text, str) or text.strip():
            match = _ENTRY.fullmatch(text.strip()[: limits.INPUT_CHARACTERS]) if isinstance(text, str) else None
            if match is None or not int(match[1] or 1):
                raise InputError(f"parts takes entries as [count x]number:size[:variant], not {quoted(text)}", "parts")
            entries.append(ListedPart(text.strip(), int(match[1] or 1), match[2], match[3], match[4]))
    if not 0 < len(entries) <= _MOST_ENTRIES:
        raise InputError(f"parts takes from 1 to {_MOST_ENTRIES} entries", "parts")
    return entries


def identify(entries: list[ListedPart], families: Iterable[Family]) -> Assembly | Validation:
    """The one assembly that the parts make, or the verdict that they make none."""
    text = ", ".join(entry.text for entry in entries)
    size = Counter(entry.size for entry in entries).most_common(1)[0][0]
    matches = [_match(assembly, entries) for family in families for assembly in _of_size(family, size)]
    least = min((match.misfit for match in matches), default=None)
    if least is None or least[0] == sum(entry.pieces for entry in entries):
        problem = Problem(field=None, text=text, message=f"no assembly of size {size} has any of these parts")
        return Validation(status="unrecognized", text=text, message=problem.message, problems=[problem])
    # Assemblies that differ only in how they are installed have the same parts.
    best = list({_identity(match.assembly): match for match in reversed(matches) if match.misfit == least}.values())
    best.sort(key=matches.index)
    clashes = [
        Problem(
            field="size",
            text=entry.text,
            message=f"part {entry.part} is of size {entry.size}, not {size} as the others",
        )
        for entry in entries
        if fold(entry.size) != fold(size)
    ]
    clashes += [Problem(field="part", text=entry.text, message=_no_place(best[0], entry)) for entry in best[0].spare]
    problems = clashes + [
        Problem(
            field="part", text=line.part or "", message=f"missing for {designate(best[0].assembly)}: {_named(line)}"
        )
        for line in best[0].missing
    ]
    if not problems and len(best) == 1:
        return best[0].assembly
    several = Problem(
        field="variant", text="", message="the parts fit several assemblies; add a variant, as in number:size:variant"
    )
    return Validation(
        status="invalid" if clashes else "incomplete",
        text=text,
        message="; ".join(problem.message for problem in problems or [several]),
        problems=problems or [several],
        suggestions=[designate(match.assembly) for match in best[:MOST_SUGGESTIONS]],
    )


def assumed_variants(entries: list[ListedPart], assembly: Assembly) -> list[str]:
    vague = [entry.part for entry in entries if not entry.variant]
    lines = (
        line
        for line in part_lines(assembly)
        if line.variant and any(same_part(line.part or "", part) for part in vague)
    )
    return [f"Filled in: part {line.part} is taken as {line.name}." for line in lines]


def _of_size(family: Family, size: str) -> list[Assembly]:
    values = [value for value in family.choices[family.ladder].values if fold(to_text(value)) == fold(size)]
    if not values or not family.parts:
        return []
    space = Space.of(family).pin(family.ladder, values[0])
    if not space.is_listable:
        raise InputError(f"{family.id} has too many assemblies to be told by its parts; name another family", "parts")
    return list(space.each())


def _identity(assembly: Assembly) -> tuple[object, ...]:
    choices = zip(assembly.family.choices.values(), assembly.codes, strict=True)
    kept = (code for choice, code in choices if not choice.spec.arrangement)
    return assembly.family, *kept, *sorted(line.part or "" for line in part_lines(assembly))


def _match(assembly: Assembly, entries: list[ListedPart]) -> Match:
    """Fasteners and parts with no number need not be listed."""
    lines = [line.model_copy() for line in part_lines(assembly) if line.part and line.kind != "fastener"]
    spare = []
    for entry in entries:
        left = entry.pieces
        for line in lines:
            if same_part(line.part or "", entry.part) and (
                not entry.variant or fold(entry.variant) == fold(line.variant or "")
            ):
                taken = min(left, line.quantity)
                left, line.quantity = left - taken, line.quantity - taken
        spare += [entry._replace(pieces=left)] if left else []
    family = assembly.family
    departures = sum(
        assembly[name] != field.default(assembly.fixed) for name, field in family.fields.items() if field.default
    )
    unnumbered = sum(line.part is None and line.kind == "part" for line in part_lines(assembly))
    return Match(
        assembly,
        spare,
        [line for line in lines if line.quantity],
        departures + len(assumed_variants(entries, assembly)),
        unnumbered,
    )


def _named(line: BomLine) -> str:
    return f"{line.quantity} × part {line.part} ({line.name})"


def _no_place(match: Match, entry: ListedPart) -> str:
    designation = designate(match.assembly)
    for line in part_lines(match.assembly):
        if same_part(line.part or "", entry.part):
            return f"{entry.text} does not fit: {designation} takes {_named(line)}"
    return f"part {entry.part} does not go with the others, which point to {designation}"
