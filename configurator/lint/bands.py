"""Gaps and overlaps between the bands of a table."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import product

from configurator.lint.flaw import Flaw
from configurator.rulebook.expressions.lookup import Band, Lookup, cell_holds
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.family import Family
from configurator.rulebook.files.table import Row


def gaps_and_overlaps(family: Family) -> Iterator[Flaw]:
    silent = {
        spec.id for file in family.files for spec in file.lookups if spec.missing == "forbid" and not spec.message
    }
    for lookup in family.lookups:
        for index, (column, key) in enumerate(lookup.keys.items()):
            spec = family.inputs.get(key.tree.name) if key.definition and key.basis.inputs else None
            if any(isinstance(cells[index], Band) for cells in lookup.cells):
                # Between the values of a choice there is nothing to miss.
                is_continuous = bool(key.basis.inputs) and not (spec and spec.values)
                for bands in _series(lookup, index):
                    yield from _flaws(column, bands, is_continuous, whole=bool(spec and spec.whole))
            for value in spec.values if spec and lookup.id in silent else ():
                if not any(cell_holds(cells[index], value) for cells in lookup.cells):
                    yield Flaw("band-gap", lookup.table.header, f"no row holds for {column} {to_text(value)}")


def _series(lookup: Lookup, index: int) -> Iterator[list[tuple[Band, Row]]]:
    """The bands of one column, for each combination of the other keys, in rising order."""
    series: dict[tuple[object, ...], list[tuple[Band, Row]]] = defaultdict(list)
    for row, cells in zip(lookup.table.rows, lookup.cells, strict=True):
        own = cells[index]
        bands = [own] if isinstance(own, Band) else [Band(v, True, v, True) for v in own or () if v is not None]
        others = [cell if type(cell) is tuple else (cell,) for i, cell in enumerate(cells) if i != index]
        for combination in product(*others):
            series[combination] += [(band, row) for band in bands]
    for entries in series.values():
        yield sorted(entries, key=lambda entry: (entry[0].low, not entry[0].includes_low))


def _flaws(column: str, bands: list[tuple[Band, Row]], is_continuous: bool, whole: bool) -> Iterator[Flaw]:
    reached: tuple[Band, Row] | None = None
    for band, row in bands:
        if band.low > band.high or (band.low == band.high and not (band.includes_low and band.includes_high)):
            yield Flaw("band-gap", row.place, f"the band {row.cells[column]} of {column} holds no figure")
            continue
        if reached:
            before, other = reached[0], f"line {reached[1].place.line}"
            edges = before.includes_high + band.includes_low
            if band.low < before.high or (band.low == before.high and edges == 2):
                yield Flaw("band-overlap", row.place, f"{column} {row.cells[column]} overlaps {other}")
            elif is_continuous and _leaves_a_gap(before, band, whole):
                low, high = to_text(before.high), to_text(band.low)
                gap = f"of exactly {low}" if low == high else f"between {low} and {high}"
                yield Flaw("band-gap", row.place, f"no row holds for {column} {gap}, after {other}")
        if not reached or (band.high, band.includes_high) > (reached[0].high, reached[0].includes_high):
            reached = band, row


def _leaves_a_gap(before: Band, after: Band, whole: bool) -> bool:
    if whole:
        following = math.floor(before.high) + 1 if before.includes_high else math.ceil(before.high)
        return following < after.low or (following == after.low and not after.includes_low)
    return after.low > before.high or not (before.includes_high or after.includes_low)
