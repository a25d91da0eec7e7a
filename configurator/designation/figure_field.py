"""Reads a field whose value is a figure, without going through its values one by one."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from configurator.designation.tokens import Spelling, key_of

_MOST_DIGITS = 15
_DECIMAL_MARKS = (".", ",")
_DASHES = ("-", "−", "–")


class Figure(NamedTuple):
    """A number in a text, which ends at this place of the key."""

    value: float
    end: int


class FigureField(NamedTuple):
    """A field's figures, and what its pattern writes around it."""

    values: frozenset[float]
    has_negatives: bool
    unit: str
    """As a key. It may follow the figure."""
    before: str = ""
    """The literal text in front of the field."""
    separators: str = ""
    """All the literal text of the pattern."""

    @staticmethod
    def of(values: Iterable[float], unit: str | None) -> "FigureField":
        """The field by itself, in no pattern yet."""
        figures = frozenset(values)
        return FigureField(figures, min(figures, default=0) < 0, key_of(unit or ""))

    def figures_at(self, text: Spelling, start: int) -> Iterator[Figure]:
        """Each way to read a figure here, whether or not it is one of the values."""
        sign = -1.0 if self._has_minus(text, start) else 1.0
        for size, end in self._unsigned(text, start):
            yield Figure(sign * size, end)
            if self.unit and text.key.startswith(self.unit, end) and text.is_boundary(end + len(self.unit)):
                yield Figure(sign * size, end + len(self.unit))

    def _unsigned(self, text: Spelling, start: int) -> Iterator[Figure]:
        """12.5 is one figure. It can be two only where the pattern itself puts that mark between its fields."""
        whole = text.starting_at.get(start)
        if whole is None or not whole.is_number or whole.end - start > _MOST_DIGITS:
            return
        digits = text.key[start : whole.end]
        decimals = text.starting_at.get(whole.end)
        if decimals and decimals.is_number and decimals.gap in _DECIMAL_MARKS:
            yield Figure(float(f"{digits}.{text.key[decimals.start : decimals.end]}"), decimals.end)
            if decimals.gap not in self.separators:
                return
        yield Figure(float(digits), whole.end)

    def _has_minus(self, text: Spelling, start: int) -> bool:
        """A dash is a sign only where the field has such values, and the pattern does not write that dash itself."""
        if not self.has_negatives or start >= len(text.key):
            return False
        gap = text.typed_before(start)
        own_dashes = int(self.before.rstrip().endswith(_DASHES))
        return gap.endswith(_DASHES) and sum(map(gap.count, _DASHES)) > own_dashes
