"""The days on which a price holds."""

from dataclasses import dataclass
from datetime import date
from typing import NamedTuple


class Day(NamedTuple):
    """A date as a list writes it. The two readings differ for one such as 01/02/2026."""

    earliest: date
    latest: date

    @staticmethod
    def exactly(day: date) -> "Day":
        """A date that can be read in one way only."""
        return Day(day, day)


NO_START = Day.exactly(date.min)
NO_END = Day.exactly(date.max)


@dataclass(frozen=True)
class Period:
    """From the first day to the last, both included."""

    first: Day = NO_START
    last: Day = NO_END

    def may_hold(self, day: date) -> bool:
        """Whether the day lies in it by some reading of its dates."""
        return self.first.earliest <= day <= self.last.latest

    def surely_holds(self, day: date) -> bool:
        """Whether the day lies in it by every reading of its dates."""
        return self.first.latest <= day <= self.last.earliest

    def goes_before(self, other: "Period") -> bool:
        """Whether it counts on a day on which both hold: of two with no end the later, with no start the earlier."""
        if self.last == NO_END and other.last == NO_END:
            return self.first.earliest > other.first.latest
        if self.first == NO_START and other.first == NO_START:
            return self.last.latest < other.last.earliest
        return False
