"""Finds the row of a table that holds for given values."""

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property, lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from configurator import limits
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import BLANK, NUMBER_COMPARISONS, Column, Value
from configurator.rulebook.expressions.scope import Basis, Scope, ValueKind
from configurator.rulebook.files.table import Row, Table

NO_ROW = -1.0
_LONGEST_BAND = 200
_BAND = re.compile(r"(?:(from|over)\s+(\S+))?\s*(?:(to|below)\s+(\S+))?")


class Band(NamedTuple):
    """A cell such as `over 30 to 40` or `from 0 below 120`."""

    low: float
    includes_low: bool
    high: float
    includes_high: bool

    def holds(self, figure: float) -> bool:
        """With the tolerance of every comparison."""
        return self._is_above_low(figure) and self._is_below_high(figure)

    def _is_above_low(self, figure: float) -> bool:
        return bool(NUMBER_COMPARISONS[">=" if self.includes_low else ">"](figure, self.low) == 1)

    def _is_below_high(self, figure: float) -> bool:
        return bool(NUMBER_COMPARISONS["<=" if self.includes_high else "<"](figure, self.high) == 1)


Cell = Band | tuple[Value, ...] | None
"""A band, the values that a key cell lists (None among them for a blank), or None for `*`."""


def read_key_cell(row: Row, column: str, kind: ValueKind) -> Cell:
    """Raises RuleError for a cell that is not of this kind."""
    text = row.cells.get(column)
    if text is None:
        return (None,)
    if text == "*":
        return None
    band = _BAND.fullmatch(text[:_LONGEST_BAND].lower()) if kind == "number" and text[0].isalpha() else None
    if band:
        low_word, low_text, high_word, high_text = band.groups()
        low = row.read(column, low_text, kind) if low_word else -math.inf
        high = row.read(column, high_text, kind) if high_word else math.inf
        return Band(low, low_word != "over", high, high_word != "below")
    return tuple(row.read(column, value.strip(), kind) for value in text.split("|"))


def _read_column(table: Table, column: str, kind: ValueKind) -> list[Cell]:
    """The key cells of one column. A large table has few different texts, and each is read once."""
    known: dict[tuple[str | None, str], Cell] = {}
    cells = []
    for row in table.rows:
        text = row.cells.get(column), row.mark
        if text not in known:
            known[text] = read_key_cell(row, column, kind)
        cells.append(known[text])
    return cells


def cell_holds(cell: Cell, key: Value | None) -> bool:
    """Whether a row with this cell is for this key."""
    if isinstance(cell, Band):
        return key is not None and cell.holds(key)
    return cell is None or key in cell


def as_key(value: Value) -> Value | None:
    """BLANK is not equal to itself, so None stands for it in keys."""
    if isinstance(value, str):
        return value
    if value != value:
        return None
    return _to_twelve_digits(value)


@lru_cache(maxsize=4096)
def _to_twelve_digits(figure: float) -> float:
    """Without the differences that floating point makes."""
    return float(f"{figure:.12g}")


class Lookup:
    """A table, and the expression that each of its key columns must match."""

    def __init__(self, id: str, table: Table, keys: dict[str, Expression]) -> None:
        self.id = id
        self.table = table
        self.keys = keys
        self.basis = Basis.of(key.basis for key in keys.values())
        self.cells = list(zip(*[_read_column(table, column, key.kind) for column, key in keys.items()], strict=True))
        self.cells = self.cells or [() for _ in table.rows]
        self._listed = [i for i in range(len(keys)) if all(type(cells[i]) is tuple for cells in self.cells)]
        self.open_columns = [i for i in range(len(keys)) if i not in self._listed]
        self._from_inputs = [bool(key.basis.inputs) for key in keys.values()]

    @cached_property
    def candidates(self) -> dict[tuple[Value, ...], list[int]]:
        """Rows by their values in the columns that hold no band and no `*`."""
        index = defaultdict(list)
        entries = 0
        for number, cells in enumerate(self.cells):
            for key in product(*(cells[i] or () for i in self._listed)):
                index[key].append(number)
                entries += 1
                if entries > limits.COMBINATIONS:
                    place = self.table.rows[number].place
                    raise place.error(f"the table lists more than the limit of {limits.COMBINATIONS} combinations")
        return dict(index)

    def row(self, scope: Scope) -> Value:
        """The row's number, NO_ROW if there is none, or BLANK while an input is missing."""
        keys = [key.evaluate(scope) for key in self.keys.values()]
        if Column in map(type, keys):
            return self._rows(scope, keys)
        return self._find(list(map(as_key, keys)))

    def _rows(self, scope: Scope, keys: list[Value]) -> Column:
        """Where some keys are columns. Each different combination of them is looked up once."""
        varying = [i for i, key in enumerate(keys) if isinstance(key, Column)]
        columns = [keys[i] for i in varying]
        if any(self._from_inputs[i] for i in varying):
            combinations, positions = distinct_rows(columns)
        else:
            combinations, positions = scope.remember((self, *varying), lambda _: distinct_rows(columns))
        wanted = [None if i in varying else as_key(key) for i, key in enumerate(keys)]
        found = []
        for combination in combinations:
            for i, key in zip(varying, combination, strict=True):
                wanted[i] = as_key(key)
            found.append(self._find(wanted))
        rows: Column = np.array(found, dtype=np.float64)[positions]
        return rows

    def _find(self, keys: Sequence[Value | None]) -> float:
        """As `row`, for one value of each key."""
        for number in self.candidates.get(tuple([keys[i] for i in self._listed]), ()):
            cells = self.cells[number]
            for i in self.open_columns:
                if not cell_holds(cells[i], keys[i]):
                    break
            else:
                return float(number)
        waiting = any(key is None and from_inputs for key, from_inputs in zip(keys, self._from_inputs, strict=True))
        return BLANK if waiting else NO_ROW


def distinct_rows(columns: Sequence[Column]) -> tuple[list[tuple[Value, ...]], Column]:
    """The different rows of some columns, and for each row its position among them."""
    seen: dict[tuple[Value, ...], int] = {}
    lists = [[BLANK if value != value else value for value in column.tolist()] for column in columns]
    positions = [seen.setdefault(row, len(seen)) for row in zip(*lists, strict=True)]
    return list(seen), np.array(positions, dtype=np.intp)


class ColumnReader:
    """The cell of one column in the row that a lookup found."""

    def __init__(self, row_name: str, column: str, kind: ValueKind, values: list[Value]) -> None:
        self.row_name, self.column, self.kind, self.values = row_name, column, kind, values

    @cached_property
    def _array(self) -> Column:
        """NO_ROW picks the blank at the end."""
        return np.array([*self.values, BLANK], dtype=object if self.kind == "text" else np.float64)

    def __call__(self, scope: Scope) -> Value:
        row = scope[self.row_name]
        if isinstance(row, Column):
            return self._array[np.fmax(row, NO_ROW).astype(np.intp)]
        return self.values[int(row)] if row >= 0 else BLANK
