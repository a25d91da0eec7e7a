"""Reads a customer's text: which assembly it names, or what is wrong with it, and what was ignored or filled in."""

from dataclasses import dataclass, field
from functools import lru_cache

from configurator.designation.leftovers import Judge, Leftover, other_product
from configurator.designation.lexicon import Lexicon
from configurator.designation.parse import best_parses
from configurator.designation.resolve import Resolution, read_values, resolve
from configurator.designation.sentence import Sentence
from configurator.designation.tokens import Spelling
from configurator.designation.write import designate, pattern_of
from configurator.engine.assembly import Assembly
from configurator.results import Problem, ReadField, Verdict
from configurator.rulebook.expressions.operations import to_text

_PREFERENCE = ("valid", "on_request", "incomplete", "invalid")


@dataclass(frozen=True)
class Reading:
    """Shared between calls, so nobody may change its lists."""

    status: Verdict
    resolution: Resolution | None = None
    fields: list[ReadField] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    rivals: list[Resolution] = field(default_factory=list)
    """Other valid readings of the same text."""
    ignored: list[str] = field(default_factory=list)


@lru_cache(maxsize=4096)
def read(text: str, lexicon: Lexicon) -> Reading:
    sentence = Sentence(text, lexicon)
    if foreign := other_product(sentence):
        message = "belongs to the name of another product, which these rules do not cover"
        return Reading("unrecognized", problems=[_about(sentence, Leftover(foreign.start, foreign.end, message))])
    parses = best_parses(sentence, lexicon)
    if not parses:
        titles = ", ".join(grammar.family.title for grammar in lexicon.grammars)
        message = f"no designation of {titles} was found in it"
        return Reading("unrecognized", problems=[Problem(field=None, text=text, message=message)])
    resolutions = [resolve(parse, {p: sentence.typed(p.start, p.end) for p in parse.pieces}) for parse in parses]
    # The gaps that the customer wrote count for more than validity: TK SG200 is not taken for TKSG 200.
    resolutions.sort(key=lambda each: (-round(each.parse.points, 6), _PREFERENCE.index(each.status)))
    best = resolutions[0]
    own = best.assembly and designate(best.assembly)
    rivals = [each for each in resolutions if each.assembly and designate(each.assembly) != own]

    grammar = next(grammar for grammar in lexicon.grammars if grammar.family is best.parse.family)
    judge = Judge(sentence, best.parse, grammar)
    leftovers = [_held_against(best, leftover) for leftover in judge.leftovers()]
    best.strays = dict(each.stray for each in reversed(leftovers) if each.stray)
    best.wishes = [each.condition for each in leftovers if each.condition]
    objections = [_about(sentence, leftover) for leftover in _runs([each for each in leftovers if each.objection])]
    objections += [
        Problem(
            field=None,
            text=text[start:end],
            message=f'"{text[start:end]}" may change what is meant',
            start=start,
            end=end,
        )
        for start, end in judge.stray_signs()
    ]
    problems = [_fault(sentence, best, index) for index in range(len(best.faults))]
    status: Verdict = best.status
    if status != "on_request" and objections:
        problems += objections
        status = "invalid"
    elif status == "valid" and any(rival.parse.points > best.parse.points - 1e-6 for rival in rivals):
        problems.append(Problem(field=None, text=text, message="its fields can be told apart in more than one way"))
        status = "incomplete"
    elif status == "incomplete":
        problems += _missing(best)

    noise = _runs(
        [Leftover(each.start, each.end) for each in leftovers if status == "on_request" or not each.objection]
    )
    ignored = [sentence.typed(each.start, each.end) for each in noise]
    notes = ["Ignored: " + ", ".join(f'"{words}"' for words in ignored) + "."] if ignored else []
    if best.assembly and status == "valid":
        notes += _filled_in(sentence, best, best.assembly)
    return Reading(status, best, _fields(sentence, best), problems, notes, rivals, ignored)


def _held_against(resolution: Resolution, leftover: Leftover) -> Leftover:
    if leftover.condition and resolution.assembly and not leftover.condition.holds(resolution.assembly.scope({})):
        return leftover._replace(objection=f"names something that {designate(resolution.assembly)} does not have")
    return leftover


def _runs(leftovers: list[Leftover]) -> list[Leftover]:
    """Neighbours as one."""
    runs: list[Leftover] = []
    for leftover in leftovers:
        if runs and runs[-1].end == leftover.start:
            runs[-1] = runs[-1]._replace(end=leftover.end)
        else:
            runs.append(leftover)
    return runs


def _about(sentence: Sentence, leftover: Leftover) -> Problem:
    start, end = sentence.span(leftover.start, leftover.end)
    typed = sentence.text[start:end]
    return Problem(field=None, text=typed, message=f'"{typed}" {leftover.objection}', start=start, end=end)


def _public_name(resolution: Resolution, name: str) -> str:
    """A field that only spells a choice, as a type code does, goes by the choice's name."""
    family = resolution.parse.family
    return family.label(name) if family.label(name) in family.choices else name


def _fault(sentence: Sentence, resolution: Resolution, index: int) -> Problem:
    piece, message, allowed = resolution.faults[index]
    if piece is None:
        return Problem(field=None, text=sentence.text, message=message)
    start, end = sentence.span(piece.start, piece.end)
    name = _public_name(resolution, piece.field or "")
    return Problem(field=name, text=sentence.text[start:end], message=message, start=start, end=end, allowed=allowed)


def _missing(resolution: Resolution) -> list[Problem]:
    family, space, problems = resolution.parse.family, resolution.space, []
    for name in (*resolution.parse.pattern.text.fields, *family.choices):
        if name not in family.definitions:
            continue
        allowed = (
            [to_text(value, family.definitions[name].kind) for value in space.values(name) if value is not None]
            if space
            else []
        )
        if len(allowed) > 1:
            message = f"the text names no {family.label(name)}; it can be {', '.join(allowed[:40])}"
            problems.append(Problem(field=_public_name(resolution, name), text="", message=message, allowed=allowed))
    return problems[:1]


def _filled_in(sentence: Sentence, resolution: Resolution, assembly: Assembly) -> list[str]:
    parse, designation = resolution.parse, designate(assembly)
    family, written = parse.family, read_values(parse)
    notes = [
        f"Filled in: {family.label(name)} {to_text(assembly[name], family.fields[name].kind)}, "
        + ("the default." if family.fields[name].default else "the only one that fits.")
        for group in pattern_of(assembly).text.groups
        for name in group.fields
        if name not in written
        and assembly[name] == assembly[name]
        and not (group.optional and family.fields[name].default)
    ]
    figures = [
        token
        for token in sentence.tokens
        if token.is_number and parse.pieces[0].start <= token.start < parse.pieces[-1].end
    ]
    if len(figures) < sum(Spelling(designation).shape) and not notes:
        notes.append(f"Digits with no gap between them were split, and read as {designation}.")
    return notes


def _fields(sentence: Sentence, resolution: Resolution) -> list[ReadField]:
    family, faulty = resolution.parse.family, [fault.piece for fault in resolution.faults]
    fields = []
    for piece in resolution.parse.fields:
        spec, (start, end) = family.fields[piece.field or ""], sentence.span(piece.start, piece.end)
        fields.append(
            ReadField(
                field=_public_name(resolution, spec.name),
                label=spec.label,
                text=sentence.text[start:end],
                value=to_text(piece.value, spec.kind) if piece.fit == "exact" else None,
                start=start,
                end=end,
                faulty=piece in faulty,
            )
        )
    return fields
