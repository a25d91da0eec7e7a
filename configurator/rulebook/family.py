"""A product family with its methods merged in and every name resolved."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Literal, NamedTuple

from configurator.errors import Place
from configurator.language import say
from configurator.rulebook.derived import KeepsDerived
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import Lookup
from configurator.rulebook.expressions.namespace import Namespace
from configurator.rulebook.expressions.operations import BLANK, Value, to_text
from configurator.rulebook.expressions.scope import Basis, Definition, Scope, ValueKind
from configurator.rulebook.expressions.template import Template
from configurator.rulebook.expressions.working import formula, working
from configurator.rulebook.files import schema
from configurator.rulebook.inputs import Input
from configurator.rulebook.units import with_unit

if TYPE_CHECKING:
    from configurator.rulebook.components.component import Component, Copy


@dataclass(eq=False)
class Choice:
    """One thing that is decided for each assembly, such as its size."""

    name: str
    label: str
    kind: ValueKind
    values: list[Value]
    """Smallest first. An optional choice starts with BLANK."""
    spec: schema.ChoiceSpec
    place: Place
    is_hidden: bool = False
    """It says what a component of a whole is. No file names it, and no result shows it."""


@dataclass(eq=False)
class Compatibility:
    """A table whose rows are the combinations of some choices that exist."""

    lookup: Lookup
    choices: list[str]
    message: Template | None


@dataclass(eq=False)
class Rule:
    """A condition on an assembly and a duty, and what its failure means."""

    id: str
    title: str
    require: Expression
    place: Place
    when: Expression | None = None
    effect: Literal["forbid", "warn", "on_request"] = "forbid"
    message: Template | None = None
    source: Template | None = None
    unit: str | None = None
    quiet: bool = False
    utilisation: bool = True
    converts: bool = False
    has_working: bool = True
    """False for a rule that no file spells out."""
    copy: "Copy | None" = None
    """Of the rule that holds a copy in a whole to the copy's own rules."""
    is_tie: bool = False
    """It ties a whole to its components, and is never shown as a check of its own."""

    @cached_property
    def basis(self) -> Basis:
        """All that its condition and its requirement rest on."""
        return Basis.of(part.basis for part in (self.when, self.require) if part)

    @cached_property
    def sides(self) -> tuple[Expression, Expression] | None:
        """Of an inequality: the side that must be smaller (required), then the other (available)."""
        operator, parts = self.require.tree.op, self.require.parts
        if operator in ("<", "<="):
            return parts[0], parts[1]
        if operator in (">", ">="):
            return parts[1], parts[0]
        return None

    def applies(self, scope: Scope) -> bool:
        """Whether its `when` holds. A blank does not."""
        return self.when is None or bool(self.when.evaluate(scope) == 1)

    def fails(self, scope: Scope) -> bool:
        """For one assembly. A rule that cannot be checked does not fail."""
        return self.applies(scope) and bool(self.require.evaluate(scope) == 0)

    def figures(self, scope: Scope) -> tuple[Value, Value]:
        """Required and available. Both are blank unless it is an inequality."""
        if self.sides is None:
            return BLANK, BLANK
        required, available = self.sides
        return required.evaluate(scope), available.evaluate(scope)

    def failure(self, scope: Scope, figures: Iterable[Value] | None = None) -> str:
        """Why it fails. `figures` are the two sides, if they are known already."""
        required, available = map(to_text, figures or self.figures(scope))
        if self.message:
            return self.message.fill_anyway(scope, {"required": required, "available": available})
        if self.sides:
            required, available = with_unit(required, self.unit), with_unit(available, self.unit)
            return say("{rule}: {needed} against a limit of {limit}", rule=self.title, needed=required, limit=available)
        # The working of a bare flag would be just "no".
        write = formula if self.require.definition else working
        return say("{rule} is not met: {working}", rule=self.title, working=write(self.require, scope))


class InputRule(NamedTuple):
    """What inputs must meet to make sense together."""

    id: str
    applies: str
    require: Expression
    message: Template
    input: str | None
    """The input that is at fault, where it is one."""


class Clause(NamedTuple):
    """A text with the condition on which it is shown."""

    text: Template
    when: Expression | None

    def fill(self, scope: Scope, extras: dict[str, str] | None = None) -> str | None:
        """The text, or None if its condition does not hold or a name in it is blank."""
        if self.when is not None and not self.when.holds(scope):
            return None
        return self.text.fill(scope, extras)


class Mount(NamedTuple):
    """What goes on one side of the assembly."""

    side: str
    part: Template | None
    clause: Clause


class Part(NamedTuple):
    """A line of the bill of material, with its texts and figures by their keys in the rule file."""

    spec: schema.PartSpec
    texts: dict[str, Template]
    figures: dict[str, Expression]


class Pattern(NamedTuple):
    """One way to write or read a designation."""

    text: Template
    when: Expression | None
    means: dict[str, Value]
    written: bool
    """False for a form that is only read."""


@dataclass(eq=False)
class Field:
    """A name in a designation pattern."""

    name: str
    label: str
    kind: ValueKind
    default: Expression | None
    aliases: dict[str, Value]
    free: bool
    """No assembly has it. It marks a design that is made on request."""


