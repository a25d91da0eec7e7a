"""The table back end, for a family that can be listed: a mask over its assemblies, which NumPy scans."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence

import numpy as np

from configurator.engine.assembly import Assembly
from configurator.engine.back_end import Values
from configurator.engine.block import Block
from configurator.engine.conditions import Among, Condition
from configurator.engine.keys import sorted_rows
from configurator.engine.structure import Feature
from configurator.engine.trees import AnyKey, plain
from configurator.rulebook.expressions.operations import Column


class Table:
    """A BackEnd. In a listed family, every condition is True, False or a mask over the same rows."""

    def __init__(self, listing: Block, mask: Column) -> None:
        self.listing, self.mask = listing, mask
        self.is_empty = not np.count_nonzero(mask)

    def fingerprint(self) -> Hashable:
        return self.listing, self.mask.tobytes()

    def meeting(self, conditions: Iterable[Condition]) -> "Table":
        mask = self.mask
        for condition in conditions:
            if condition is not True:
                mask = mask & (condition.mask if isinstance(condition, Among) else False)
                if not np.count_nonzero(mask):
                    break
        return self if mask is self.mask else Table(self.listing, mask)

    def exists(self) -> bool:
        return not self.is_empty

    def possible(self, wanted: Mapping[Feature, Values]) -> dict[Feature, Values]:
        rows = self.mask.nonzero()[0]
        found = {}
        for feature, values in wanted.items():
            codes = np.bincount(feature.codes[rows]).nonzero()[0].tolist()
            found[feature] = values.intersection([feature.values[code] for code in codes])
        return found

    def each(self, keys: Sequence[AnyKey]) -> Iterator[Assembly]:
        return map(self.listing.assembly_at, self.rows(keys).tolist())

    def rows(self, keys: Sequence[AnyKey]) -> Column:
        """The rows of `each`."""
        rows = self.mask.nonzero()[0]
        return sorted_rows(self.listing, rows, plain(keys)) if len(rows) > 1 else rows


def best_by_cp_sat(contests: Sequence[tuple[Table, Sequence[AnyKey]]]) -> list[Assembly]:
    """The best of each table by its keys, from one model that has every assembly of them all."""
    from configurator.engine.cp_sat import choose_one_of_each

    rows = [table.mask.nonzero()[0] for table, _ in contests]
    places = [table.rows(keys).argsort().tolist() for table, keys in contests]
    best = []
    for (table, _), own_rows, index in zip(contests, rows, choose_one_of_each(places), strict=True):
        best.append(table.listing.assembly_at(own_rows[index]))
    return best
