"""What the counter works on: variables, tables of their combinations, and sums under a limit."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from configurator.rulebook.expressions.operations import Column

Variable = int
"""The position of a choice; or, after all choices, the verdict of a tally."""
FAILS, HOLDS = 0, 1
"""The values of a verdict."""
LARGEST_MACHINE_INTEGER = 2**62
"""Larger figures are kept as Python's unbounded integers."""


class Allowed(NamedTuple):
    """The combinations that some variables can have, each once, with a column for each variable."""

    variables: tuple[Variable, ...]
    rows: Column


class Term(NamedTuple):
    """A whole number for each combination that some variables can have."""

    variables: tuple[Variable, ...]
    rows: Column
    figures: Column


class Tally(NamedTuple):
    """Its verdict says whether the sum of its terms is at most `most`.

    The choices decide a verdict, so it adds nothing to a count.
    """

    verdict: Variable
    terms: list[Term]
    most: int


@dataclass(frozen=True)
class Network:
    """Each of its solutions is one assembly."""

    domains: list[Column]
    """For each variable, a mask over its values."""
    tables: list[Allowed]
    tallies: list[Tally]

    def values(self, variable: Variable) -> Column:
        """The codes that a variable may still have."""
        return np.flatnonzero(self.domains[variable])

    def narrowed(self, ranges: dict[Variable, range]) -> "Network":
        """With the codes of some variables held to a range."""
        domains = list(self.domains)
        for variable, codes in ranges.items():
            kept = np.zeros_like(domains[variable])
            kept[codes.start : codes.stop] = True
            domains[variable] = domains[variable] & kept
        return replace(self, domains=domains)
