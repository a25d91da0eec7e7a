"""Bills of material."""

from numbers import Integral

from configurator import limits
from configurator.context import Context
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.errors import InputError, quoted
from configurator.jobs.parts import part_lines, same_part
from configurator.jobs.validate import validate
from configurator.results import Bom
from configurator.rulebook.expressions.operations import to_scalar


def read_quantity(quantity: object) -> int:
    if isinstance(quantity, str) and quantity.strip().isdecimal() and len(quantity) < 20:
        quantity = int(quantity)
    if isinstance(quantity, float) and quantity.is_integer():
        quantity = int(quantity)
    if isinstance(quantity, Integral) and not isinstance(quantity, bool) and 1 <= int(quantity) <= limits.QUANTITY:
        return int(quantity)
    raise InputError(f"quantity takes a whole number from 1 to {limits.QUANTITY}, not {quoted(quantity)}", "quantity")


def bill_of_material(
    context: Context, designation: str, quantity: object = 1, spares: bool = False, part: str | None = None
) -> Bom:
    """With `spares` only the wear parts, with `part` only that one. Raises InputError unless it is valid."""
    count = read_quantity(quantity)
    reading = context.read_designation(designation)
    if reading.status != "valid" or not reading.resolution or not reading.resolution.assembly:
        raise _refusal(context, designation)
    bom = _bill(reading.resolution.assembly, count, spares, part)
    bom.warnings[:0] = reading.notes
    return bom


def _refusal(context: Context, designation: str) -> InputError:
    """Says why the text names no single assembly."""
    verdict = validate(context, designation, {})
    status = verdict.status.replace("_", " ")
    cause = verdict.message.removeprefix("On request: ").rstrip(".?")
    hint = f"; did you mean {verdict.suggestions[0]}?" if verdict.suggestions else ""
    return InputError(f"designation {quoted(designation)} is {status}: {cause}{hint}", "designation")


def _bill(assembly: Assembly, quantity: int, spares: bool = False, part: str | None = None) -> Bom:
    family, designation = assembly.family, designate(assembly)
    lines = part_lines(assembly)
    if part is not None:
        numbers = ", ".join(dict.fromkeys(line.part for line in lines if line.part))
        lines = [line for line in lines if line.part and same_part(line.part, part)]
        if not lines:
            raise InputError(
                f"{designation} has no part {quoted(part)}; its parts are {numbers or 'not numbered'}", "part"
            )
        if spares and all(line.kind != "wear" for line in lines):
            raise InputError(f"part {part} of {designation} is not a wear part; ask for it without spares", "part")
    lines = [line for line in lines if line.kind == "wear" or not spares]
    return Bom(
        designation=designation,
        family=family.id,
        size=to_scalar(assembly[family.ladder], family.choices[family.ladder].kind),
        quantity=quantity,
        lines=[line.model_copy(update={"quantity": line.quantity * quantity}) for line in lines],
        warnings=[] if lines else [f"The rules list no {'wear ' if spares else ''}parts for {designation}."],
    )
