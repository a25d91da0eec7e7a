"""Evenly spaced numbers: the values of a numeric choice, or those of them that are still possible."""

import math
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

from configurator.language import say, spoken
from configurator.rulebook.expressions.operations import TOLERANCE, to_text
from configurator.rulebook.files.schema import ChoiceSpec
from configurator.rulebook.translations.glossary import with_decimal_mark

_DECIMALS_OF_A_STEP = 8
"""Gaps that are the same to so many decimals differ by floating point alone."""
_SHORTEST_RUN = 3
_MOST_RUNS_SHOWN = 6


class Range(NamedTuple):
    """The numbers from `first` to `last`, one `step` apart. Each is the decimal that a person would write."""

    first: float
    last: float
    step: float

    @property
    def size(self) -> int:
        """How many values it has."""
        return int((_exact(self.last) - _exact(self.first)) / _exact(self.step)) + 1

    def value_at(self, position: int) -> float:
        """Counted from 0."""
        return float(_exact(self.first) + position * _exact(self.step))

    def values(self) -> list[float]:
        """All of them, the smallest first."""
        first, step = _exact(self.first), _exact(self.step)
        return [float(first + position * step) for position in range(self.size)]

    def around(self, figure: float) -> list[float]:
        """The values on either side of a figure, or the end that it lies beyond."""
        position = (min(max(figure, self.first), self.last) - self.first) / self.step
        positions = {math.floor(position), min(math.ceil(position), self.size - 1)}
        return [self.value_at(each) for each in sorted(positions)]

    def value_for(self, figure: float) -> float | None:
        """The value that the figure is, but for the error of floating point. None if it is none of them."""
        for value in self.around(figure):
            if math.isclose(value, figure, rel_tol=TOLERANCE):
                return value
        return None

    def describe(self) -> str:
        """As in "200 to 3000 in steps of 5"."""
        first, last, step = (with_decimal_mark(to_text(figure), spoken()) for figure in self)
        if self.first == self.last:
            return first
        return say("{first} to {last} in steps of {step}", first=first, last=last, step=step)


def declared_range(spec: ChoiceSpec) -> Range | None:
    """That of a numeric choice. None for a choice that lists its values."""
    if spec.first is None or spec.last is None:
        return None
    return Range(spec.first, spec.last, spec.step or 1.0)


def ranges_of(figures: Sequence[float], step: float = 1.0) -> list[Range]:
    """Rising figures as few ranges. One that stands alone is a range of its own, with this step."""
    ranges = []
    start = 0
    while start < len(figures):
        end = _end_of_run(figures, start)
        if end - start < _SHORTEST_RUN:
            ranges.append(Range(figures[start], figures[start], step))
            start += 1
        else:
            ranges.append(Range(figures[start], figures[end - 1], _gap(figures, start)))
            start = end
    return ranges


def describe_ranges(ranges: Sequence[Range]) -> str:
    """The first few of them, on one line."""
    shown = [each.describe() for each in ranges[:_MOST_RUNS_SHOWN]]
    if len(ranges) > _MOST_RUNS_SHOWN:
        shown.append("…")
    return ", ".join(shown)


def nearest_values(figures: Iterable[float], figure: float) -> list[float]:
    """Of some figures, the next one below this figure and the next one above it."""
    rising = sorted(set(figures))
    place = bisect_left(rising, figure)
    return rising[max(place - 1, 0) : place + 1]


def _end_of_run(figures: Sequence[float], start: int) -> int:
    """The place after the last figure that keeps the gap between the first two."""
    end = start + 1
    while end < len(figures) and _gap(figures, end - 1) == _gap(figures, start):
        end += 1
    return end


def _gap(figures: Sequence[float], place: int) -> float:
    """From the figure at this place to the next."""
    return round(figures[place + 1] - figures[place], _DECIMALS_OF_A_STEP)


def _exact(figure: float) -> Decimal:
    """The decimal that was written for a float."""
    return Decimal(repr(figure))
