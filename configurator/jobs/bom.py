"""Bills of material."""

from collections.abc import Iterator
from numbers import Integral

from configurator import limits
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.errors import InputError, quoted
from configurator.jobs.checks import number
from configurator.results import Bom, BomLine
from configurator.rulebook.operations import to_scalar


def read_quantity(quantity: object) -> int:
    if isinstance(quantity, str) and quantity.strip().isdecimal() and len(quantity) < 20:
        quantity = int(quantity)
    if isinstance(quantity, float) and quantity.is_integer():
        quantity = int(quantity)
    if isinstance(quantity, Integral) and not isinstance(quantity, bool) and 1 <= int(quantity) <= limits.QUANTITY:
        return int(quantity)
    raise InputError(f"quantity takes a whole number from 1 to {limits.QUANTITY}, not {quoted(quantity)}", "quantity")


def bill(assembly: Assembly, quantity: int, spares: bool = False, part: str | None = None) -> Bom:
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


def same_part(number: str, wanted: str) -> bool:
    """A spreadsheet turns 020 into 20."""
    return number.casefold().lstrip("0") == wanted.strip().casefold().lstrip("0")


def part_lines(assembly: Assembly) -> list[BomLine]:
    """The lines of one assembly, with like parts summed. They are shared, so copy one before changing it."""
    lines: list[BomLine] = assembly.fixed.remember(part_lines, lambda _: _summed(assembly))
    return lines


def _summed(assembly: Assembly) -> list[BomLine]:
    lines: dict[tuple[str | None, ...], BomLine] = {}
    for line in _lines(assembly):
        if (known := lines.setdefault((line.part, line.name, line.variant), line)) is not line:
            known.quantity += line.quantity
    return list(lines.values())


def _lines(assembly: Assembly) -> Iterator[BomLine]:
    scope = assembly.scope({})
    for spec, templates, expressions in assembly.family.parts:
        if "when" in expressions and not expressions["when"].holds(scope):
            continue
        texts = {key: template.fill(scope) for key, template in templates.items()}
        figures = {key: number(expression(scope)) for key, expression in expressions.items()}
        count = figures.get("quantity", 1)
        if not isinstance(count, int) or count < 0:
            raise spec.name.place.error(f"the quantity is not a whole number for {designate(assembly)}")
        if count:
            yield BomLine(
                part=texts.get("part"),
                name=templates["name"].fill_anyway(scope),
                kind=spec.kind,
                quantity=count,
                material=texts.get("material"),
                unit_mass=figures.get("mass"),
                note=texts.get("note"),
                variant=texts.get("variant") if figures.get("variant_when", 1) else None,
                tightening_torque=figures.get("tightening_torque"),
            )
