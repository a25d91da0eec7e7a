"""The page's quote in the making, as a request that can be answered. web/static/js/quote/draft.js holds it."""

from typing import Any, NamedTuple

from pydantic import Base64Bytes, BaseModel, Field, ValidationError

from configurator import limits
from configurator.context import Context
from configurator.errors import InputError, quoted
from configurator.pricing.price_list import PriceList
from configurator.quoting.recipe import read_prices
from configurator.quoting.settings import Settings
from configurator.quoting.sources import Source, plain_name
from configurator.reading.request.columns import OWN_FIELDS, RequestColumn
from configurator.reading.request.request_file import RequestFile, read_request
from configurator.reading.sheets.percent import read_percent
from configurator.reading.sheets.sheet import Cell, Row, text_of
from configurator.rulebook import units
from configurator.rulebook.book import RuleBook
from configurator.rulebook.figures import split_figure
from configurator.rulebook.inputs import Input
from configurator.textfile.numbers import DecimalMark, is_ambiguous

_LONGEST_FIGURE = 200


class HeldFile(BaseModel):
    """A file that the browser keeps."""

    name: str
    data: Base64Bytes

    @property
    def source(self) -> Source:
        """The file, under a name that is safe to show."""
        return Source(plain_name(self.name), self.data)


class AddedLine(BaseModel):
    """A line that was added under Select or Validate."""

    designation: str
    quantity: str
    reference: str
    discount: str
    inputs: dict[str, str]


class Merged(NamedTuple):
    """The request that a draft stands for, and what the page shows of its file."""

    request: RequestFile
    columns: list[RequestColumn]
    """Those of the file."""
    cells: dict[int, list[str]]
    """Those of the file before any mend, by row number."""


class Draft(BaseModel):
    """A customer's file, with all that the user has done to it."""

    file: HeldFile | None
    mapping: dict[str, str]
    decimal: DecimalMark | None
    sheet: str | None
    edits: dict[int, dict[int, str]]
    """By row number and column index."""
    removed: set[int]
    added: list[AddedLine] = Field(max_length=limits.PAGE_ROWS)
    prices: HeldFile | None
    details: dict[str, str]
    """The settings, with a party's as in `seller.name`."""

    def request(self, context: Context) -> Merged:
        """The file's rows as mended, and then the added lines."""
        request = self._read_file(context)
        if len(request.rows) + len(self.added) > limits.PAGE_ROWS:
            raise InputError(f"the page takes at most {limits.PAGE_ROWS} lines; the batch command takes more", "file")
        file_columns = list(request.columns)
        file_cells = {row.number: list(map(text_of, row.cells)) for row in request.rows}
        request.rows = [row for row in request.rows if row.number not in self.removed]
        for row in request.rows:
            if self.edits.get(row.number):
                _write(context.book, file_columns, row, self.edits[row.number])
        for number, line in enumerate(self.added, max(file_cells, default=0) + 1):
            request.rows.append(_added_row(context, request.columns, number, line))
        for row in request.rows:
            row.cells = [row.cell(index) for index in range(len(request.columns))]
        return Merged(request, file_columns, file_cells)

    def price_list(self, context: Context) -> PriceList | None:
        """The draft's own list, or else the server's."""
        if self.prices is None:
            return context.prices
        return read_prices(self.prices.source, context.book)

    def settings(self) -> Settings:
        """Raises InputError, which names the form's field."""
        values: dict[str, Any] = {}
        for key, text in self.details.items():
            if text.strip():
                _put_setting(values, key, text)
        try:
            return Settings.model_validate(values)
        except ValidationError as error:
            fault = error.errors()[0]
            names = [str(name) for name in fault["loc"]]
            label = " ".join(names).replace("_", " ")
            raise InputError(f"{label}: {fault['msg']}", ".".join(names)) from None

    def _read_file(self, context: Context) -> RequestFile:
        """The customer's file as it came, or an empty request."""
        if self.file is None:
            return RequestFile(name="quote", columns=[], rows=[])
        name, data, _ = self.file.source
        return read_request(context, data, name, mapping=self.mapping, decimal=self.decimal, sheet=self.sheet)


