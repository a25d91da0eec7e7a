"""Answers one wanted item, whatever it was read from: by its designation if it has one, or else by its duty."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from configurator.context import Context
from configurator.designation.remark import counts_in_remark
from configurator.designation.said import NOTHING
from configurator.designation.words import Families
from configurator.engine.deadline import time_limit
from configurator.errors import InputError, quoted
from configurator.jobs.choosing_words import refuse_choosing_words
from configurator.jobs.other_wishes import refuse_other_wishes
from configurator.jobs.remarks import (
    families_for,
    said_beside,
    select_with_remarks,
    validate_with_remarks,
)
from configurator.jobs.spares import Spare
from configurator.jobs.wholes.narrowing import narrows
from configurator.jobs.wholes.reading import whole_text
from configurator.jobs.wholes.validating import as_whole, validate_whole
from configurator.language import say
from configurator.results import Scalar, Selection, Validation
from configurator.rulebook.expressions.operations import Value, to_text
from configurator.rulebook.family import Family


class Wanted(NamedTuple):
    """All that a customer wrote about one item."""

    text: str
    is_description: bool
    """The text may be something other than a designation."""
    inputs: Mapping[str, Scalar]
    remarks: Sequence[str] = ()
    part: str | None = None
    quantity: int = 1


class Outcome(NamedTuple):
    """The result for an item, and the part if only that is wanted."""

    result: Selection | Validation
    spare: Spare | None = None
    notes: Sequence[str] = ()


def answer_item(context: Context, wanted: Wanted, minimize: Value | None = None) -> Outcome:
    """`minimize` holds if the item is selected and names no goal of its own. Raises InputError."""
    for name in wanted.inputs:
        if name not in context.book.inputs:
            raise InputError(say("{name} is not an input", name=quoted(name)))
    with time_limit(context.time_limit):
        return _answer(context, wanted, minimize)


def _answer(context: Context, wanted: Wanted, minimize: Value | None) -> Outcome:
    """Settles which words are the designation, if any are, and answers by that or by the duty."""
    notes = []
    if _is_mere_description(context, wanted):
        notes.append(
            say("The description {text} names no designation, and was read as a remark.", text=quoted(wanted.text))
        )
        wanted = wanted._replace(text="", remarks=[wanted.text, *wanted.remarks])
    if not wanted.text:
        wanted = _with_spread_designation(context, wanted)
    outcome = _validate(context, wanted, minimize) if wanted.text else _select(context, wanted, minimize)
    if outcome.result.status in ("ok", "valid"):
        refuse_choosing_words(context, wanted.remarks, outcome.result)
        refuse_other_wishes(context, wanted.remarks, outcome.result, is_spare=outcome.spare is not None)
    return outcome._replace(notes=notes)


def _validate(context: Context, wanted: Wanted, minimize: Value | None) -> Outcome:
    """The verdict on the item's designation. For another maker's product, what fits the duty is suggested."""
    inputs = {name: value for name, value in wanted.inputs.items() if name != "minimize"}
    whole = as_whole(context, wanted.text, inputs)
    if whole:
        _refuse_words_beside_a_whole(context, wanted, whole.family)
        return Outcome(validate_whole(context, wanted.text, whole, inputs))
    validation, spare = validate_with_remarks(context, wanted.text, inputs, wanted.remarks, wanted.part)
    if validation.status == "valid":
        reading = context.read_designation(wanted.text)
        _require_quantity(wanted, reading.counts)
        if reading.resolution:
            _require_quantity_in_remarks(context, wanted, frozenset([reading.resolution.parse.family]))
    if validation.status == "unrecognized" and _has_duty(context, inputs):
        try:
            fitting = _select(context, wanted, minimize).result.assembly
        except InputError:
            fitting = None
        validation.suggestions = [fitting.designation] if fitting else []
    return Outcome(validation, spare)


def _select(context: Context, wanted: Wanted, minimize: Value | None) -> Outcome:
    """The selection for the item's inputs and remarks."""
    said = NOTHING
    meant = context.book.lines_for(wanted.inputs)[0].families[0]
    if meant.components:
        _refuse_words_beside_a_whole(context, wanted, meant)
    elif wanted.remarks or wanted.part:
        said = said_beside(context, families_for(context, wanted.inputs), wanted.remarks, wanted.part)
    if not wanted.inputs and not said.statements:
        raise InputError(say("the row has neither a designation nor a duty"))
    if wanted.remarks and not meant.components:
        _require_quantity_in_remarks(context, wanted, families_for(context, wanted.inputs))
    return Outcome(*select_with_remarks(context, {"minimize": minimize, **wanted.inputs}, said, wanted.quantity))


