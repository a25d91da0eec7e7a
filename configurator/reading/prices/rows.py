"""Reads one row of a table: what it is for, and its price for one piece."""

from dataclasses import dataclass, replace
from decimal import Decimal

from configurator.errors import Place
from configurator.language import say
from configurator.pricing.breaks import Price
from configurator.pricing.money import UNIT_PRICE_DECIMALS
from configurator.pricing.period import Period
from configurator.reading.prices import words
from configurator.reading.prices.columns import is_naught
from configurator.reading.prices.currencies import Currencies, currency_named
from configurator.reading.prices.dates import read_date, stated_period
from configurator.reading.prices.figures import is_error, read_amount, read_price_unit, read_quantity, split_amount
from configurator.reading.prices.labels import label_of
from configurator.reading.prices.refusal import DoubtError, refusal, where
from configurator.reading.prices.tables import Table
from configurator.reading.prices.terms import Terms, read_terms
from configurator.reading.sheets.headers import header_key
from configurator.reading.sheets.number_format import read_format
from configurator.reading.sheets.percent import read_percent
from configurator.reading.sheets.sheet import Row, text_of

_HIGHEST_SURCHARGE = 1000  # percent
_ITEM_FIELDS = ("family", "size", "part", "variant", "surcharge", "when")


@dataclass
class PriceRow:
    """One price of a list. A row with a column for each quantity break makes several."""

    place: Place
    texts: dict[str, str]
    """The filled cells, by field."""
    least: int
    """The quantity from which the price holds."""
    price: Price
    is_percent: bool = False
    most: int | None = None
    """The quantity up to which it holds."""
    shown_currency: str | None = None
    """That of the cell's number format."""
    doubt: str = ""
    """Why it is on request, though the row may have a figure."""
    article: str = ""
    """The seller's own number for the item."""

    def hold_back(self, doubt: str) -> None:
        """Puts the price on request."""
        self.price = replace(self.price, amount=None, is_in_doubt=True)
        self.doubt = doubt


