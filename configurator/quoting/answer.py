"""The answer to one row: a selection, a verdict, or what is wrong with the row."""

import operator
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from pydantic import BaseModel, Field

from configurator.context import Context
from configurator.errors import ConfiguratorError, InputError, quoted
from configurator.jobs.item import Outcome, Wanted, answer_item
from configurator.jobs.parts import has_number
from configurator.jobs.spare_order import spare_order_text
from configurator.jobs.spares import Spare, describe
from configurator.language import say, speaking
from configurator.pricing.price_list import PriceList
from configurator.quoting.constituents import advice_of_wholes, constituents, input_behind
from configurator.quoting.sentences import as_sentence
from configurator.reading.request.items import Item, read_items
from configurator.reading.request.request_file import RequestFile
from configurator.reading.sheets.sheet import Cell
from configurator.results import BomLine, Check, InputValue, Scalar, Selection, Validation, Verdict, seller_notes
from configurator.rulebook.family import Family
from configurator.rulebook.units import with_unit
from configurator.textfile.numbers import format_number

Status = Literal["ok", "no_solution", "error"] | Verdict
GOOD = ("ok", "valid")


class Line(BaseModel):
    """The answer to one row."""

    row: int
    status: Status
    designation: str | None = None
    quantity: int | None = None
    message: str = ""
    reference: str = ""
    part: str | None = None
    """Where the row asks for a spare part: its number, or its name if it has none. The quantity then counts parts."""
    suggestions: list[str] = []
    governing_check: str | None = None
    order_text: str | None = None
    warnings: list[str] = []
    advice: list[str] = Field(default_factory=list, exclude_if=operator.not_)
    """Of a whole: the checks across its components, and its own advice."""
    assumptions: list[str] = []
    inputs: dict[str, Scalar] = {}
    """The duty as it was read, in the inputs' own units."""
    cells: dict[str, Cell] = {}
    """The customer's own, by header."""

    @property
    def is_good(self) -> bool:
        """Whether it can be offered."""
        return self.status in GOOD

    @property
    def reason(self) -> str:
        """The message, the warnings and the advice as one text."""
        return " ".join(filter(None, [as_sentence(self.message), *self.warnings, *self.advice]))


class Answer(NamedTuple):
    """A line, the result behind it, and the part if the row orders one."""

    line: Line
    result: Selection | Validation | None = None
    spare: BomLine | None = None
    seller_notes: Sequence[str] = ()
    """The line's warnings that tell how the row was read."""
    is_our_fault: bool = False
    input_at_fault: str | None = None


def answer_request(
    context: Context, request: RequestFile, prices: PriceList | None = None, minimize: str | None = None
) -> Iterator[Line]:
    """One line for each row, in order."""
    answerer = Answerer(context, prices, minimize)
    return with_cells(request, (answerer.answer(item).line for item in items_of(context, request)))


def items_of(context: Context, request: RequestFile) -> Iterator[Item]:
    """The items, one at a time. They are read in the context's language, whoever takes them and whenever."""
    with speaking(context.language):
        items = read_items(context.book, request)
    return _taken_speaking(context, items)


def _taken_speaking(context: Context, items: Iterator[Item]) -> Iterator[Item]:
    """The language is left again before each item is handed on."""
    while True:
        with speaking(context.language):
            item = next(items, None)
        if item is None:
            return
        yield item


def with_cells(request: RequestFile, lines: Iterator[Line]) -> Iterator[Line]:
    """Gives each line the cells of its row. A header that stands again is numbered."""
    seen: Counter[str] = Counter()
    keys = []
    for column in request.columns:
        seen[column.header] += 1
        keys.append(column.header if seen[column.header] == 1 else f"{column.header} ({seen[column.header]})")
    for row, line in zip(request.rows, lines, strict=True):
        line.cells = dict(zip(keys, row.cells, strict=False))
        yield line


