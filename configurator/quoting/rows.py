"""The rows of a quote: what each asks for, with the commercial terms that it carries.

Rows of JSON may carry terms as keys, which are split off before the rest is read. The rows that `remake` gives also
carry `asked`, the row as it was read, so that nothing of the customer's file is lost when a quote is edited.
"""

from collections.abc import Callable
from dataclasses import replace
from operator import itemgetter
from typing import NamedTuple

from pydantic import ValidationError

from configurator import limits
from configurator.errors import InputError
from configurator.language import say
from configurator.pricing.money import count_text
from configurator.quoting.discounts import is_chain, read_discount
from configurator.quoting.open_points import unread_columns
from configurator.quoting.records import Broken, Record, as_source, records_in
from configurator.quoting.sources import Source
from configurator.quoting.terms import LineTerms
from configurator.quoting.written import read_written
from configurator.reading.request.items import Item, read_items
from configurator.reading.request.request_file import RequestFile
from configurator.rulebook.book import RuleBook

ASKED = "asked"
_TERM_KEYS = ("manual_price", "optional", "alternative_to", "lead_time", "components")


class QuoteRow(NamedTuple):
    """A row that has been read, with its terms."""

    item: Item
    terms: LineTerms


def check_count(rows: int) -> None:
    """Raises InputError unless a quote can have so many lines."""
    if not 0 < rows <= limits.QUOTE_LINES:
        raise InputError(
            say(
                "a quote takes 1 to {most} lines, not {rows}",
                most=count_text(limits.QUOTE_LINES),
                rows=count_text(rows),
            ),
            "file",
        )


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
                row.fault = row.fault or say("discount {cause}", cause=error)
            row.cells[columns[0]] = None
        rows.append(row)
        all_terms.append(terms)
    items = read_items(book, request.model_copy(update={"rows": rows}))
    return [QuoteRow(item, terms) for item, terms in zip(items, all_terms, strict=True)]


def read_quote_rows(
    book: RuleBook, source: Source, read: Callable[[Source], RequestFile]
) -> tuple[list[QuoteRow], list[str]]:
    """The rows of a file of any kind, and notes for the seller on what was not read. Raises InputError."""
    records = records_in(source)
    splitter = _Splitter(book, source.name)
    if not any(map(splitter.finds_terms, records)):
        request = read(source)
        return rows_of(book, request), unread_columns(request)

    left_to_read = [splitter.split(number, record) for number, record in enumerate(records, 1)]
    rows_read, notes = [], []
    if any(left_to_read):
        request = read(as_source(source.name, left_to_read))
        rows_read, notes = rows_of(book, request), unread_columns(request)
    return splitter.join(rows_read), notes


def plain_keys(item: Item) -> Record:
    """What an item asks for, as the keys of a row."""
    text_key = "description" if item.is_description else "designation"
    keys = {"reference": item.reference, text_key: item.text, "part": item.part, "quantity": item.quantity}
    return _filled(keys | item.inputs)


class _Splitter:
    """Takes the terms off the records of one request, and puts them on the rows once those are read."""

    def __init__(self, book: RuleBook, name: str) -> None:
        self._name = name
        # An input of the user's own rules keeps its name.
        self._own_keys = [key for key in (*_TERM_KEYS, ASKED) if key not in book.inputs]
        self._terms: dict[int, LineTerms] = {}
        self._asked: dict[int, Item] = {}
        self._unchanged: set[int] = set()

    def finds_terms(self, record: Record | Broken) -> bool:
        """Whether the record has anything to split off."""
        return isinstance(record, dict) and any(key in record for key in self._own_keys)

    def split(self, number: int, record: Record | Broken) -> Record | Broken:
        """What is left to read of a record: nothing, if it is still just as it was asked. Raises InputError."""
        if isinstance(record, Broken):
            return record
        where = say("{name}, row {number}", name=self._name, number=number)
        rest = dict(record)
        given = _filled({key: rest.pop(key, None) for key in self._own_keys})
        if ASKED in given:
            self._asked[number] = _read_asked(given.pop(ASKED), where)
            given["discount"] = rest.pop("discount", None)
        if given:
            self._terms[number] = read_written(LineTerms, _filled(given), where, "file")
        if number in self._asked and _filled(rest) == plain_keys(self._asked[number]):
            self._unchanged.add(number)
            return {}
        return rest

    def join(self, rows_read: list[QuoteRow]) -> list[QuoteRow]:
        """All rows in their order, each with its terms. Raises InputError if terms are left with no row."""
        numbered = [(number, _as_asked(self._asked[number], self._terms[number])) for number in self._unchanged]
        for row in rows_read:
            number = row.item.row
            numbered.append((number, _joined(row, self._terms.get(number), self._asked.get(number))))
        lost = self._terms.keys() - {number for number, _ in numbered}
        if lost:
            raise InputError(
                say(
                    "{name}, row {row} has terms and asks for nothing; a line of your own goes under free_lines in the "
                    "settings",
                    name=self._name,
                    row=min(lost),
                ),
                "file",
            )
        return [row for _, row in sorted(numbered, key=itemgetter(0))]


def _filled(record: Record) -> Record:
    """Without the keys that have no value."""
    return {key: value for key, value in record.items() if value not in (None, "")}


def _read_asked(value: object, where: str) -> Item:
    """The item that a row carries."""
    try:
        item = Item.model_validate(value)
    except ValidationError:
        raise InputError(say("{where}: asked is not as a quote gave it; leave it out", where=where), "file") from None
    if (item.quantity or 0) > limits.QUANTITY:
        raise InputError(
            say("{where}: quantity takes at most {most}", where=where, most=count_text(limits.QUANTITY)), "file"
        )
    return item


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
