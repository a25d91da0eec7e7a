"""Finds the possible values of a long range with few questions to a solver.

It asks for the assemblies with the least and the greatest value that is not proved yet. Most values between them are
then proved by trying, in NumPy, the assemblies on straight lines from these two.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from configurator.engine.assembly import Assembly
from configurator.engine.back_end import BackEnd, Values
from configurator.engine.candidates import Candidates
from configurator.engine.conditions import Condition, among
from configurator.engine.keys import Addend
from configurator.engine.long_ranges import MOST_TAKEN_SINGLY, long_ranges, longest_range
from configurator.engine.structure import Feature

_DECIMALS_OF_A_CODE = 6  # further ones come from floating point


def is_swept(feature: Feature, wanted: Values) -> bool:
    """Whether these values are best not asked for one by one."""
    block = feature.block
    return len(wanted) > MOST_TAKEN_SINGLY and longest_range(block.family, block.choices) is not None


def sweep(back_end: BackEnd, conditions: Sequence[Condition], feature: Feature, wanted: Values) -> Values:
    """Those of the wanted values that some assembly has. `conditions` are all that the back end's assemblies meet."""
    block = feature.block
    along = longest_range(block.family, block.choices) or block.choices[0]
    is_wanted = np.array([value in wanted for value in feature.values])
    is_open = is_wanted.copy()
    while is_open.any():
        rest = back_end.meeting([among(block, is_open[feature.codes])])
        ends = [next(rest.each([[Addend(block, sign * block.codes[along])]]), None) for sign in (1.0, -1.0)]
        least, greatest = ends
        if least is None or greatest is None:
            break
        is_open[feature.codes[[block.row_of(least), block.row_of(greatest)]]] = False
        for line in _lines(least, greatest, along):
            is_open[feature.codes[line.rows(block)[line.meet_all(conditions) & line.lie_in(block)]]] = False
    return {feature.values[code] for code in np.flatnonzero(is_wanted & ~is_open).tolist()}


def _lines(least: Assembly, greatest: Assembly, along: str) -> Iterator[Candidates]:
    """From each of the two: with only this range changed, and with all ranges moving towards the other."""
    codes = np.arange(least.rank(along), greatest.rank(along) + 1)
    shares = np.linspace(0, 1, len(codes))
    exact = {}
    for name in long_ranges(least.family):
        exact[name] = least.rank(name) + shares * (greatest.rank(name) - least.rank(name))
    for start in (least, greatest):
        yield Candidates.beside(start, {along: codes})
        for to_whole in (np.floor, np.ceil, np.rint):
            between = {
                name: to_whole(column.round(_DECIMALS_OF_A_CODE)).astype(np.intp) for name, column in exact.items()
            }
            yield Candidates.beside(start, between | {along: codes})
