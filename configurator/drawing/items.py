"""The numbers by which a drawing's balloons and a parts list name the lines of a bill of material."""

from collections.abc import Sequence

from configurator.jobs.parts import part_key
from configurator.results import BomLine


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
