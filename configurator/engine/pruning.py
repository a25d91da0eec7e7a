"""Drops rows that no wanted assembly can have, before the solver sees them."""

from collections.abc import Iterable, Sequence

import numpy as np

from configurator.engine.elimination import Elimination
from configurator.engine.problem import Addend, Key, Problem, comparable, total
from configurator.engine.structure import Structure
from configurator.rulebook.expressions.operations import TOLERANCE, Column
from configurator.rulebook.family import Rule

Masks = tuple[Column, ...]
"""For each block, the rows that are left."""

_ROUNDING = 1e-13
"""What floating point can add to a sum, relative to the reach of its terms."""


def propagate(structure: Structure, masks: list[Column], changed: Iterable[int]) -> Masks:
    """Drops rows with a value that another block has lost. If one block empties, all do."""
    pending = set(changed) if len(masks) > 1 else set()
    while pending:
        index = pending.pop()
        if not np.count_nonzero(masks[index]):
            return structure.no_rows
        for name, codes in structure.blocks[index].codes.items():
            present = np.zeros(len(structure.family.choices[name].values), dtype=bool)
            present[codes[masks[index]]] = True
            for other in () if np.count_nonzero(present) == len(present) else structure.blocks_with[name]:
                kept = masks[other] & present[structure.blocks[other].codes[name]]
                if np.count_nonzero(kept) != np.count_nonzero(masks[other]):
                    masks[other] = kept
                    pending.add(other)
    return tuple(masks)


def tighten(problem: Problem, masks: Masks, sums: Sequence[Rule]) -> tuple[Masks, bool]:
    """The rows that can keep within each sum, and whether every one of them is sure to be in an assembly."""
    elimination = Elimination.of(problem.structure)
    if elimination is None:
        return masks, False
    if not sums:
        return tuple(least < np.inf for least in elimination.least_sums(_costs(masks, [])[0])), True
    is_exact = len(sums) == 1
    for rule in sums:
        costs, reach = _costs(masks, [Addend(block, -figures) for block, figures in problem.margin(rule)], blank=-1)
        excesses = elimination.least_sums(costs)
        rounding, slack = _ROUNDING * reach, TOLERANCE * reach
        sure, doubtful = (-slack, -rounding) if rule.require.tree.op in ("<", ">") else (rounding, slack)
        masks = tuple(excess <= doubtful for excess in excesses)
        is_exact = is_exact and not any(
            (excess[mask] > sure).any() for excess, mask in zip(excesses, masks, strict=True)
        )
    return masks, is_exact


def at_bound(structure: Structure, masks: Masks, key: Key) -> tuple[Masks, float]:
    """Rows among which are all assemblies that reach the key's lower bound; and the most that counts as reaching it."""
    elimination = Elimination.of(structure) if len({block for block, _ in key}) > 1 else None
    if elimination:
        costs, reach = _costs(masks, key)
        sums = elimination.least_sums(costs)
        bound = float(sums[0].min()) + _ROUNDING * reach
        return tuple((least <= bound) & (least < np.inf) for least in sums), bound
    kept, blocks = list(masks), {block for block, _ in key}
    for block in blocks:
        figures = comparable(total([addend for addend in key if addend.block == block]))
        kept[block] = kept[block] & (figures == figures[kept[block]].min())
    return propagate(structure, kept, blocks), np.inf


def _costs(masks: Masks, key: Key, blank: int = 1) -> tuple[list[Column], float]:
    """The key by block, with a blank outweighing all the rest; and the most that its figures can add up to."""
    every = np.abs(np.concatenate([figures for _, figures in key])) if key else np.zeros(0)
    is_finite = np.isfinite(every)
    starts = np.cumsum([0, *(len(figures) for _, figures in key)])[:-1]
    reach = float(np.maximum.reduceat(np.where(is_finite, every, 0), starts).sum()) or 1.0 if key else 1.0
    if not is_finite.all():
        key = [
            Addend(block, np.nan_to_num(f, nan=3 * blank * reach, posinf=3 * reach, neginf=-3 * reach))
            for block, f in key
        ]
    costs = [np.where(mask, 0.0, np.inf) for mask in masks]
    for block, figures in key:
        costs[block] += figures
    return costs, reach
