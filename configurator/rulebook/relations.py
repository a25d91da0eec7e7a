"""Compatibility tables as rows of choice codes, and their joins."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import islice, product
from typing import NamedTuple

from configurator import limits
from configurator.rulebook.expressions.lookup import Cell, as_key, cell_holds
from configurator.rulebook.family import Choice, Compatibility, Family
from configurator.rulebook.files.table import Row

Codes = tuple[int, ...]


class Relation(NamedTuple):
    """The combinations that some choices can have."""

    choices: tuple[str, ...]
    rows: list[Codes]


def combinations_by_row(family: Family, table: Compatibility) -> Iterator[tuple[Row, Iterator[Codes]]]:
    """Each row with what it allows. One that names a value which the choice lacks allows nothing; lint reports it."""
    readers = [cache(partial(_codes_in_cell, _positions(family.choices[name]))) for name in table.choices]
    for row, cells in zip(table.lookup.table.rows, table.lookup.cells, strict=True):
        yield row, product(*[read(cell) for read, cell in zip(readers, cells, strict=True)])


def of_table(family: Family, table: Compatibility) -> Relation:
    """All that a table allows. Raises RuleError if that is too much."""
    rows: list[Codes] = []
    for row, combinations in combinations_by_row(family, table):
        rows += islice(combinations, limits.COMBINATIONS + 1)
        if len(rows) > limits.COMBINATIONS:
            raise row.place.error(f"the table lists more than the limit of {limits.COMBINATIONS} combinations")
    return Relation(tuple(table.choices), list(dict.fromkeys(rows)))


def join_all(choices: Sequence[Choice], tables: Sequence[Relation], limit: int) -> Relation | None:
    """The combinations of the choices that these tables among them allow, or None if there are over `limit`."""
    pending = list(tables)
    tabled = {name for table in tables for name in table.choices}
    for choice in choices:
        if choice.name not in tabled:
            pending.append(Relation((choice.name,), [(code,) for code in range(len(choice.values))]))
    joined: Relation | None = Relation((), [()])
    while pending and joined:
        # The most shared choices first: that keeps the result small on the way.
        held = set(joined.choices)
        shared = [len(held.intersection(relation.choices)) for relation in pending]
        joined = _join(joined, pending.pop(shared.index(max(shared))), limit)
    return joined


def _positions(choice: Choice) -> dict[object, int]:
    """The code of each value."""
    return {as_key(value): code for code, value in enumerate(choice.values)}


def _codes_in_cell(positions: dict[object, int], cell: Cell) -> list[int]:
    """The codes of the values that a key cell holds for."""
    if type(cell) is tuple:
        return [positions[value] for value in cell if value in positions]
    return [code for value, code in positions.items() if cell_holds(cell, value)]


def _join(left: Relation, right: Relation, limit: int) -> Relation | None:
    """Each row of `left` with each of `right` that agrees with it."""
    shared = [i for i, name in enumerate(right.choices) if name in left.choices]
    added = [i for i in range(len(right.choices)) if i not in shared]
    in_left = [left.choices.index(right.choices[i]) for i in shared]
    tails = defaultdict(list)
    for row in right.rows:
        tails[tuple([row[i] for i in shared])].append(tuple([row[i] for i in added]))
    matches = [tails[tuple([row[i] for i in in_left])] for row in left.rows]
    if sum(map(len, matches)) > limit:
        return None
    rows = [row + tail for row, own_tails in zip(left.rows, matches, strict=True) for tail in own_tails]
    return Relation(left.choices + tuple(right.choices[i] for i in added), rows)
