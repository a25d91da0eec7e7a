"""Bills of material."""

from numbers import Integral

from configurator import limits
from configurator.context import Context
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.deadline import time_limit
from configurator.errors import InputError, quoted
from configurator.jobs.part_asked_for import lines_of_part
from configurator.jobs.validate import validate
from configurator.jobs.wholes.levels import lines_in_levels
from configurator.jobs.wholes.validating import as_whole
from configurator.jobs.wording import reason_of
from configurator.language import say, to_say
from configurator.results import Bom, Validation
from configurator.rulebook.expressions.operations import to_scalar

_MOST_DIGITS = 20
_REFUSALS = {
    "incomplete": to_say("designation {text} is incomplete: {cause}"),
    "on_request": to_say("designation {text} is on request: {cause}"),
    "invalid": to_say("designation {text} is invalid: {cause}"),
    "unsuitable": to_say("designation {text} is unsuitable: {cause}"),
    "unrecognized": to_say("designation {text} is unrecognized: {cause}"),
}


def read_quantity(quantity: object) -> int:
    """A whole number within the limit, also from text or a float. Raises InputError."""
    if isinstance(quantity, str) and quantity.strip().isdecimal() and len(quantity) < _MOST_DIGITS:
        quantity = int(quantity)
    if isinstance(quantity, float) and quantity.is_integer():
        quantity = int(quantity)
    if isinstance(quantity, Integral) and not isinstance(quantity, bool) and 1 <= int(quantity) <= limits.QUANTITY:
        return int(quantity)
    message = say(
        "quantity takes a whole number from 1 to {most}, not {given}", most=limits.QUANTITY, given=quoted(quantity)
    )
    raise InputError(message, "quantity")


def bill_of_material(
    context: Context, designation: str, quantity: object = 1, spares: bool = False, part: str | None = None
) -> Bom:
    """With `spares` only the wear parts, with `part` only that one. Raises InputError unless it is valid."""
    count = read_quantity(quantity)
    with time_limit(context.time_limit):
        assembly, notes = _named_assembly(context, designation)
        if not assembly.family.components:
            notes += _unused_counts(context, designation, count)
    if part is None:
        lines = lines_in_levels(assembly, only_wear=spares)
    else:
        lines = lines_of_part(context, assembly, part, spares)
    if spares and not lines:
        notes.append(say("The rules list no wear parts for {designation}.", designation=designate(assembly)))
    elif not lines:
        notes.append(say("The rules list no parts for {designation}.", designation=designate(assembly)))
    family = assembly.family
    return Bom(
        designation=designate(assembly),
        family=family.id,
        size=to_scalar(assembly[family.ladder], family.choices[family.ladder].kind) if family.has_ladder else None,
        quantity=count,
        lines=[line.model_copy(update={"quantity": line.quantity * count}) for line in lines],
        warnings=notes,
    )


def _named_assembly(context: Context, designation: str) -> tuple[Assembly, list[str]]:
    """The assembly that the text names, and notes on how it was read. A duty in the text must suit it."""
    if as_whole(context, designation, {}) is None:
        reading = context.read_designation(designation)
        is_plain = reading.status == "valid" and not reading.said.included_parts
        if is_plain and reading.resolution and reading.resolution.assembly:
            return reading.resolution.assembly, list(reading.notes)
    validation = validate(context, designation, {})
    if validation.status != "valid":
        raise _refusal(validation)
    return context.recall(validation)[0], validation.warnings


def _unused_counts(context: Context, designation: str, quantity: int) -> list[str]:
    """A warning if the text names another quantity than the bill is made for."""
    named = context.read_designation(designation).quantity
    if named in (None, quantity):
        return []
    return [say("The text says {named}, but the bill is for the quantity {quantity}.", named=named, quantity=quantity)]


def _refusal(validation: Validation) -> InputError:
    """Says why the text names no single, whole assembly."""
    message = say(_REFUSALS[validation.status], text=quoted(validation.text), cause=reason_of(validation.message))
    if validation.part and validation.suggestions:
        message = say(
            "{message}; ask for {designation} with the part {part}",
            message=message,
            designation=validation.suggestions[0],
            part=validation.part,
        )
    elif validation.suggestions:
        message = say("{message}; did you mean {designation}?", message=message, designation=validation.suggestions[0])
    return InputError(message, "designation")
