"""Splits a region into clusters that nothing ties together, and a cluster into halves or into single assemblies."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterable
from dataclasses import dataclass, field

import numpy as np

from configurator.engine.boxes.box import Box
from configurator.engine.boxes.narrowing import Narrowing, Region
from configurator.engine.candidates import Candidates
from configurator.engine.conditions import Combined, Condition, OnTree, combined
from configurator.engine.long_ranges import MOST_TAKEN_SINGLY
from configurator.engine.pieces import tied_together
from configurator.rulebook.expressions.operations import Column

MOST_TRIED_AT_ONCE = 40_000
"""A cluster with no more combinations than this is not halved."""
_MOST_VALUES_FOR_BOUNDS = 256
"""Over more values of a range, the bounds of a product are too wide to rule much out."""
_COMBINATIONS_IN_A_LOOK = 5_000


@dataclass(eq=False)
class Cluster:
    """Choices that have several values left in a box, with the conditions that tie them."""

    narrowing: Narrowing
    box: Box
    choices: list[str] = field(default_factory=list)
    conditions: list[Condition] = field(default_factory=list)

    @property
    def is_small(self) -> bool:
        """Whether all its combinations are best tried at once."""
        return len(self.choices) <= 1 or self.box.size(self.choices) <= MOST_TRIED_AT_ONCE

    def fingerprint(self, also: Iterable[str] = ()) -> Hashable:
        """Two that have the same hold the same combinations, and agree in these other choices."""
        names = sorted(set(also).union(self.choices, *map(self.narrowing.choices, self.conditions)))
        return frozenset(self.conditions), *names, *(np.packbits(self.box.masks[name]).tobytes() for name in names)

    def tried(self) -> tuple[Candidates, list[Column], Column]:
        """Its combinations as a grid, the codes along each axis, and which meet the conditions."""
        self.narrowing.spend(len(self.conditions) * (1 + self.box.size(self.choices) / _COMBINATIONS_IN_A_LOOK))
        grid, codes = self.box.grid(self.choices)
        return grid, codes, grid.meet_all(self.conditions)

    def halves(self, ranges: frozenset[str], rather: Collection[str] = ()) -> list[Region]:
        """Two regions that have each assembly once. If a choice is halved, then one of `rather` if it can be."""
        return self._by_case() or self.by_choice(ranges, [name for name in self.choices if name in rather])

    def by_choice(self, ranges: frozenset[str], choices: list[str]) -> list[Region]:
        """The same, by halving one of these choices, or with none any."""
        chosen = self._to_halve(choices or self.choices, ranges)
        return [Region(half, self.conditions, self.box) for half in self.box.halves(chosen)]

    def tie(self) -> OnTree | None:
        """The widest condition on a tree, if that alone holds it together."""
        trees = [condition for condition in self.conditions if isinstance(condition, OnTree)]
        widest = max(trees, key=lambda tree: len(self.narrowing.choices(tree)), default=None)
        if widest and self._falls_apart([condition for condition in self.conditions if condition is not widest]):
            return widest
        return None

    def _by_case(self) -> list[Region] | None:
        """Where only an "any of" holds the cluster together: those that meet a tree in it, and those that do not."""
        for condition in self.conditions:
            if not isinstance(condition, Combined) or condition.needs_all:
                continue
            tree = next((part for part in condition.parts if isinstance(part, OnTree)), None)
            others = [each for each in self.conditions if each is not condition]
            if tree and self._falls_apart([*others, *condition.parts]):
                rest = combined([part for part in condition.parts if part is not tree], needs_all=False)
                fails = OnTree(tree.tree, tree.truth, not tree.holds)
                return [Region(self.box, [*others, tree]), Region(self.box, [*others, fails, rest])]
        return None

    def _falls_apart(self, conditions: list[Condition]) -> bool:
        """Whether these would not tie all its choices together."""
        ties = [self.narrowing.choices(condition).intersection(self.choices) for condition in conditions]
        return len(tied_together(self.choices, ties)) > 1

    def _to_halve(self, names: list[str], ranges: frozenset[str]) -> str:
        """A very long one of the ranges; else the short choice that ties the most for its size; else the longest."""
        sizes = self.box.sizes
        long = [name for name in names if name in ranges and sizes[name] > _MOST_VALUES_FOR_BOUNDS]
        short = [name for name in names if sizes[name] <= MOST_TAKEN_SINGLY and name not in ranges]
        if short and not long:
            ties = Counter(name for condition in self.conditions for name in self.narrowing.choices(condition))
            most = max(ties[name] / sizes[name] for name in short)
            tying = [name for name in short if ties[name] / sizes[name] == most]
            # Neighbours in a file are often tied to each other, so the middle one may cut a chain in two.
            return tying[len(tying) // 2]
        return max(long or names, key=sizes.__getitem__)


def clusters_of(
    narrowing: Narrowing, region: Region, choices: Iterable[str], tied: Iterable[Iterable[str]] = ()
) -> list[Cluster] | None:
    """Of these choices, those that are open, the smallest cluster first. None if the others fail a condition.

    Each set of choices in `tied` stays together.
    """
    box = region.box
    open_choices = [name for name in choices if box.sizes[name] > 1]
    is_open = frozenset(open_choices)
    scopes = [narrowing.choices(condition) & is_open for condition in region.conditions]
    narrowing.spend(1 + len(scopes) / 4)
    groups = tied_together(open_choices, [*scopes, *map(is_open.intersection, tied)])
    clusters = [Cluster(narrowing, box) for _ in groups]
    cluster_of = {name: cluster for group, cluster in zip(groups, clusters, strict=True) for name in group}
    for name in open_choices:
        cluster_of[name].choices.append(name)
    settled = []
    for condition, scope in zip(region.conditions, scopes, strict=True):
        if scope:
            cluster_of[min(scope)].conditions.append(condition)
        else:
            settled.append(condition)
    if settled and not Candidates(box, {}).meet_all(settled).all():
        return None
    return sorted(clusters, key=lambda cluster: box.size(cluster.choices))
