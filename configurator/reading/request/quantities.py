"""How many a row asks for."""

import re
from functools import cached_property

from configurator import limits
from configurator.errors import InputError
from configurator.jobs.bom import read_quantity
from configurator.language import say
from configurator.reading import words
from configurator.reading.request.figures import both_readings, proven_marks, unsettled
from configurator.reading.request.model import RequestFile
from configurator.reading.request.naming import name_of_field
from configurator.reading.sheets.sheet import Cell, text_of
from configurator.textfile.numbers import DecimalMark, is_ambiguous, proven_mark, read_number

_COUNT = re.compile(r"[x×]? ?(?P<figure>\d[\d.,' ]*?) ?(?P<word>[^\d\s.,][^\d\s]*)?", re.IGNORECASE)
_TIMES = ("x", "×", "u")
# In a designation's text, words as short as `St` and `no` may be part of something else.
_PIECES = "|".join(word for word in words.PIECES.spellings if len(word) > 2 or word in ("pc", "ea", "pz", "ud"))
_MEANT_FOR = "|".join(words.MEANT_FOR.spellings)
_COUNTS_IN_TEXT = (
    re.compile(rf"^(\d+) ?(?:[x×]|(?:{_PIECES}|stueck)\.?) (?!(?:{_MEANT_FOR}) )", re.IGNORECASE),
    re.compile(rf"(?<![\d.,-])(\d+) ?(?:{_PIECES}|stueck)\.?\)?$", re.IGNORECASE),
    re.compile(r"\b(?:qty|quantity|menge|anzahl|qté|cantidad|quantità|quantidade|aantal|ilość)[.: ]*(\d+)$", re.I),
)
_MARK_BY_SEPARATOR = {";": ",", ",": "."}


class Quantities:
    """Reads the quantities of one file. An ERP writes two pieces as `2,000` or `2.000`."""

    def __init__(self, request: RequestFile, proven: DecimalMark | None) -> None:
        """`proven` is the decimal mark that the figures of the duty prove."""
        self.request, self.proven = request, proven
        self.indexes = [index for index, column in enumerate(request.columns) if column.field == "quantity"]

    def read(self, cell: Cell, notes: list[str]) -> int:
        """The quantity in a cell, such as `3`, `3 pcs` or `3,000 ST`. Raises InputError."""
        figure = _figure_of(cell)
        if figure is None:
            return read_quantity(cell)
        if not is_ambiguous(figure):
            return read_quantity(read_number(figure, proven_mark(figure) or ".") or cell)
        own_mark, small, large = both_readings(figure)
        mark = self.request.decimal or self._proven_mark
        if mark is None and self._is_padded_with(own_mark):
            mark = own_mark
        if mark is None:
            raise unsettled("quantity", name_of_field("quantity"), figure)
        quantity = read_quantity(small if mark == own_mark else large)
        if not self.request.decimal:
            notes.append(say("quantity {figure} was read as {quantity}.", figure=figure, quantity=quantity))
        return quantity

    @cached_property
    def _proven_mark(self) -> DecimalMark | None:
        """That of the duty, the quantities and the prices, if they agree."""
        marks = {self.proven} if self.proven else set()
        for index, column in enumerate(self.request.columns):
            if column.field == "quantity" or (not column.field and words.MONEY.stands_in(column.header)):
                marks |= proven_marks(self.request.rows, index)
        return marks.pop() if len(marks) == 1 else None

    def _is_padded_with(self, mark: DecimalMark) -> bool:
        """Whether every quantity ends in this mark and three zeros, in a file whose separator goes with that mark."""
        return _MARK_BY_SEPARATOR.get(self.request.separator or "") == mark and self._endings == {f"{mark}000"}

    @cached_property
    def _endings(self) -> set[str]:
        """The last four signs of each quantity."""
        endings = set()
        for index in self.indexes:
            figures = {_figure_of(row.cell(index)) for row in self.request.rows}
            endings |= {figure[-len(",000") :] for figure in figures if figure}
        return endings


def starts_with_count(text: str) -> bool:
    """Whether a text starts as `3 x …` and `3 pcs …` do."""
    return _COUNTS_IN_TEXT[0].match(text) is not None


def take_count(text: str, quantity: int | None) -> tuple[str, int | None]:
    """Text such as `3 x …` or `… 3 pcs` without its count, and the quantity. Raises InputError if the two differ."""
    for pattern in _COUNTS_IN_TEXT:
        match = pattern.search(text)
        if match:
            count = read_quantity(match[1])
            if quantity not in (None, count):
                raise InputError(
                    say("the quantity is {quantity}, but the text says {count}", quantity=quantity, count=count)
                )
            return (text[: match.start()] + text[match.end() :]).strip(" ,;("), count
    return text, quantity


def _figure_of(cell: Cell) -> str | None:
    """The figure in a text that is only a count, with or without a word for pieces."""
    if not isinstance(cell, str) or len(cell) > limits.INPUT_CHARACTERS:
        return None
    count = _COUNT.fullmatch(text_of(cell))
    if count is None:
        return None
    word = count["word"]
    if word and word not in words.PIECES and word.lower() not in (*_TIMES, "stueck"):
        return None
    return count["figure"]
