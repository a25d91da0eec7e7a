"""The combinations of a few choices as rows, on which expressions are worked out a column at a time."""

import math
from collections.abc import Collection, Sequence
from functools import cached_property

import numpy as np

from configurator.engine.assembly import Assembly
from configurator.rulebook.expressions.operations import Column, Value, to_text
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.family import Family
from configurator.rulebook.relations import Codes, Relation


class Block:
    """Every assembly has one of its rows. A family that can be listed has one block, of all its choices."""

    def __init__(self, family: Family, relation: Relation) -> None:
        self.family = family
        self.choices, self.rows = relation
        self.size = len(self.rows)
        table = np.array(self.rows, dtype=np.intp).reshape(self.size, len(self.choices))
        self.codes = dict(zip(self.choices, table.T.copy(), strict=True))
        columns = {}
        for name, codes in self.codes.items():
            choice = family.choices[name]
            columns[name] = np.array(choice.values, dtype=object if choice.kind == "text" else np.float64)[codes]
        self.fixed = Scope(family.definitions, columns)

    def column(self, value: Value) -> Column:
        """`value` for every row."""
        if isinstance(value, Column):
            return value
        return np.full(self.size, value, dtype=object if isinstance(value, str) else np.float64)

    def row_of(self, assembly: Assembly) -> int:
        """The row that an assembly has."""
        return self._row_numbers[tuple([assembly.rank(name) for name in self.choices])]

    def rows_of(self, codes: Sequence[Column | int]) -> Column:
        """The rows with these codes, given as a column or a single code for each choice. -1 where there is none."""
        numbers, rows = self._numbered_rows
        wanted = self._number(codes)
        if not self.size:
            return np.full(wanted.shape, -1)
        places = np.minimum(np.searchsorted(numbers, wanted), self.size - 1)
        return np.where(numbers[places] == wanted, rows[places], -1)

    def assembly_at(self, row: int) -> Assembly:
        """For a block of all choices: the assembly that a row is."""
        return Assembly(self.family, tuple([self.codes[name].item(row) for name in self.family.choices]))

    def describe(self, row: int, choices: Collection[str]) -> str:
        """The values that a row has for these choices."""
        return ", ".join(f"{name} {to_text(self.fixed[name][row])}" for name in self.choices if name in choices)

    @cached_property
    def places(self) -> Column:
        """For a block of all choices: the place of each row in the order of the choices."""
        return np.lexsort([self.codes[name] for name in reversed(self.family.choices)]).argsort()

    @cached_property
    def _row_numbers(self) -> dict[Codes, int]:
        return {codes: row for row, codes in enumerate(self.rows)}

    @cached_property
    def _numbered_rows(self) -> tuple[Column, Column]:
        """The number of each row's combination in rising order, and the rows in that order."""
        numbers = self._number(list(self.codes.values()))
        rows = numbers.argsort()
        return numbers[rows], rows

    def _number(self, codes: Sequence[Column | int]) -> Value:
        """One number for a combination of codes. Python's own integers take over where NumPy's would overflow."""
        sizes = [len(self.family.choices[name].values) for name in self.choices]
        number: Value = np.zeros(1, dtype=np.int64 if math.prod(sizes) <= np.iinfo(np.int64).max else object)
        for size, code in zip(sizes, codes, strict=True):
            number = number * size + code
        return number