class OnRequest(NamedTuple):
    """A design that is recognised and has no data: some values of a field, beside those in `context`."""

    field: str
    values: list[Value]
    context: dict[str, list[Value]]
    reason: str

    def fits(self, values: dict[str, Value]) -> bool:
        """Whether the other fields have the values that it goes with."""
        return all(values.get(name) in allowed for name, allowed in self.context.items())


class Alternative(NamedTuple):
    """Other inputs that may allow a smaller size."""

    change: dict[str, Value]
    reason: str
    cost: str | None


class Erratum(NamedTuple):
    """A misprint, and the condition for the assemblies that have it."""

    spec: schema.ErratumSpec
    applies: Expression


class DataCheck(NamedTuple):
    """A check of the tables themselves, which lint runs."""

    spec: schema.DataCheckSpec
    when: Expression | None
    subject: Expression
    """What is required, or what rises."""
    axes: list[Expression]
    """For `rises`: the value that it rises with, then those that stay the same."""


@dataclass(eq=False)
class Family(KeepsDerived):
    """All that the rule files say about one product family."""

    id: str
    title: str
    catalogue: str
    line: str
    place: Place
    names: Namespace
    inputs: dict[str, Input]
    choices: dict[str, Choice]
    files: list[schema.RuleFile]
    """Its own file, then those of its methods."""

    components: dict[str, "Component"] = field(default_factory=dict)
    """A family that has any is a whole."""
    shell: "Family | None" = None
    """Of a whole: the same with its own choices alone."""
    chosen_by: frozenset[str] = frozenset()
    """If there are any: only one of these inputs, or its name, selects this family."""

    input_rules: list[InputRule] = field(default_factory=list)
    applications: list[schema.ApplicationSpec] = field(default_factory=list)
    assumption_notes: dict[str, Template] = field(default_factory=dict)
    preferences: dict[str, Expression] = field(default_factory=dict)
    """What a pin that is not given is assumed to be, before its default."""
    step_sources: dict[str, Template] = field(default_factory=dict)
    compatibility: list[Compatibility] = field(default_factory=list)
    lookups: list[Lookup] = field(default_factory=list)
    unlisted: Expression | None = None
    opened_by: frozenset[str] = frozenset()
    rules: list[Rule] = field(default_factory=list)
    forgotten_loads: list[str] = field(default_factory=list)
    """The loads that no rule rests on, and that are not declared as unrated."""
    given_up: frozenset[str] = frozenset()
    """Built-in inputs that it cannot take, because one of its own columns or values has the name."""

    order: list[Expression] = field(default_factory=list)
    compare: list[Expression] = field(default_factory=list)
    goals: dict[str, Expression] = field(default_factory=dict)
    ladder: str = ""
    alternatives: list[Alternative] = field(default_factory=list)

    patterns: list[Pattern] = field(default_factory=list)
    fields: dict[str, Field] = field(default_factory=dict)
    hints: list[tuple[list[str], Expression]] = field(default_factory=list)
    on_request: list[OnRequest] = field(default_factory=list)

    properties: list[str] = field(default_factory=list)
    table_properties: list[tuple[Expression, list[str]]] = field(default_factory=list)
    taken: dict[str, Clause] = field(default_factory=dict)
    margins: dict[str, Expression] = field(default_factory=dict)
    mounting: list[Mount] = field(default_factory=list)
    order_text: list[Clause] = field(default_factory=list)
    advice: list[Clause] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)

    errata: list[Erratum] = field(default_factory=list)
    data_checks: list[DataCheck] = field(default_factory=list)

    @property
    def definitions(self) -> dict[str, Definition]:
        """What each name in its expressions stands for."""
        return self.names.definitions

    @cached_property
    def positions(self) -> dict[str, int]:
        """The place of each choice among an assembly's codes."""
        return {name: position for position, name in enumerate(self.choices)}

    @cached_property
    def order_inputs(self) -> list[str]:
        """The inputs that can change what "smallest" means."""
        return sorted(Basis.of(key.basis for key in self.order).inputs)

    @cached_property
    def properties_follow_the_duty(self) -> bool:
        """Whether those that come from tables rest on any input."""
        for when, names in self.table_properties:
            if when.basis.inputs or any(self.definitions[name].basis.inputs for name in names):
                return True
        return False

    @cached_property
    def offers(self) -> dict[str, Input]:
        """The pins that its assemblies have a value for, by name."""
        return {name: spec for name, spec in self.inputs.items() if spec.pin and self.names.is_declared(name)}

    @cached_property
    def binding_rules(self) -> list[Rule]:
        """Those whose failure rules an assembly out or holds it back."""
        return [rule for rule in self.rules if rule.effect != "warn"]

    @cached_property
    def warning_rules(self) -> list[Rule]:
        """Those whose failure only brings a warning."""
        return [rule for rule in self.rules if rule.effect == "warn"]

    @cached_property
    def fixed_rules(self) -> list[Rule]:
        """Those that forbid an assembly whatever the duty."""
        return [rule for rule in self.rules if rule.effect == "forbid" and not rule.basis.inputs and rule.copy is None]

    @property
    def has_ladder(self) -> bool:
        """Whether some choice is its size. A whole may have no choice of its own."""
        return not self.choices[self.ladder].is_hidden

    def label(self, name: str) -> str:
        """What people call a choice or a field."""
        for named in (self.choices, self.fields):
            if name in named:
                return named[name].label
        return name.replace("_", " ")
