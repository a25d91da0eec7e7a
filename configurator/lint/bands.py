"""Gaps and overlaps between the bands of a table."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from configurator.lint.flaw import Flaw
from configurator.rulebook.expressions.lookup import Band, Cell, Lookup, cell_holds
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.family import Family
from configurator.rulebook.files.table import Row


class _Banded(NamedTuple):
    """A band, and the row that it stands in."""

    band: Band
    row: Row


def gaps_and_overlaps(family: Family) -> Iterator[Flaw]:
    """In every key column of every table."""
    silent: set[str] = set()
    for file in family.files:
        silent.update(spec.id for spec in file.lookups if spec.missing == "forbid" and not spec.message)
    for lookup in family.lookups:
        for index, (column, key) in enumerate(lookup.keys.items()):
            spec = family.inputs.get(key.tree.name) if key.definition and key.basis.inputs else None
            listed = spec.values if spec else []
            if any(isinstance(cells[index], Band) for cells in lookup.cells):
                # Between the values of a choice there is nothing to miss.
                is_continuous = bool(key.basis.inputs) and not listed
                for bands in _series(lookup, index):
                    yield from _flaws(column, bands, is_continuous, whole=bool(spec and spec.whole))
            if lookup.id in silent:
                for value in listed:
                    if not any(cell_holds(cells[index], value) for cells in lookup.cells):
                        yield Flaw("band-gap", lookup.table.header, f"no row holds for {column} {to_text(value)}")


def _series(lookup: Lookup, index: int) -> Iterator[list[_Banded]]:
    """The bands of one column, for each combination of the other keys, in rising order."""
    series: dict[tuple[object, ...], list[_Banded]] = defaultdict(list)
    for row, cells in zip(lookup.table.rows, lookup.cells, strict=True):
        others = [_cases(cell) for position, cell in enumerate(cells) if position != index]
        for combination in product(*others):
            series[combination] += [_Banded(band, row) for band in _bands(cells[index])]
    for bands in series.values():
        yield sorted(bands, key=lambda each: (each.band.low, not each.band.includes_low))


def _cases(cell: Cell) -> tuple[object, ...]:
    """Each value that a cell lists. A band or a `*` is one case."""
    return cell if type(cell) is tuple else (cell,)


def _bands(cell: Cell) -> list[Band]:
    """A listed figure is a band of its own."""
    if isinstance(cell, Band):
        return [cell]
    return [Band(figure, True, figure, True) for figure in cell or () if figure is not None]


def _flaws(column: str, bands: list[_Banded], is_continuous: bool, whole: bool) -> Iterator[Flaw]:
    """Holds each band against the one that has reached furthest before it."""
    reached: _Banded | None = None
    for band, row in bands:
        if band.low > band.high or (band.low == band.high and not (band.includes_low and band.includes_high)):
            yield Flaw("band-gap", row.place, f"the band {row.cells[column]} of {column} holds no figure")
            continue
        if reached:
            before, other = reached.band, f"line {reached.row.place.line}"
            if band.low < before.high or (band.low == before.high and before.includes_high and band.includes_low):
                yield Flaw("band-overlap", row.place, f"{column} {row.cells[column]} overlaps {other}")
            elif is_continuous and _leaves_a_gap(before, band, whole):
                low, high = to_text(before.high), to_text(band.low)
                gap = f"of exactly {low}" if low == high else f"between {low} and {high}"
                yield Flaw("band-gap", row.place, f"no row holds for {column} {gap}, after {other}")
        if not reached or (band.high, band.includes_high) > (reached.band.high, reached.band.includes_high):
            reached = _Banded(band, row)


def _leaves_a_gap(before: Band, after: Band, whole: bool) -> bool:
    """Whether a figure, or with `whole` a whole number, lies between two bands."""
    if whole:
        following = math.floor(before.high) + 1 if before.includes_high else math.ceil(before.high)
        return following < after.low or (following == after.low and not after.includes_low)
    return after.low > before.high or not (before.includes_high or after.includes_low)
