"""Gathers the prices of every sheet of a file, with their currency and the notes on them."""

from dataclasses import dataclass, field

from configurator.errors import InputError
from configurator.language import say
from configurator.reading.prices.currencies import Currencies, can_mean
from configurator.reading.prices.dates import proven_order
from configurator.reading.prices.refusal import where
from configurator.reading.prices.rows import PriceRow, RowReader
from configurator.reading.prices.tables import Table, find_tables, sentence_of
from configurator.reading.prices.terms import NO_TERMS, Terms, read_terms
from configurator.reading.sheets.read import read_sheets
from configurator.reading.sheets.sheet import Sheet

_COVER_ROWS = 50  # A longer sheet with no prices is other data, and not a cover.


@dataclass
class PriceFile:
    """All that a file says, before it is held against the rules."""

    rows: list[PriceRow] = field(default_factory=list)
    currency: str = ""
    notes: list[str] = field(default_factory=list)


def read_price_file(data: bytes, name: str, encoding: str | None) -> PriceFile:
    """The prices of every visible sheet. Raises InputError."""
    result = PriceFile()
    currencies = Currencies()
    obstacles = []
    for table in _tables(read_sheets(data, name, encoding), name, result.notes):
        obstacle = _why_not_quoted(table)
        if obstacle:
            obstacles.append(f"{table.file} {obstacle}")
            result.notes.append(
                say(
                    "{place}: the table was not used: it {obstacle}.",
                    place=where(table.place(table.header)),
                    obstacle=obstacle,
                )
            )
        else:
            _read_table(table, currencies, result)
    if not result.rows and obstacles:
        raise InputError(obstacles[0], "prices")
    if not result.rows:
        raise InputError(
            say("{name} holds no prices; it needs a column Price, and Designation or Part", name=name), "prices"
        )

    result.currency = currencies.the_one(name)
    for row in result.rows:
        if row.shown_currency and not can_mean(row.shown_currency, result.currency):
            row.hold_back(
                say(
                    "its cell's format shows {shown}, and the list is in {currency}",
                    shown=row.shown_currency,
                    currency=result.currency,
                )
            )
    return result


def _tables(sheets: list[Sheet], name: str, notes: list[str]) -> list[Table]:
    """The tables of all visible sheets. A cover sheet's terms hold for all of them."""
    tables = []
    cover = NO_TERMS
    for sheet in sheets:
        file = say("{name}, sheet {sheet}", name=name, sheet=sheet.name) if sheet.name else name
        notes += [f"{file}: {note}" for note in sheet.notes]
        if sheet.hidden:
            notes.append(say("{file} is hidden, so it was not used.", file=file))
            continue
        found = find_tables(sheet, file)
        if not found:
            notes.append(say("{file} has no table of prices.", file=file))
            cover = cover.together_with(_cover_terms(sheet))
        tables += found
    for table in tables:
        table.terms = table.terms.before(cover)
    return tables


def _cover_terms(sheet: Sheet) -> Terms:
    """The validity, price unit and tax that a sheet with no prices states."""
    if len(sheet.rows) > _COVER_ROWS:
        return NO_TERMS
    sentences = [sentence_of(row) for row in sheet.rows]
    terms = read_terms(sentences, proven_order(sentences))
    return Terms(terms.period, terms.per, has_tax=terms.has_tax, doubt=terms.doubt)


def _why_not_quoted(table: Table) -> str | None:
    """What keeps a whole table from being used, as the end of a sentence."""
    headings = table.columns.headings
    chosen = [headings[index] for index in table.columns.prices]
    only_cost = say("holds only cost prices, which are never quoted; add a column Sales price")
    only_gross = say("holds only gross prices; a quote adds the tax itself, so add a column Net price")
    if not chosen:
        left_out = [heading for heading in headings if heading.field == "price"]
        if not left_out:
            return only_cost
        if all(heading.tax == "gross" for heading in left_out):
            return only_gross
        return say("has its prices in a hidden column; show that column")
    # A title may speak of the cost or gross column that stands beside the one that is read.
    has_cost_column = any(heading.field == "cost" for heading in headings)
    if table.terms.is_cost and chosen[0].role != "sales" and not has_cost_column:
        return only_cost
    has_gross_column = any(heading.tax == "gross" for heading in headings)
    if table.terms.has_tax and chosen[0].tax != "net" and not has_gross_column:
        return only_gross
    return None


def _read_table(table: Table, currencies: Currencies, result: PriceFile) -> None:
    """Adds the prices of one table. Raises InputError."""
    columns = table.columns
    top = table.place(table.header)
    for index in columns.prices:
        for text in columns.headings[index].currencies:
            currencies.add_written(text, top)
    currencies.add_written(table.terms.currency, top)
    result.notes += [
        say("{file}: the column {column} was not used.", file=table.file, column=columns.name(index))
        for index in columns.unused
    ]

    for row in table.rows:
        if row.number in table.prose_rows and read_terms([sentence_of(row)], table.date_order) != NO_TERMS:
            continue
        reader = RowReader(table, row, currencies)
        try:
            result.rows += reader.prices()
        except InputError:
            if not reader.is_withdrawn():
                raise
            result.notes.append(
                say("{place}: it is hidden or struck out, so it was not used.", place=where(table.place(row)))
            )
