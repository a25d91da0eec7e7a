"""The parts of one assembly."""

from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.jobs.checks import number
from configurator.results import BomLine, english_name, note_english_name
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.family import Part
from configurator.rulebook.spelling import fold


def part_key(number_or_name: str) -> str:
    """The same for every spelling of a part's number or name. A spreadsheet turns 020 into 20."""
    return fold(number_or_name).lstrip("0")


def part_lines(assembly: Assembly) -> list[BomLine]:
    """The lines of one assembly, with like parts summed. They are shared, so copy one before changing it."""
    lines: list[BomLine] = assembly.fixed.remember(part_lines, lambda _: _summed(assembly))
    return lines


def has_number(line: BomLine, wanted: str) -> bool:
    """Whether the line's part has this number, however it is spelt."""
    return line.part is not None and part_key(line.part) == part_key(wanted)


def _summed(assembly: Assembly) -> list[BomLine]:
    """One line for each number, name and variant."""
    scope = assembly.scope({})
    lines: dict[tuple[str | None, ...], BomLine] = {}
    for part in assembly.family.parts:
        line = _line(assembly, part, scope)
        if line is None:
            continue
        key = (line.part, english_name(line), line.variant)
        if key in lines:
            lines[key].quantity += line.quantity
        else:
            lines[key] = line
    return list(lines.values())


def _line(assembly: Assembly, part: Part, scope: Scope) -> BomLine | None:
    """The line for one entry of the rule file, or None if the assembly has none of that part."""
    if "when" in part.figures and not part.figures["when"].holds(scope):
        return None
    texts = {key: template.fill(scope) for key, template in part.texts.items()}
    figures = {key: number(expression(scope)) for key, expression in part.figures.items()}
    count = figures.get("quantity", 1)
    if not isinstance(count, int) or count < 0:
        raise part.spec.name.place.error(f"the quantity is not a whole number for {designate(assembly)}")
    if count == 0:
        return None
    has_variant = figures.get("variant_when", True)
    line = BomLine(
        part=texts.get("part"),
        name=part.texts["name"].fill_anyway(scope),
        kind=part.spec.kind,
        quantity=count,
        material=texts.get("material"),
        unit_mass=figures.get("mass"),
        note=texts.get("note"),
        variant=texts.get("variant") if has_variant else None,
        tightening_torque=figures.get("tightening_torque"),
    )
    note_english_name(line, part.texts["name"].english.fill_anyway(scope))
    return line
