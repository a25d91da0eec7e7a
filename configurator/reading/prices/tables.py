"""Finds the tables of prices in a sheet, each with the terms that its titles and footnotes set."""

from dataclasses import dataclass, field, replace

from configurator import limits
from configurator.errors import InputError, Place
from configurator.language import say
from configurator.reading.prices.columns import Columns, is_header, read_columns
from configurator.reading.prices.dates import Order, proven_order
from configurator.reading.prices.figures import Notation
from configurator.reading.prices.headings import field_named
from configurator.reading.prices.terms import NO_TERMS, Terms, read_terms
from configurator.reading.sheets.sheet import Cell, Row, Sheet, text_of
from configurator.textfile.numbers import grouped

_LABEL_AND_VALUE = 2  # cells
_PROSE_FIELDS = ("designation", "family")  # A title may stand in the column of one of these.


@dataclass
class Table:
    """A header and the rows under it. A sheet has several where a header is repeated."""

    sheet: Sheet
    file: str
    """How messages name the file and the sheet."""
    header: Row
    columns: Columns
    rows: list[Row]
    date_order: Order
    terms: Terms = NO_TERMS
    notation: Notation = field(default_factory=lambda: Notation(None, False))
    prose_rows: set[int] = field(default_factory=set)
    """The numbers of the rows that are titles or footnotes."""

    def place(self, row: Row) -> Place:
        """Where a row stands, for a message."""
        return Place(self.file, row.number)

    def cell(self, row: Row, index: int) -> Cell:
        """A cell, or the merged one that reaches down to it."""
        return self.sheet.merged.get(row.number, {}).get(index, row.cell(index))

    def is_prose(self, row: Row) -> bool:
        """Whether a row is a title or a footnote: it has neither a price nor a cell that only an item has."""
        own = [index for name, index in self.columns.fields.items() if name not in _PROSE_FIELDS]
        filled = [index for index, cell in enumerate(row.cells) if text_of(cell)]
        if len(filled) == 1 and filled[0] not in self.columns.prices:
            return filled[0] not in own or read_terms([sentence_of(row)], self.date_order) != NO_TERMS
        if len(filled) == _LABEL_AND_VALUE and _is_a_label(text_of(row.cell(filled[0]))):
            return True
        return not any(text_of(self.cell(row, index)) for index in (*own, *self.columns.prices))


def _is_a_label(text: str) -> bool:
    """Whether a cell announces the one beside it, as "Valid until" does."""
    return text.endswith(":") or field_named(text) in ("valid_from", "valid_until", "validity")


def sentence_of(row: Row) -> str:
    """The cells of a title as one text, since a label and its date often stand side by side."""
    return " ".join(text for text in row.texts() if text)


def find_tables(sheet: Sheet, file: str) -> list[Table]:
    """The tables of a sheet, if it has any. Raises InputError."""
    if not any(is_header(row) for row in sheet.rows[: limits.HEADER_ROW]):
        return []
    starts = [index for index, row in enumerate(sheet.rows) if is_header(row)]
    if len(sheet.rows) - starts[0] - 1 > limits.PRICE_ROWS:
        raise InputError(
            say("{file} has more than the limit of {limit} prices", file=file, limit=grouped(limits.PRICE_ROWS)),
            "prices",
        )
    order = proven_order(sentence_of(row) for row in sheet.rows)
    tables = []
    for start, end in zip(starts, [*starts[1:], len(sheet.rows)], strict=True):
        header, rows = sheet.rows[start], sheet.rows[start + 1 : end]
        columns = read_columns(sheet, header, rows, Place(file, header.number))
        table = Table(sheet, file, header, columns, rows, order)
        table.prose_rows = {row.number for row in rows if table.is_prose(row)}
        tables.append(table)
    _set_notation(tables)
    _set_terms(tables, sheet.rows[: starts[0]])
    return tables


def _set_notation(tables: list[Table]) -> None:
    """All prices of a sheet are taken to be written alike."""
    cells = []
    for table in tables:
        for index in table.columns.prices:
            cells += [row.cell(index) for row in table.rows]
    notation = Notation.of(cells)
    for table in tables:
        table.notation = notation


def _set_terms(tables: list[Table], top: list[Row]) -> None:
    """A table's own titles go before those of the whole sheet: its name, its top and its foot."""
    sheet, order = tables[0].sheet, tables[0].date_order
    whole_sheet = read_terms([sheet.name, *map(sentence_of, top)], order)
    own_titles = NO_TERMS
    for table in tables:
        in_between, below = _prose_of(table)
        on_header = [sheet.comments.get((table.header.number, index), "") for index in table.columns.prices]
        table.terms = own_titles.together_with(read_terms(on_header, order))
        if read_terms(in_between, order) != NO_TERMS:
            doubt = say("a title between the rows sets terms for only some of them; give those in a column")
            table.terms = replace(table.terms, doubt=doubt)
        own_titles = read_terms(below, order)

    # What stands below the last table is no table's title.
    foot = own_titles
    if foot != NO_TERMS and any(text.startswith("*") for text in below):
        foot = replace(foot, doubt=say("a footnote sets terms for only some rows; give those in a column"))
    for table in tables:
        table.terms = table.terms.before(whole_sheet.together_with(foot))


def _prose_of(table: Table) -> tuple[list[str], list[str]]:
    """The sentences between the rows of a table, and those below its last price."""
    in_between: list[str] = []
    below: list[str] = []
    for row in table.rows:
        if row.number in table.prose_rows:
            below.append(sentence_of(row))
        else:
            in_between += below
            below = []
    return in_between, below
