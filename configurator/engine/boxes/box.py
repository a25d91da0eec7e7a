"""Some values of each choice, and so all assemblies that combine them."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from configurator.engine.block import Block
from configurator.engine.candidates import Candidates
from configurator.engine.trees import Span, Term, Tree, span_of
from configurator.rulebook.expressions.operations import Column
from configurator.rulebook.family import Family


class Box(Mapping[str, int]):
    """It never changes, and never leaves a choice without a value. As a mapping, it gives each one's first code."""

    def __init__(self, masks: dict[str, Column], sizes: dict[str, int]) -> None:
        self.masks, self.sizes = masks, sizes
        self._rows: dict[Block, tuple[int, Column]] = {}
        """Those of this box or of one around it, each with the size that its block's choices had there."""
        self._spans: dict[Tree, Span] = {}

    @staticmethod
    def of(family: Family) -> "Box":
        """With every value."""
        sizes = {name: len(choice.values) for name, choice in family.choices.items()}
        return Box({name: np.ones(size, dtype=bool) for name, size in sizes.items()}, sizes)

    def __getitem__(self, name: str) -> int:
        return int(self.masks[name].argmax())

    def __iter__(self) -> Iterator[str]:
        return iter(self.masks)

    def __len__(self) -> int:
        return len(self.masks)

    def size(self, choices: Iterable[str]) -> int:
        """How many combinations these choices have."""
        return math.prod(map(self.sizes.__getitem__, choices))

    def rows(self, block: Block) -> Column:
        """The rows of a block that lie in it."""
        size = self.size(block.choices)
        known_size, rows = self._rows.get(block) or (0, np.arange(block.size))
        if size != known_size:
            for name in block.choices:
                if self.sizes[name] < len(self.masks[name]):
                    rows = rows[self.masks[name][block.codes[name][rows]]]
            self._rows[block] = size, rows
        return rows

    def span(self, term: Term) -> Span:
        """What a term can be in it."""
        return span_of(term, self.rows, self._spans)

    def with_values(self, name: str, mask: Column) -> "Box":
        """With only some of a choice's values, at least one. It is this very box if those are all."""
        size = int(np.count_nonzero(mask))
        if size == self.sizes[name]:
            return self
        box = Box(self.masks | {name: mask}, self.sizes | {name: size})
        box._rows = dict(self._rows)
        box._spans = {tree: span for tree, span in self._spans.items() if name not in tree.choices}
        return box

    def around(self, block: Block, rows: Column) -> "Box":
        """The smallest box that has these of its rows, at least one."""
        box = self
        for name in block.choices:
            if self.sizes[name] > 1:
                mask = np.zeros(len(self.masks[name]), dtype=bool)
                mask[block.codes[name][rows]] = True
                box = box.with_values(name, mask)
        return box

    def halves(self, name: str) -> list["Box"]:
        """With the earlier and with the later values of a choice that has several."""
        mask = self.masks[name]
        is_earlier = np.arange(len(mask)) < np.flatnonzero(mask)[self.sizes[name] // 2]
        return [self.with_values(name, mask & is_earlier), self.with_values(name, mask & ~is_earlier)]

    def grid(self, choices: Sequence[str]) -> tuple[Candidates, list[Column]]:
        """All combinations of these choices, with an axis for each; and the codes along each axis."""
        codes = [np.flatnonzero(self.masks[name]) for name in choices]
        return Candidates(self, dict(zip(choices, np.ix_(*codes), strict=True))), codes
