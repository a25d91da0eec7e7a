"""The counter's door: how many assemblies a space has, and a page of them.

Assemblies that differ only in their arrangement are one, unless that is what sets an unlisted one apart.
"""

import sys
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

import numpy as np

from configurator.engine import deadline
from configurator.engine.assembly import Assembly
from configurator.engine.boxes.search import BoxSearch
from configurator.engine.conditions import OnTree, among, sums_in
from configurator.engine.counting.factor import row_keys
from configurator.engine.counting.joining import TooEntangledError
from configurator.engine.counting.paging import (
    MOST_LISTED_AT_ONCE,
    beginning_like,
    first_without_search,
    solutions_between,
)
from configurator.engine.counting.solutions import count_solutions
from configurator.engine.counting.translation import network_of
from configurator.engine.space import Space
from configurator.engine.table import Table
from configurator.engine.unlisted import Unlisted
from configurator.rulebook.family import Family
from configurator.rulebook.relations import Codes

_MOST_FOUND_ONE_BY_ONE = 25
"""Where there is no sum, SAT finds this many sooner than counting does."""


def count_assemblies(space: Space) -> int:
    """The exact number. Raises SolverError if that takes more time or memory than it may."""
    family = space.family
    arrangements = _arrangements(family)
    if not arrangements or family.unlisted is None:
        return _count(space, arrangements)
    return _count(space.listed(), arrangements) + _count(space.where(family.unlisted), [])


def page_of(space: Space, start: int, stop: int, total: int | None) -> list[Assembly]:
    """The assemblies from place `start`, counted from 0, to before `stop`. `total` is their number, if it is known.

    A family that can be listed has them in its own order, and any other in the order of its choices.
    """
    back_end = space.back_end
    if total is not None:
        stop = min(stop, total)
    if start >= stop:
        return []
    if isinstance(back_end, Unlisted) and not _arrangements(space.family) and _needs_boxes(back_end):
        in_order = BoxSearch(space.structure, back_end.all_conditions).in_order(skipped=start)
        return [Assembly(space.family, codes) for codes in islice(in_order, stop - start)]
    is_far = stop > _MOST_FOUND_ONE_BY_ONE
    if isinstance(back_end, Unlisted) and (is_far or back_end.sums) and not _arrangements(space.family):
        with suppress(TooEntangledError):
            return _page_by_counting(space, back_end, range(start, stop), total)
    return list(islice(each_once(space), min(start, sys.maxsize), min(stop, sys.maxsize)))


def _page_by_counting(space: Space, back_end: Unlisted, places: range, total: int | None) -> list[Assembly]:
    """Counts only as far into the assemblies as the page reaches."""
    network, choices = network_of(back_end), len(space.family.choices)
    if total is None or total > MOST_LISTED_AT_ONCE:
        first = first_without_search(network, choices) if back_end.sums else None
        if first is None:
            best = space.first([])
            if best is None:
                return []
            first = best.codes
        network, total = beginning_like(network, first, places.stop)
    return [Assembly(space.family, codes) for codes in solutions_between(network, total, choices, places)]


def each_once(space: Space) -> Iterator[Assembly]:
    """The assemblies in the order of `page_of`, each in its first arrangement."""
    seen: set[Codes] = set()
    arrangements = _arrangements(space.family)
    for assembly in space.each():
        deadline.check()
        identity = _identity(assembly, arrangements)
        if identity not in seen:
            seen.add(identity)
            yield assembly


def one_arrangement_each(space: Space) -> Space:
    """Of a family that can be listed, each assembly in its first arrangement alone. Any other space stays as it is."""
    table = space.back_end
    if not _arrangements(space.family) or not isinstance(table, Table):
        return space
    mask = np.zeros(table.listing.size, dtype=bool)
    mask[[table.listing.row_of(assembly) for assembly in each_once(space)]] = True
    return space.meeting(among(table.listing, mask))


def _count(space: Space, ignored: list[int]) -> int:
    """The assemblies that differ in more than the choices at these positions."""
    back_end = space.back_end
    if space.is_empty:
        return 0
    if isinstance(back_end, Unlisted) and _needs_boxes(back_end):
        names = [name for name, position in space.family.positions.items() if position in ignored]
        return BoxSearch(space.structure, back_end.all_conditions).count(names)
    if isinstance(back_end, Unlisted):
        return count_solutions(network_of(back_end), ignored)
    if not isinstance(back_end, Table):
        raise TypeError(f"{type(back_end).__name__} cannot be counted")
    columns = []
    for name, position in space.family.positions.items():
        if position not in ignored:
            columns.append(back_end.listing.codes[name][back_end.mask])
    return len(np.unique(row_keys(columns, int(np.count_nonzero(back_end.mask)))))


def _needs_boxes(back_end: Unlisted) -> bool:
    """Whether whole numbers cannot give the rules' own verdicts: there is a tree, or floating point decides a sum."""
    if back_end.has_tree:
        return True
    if not any(isinstance(each, OnTree) or each.as_written for each in sums_in(back_end.sums)):
        return False
    fewest, most = (count_solutions(network_of(back_end, doubtful_pass)) for doubtful_pass in (False, True))
    return fewest < most


def _arrangements(family: Family) -> list[int]:
    """The positions of the choices that say only how an assembly is installed."""
    return [family.positions[name] for name, choice in family.choices.items() if choice.spec.arrangement]


def _identity(assembly: Assembly, arrangements: list[int]) -> Codes:
    """The codes that tell it from other assemblies."""
    unlisted = assembly.family.unlisted
    if not arrangements or (unlisted is not None and unlisted.holds(assembly.fixed)):
        return assembly.codes
    return tuple([code for position, code in enumerate(assembly.codes) if position not in arrangements])
