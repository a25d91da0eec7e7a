"""The best assembly of a region, by branch and bound. Each cluster is searched by itself."""

import math
from collections.abc import Hashable, Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from configurator.engine.boxes.box import Box
from configurator.engine.boxes.clusters import Cluster, clusters_of
from configurator.engine.boxes.narrowing import Narrowing, Region, without_the_excessive
from configurator.engine.candidates import Candidates
from configurator.engine.conditions import Condition
from configurator.engine.keys import DECIMALS, Addend
from configurator.engine.trees import AnyKey, Term, choices_in, figures_of
from configurator.rulebook.expressions.operations import Column

_MOST_CHOICES_HALVED_ALIKE = 6
"""In a larger cluster, bounds stay loose for too long unless the search follows the keys."""
_SAME_FIGURE = 0.5 * 10.0**-DECIMALS
_SAME_SHARE = 2e-15  # of a large figure, what floating point can change it by


class Found(NamedTuple):
    """The codes of some choices, and what they add to each key."""

    codes: dict[str, int]
    figures: Column


class _Share(NamedTuple):
    """One term of a key."""

    place: int
    """That of its key."""
    term: Term
    choices: frozenset[str]


class Best:
    """Of the keys, the first difference decides. Their terms must be finite. With no keys, any assembly will do."""

    def __init__(self, narrowing: Narrowing, ranges: frozenset[str], keys: Sequence[AnyKey] = ()) -> None:
        self._narrowing, self._ranges, self._width = narrowing, ranges, len(keys)
        self._shares = [_Share(place, term, choices_in(term)) for place, key in enumerate(keys) for term in key]
        self._binding: set[Condition] = set()
        self._known: dict[Hashable, Found | None] = {}

    def of_region(self, region: Region, choices: Sequence[str]) -> Found | None:
        """The best values for these choices. They must be all that the conditions and the keys leave open."""
        return self._of_region(region, choices, self._shares, None)

    def has_any(self, clusters: Iterable[Cluster]) -> bool:
        """Whether each has a combination that meets its conditions."""
        return all(not cluster.conditions or self._of_cluster(cluster, [], None) for cluster in clusters)

    def _of_region(
        self, region: Region, choices: Sequence[str], shares: list[_Share], bound: Column | None
    ) -> Found | None:
        """None unless it is better than the bound."""
        narrowed = self._narrowed(region, shares, bound)
        if narrowed is None:
            return None
        box = narrowed.box
        clusters = clusters_of(self._narrowing, narrowed, choices, [share.choices for share in shares])
        if clusters is None:
            return None
        *own_shares, settled = _by_cluster(shares, clusters)
        codes = {name: box[name] for name in choices if box.sizes[name] == 1}
        # What each cluster adds at least, until it has been searched.
        figures = [self._least(box, own) for own in [*own_shares, settled]]
        for place, (cluster, own) in enumerate(zip(clusters, own_shares, strict=True)):
            room = None if bound is None else bound - sum(figures[:place]) - sum(figures[place + 1 :])
            found = self._of_cluster(cluster, own, room)
            if found is None:
                return None
            codes |= found.codes
            figures[place] = found.figures
        total = np.sum(figures, axis=0)
        return Found(codes, total) if _is_better(total, bound) else None

    def _of_cluster(self, cluster: Cluster, shares: list[_Share], bound: Column | None) -> Found | None:
        """The same cluster often comes again, under other values of choices that it is not tied to."""
        key = cluster.fingerprint(name for share in shares for name in share.choices)
        if key in self._known:
            found = self._known[key]
        else:
            found = self._of_grid(cluster, shares) if cluster.is_small else self._by_halves(cluster, shares, bound)
            if found or bound is None or cluster.is_small:
                self._known[key] = found
        return found if found and _is_better(found.figures, bound) else None

    def _by_halves(self, cluster: Cluster, shares: list[_Share], bound: Column | None) -> Found | None:
        """The more promising half first, which then bounds the other."""
        is_large = len(cluster.choices) > _MOST_CHOICES_HALVED_ALIKE
        tie = cluster.tie() if is_large and shares else None
        if tie and tie not in self._binding:
            # A limit on a long sum often lies far off. Without it, the cluster falls apart.
            others = [condition for condition in cluster.conditions if condition is not tie]
            found = self._of_region(Region(cluster.box, others, cluster.box), cluster.choices, shares, bound)
            if found is None or Candidates({**cluster.box, **found.codes}, {}).meet_all([tie]).all():
                return found
            self._binding.add(tie)
        best = None
        halves = cluster.halves(self._ranges, _deciding(cluster.box, shares) if is_large else ())
        for half in sorted(halves, key=lambda half: self._least(half.box, shares).tolist()):
            found = self._of_region(half, cluster.choices, shares, bound)
            if found and not shares:
                return found
            if found:
                best, bound = found, found.figures
        return best

    def _of_grid(self, cluster: Cluster, shares: list[_Share]) -> Found | None:
        """Tries all combinations."""
        grid, codes, is_met = cluster.tried()
        cells = is_met.nonzero()
        if not len(cells[0]):
            return None
        self._narrowing.spend(len(shares))
        figures = np.zeros(self._width)
        for place, own in groupby(shares, key=lambda share: share.place):
            totals = _total(grid, own)[cells]
            figures[place] = totals.min()
            is_least = totals <= figures[place] + _slack(figures[place])
            cells = tuple([axis[is_least] for axis in cells])
        chosen = [int(along[axis[0]]) for along, axis in zip(codes, cells, strict=True)]
        return Found(dict(zip(cluster.choices, chosen, strict=True)), figures)

    def _narrowed(self, region: Region, shares: list[_Share], bound: Column | None) -> Region | None:
        """By its conditions and by the bound in turn, until neither takes more away."""
        narrowed = self._narrowing.narrowed(region)
        while narrowed and bound is not None:
            box = self._within(narrowed.box, shares, bound)
            if box is None:
                return None
            if box is narrowed.box:
                break
            narrowed = self._narrowing.narrowed(narrowed._replace(box=box))
        return narrowed

    def _within(self, box: Box, shares: list[_Share], bound: Column) -> Box | None:
        """Without the values that cannot beat the bound. A key counts only while those before it can at best tie."""
        least = self._least(box, shares)
        if not _is_better(least, bound):
            return None
        for place, (low, most) in enumerate(zip(least.tolist(), bound.tolist(), strict=True)):
            addends = [share.term for share in shares if share.place == place and isinstance(share.term, Addend)]
            box = without_the_excessive(box, addends, most + _slack(most) - low)
            if low < most - _slack(most):
                break
        return box

    def _least(self, box: Box, shares: list[_Share]) -> Column:
        """A lower bound for each key."""
        self._narrowing.spend(len(shares) / 3)
        least = np.zeros(self._width)
        for place, term, _ in shares:
            if isinstance(term, Addend):
                least[place] += term.figures[box.rows(term.block)].min(initial=math.inf)
            else:
                least[place] += box.span(term).low
        return least


