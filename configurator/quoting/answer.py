"""The answer to one row: a selection, a verdict, or what is wrong with the row."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, NamedTuple

from pydantic import BaseModel

from configurator.context import Context
from configurator.errors import ConfiguratorError, InputError, quoted
from configurator.jobs.bom import bill_of_material
from configurator.jobs.request import Request
from configurator.jobs.select import select
from configurator.jobs.validate import validate
from configurator.pricing.price_list import PriceList
from configurator.reading.request.items import Item, read_items
from configurator.reading.request.request_file import RequestFile
from configurator.reading.sheets.sheet import Cell
from configurator.results import BomLine, Check, Scalar, Selection, Validation, Verdict
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.units import with_unit
from configurator.textfile.numbers import format_number

Status = Literal["ok", "no_solution", "error"] | Verdict
GOOD = ("ok", "valid")


class Line(BaseModel):
    row: int
    status: Status
    designation: str | None = None
    quantity: int | None = None
    message: str = ""
    reference: str = ""
    part: str | None = None
    """Where the row asks for a spare part: its number. The quantity then counts parts."""
    suggestions: list[str] = []
    governing_check: str | None = None
    order_text: str | None = None
    warnings: list[str] = []
    assumptions: list[str] = []
    inputs: dict[str, Scalar] = {}
    """The duty as it was read, in the inputs' own units."""
    cells: dict[str, Cell] = {}
    """The customer's own, by header."""

    @property
    def is_good(self) -> bool:
        return self.status in GOOD

    @property
    def reason(self) -> str:
        return " ".join(filter(None, [as_sentence(self.message), *self.warnings]))


class Answer(NamedTuple):
    line: Line
    result: Selection | Validation | None = None
    spare: BomLine | None = None


def answer_request(
    context: Context, request: RequestFile, prices: PriceList | None = None, minimize: str | None = None
) -> Iterator[Line]:
    """One line for each row, in order."""
    answerer = Answerer(context, prices, minimize)
    return with_cells(request, (answerer.answer(item).line for item in read_items(context.book, request)))


def with_cells(request: RequestFile, lines: Iterator[Line]) -> Iterator[Line]:
    seen: Counter[str] = Counter()
    keys = []
    for column in request.columns:
        seen[column.header] += 1
        keys.append(column.header if seen[column.header] == 1 else f"{column.header} ({seen[column.header]})")
    for row, line in zip(request.rows, lines, strict=True):
        line.cells = dict(zip(keys, row.cells, strict=False))
        yield line


