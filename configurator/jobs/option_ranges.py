"""The options of a numeric choice, as ranges."""

from collections.abc import Callable, Collection, Iterable

from configurator.jobs.checks import number
from configurator.results import OptionRange
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.ranges import Range, ranges_of


class RangeOptions:
    """The values of one choice, sorted into those that are possible and those that are not."""

    def __init__(self, values: Iterable[Value], possible: Collection[Value], step: float) -> None:
        """`values` are rising, after any None for "none"."""
        figures = [value for value in values if value is not None]
        self._possible = ranges_of([figure for figure in figures if figure in possible], step)
        self._ruled_out = ranges_of([figure for figure in figures if figure not in possible], step)

    @property
    def to_explain(self) -> set[Value]:
        """One value of each range that is ruled out. Its reason stands for all of that range."""
        return set(map(self._nearest_end, self._ruled_out))

    def options(self, reason_for: Callable[[Value], str]) -> list[OptionRange]:
        """All the ranges, by their first values."""
        found = [_option(each, None) for each in self._possible]
        found += [_option(each, reason_for(self._nearest_end(each))) for each in self._ruled_out]
        return sorted(found, key=lambda option: option.first)

    def _nearest_end(self, ruled_out: Range) -> float:
        """The end that faces the possible values."""
        lies_below = bool(self._possible) and ruled_out.last < self._possible[0].first
        return ruled_out.last if lies_below else ruled_out.first


def _option(values: Range, reason: str | None) -> OptionRange:
    """Values with no reason against them are possible."""
    first, last, step = (number(figure) or 0 for figure in values)
    return OptionRange(first=first, last=last, step=step, possible=reason is None, reason=reason)
