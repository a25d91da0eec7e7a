"""The user's inputs, read and held against one product line.

A whole makes requests of its components in its turn, so what is special to it is imported where it is needed.
"""

from collections import ChainMap
from collections.abc import Callable, Hashable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any, TypeVar, TypeVarTuple

from configurator.context import Context
from configurator.engine.assembly import Assembly
from configurator.engine.problem import Problem, Verdicts
from configurator.engine.structure import Structure
from configurator.errors import InputError
from configurator.jobs.foreign_inputs import refuse_if_it_would_be_dropped
from configurator.jobs.missing import find_lack
from configurator.jobs.wording import name_of, one_after_another
from configurator.language import all_of, say
from configurator.rulebook.book import SIZE_GOAL, ProductLine
from configurator.rulebook.expressions.operations import Value, is_blank
from configurator.rulebook.expressions.scope import FigureNeededError, NamesOnly, Scope
from configurator.rulebook.family import Family, InputRule
from configurator.rulebook.inputs import ANY, Input
from configurator.textfile.numbers import is_ambiguous

Pins = tuple[tuple[str, Value], ...]
Preferences = tuple[tuple[str, tuple[Value, ...]], ...]
Kept = TypeVar("Kept")
Arguments = TypeVarTuple("Arguments")

_STAGES = {"options": ("always",), "validate": ("always", "duty"), "select": ("always", "duty", "select")}
"""For each job, the input rules that hold."""


class MissingInputError(InputError):
    """Too little was given. `missing` names the inputs that would help, some of which may be alternatives."""

    def __init__(self, message: str, input: str | None = None, missing: Iterable[str] = ()) -> None:
        super().__init__(message, input)
        self.missing = list(missing)


@dataclass(frozen=True, eq=False)
class Request:
    """What one call was given. It keeps what has been worked out for it, so one thread uses it at a time."""

    context: Context
    line: ProductLine
    given: dict[str, Value]
    quantity: int = 1
    """How many are wanted, which can change their price."""
    notes: tuple[str, ...] = ()
    verdicts: Verdicts = field(default_factory=dict)
    of_components: dict[Hashable, "Request"] = field(default_factory=dict)
    """The requests that a whole has made of its components. The variations of one duty share them too."""
    _problems: dict[Family, Problem] = field(default_factory=dict, init=False)
    _duties: dict[Family, Scope] = field(default_factory=dict, init=False)
    _scopes: dict[Assembly, Scope] = field(default_factory=dict, init=False)
    _kept: dict[Hashable, Any] = field(default_factory=dict, init=False)

    @staticmethod
    def for_selection(context: Context, inputs: Mapping[str, object], quantity: int = 1) -> "Request":
        """In the product line that the inputs fit. Raises InputError."""
        inputs = without_none(inputs)
        lines = context.book.lines_for(inputs)
        if len(lines) == 1:
            return Request.read(context, lines[0], inputs, quantity)
        return _in_first_able_line(context, lines, inputs, quantity)

    @staticmethod
    def read(context: Context, line: ProductLine, inputs: Mapping[str, object], quantity: int = 1) -> "Request":
        """Raises InputError. An input of another line is read too, so that it can be reported as unused."""
        given, notes = {}, []
        for name, raw in inputs.items():
            if name in line.inputs and name != "family":
                spec = line.inputs[name]
            else:
                spec = context.book.inputs[name]
                refuse_if_it_would_be_dropped(context, line, name)
            given[name] = spec.read(raw)
            if isinstance(raw, str) and spec.kind == "number" and not spec.pin and is_ambiguous(raw):
                notes.append(
                    say(
                        "{input} {typed} was read with a decimal point, as {value}.",
                        input=name_of(spec),
                        typed=raw.strip(),
                        value=spec.show(given[name]),
                    )
                )
        return Request(context, line, given, quantity, tuple(notes))

    def price(self, assembly: Assembly) -> float | None:
        """The unit price by the price list. None where there is no list, or the price is on request."""
        if assembly.family.components:
            from configurator.jobs.wholes.prices import price_of_whole

            return price_of_whole(self, assembly)
        return self.own_price(assembly)

    def own_price(self, assembly: Assembly, copies: int = 1) -> float | None:
        """The same without any components, where each whole that is wanted has so many copies of it."""
        if self.context.prices is None:
            return None
        return self.context.prices.cost(assembly, self.given, self.quantity * copies)

    def changed(self, change: Mapping[str, Value | None]) -> "Request":
        """With other values for some inputs. None drops an input."""
        given = without_none({**self.given, **change})
        return Request(self.context, self.line, given, self.quantity, self.notes, self.verdicts, self.of_components)

    @cached_property
    def pins(self) -> Pins:
        """The given inputs that narrow the assemblies to those with that value."""
        names = sorted(self.line.pins.intersection(self.given))
        return tuple([(name, self.given[name]) for name in names if not self.is_open(name)])

    def is_open(self, name: str) -> bool:
        """Whether the user said that any value will do."""
        return self.given.get(name) == ANY and ANY not in self.line.inputs[name].values

    @cached_property
    def preferences(self) -> Preferences:
        """For each pin that is not given, the values to assume: the first that leaves any assembly holds."""
        preferences = []
        for name, (family, default) in self.line.soft_pins.items():
            if name in self.given:
                continue
            values = [default]
            if family:
                values.insert(0, family.preferences[name](self.duty(family)))
            known = [value for value in dict.fromkeys(values) if value is not None and not is_blank(value)]
            preferences.append((name, tuple(known)))
        return tuple(preferences)

    @property
    def goal(self) -> str:
        """What to make smallest."""
        return str(self.given.get("minimize", SIZE_GOAL))

    def problem(self, family: Family) -> Problem:
        """The family bound to this duty."""
        if family not in self._problems and family.components:
            from configurator.jobs.wholes.problem import WholeProblem

            self._problems[family] = WholeProblem(self, family)
        elif family not in self._problems:
            self._problems[family] = Problem(Structure.of(family), self.given, self.verdicts)
        return self._problems[family]

    def scope(self, assembly: Assembly) -> Scope:
        """The values of an assembly under this duty, each worked out once."""
        if assembly not in self._scopes:
            self._scopes[assembly] = assembly.scope(self.given)
        return self._scopes[assembly]

    def kept(self, work_out: Callable[["Request", *Arguments], Kept], *arguments: *Arguments) -> Kept:
        """`work_out(self, *arguments)`, run once."""
        key = (work_out, *arguments)
        if key not in self._kept:
            self._kept[key] = work_out(self, *arguments)
        result: Kept = self._kept[key]
        return result

    def duty(self, family: Family) -> Scope:
        """The family's values that rest on the inputs alone."""
        if family not in self._duties:
            self._duties[family] = family.derived(_without_duty).with_inputs(self.given)
        return self._duties[family]

    def objection(self, family: Family, job: str) -> InputError | None:
        """All that the family, and any components that it is sure to have, have against these inputs for this job."""
        own = self.own_objection(family, job)
        if not family.components:
            return own
        from configurator.jobs.wholes.objections import with_those_of_components

        return with_those_of_components(own, self, family, job)

    def own_objection(self, family: Family, job: str) -> InputError | None:
        """All that the family's input rules have against these inputs for this job, or will have once more is given."""
        if self.broken_input_rule(family, job) is None:
            return None
        lack = find_lack(family, [rule for rule in family.input_rules if rule.applies in _STAGES[job]], self.given)
        message = one_after_another([self.message_of(family, rule) for rule in lack.rules])
        at_fault = next((rule.input for rule in lack.rules if rule.input), None)
        if lack.inputs:
            return MissingInputError(message, at_fault, lack.inputs)
        return InputError(message, at_fault)

    def message_of(self, family: Family, rule: InputRule) -> str:
        """What one input rule says about these inputs."""
        return rule.message.fill_anyway(self.duty(family))

    def broken_input_rule(self, family: Family, job: str) -> InputRule | None:
        """The first of the family's input rules that these inputs fail, of those that hold for this job."""
        scope = self.duty(family)
        for rule in _input_rules_to_try(family, job, frozenset(self.given)):
            if rule.require.evaluate(scope) == 0:
                return rule
        return None

    def describe(self, names: Iterable[str]) -> str:
        """Inputs with their values, as a list in a sentence."""
        return all_of([self.inputs[name].phrase(self.given[name]) for name in names])

    @property
    def inputs(self) -> Mapping[str, Input]:
        """Those of its line, and then those of any other."""
        return ChainMap(self.line.inputs, self.context.book.inputs)


