"""Named values, and the scope that works them out for one assembly or for a column of assemblies."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from configurator.errors import Place
from configurator.rulebook.operations import BLANK, Value
from configurator.rulebook.yaml_file import Located

ValueKind = Literal["number", "text", "flag", "blank"]
Given = Mapping[str, Value]
"""The user's inputs, each in its own unit."""


class Basis(NamedTuple):
    """All that a value rests on, directly or not."""

    choices: frozenset[str] = frozenset()
    inputs: frozenset[str] = frozenset()
    names: frozenset[str] = frozenset()
    depth: int = 0

    @staticmethod
    def of(bases: Iterable["Basis"]) -> "Basis":
        choices: frozenset[str] = frozenset()
        inputs, names, depth = choices, choices, 0
        for basis in bases:
            choices, inputs, names = choices | basis.choices, inputs | basis.inputs, names | basis.names
            depth = max(depth, basis.depth)
        return Basis(choices, inputs, names, depth)


@dataclass(eq=False)
class Definition:
    """What a name in an expression stands for: an input, a choice, a column or a formula."""

    name: str
    kind: ValueKind
    basis: Basis
    compute: Callable[["Scope"], Value]
    place: Place
    unit: str | None = None
    label: str | None = None
    source: Located | None = None
    formula: Any = None
    """The Expression of a formula, or the Lookup of a column."""
    converts: bool = False
    corrections: list["Correction"] = field(default_factory=list)


class Correction(NamedTuple):
    """An erratum's figure in place of the printed one."""

    printed: Callable[["Scope"], Value]
    id: str


class Scope:
    """Works out each value once. What rests on no input is kept in `fixed`, which outlives the duty."""

    __slots__ = ("definitions", "fixed", "given", "known", "used")

    def __init__(
        self,
        definitions: Mapping[str, Definition],
        known: dict[Any, Value],
        given: Given | None = None,
        fixed: "Scope | None" = None,
    ) -> None:
        self.definitions = definitions
        self.known = known
        self.given = given or {}
        self.fixed = fixed
        self.used: set[str] = set()

    def __getitem__(self, name: str) -> Value:
        value = self.known.get(name)
        if value is None:
            definition = self.definitions[name]
            if self.fixed is not None and not definition.basis.inputs:
                value = self.fixed[name]
            else:
                value = definition.compute(self)
            self.known[name] = value
        return value

    def with_inputs(self, given: Given) -> "Scope":
        return Scope(self.definitions, {}, given, self.fixed or self)

    def asked(self, name: str) -> Value:
        """What the user gave, with no default."""
        self.used.add(name)
        return self.given.get(name, BLANK)

    def remember(self, key: Hashable, compute: Callable[["Scope"], Value]) -> Value:
        """The result of `compute`, which must rest on no input, worked out once for all duties."""
        home = self.fixed or self
        value = home.known.get(key)
        if value is None:
            value = home.known[key] = compute(home)
        return value