class RowReader:
    """Reads the prices of one row."""

    def __init__(self, table: Table, row: Row, currencies: Currencies) -> None:
        self._table = table
        self._columns = table.columns
        self._row = row
        self._currencies = currencies
        self._place = table.place(row)
        self._cells = [text_of(table.cell(row, index)) for index in range(len(table.columns.headings))]
        self._texts: dict[str, str] = {}
        for name, index in table.columns.fields.items():
            if self._cells[index].strip("-–"):
                self._texts[name] = self._cells[index]
        if "size" in self._texts:
            self._texts["size"] = self._texts["size"].removesuffix(".0")

    def prices(self) -> list[PriceRow]:
        """A price for each column that gives one. Raises InputError."""
        self._check_cells()
        filled = [index for index in self._columns.prices if self._cells[index]]
        if not filled and not self._texts:
            return []
        return [self._price_row(index) for index in filled or self._columns.prices[:1]]

    def is_withdrawn(self) -> bool:
        """Whether the row is hidden, or a cell of it that is read is struck out."""
        sheet, number = self._table.sheet, self._row.number
        read = (*self._columns.fields.values(), *self._columns.prices)
        return number in sheet.hidden_rows or any((number, index) in sheet.struck for index in read)

    def _check_cells(self) -> None:
        """Raises InputError if the cells may have shifted, or an error hides what the price is for."""
        if self._row.fault:
            raise refusal(self._place, self._row.fault)
        beyond_the_header = self._row.cells[len(self._table.header.cells) :]
        if self._table.sheet.separator and any(map(text_of, beyond_the_header)):
            raise refusal(self._place, say("more cells than the header has; put quotes around text with a comma"))
        for name in _ITEM_FIELDS:
            if is_error(self._texts.get(name, "")):
                raise refusal(
                    self._place,
                    say("the {field} is an error, or a formula with no stored result", field=label_of(name)),
                )

    def _price_row(self, index: int) -> PriceRow:
        """The price in one column, on request if anything puts it in doubt."""
        no_price = Price(None, where(self._place), Period(), is_withdrawn=self.is_withdrawn())
        least = read_quantity(self._texts.get("from", "1"), self._place)
        least = max(least, self._columns.headings[index].least or 1)
        result = PriceRow(self._place, self._texts, least, no_price, is_percent=self._cells[index].endswith("%"))
        result.article = self._article()
        if "to" in self._texts:
            result.most = read_quantity(self._texts["to"], self._place)
        try:
            # The period comes first, so that a row in doubt holds back only its own days.
            terms = self._terms(index)
            result.price = replace(result.price, period=terms.period)
            if result.price.is_withdrawn:
                raise DoubtError(say("it is hidden or struck out"))
            self._note_currencies(index, terms, result)
            amount = self._amount(index)
            if amount is not None:
                self._check_terms(terms)
                self._check_other_columns(index)
                result.price = _for_one_piece(result, amount, terms.per or 1)
        except DoubtError as doubt:
            result.hold_back(str(doubt))
        return result

    def _article(self) -> str:
        """The row's article number, with the zeros that its cell shows before it. Empty if it has none to trust."""
        index, sheet = self._columns.article, self._table.sheet
        if index is None or self.is_withdrawn() or (self._row.number, index) in sheet.struck:
            return ""
        text = self._cells[index]
        if is_error(text) or header_key(text) in words.NO_PRICE:
            return ""
        shape = sheet.formats.get((self._row.number, index), "")
        if text.isdigit() and set(shape) == {"0"}:
            return text.zfill(len(shape))
        return text

    def _terms(self, index: int) -> Terms:
        """What the row's own cells and remarks say, and else what the titles say. Raises DoubtError."""
        sheet, number = self._table.sheet, self._row.number
        remarks = [self._cells[column] for column in self._columns.remarks]
        if sheet.comments:
            remarks += [sheet.comments.get((number, column), "") for column in range(len(self._columns.headings))]
        terms = Terms(self._period()).together_with(read_terms(remarks, self._table.date_order))

        shown = read_format(sheet.formats.get((number, index), ""))
        units = [self._texts.get("per", ""), self._columns.headings[index].per, split_amount(self._cells[index]).per]
        if shown.after.startswith("/"):
            units.append(shown.after)
        if not words.SET.fullmatch(words.spaced(self._texts.get("unit", ""))):
            units.append(self._texts.get("unit", ""))
        for unit in units:
            if unit:
                terms = terms.together_with(Terms(per=read_price_unit(unit)))
        if terms.is_cost and not terms.doubt and self._columns.headings[index].role == "plain":
            terms = replace(terms, doubt=say("its remark speaks of a cost price"))
        if terms.has_tax:
            terms = replace(terms, doubt=say("its remark says that the price includes tax"))
        return terms.before(self._table.terms)

    def _period(self) -> Period:
        """The period in the row's columns for dates. Raises DoubtError."""
        order = self._table.date_order
        text = self._texts.get("validity", "")
        if header_key(text) not in words.NO_DATE:
            stated = stated_period(text, order, is_about_validity=True)
            if stated == Period() or self._texts.keys() & {"valid_from", "valid_until"}:
                raise DoubtError(say("its validity cannot be read; use the columns Valid from and Valid until"))
            return stated
        first = read_date(self._texts.get("valid_from", ""), order).first
        last = read_date(self._texts.get("valid_until", ""), order).last
        return Period(first, last)

    def _note_currencies(self, index: int, terms: Terms, result: PriceRow) -> None:
        """Hands on every currency that the row names. Raises InputError, or DoubtError."""
        if is_error(self._texts.get("currency", "")):
            raise DoubtError(say("its currency is an error, or a formula with no stored result"))
        self._currencies.add_written(self._texts.get("currency", ""), self._place)
        self._currencies.add_written(split_amount(self._cells[index]).currency, self._place)
        shown = self._table.sheet.currency(self._row.number, index)
        if shown:
            result.shown_currency = currency_named(shown) or shown
            self._currencies.add_format(result.shown_currency, self._place)
        if terms.currency != self._table.terms.currency:
            self._currencies.add_written(terms.currency, self._place)

    def _amount(self, index: int) -> Decimal | None:
        """The figure in a column: an amount, or a surcharge's percentage. Raises InputError, or DoubtError."""
        text = self._cells[index]
        if not text.endswith("%") or is_error(text):
            return read_amount(self._table.cell(self._row, index), self._table.notation, self._place)
        if "surcharge" not in self._texts:
            raise refusal(self._place, say("only a surcharge can be a percentage"))
        try:
            return read_percent(text, most=_HIGHEST_SURCHARGE)
        except ValueError as error:
            raise refusal(self._place, say("the surcharge {cause}", cause=error)) from None

    def _check_terms(self, terms: Terms) -> None:
        """Raises DoubtError if the terms contradict each other, or are not understood."""
        if terms.doubt:
            raise DoubtError(terms.doubt)
        if terms.period.first.earliest > terms.period.last.latest:
            raise DoubtError(say("its validity ends before it starts"))

    def _check_other_columns(self, index: int) -> None:
        """Raises DoubtError if another column gives a different price, or could change this one."""
        name = self._columns.name
        for rival in self._columns.rivals:
            if self._cells[rival] and self._cells[rival] != self._cells[index]:
                raise DoubtError(
                    say(
                        "the columns {column} and {rival} differ; keep the one to quote",
                        column=name(index),
                        rival=name(rival),
                    )
                )
        for other in self._columns.doubtful:
            if not is_naught(self._cells[other]):
                raise DoubtError(
                    say(
                        "the column {column} could change the price; work it in, and remove the column",
                        column=name(other),
                    )
                )


def _for_one_piece(row: PriceRow, amount: Decimal, pieces: int) -> Price:
    """The row's price, from a figure for so many pieces. Raises DoubtError if a quote could not hold it exactly."""
    if pieces == 1 or row.is_percent:
        return replace(row.price, amount=amount)
    each = amount / pieces
    if each != round(each, UNIT_PRICE_DECIMALS):
        raise DoubtError(say("its price for one piece has more than {limit} decimals", limit=UNIT_PRICE_DECIMALS))
    return replace(row.price, amount=each, is_exact=True)
