"""The page's quote in the making, as a request that can be answered. web/static/js/quote/draft.js holds it."""

from decimal import Decimal
from typing import Annotated, NamedTuple, Self

from pydantic import Base64Bytes, BaseModel, Field

from configurator import limits
from configurator.context import Context
from configurator.errors import InputError
from configurator.language import ENGLISH, Language, say
from configurator.pricing.price_list import PriceList
from configurator.quoting.discounts import written
from configurator.quoting.draft_rows import AddedLine, added_row, write_cells
from configurator.quoting.draft_terms import Texts, details_of, free_lines_of, read_details, read_terms
from configurator.quoting.draft_updates import EditedRow, Update, Wording
from configurator.quoting.open_points import unread_columns
from configurator.quoting.quote import Quote, is_saved_quote
from configurator.quoting.recipe import read_prices
from configurator.quoting.rows import ASKED, QuoteRow, plain_keys, rows_of
from configurator.quoting.settings import FREE_LINES, Settings
from configurator.quoting.sources import Source, plain_name
from configurator.reading.request.columns import RequestColumn
from configurator.reading.request.request_file import RequestFile, read_request
from configurator.reading.sheets.sheet import text_of
from configurator.textfile.numbers import DecimalMark

LINE_FIELDS = {
    "file",
    "mapping",
    "decimal",
    "sheet",
    "edits",
    "removed",
    "added",
    "updates",
    "confirmed",
    "free",
    "terms",
}
"""The fields of a draft that are stored beside its quote. Its price list is not: that may hold cost prices."""
CONFIRMED_WORDS = 50
"""On one line."""


class HeldFile(BaseModel):
    """A file that the browser keeps."""

    name: str
    data: Base64Bytes

    @property
    def source(self) -> Source:
        """The file, under a name that is safe to show."""
        return Source(plain_name(self.name), self.data)


class Filing(BaseModel):
    """The stored customer that a draft is filed under."""

    id: int
    name: str


class Edited(BaseModel):
    """The stored quote that a draft edits, as it was when it was opened."""

    number: str
    version: int
    revision: int
    status: str


class QuotedLine(BaseModel):
    """What one line of a quote offered, and at what price."""

    description: str
    quantity: int | None
    unit_price: Decimal | None
    is_manual: bool


class Quoted(BaseModel):
    """The prices of the quote that a draft was opened from. The draft itself is priced as of today."""

    currency: str
    total: Decimal
    lines: list[QuotedLine]
    language: Language = ENGLISH
    """That of the descriptions."""

    @classmethod
    def of(cls, quote: Quote) -> Self:
        """Those of this quote."""
        lines = [
            QuotedLine(
                description=line.description,
                quantity=line.quantity,
                unit_price=line.unit_price,
                is_manual=line.terms.manual_price is not None,
            )
            for line in quote.lines
        ]
        language = quote.settings.language or ENGLISH
        return cls(currency=quote.currency, total=quote.totals.total, lines=lines, language=language)


class Merged(NamedTuple):
    """The request that a draft stands for, and what the page shows of its file."""

    request: RequestFile
    columns: list[RequestColumn]
    """Those of the file."""
    cells: dict[int, list[str]]
    """Those of the file before any mend, by row number."""
    keys: list[str]
    """What the terms of each row are held by. A key stays when other lines come and go."""
    doubts: dict[int, str]
    """Why the reader held each row that a mend has since set free, by row number."""
    wordings: list[Wording]
    """That of each row."""


