"""Decides which columns of a table are read, and which of the others put a price in doubt."""

import re
from dataclasses import dataclass, field

from configurator.errors import InputError, Place, quoted
from configurator.language import all_of, say
from configurator.reading.prices import words
from configurator.reading.prices.currencies import currency_named
from configurator.reading.prices.dates import has_a_day
from configurator.reading.prices.figures import PER_PIECES, is_error, split_amount
from configurator.reading.prices.headings import Heading, field_named, read_heading
from configurator.reading.prices.labels import label_of
from configurator.reading.prices.refusal import refusal
from configurator.reading.sheets.headers import header_key
from configurator.reading.sheets.sheet import Row, Sheet, column_letter, text_of

_ITEM_FIELDS = {"designation", "part", "surcharge"}
_DATE_FIELDS = {"from": "valid_from", "to": "valid_until"}
_LONGEST_SAMPLE = 100  # characters of a cell in an unknown column
_NAUGHT = re.compile(r"[-–]*|0(?:[.,]0+)? ?%?")
_PLAIN_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_CODE = re.compile(r"\S*\d\S*")
_LIKE_PRICE_UNITS = {"1", "10", "100", "1000"}
_QUANTITY_RANGE = re.compile(r"\d+ ?[-–] ?\d+.*|[>≥].*")


@dataclass
class Columns:
    """The columns of one table, by their index."""

    headings: list[Heading]
    fields: dict[str, int] = field(default_factory=dict)
    """The columns that are read, apart from prices and remarks."""
    prices: list[int] = field(default_factory=list)
    """One for each quantity break that the header names."""
    rivals: list[int] = field(default_factory=list)
    """Other prices that might be the one to quote."""
    remarks: list[int] = field(default_factory=list)
    doubtful: list[int] = field(default_factory=list)
    """Those that could change a price. A row that fills one is on request."""
    unused: list[int] = field(default_factory=list)
    article: int | None = None
    """That of the seller's own article numbers."""

    def name(self, index: int) -> str:
        """How a message names a column."""
        if self.headings[index].text:
            return quoted(self.headings[index].text)
        return column_letter(index)


def is_header(row: Row) -> bool:
    """Whether a row heads a table of prices, of whatever kind."""
    texts = [text_of(cell) for cell in row.cells if isinstance(cell, str) and not cell[:1].isdigit()]
    if not any(_may_name_items(text) for text in texts):
        return False
    return any(read_heading(text).field in ("price", "cost") for text in texts)


def _may_name_items(text: str) -> bool:
    """Whether this is the header of what the prices are for."""
    return field_named(text) in (*_ITEM_FIELDS, "name")


def is_naught(text: str) -> bool:
    """Whether a cell is empty, a dash or 0."""
    return bool(_NAUGHT.fullmatch(text))


def read_columns(sheet: Sheet, header: Row, rows: list[Row], place: Place) -> Columns:
    """Sorts the columns by their headers and, where those are not known, by their cells. Raises InputError."""
    width = max(len(row.cells) for row in (header, *rows))
    columns = Columns([read_heading(text_of(header.cell(index))) for index in range(width)])
    columns.article = _article_column(columns)
    for index, heading in enumerate(columns.headings):
        if index == columns.article:
            continue
        if heading.field in ("name", "note"):
            columns.remarks.append(index)
        elif heading.field == "discount":
            columns.doubtful.append(index)
        elif heading.field is None:
            _sort_unknown(columns, index, _filled(rows, index))
        elif heading.field == "cost":
            columns.unused.append(index)
        elif heading.field != "price":
            _add_field(columns, index, heading.field, rows, place)
    if not columns.fields.keys() & _ITEM_FIELDS:
        _take_a_name_for_the_designation(columns)
    if columns.article is None:
        columns.article = _column_of_codes(columns, rows)
    _choose_prices(columns, sheet, place)
    return columns


def _article_column(columns: Columns) -> int | None:
    """The first column whose header says that it holds article numbers, and means nothing else."""
    for index, heading in enumerate(columns.headings):
        if heading.field is None and header_key(heading.text) in words.ARTICLE_NUMBER:
            return index
    return None


