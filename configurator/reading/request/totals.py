"""Tells the rows that add up others."""

import math
from functools import lru_cache

from configurator.reading import words
from configurator.reading.request.columns import RequestColumn
from configurator.reading.request.physical import unit_after_a_figure
from configurator.reading.sheets.sheet import NOT_CALCULATED, Cell, Row, text_of
from configurator.textfile.numbers import DECIMAL_MARKS, DecimalMark, read_number

_LONGEST_SUBTOTAL = 100  # rows
_LONGEST_LABEL = 80


def is_total(row: Row, asked: list[int], columns: list[RequestColumn], above: list[Row], is_near_end: bool) -> bool:
    """`asked` are the row's filled columns that ask for something, and `above` the requests before it.

    Total is also a firm's name, so beside the word there may be only a count, or figures that are mostly sums.
    """
    labels = [index for index, cell in enumerate(row.cells) if isinstance(cell, str) and is_total_label(cell)]
    figures = [index for index in asked if index not in labels]
    if not labels:
        is_lone_count = is_near_end and len(figures) == 1 and columns[figures[0]].field == "quantity"
        return is_lone_count and sum(map(bool, row.texts())) == 1 and _is_sum(row, figures[0], above)
    duty = [index for index in figures if columns[index].field != "quantity" and row.cells[index] != NOT_CALCULATED]
    if any(sign.isalpha() for index in duty for sign in text_of(row.cells[index])):
        return False
    if not is_near_end:
        above = above[-_LONGEST_SUBTOTAL:]
    # `Sum pump coupling` only starts like a total, so its count must prove it.
    if not any(text_of(row.cells[index]) in words.TOTAL for index in labels):
        counts = [index for index in figures if columns[index].field == "quantity" and _number(row.cells[index], ",")]
        if not all(_is_sum(row, index, above, least_addends=1) for index in counts):
            return False
    sums = [index for index in duty if _is_sum(row, index, above)]
    return len(sums) >= len(duty) / 2


@lru_cache(maxsize=4096)
def is_total_label(text: str) -> bool:
    """`Subtotal pump house` is one. `Total length 200 mm` is a wish."""
    if len(text) > _LONGEST_LABEL or not text.lstrip()[:1].isalpha():
        return False
    return words.TOTAL.starts(text) and not unit_after_a_figure(text)


def _is_sum(row: Row, column: int, above: list[Row], least_addends: int = 2) -> bool:
    """Whether a cell is the sum of some of the figures right above it, with either decimal mark."""
    for mark in DECIMAL_MARKS.values():
        total = _number(row.cell(column), mark)
        running, count = 0.0, 0
        for other in reversed(above):
            addend = _number(other.cell(column), mark)
            if addend:
                running, count = running + addend, count + 1
                if count >= least_addends and math.isclose(running, total):
                    return True
    return False


def _number(cell: Cell, mark: DecimalMark) -> float:
    """The cell as a number, or 0."""
    if not isinstance(cell, str):
        mark = "."
    return read_number(text_of(cell), mark) or 0
