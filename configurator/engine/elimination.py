"""For each row of each block, the least sum that a whole assembly with that row can have.

Choices are eliminated one at a time, each leaving a small array over its neighbours (a junction tree, in min-sum form).
That is exact, and quick where each choice is tied to few others. The solver then gets only the rows that matter.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from configurator.engine.structure import Structure
from configurator.rulebook.expressions.operations import Column

_MOST_CELLS = 1_000_000
_MOST_AXES = 20


class _Clique(NamedTuple):
    """An array over the choice that is eliminated, on its first axis, and that choice's neighbours."""

    shape: tuple[int, ...]
    parent: int
    shape_in_parent: tuple[int, ...]
    other_axes_in_parent: tuple[int, ...]


class _Seat(NamedTuple):
    """Where a block's rows lie in a clique."""

    clique: int
    shape: tuple[int, ...]
    other_axes: tuple[int, ...]
    cells: Column


class Elimination:
    def __init__(self, structure: Structure, scopes: list[list[str]]) -> None:
        """`scopes` are the cliques' choices, in the order of elimination. A last clique with none joins the parts."""
        sizes = {name: len(choice.values) for name, choice in structure.family.choices.items()}
        turn = {scope[0]: index for index, scope in enumerate(scopes)}
        scopes = [*(sorted(scope, key=turn.__getitem__) for scope in scopes), []]

        def fit(names: Sequence[str]) -> tuple[int, tuple[int, ...], tuple[int, ...]]:
            home = min((turn[name] for name in names), default=len(turn))
            shape = tuple(sizes[name] if name in names else 1 for name in scopes[home])
            return home, shape, tuple(axis for axis, name in enumerate(scopes[home]) if name not in names)

        self._cliques = [_Clique(tuple(sizes[name] for name in scope), *fit(scope[1:])) for scope in scopes[:-1]]
        self._seats = []
        for block in structure.blocks:
            home, shape, other_axes = fit(list(block.codes))
            positions = [block.codes.get(name, np.zeros(block.size, dtype=np.intp)) for name in scopes[home]]
            self._seats.append(_Seat(home, shape, other_axes, np.ravel_multi_index(positions, shape)))

    @staticmethod
    def of(structure: Structure) -> "Elimination | None":
        """None where the choices are too closely knit."""
        if Elimination not in structure.cache:
            scopes = _scopes(structure)
            structure.cache[Elimination] = scopes and Elimination(structure, scopes)
        elimination: Elimination | None = structure.cache[Elimination]
        return elimination

    def least_sums(self, costs: Sequence[Column]) -> list[Column]:
        """`costs` has a figure for each row of each block, infinite for a row that is ruled out."""
        beliefs = [*(np.zeros(clique.shape) for clique in self._cliques), np.zeros(())]
        for seat, figures in zip(self._seats, costs, strict=True):
            dense = np.full(seat.shape, np.inf)
            dense.ravel()[seat.cells] = figures
            beliefs[seat.clique] += dense
        messages = []
        for clique, belief in zip(self._cliques, beliefs, strict=False):
            messages.append(np.minimum.reduce(belief, axis=0))
            beliefs[clique.parent] += messages[-1].reshape(clique.shape_in_parent)
        for index in reversed(range(len(self._cliques))):
            clique, sent = self._cliques[index], messages[index]
            everything = np.minimum.reduce(beliefs[clique.parent], axis=clique.other_axes_in_parent)
            beliefs[index] += everything - np.where(sent == np.inf, 0.0, sent)
        return [np.minimum.reduce(beliefs[s.clique], axis=s.other_axes).ravel()[s.cells] for s in self._seats]


def _scopes(structure: Structure) -> list[list[str]] | None:
    """Always eliminates the choice whose array is smallest."""
    sizes = {name: len(choice.values) for name, choice in structure.family.choices.items()}
    tied: dict[str, set[str]] = {name: set() for name in sizes}
    for block in structure.blocks:
        for name in block.choices:
            tied[name] |= block.choices
    cells = {name: math.prod(map(sizes.__getitem__, group)) for name, group in tied.items()}
    scopes, total = [], 0
    while cells:
        name = min(cells, key=cells.__getitem__)
        neighbours, total = tied[name] - {name}, total + cells.pop(name)
        if total > _MOST_CELLS or len(neighbours) > _MOST_AXES:
            return None
        scopes.append([name, *neighbours])
        for other in neighbours:
            tied[other] = (tied[other] | neighbours) - {name}
            cells[other] = math.prod(map(sizes.__getitem__, tied[other]))
    return scopes
