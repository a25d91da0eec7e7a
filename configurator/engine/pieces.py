"""Splits a whole into pieces that nothing ties together, so that each can be listed and scanned by itself.

Two components with no rule across them then cost the sum of their times, and not the product of their assemblies.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from configurator.engine.block import Block
from configurator.engine.conditions import Among, Combined, Condition, choices_of, has_sum, taken_apart
from configurator.engine.keys import Addend, Key, comparable
from configurator.engine.structure import Structure
from configurator.rulebook.expressions.operations import Column
from configurator.rulebook.relations import Codes


class Piece(NamedTuple):
    """Some choices that are tied to no others, and those of their combinations that meet the conditions."""

    block: Block
    mask: Column


class Pieces:
    """Every combination of one row from each piece is an assembly."""

    def __init__(self, structure: Structure, pieces: list[Piece]) -> None:
        self._structure = structure
        self._pieces = pieces
        self._piece_of = {name: piece for piece in pieces for name in piece.block.choices}

    @staticmethod
    def of(
        structure: Structure, conditions: Iterable[Condition], tied: Iterable[Iterable[str]] = ()
    ) -> "Pieces | None":
        """Each set of choices in `tied` stays together. None if a piece is too large, or has a sum."""
        parts = taken_apart(conditions)
        if any(map(has_sum, parts)):
            return None
        scopes = [set(choices_of(part)) for part in parts]
        groups = tied_together(structure.family.choices, [*scopes, *tied])
        pieces = []
        for group in groups:
            block = structure.covering(group)
            if block is None or len(block.choices) > len(group):
                return None
            pieces.append(Piece(block, np.full(block.size, False not in parts)))
        split = Pieces(structure, pieces)
        for part, scope in zip(parts, scopes, strict=True):
            if scope:
                block, mask = split._piece_of[scope.pop()]
                mask &= split._mask(block, part)
        return split

    def exists(self) -> bool:
        """Whether there is any assembly."""
        return all(piece.mask.any() for piece in self._pieces)

    def can_hold(self, condition: Condition) -> bool:
        """Given that assemblies exist: whether one meets a condition that lies within one piece."""
        for name in choices_of(condition):
            block, mask = self._piece_of[name]
            return bool((mask & self._mask(block, condition)).any())
        return condition is True

    def first(self, keys: Sequence[Key], by_cp_sat: bool) -> Codes:
        """Given that assemblies exist: the best. Each addend of a key must lie within one piece."""
        keys_by_block: dict[Block, dict[int, Key]] = defaultdict(dict)
        for place, key in enumerate(keys):
            for inner, figures in key:
                if inner.choices:
                    block = self._piece_of[inner.choices[0]].block
                    addend = Addend(block, figures[self._structure.rows_in(block, inner)])
                    keys_by_block[block].setdefault(place, []).append(addend)
        in_order = [self._in_order(piece, keys_by_block[piece.block].values()) for piece in self._pieces]
        best_rows = _best_by_cp_sat(in_order) if by_cp_sat else [rows[0] for rows in in_order]
        codes: dict[str, int] = {}
        for piece, row in zip(self._pieces, best_rows, strict=True):
            codes.update(zip(piece.block.choices, piece.block.rows[row], strict=True))
        return tuple([codes[name] for name in self._structure.family.choices])

    def _in_order(self, piece: Piece, keys: Iterable[Key]) -> Column:
        """The rows of a piece that meet the conditions: by the keys, and then by the choices."""
        rows = piece.mask.nonzero()[0]
        names = sorted(piece.block.choices, key=self._structure.family.positions.__getitem__)
        columns = [comparable(key) for key in keys] + [piece.block.codes[name] for name in names]
        return rows[np.lexsort([column[rows] for column in reversed(columns)])]

    def _mask(self, block: Block, condition: Condition) -> Column:
        """The rows of a block that meet a condition on some of its choices."""
        if isinstance(condition, Among):
            if condition.block is block:
                return condition.mask
            rows = self._structure.rows_in(block, condition.block)
            mask: Column = condition.mask[rows] & (rows >= 0)
            return mask
        if isinstance(condition, Combined):
            join = np.logical_and if condition.needs_all else np.logical_or
            return np.asarray(join.reduce([self._mask(block, part) for part in condition.parts]))
        return np.full(block.size, condition is True)


def tied_together(choices: Iterable[str], ties: Iterable[Iterable[str]]) -> list[frozenset[str]]:
    """The choices, with those together that are tied directly or through others."""
    group_of = {name: frozenset([name]) for name in choices}
    for tie in ties:
        touched = {group_of[name] for name in tie}
        if len(touched) > 1:
            merged = frozenset[str]().union(*touched)
            group_of.update(dict.fromkeys(merged, merged))
    return list(dict.fromkeys(group_of.values()))


def _best_by_cp_sat(in_order: list[Column]) -> list[int]:
    """The best row of each piece, from one model that has the rows of them all."""
    from configurator.engine.cp_sat import choose_one_of_each

    places = [rows.argsort().tolist() for rows in in_order]
    chosen = choose_one_of_each(places)
    return [int(np.sort(rows)[index]) for rows, index in zip(in_order, chosen, strict=True)]
