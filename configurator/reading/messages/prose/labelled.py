"""Blocks of lines such as `Power: 75 kW` that are read as the cells of one row.

The reader of prose knows no input of a whole, and only those words for a product that its rule file lists. So the duty
of a whole, or of a product that is asked for by its family's name, is read as in a request file.
"""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator.context import Context
from configurator.designation.lexicon import Lexicon
from configurator.errors import InputError
from configurator.reading.messages import vocabulary
from configurator.reading.messages.blocks import Budget
from configurator.reading.messages.prose.harmless import is_harmless
from configurator.reading.messages.prose.passages import Passage, starts_with_a_number
from configurator.reading.messages.prose.seals import SEAL, sealed
from configurator.reading.messages.prose.wholes import SENTENCE_CHARACTERS
from configurator.reading.messages.prose.wording import Wording
from configurator.reading.request.columns import Headers, RequestColumn
from configurator.rulebook.book import RuleBook
from configurator.rulebook.family import Family
from configurator.rulebook.product_line import titles_of

_LABELLED = re.compile(r"([^\W\d][^:=]{0,60}?) ?[:=] ?(\S.*?)[.,;]?")
_FIELDS_OF_ANOTHER_ITEM = ("designation", "description", "part")
_SENTENCES_BEFORE_A_BLOCK = 3
"""So far above a block, a sentence may name the product that it is for."""
_PLURAL_ENDING = "(?:e?[sn]|e)?"


class LabelledLine(NamedTuple):
    """A line as a header and a cell."""

    column: RequestColumn
    value: str
    passage: Passage


@dataclass
class DutyBlock:
    """Labelled lines that follow one another."""

    lines: list[LabelledLine] = field(default_factory=list)
    inputs: dict[str, str] = field(default_factory=dict)
    named: Family | None = None
    """The family that the sentence above it asks for by its name."""
    whole: Family | None = None
    """The whole that its inputs select by themselves."""
    has_a_sentence: bool = False
    """One above it asks for something, or tells of something."""

    @property
    def family(self) -> Family | None:
        """The one that it is for."""
        return self.named or self.whole


def with_duty_blocks(
    context: Context, headers: Headers, passages: list[Passage], budget: Budget
) -> list[Passage | DutyBlock]:
    """The passages, with each such block as one piece. The family's name in the sentence above it is sealed."""
    pieces: list[Passage | DutyBlock] = []
    above: list[Passage] = []
    for piece in _grouped(context.lexicon, headers, passages, budget):
        budget.check_time()
        if isinstance(piece, Passage):
            pieces.append(piece)
            above.append(piece)
            continue
        if piece.inputs:
            piece.has_a_sentence = any(vocabulary.cues_in(passage.text) for passage in above)
            piece.whole = _whole_for(context.book, piece.inputs)
            piece.named = _seal_name(context, above[-_SENTENCES_BEFORE_A_BLOCK:], piece)
        if piece.family:
            pieces.append(piece)
            above = []
        else:
            pieces += [line.passage for line in piece.lines]
    return pieces


def _grouped(lexicon: Lexicon, headers: Headers, passages: list[Passage], budget: Budget) -> list[Passage | DutyBlock]:
    """Each run of labelled lines as a block. A paragraph that gives an input again starts another."""
    pieces: list[Passage | DutyBlock] = []
    for passage in passages:
        budget.check_time()
        line = _as_labelled(lexicon, headers, passage)
        if line is None:
            pieces.append(passage)
            continue
        block = pieces[-1] if pieces else None
        if not isinstance(block, DutyBlock) or (passage.starts_paragraph and line.column.field in block.inputs):
            block = DutyBlock()
            pieces.append(block)
        block.lines.append(line)
        if line.column.field in headers.inputs:
            block.inputs[str(line.column.field)] = line.value
    return pieces


def _as_labelled(lexicon: Lexicon, headers: Headers, passage: Passage) -> LabelledLine | None:
    """None for prose, for another item, and for a line that cannot be taken at its word."""
    line = passage.line
    if line.is_subject or line.is_quoted or line.is_margin or line.doubt or len(passage.text) > SENTENCE_CHARACTERS:
        return None
    labelled = _LABELLED.fullmatch(passage.text)
    if labelled is None or SEAL.search(passage.text):
        return None
    column = headers.find(labelled[1])
    if column.field in _FIELDS_OF_ANOTHER_ITEM:
        return None
    try:
        headers.check_unit(column)
    except InputError:
        column = RequestColumn(header=column.header)
    wording = Wording(passage.text, lexicon)
    is_a_sentence = wording.asks or wording.objects or is_harmless(wording, is_signature=False)
    if wording.names or (is_a_sentence and column.field not in headers.inputs):
        return None
    return LabelledLine(column, labelled[2], passage)


def _whole_for(book: RuleBook, inputs: dict[str, str]) -> Family | None:
    """The whole that a row with these inputs would select."""
    try:
        family = book.lines_for(inputs)[0].families[0]
    except InputError:
        return None
    return family if family.components else None


def _seal_name(context: Context, above: list[Passage], block: DutyBlock) -> Family | None:
    """The family that the nearest sentence asks for. Once its name is sealed, it is an item like any other.

    In `a coupling for a hoist` and `for our hoist`, the hoist is asked for only if the block itself selects it.
    """
    wordings = [Wording(passage.text[:SENTENCE_CHARACTERS], context.lexicon) for passage in above]
    for wording in wordings:
        if wording.names or wording.having("own_brand") or (wording.having("wholes") and not block.whole):
            return None
    for passage, wording in zip(reversed(above), reversed(wordings), strict=True):
        if passage.line.is_subject or not (wording.asks or starts_with_a_number(passage.text)):
            continue
        for family, pattern in context.book.derived(_names_of_families).items():
            name = pattern.search(passage.text)
            if name is None or block.inputs.keys().isdisjoint(family.inputs):
                continue
            if block.whole or not vocabulary.PURPOSE.ends(passage.text[: name.start()]):
                passage.text = sealed(passage.text, *name.span())
                return family
    return None


def _names_of_families(book: RuleBook) -> dict[Family, re.Pattern[str]]:
    """Each family's id, and its title in any language."""
    patterns = {}
    for family in book.families.values():
        names = sorted({family.id, *titles_of(family)}, key=len, reverse=True)
        patterns[family] = re.compile(rf"\b(?:{'|'.join(map(re.escape, names))}){_PLURAL_ENDING}\b", re.IGNORECASE)
    return patterns
