"""The parts of one assembly."""

from collections.abc import Iterator

from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.jobs.checks import number
from configurator.results import BomLine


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