class Answerer:
    """Answers the rows of one request."""

    def __init__(self, context: Context, prices: PriceList | None, minimize: str | None) -> None:
        """`minimize` holds for the rows that select and name no goal of their own."""
        self.context = replace(context, prices=prices) if prices else context
        self.minimize = minimize and context.book.inputs["minimize"].read(minimize)

    def answer(self, item: Item) -> Answer:
        """A row that cannot be answered gets a line with the status "error". Nothing is raised."""
        with speaking(self.context.language):
            return self._answer(item)

    def _answer(self, item: Item) -> Answer:
        """The answer, in the language that is spoken."""
        line = Line(row=item.row, status="error", quantity=item.quantity, reference=item.reference)
        line.warnings = list(item.notes)
        try:
            outcome = self._outcome(item)
            spare = outcome.spare if outcome.result.status in GOOD else None
            order_text = spare_order_text(self.context, outcome.result, spare) if spare else None
        except ConfiguratorError as error:
            line.message = str(error)
            return Answer(line, input_at_fault=error.input if isinstance(error, InputError) else None)
        except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError) as error:
            # Even a fault of ours must not cost the other rows their answers.
            line.message = say("the configurator failed on this row, with {given}", given=quoted(error))
            return Answer(line, is_our_fault=True)
        line.warnings += outcome.notes
        self._describe(outcome.result, line)
        for_seller = [*item.notes, *outcome.notes, *seller_notes(outcome.result)]
        if spare is None:
            return Answer(line, outcome.result, None, for_seller)
        line.order_text = order_text
        line.part = spare.key
        on_spare = _notes_on_spare(spare, item.part)
        line.warnings += on_spare
        return Answer(line, outcome.result, spare.line, for_seller + on_spare)

    def _outcome(self, item: Item) -> Outcome:
        """The verdict or selection for the row. Raises InputError."""
        if item.fault:
            raise InputError(item.fault)
        wanted = Wanted(item.text, item.is_description, item.inputs, item.remarks, item.part, item.quantity or 1)
        return answer_item(self.context, wanted, self.minimize)

    def _describe(self, result: Selection | Validation, line: Line) -> None:
        """Copies what a line shows of the result."""
        line.status = result.status
        line.message = result.message
        line.warnings += [warning for warning in result.warnings if warning != result.message]
        line.inputs = {name: each.value for name, each in result.inputs.items() if not each.assumed}
        line.governing_check = _check_text(result.governing_check)
        if isinstance(result, Validation):
            line.designation = result.designation
            line.suggestions = result.suggestions
        else:
            line.designation = result.assembly.designation if result.assembly else None
            line.suggestions = [
                say("{designation}, if you {change}", designation=repair.designation, change=repair.message)
                for repair in result.repairs
            ]
        if result.assembly and line.is_good:
            line.order_text = result.assembly.order_text
            family = self.context.book.families[result.assembly.family]
            line.assumptions = [_assumption(family, name, each) for name, each in result.inputs.items() if each.assumed]
            if family.components:
                line.advice = _advice_on_whole(self.context, result)


def _advice_on_whole(context: Context, result: Selection | Validation) -> list[str]:
    """The checks across that passed, and the advice: of it and of any whole inside it. A warning names the others."""
    wholes = [each for each in constituents(context, result) if each.assembly.family.components]
    paths = {each.path or None for each in wholes}
    passed = [
        _check_text(check) or "" for check in result.checks if check.component in paths and check.status == "passed"
    ]
    advice = advice_of_wholes(result, wholes[0])
    if passed:
        advice.insert(0, say("Checked for the whole: {checks}.", checks="; ".join(passed)))
    return advice


def _notes_on_spare(spare: Spare, asked: str | None) -> list[str]:
    """Says which part is meant, where the row did not name it just so."""
    if asked is None:
        part = describe(spare.line)
        return [say("The row was read as an order for the part {part}, not for the whole.", part=part)]
    if asked != spare.key:
        shown = asked if has_number(spare.line, asked) else quoted(asked)
        return [say("Part {asked} was read as {part}.", asked=shown, part=spare.key)]
    return []


def _assumption(family: Family, name: str, assumed: InputValue) -> str:
    """An input that was not given, with what was taken for it."""
    owner, spec = input_behind(family, name)
    label = assumed.label or spec.label
    if assumed.note and spec.name in owner.assumption_notes:
        # A figure that follows from the duty is told by its rule, which is the same for every row.
        return say("{label}: {value}", label=label, value=assumed.note)
    value = assumed.value
    shown = spec.show(value if isinstance(value, str) else float(value or 0))
    if assumed.note:
        shown = f"{shown} ({assumed.note})"
    return say("{label}: {value}", label=label, value=shown)


def _check_text(check: Check | None) -> str | None:
    """The check's title, with its figures if it has any."""
    if check is None:
        return None
    if check.required is None or check.available is None:
        return check.title
    required = with_unit(format_number(check.required), check.unit)
    available = with_unit(format_number(check.available), check.unit)
    text = say("{title}: {required} of {available}", title=check.title, required=required, available=available)
    if check.utilisation is not None:
        text += f" ({check.utilisation:.0%})"
    return text
