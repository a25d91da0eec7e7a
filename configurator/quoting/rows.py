"""The rows of a quote: what each asks for, with the commercial terms that it carries.

Rows of JSON may carry terms as keys, which are split off before the rest is read. The rows that `remake` gives also
carry `asked`, the row as it was read, so that nothing of the customer's file is lost when a quote is edited.
"""

import json
from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

from pydantic import ValidationError

from configurator import limits
from configurator.errors import InputError
from configurator.quoting.discounts import is_chain, read_discount
from configurator.quoting.open_points import unread_columns
from configurator.quoting.sources import Source
from configurator.quoting.terms import LineTerms
from configurator.quoting.written import read_written
from configurator.reading.request.items import Item, read_items
from configurator.reading.request.request_file import RequestFile
from configurator.rulebook.book import RuleBook
from configurator.textfile.decoding import UnreadableError, decode

Record = dict[str, Any]
ASKED = "asked"
_BYTES_AT_START = 4000
_TERM_KEYS = ("manual_price", "optional", "alternative_to", "lead_time")


class QuoteRow(NamedTuple):
    """A row that has been read, with its terms."""

    item: Item
    terms: LineTerms


def check_count(rows: int) -> None:
    """Raises InputError unless a quote can have so many lines."""
    if not 0 < rows <= limits.QUOTE_LINES:
        raise InputError(f"a quote takes 1 to {limits.QUOTE_LINES:,} lines, not {rows:,}", "file")


def rows_of(book: RuleBook, request: RequestFile) -> list[QuoteRow]:
    """The rows of a request. A chain in its column of discounts becomes a term, as an item holds only one figure."""
    check_count(len(request.rows))
    columns = [index for index, column in enumerate(request.columns) if column.field == "discount"]
    rows, all_terms = [], []
    for row in request.rows:
        terms = LineTerms()
        if len(columns) == 1 and is_chain(row.cell(columns[0])):
            row = replace(row, cells=list(row.cells))
            try:
                terms.discount = read_discount(str(row.cells[columns[0]]))
            except ValueError as error:
                row.fault = row.fault or f"discount {error}"
            row.cells[columns[0]] = None
        rows.append(row)
        all_terms.append(terms)
    items = read_items(book, request.model_copy(update={"rows": rows}))
    return [QuoteRow(item, terms) for item, terms in zip(items, all_terms, strict=True)]


def read_quote_rows(
    book: RuleBook, source: Source, read: Callable[[Source], RequestFile]
) -> tuple[list[QuoteRow], list[str]]:
    """The rows of a file of any kind, and notes for the customer on what was not read. Raises InputError."""
    records = _records_in(source)
    # An input of the user's own rules keeps its name.
    own_keys = {*_TERM_KEYS, ASKED} - book.inputs.keys()
    if not any(own_keys & record.keys() for record in records):
        request = read(source)
        return rows_of(book, request), unread_columns(request)
    return _read_records(book, source.name, records, own_keys, read)


def plain_keys(item: Item) -> Record:
    """What an item asks for, as the keys of a row."""
    text_key = "description" if item.is_description else "designation"
    keys = {"reference": item.reference, text_key: item.text, "part": item.part, "quantity": item.quantity}
    return _filled(keys | item.inputs)


def _read_records(
    book: RuleBook, name: str, records: list[Record], own_keys: set[str], read: Callable[[Source], RequestFile]
) -> tuple[list[QuoteRow], list[str]]:
    """The rows of records that carry terms. Those that are just as they were asked are not read again."""
    terms, asked, to_read = {}, {}, []
    rows: list[tuple[int, QuoteRow]] = []
    for number, record in enumerate(records, 1):
        where = f"{name}, row {number}"
        rest = {key: value for key, value in record.items() if key not in own_keys}
        given = _filled({key: record.get(key) for key in _TERM_KEYS if key in own_keys})
        if ASKED in own_keys and record.get(ASKED) is not None:
            asked[number] = _read_asked(record[ASKED], where)
            given |= _filled({"discount": rest.pop("discount", None)})
        if given:
            terms[number] = read_written(LineTerms, given, where, "file")
        if number in asked and _is_unchanged(asked[number], rest):
            rows.append((number, _as_asked(asked[number], terms.get(number, LineTerms()))))
            rest = {}
        to_read.append(rest)
    notes = []
    if any(to_read):
        request = read(Source(name, json.dumps(to_read).encode()))
        notes = unread_columns(request)
        for row in rows_of(book, request):
            number = row.item.row
            rows.append((number, _joined(row, terms.get(number), asked.get(number))))
    lost = (terms.keys() | asked.keys()) - {number for number, _ in rows}
    if lost:
        raise InputError(f"{name}, row {min(lost)} has terms and asks for nothing; put it in free_lines", "file")
    rows.sort(key=lambda numbered: numbered[0])
    return [row for _, row in rows], notes


def _records_in(source: Source) -> list[Record]:
    """The objects of a JSON list or of JSON Lines. None for any other file, or for JSON that has a fault."""
    try:
        text = decode(source.data, source.encoding) if b"{" in source.data[:_BYTES_AT_START] else ""
    except UnreadableError:
        return []
    try:
        document = json.loads(text, object_pairs_hook=_without_repeats)
    except (ValueError, RecursionError):
        document = _json_lines(text)
    if not isinstance(document, list):
        document = [document]
    if all(isinstance(record, dict) for record in document):
        return document
    return []


def _json_lines(text: str) -> list[object]:
    """The value in each line, where an empty line is an empty object."""
    try:
        return [json.loads(line.strip() or "{}", object_pairs_hook=_without_repeats) for line in text.split("\n")]
    except (ValueError, RecursionError):
        return []


def _without_repeats(pairs: list[tuple[str, object]]) -> Record:
    """An object. Raises ValueError if a key stands twice, which the reader of requests reports at its row."""
    record = dict(pairs)
    if len(record) < len(pairs):
        raise ValueError("a key stands twice")
    return record


def _filled(record: Record) -> Record:
    """Without the keys that have no value."""
    return {key: value for key, value in record.items() if value not in (None, "")}


def _read_asked(value: object, where: str) -> Item:
    """The item that a row carries."""
    try:
        item = Item.model_validate(value)
    except ValidationError:
        raise InputError(f"{where}: asked is not as a quote gave it; leave it out", "file") from None
    if (item.quantity or 0) > limits.QUANTITY:
        raise InputError(f"{where}: quantity takes at most {limits.QUANTITY:,}", "file")
    return item


def _is_unchanged(asked: Item, record: Record) -> bool:
    """Whether a row's plain keys are still those of the item that it carries."""
    return _filled(record) == plain_keys(asked)


def _as_asked(asked: Item, terms: LineTerms) -> QuoteRow:
    """The item as it was read. Its own discount holds for as long as the row still gives one."""
    if terms.discount is None:
        return QuoteRow(asked.model_copy(update={"discount": None}), terms)
    if terms.discount == asked.discount:
        return QuoteRow(asked, terms.model_copy(update={"discount": None}))
    return QuoteRow(asked, terms)


def _joined(row: QuoteRow, terms: LineTerms | None, asked: Item | None) -> QuoteRow:
    """A row that was read, with its terms. An edited row keeps the remarks and the fault that it had."""
    item = row.item
    if asked is not None:
        remarks = list(dict.fromkeys([*asked.remarks, *item.remarks]))
        item = item.model_copy(update={"remarks": remarks, "fault": item.fault or asked.fault})
    if terms is None:
        return QuoteRow(item, row.terms)
    return QuoteRow(item, terms.model_copy(update=row.terms.model_dump(exclude_defaults=True)))
