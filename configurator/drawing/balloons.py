"""Item numbers in a row above the outline, each with a leader that ends inside its part."""

from collections import defaultdict
from collections.abc import Hashable
from itertools import combinations
from typing import NamedTuple

import numpy as np

from configurator.drawing.geometry import Box, Numbers, Point, Segment, cross_each_other, distances, lie_inside, sides
from configurator.drawing.outline import Outline
from configurator.drawing.shape import Shape

# All in em, the size of the lettering.
LETTERING = 0.92
DOT = 0.13
"""The radius of the dot at the end of a leader."""
_DIAMETER = 2.1
_LETTER_WIDTH = 0.52
_PADDING = 0.5  # beside a long number, both sides together
_GAP = 0.3  # between two balloons
_ABOVE_OUTLINE = 1.5
_SLANT = 0.9  # how far a balloon stands aside from its part, so that its leader is not taken for an edge
_DEEP_ENOUGH = 0.55  # inside its part, for the end of a leader

_SAMPLES = 7  # along each side of a shape's box, in the search for that end


class Balloon(NamedTuple):
    """An item number in its frame, which is a circle unless the number is long."""

    number: str
    frame: Box
    anchor: Point

    @property
    def leader(self) -> Segment:
        """From the bottom of the frame into the part."""
        return (self.frame.centre[0], self.frame.bottom), self.anchor


def place_balloons(outline: Outline, em: float) -> list[Balloon]:
    """A balloon for each part that has an item number, from left to right. No two leaders cross."""
    anchors = sorted(_anchors(outline, em))
    bottom = outline.extent.top + _ABOVE_OUTLINE * em
    middle, _ = outline.bounds.centre
    wishes = []
    for (x, _), _ in anchors:
        aside = _SLANT * em if x > middle else -_SLANT * em
        wishes.append(x + aside)

    balloons = _in_a_row(anchors, wishes, bottom, em)
    # Swapping the ends of two leaders that cross shortens them, so this comes to an end well within its bound.
    for _ in range(len(anchors) ** 2):
        crossing = _first_crossing(balloons)
        if crossing is None:
            break
        one, other = crossing
        anchors[one], anchors[other] = anchors[other], anchors[one]
        balloons = _in_a_row(anchors, wishes, bottom, em)
    return balloons


def _first_crossing(balloons: list[Balloon]) -> tuple[int, int] | None:
    """The places in the row of two balloons whose leaders cross."""
    for one, other in combinations(range(len(balloons)), 2):
        if cross_each_other(balloons[one].leader, balloons[other].leader):
            return one, other
    return None


def _in_a_row(anchors: list[tuple[Point, str]], wishes: list[float], bottom: float, em: float) -> list[Balloon]:
    """The balloons in this order, each as near to its wished x as its neighbours allow."""
    widths = [max(_DIAMETER, len(number) * _LETTER_WIDTH + _PADDING) * em for _, number in anchors]
    # Where the middle of each would be, if they all stood close together from 0.
    packed = [sum(widths[:index]) + index * _GAP * em + width / 2 for index, width in enumerate(widths)]
    shifts = _never_falling([wish - place for wish, place in zip(wishes, packed, strict=True)])
    balloons = []
    for (anchor, number), width, place, shift in zip(anchors, widths, packed, shifts, strict=True):
        left = place + shift - width / 2
        balloons.append(Balloon(number, Box(left, bottom, left + width, bottom + _DIAMETER * em), anchor))
    return balloons


def _never_falling(values: list[float]) -> list[float]:
    """The nearest row of values that never falls: those out of order share their mean."""
    groups: list[list[float]] = []
    for value in values:
        groups.append([value])
        while len(groups) > 1 and sum(groups[-2]) / len(groups[-2]) > sum(groups[-1]) / len(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    levelled = []
    for group in groups:
        levelled += [sum(group) / len(group)] * len(group)
    return levelled


def _anchors(outline: Outline, em: float) -> list[tuple[Point, str]]:
    """Where each leader ends, with its number. Of like parts, only the bodies get one each."""
    cut = [shape for shape in outline.shapes if shape.is_cut]
    places: dict[tuple[str, Hashable], list[tuple[float, float, float]]] = defaultdict(list)
    for index, shape in enumerate(cut):
        if shape.item:
            instance = shape.part if shape.kind in ("body", "attachment") else None
            places[shape.item, instance] += _best_place(shape, cut[index + 1 :], _DEEP_ENOUGH * em)
    anchors = []
    for (number, _), found in places.items():
        if found:
            _, y, x = max(found)
            anchors.append(((x, y), number))
    return anchors


def _best_place(shape: Shape, later: list[Shape], deep_enough: float) -> list[tuple[float, float, float]]:
    """The depth, y and x of the highest point that is well inside a shape and in sight, if there is one."""
    covers = [each for each in later if each.box.overlaps(shape.box) and each.part != shape.part]
    points = _trial_points(shape)
    is_seen = lie_inside(points, shape.points)
    edges = sides(shape.points)
    for cover in covers:
        is_seen &= ~lie_inside(points, cover.points)
        edges += sides(cover.points)
    if not is_seen.any():
        return []
    points = points[is_seen]
    depths = distances(points, np.array(edges)).min(axis=1)
    # A place that is nearly as deep as the best one will do, if it is higher.
    depth = min(float(depths.max()), deep_enough)
    good = points[depths >= 0.8 * depth]
    highest = good[good[:, 1] == good[:, 1].max()]
    x, y = highest[len(highest) // 2].tolist()
    return [(depth, y, x)]


def _trial_points(shape: Shape) -> Numbers:
    """A grid over the shape, with a line midway between each two of its corners so that no thin wall is missed."""
    lines = []
    for figures in np.array(shape.points).T:
        distinct = np.unique(figures)
        evenly = np.linspace(distinct[0], distinct[-1], _SAMPLES + 2)[1:-1]
        lines.append(np.union1d((distinct[1:] + distinct[:-1]) / 2, evenly))
    xs, ys = np.meshgrid(*lines)
    return np.column_stack([xs.ravel(), ys.ravel()])
