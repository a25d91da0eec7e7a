"""The verdict on a customer's designation, alone or against a duty."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from configurator.context import Context
from configurator.designation.holding import Hold, hold_by_words
from configurator.designation.read import Reading
from configurator.designation.resolve import Resolution
from configurator.designation.said import Said
from configurator.designation.spaces import open_space
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.deadline import time_limit
from configurator.engine.space import Space
from configurator.jobs.neighbours import same_kind
from configurator.jobs.request import Request, has_duty, without_none
from configurator.jobs.search import Search, nearest
from configurator.jobs.select import if_time_allows
from configurator.jobs.sheet import given_inputs
from configurator.jobs.spares import Spare, describe, misplaced_parts, spare_by_size, spare_of
from configurator.jobs.stated import refuse_contradictions, unmet_figure_words, with_stated
from configurator.jobs.suggesting import suggest, suiting
from configurator.jobs.verdict import hold_back, verdict_on
from configurator.jobs.wholes.validating import as_whole, validate_whole
from configurator.jobs.wording import on_request, one_after_another
from configurator.language import say, to_say
from configurator.results import Problem, Validation, tell_seller

_NO_TIME_FOR_SUGGESTIONS = to_say("The time limit ended the search for suggestions. The verdict stands.")
_NO_TIME_FOR_SMALLER = to_say("The time limit ended the search for a smaller size. The verdict stands.")


class Judgement(NamedTuple):
    """The verdict on an assembly, and the part of it that is ordered, if the words order one."""

    validation: Validation
    spare: Spare | None = None


def validate(context: Context, text: str, inputs: Mapping[str, object]) -> Validation:
    """The verdict on a designation as a customer wrote it. A spare is never valid. Raises InputError."""
    with time_limit(context.time_limit):
        pieces = as_whole(context, text, inputs)
        if pieces:
            return validate_whole(context, text, pieces, inputs)
        reading = context.read_designation(text)
        validation, spare = judge(context, text, reading, inputs)
    if spare is None:
        return validation
    if validation.status != "valid":
        validation.part = spare.key
        return validation
    excerpt = reading.said.ordered_parts[0].excerpt
    whole = designate(spare.assembly)
    message = say(
        '"{text}" asks for the spare part {part} of {designation}, and not for the whole',
        text=excerpt.text,
        part=describe(spare.line),
        designation=whole,
    )
    refusal = Validation(
        status="invalid",
        text=text,
        message=message,
        part=spare.key,
        inputs=validation.inputs,
        fields=validation.fields,
        problems=[Problem(field="part", text=excerpt.text, message=message, start=excerpt.start, end=excerpt.end)],
        suggestions=[whole],
    )
    tell_seller(refusal, [*reading.notes, *spare.notes])
    return refusal


def judge(context: Context, text: str, reading: Reading, inputs: Mapping[str, object]) -> Judgement:
    """The verdict on the assembly that a reading names, also where only a part of it is wanted. Raises InputError."""
    request = _request(context, reading, without_none(inputs))
    resolution = reading.resolution
    if resolution:
        objection = as_named(request, resolution.assembly).objection(resolution.parse.family, "validate")
        if objection:
            raise objection
    validation, spare = _judge(text, reading, request)
    validation.fields = [field.model_copy() for field in reading.fields]
    tell_seller(validation, [*reading.notes, *(spare.notes if spare else ())], first=True)
    if not validation.message:
        validation.message = one_after_another([problem.message for problem in validation.problems])
    return Judgement(validation, spare)


def as_named(request: Request, assembly: Assembly | None) -> Request:
    """With the pins that the designation implies, such as its connection, on which an input rule may rest."""
    if assembly is None:
        return request
    return request.changed(same_kind(request, assembly) | request.given)


def hold_by_all_words(said: Said, request: Request, assembly: Assembly, spare: Spare | None) -> Hold | None:
    """What the words have against this assembly or part under this duty."""
    objections = unmet_figure_words(said, request.line.inputs, request.given)
    objections += misplaced_parts(said, assembly, spare.line if spare else None)
    if objections:
        said += Said(objections=tuple(objections))
    return hold_by_words(said, assembly)


def _request(context: Context, reading: Reading, inputs: dict[str, object]) -> Request:
    """The given inputs and those that the words state, in the product line of the designation."""
    line = context.book.lines_for(inputs)[0]
    if reading.resolution is None:
        return Request.read(context, line, inputs)
    line = context.book.line_of(reading.resolution.parse.family)
    if not reading.chosen and not reading.said.statements:
        return Request.read(context, line, inputs)
    specs = context.book.inputs | line.inputs
    refuse_contradictions(specs, inputs, reading.chosen)
    joined = with_stated(specs, inputs, reading.said)
    request = Request.read(context, line, joined.inputs)
    return replace(request, notes=(*joined.notes, *request.notes))


def _judge(text: str, reading: Reading, request: Request) -> Judgement:
    """Finds the part if one is ordered, and holds the assembly against the words and then against the duty."""
    resolution = reading.resolution
    spare = _spare(reading, request)
    if isinstance(spare, Hold):
        return Judgement(_not_valid(text, _held(reading, spare), request))
    if resolution and spare and reading.verdict == "incomplete":
        resolution = _settled(resolution, spare.assembly)
    elif reading.verdict != "valid":
        return Judgement(_not_valid(text, reading, request))
    if resolution is None or resolution.assembly is None or resolution.space is None:
        return Judgement(_not_valid(text, reading, request))
    hold = hold_by_all_words(reading.said, request, resolution.assembly, spare)
    if hold:
        return Judgement(_not_valid(text, _held(reading, hold), request))
    return Judgement(_against_duty(text, resolution, resolution.space, request), spare)


def _spare(reading: Reading, request: Request) -> Spare | Hold | None:
    """The part that the words order, the question that they leave, or None where there is nothing to ask yet."""
    resolution, wishes = reading.resolution, reading.said.ordered_parts
    if not wishes or resolution is None:
        return None
    if reading.verdict == "valid" and resolution.assembly:
        return spare_of(resolution.assembly, wishes)
    if reading.verdict == "incomplete" and resolution.status == "incomplete":
        return spare_by_size(resolution, request.pins, wishes)
    return None


def _settled(resolution: Resolution, assembly: Assembly) -> Resolution:
    """The incomplete resolution, narrowed to one of its assemblies."""
    family = assembly.family
    settled = [name for name, choice in family.choices.items() if not choice.spec.arrangement]
    space = open_space(family, resolution.values)
    for name in settled:
        space = space.pin(name, assembly[name])
    return replace(resolution, status="valid", space=space, assembly=assembly)


def _held(reading: Reading, hold: Hold) -> Reading:
    return replace(reading, verdict=hold.status, problems=hold.problems, reason=hold.reason)


def _not_valid(text: str, reading: Reading, request: Request) -> Validation:
    """The verdict on a text that names no assembly that can be offered."""
    validation = Validation(status=reading.verdict, text=text, inputs=given_inputs(request))
    validation.problems = [problem.model_copy(deep=True) for problem in reading.problems]
    if reading.verdict == "on_request":
        hold_back(validation, on_request(reading.reason))
    elif reading.resolution:
        with if_time_allows(validation, _NO_TIME_FOR_SUGGESTIONS):
            validation.suggestions = suggest(reading.resolution, reading.rivals, request)
    return validation


def _against_duty(text: str, resolution: Resolution, arrangements: Space, request: Request) -> Validation:
    """The verdict on an assembly that exists, in the arrangement that suits the duty best."""
    assembly = suiting(arrangements, request, even_with_no_duty=True).first() or nearest(arrangements, request)
    assembly = assembly or next(arrangements.each())
    validation = verdict_on(text, request, assembly)
    if validation.status == "unsuitable":
        with if_time_allows(validation, _NO_TIME_FOR_SUGGESTIONS):
            validation.suggestions = suggest(resolution, [], request)
    elif validation.status == "valid":
        with if_time_allows(validation, _NO_TIME_FOR_SMALLER):
            _note_smaller(validation, request, assembly)
    return validation


def _note_smaller(validation: Validation, request: Request, assembly: Assembly) -> None:
    """Suggests the smallest of the same kind, if the duty is enough to select on and that one is smaller."""
    family = assembly.family
    if not has_duty(request) or as_named(request, assembly).broken_input_rule(family, "select"):
        return
    smallest = Search(request.changed({"minimize": None, **same_kind(request, assembly)})).winner()
    if smallest and smallest.rank(family.ladder) < assembly.rank(family.ladder):
        designation = designate(smallest)
        validation.suggestions = [designation]
        validation.warnings.append(
            say(
                "It is larger than it needs to be: the smallest for this duty is {designation}.",
                designation=designation,
            )
        )
