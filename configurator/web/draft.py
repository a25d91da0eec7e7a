"""The page's quote in the making, as a request that the quoting code can answer. static/js/quote/draft.js holds it."""

from typing import Any, NamedTuple

from pydantic import Base64Bytes, BaseModel, Field, ValidationError

from configurator import limits
from configurator.api import Configurator, context_of
from configurator.errors import InputError, quoted
from configurator.quoting.settings import Settings
from configurator.reading.request.columns import OWN_FIELDS, RequestColumn
from configurator.reading.request.request_file import RequestFile, read_request
from configurator.reading.sheets.percent import read_percent
from configurator.reading.sheets.sheet import Cell, Row, text_of
from configurator.rulebook import units
from configurator.rulebook.book import RuleBook
from configurator.rulebook.figures import split_figure
from configurator.rulebook.inputs import Input
from configurator.textfile.numbers import DecimalMark, is_ambiguous
from configurator.web.uploads import Part, plain_name


class HeldFile(BaseModel):
    name: str
    data: Base64Bytes

    @property
    def part(self) -> Part:
        return Part(plain_name(self.name), self.data)


class AddedLine(BaseModel):
    designation: str
    quantity: str
    reference: str
    discount: str
    inputs: dict[str, str]


class Merged(NamedTuple):
    request: RequestFile
    columns: list[RequestColumn]
    """Those of the file."""
    cells: dict[int, list[str]]
    """Those of the file before any mend, by row number."""


class Draft(BaseModel):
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

    @property
    def sent_prices(self) -> Part | None:
        return self.prices.part if self.prices else None

    def request(self, configurator: Configurator) -> Merged:
        """The file's rows as mended, and then the added lines."""
        request, book = RequestFile(name="quote", columns=[], rows=[]), context_of(configurator).book
        if self.file:
            name, data = self.file.part
            request = read_request(
                context_of(configurator), data, name, mapping=self.mapping, decimal=self.decimal, sheet=self.sheet
            )
        if len(request.rows) + len(self.added) > limits.PAGE_ROWS:
            raise InputError(f"the page takes at most {limits.PAGE_ROWS} lines; the batch command takes more", "file")
        own = list(request.columns)
        cells = {row.number: list(map(text_of, row.cells)) for row in request.rows}
        request.rows = [row for row in request.rows if row.number not in self.removed]
        for row in request.rows:
            if edits := self.edits.get(row.number):
                _write(book, own, row, edits)
        for number, line in enumerate(self.added, max(cells, default=0) + 1):
            texts = line.model_dump(exclude={"inputs"}) | _with_units(configurator, line)
            edits = {_column_of(book, request.columns, field): text for field, text in texts.items() if text.strip()}
            request.rows.append(_write(book, request.columns, Row(number, []), edits, in_own_units=True))
        for row in request.rows:
            row.cells += [None] * (len(request.columns) - len(row.cells))
        return Merged(request, own, cells)

    def settings(self) -> Settings:
        values: dict[str, Any] = {}
        for key, text in self.details.items():
            party, _, name = key.rpartition(".")
            try:
                if text.strip():
                    value = read_percent(text.strip()) if name in ("discount", "tax") else text
                    (values.setdefault(party, {}) if party else values)[name] = value
            except (ValueError, TypeError) as error:
                raise InputError(f"{name} {error}", key) from None
        try:
            return Settings.model_validate(values)
        except ValidationError as error:
            fault = error.errors()[0]
            name = " ".join(map(str, fault["loc"])).replace("_", " ")
            raise InputError(f"{name}: {fault['msg']}", ".".join(map(str, fault["loc"]))) from None


def _with_units(configurator: Configurator, line: AddedLine) -> dict[str, str]:
    """A bare figure is in the unit of its own product line, which a column of the file need not share."""
    book, inputs = context_of(configurator).book, dict(line.inputs)
    for name in book.homonyms & inputs.keys():
        resolution = context_of(configurator).read_designation(line.designation).resolution
        spec = book.line_of(resolution.parse.family).inputs.get(name) if resolution else None
        if spec and spec.unit and (figure := split_figure(inputs[name][:200])) and not figure[1]:
            inputs[name] += f" {spec.unit}"
    return inputs


def _column_of(book: RuleBook, columns: list[RequestColumn], field: str) -> int:
    """Adds the column if there is none."""
    fields = [column.field for column in columns]
    if field in fields:
        return fields.index(field)
    if field in OWN_FIELDS:
        columns.append(RequestColumn(header=field.capitalize(), field=field))
    elif spec := book.inputs.get(field):
        unit = f" [{units.pretty(spec.unit)}]" if spec.unit and field not in book.homonyms else ""
        columns.append(RequestColumn(header=spec.label + unit, field=field))
    else:
        raise InputError(f"an added line gives {quoted(field)}, which is no input of these rules; start a new quote")
    return len(fields)


def _write(
    book: RuleBook, columns: list[RequestColumn], row: Row, edits: dict[int, str], in_own_units: bool = False
) -> Row:
    """Whoever mends a row has seen its cells, so the reader's doubt about them is over."""
    row.cells, row.fault = [row.cell(index) for index in range(len(columns))], None
    for index, column in enumerate(columns):
        if (text := edits.get(index)) is not None:
            row.cells[index] = text
            spec = None if column.field in (*OWN_FIELDS, *book.homonyms) else book.inputs.get(column.field or "")
            try:
                row.cells[index] = _cell(text, spec, column, in_own_units) if spec else text
            except InputError as error:
                row.fault = str(error)
    return row


def _cell(text: str, spec: Input, column: RequestColumn, in_own_units: bool) -> Cell:
    """A figure becomes a number in the column's unit. As text, it would sway how the file's other figures are read."""
    figure, unit = split_figure(text[:200], column.unit) or ("", "")
    if spec.kind != "number" or not figure or (is_ambiguous(figure) and not in_own_units):
        return text
    number = float(spec.read(text if unit or in_own_units or not column.unit else f"{text} {column.unit}"))
    return units.convert(number, spec.unit, column.unit) if spec.unit and column.unit else number
