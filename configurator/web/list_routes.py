"""The route of Validate's pasted list. It is not public, and changes with the page."""

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, Field

from configurator.api import context_of
from configurator.api.serving import ServerConfigurator
from configurator.documents.draft_answer import AnsweredRow, answer_draft
from configurator.quoting.draft import Draft
from configurator.quoting.draft_list import read_list
from configurator.quoting.draft_pricing import Pricing
from configurator.quoting.draft_rows import AddedLine
from configurator.quoting.draft_updates import Update
from configurator.results import Validation
from configurator.web.bodies import read_object, shaped
from configurator.web.replies import as_json
from configurator.web.service import Service

router = APIRouter(include_in_schema=False)


class _Pasted(BaseModel):
    """What Validate sends. Updates and confirmed words are held by the number of their line in the text."""

    text: str
    inputs: dict[str, str] = Field(default_factory=dict)
    updates: dict[str, Update] = Field(default_factory=dict)
    confirmed: dict[str, list[str]] = Field(default_factory=dict)


class _Entry(BaseModel):
    """One line of the list: what a quote would take, and its answer there."""

    added: AddedLine
    row: AnsweredRow
    validation: Validation | None


class _Answer(BaseModel):
    """Every line of the list is among the entries or is left out, unless it is a header."""

    entries: list[_Entry]
    left_out: list[str]
    notes: list[str]


@router.post("/page/list")
async def pasted_list(request: Request) -> Response:
    """Each line of a pasted list, answered just as a quote would answer it."""
    pasted = shaped(_Pasted, await read_object(request))
    return await Service.of(request).document(request, _answer, pasted)


def _answer(configurator: ServerConfigurator, pasted: _Pasted) -> Response:
    """Runs in a thread."""
    context = context_of(configurator)
    context.book.lines_for(pasted.inputs)  # An unknown name is refused once, and not for each line.
    lines, left_out, notes = read_list(context, pasted.text, pasted.inputs)
    draft = shaped(Draft, {"added": lines, "updates": pasted.updates, "confirmed": pasted.confirmed})
    reply = answer_draft(context, draft)
    pricing = Pricing.of(context, context.prices, None, None)
    entries = []
    for line, row, asked in zip(lines, reply.rows, draft.rows(context, draft.request(context)), strict=True):
        entry = _Entry(added=line, row=row, validation=None)
        result = pricing.answer(asked.item).result
        if isinstance(result, Validation):
            entry.validation = result
        entries.append(entry)
    return as_json(_Answer(entries=entries, left_out=left_out, notes=notes))
