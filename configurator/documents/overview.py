"""All that the page shows for one set of inputs, in one reply, so that its parts always belong together."""

from collections.abc import Mapping

from pydantic import BaseModel

from configurator import limits
from configurator.context import Context
from configurator.documents.datasheet import drawing_svg, outline_of, plot_svgs
from configurator.documents.verdict import verdict_of
from configurator.engine.deadline import time_limit
from configurator.errors import InputError, did_you_mean
from configurator.jobs.bom import bill_of_material
from configurator.jobs.margins import margins_of
from configurator.jobs.options import line_options
from configurator.jobs.parts_list import validate_parts
from configurator.jobs.request import Request
from configurator.jobs.select import select
from configurator.jobs.validate import validate
from configurator.language import say
from configurator.results import (
    Alternative,
    Assembly,
    Bom,
    Calculation,
    Check,
    Margin,
    Option,
    OptionRange,
    Options,
    Scalar,
    Selection,
    Validation,
)
from configurator.rulebook.book import ProductLine

_LONGEST_NAME = 60


class Rival(BaseModel):
    """An alternative's own figures."""

    assembly: Assembly | None
    governing: Check | None


class Overview(BaseModel):
    """The form's state, and the selection with all that stands around it."""

    errors: dict[str, str] = {}
    """By input."""
    read: dict[str, Scalar] = {}
    """Each usable input, in its own unit."""
    objection: str | None = None
    """What is missing or clashes, where no single input is at fault."""
    options: dict[str, list[Option]] | None = None
    ranges: dict[str, list[OptionRange]] = {}
    """Of each numeric choice."""
    selection: Selection | None = None
    governing: Check | None = None
    headline: str = ""
    """How much of the selection was checked."""
    margins: list[Margin] = []
    rivals: list[Rival] = []
    bom: Bom | None = None
    drawing: str | None = None
    plots: list[str] = []


class Judged(BaseModel):
    """The verdict on one text, or why it has none."""

    validation: Validation | None = None
    error: str | None = None


class Verdicts(BaseModel):
    """One for each text, in order."""

    verdicts: list[Judged]


def overview(context: Context, line: ProductLine, inputs: Mapping[str, str], with_options: bool = True) -> Overview:
    """The options that the usable inputs leave, and if all are usable, the selection."""
    reply = read_inputs(line, inputs)
    usable = {name: inputs[name] for name in reply.read}
    try:
        with time_limit(context.time_limit):
            if with_options:
                options = line_options(Request.read(context, line, usable))
                reply.options, reply.ranges = options.choices, options.ranges
            if not reply.errors:
                _add_selection(context, reply, usable)
    except InputError as error:
        if error.input in usable:
            reply.errors[error.input] = str(error)
        else:
            reply.objection = str(error)
    return reply


def options_left(context: Context, line: ProductLine, inputs: Mapping[str, str]) -> Options:
    """Those of an overview, by themselves. Raises InputError if the usable inputs clash."""
    usable = {name: inputs[name] for name in read_inputs(line, inputs).read}
    with time_limit(context.time_limit):
        return line_options(Request.read(context, line, usable))


def add_assembly(context: Context, reply: Overview, calculation: Calculation) -> None:
    """Adds what the page shows of the assembly of a result that is ok or valid."""
    assert calculation.assembly is not None
    reply.governing = calculation.governing_check
    reply.headline = verdict_of(calculation).headline
    reply.margins = margins_of(context, calculation).margins
    reply.bom = bill_of_material(context, calculation.assembly.designation)
    reply.drawing = own_drawing(context, calculation)
    reply.plots = plot_svgs(context, calculation)


def own_drawing(context: Context, calculation: Calculation) -> str | None:
    """As SVG. A whole has none unless its own family declares one, as the page shows its components' apart."""
    if calculation.assembly and calculation.assembly.components and outline_of(context, calculation) is None:
        return None
    return drawing_svg(context, calculation)


def judge_lists_of_parts(context: Context, texts: list[str], inputs: Mapping[str, str]) -> Verdicts:
    """Holds each list against one duty."""
    if len(texts) > limits.PAGE_DESIGNATIONS:
        raise InputError(
            say("at most {most} lines are checked here; open a longer list under Quote", most=limits.PAGE_DESIGNATIONS)
        )
    # An unknown name is refused once, and not for each text.
    context.book.lines_for(inputs)
    verdicts = []
    for text in texts:
        try:
            verdicts.append(Judged(validation=validate_parts(context, text, dict(inputs))))
        except InputError as error:
            verdicts.append(Judged(error=str(error)))
    return Verdicts(verdicts=verdicts)


def read_inputs(line: ProductLine, inputs: Mapping[str, str]) -> Overview:
    """Finds every faulty input, where the library stops at the first."""
    reply = Overview()
    for name, given in inputs.items():
        spec = line.inputs.get(name)
        if spec is None:
            hint = did_you_mean(name, line.inputs)
            reply.errors[name] = say("{name} is not an input of this product", name=name[:_LONGEST_NAME]) + hint
            continue
        try:
            reply.read[name] = spec.scalar(spec.read(given))
        except InputError as error:
            reply.errors[name] = str(error)
    return reply


def _add_selection(context: Context, reply: Overview, inputs: dict[str, str]) -> None:
    """Selects, and adds what the page shows of the assembly."""
    selection = select(Request.for_selection(context, inputs))
    if selection.assembly:
        add_assembly(context, reply, selection)
        reply.rivals = [_rival(context, inputs, alternative) for alternative in selection.alternatives]
    reply.selection = selection


def _rival(context: Context, inputs: dict[str, str], alternative: Alternative) -> Rival:
    """The alternative, held against the same duty."""
    validation = validate(context, alternative.designation, {**inputs, **alternative.change})
    return Rival(assembly=validation.assembly, governing=validation.governing_check)
