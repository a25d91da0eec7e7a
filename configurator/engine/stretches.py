"""Cuts the figures of a block into stretches along a range, on each of which they rise or fall evenly.

A price per millimetre is one stretch, however long the range. A figure that curves has one for each value.
"""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from configurator.engine.block import Block
from configurator.engine.keys import as_decimal, finite
from configurator.rulebook.expressions.operations import Column

_ROUNDING = 2e-15
"""What floating point can bend an even rise by, relative to the size of its figures."""


class Stretch(NamedTuple):
    """Rows that differ only in the range, whose values follow each other. It starts at its least figure."""

    row: int
    steps: int
    """How many more rows it has."""
    direction: int
    """1 if they lie further up the range, and -1 if they lie further down."""
    figure: Fraction
    rise: Fraction
    """From one row to the next."""


def stretches(block: Block, along: str, needed: Column, figures: Column) -> Iterator[Stretch]:
    """They cover the needed rows, or all rows if that takes fewer. A blank figure counts as zero, and lies apart."""
    if not len(needed):
        return
    others = [block.codes[name] for name in block.choices if name != along]
    in_order = np.lexsort([block.codes[along], *others])
    rows = min(
        in_order[np.isin(in_order, needed)],
        in_order,
        key=lambda covered: np.count_nonzero(_starts_a_stretch(block, along, covered, figures[covered])),
    )
    starts = np.flatnonzero(_starts_a_stretch(block, along, rows, figures[rows]))
    ends = np.append(starts[1:], len(rows)) - 1
    known = finite(figures)
    for first, last, steps in zip(rows[starts].tolist(), rows[ends].tolist(), (ends - starts).tolist(), strict=True):
        if known[first] <= known[last]:
            low, high, direction = first, last, 1
        else:
            low, high, direction = last, first, -1
        least = as_decimal(known.item(low))
        rise = Fraction(0)
        if steps:
            rise = as_decimal(float((as_decimal(known.item(high)) - least) / steps))
        yield Stretch(low, steps, direction, least, rise)


def _starts_a_stretch(block: Block, along: str, rows: Column, figures: Column) -> Column:
    """For rows in their order along the range: which do not go on from the one before."""
    is_cut = np.diff(block.codes[along][rows]) != 1
    is_cut |= np.diff(figures < np.inf)
    for name in block.choices:
        if name != along:
            is_cut |= np.diff(block.codes[name][rows]) != 0
    known = finite(figures).astype(np.float64)
    size = np.abs(known[:-2]) + np.abs(known[1:-1]) + np.abs(known[2:])
    is_bent = np.abs(np.diff(known, n=2)) > _ROUNDING * size
    is_cut[1:] |= is_bent & ~is_cut[:-1]
    return np.append(True, is_cut)
