"""The bill of material of a whole: its own parts, and then each component with its parts one level deeper."""

from collections.abc import Callable

from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.jobs.checks import number
from configurator.jobs.parts import part_lines
from configurator.results import BomLine
from configurator.rulebook.components.component import Component

_MASS = "mass"

Pick = Callable[[Assembly, str], list[BomLine]]
"""Chooses among the own lines of an assembly. It also gets that component's path, which is empty for the whole."""


def lines_in_levels(assembly: Assembly, only_wear: bool = False) -> list[BomLine]:
    """With the quantities of one assembly. With `only_wear`, a component that has no wear part is left out."""
    if only_wear:
        return picked_in_levels(assembly, _wear_parts)
    return _in_levels(assembly, "", _all_parts, keeps_empty=True)


def picked_in_levels(assembly: Assembly, pick: Pick) -> list[BomLine]:
    """Only the lines that are picked, each below the components that hold it."""
    return _in_levels(assembly, "", pick, keeps_empty=False)


def _all_parts(assembly: Assembly, _path: str) -> list[BomLine]:
    return part_lines(assembly)


def _wear_parts(assembly: Assembly, _path: str) -> list[BomLine]:
    return [line for line in part_lines(assembly) if line.kind == "wear"]


def _in_levels(assembly: Assembly, path: str, pick: Pick, keeps_empty: bool) -> list[BomLine]:
    """With `keeps_empty`, a component has its line even if none of its own is picked."""
    lines = list(pick(assembly, path))
    for component in assembly.family.components.values():
        inner_path = f"{path}.{component.name}" if path else component.name
        for inner, copies in assembly.alike_copies(component).items():
            count = len(copies)
            inner_lines = _in_levels(inner, inner_path, pick, keeps_empty)
            if inner_lines or keeps_empty:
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
