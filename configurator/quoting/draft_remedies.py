"""What one click can do for a line: accept a suggestion, order a spare, or confirm that a word is harmless."""

import re
from typing import Literal

from pydantic import BaseModel

from configurator.context import Context
from configurator.designation.remark import read_part
from configurator.designation.said import Excerpt, PartWish
from configurator.designation.sentence import Sentence
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.jobs.parts import part_lines
from configurator.jobs.remarks import said_beside
from configurator.jobs.spares import Spare, describe, lines_wished
from configurator.jobs.wholes.reading import whole_text
from configurator.quoting.answer import Answer
from configurator.quoting.draft_pins import assembly_of
from configurator.quoting.draft_rows import as_typed
from configurator.quoting.draft_updates import Update
from configurator.quoting.draft_words import (
    reading_of,
    says_more_than_words,
    unknown_words,
    with_designation,
    without,
    without_choices,
    words_beside_pieces,
)
from configurator.reading.request.items import Item
from configurator.results import BomLine, Selection, Validation

_WORDS_FOR_PARTS = ("spare", "parts", "some_parts")
_LEADING_COUNT = re.compile(r"\d+(?= )")


class Remedy(BaseModel):
    """One thing that a click can do."""

    kind: Literal["suggestion", "repair", "spare", "word"]
    name: str
    """The designation, the repair, the part or the word."""
    drops: list[str] = []
    """The customer's words that the update leaves out."""
    update: Update | None = None
    """None for a word, which is confirmed instead."""


def remedies_for(context: Context, text: str, item: Item, answer: Answer) -> list[Remedy]:
    """Those for one answered line. `text` is its designation with the words around it, confirmed or not."""
    result = answer.result
    if isinstance(result, Selection):
        return _repairs(result, answer)
    if result is None:
        return []
    if whole_text(context, text):
        return _suggestions_for_a_whole(context, text, result.suggestions)
    remedies = []
    for suggestion in result.suggestions:
        remedies += _suggestion(context, text, suggestion)
    if result.status in ("invalid", "incomplete"):
        remedies += _spares(context, text, item, answer)
        remedies += _words(context, result)
    return remedies


def _repairs(selection: Selection, answer: Answer) -> list[Remedy]:
    """The changes of the duty that lead to an assembly."""
    remedies = []
    for repair, words in zip(selection.repairs, answer.line.suggestions, strict=True):
        changed = answer.line.inputs | repair.change
        inputs = {name: as_typed(value) for name, value in changed.items() if value is not None}
        remedies.append(Remedy(kind="repair", name=words, update=Update(designation=repair.designation, inputs=inputs)))
    return remedies


def _suggestion(context: Context, text: str, designation: str) -> list[Remedy]:
    """The suggestion in the place of the line's designation; or nothing, where that would change nothing."""
    replaced = with_designation(context, text, designation)
    drops: list[str] = []
    if not _names(context, replaced, designation):
        replaced, drops = without_choices(context, replaced)
    obstacles = _obstacles(context, replaced)
    drops += [excerpt.text for excerpt in obstacles]
    replaced = without(replaced, obstacles)
    if not _names(context, replaced, designation):
        # What follows a designation can read as one more of its fields.
        return []
    if not drops and _names(context, text, designation):
        return []
    return [Remedy(kind="suggestion", name=designation, drops=drops, update=Update(text=replaced))]


def _suggestions_for_a_whole(context: Context, text: str, designations: list[str]) -> list[Remedy]:
    """A whole's text can keep no other words. So the button names those that go, and some may not go at all."""
    drops = words_beside_pieces(context, text)
    if any(says_more_than_words(context, words) for words in drops):
        return []
    return [Remedy(kind="suggestion", name=each, drops=drops, update=Update(text=each)) for each in designations]


def _names(context: Context, text: str, designation: str) -> bool:
    """Whether a text names just this assembly, whatever else it says."""
    resolution = reading_of(context, text).resolution
    if resolution is None or resolution.assembly is None or resolution.status != "valid":
        return False
    return designate(resolution.assembly) == designation


def _obstacles(context: Context, text: str) -> list[Excerpt]:
    """The words that would still hold the line back. None may go if that could change what the others mean."""
    said = reading_of(context, text).said
    if said.statements or said.specials or any(each.turns_the_meaning for each in said.objections):
        return []
    to_confirm = unknown_words(context, text)
    excerpts = [each.excerpt for each in said.objections if each.excerpt.start is not None]
    return [excerpt for excerpt in excerpts if excerpt.text not in to_confirm]


def _words(context: Context, validation: Validation) -> list[Remedy]:
    """The unknown words that are not confirmed yet."""
    return [Remedy(kind="word", name=word) for word in unknown_words(context, validation.text)]


def _spares(context: Context, text: str, item: Item, answer: Answer) -> list[Remedy]:
    """The parts that the line may ask for. Where its words fit none, these are the wear parts."""
    assembly = assembly_of(context, item, answer)
    if assembly is None or not isinstance(answer.result, Validation):
        return []
    said = reading_of(context, text).said
    if any(each.turns_the_meaning for each in said.objections):
        return []
    families = frozenset([assembly.family])
    unclear = [each.excerpt for each in said.objections if _speaks_of_parts(context, each.excerpt.text)]
    beside = said_beside(context, families, item.remarks, item.part)
    wishes = [*said.ordered_parts, *beside.ordered_parts, *beside.mentioned_parts]
    for excerpt in unclear:
        wishes += read_part(excerpt.text, context.lexicon, families).ordered_parts
    faulty = [problem.text for problem in answer.result.problems]
    if not any(wish.excerpt.text in faulty for wish in wishes) and not unclear:
        return []
    unmet = [wish.excerpt for wish in said.ordered_parts if not lines_wished(assembly, wish)]
    rest = _without_part_words(text, [*unclear, *unmet])
    remedies = []
    for line in _parts_meant(assembly, wishes):
        update = Update(text=rest, part=Spare(assembly, line, []).key)
        remedies.append(Remedy(kind="spare", name=describe(line), update=update))
    return remedies


def _speaks_of_parts(context: Context, words: str) -> bool:
    """Whether the words name a part, or parts in general."""
    sentence = Sentence(words, context.lexicon)
    for token in sentence.tokens:
        if any(found.word.role in _WORDS_FOR_PARTS for found in sentence.words_at(token.start)):
            return True
    return False


def _without_part_words(text: str, excerpts: list[Excerpt]) -> str:
    """The text without the words that asked for some part. A count among them, as in `2 sets`, stays."""
    rest = without(text, excerpts)
    for excerpt in excerpts:
        count = _LEADING_COUNT.match(excerpt.text)
        if count:
            return f"{count[0]} x {rest}"
    return rest


def _parts_meant(assembly: Assembly, wishes: list[PartWish]) -> list[BomLine]:
    """The parts that any of the wishes may mean, or else the wear parts."""
    wished = []
    for wish in wishes:
        wished += lines_wished(assembly, wish)
    lines = part_lines(assembly)
    return [line for line in lines if line in wished] or [line for line in lines if line.kind == "wear"]
