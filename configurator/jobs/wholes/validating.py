"""The verdict on the designation of a whole, alone or against a duty."""

from collections.abc import Mapping

from configurator.context import Context
from configurator.designation.suggest import MOST_SUGGESTIONS
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.jobs.arrangements import arrangements
from configurator.jobs.checks import failures
from configurator.jobs.request import Request, has_duty, without_none
from configurator.jobs.sheet import given_inputs
from configurator.jobs.usable import usable_winner
from configurator.jobs.verdict import verdict_on
from configurator.jobs.wholes.members import members
from configurator.jobs.wholes.naming import name_whole
from configurator.jobs.wholes.objections import objection_of_members
from configurator.jobs.wholes.reading import WholeText, head_alone, whole_text
from configurator.jobs.wording import one_after_another
from configurator.language import say
from configurator.results import Validation, tell_seller


def as_whole(context: Context, text: str, inputs: Mapping[str, object]) -> WholeText | None:
    """The text in its pieces, if it is meant as a whole. The inputs may say which."""
    meant = context.book.lines_for(without_none(inputs))[0].families[0]
    whole = whole_text(context, text, meant)
    if whole or context.read_designation(text).verdict != "unrecognized":
        return whole
    return head_alone(context, text)


def validate_whole(context: Context, text: str, whole: WholeText, inputs: Mapping[str, object]) -> Validation:
    """Raises InputError."""
    request = Request.read(context, context.book.line_of(whole.family), without_none(inputs))
    naming = name_whole(context, whole)
    if naming.assembly is None:
        validation = Validation(status=naming.verdict, text=text, inputs=given_inputs(request))
        validation.problems = naming.problems
        validation.suggestions = _mended(request, whole, naming.mended_texts(text))
    else:
        validation = _against_duty(text, request, naming.assembly)
    tell_seller(validation, naming.notes, first=True)
    if not validation.message:
        validation.message = one_after_another([problem.message for problem in validation.problems])
    return validation


def _against_duty(text: str, request: Request, named: Assembly) -> Validation:
    """The verdict on a whole that exists, with each component the way round that suits it."""
    objection = request.own_objection(named.family, "validate") or objection_of_members(request, named, "validate")
    if objection:
        raise objection
    assembly = _best_arranged(request, named)
    validation = verdict_on(text, request, assembly)
    if validation.status == "unsuitable":
        validation.suggestions = _selected(request, assembly)
    elif validation.status == "valid" and has_duty(request):
        _note_smaller(validation, request, assembly)
    return validation


def _best_arranged(request: Request, whole: Assembly) -> Assembly:
    """Each copy in the first of its arrangements that fails the fewest checks."""
    copies = dict(whole.copies)
    for member in members(request, whole):
        if member.assembly.family.components:
            best = _best_arranged(member.request, member.assembly)
        else:
            ways = sorted(arrangements(member.request, member.assembly), key=lambda way: way.codes)
            best = min(ways, key=lambda way: len(failures(member.request, way)))
        copies |= dict.fromkeys(member.copies, best)
    return whole.with_copies(copies)


def _mended(request: Request, whole: WholeText, texts: list[str]) -> list[str]:
    """The designations of those mended texts that are valid, and that suit the duty."""
    designations = []
    for text in texts:
        mended = whole_text(request.context, text, whole.family)
        assembly = name_whole(request.context, mended).assembly if mended else None
        if assembly and verdict_on(text, request, _best_arranged(request, assembly)).status == "valid":
            designations.append(designate(assembly))
    return list(dict.fromkeys(designations))[:MOST_SUGGESTIONS]


def _selected(request: Request, whole: Assembly) -> list[str]:
    """The smallest for the duty: with the same choices of its own if there is one, or else with any."""
    family = whole.family
    own = {name: whole[name] for name in (family.shell or family).choices}
    for wanted in (request.changed(own | request.given), request):
        winner = usable_winner(wanted.changed({"family": family.id}))
        if winner:
            return [designate(winner)]
    return []


def _note_smaller(validation: Validation, request: Request, whole: Assembly) -> None:
    """Suggests the smallest whole if some component of it is of a smaller size, and none of a larger."""
    family = whole.family
    own = {name: whole[name] for name, choice in family.choices.items() if not choice.is_hidden}
    smallest = usable_winner(request.changed(own | request.given | {"minimize": None, "family": family.id}))
    if smallest is None:
        return
    steps = []
    for copy, named in whole.copies.items():
        other = smallest.copies[copy]
        if other.family is not named.family:
            return
        steps.append(named.rank(named.family.ladder) - other.rank(named.family.ladder))
    if steps and max(steps) > 0 and min(steps) >= 0:
        validation.suggestions = [designate(smallest)]
        warning = say(
            "It is larger than it needs to be: the smallest for this duty is {designation}.",
            designation=designate(smallest),
        )
        validation.warnings.append(warning)