class Answerer:
    def __init__(self, context: Context, prices: PriceList | None, minimize: str | None) -> None:
        """`minimize` holds for the rows that select and name no goal of their own."""
        self.context = replace(context, prices=prices) if prices else context
        self.minimize = minimize and context.book.inputs["minimize"].read(minimize)

    def answer(self, item: Item) -> Answer:
        line = Line(row=item.row, status="error", quantity=item.quantity, reference=item.reference)
        line.warnings = list(item.notes)
        try:
            if item.fault:
                raise InputError(item.fault)
            result = self._judge(item, line)
            spare = self._spare(item.part, result, line) if item.part else None
        except ConfiguratorError as error:
            line.message = str(error)
            return Answer(line)
        except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError) as error:
            # Even a fault of ours must not cost the other rows their answers.
            line.message = f"the configurator failed on this row, with {quoted(error)}"
            return Answer(line)
        self._describe(result, line)
        if spare:
            line.order_text = f"Spare part {spare.part}, {spare.name}, for {line.designation}"
        return Answer(line, result, spare)

    def _judge(self, item: Item, line: Line) -> Selection | Validation:
        text, inputs = self._split(item, line)
        if not text and not inputs:
            raise InputError("the row has neither a designation nor a duty")
        if not text:
            return self._select(inputs, item.quantity or 1)
        validation = validate(self.context, text, {k: v for k, v in inputs.items() if k != "minimize"})
        if validation.status == "unrecognized" and self._has_duty(inputs):
            try:
                fitting = self._select(inputs, item.quantity or 1).assembly
            except InputError:
                fitting = None
            validation.suggestions = [fitting.designation] if fitting else []
        return validation

    def _split(self, item: Item, line: Line) -> tuple[str, dict[str, Scalar]]:
        """The designation and the duty. Customers also put a designation under Type, or spread it over columns."""
        specs, text, inputs = self.context.book.inputs, item.text, dict(item.inputs)
        if unknown := [name for name in inputs if name not in specs]:
            raise InputError(f"{quoted(unknown[0])} is not an input")
        choices = {
            name: value for name, value in inputs.items() if specs[name].is_choice and specs[name].group == "pins"
        }
        if text and item.is_description and (choices or self._has_duty(inputs)) and not self._is_designation(text):
            line.warnings.append(f"The description {quoted(text)} names no designation, and was not used.")
            text = ""
        if choices and not text and not (self._has_duty(inputs) and self._takes(choices, inputs)):
            spread = " ".join(v if isinstance(v, str) else to_text(v or 0) for v in choices.values())
            if self._is_designation(spread):
                return spread, {name: value for name, value in inputs.items() if name not in choices}
        return text, inputs

    def _has_duty(self, inputs: dict[str, Scalar]) -> bool:
        return any(name != "minimize" and not self.context.book.inputs[name].pin for name in inputs)

    def _is_designation(self, text: str) -> bool:
        return self.context.read_designation(text).status != "unrecognized"

    def _takes(self, choices: dict[str, Scalar], inputs: dict[str, Scalar]) -> bool:
        book = self.context.book
        try:
            specs = book.inputs | book.lines_for(inputs)[0].inputs
            for name, value in choices.items():
                specs[name].read(value)
        except InputError:
            return False
        return True

    def _select(self, inputs: dict[str, Scalar], quantity: int) -> Selection:
        request = Request.for_selection(self.context, {"minimize": self.minimize} | inputs, quantity)
        return select(request, explain=False)

    def _spare(self, part: str, result: Selection | Validation, line: Line) -> BomLine | None:
        if result.status not in GOOD or not result.assembly:
            return None
        spare, *others = bill_of_material(self.context, result.assembly.designation, part=part).lines
        if others:
            raise InputError(f"{result.assembly.designation} has several parts with the number {spare.part}")
        if spare.part != part:
            line.warnings.append(f"Part {part} was read as {spare.part}.")
        line.part = spare.part
        return spare

    def _describe(self, result: Selection | Validation, line: Line) -> None:
        line.status, line.message = result.status, result.message
        line.warnings += [warning for warning in result.warnings if warning != result.message]
        line.inputs = {name: each.value for name, each in result.inputs.items() if not each.assumed}
        line.governing_check = _check_text(result.governing_check)
        if isinstance(result, Validation):
            line.designation, line.suggestions = result.designation, result.suggestions
        else:
            line.designation = result.assembly.designation if result.assembly else None
            line.suggestions = [f"{repair.designation}, if you {repair.message}" for repair in result.repairs]
        if result.assembly and line.is_good:
            line.order_text = result.assembly.order_text
            family = self.context.book.families[result.assembly.family]
            for name, each in result.inputs.items():
                if each.assumed:
                    spec = family.inputs[name]
                    shown = spec.show(float(each.value) if isinstance(each.value, int) else each.value)
                    noted = f"{shown} ({each.note})" if each.note else shown
                    # A figure that follows from the duty is told by its rule, which is the same for every row.
                    rule = each.note if name in family.assumption_notes else None
                    line.assumptions.append(f"{spec.label}: {rule or noted}")


def _check_text(check: Check | None) -> str | None:
    if check is None or check.required is None or check.available is None:
        return check.title if check else None
    required, available = (with_unit(format_number(each), check.unit) for each in (check.required, check.available))
    share = "" if check.utilisation is None else f" ({check.utilisation:.0%})"
    return f"{check.title}: {required} of {available}{share}"


def as_sentence(text: str) -> str:
    """Names of inputs and quoted words keep their case."""
    if not text:
        return ""
    first = text.split()[0]
    return (text[0].upper() + text[1:] if first.isalpha() else text) + ("" if text.endswith((".", "?")) else ".")
