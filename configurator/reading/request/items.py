"""What one row asks for."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal

from pydantic import BaseModel, Field

from configurator.context import Context
from configurator.designation.lexicon import Lexicon
from configurator.designation.read import quantity_in
from configurator.errors import InputError, did_you_mean, quoted
from configurator.jobs.wholes.reading import whole_text
from configurator.language import say
from configurator.reading import words
from configurator.reading.request.columns import OWN_FIELDS, RequestColumn, fields
from configurator.reading.request.dates import refuse_date
from configurator.reading.request.figures import Figures
from configurator.reading.request.model import RequestFile
from configurator.reading.request.naming import name_of_field
from configurator.reading.request.other_cells import refuse_error_value, remark_in
from configurator.reading.request.physical import is_unit_of
from configurator.reading.request.quantities import Quantities, take_count
from configurator.reading.request.unit_sources import RowUnits
from configurator.reading.sheets.percent import read_percent
from configurator.reading.sheets.sheet import Cell, Row, text_of
from configurator.results import Scalar
from configurator.rulebook.book import RuleBook
from configurator.textfile.numbers import grouped

_LONGEST_TEXT = 1000
_PHRASE = re.compile(r"[^\W\d_]{4} | [^\W\d_]{4}")


class Item(BaseModel):
    """A row, read. It is all that is needed to answer the row again."""

    row: int
    reference: str = ""
    text: str = ""
    """The designation, as it was written."""
    is_description: bool = False
    """The text may be something other than a designation."""
    part: str | None = None
    quantity: int | None = Field(default=None, ge=1)
    discount: Decimal | None = Field(default=None, ge=0, le=100)
    inputs: dict[str, Scalar] = {}
    remarks: list[str] = []
    """What else the file says about the row: a description, a comment, a title. It may hold figures or wishes."""
    notes: list[str] = []
    fault: str | None = None


def read_items(book: RuleBook, request: RequestFile) -> Iterator[Item]:
    """An item for each row. Raises InputError for a column that the rules cannot take."""
    known = fields(book)
    for column in request.columns:
        if column.field and column.field not in known:
            raise InputError(
                say(
                    "{field} is not an input{hint}", field=quoted(column.field), hint=did_you_mean(column.field, known)
                ),
                "map",
            )
        spec = book.inputs.get(column.field or "")
        if column.unit and not (spec and is_unit_of(column.unit, spec.unit)):
            raise InputError(
                say(
                    "{unit} is not a unit of the column {column}",
                    unit=quoted(column.unit),
                    column=quoted(column.header),
                ),
                "map",
            )
    return map(_RowReader(book, request).item, request.rows)


def _read_discount(text: str) -> Decimal:
    """A percentage, or what a chain such as `10 + 5` comes to. Raises ValueError."""
    steps = text.lstrip("+").split("+")
    if len(steps) == 1 or not all(map(str.strip, steps)):
        return read_percent(text)
    left = Decimal(100)
    for step in steps:
        left = left * (100 - read_percent(step.strip())) / 100
    return 100 - left


@dataclass(slots=True)
class _Findings:
    """What the cells of one row have given so far."""

    values: dict[str, Scalar] = field(default_factory=dict)
    references: list[str] = field(default_factory=list)
    descriptions: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)


class _RowReader:
    """Reads the rows of one request."""

    def __init__(self, book: RuleBook, request: RequestFile) -> None:
        self.inputs = {name: spec for name, spec in book.inputs.items() if name not in OWN_FIELDS}
        self.columns = request.columns
        self.book = book
        self.figures = Figures(book, request)
        self.quantities = Quantities(request, self.figures.proven)
        self.units = RowUnits(request.columns, request.rows, self.inputs)

    def item(self, row: Row) -> Item:
        """The item of a row. What cannot be read becomes its fault."""
        found = self._read_cells(row)
        values = found.values
        if "designation" in values:
            text = str(values["designation"])
            found.remarks[:0] = found.descriptions
        else:
            text = " ".join(found.descriptions)
        text, quantity = self._settle_quantity(self._cut(text), found)
        return Item(
            row=row.number,
            reference=" ".join(found.references)[:_LONGEST_TEXT],
            text=text,
            is_description="designation" not in values,
            part=str(values["part"])[:_LONGEST_TEXT] if "part" in values else None,
            quantity=None if row.fault else quantity,
            discount=Decimal(str(values["discount"])) if "discount" in values else None,
            inputs={name: value for name, value in values.items() if name in self.inputs},
            remarks=list(dict.fromkeys(found.remarks)),
            notes=found.notes,
            fault=row.fault or "; ".join(found.faults) or None,
        )

    def _cut(self, text: str) -> str:
        """A long text is kept to one character more than a designation may have, so that it is still refused."""
        if len(text) <= _LONGEST_TEXT:
            return text
        return text[: max(_LONGEST_TEXT, Lexicon.of(self.book).longest_text + 1)]

    def _read_cells(self, row: Row) -> _Findings:
        """All that the row's filled cells give."""
        found = _Findings()
        units = {}
        try:
            units = self.units.from_cells(row)
        except InputError as error:
            found.faults.append(str(error))
        for index, cell in enumerate(row.cells[: len(self.columns)]):
            if cell is not None and text_of(cell).casefold() not in words.NOT_GIVEN:
                try:
                    self._read_cell(index, cell, units.get(index), found)
                except InputError as error:
                    found.faults.append(str(error))
        found.remarks += row.remarks
        try:
            self.units.check_remarks(row, found.descriptions + found.remarks, units)
        except InputError as error:
            found.faults.append(str(error))
        return found

    def _read_cell(self, index: int, cell: Cell, unit: str | None, found: _Findings) -> None:
        """Adds what one cell gives. `unit` is the one that another cell of the row gives for it. Raises InputError."""
        column, text = self.columns[index], text_of(cell)
        if column.field is None:
            remark = remark_in(column, text, is_first=index == 0)
            if remark:
                found.remarks.append(remark)
        elif column.field == "reference":
            found.references.append(text)
            if _PHRASE.search(text):
                found.remarks.append(text)
        else:
            value = self._value(column, cell, unit or column.unit, found.notes)
            if column.field == "description":
                found.descriptions.append(text)
            elif found.values.setdefault(column.field, value) != value:
                name = name_of_field(column.field, self.inputs)
                raise InputError(
                    say("two columns give different values for {name}; leave one out with --map", name=name)
                )

    def _value(self, column: RequestColumn, cell: Cell, unit: str | None, notes: list[str]) -> Scalar:
        """A cell as the value of its column's field. Raises InputError."""
        name, text = column.field or "", text_of(cell)
        refuse_error_value(column, text)
        if name in self.inputs:
            return self.figures.value(cell, unit, self.inputs[name], notes)
        refuse_date(cell, name)
        if name == "quantity":
            return self.quantities.read(cell, notes)
        if name == "discount":
            try:
                return str(_read_discount(text))
            except ValueError as error:
                raise InputError(say("discount {cause}", cause=error)) from None
        if len(text) > _LONGEST_TEXT and name == "description":
            raise InputError(say("description takes at most {limit} characters", limit=grouped(_LONGEST_TEXT)))
        return text

    def _settle_quantity(self, text: str, found: _Findings) -> tuple[str, int | None]:
        """The text without its count, and the quantity from the cell or the text, or else 1."""
        quantity = None
        if "quantity" in found.values:
            quantity = int(found.values["quantity"] or 0)
        try:
            text, quantity = take_count(text, quantity)
            if quantity is None and not whole_text(Context(self.book), text):
                quantity = quantity_in(text, Lexicon.of(self.book))
        except InputError as error:
            found.faults.append(str(error))
        if quantity is None and not found.faults:
            quantity = 1
            if self.quantities.indexes:
                found.notes.append(say("No quantity is given, so it is taken as 1."))
        return text, quantity
