"""Lays polygons over each other, and finds the borders that stay in sight."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from configurator.drawing.geometry import Numbers, Point, Segment, distances, lie_inside, sides
from configurator.drawing.shape import Corner, is_inferred

NOBODY = -1
"""The owner of the bare paper."""

# In mm.
_ON_THE_LINE = 1e-7
_BESIDE_THE_LINE = 3e-7
_DECIMALS = 8


class Sheet(NamedTuple):
    """A polygon that hides what lies under it. Sheets of one owner have no border between them."""

    owner: int
    corners: Sequence[Corner]


class Border(NamedTuple):
    """A straight line between two owners, who lie to its left and right as one goes from its start."""

    start: Point
    end: Point
    left: int
    right: int
    is_inferred: bool


def borders(sheets: Sequence[Sheet]) -> list[Border]:
    """All that can be seen when each sheet lies on those before it."""
    pieces = _pieces(sheets)
    if not pieces:
        return []
    ends = np.array(list(pieces))
    middles = ends.mean(axis=1)
    run, rise = (ends[:, 1] - ends[:, 0]).T
    leftwards = np.column_stack([-rise, run]) / np.hypot(run, rise)[:, None] * _BESIDE_THE_LINE
    lefts = _owners(middles + leftwards, sheets)
    rights = _owners(middles - leftwards, sheets)
    found = []
    for ((start, end), inferred), left, right in zip(pieces.items(), lefts, rights, strict=True):
        if left != right:
            found.append(Border(start, end, left, right, inferred))
    return found


def loops_of(owner: int, seen: Iterable[Border]) -> list[list[Point]]:
    """The closed lines around all that one owner has in sight, those of its holes too."""
    segments = []
    for border in seen:
        if border.right == owner:
            segments.append((border.start, border.end))
        elif border.left == owner:
            segments.append((border.end, border.start))
    return [line[:-1] for line in chained(segments) if len(line) > 3]


def chained(segments: Iterable[Segment]) -> list[list[Point]]:
    """Joins segments into lines, where one starts at the end of another."""
    onwards: dict[Point, list[Point]] = defaultdict(list)
    for start, end in segments:
        onwards[start].append(end)
    lines = []
    for start in list(onwards):
        while onwards[start]:
            line = [start]
            while onwards[line[-1]]:
                _extend(line, onwards[line[-1]].pop())
            lines.append(line)
    return lines


def _extend(line: list[Point], point: Point) -> None:
    """Adds a point to a line, in place of the last one if a level or upright stretch merely goes on."""
    if len(line) > 1:
        before, last = line[-2:]
        if before[0] == last[0] == point[0] or before[1] == last[1] == point[1]:
            line.pop()
    line.append(point)


def _pieces(sheets: Sequence[Sheet]) -> dict[Segment, bool]:
    """The sides of all sheets, cut wherever they meet, and whether each is inferred in every sheet that has it."""
    whole: dict[Segment, bool] = {}
    for sheet in sheets:
        for start, end in sides(sheet.corners):
            _keep(whole, start.point, end.point, is_inferred(start, end))
    if not whole:
        return {}
    segments = np.array(list(whole))
    meetings = np.unique(np.vstack([segments.reshape(-1, 2), _crossings(segments)]).round(_DECIMALS), axis=0)
    lies_on = distances(meetings, segments) < _ON_THE_LINE
    pieces: dict[Segment, bool] = {}
    for column, inferred in enumerate(whole.values()):
        # `unique` has sorted the points by x and then y, which is their order along any straight line.
        stops = [(x, y) for x, y in meetings[lies_on[:, column]].tolist()]
        for first, second in pairwise(stops):
            _keep(pieces, first, second, inferred)
    return pieces


def _keep(segments: dict[Segment, bool], one: Point, other: Point, inferred: bool) -> None:
    """Notes a segment once, whichever way it runs. It is printed if any of its like is."""
    if one != other:
        key = min(one, other), max(one, other)
        segments[key] = segments.get(key, True) and inferred


def _crossings(segments: Numbers) -> Numbers:
    """The points at which two segments cross."""
    starts, steps = segments[:, 0], segments[:, 1] - segments[:, 0]
    run, rise = steps.T
    apart_x = starts[:, 0] - starts[:, :1]
    apart_y = starts[:, 1] - starts[:, 1:]
    skew = np.outer(run, rise) - np.outer(rise, run)
    with np.errstate(all="ignore"):
        along_one = (apart_x * rise - apart_y * run) / skew
        along_other = (apart_x * rise[:, None] - apart_y * run[:, None]) / skew
    is_within_both = (along_one > 0) & (along_one < 1) & (along_other > 0) & (along_other < 1)
    rows, columns = np.nonzero(np.triu(is_within_both & (np.abs(skew) > _ON_THE_LINE)))
    return np.asarray(starts[rows] + steps[rows] * along_one[rows, columns][:, None])


def _owners(points: Numbers, sheets: Sequence[Sheet]) -> list[int]:
    """For each point, the owner of the topmost sheet that covers it."""
    owners = np.full(len(points), NOBODY)
    for sheet in sheets:
        owners[lie_inside(points, [corner.point for corner in sheet.corners])] = sheet.owner
    return [int(owner) for owner in owners]
