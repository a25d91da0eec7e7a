"""Named values, and the scope that works them out for one assembly or for a column of assemblies."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple

from configurator.errors import Place
from configurator.rulebook.expressions.operations import BLANK, Value
from configurator.rulebook.files.yaml_file import Located

ValueKind = Literal["number", "text", "flag", "blank"]
Given = Mapping[str, Value]
"""The user's inputs, each in its own unit."""
_NOTHING: frozenset[str] = frozenset()


class Basis(NamedTuple):
    """All that a value rests on, directly or not."""

    choices: frozenset[str] = frozenset()
    inputs: frozenset[str] = frozenset()
    names: frozenset[str] = frozenset()
    depth: int = 0

    @staticmethod
    def of(bases: Iterable["Basis"]) -> "Basis":
        """All that any of these rests on."""
        choices, inputs, names, depth = _NOTHING, _NOTHING, _NOTHING, 0
        for basis in bases:
            choices, inputs = _union(choices, basis.choices), _union(inputs, basis.inputs)
            names, depth = _union(names, basis.names), max(depth, basis.depth)
        return Basis(choices, inputs, names, depth)


def _union(one: frozenset[str], other: frozenset[str]) -> frozenset[str]:
    """Most expressions add nothing to one of their parts, and can share its set."""
    if other <= one:
        return one
    return other if one <= other else one | other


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
    values: Sequence[Value] = ()
    """All that a choice or an input can be, where they are listed."""
    printed: Callable[["Scope"], Value] | None = None
    """Where errata correct it: how to compute it without them."""

    @cached_property
    def reference(self) -> Basis:
        """What an expression that names it rests on."""
        choices, inputs, names, depth = self.basis
        # Looking a name up takes two calls on Python's stack.
        return Basis(choices, inputs, names | {self.name}, depth + 2)


class FigureNeededError(Exception):
    """An expression has asked `NamesOnly` for a value."""


class NamesOnly(dict[str, Value]):
    """Inputs that are given, with their values withheld. What can be worked out so holds for every such duty."""

    def __init__(self, names: Iterable[str]) -> None:
        super().__init__(dict.fromkeys(names))

    def get(self, name: str, default: Value = None) -> Value:
        if name in self:
            raise FigureNeededError
        return default


class Scope(dict[Any, Value]):
    """Works out each value once. What rests on no given input is kept in `fixed`, which outlives the duty."""

    __slots__ = ("definitions", "fixed", "given", "traced", "used")

    def __init__(
        self,
        definitions: Mapping[str, Definition],
        known: Mapping[str, Value],
        given: Given | None = None,
        fixed: "Scope | None" = None,
        traced: bool = False,
    ) -> None:
        """`traced` works out what rests on defaults afresh, so that its keys and `used` tell all that was relied on."""
        self.update(known)
        self.definitions, self.given, self.fixed, self.traced = definitions, given or {}, fixed, traced
        self.used: set[str] = set()

    def __missing__(self, name: str) -> Value:
        definition = self.definitions[name]
        inputs = definition.basis.inputs
        if self.fixed is None or (inputs and (self.traced or not inputs.isdisjoint(self.given))):
            value = definition.compute(self)
        else:
            value = self.fixed[name]
        self[name] = value
        return value

    def with_inputs(self, given: Given, traced: bool = False) -> "Scope":
        """The same assembly or rows, under a duty."""
        return Scope(self.definitions, {}, given, self if self.fixed is None else self.fixed, traced)

    def asked(self, name: str) -> Value:
        """What the user gave, with no default."""
        self.used.add(name)
        return self.given.get(name, BLANK)

    def remember(self, key: Hashable, compute: Callable[["Scope"], Value]) -> Value:
        """The result of `compute`, which must rest on no given input, worked out once for all duties."""
        home = self if self.fixed is None else self.fixed
        if key not in home:
            home[key] = compute(home)
        return home[key]
