"""The bill of material of a whole: its own parts, and then each component with its parts one level deeper."""

from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.jobs.checks import number
from configurator.jobs.parts import part_lines
from configurator.results import BomLine
from configurator.rulebook.components.component import Component

_MASS = "mass"


def lines_in_levels(assembly: Assembly, only_wear: bool = False) -> list[BomLine]:
    """With the quantities of one assembly. With `only_wear`, a component that has no wear part is left out."""
    lines = [line for line in part_lines(assembly) if line.kind == "wear" or not only_wear]
    for component in assembly.family.components.values():
        for inner, copies in assembly.alike_copies(component).items():
            count = len(copies)
            inner_lines = lines_in_levels(inner, only_wear)
            if inner_lines or not only_wear:
                lines.append(_line_of_assembly(component, inner, count))
                lines += [_one_level_deeper(line, component, count) for line in inner_lines]
    return lines


def _line_of_assembly(component: Component, inner: Assembly, count: int) -> BomLine:
    """The line that stands for some copies."""
    mass = inner.family.definitions.get(_MASS)
    has_mass = mass is not None and mass.unit == "kg"
    return BomLine(
        part=None,
        name=f"{component.label} {designate(inner)}",
        kind="assembly",
        quantity=count,
        material=None,
        unit_mass=number(inner[_MASS]) if has_mass else None,
        note=None,
        variant=None,
        tightening_torque=None,
        component=component.name,
        designation=designate(inner),
    )


def _one_level_deeper(line: BomLine, component: Component, count: int) -> BomLine:
    """A line of one copy, as a line of the whole for `count` of them."""
    path = f"{component.name}.{line.component}" if line.component else component.name
    return line.model_copy(update={"level": line.level + 1, "component": path, "quantity": line.quantity * count})