def _by_cluster(shares: list[_Share], clusters: list[Cluster]) -> list[list[_Share]]:
    """Those of each cluster, and then those whose choices are all settled."""
    place_of = {name: place for place, cluster in enumerate(clusters) for name in cluster.choices}
    sorted_out: list[list[_Share]] = [[] for _ in range(len(clusters) + 1)]
    for share in shares:
        place = next((place_of[name] for name in share.choices if name in place_of), len(clusters))
        sorted_out[place].append(share)
    return sorted_out


def _deciding(box: Box, shares: list[_Share]) -> frozenset[str]:
    """Of the first key that can still vary: the choices of its term, if only one varies."""
    for _, own in groupby(shares, key=lambda share: share.place):
        varying = [share for share in own if box.span(share.term).low < box.span(share.term).high]
        if varying:
            return varying[0].choices if len(varying) == 1 else frozenset()
    return frozenset()


def _total(grid: Candidates, shares: Iterable[_Share]) -> Column:
    """Their sum for each cell of the grid."""
    return np.broadcast_to(sum(figures_of(share.term, grid.rows) for share in shares), grid.shape)


def _slack(figure: float) -> float:
    """Figures that are no further from this one tie with it."""
    return _SAME_FIGURE + _SAME_SHARE * abs(figure)


def _is_better(figures: Column, bound: Column | None) -> bool:
    """Whether they are the smaller at the first difference."""
    if bound is None:
        return True
    for figure, most in zip(figures.tolist(), bound.tolist(), strict=True):
        if abs(figure - most) > _slack(most):
            return bool(figure < most)
    return False