class Draft(BaseModel):
    """A customer's file, with all that the user has done to it."""

    file: HeldFile | None = None
    mapping: dict[str, str] = {}
    decimal: DecimalMark | None = None
    sheet: str | None = None
    edits: dict[int, dict[int, str]] = {}
    """By row number and column index."""
    removed: set[int] = set()
    added: list[AddedLine] = Field(default=[], max_length=limits.PAGE_ROWS)
    updates: dict[str, Update] = {}
    """By the key of their line."""
    confirmed: dict[str, Annotated[list[str], Field(max_length=CONFIRMED_WORDS)]] = {}
    """By the key of their line: the unknown words that the seller has called harmless there."""
    free: list[Texts] | None = Field(default=None, max_length=FREE_LINES)
    """The free lines, each with its `key`. None leaves them to the server's settings."""
    terms: dict[str, Texts] = {}
    """By the key of their line."""
    minimize: str | None = None
    prices: HeldFile | None = None
    details: Texts = {}
    """The settings, with a party's as in `seller.name`. One that is missing is the server's."""
    customer: Filing | None = None
    stored: Edited | None = None
    quoted: Quoted | None = None

    def over(self, defaults: Settings) -> Self:
        """The draft, with the server's settings wherever it has none of its own."""
        free, terms = free_lines_of(defaults, "standing")
        if self.free is not None:
            free = self.free
        details = details_of(defaults) | self.details
        return self.model_copy(update={"details": details, "free": free, "terms": terms | self.terms})

    def request(self, context: Context) -> Merged:
        """The file's rows as mended, and then the added lines."""
        request = self._read_file(context)
        if len(request.rows) + len(self.added) > limits.PAGE_ROWS:
            message = say("the page takes at most {most} lines; the batch command takes more", most=limits.PAGE_ROWS)
            raise InputError(message, "file")
        file_columns = list(request.columns)
        file_cells = {row.number: list(map(text_of, row.cells)) for row in request.rows}
        request.rows = [row for row in request.rows if row.number not in self.removed]
        keys = [f"row-{row.number}" for row in request.rows]
        doubts = {}
        for row in request.rows:
            doubt = row.fault
            if self.edits.get(row.number):
                write_cells(context.book, file_columns, row, self.edits[row.number])
            if doubt and not row.fault:
                doubts[row.number] = doubt
        first_number = max(file_cells, default=0) + 1
        for index, line in enumerate(self.added):
            request.rows.append(added_row(context, request.columns, first_number + index, line))
            keys.append(line.key or f"added-{index}")
            if line.is_mended and line.asked and line.asked.fault:
                doubts[first_number + index] = line.asked.fault
        wordings = []
        for key, row in zip(keys, request.rows, strict=True):
            edited = EditedRow(context, request.columns, row)
            wordings.append(edited.reword(self.updates.get(key), self.confirmed.get(key, [])))
        for row in request.rows:
            row.cells = [row.cell(index) for index in range(len(request.columns))]
        return Merged(request, file_columns, file_cells, keys, doubts, wordings)

    def rows(self, context: Context, merged: Merged) -> list[QuoteRow]:
        """What each line asks for. Its terms are in the settings."""
        if not merged.request.rows:
            return []
        rows = rows_of(context.book, merged.request)
        for index, line in enumerate(self.added, len(rows) - len(self.added)):
            item = line.unedited_item()
            if item is not None and merged.wordings[index].is_as_written:
                rows[index] = QuoteRow(item, rows[index].terms)
        for row, wording in zip(rows, merged.wordings, strict=True):
            row.item.notes += wording.notes()
        return rows

    def price_list(self, context: Context) -> PriceList | None:
        """The draft's own list, or else the server's."""
        if self.prices is None:
            return context.prices
        return read_prices(self.prices.source, context.book)

    def settings(self) -> Settings:
        """Without the terms of single lines. Raises InputError, which names the form's field."""
        settings = read_details(self.details)
        if settings.language == ENGLISH:
            settings.language = None  # A quote in English names no language.
        return settings

    def language(self, of_page: Language) -> Language:
        """That of the customer's files: the one among the details, or else the page's. Raises InputError."""
        return read_details({"language": self.details.get("language", "")}).language or of_page

    def settings_with_lines(self, merged: Merged) -> Settings:
        """With each line's terms, and the free lines. Raises InputError, which names the form's field."""
        settings = self.settings()
        settings.lines, settings.free_lines = read_terms(merged.keys, self.free or [], self.terms)
        return settings

    def enquiry(self, context: Context) -> tuple[list[dict[str, object]], Settings]:
        """The rows and the settings that make the quote, as the library takes them. Raises InputError."""
        merged = self.request(context)
        settings = self.settings_with_lines(merged)
        settings.notes = list(dict.fromkeys([*settings.notes, *unread_columns(merged.request)]))
        records = [_record_of(row) for row in self.rows(context, merged)]
        if not records:
            raise InputError(say("a quote needs a line that is not a free line"), "file")
        return records, settings

    def _read_file(self, context: Context) -> RequestFile:
        """The customer's file as it came, or an empty request."""
        if self.file is None:
            return RequestFile(name="quote", columns=[], rows=[])
        name, data, _ = self.file.source
        if is_saved_quote(data):
            message = say("{name} is a saved quote; to open it, give it a name that ends in .json", name=name)
            raise InputError(message, "file")
        return read_request(context, data, name, mapping=self.mapping, decimal=self.decimal, sheet=self.sheet)


def _record_of(row: QuoteRow) -> dict[str, object]:
    """A row that has been read, in the form that is not read again."""
    record = plain_keys(row.item) | {ASKED: row.item.model_dump(mode="json")}
    for discount in (row.item.discount, row.terms.discount):
        if discount is not None:
            record["discount"] = written(discount)
    return record
