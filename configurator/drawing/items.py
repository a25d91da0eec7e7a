"""The numbers by which a drawing's balloons and a parts list name the lines of a bill of material."""

from collections.abc import Sequence
from typing import NamedTuple

from configurator.engine.assembly import Assembly
from configurator.jobs.parts import part_key, part_lines
from configurator.results import BomLine
from configurator.rulebook.expressions.operations import is_blank
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.family import Family


class Item(NamedTuple):
    """A line of a bill of material, as a drawing shows it."""

    number: str
    name: str


def item_numbers(lines: Sequence[BomLine]) -> list[str]:
    """For each line its part number, or else its position. A position that is taken gives way to the next number."""
    taken = {part_key(line.part) for line in lines if line.part}
    numbers = []
    for position, line in enumerate(lines, start=1):
        if line.part:
            numbers.append(line.part)
            continue
        number = position
        while str(number) in taken:
            number += 1
        taken.add(str(number))
        numbers.append(str(number))
    return numbers


def items_of(family: Family, scope: Scope) -> dict[str, Item]:
    """The lines of the assembly that has these values, each under its English name and any part number."""
    lines = part_lines(_assembly(family, scope))
    in_english = {}
    for part in family.parts:
        name = part.texts["name"]
        in_english[name.fill_anyway(scope)] = name.english.fill_anyway(scope)
    items: dict[str, Item] = {}
    for line, number in zip(lines, item_numbers(lines), strict=True):
        items.setdefault(in_english.get(line.name, line.name), Item(number, line.name))
        if line.part:
            items.setdefault(line.part, Item(number, line.name))
    return items


def _assembly(family: Family, scope: Scope) -> Assembly:
    """The assembly that has these values. An optional choice lists its blank first."""
    codes = []
    for choice in family.choices.values():
        value = scope[choice.name]
        codes.append(0 if is_blank(value) else choice.values.index(value))
    return Assembly(family, tuple(codes))
