"""Answers an item together with the remarks beside it: a row of a request, or a line of a mail."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from configurator.context import Context
from configurator.designation.holding import Hold
from configurator.designation.remark import read_part, read_remark
from configurator.designation.said import NOTHING, Said
from configurator.designation.words import Families
from configurator.errors import InputError
from configurator.jobs.request import Request
from configurator.jobs.select import select
from configurator.jobs.spares import Spare, spare_of
from configurator.jobs.stated import with_stated
from configurator.jobs.validate import Judgement, hold_by_all_words, judge
from configurator.jobs.wording import on_request, one_after_another
from configurator.results import Selection


def said_beside(context: Context, families: Families, remarks: Iterable[str], part: str | None = None) -> Said:
    """What the remarks, and a cell that names a part, say about an item of one of these families."""
    said = read_part(part, context.lexicon, families) if part else NOTHING
    for remark in dict.fromkeys(remarks):
        own = read_remark(remark, context.lexicon, families)
        said = own if said is NOTHING else said + own
    return said


def validate_with_remarks(
    context: Context, text: str, inputs: Mapping[str, object], remarks: Iterable[str], part: str | None = None
) -> Judgement:
    """The verdict on a designation with all that is said beside it. An order for a spare can be valid here."""
    reading = context.read_designation(text)
    if reading.resolution:
        said = said_beside(context, frozenset([reading.resolution.parse.family]), remarks, part)
        if said is not NOTHING:
            reading = context.read_designation(text, said)
    return judge(context, text, reading, inputs)


def families_for(context: Context, inputs: Mapping[str, object]) -> Families:
    """The families that a duty with these inputs may be for."""
    families = []
    for line in context.book.lines_for(inputs):
        families += line.families
    return frozenset(families)


def select_with_remarks(
    context: Context, inputs: Mapping[str, object], said: Said, quantity: int = 1
) -> tuple[Selection, Spare | None]:
    """The selection for a duty and what is said beside it, and the part of it that is ordered. Raises InputError."""
    if said is NOTHING:
        return select(Request.for_selection(context, inputs, quantity), explain=False), None
    if said.objections and not said.specials:
        raise InputError(_message(Hold("invalid", [objection.problem for objection in said.objections])))
    request = _request(context, inputs, said, quantity)
    selection = select(request, explain=False)
    if selection.assembly is None:
        return selection, None
    assembly, _ = context.recall(selection)
    spare = spare_of(assembly, said.ordered_parts) if said.ordered_parts else None
    if isinstance(spare, Hold):
        raise InputError(_message(spare), "part")
    hold = hold_by_all_words(said, request, assembly, spare)
    if hold is None:
        return selection, spare
    if hold.status != "on_request":
        raise InputError(_message(hold))
    message = on_request(hold.reason)
    return Selection(status="on_request", message=message, inputs=selection.inputs, warnings=[message]), None


def _request(context: Context, inputs: Mapping[str, object], said: Said, quantity: int) -> Request:
    """The given inputs and the stated ones."""
    stated = {statement.inputs[0]: statement.value for statement in said.statements}
    known = {name: value for name, value in (stated | dict(inputs)).items() if value is not None}
    specs = context.book.inputs | context.book.lines_for(known)[0].inputs
    joined = with_stated(specs, inputs, said)
    request = Request.for_selection(context, joined.inputs, quantity)
    return replace(request, notes=(*joined.notes, *request.notes))


def _message(hold: Hold) -> str:
    return one_after_another([problem.message for problem in hold.problems])
