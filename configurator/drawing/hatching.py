"""Chooses the hatching of each part in a cut, and finds its lines."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping

from configurator.drawing.geometry import Point, Segment, sides
from configurator.drawing.overlay import Border
from configurator.drawing.picture import Hatching
from configurator.rulebook.files.drawing_schema import ShapeKind

_RISING, _FALLING = 45.0, 135.0
_METALS = ("body", "attachment")

# In em. A part gets the finer pitch where it cannot differ from all its neighbours in direction.
_PITCH = 0.42
_FINE_PITCH = 0.26
_CROSSED_PITCH = 0.3

_Contacts = Mapping[int, Mapping[int, float]]


def hatchings(cut: Mapping[int, ShapeKind], seen: list[Border], em: float) -> dict[int, tuple[Hatching, ...]]:
    """For each cut part that is hatched, its lines: crossed for an element, and unlike its neighbours' for metal."""
    metals = [owner for owner, kind in cut.items() if kind in _METALS]
    contacts = _contacts(metals, seen)
    chosen: dict[int, Hatching] = {}
    while len(chosen) < len(metals):
        # Going from neighbour to neighbour lets the directions alternate wherever they can.
        waiting = [owner for owner in metals if owner not in chosen]
        owner = max(waiting, key=lambda each: sum(contacts[each].get(other, 0) for other in chosen))
        chosen[owner] = _least_like(contacts[owner], chosen, em)

    patterns: dict[int, tuple[Hatching, ...]] = {owner: (hatching,) for owner, hatching in chosen.items()}
    for owner, kind in cut.items():
        if kind == "element":
            patterns[owner] = (Hatching(_RISING, _CROSSED_PITCH * em), Hatching(_FALLING, _CROSSED_PITCH * em))
    return patterns


def _contacts(owners: list[int], seen: list[Border]) -> _Contacts:
    """For each of these parts, how long its border with each other one is."""
    contacts: dict[int, dict[int, float]] = {owner: defaultdict(float) for owner in owners}
    for border in seen:
        if border.left in contacts and border.right in contacts:
            length = math.dist(border.start, border.end)
            contacts[border.left][border.right] += length
            contacts[border.right][border.left] += length
    return contacts


def _least_like(contacts: Mapping[int, float], chosen: Mapping[int, Hatching], em: float) -> Hatching:
    """The direction that its neighbours have least, or else the other one than the last part's, at a free pitch."""
    neighbours = {other: chosen[other] for other in contacts if other in chosen}
    angles = [_RISING, _FALLING]
    if chosen and list(chosen.values())[-1].angle == _RISING:
        angles.reverse()

    def shared_border(angle: float) -> float:
        """How long its border is with parts that are hatched this way."""
        return sum(contacts[other] for other, hatching in neighbours.items() if hatching.angle == angle)

    usual = Hatching(min(angles, key=shared_border), _PITCH * em)
    if usual in neighbours.values():
        return Hatching(usual.angle, _FINE_PITCH * em)
    return usual


def hatch_lines(loops: list[list[Point]], hatching: Hatching) -> Iterator[Segment]:
    """The stretches of a hatching's lines that lie inside these loops."""
    cos, sin = math.cos(math.radians(hatching.angle)), math.sin(math.radians(hatching.angle))
    # For each line by its number, how far along it the loops cross it.
    crossings: dict[int, list[float]] = defaultdict(list)
    for loop in loops:
        turned = [((y * cos - x * sin) / hatching.pitch, x * cos + y * sin) for x, y in loop]
        for side in sides(turned):
            (low, start), (high, end) = sorted(side)
            for number in range(math.ceil(low), math.ceil(high)):
                crossings[number].append(start + (end - start) * (number - low) / (high - low))
    for number, places in crossings.items():
        across = number * hatching.pitch
        points = [(along * cos - across * sin, along * sin + across * cos) for along in sorted(places)]
        yield from zip(points[::2], points[1::2], strict=True)
