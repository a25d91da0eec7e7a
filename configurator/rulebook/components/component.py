"""A component of a whole, and the hidden choices by which the whole knows each copy of it."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import repeat, zip_longest

import numpy as np

from configurator.errors import Place
from configurator.rulebook.components.numbering import Numbering
from configurator.rulebook.expressions.operations import Column, Value, is_blank
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.expressions.syntax import Node
from configurator.rulebook.family import Family
from configurator.rulebook.product_line import ProductLine
from configurator.rulebook.relations import Codes

ABSENT = -1.0
"""The value of every hidden choice of a copy that is not there."""

Duty = dict[str, Value]
"""The inputs that a component is handed."""
Content = tuple[Family, Codes]
"""What a copy is."""


@dataclass(eq=False)
class Component:
    """A place in a whole for some copies of another product."""

    name: str
    label: str
    place: Place
    line: ProductLine
    """The families that compete for the place."""
    least: int
    most: int
    counter: str | None
    """The whole's choice that says how many copies there are, unless that is fixed."""
    is_repeated: bool
    numbering: Numbering | None
    """Of its assemblies. A whole or a large family has none: each copy then has that family's choices."""
    labels: list[str] = field(default_factory=list)
    """Its label in every language, by which a request's columns are read."""
    passed: dict[str, str] = field(default_factory=dict)
    """Its inputs that are inputs of the whole too, each with its name there."""
    worked_out: dict[str, str] = field(default_factory=dict)
    """Its inputs that the whole works out, each with the name of that value."""
    own_pins: list[str] = field(default_factory=list)
    """The whole's inputs that exist only to pin this component. To give one is to ask for the component."""
    renamed: dict[str, str] = field(default_factory=dict)
    """The whole's name and words for each input that it hands on under another name."""
    copies: list["Copy"] = field(default_factory=list)

    @property
    def asking_rule(self) -> str:
        """The id of the rule that it is there if an input asks for it."""
        return f"{self.name}-asked-for"

    def retold(self, message: str) -> str:
        """One of its own messages, with the inputs called as the whole calls them."""
        if not self.renamed:
            return message
        pattern = "|".join(map(re.escape, sorted(self.renamed, key=len, reverse=True)))
        return re.sub(rf"\b(?:{pattern})\b", lambda found: self.renamed[found[0]], message)

    def values_for(self, contents: list[Content]) -> dict[str, float]:
        """The values of its choices in a whole that has these copies of it."""
        in_order = sorted(contents, key=lambda content: list(self.copies[0].values_for(content).values()), reverse=True)
        values = {self.counter: float(len(contents))} if self.counter else {}
        for copy, content in zip_longest(self.copies, in_order):
            values |= copy.values_for(content)
        return values

    def duty(self, scope: Scope) -> Duty:
        """What it is handed in one assembly of the whole."""
        return next(self.duties(scope))[0]

    def duties(self, scope: Scope, only: Collection[str] | None = None) -> Iterator[tuple[Duty, Column | None]]:
        """Each duty that it is handed in a scope of the whole, with the rows that hand it, or None for all rows."""
        shared: Duty = {}
        varying: dict[str, list[Value]] = {}
        for name, source in self.passed.items():
            if source in scope.given and (only is None or name in only):
                shared[name] = scope.asked(source)
        for name, source in self.worked_out.items():
            if only is not None and name not in only:
                continue
            value = scope[source]
            if isinstance(value, Column):
                varying[name] = [None if is_blank(each) else each for each in value.tolist()]
            elif not is_blank(value):
                shared[name] = value
        if not varying:
            yield shared, None
        for values, rows in _rows_by_values(varying.values()).items():
            own = {name: value for name, value in zip(varying, values, strict=True) if value is not None}
            yield shared | own, np.array(rows, dtype=np.intp)


@dataclass(eq=False)
class Copy:
    """One of the products that a component may hold. Those that are there come first, the largest in front."""

    component: Component
    position: int
    """From 1."""
    name: str
    choices: dict[str, str]
    """Its hidden choices in the whole, each with the choice that it stands for. A numbered copy has just one."""

    @property
    def may_be_absent(self) -> bool:
        return self.position > self.component.least

    @property
    def first_choice(self) -> str:
        """The hidden choice that tells whether it is there; and for a numbered copy, what it is."""
        return next(iter(self.choices))

    @property
    def is_there(self) -> Node:
        """The condition that the whole has this copy."""
        if not self.may_be_absent:
            return Node("constant", name="true", number=1.0)
        return Node("!=", (Node("name", name=self.first_choice), Node("number", number=ABSENT)))

    def content(self, values: Mapping[str, Value]) -> Content | None:
        """The family and the codes that these values of the whole's choices give it. None if it is absent."""
        if values[self.first_choice] == ABSENT:
            return None
        if self.component.numbering:
            return self.component.numbering.assembly_at(int(values[self.first_choice]))
        return self.component.line.families[0], tuple([int(values[name]) for name in self.choices])

    def values_for(self, content: Content | None) -> dict[str, float]:
        """The opposite."""
        if content is None:
            return dict(zip(self.choices, repeat(ABSENT)))
        if self.component.numbering:
            return {self.first_choice: float(self.component.numbering.number_of(*content))}
        return dict(zip(self.choices, map(float, content[1]), strict=True))


def _rows_by_values(columns: Iterable[list[Value]]) -> dict[tuple[Value, ...], list[int]]:
    """The rows that have each combination of values."""
    rows: dict[tuple[Value, ...], list[int]] = {}
    for row, values in enumerate(zip(*columns, strict=True)):
        rows.setdefault(values, []).append(row)
    return rows
