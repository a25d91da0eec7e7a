"""Compatibility tables as rows of choice codes, and their joins."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from itertools import islice, product
from typing import NamedTuple

from configurator import limits
from configurator.rulebook.expressions.lookup import as_key, cell_holds
from configurator.rulebook.family import Compatibility, Family
from configurator.rulebook.files.table import Row


class Relation(NamedTuple):
    choices: tuple[str, ...]
    rows: list[tuple[int, ...]]


def combinations_by_row(family: Family, table: Compatibility) -> Iterator[tuple[Row, Iterator[tuple[int, ...]]]]:
    """A row that names a value which the choice lacks allows nothing. lint reports it."""
    keys = [[as_key(value) for value in family.choices[name].values] for name in table.choices]
    positions = [{key: code for code, key in enumerate(column)} for column in keys]
    for row, cells in zip(table.lookup.table.rows, table.lookup.cells, strict=True):
        codes = [
            [position[value] for value in cell if value in position]
            if type(cell) is tuple
            else [code for key, code in position.items() if cell_holds(cell, key)]
            for cell, position in zip(cells, positions, strict=True)
        ]
        yield row, product(*codes)


def of_table(family: Family, table: Compatibility) -> Relation:
    rows: dict[tuple[int, ...], None] = {}
    listed = 0
    for row, combinations in combinations_by_row(family, table):
        own = dict.fromkeys(islice(combinations, limits.COMBINATIONS + 1))
        rows.update(own)
        listed += len(own)
        if listed > limits.COMBINATIONS:
            raise row.place.error(f"the table lists more than the limit of {limits.COMBINATIONS} combinations")
    return Relation(tuple(table.choices), list(rows))


def join_all(family: Family, relations: list[Relation], choices: Collection[str], limit: int) -> Relation | None:
    """The combinations of `choices` that the tables among them allow, or None if there are over `limit`."""
    pending = [relation for relation in relations if all(name in choices for name in relation.choices)]
    tabled = {name for relation in pending for name in relation.choices}
    pending += [
        Relation((name,), [(code,) for code in range(len(choice.values))])
        for name, choice in family.choices.items()
        if name in choices and name not in tabled
    ]
    joined: Relation | None = Relation((), [()])
    while pending and joined:
        held = set(joined.choices)
        # The most shared choices first: that keeps the result small on the way.
        best = max(range(len(pending)), key=lambda i: sum(name in held for name in pending[i].choices))
        joined = _join(joined, pending.pop(best), limit)
    return joined


def _join(left: Relation, right: Relation, limit: int) -> Relation | None:
    shared = [i for i, name in enumerate(right.choices) if name in left.choices]
    added = [i for i in range(len(right.choices)) if i not in shared]
    in_left = [left.choices.index(right.choices[i]) for i in shared]
    index = defaultdict(list)
    for row in right.rows:
        index[tuple([row[i] for i in shared])].append(tuple([row[i] for i in added]))
    matches = (row + rest for row in left.rows for rest in index.get(tuple([row[i] for i in in_left]), ()))
    rows = list(islice(matches, limit + 1))
    return None if len(rows) > limit else Relation(left.choices + tuple(right.choices[i] for i in added), rows)
