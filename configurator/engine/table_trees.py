"""A lookup as a tree, where its keys have too many combinations for a block: bands of a width and of a height.

The table tells only a few classes of values apart in each key. So its figures make a small array, with an axis a key.
"""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from configurator import limits
from configurator.engine.keys import Addend
from configurator.engine.structure import Structure
from configurator.engine.trees import Pick, Term, Tree, joined
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import NO_ROW, Band, Cell, ColumnReader, Lookup, as_key, cell_holds
from configurator.rulebook.expressions.operations import BLANK, Column, Value
from configurator.rulebook.expressions.scope import Definition

_Classes = tuple[Term, list[Value | None]]
"""The number of a key's class in each assembly, and one value of each class."""


def table_tree(structure: Structure, definition: Definition, term_of: Callable[[Expression], Term]) -> Tree | None:
    """For the number of a lookup's row, or for a column that holds no texts. None for any other value."""
    reader = definition.compute
    if isinstance(reader, ColumnReader) and reader.kind != "text":
        lookup = definition.formula
    else:
        lookup = next((each for each in structure.family.lookups if reader == each.row), None)
    if lookup is None:
        return None
    classes = []
    for key, cells in zip(lookup.keys.values(), zip(*lookup.cells, strict=True), strict=True):
        term, distinct = term_of(key), list(dict.fromkeys(cells))
        classes.append(_of_tree(structure, term, distinct) if isinstance(term, Tree) else _of_addend(term, distinct))
    if math.prod(len(values) for _, values in classes) > limits.COMBINATIONS:
        return None
    figures = _row_numbers(lookup, [values for _, values in classes])
    if isinstance(reader, ColumnReader):
        figures = np.array([*reader.values, BLANK], dtype=np.float64)[np.fmax(figures, NO_ROW).astype(np.intp)]
    return Tree(Pick(figures), *(term for term, _ in classes))


def _of_addend(key: Addend, cells: list[Cell]) -> _Classes:
    """Values for which the same cells hold are one class. A blank is a class of its own."""
    values = list(map(as_key, key.figures.tolist()))
    classes: dict[tuple[bool, ...], tuple[int, Value | None]] = {}
    numbers = {}
    for value in dict.fromkeys(values):
        verdicts = (value is None, *(cell_holds(cell, value) for cell in cells))
        numbers[value] = classes.setdefault(verdicts, (len(classes), value))[0]
    figures = np.array([numbers[value] for value in values], dtype=np.float64)
    return Addend(key.block, figures), [value for _, value in classes.values()]


def _of_tree(structure: Structure, key: Tree, cells: list[Cell]) -> _Classes:
    """Each figure that a cell names is a class, and so is each gap beside those. A blank is the last."""
    named: set[Value] = set()
    for cell in cells:
        named.update((cell.low, cell.high) if isinstance(cell, Band) else cell or ())
    edges = sorted(figure for figure in named if figure is not None and math.isfinite(figure)) or [0.0]
    beyond = 1 + 2 * max(map(abs, edges))
    values: list[Value | None] = [-beyond]
    for edge, following in pairwise([*edges, beyond]):
        values += [edge, (edge + following) / 2]
    passed = [Tree(operator, key, structure.constant(edge)) for edge in edges for operator in (">=", ">")]
    return Tree("first", joined("+", passed), structure.constant(float(len(values)))), [*values, None]


def _row_numbers(lookup: Lookup, classes: Sequence[list[Value | None]]) -> Column:
    """As `Lookup.row`, for each combination of the classes."""
    numbers = np.full([len(values) for values in classes], NO_ROW)
    for axis, (key, values) in enumerate(zip(lookup.keys.values(), classes, strict=True)):
        if key.basis.inputs and None in values:
            np.moveaxis(numbers, axis, 0)[values.index(None)] = BLANK
    # The first row that holds counts, so it is written last.
    for number, cells in reversed(list(enumerate(lookup.cells))):
        masks = [[cell_holds(cell, value) for value in values] for cell, values in zip(cells, classes, strict=True)]
        numbers[np.ix_(*map(np.flatnonzero, masks))] = number
    return numbers
