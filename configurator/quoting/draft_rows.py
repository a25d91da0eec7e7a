"""What is typed on the page, as rows of a request: the lines that are added, and the mends of a file's cells."""

from typing import Self

from pydantic import BaseModel

from configurator.context import Context
from configurator.errors import InputError, quoted
from configurator.jobs.wholes.reading import whole_text
from configurator.language import say, to_say
from configurator.quoting.discounts import written
from configurator.reading.request.columns import OWN_FIELDS, RequestColumn
from configurator.reading.request.items import Item
from configurator.reading.sheets.sheet import Cell, Row
from configurator.results import Scalar
from configurator.rulebook import units
from configurator.rulebook.book import RuleBook
from configurator.rulebook.family import Family
from configurator.rulebook.figures import split_figure
from configurator.rulebook.inputs import Input
from configurator.textfile.numbers import is_ambiguous

_LONGEST_FIGURE = 200
_NO_MENDS = ("reference", "discount")
_FLAGS = {True: "yes", False: "no"}
_HEADERS = {
    "designation": to_say("Designation"),
    "description": to_say("Description"),
    "quantity": to_say("Quantity"),
    "reference": to_say("Reference"),
    "discount": to_say("Discount"),
    "part": to_say("Part"),
}


class AddedLine(BaseModel):
    """A line that is not of the customer's file: one that was selected, typed or pasted, or one of a saved quote."""

    key: str = ""
    """What its terms are held by."""
    designation: str
    quantity: str
    reference: str
    discount: str
    part: str = ""
    inputs: dict[str, str]
    asked: Item | None = None
    """Of a saved or pasted line: the row as it was read, with its remarks."""
    written: str = ""
    """Of a pasted line: its words."""
    is_mended: bool = False
    """Of a pasted line: the user has changed what it asks for, which ends the reader's doubt about it."""

    @classmethod
    def of(cls, asked: Item, key: str) -> Self:
        """A saved quote's line, as the texts that the page edits."""
        discount = ""
        if asked.discount is not None:
            discount = written(asked.discount)
        return cls(
            key=key,
            designation=asked.text,
            quantity=str(asked.quantity or ""),
            reference=asked.reference,
            discount=discount,
            part=asked.part or "",
            inputs={name: as_typed(value) for name, value in asked.inputs.items()},
            asked=asked,
        )

    def unedited_item(self) -> Item | None:
        """That of a saved or pasted line that has not been edited, which need not be read again."""
        if self.asked is None:
            return None
        unedited = self.of(self.asked, self.key)
        unedited.written = self.written
        if self == unedited:
            return self.asked
        return None


def added_row(context: Context, columns: list[RequestColumn], number: int, line: AddedLine) -> Row:
    """An added line as a row. `columns` gains those that it needs. A saved line keeps its remarks and its fault."""
    texts = line.model_dump(include={"designation", "quantity", "reference", "discount", "part"})
    if line.asked and line.asked.is_description:
        texts["description"] = texts.pop("designation")
    row = Row(number, [])
    write_fields(context.book, columns, row, texts | with_units(context, line.designation, line.inputs))
    if line.asked:
        row.remarks = list(line.asked.remarks)
    if line.asked and not line.is_mended:
        row.fault = row.fault or line.asked.fault
    return row


def write_fields(book: RuleBook, columns: list[RequestColumn], row: Row, texts: dict[str, str]) -> None:
    """Puts texts into a row by their fields, each figure in its input's unit. `columns` gains those that it needs."""
    edits = {}
    for field, text in texts.items():
        if text.strip():
            edits[_column_of(book, columns, field)] = text
    write_cells(book, columns, row, edits, in_own_units=True)


def as_typed(value: Scalar) -> str:
    """An input's value as text that can be read in one way only."""
    if isinstance(value, bool):
        return _FLAGS[value]
    if isinstance(value, str):
        return value
    text = repr(value).removesuffix(".0")
    if is_ambiguous(text):
        return text + "0"
    return text


def with_units(context: Context, designation: str, typed: dict[str, str]) -> dict[str, str]:
    """A bare figure is in the unit of its own product line, which a column of the file need not share."""
    inputs = dict(typed)
    for name in context.book.homonyms & inputs.keys():
        family = _family_named(context, designation)
        if family is None:
            break
        spec = context.book.line_of(family).inputs.get(name)
        figure, unit = split_figure(inputs[name][:_LONGEST_FIGURE]) or ("", "")
        if spec and spec.unit and figure and not unit:
            inputs[name] += f" {spec.unit}"
    return inputs


def _family_named(context: Context, designation: str) -> Family | None:
    """That of a designation, which may be a whole's."""
    whole = whole_text(context, designation)
    if whole:
        return whole.family
    resolution = context.read_designation(designation).resolution
    return resolution.parse.family if resolution else None


def _column_of(book: RuleBook, columns: list[RequestColumn], field: str) -> int:
    """The index of the field's column, which is added if there is none."""
    for index, column in enumerate(columns):
        if column.field == field:
            return index
    columns.append(RequestColumn(header=_header_of(book, field), field=field))
    return len(columns) - 1


def _header_of(book: RuleBook, field: str) -> str:
    """The header of a column that the file does not have."""
    if field in _HEADERS:
        return say(_HEADERS[field])
    spec = book.inputs.get(field)
    if spec is None:
        message = say(
            "an added line gives {name}, which is no input of these rules; start a new quote", name=quoted(field)
        )
        raise InputError(message)
    if spec.unit and field not in book.homonyms:
        return f"{spec.label} [{units.pretty(spec.unit)}]"
    return spec.label


def write_cells(
    book: RuleBook, columns: list[RequestColumn], row: Row, edits: dict[int, str], in_own_units: bool = False
) -> None:
    """Puts typed texts into a row. Whoever mends what a row asks for has seen it, so the reader's doubt is over."""
    row.cells = [row.cell(index) for index in range(len(columns))]
    if any(index in edits and column.field not in _NO_MENDS for index, column in enumerate(columns)):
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
