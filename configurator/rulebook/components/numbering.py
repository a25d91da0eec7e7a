"""Numbers all the assemblies of some families, so that one choice of a whole can stand for any of them."""

from bisect import bisect_right
from functools import cached_property

import numpy as np

from configurator import limits
from configurator.rulebook import relations
from configurator.rulebook.expressions.operations import Column, Value
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.family import Family
from configurator.rulebook.relations import Codes


class Numbering:
    """The numbers run through one family after another, and in each from the smallest assembly up."""

    def __init__(self, rows_by_family: dict[Family, Column]) -> None:
        self.rows = rows_by_family
        """For each family, a row of codes for each of its assemblies."""
        self.starts: dict[Family, int] = {}
        self.size = 0
        for family, rows in rows_by_family.items():
            self.starts[family] = self.size
            self.size += len(rows)

    def numbers_of(self, family: Family) -> range:
        """The numbers of a family's assemblies."""
        return range(self.starts[family], self.starts[family] + len(self.rows[family]))

    def assembly_at(self, number: int) -> tuple[Family, Codes]:
        """The family and the codes that a number stands for."""
        family = list(self.starts)[bisect_right(list(self.starts.values()), number) - 1]
        return family, tuple(self.rows[family][number - self.starts[family]].tolist())

    def number_of(self, family: Family, codes: Codes) -> int:
        """The opposite."""
        return self._numbers[family, codes]

    @cached_property
    def _numbers(self) -> dict[tuple[Family, Codes], int]:
        return {self.assembly_at(number): number for number in range(self.size)}


def rows_in_order(family: Family) -> Column | None:
    """The codes of all that the family's tables allow, in its order with no duty. None if it cannot be listed."""
    tables = [relations.of_table(family, table) for table in family.compatibility]
    joined = relations.join_all(list(family.choices.values()), tables, limits.COMBINATIONS)
    if joined is None:
        return None
    rows = np.array(joined.rows, dtype=np.intp).reshape(len(joined.rows), len(joined.choices))
    rows = rows[:, [joined.choices.index(name) for name in family.choices]]
    codes = dict(zip(family.choices, rows.T, strict=True))
    scope = Scope(family.definitions, chosen_values(family, codes))
    keys = []
    with np.errstate(all="ignore"):
        for key in family.order:
            figures = codes[key.tree.name] if key.kind == "text" else key(scope)
            keys.append(np.broadcast_to(figures, len(rows)))
    return rows[np.lexsort([*keys, *codes.values()][::-1])]


def chosen_values(family: Family, codes: dict[str, Value]) -> dict[str, Value]:
    """The values that codes stand for: one for each choice, or a column of them."""
    values = {}
    for name, code in codes.items():
        choice = family.choices[name]
        if isinstance(code, Column):
            values[name] = np.array(choice.values, dtype=object if choice.kind == "text" else np.float64)[code]
        else:
            values[name] = choice.values[code]
    return values