def _column_of_codes(columns: Columns, rows: list[Row]) -> int | None:
    """A column Article beside the one that names the items, if it holds nothing but codes."""
    for index in columns.remarks:
        is_article = header_key(columns.headings[index].text) in words.ARTICLE
        if is_article and all(_CODE.fullmatch(text) for text in _filled(rows, index)):
            return index
    return None


def _filled(rows: list[Row], index: int) -> set[str]:
    """The different texts of a column."""
    return {text_of(row.cell(index))[:_LONGEST_SAMPLE] for row in rows} - {""}


def _held_twice(place: Place, field: str, headers: list[str]) -> InputError:
    """The refusal of two columns for one field."""
    return refusal(
        place, say("two columns hold the {field}: {columns}; keep one", field=label_of(field), columns=all_of(headers))
    )


def _add_field(columns: Columns, index: int, name: str, rows: list[Row], place: Place) -> None:
    """Gives a field its column. "From" and "To" head quantities or dates. Raises InputError."""
    if name in _DATE_FIELDS and any(has_a_day(text) for text in _filled(rows, index)):
        name = _DATE_FIELDS[name]
    if name in columns.fields:
        raise _held_twice(place, name, [columns.name(columns.fields[name]), columns.name(index)])
    columns.fields[name] = index


def _take_a_name_for_the_designation(columns: Columns) -> None:
    """In a table with no other column for its items, the first description names them."""
    for index in columns.remarks:
        if columns.headings[index].field == "name":
            columns.fields["designation"] = index
            columns.remarks.remove(index)
            return


def _sort_unknown(columns: Columns, index: int, texts: set[str]) -> None:
    """Files a column with an unknown header as one that could change a price, or as unused."""
    header = columns.headings[index].text
    if _could_change_a_price(header, texts):
        columns.doubtful.append(index)
    elif header or texts:
        columns.unused.append(index)


def _could_change_a_price(header: str, texts: set[str]) -> bool:
    """Whether the header or the cells speak of money, a percentage, a price unit or a date."""
    spaced = words.spaced(header)
    names_a_price = words.PRICE.search(spaced)
    if words.HARMLESS.search(spaced) or (words.TAX.search(spaced) and not names_a_price):
        return False
    if words.CUSTOMER.search(spaced) or any(_bears_on_a_price(text) for text in texts):
        return True
    like_price_units = bool(texts - {"1"}) and texts <= _LIKE_PRICE_UNITS
    if words.IDENTIFIER.search(spaced):
        return bool(names_a_price) and like_price_units
    if like_price_units or words.CHANGES_A_PRICE.search(spaced) or _QUANTITY_RANGE.fullmatch(header):
        return True
    return any(word.isupper() and currency_named(word) for word in re.findall(r"\w+", header))


def _bears_on_a_price(text: str) -> bool:
    """Whether a cell is a percentage, an amount with its currency, a price unit, a date, or a word such as "cost"."""
    if is_error(text) or _PLAIN_NUMBER.fullmatch(text):
        return False
    if text.endswith("%") or currency_named(split_amount(text).currency) or has_a_day(text):
        return True
    spaced = words.spaced(text)
    return bool(PER_PIECES.match(spaced) or words.COST.fullmatch(spaced) or words.EXPIRED.fullmatch(spaced))


def _choose_prices(columns: Columns, sheet: Sheet, place: Place) -> None:
    """Picks the price to quote for each break: never a cost, gross or hidden one. Raises InputError."""
    chosen: dict[int | None, int] = {}
    for index, heading in enumerate(columns.headings):
        if heading.field != "price":
            continue
        if heading.tax == "gross" or index in sheet.hidden_columns:
            columns.unused.append(index)
        elif heading.least not in chosen:
            chosen[heading.least] = index
        else:
            first = columns.headings[chosen[heading.least]]
            if (first.role, first.tax, first.per) == (heading.role, heading.tax, heading.per) or heading.least:
                raise _held_twice(place, "price", [quoted(first.text), quoted(heading.text)])
            columns.rivals.append(index)
    columns.prices = list(chosen.values())