def _refuse_words_beside_a_whole(context: Context, wanted: Wanted, whole: Family) -> None:
    """Raises InputError unless they are harmless: nothing says which of its components they are about."""
    if not wanted.remarks and not wanted.part:
        return
    families = frozenset(_families_inside(whole))
    is_harmless = said_beside(context, families, wanted.remarks, wanted.part) == NOTHING
    if not is_harmless or any(narrows(remark, context.lexicon, whole) for remark in wanted.remarks):
        message = say(
            "{words} may be about any of its components; give that as inputs, or in a row of its own",
            words=quoted(" ".join([*wanted.remarks, wanted.part or ""]).strip()),
        )
        raise InputError(message)
    _require_quantity_in_remarks(context, wanted, families)


def _families_inside(family: Family) -> Iterator[Family]:
    """Those that have no components, at any level of a whole."""
    if not family.components:
        yield family
    for component in family.components.values():
        for member in component.line.families:
            yield from _families_inside(member)


def _require_quantity_in_remarks(context: Context, wanted: Wanted, families: Families) -> None:
    """Raises InputError if a remark names another quantity than the item has."""
    for remark in wanted.remarks:
        _require_quantity(wanted, counts_in_remark(remark, context.lexicon, families))


def _require_quantity(wanted: Wanted, counts: Sequence[int]) -> None:
    """Raises InputError if the words name another quantity than the item has."""
    for count in counts:
        if count != wanted.quantity:
            message = say(
                "the quantity is {quantity}, but the text says {named}", quantity=wanted.quantity, named=count
            )
            raise InputError(message, "quantity")


def _is_mere_description(context: Context, wanted: Wanted) -> bool:
    """Whether the text is no designation, and the item has something else to be answered by."""
    if not wanted.text or not wanted.is_description or _is_designation(context, wanted.text):
        return False
    if _choices(context, wanted.inputs) or _has_duty(context, wanted.inputs):
        return True
    return bool(said_beside(context, families_for(context, wanted.inputs), [wanted.text]).statements)


def _with_spread_designation(context: Context, wanted: Wanted) -> Wanted:
    """Customers also put a designation under Type, or spread it over several columns."""
    choices = _choices(context, wanted.inputs)
    if not choices or (_has_duty(context, wanted.inputs) and _are_values(context, choices, wanted.inputs)):
        return wanted
    spread = " ".join(to_text(value or 0) for value in choices.values())
    if not _is_designation(context, spread):
        return wanted
    others = {name: value for name, value in wanted.inputs.items() if name not in choices}
    return wanted._replace(text=spread, inputs=others)


def _choices(context: Context, inputs: Mapping[str, Scalar]) -> dict[str, Scalar]:
    """The inputs that could be fields of a designation."""
    specs = context.book.inputs
    return {name: value for name, value in inputs.items() if specs[name].is_choice and specs[name].group == "pins"}


def _has_duty(context: Context, inputs: Mapping[str, Scalar]) -> bool:
    """Whether any input is neither a pin nor the goal."""
    return any(name != "minimize" and not context.book.inputs[name].pin for name in inputs)


def _is_designation(context: Context, text: str) -> bool:
    """Whether the text is meant as one, right or wrong."""
    if whole_text(context, text):
        return True
    return len(text) <= context.lexicon.longest_text and context.read_designation(text).status != "unrecognized"


def _are_values(context: Context, choices: dict[str, Scalar], inputs: Mapping[str, Scalar]) -> bool:
    """Whether each choice holds just one of its own values."""
    book = context.book
    try:
        specs = book.inputs | book.lines_for(inputs)[0].inputs
        for name, value in choices.items():
            specs[name].read(value)
    except InputError:
        return False
    return True
