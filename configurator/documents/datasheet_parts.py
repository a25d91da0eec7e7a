"""The parts list of a data sheet, under the numbers of the drawing's balloons."""

from collections.abc import Sequence
from itertools import groupby

from configurator.documents.words import kind_in_words
from configurator.drawing.items import item_numbers
from configurator.engine.assembly import Assembly
from configurator.jobs.wholes.levels import lines_in_levels
from configurator.language import say
from configurator.results import BomLine
from configurator.rulebook.units import figure


def part_rows(lines: Sequence[BomLine]) -> list[dict[str, object]]:
    """The lines of one assembly."""
    return list(map(_row, item_numbers(lines), lines))


def bill_rows(assembly: Assembly) -> list[dict[str, object]]:
    """Of a whole: all its parts with their totals, each numbered as on its component's page."""
    if not assembly.family.components:
        return []
    rows = []
    for is_assembly, lines in groupby(lines_in_levels(assembly), lambda line: line.kind == "assembly"):
        if is_assembly:
            rows += [_row("", line) for line in lines]
        else:
            rows += part_rows(list(lines))
    return rows


def _row(item: str, line: BomLine) -> dict[str, object]:
    """One line, under its item number."""
    remarks = []
    if line.kind == "wear":
        remarks.append(kind_in_words(line.kind))
    if line.tightening_torque:
        remarks.append(say("tighten to {torque}", torque=figure(line.tightening_torque, "Nm")))
    if line.note:
        remarks.append(line.note)
    return {
        "part": item,
        "is_our_number": bool(item) and not line.part,
        "level": line.level,
        "is_assembly": line.kind == "assembly",
        "quantity": str(line.quantity),
        "name": line.name,
        "material": line.material or "–",
        "mass": figure(line.unit_mass, "kg"),
        "remarks": "; ".join(remarks),
    }