def _put_setting(values: dict[str, Any], key: str, text: str) -> None:
    """Puts a field of the form where the model has it: `seller.name` goes under `seller`."""
    party, _, name = key.rpartition(".")
    try:
        if party:
            values = values.setdefault(party, {})
        if name in ("discount", "tax"):
            values[name] = read_percent(text.strip())
        else:
            values[name] = text
    except (ValueError, TypeError) as error:
        raise InputError(f"{name} {error}", key) from None


def _added_row(context: Context, columns: list[RequestColumn], number: int, line: AddedLine) -> Row:
    """An added line as a row. `columns` gains those that it needs."""
    texts = line.model_dump(exclude={"inputs"}) | _with_units(context, line)
    edits = {}
    for field, text in texts.items():
        if text.strip():
            edits[_column_of(context.book, columns, field)] = text
    row = Row(number, [])
    _write(context.book, columns, row, edits, in_own_units=True)
    return row


def _with_units(context: Context, line: AddedLine) -> dict[str, str]:
    """A bare figure is in the unit of its own product line, which a column of the file need not share."""
    inputs = dict(line.inputs)
    for name in context.book.homonyms & inputs.keys():
        resolution = context.read_designation(line.designation).resolution
        if resolution is None:
            break
        spec = context.book.line_of(resolution.parse.family).inputs.get(name)
        figure, unit = split_figure(inputs[name][:_LONGEST_FIGURE]) or ("", "")
        if spec and spec.unit and figure and not unit:
            inputs[name] += f" {spec.unit}"
    return inputs


def _column_of(book: RuleBook, columns: list[RequestColumn], field: str) -> int:
    """The index of the field's column, which is added if there is none."""
    for index, column in enumerate(columns):
        if column.field == field:
            return index
    columns.append(RequestColumn(header=_header_of(book, field), field=field))
    return len(columns) - 1


def _header_of(book: RuleBook, field: str) -> str:
    """The header of a column that the file does not have."""
    if field in OWN_FIELDS:
        return field.capitalize()
    spec = book.inputs.get(field)
    if spec is None:
        raise InputError(f"an added line gives {quoted(field)}, which is no input of these rules; start a new quote")
    if spec.unit and field not in book.homonyms:
        return f"{spec.label} [{units.pretty(spec.unit)}]"
    return spec.label


def _write(
    book: RuleBook, columns: list[RequestColumn], row: Row, edits: dict[int, str], in_own_units: bool = False
) -> None:
    """Puts typed texts into a row. Whoever mends a row has seen its cells, so the reader's doubt about them is over."""
    row.cells = [row.cell(index) for index in range(len(columns))]
    row.fault = None
    for index, column in enumerate(columns):
        if index not in edits:
            continue
        row.cells[index] = edits[index]
        if column.field in OWN_FIELDS or column.field in book.homonyms or column.field not in book.inputs:
            continue
        try:
            row.cells[index] = _cell(edits[index], book.inputs[column.field], column, in_own_units)
        except InputError as error:
            row.fault = str(error)


def _cell(text: str, spec: Input, column: RequestColumn, in_own_units: bool) -> Cell:
    """A figure becomes a number in the column's unit. As text, it would sway how the file's other figures are read."""
    figure, unit = split_figure(text[:_LONGEST_FIGURE], column.unit) or ("", "")
    if spec.kind != "number" or not figure:
        return text
    if is_ambiguous(figure) and not in_own_units:
        return text
    if column.unit and not unit and not in_own_units:
        text = f"{text} {column.unit}"
    number = float(spec.read(text))
    if spec.unit and column.unit:
        return units.convert(number, spec.unit, column.unit)
    return number
