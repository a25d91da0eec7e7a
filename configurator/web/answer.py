"""All that the page shows for one set of inputs, in one reply, so that its parts always belong together."""

from typing import Any

from pydantic import BaseModel

from configurator.api import Configurator, context_of
from configurator.documents.datasheet import drawing_svg, plot_svgs
from configurator.documents.datasheet_content import verdict_of
from configurator.errors import InputError, did_you_mean
from configurator.jobs.margins import margins_of
from configurator.jobs.options import options_in_line
from configurator.jobs.request import Request
from configurator.results import Alternative, Assembly, Bom, Check, Margin, Option, Scalar, Selection
from configurator.rulebook.book import ProductLine


class Rival(BaseModel):
    """An alternative's own figures."""

    assembly: Assembly | None
    governing: Check | None


class Answer(BaseModel):
    errors: dict[str, str] = {}
    """By input."""
    read: dict[str, Scalar] = {}
    """Each usable input, in its own unit."""
    objection: str | None = None
    """What is missing or clashes, where no single input is at fault."""
    options: dict[str, list[Option]] | None = None
    selection: Selection | None = None
    governing: Check | None = None
    headline: str = ""
    """How much of the selection was checked."""
    margins: list[Margin] = []
    rivals: list[Rival] = []
    bom: Bom | None = None
    drawing: str | None = None
    plots: list[str] = []


def answer(configurator: Configurator, line: ProductLine, inputs: dict[str, Any]) -> Answer:
    reply = _read(line, inputs)
    usable = {name: inputs[name] for name in reply.read}
    try:
        reply.options = options_in_line(Request.read(context_of(configurator), line, usable))
        if not reply.errors:
            _add_selection(configurator, reply, usable)
    except InputError as error:
        if error.input in usable:
            reply.errors[error.input] = str(error)
        else:
            reply.objection = str(error)
    return reply


def _read(line: ProductLine, inputs: dict[str, Any]) -> Answer:
    """Finds every faulty input, where the library stops at the first."""
    reply = Answer()
    for name, given in inputs.items():
        if (spec := line.inputs.get(name)) is None:
            reply.errors[name] = f"{name[:60]} is not an input of this product{did_you_mean(name, line.inputs)}"
            continue
        try:
            reply.read[name] = spec.scalar(spec.read(given))
        except InputError as error:
            reply.errors[name] = str(error)
    return reply


def _add_selection(configurator: Configurator, reply: Answer, inputs: dict[str, Any]) -> None:
    selection = configurator.select(**inputs)
    if selection.assembly:
        reply.governing = selection.governing_check
        reply.headline = verdict_of(selection).headline
        reply.margins = margins_of(context_of(configurator), selection).margins
        reply.rivals = [_rival(configurator, inputs, each) for each in selection.alternatives]
        reply.bom = configurator.bom(selection.assembly.designation)
        reply.drawing = drawing_svg(context_of(configurator), selection)
        reply.plots = plot_svgs(context_of(configurator), selection)
    reply.selection = selection


def _rival(configurator: Configurator, inputs: dict[str, Any], alternative: Alternative) -> Rival:
    validation = configurator.validate(alternative.designation, **(inputs | alternative.change))
    return Rival(assembly=validation.assembly, governing=validation.governing_check)
