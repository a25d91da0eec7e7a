"""A mail, a document or pasted text as a request."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from configurator.context import Context
from configurator.errors import InputError, quoted
from configurator.jobs.choosing_words import choosing_inputs_in
from configurator.language import say
from configurator.reading.messages.blocks import Budget, Part, Spreadsheet, TextLine, Unread, place_in
from configurator.reading.messages.files.parts import Opener
from configurator.reading.messages.frame import mark_older_mails
from configurator.reading.messages.grids import HeadedTable, Piece, find_tables
from configurator.reading.messages.prose.beside_wholes import settle_wholes
from configurator.reading.messages.prose.block_items import take_block
from configurator.reading.messages.prose.findings import Findings
from configurator.reading.messages.prose.labelled import DutyBlock, with_duty_blocks
from configurator.reading.messages.prose.letter import Letter
from configurator.reading.messages.prose.passages import Passage, passages_of
from configurator.reading.messages.prose.seals import unsealed
from configurator.reading.messages.prose.settle import settle
from configurator.reading.messages.prose.stance import Stance
from configurator.reading.messages.prose.wishes import Wish
from configurator.reading.messages.rows import as_rows
from configurator.reading.messages.table_items import TableReader
from configurator.reading.request.columns import Headers
from configurator.reading.request.model import RequestFile
from configurator.textfile.decoding import UnreadableError
from configurator.textfile.numbers import DecimalMark


class Options(NamedTuple):
    """What the user says of a file. All but the encoding are for its tables."""

    mapping: Mapping[str, str]
    decimal: DecimalMark | None
    sheet: str | None
    encoding: str | None


def read_message(context: Context, data: bytes, kind: str, name: str, options: Options) -> RequestFile:
    """A row for each item, each question, and each thing that cannot be read. Raises InputError."""
    headers = Headers(context.book, options.mapping)
    opener = Opener(context, headers, options.encoding)
    tables = TableReader(context, options.mapping, options.sheet)
    try:
        opener.open(data, kind)
        findings = _read_parts(context, opener.parts, headers, tables, opener.budget)
        wishes = settle(findings, context.lexicon, opener.budget)
        _weigh_choosing_words(context, opener.parts, findings, opener.budget)
        settle_wholes(context, findings, opener.budget)
        columns, rows = as_rows(wishes)
    except UnreadableError as error:
        raise InputError(f"{name} {error}", "file") from None
    _check_options(tables, name)
    if not rows:
        raise InputError(
            say(
                "{name} has no header that names a designation or a duty, and no sentence that names one. "
                'For a table, say what the columns hold, as in --map "Motor=power"',
                name=name,
            ),
            "map" if kind == "text" else "file",
        )
    notes = list(dict.fromkeys(opener.notes + tables.notes))
    return RequestFile.model_construct(name=name, columns=columns, rows=rows, decimal=options.decimal, notes=notes)


def _read_parts(context: Context, parts: list[Part], headers: Headers, tables: TableReader, budget: Budget) -> Findings:
    """All that the body and the attachments say. An attachment is meant as the body leaves off."""
    findings = Findings()
    of_body = Stance()
    for index, part in enumerate(parts):
        mark_older_mails(part.blocks)
        stance = replace(of_body, wants_duties=False) if index else of_body
        letter = Letter(context.lexicon, findings, index, part.name, stance)
        for is_text, pieces in groupby(find_tables(part.blocks, headers), lambda piece: isinstance(piece, TextLine)):
            if is_text:
                passages = passages_of(context, [piece for piece in pieces if isinstance(piece, TextLine)], budget)
                _take_text(with_duty_blocks(context, headers, passages, budget), letter, budget)
            else:
                for piece in pieces:
                    budget.check_time()
                    _take_other(piece, letter, tables)
    return findings


def _take_text(pieces: list[Passage | DutyBlock], letter: Letter, budget: Budget) -> None:
    """Takes in sentences and blocks of labelled lines."""
    for piece in pieces:
        budget.check_time()
        if isinstance(piece, DutyBlock):
            take_block(letter, piece)
        else:
            letter.take(piece)


def _weigh_choosing_words(context: Context, parts: list[Part], findings: Findings, budget: Budget) -> None:
    """A sentence such as `the gearbox has a ratio of 80` is prose to the letter, and may change any duty."""
    for part in parts:
        for passage in passages_of(context, [block for block in part.blocks if isinstance(block, TextLine)], budget):
            if passage.text in findings.cell_lines:
                continue
            for spec, clause in choosing_inputs_in(passage.text, context.book):
                _hold_duties(findings.items, spec.label, unsealed(clause.strip()))


def _hold_duties(items: list[Wish], label: str, clause: str) -> None:
    """A table's row may give the same figure in a column, so there the clause is judged with the row."""
    cause = say(
        "{words} was not used; to ask for the whole, give each figure on a line of its own, as {label}, or leave "
        "the words out",
        words=quoted(clause),
        label=quoted(f"{label}: …"),
    )
    for wish in items:
        if wish.table:
            wish.remarks.append(clause)
        elif wish.is_duty or wish.inputs:
            wish.hold(cause)


def _take_other(piece: Piece, letter: Letter, tables: TableReader) -> None:
    """Takes in a table, a spreadsheet, or something that cannot be read."""
    if isinstance(piece, HeadedTable):
        letter.add_items(tables.table(piece))
    elif isinstance(piece, Spreadsheet):
        letter.add_items(tables.spreadsheet(piece.sheets))
    elif isinstance(piece, Unread):
        place = place_in(letter.name, piece.place)
        fault = say("{place} {cause}; look at it, and add what it asks for", place=quoted(place), cause=piece.cause)
        letter.findings.wishes.append(Wish(place, "", is_item=False, fault=fault, part=letter.part))


def _check_options(tables: TableReader, name: str) -> None:
    """Raises InputError for a column or a sheet that the user names, and the message does not have."""
    if tables.unused_mappings:
        raise InputError(
            say("--map: {name} has no column {header}", name=name, header=quoted(min(tables.unused_mappings))), "map"
        )
    if tables.sheet is not None and not tables.has_found_sheet:
        raise InputError(
            say(
                "{name} has no sheet {sheet}; it is a text, a mail or a document", name=name, sheet=quoted(tables.sheet)
            ),
            "sheet",
        )