def _in_first_able_line(
    context: Context, lines: list[ProductLine], inputs: Mapping[str, object], quantity: int
) -> Request:
    """Of lines that fit alike, the first that has enough to select on. So a line that is added takes nothing away."""
    requests = [Request.read(context, line, inputs, quantity) for line in lines]
    able = []
    for request in requests:
        if any(request.objection(family, "select") is None for family in request.line.families):
            able.append(request)
    if not able:
        families = ", ".join(family.id for line in lines for family in line.families)
        message = say(
            "these inputs do not say which product is meant; give family, one of {families}", families=families
        )
        raise InputError(message, "family")
    first, *others = able
    if not others:
        return first
    families = ", ".join(family.id for request in others for family in request.line.families)
    note = say("These inputs also fit {families}. Give the family to select there.", families=families)
    return replace(first, notes=(*first.notes, note))


@lru_cache(maxsize=1024)
def _input_rules_to_try(family: Family, job: str, given: frozenset[str]) -> list[InputRule]:
    """Those for this job, less those that hold whatever the values of the given inputs."""
    any_such_duty = family.derived(_without_duty).with_inputs(NamesOnly(given))
    rules = []
    for rule in family.input_rules:
        with suppress(FigureNeededError):
            if rule.applies not in _STAGES[job] or rule.require(any_such_duty) != 0:
                continue
        rules.append(rule)
    return rules


def _without_duty(family: Family) -> Scope:
    """Keeps the family's values that rest on no choice and on no given input."""
    return Scope(family.definitions, {})


def has_duty(request: Request) -> bool:
    """Whether anything but a goal was given."""
    return any(name != "minimize" for name in request.given)


def without_none(inputs: Mapping[str, object]) -> dict[str, object]:
    """None stands for an input that is not given."""
    return {name: value for name, value in inputs.items() if value is not None}
