"""The questions that a search by boxes answers."""

import math
from collections.abc import Collection, Hashable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice

import numpy as np

from configurator.engine.assembly import Assembly
from configurator.engine.back_end import Values
from configurator.engine.block import Block
from configurator.engine.boxes.best import Best
from configurator.engine.boxes.box import Box
from configurator.engine.boxes.clusters import MOST_TRIED_AT_ONCE, Cluster, clusters_of
from configurator.engine.boxes.narrowing import Narrowing, Region
from configurator.engine.conditions import Condition
from configurator.engine.keys import HUGE, Addend, finite
from configurator.engine.long_ranges import long_ranges
from configurator.engine.nearby import Nearby
from configurator.engine.structure import Feature, Structure
from configurator.engine.trees import AnyKey, Term, Tree, figures_of, rows_of_one
from configurator.errors import SolverError
from configurator.language import say
from configurator.rulebook.expressions.operations import Column
from configurator.rulebook.relations import Codes


@contextmanager
def _within_the_stack() -> Iterator[None]:
    """Each halving is a call, so hundreds of choices that are all tied together can take too many."""
    try:
        yield
    except RecursionError:
        raise SolverError(say("the rules tie too many choices to a product of long ranges; pin some choices")) from None


class BoxSearch:
    """The assemblies that meet some conditions. Any method raises GaveUpError once the effort is spent."""

    def __init__(self, structure: Structure, conditions: Sequence[Condition], most_effort: float = math.inf) -> None:
        self._structure, self._family = structure, structure.family
        self._choices, self._ranges = list(structure.family.choices), long_ranges(structure.family)
        self._narrowing = Narrowing(most_effort)
        self._counts: dict[Hashable, int] = {}
        self._any = Best(self._narrowing, self._ranges)
        self._all = self._narrowing.narrowed(Region(Box.of(structure.family), list(conditions)))

    def in_reach(self, block: Block) -> Column:
        """A mask of the rows that no single condition rules out."""
        mask = np.zeros(block.size, dtype=bool)
        if self._all:
            mask[self._all.box.rows(block)] = True
        return mask

    def any(self) -> Assembly | None:
        """Some assembly."""
        return self._best(self._any, self._all)

    def first(self, keys: Sequence[AnyKey]) -> Assembly | None:
        """The best by the keys, and then by the choices."""
        if self._all is None:
            return None
        known = [key for each in keys for key in self._without_blanks(each, self._all.box)]
        features = map(self._structure.feature, self._choices)
        by_choices = [[Addend(feature.block, feature.codes.astype(np.float64))] for feature in features]
        best = self._best(Best(self._narrowing, self._ranges, [*known, *by_choices]), self._all)
        for place, key in enumerate(keys):
            if best and any(_is_blank(term, best) for term in key):
                # It is blank for all that the earlier keys leave, and blank sums are all equal.
                return self.first([*keys[:place], *keys[place + 1 :]])
        return best

    @_within_the_stack()
    def holding(self, wishes: Sequence[Condition], known: Assembly) -> set[Condition]:
        """Those of the wishes that some assembly meets, given one assembly."""
        assert self._all is not None
        box, conditions, _ = self._all
        clusters = clusters_of(self._narrowing, self._all, self._choices) or []
        nearby = Nearby(conditions, box.masks)
        unproved, impossible = nearby.not_proving(known, wishes), set()
        while unproved:
            wish = unproved.pop()
            own = self._narrowing.choices(wish)
            touched = [cluster for cluster in clusters if not own.isdisjoint(cluster.choices)]
            region = Region(box, [wish, *(each for cluster in touched for each in cluster.conditions)])
            found = self._any.of_region(region, [name for cluster in touched for name in cluster.choices])
            if found is None:
                impossible.add(wish)
            else:
                codes = dict(zip(self._choices, known.codes, strict=True)) | found.codes
                unproved = nearby.not_proving(Assembly(self._family, tuple(codes.values())), unproved)
        return set(wishes) - impossible

    @_within_the_stack()
    def values(self, feature: Feature, wanted: Values) -> Values:
        """Those of the wanted values that some assembly has."""
        is_wanted = np.array([value in wanted for value in feature.values])
        is_open = is_wanted.copy()
        if self._all:
            self._prove(self._all, self._choices, feature, is_open)
        return {feature.values[code] for code in np.flatnonzero(is_wanted & ~is_open).tolist()}

    @_within_the_stack()
    def count(self, ignored: Collection[str] = ()) -> int:
        """How many there are. Those that differ only in the ignored choices count as one."""
        return self._count(self._all, self._choices, ignored)

    def in_order(self, skipped: int) -> Iterator[Codes]:
        """By the choices, without so many at the start."""
        pending = [self._all]
        while pending:
            region = pending.pop()
            if region is None or self._best(self._any, region) is None:
                continue
            box = region.box
            count = self._count(region, self._choices, ()) if pending and skipped > MOST_TRIED_AT_ONCE else math.inf
            if count <= skipped:
                skipped -= int(count)
                continue
            everything = Cluster(self._narrowing, box, [name for name in box if box.sizes[name] > 1], region.conditions)
            if everything.is_small:
                listed = _listed(everything)
                yield from islice(listed, min(skipped, len(listed)), None)
                skipped = max(skipped - len(listed), 0)
            else:
                halves = [region._replace(box=half) for half in box.halves(everything.choices[0])]
                pending += map(self._narrowing.narrowed, reversed(halves))

    @_within_the_stack()
    def _best(self, best: Best, region: Region | None) -> Assembly | None:
        """Of a region."""
        found = region and best.of_region(region, self._choices)
        if not found:
            return None
        return Assembly(self._family, tuple([found.codes[name] for name in self._choices]))

    def _without_blanks(self, key: AnyKey, box: Box) -> list[AnyKey]:
        """A key that counts its blank terms, if it can have any; and the key with finite figures."""
        blanks: list[Term] = []
        figures: list[Term] = []
        constant = self._structure.constant
        for term in key:
            if isinstance(term, Addend):
                is_blank = ~(term.figures < np.inf)
                if is_blank.any():
                    blanks.append(Addend(term.block, is_blank.astype(np.float64)))
                figures.append(Addend(term.block, np.where(is_blank, 0.0, finite(term.figures))))
                continue
            low, high, may_be_blank = box.span(term)
            if may_be_blank or max(high, -low) > HUGE:
                is_known = Tree("first", Tree("<", term, constant(HUGE)), constant(0.0))
                blanks.append(Tree("not", is_known))
                bounded = Tree("max", Tree("min", Tree("first", term, constant(0.0)), constant(HUGE)), constant(-HUGE))
                term = Tree("if", is_known, bounded, constant(0.0))
            figures.append(term)
        return [blanks, figures] if blanks else [figures]

    def _prove(self, region: Region, choices: Sequence[str], feature: Feature, is_open: Column) -> None:
        """Takes the values that an assembly of the region has out of `is_open`. Only those are looked for."""
        block = feature.block
        rows = region.box.rows(block)
        rows = rows[is_open[feature.codes[rows]]]
        if not len(rows):
            return
        narrowed = self._narrowing.narrowed(region._replace(box=region.box.around(block, rows)))
        clusters = narrowed and clusters_of(self._narrowing, narrowed, choices, [block.choices])
        if narrowed is None or clusters is None:
            return
        own = next((cluster for cluster in clusters if set(cluster.choices).intersection(block.choices)), None)
        if not self._any.has_any(cluster for cluster in clusters if cluster is not own):
            return
        if own is None or not own.conditions:
            is_open[feature.codes[narrowed.box.rows(block)]] = False
        elif own.is_small:
            grid, _, is_met = own.tried()
            is_open[feature.codes[np.broadcast_to(grid.rows(block), grid.shape)[is_met]]] = False
        else:
            for half in own.halves(self._ranges):
                self._prove(half, own.choices, feature, is_open)

    def _count(self, region: Region | None, choices: Sequence[str], ignored: Collection[str]) -> int:
        """For a region that is narrowed: the product of the counts of its clusters."""
        clusters = region and clusters_of(self._narrowing, region, choices)
        if clusters is None:
            return 0
        count = 1
        for cluster in clusters:
            key = cluster.fingerprint(), *ignored
            if key not in self._counts:
                self._counts[key] = self._count_of_cluster(cluster, ignored)
            count *= self._counts[key]
            if not count:
                break
        return count

    def _count_of_cluster(self, cluster: Cluster, ignored: Collection[str]) -> int:
        """The sum of the counts of its halves, unless it is small."""
        counted = [name for name in cluster.choices if name not in ignored]
        if not cluster.conditions:
            return cluster.box.size(counted)
        if not counted:
            return int(self._any.has_any([cluster]))
        if cluster.is_small:
            axes = tuple([axis for axis, name in enumerate(cluster.choices) if name in ignored])
            return int(np.count_nonzero(cluster.tried()[2].any(axis=axes)))
        halves = (
            cluster.halves(self._ranges) if counted == cluster.choices else cluster.by_choice(self._ranges, counted)
        )
        return sum(self._count(self._narrowing.narrowed(half), cluster.choices, ignored) for half in halves)


def _is_blank(term: Term, assembly: Assembly) -> bool:
    """As an order takes it: blank, or beyond all figures."""
    return not figures_of(term, rows_of_one(assembly)).item() < HUGE


def _listed(cluster: Cluster) -> list[Codes]:
    """For a cluster of all open choices: the assemblies that meet its conditions, by the choices."""
    _, codes, is_met = cluster.tried()
    cells = np.argwhere(is_met)
    table = np.tile(list(cluster.box.values()), (len(cells), 1))
    for axis, name in enumerate(cluster.choices):
        table[:, list(cluster.box).index(name)] = codes[axis][cells[:, axis]]
    return list(map(tuple, table.tolist()))
