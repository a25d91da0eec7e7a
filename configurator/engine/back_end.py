"""The questions that a back end answers about a set of assemblies. The back ends never disagree."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from typing import Literal, Protocol

from configurator.engine.assembly import Assembly
from configurator.engine.conditions import Condition
from configurator.engine.structure import Feature
from configurator.engine.trees import AnyKey
from configurator.rulebook.expressions.operations import Value

Values = set[Value | None]
SolverName = Literal["auto", "cp-sat", "table"]


class BackEnd(Protocol):
    """Holds some assemblies of one family, and never changes."""

    is_empty: bool
    """Plainly so, with no search. `exists` has the last word."""

    def fingerprint(self) -> Hashable:
        """Two that have the same hold the same assemblies."""

    def meeting(self, conditions: Iterable[Condition]) -> "BackEnd":
        """Those that meet all these conditions too."""

    def exists(self) -> bool:
        """Whether there is any."""

    def possible(self, wanted: Mapping[Feature, Values]) -> dict[Feature, Values]:
        """Those of the wanted values that some assembly has."""

    def each(self, keys: Sequence[AnyKey]) -> Iterator[Assembly]:
        """The assemblies by the keys and then by the choices, the best first."""
