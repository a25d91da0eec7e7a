"""The user's inputs, read and held against one product line."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from configurator.engine.assembly import Assembly
from configurator.engine.problem import Problem, Verdicts
from configurator.engine.structure import Structure
from configurator.errors import InputError
from configurator.rulebook.book import SIZE_GOAL, Line, RuleBook
from configurator.rulebook.family import Family
from configurator.rulebook.inputs import ANY
from configurator.rulebook.operations import Value, is_blank
from configurator.rulebook.scope import Given, Scope
from configurator.textfile.numbers import is_ambiguous

Pins = tuple[tuple[str, Value], ...]
Preferences = tuple[tuple[str, tuple[Value, ...]], ...]
Cost = Callable[[Assembly, Given], float | None]
"""The price of an assembly for a duty, or None if it has none."""

_STAGES = {"options": ("always",), "validate": ("always", "duty"), "select": ("always", "duty", "select")}


@dataclass(frozen=True, eq=False)
class Request:
    book: RuleBook
    line: Line
    given: dict[str, Value]
    cost: Cost | None = None
    notes: tuple[str, ...] = ()
    verdicts: Verdicts = field(default_factory=dict)

    @staticmethod
    def read(book: RuleBook, line: Line, inputs: Mapping[str, object], cost: Cost | None = None) -> "Request":
        """Raises InputError. An input of another line is read too, so that it can be reported as unused."""
        given, notes = {}, []
        for name, raw in inputs.items():
            spec = book.inputs[name] if name == "family" else line.inputs.get(name) or book.inputs[name]
            given[name] = spec.read(raw)
            if isinstance(raw, str) and spec.kind == "number" and not spec.pin and is_ambiguous(raw):
                notes.append(f"{name} {raw.strip()} was read with a decimal point, as {spec.show(given[name])}.")
        return Request(book, line, given, cost, tuple(notes))

    def changed(self, change: Mapping[str, Value | None]) -> "Request":
        """None drops an input."""
        return replace(self, given={name: v for name, v in {**self.given, **change}.items() if v is not None})

    @cached_property
    def pins(self) -> Pins:
        inputs = self.line.inputs
        held = ((name, value) for name, value in self.given.items() if name in inputs and inputs[name].pin)
        return tuple(sorted((name, value) for name, value in held if not self.is_open(name)))

    def is_open(self, name: str) -> bool:
        spec = self.line.inputs[name]
        return self.given.get(name) == ANY and ANY not in spec.values

    @cached_property
    def preferences(self) -> Preferences:
        """For each pin that is not given, the values to assume: the first that leaves any assembly holds."""
        preferences = []
        for name, (family, default) in self.line.soft_pins.items():
            if name not in self.given:
                assumed = family.preferences[name](Scope(family.definitions, {}, self.given)) if family else None
                values = (value for value in (assumed, default) if value is not None and not is_blank(value))
                preferences.append((name, tuple(dict.fromkeys(values))))
        return tuple(preferences)

    @property
    def goal(self) -> str:
        return str(self.given.get("minimize", SIZE_GOAL))

    @cached_property
    def _problems(self) -> dict[Family, Problem]:
        return {}

    def problem(self, family: Family) -> Problem:
        if family not in self._problems:
            self._problems[family] = Problem(Structure.of(family), self.given, self.verdicts)
        return self._problems[family]

    def objection(self, family: Family, job: str) -> InputError | None:
        """What the family's input rules have against these inputs, for this job."""
        scope = Scope(family.definitions, {}, self.given)
        for rule in family.input_rules:
            if rule.applies in _STAGES[job] and rule.require(scope) == 0:
                return InputError(rule.message.fill_anyway(scope))
        return None

    def describe(self, names: Iterable[str]) -> str:
        """Inputs with their values, as a list in a sentence."""
        return in_words([self.line.inputs[name].phrase(self.given[name]) for name in names])


def in_words(items: list[str]) -> str:
    return items[0] if len(items) == 1 else f"{', '.join(items[:-1])} and {items[-1]}" if items else ""
