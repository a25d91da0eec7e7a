"""What one row asks for."""

import re
from collections.abc import Iterator
from decimal import Decimal

from pydantic import BaseModel, Field

from configurator.errors import InputError, did_you_mean, quoted
from configurator.jobs.bom import read_quantity
from configurator.reading.request.columns import OWN_FIELDS, RequestColumn, fields, is_unit_of
from configurator.reading.request.figures import Figures, refuse_date
from configurator.reading.request.request_file import RequestFile
from configurator.reading.sheets.percent import read_percent
from configurator.reading.sheets.sheet import Cell, Row, text_of
from configurator.results import Scalar
from configurator.rulebook.book import RuleBook

_NOT_GIVEN = {"", "-", "--", "–", "—", "/", "n/a", "n.a.", "na", "k.a.", "null"}
_PIECES = r"(?:pcs?|pieces?|off|ea|each|units?|sets?|stück|stueck|stk|stck|pi[eè]ces?|pces?|unités?)\.?"
_COUNT = re.compile(rf"[x×]? ?(.*?) ?(?:{_PIECES}|[x×u]|st\.?)?", re.IGNORECASE)
_COUNT_IN_TEXT = re.compile(
    rf"^(\d+) ?(?:[x×] |{_PIECES} )|(?<![\d.,-])(\d+) ?{_PIECES}\)?$|\b(?:qty|quantity|menge|anzahl|qté)[.: ]*(\d+)$",
    re.IGNORECASE,
)
_LONGEST_TEXT = 1000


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
    known = fields(book)
    for column in request.columns:
        if column.field and column.field not in known:
            raise InputError(f"{quoted(column.field)} is not an input{did_you_mean(column.field, known)}", "map")
        spec = book.inputs.get(column.field or "")
        if column.unit and not (spec and is_unit_of(column.unit, spec.unit)):
            raise InputError(f"{quoted(column.unit)} is not a unit of the column {quoted(column.header)}", "map")
    figures = Figures(book, request)
    return (_item(book, request.columns, figures, row) for row in request.rows)


def _item(book: RuleBook, columns: list[RequestColumn], figures: Figures, row: Row) -> Item:
    values: dict[str, Scalar] = {}
    notes: list[str] = []
    faults, references = [], []
    for column, cell in zip(columns, row.cells, strict=False):
        if not column.field or (text := text_of(cell)).casefold() in _NOT_GIVEN:
            continue
        if column.field == "reference":
            references.append(text)
            continue
        try:
            value = _value(book, column, figures, cell, notes)
            if column.field == "description" and column.field in values:
                values[column.field] = f"{values[column.field]} {value}"
            elif values.setdefault(column.field, value) != value:
                raise InputError(f"two columns give different values for {column.field}; leave one out with --map")
        except InputError as error:
            faults.append(str(error))
    text = str(values.get("designation") or values.get("description") or "")
    quantity = int(values["quantity"] or 0) if "quantity" in values else None
    try:
        text, quantity = _take_count(text[:_LONGEST_TEXT], quantity)
    except InputError as error:
        faults.append(str(error))
    if quantity is None and not faults:
        quantity = 1
        if any(column.field == "quantity" for column in columns):
            notes.append("No quantity is given, so it is taken as 1.")
    return Item(
        row=row.number,
        reference=" ".join(references)[:_LONGEST_TEXT],
        text=text[:_LONGEST_TEXT],
        is_description="designation" not in values,
        part=str(values["part"])[:_LONGEST_TEXT] if "part" in values else None,
        quantity=None if row.fault else quantity,
        discount=Decimal(str(values["discount"])) if "discount" in values else None,
        inputs={name: value for name, value in values.items() if name not in OWN_FIELDS},
        notes=notes,
        fault=row.fault or "; ".join(faults) or None,
    )


def _value(book: RuleBook, column: RequestColumn, figures: Figures, cell: Cell, notes: list[str]) -> Scalar:
    field, text = column.field or "", text_of(cell)
    if field not in OWN_FIELDS:
        return figures.value(cell, column, book.inputs[field], notes)
    refuse_date(cell, field)
    if field == "quantity":
        count = _COUNT.fullmatch(text[:100]) if isinstance(cell, str) else None
        number = figures.number(count[1], field, None, "", notes) if count else None
        return read_quantity(cell if number is None else number)
    if field == "discount":
        try:
            return str(read_percent(text))
        except ValueError as error:
            raise InputError(f"discount {error}") from None
    return text


def _take_count(text: str, quantity: int | None) -> tuple[str, int | None]:
    """A text such as `3 x …` or `… 3 pcs` gives the quantity, or must agree with it."""
    if not (match := _COUNT_IN_TEXT.search(text)):
        return text, quantity
    count = read_quantity(match[1] or match[2] or match[3])
    if quantity not in (None, count):
        raise InputError(f"the quantity is {quantity}, but the text says {count}")
    return (text[: match.start()] + text[match.end() :]).strip(" ,;("), count
