"""Joins the values that a text states to the inputs that were given."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from configurator.designation.mention import Statement
from configurator.designation.said import Objection, Said
from configurator.errors import InputError
from configurator.jobs.wording import name_of, names_of
from configurator.language import all_of, one_of, say, to_say
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.figures import FigureInUnit, split_figure
from configurator.rulebook.inputs import ANY, Input
from configurator.rulebook.units import standard_name
from configurator.textfile.numbers import is_ambiguous


class Joined(NamedTuple):
    """The inputs with what the text added, and a note on each addition."""

    inputs: dict[str, object]
    notes: list[str]


def with_stated(specs: Mapping[str, Input], inputs: Mapping[str, object], said: Said) -> Joined:
    """Raises InputError for a value that its input refuses, and for one that contradicts another."""
    joiner = _Joiner(specs, inputs)
    unsided: dict[tuple[str, ...], list[Statement]] = defaultdict(list)
    for statement in said.statements:
        if len(statement.inputs) > 1:
            unsided[statement.inputs].append(statement)
        elif not statement.unless_given:
            joiner.set(statement.inputs[0], statement)
    for names, statements in unsided.items():
        joiner.share_out(names, statements, said.holds_for_both)
    for statement in said.statements:
        if statement.unless_given and statement.inputs[0] not in joiner.inputs:
            joiner.set(statement.inputs[0], statement)
    return Joined(joiner.inputs, joiner.notes)


def refuse_contradictions(
    specs: Mapping[str, Input], inputs: Mapping[str, object], chosen: Iterable[Statement]
) -> None:
    """Raises InputError if a field that words chose is given as another value."""
    joiner = _Joiner(specs, inputs)
    for statement in chosen:
        joiner.set(statement.inputs[0], statement)


def unmet_figure_words(said: Said, specs: Mapping[str, Input], given: Collection[str]) -> list[Objection]:
    """Words such as "finish bored" with no bore given, and "unbored" with one."""
    objections = []
    for excerpt, word in said.figure_words:
        names = list(map(str, word.figure.input)) if word.figure else []
        present = [name for name in names if name in given]
        if word.role == "needs_figure" and not present:
            wanted = one_of([name_of(specs[name]) for name in names if name in specs])
            objections.append(Objection.to(excerpt, to_say('"{text}" needs a figure; give {inputs}'), inputs=wanted))
        elif word.role == "excludes_figure" and present:
            message = to_say('"{text}" does not go with the {inputs} that the order would name')
            objections.append(Objection.to(excerpt, message, inputs=names_of(specs, present)))
    return objections


class _Joiner:
    def __init__(self, specs: Mapping[str, Input], inputs: Mapping[str, object]) -> None:
        self.specs = specs
        self.inputs = dict(inputs)
        self.notes: list[str] = []

    def set(self, name: str, statement: Statement) -> None:
        """Gives the input the stated value, unless it has that value already."""
        spec = self.specs[name]
        value = self._read(name, statement)
        if name not in self.inputs or spec.read(self.inputs[name]) == ANY:
            self.inputs[name] = statement.value
            self.notes.append(say('Read "{text}" as {value}.', text=statement.typed, value=spec.phrase(value)))
        elif not self._has(name, value):
            given = spec.show(spec.read(self.inputs[name]))
            message = say(
                '{input} is {given}, but the text says "{text}"; which one holds?',
                input=name_of(spec),
                given=given,
                text=statement.typed,
            )
            raise InputError(message, name)

    def share_out(self, names: tuple[str, ...], statements: list[Statement], holds_for_both: bool) -> None:
        """Gives figures that do not say which input they are for to the inputs in turn."""
        statements = self._without_repeats(names, statements)
        if holds_for_both and len(statements) == 1:
            statements *= len(names)
        if len(statements) > len(names):
            typed = all_of([f'"{each}"' for each in dict.fromkeys(statement.typed for statement in statements)])
            message = say(
                "{figures} are more figures than {inputs} can take", figures=typed, inputs=names_of(self.specs, names)
            )
            raise InputError(message, names[0])
        free = list(names)
        pending = []
        for statement in statements:
            same = [name for name in free if self._has(name, self._read(name, statement))]
            if same:
                free.remove(same[0])
            else:
                pending.append(statement)
        # One figure beside a given one may be meant for either input, so it counts as a contradiction.
        free.sort(key=lambda name: name not in self.inputs)
        for name, statement in zip(free, pending, strict=False):
            self.set(name, statement)

    def _without_repeats(self, names: tuple[str, ...], statements: list[Statement]) -> list[Statement]:
        """A description may repeat the figures of the designation's text."""
        if len(statements) <= len(names):
            return statements
        return list({self._read(names[0], statement): statement for statement in statements}.values())

    def _read(self, name: str, statement: Statement) -> Value:
        """The stated value. Nothing in a text says which mark is the decimal one, so 1.480 is refused."""
        figure, _ = split_figure(statement.value) or ("", "")
        if is_ambiguous(figure):
            whole = figure.replace(".", "").replace(",", "")
            message = say(
                '{input} "{text}" can be {whole} or a thousandth of that; which is it?',
                input=name_of(self.specs[name]),
                text=statement.typed,
                whole=whole,
            )
            raise InputError(message, name)
        return self.specs[name].read(statement.value)

    def _has(self, name: str, value: Value) -> bool:
        """Whether the input has this value. A figure in another unit may be rounded."""
        if name not in self.inputs:
            return False
        spec = self.specs[name]
        own = spec.read(self.inputs[name])
        if isinstance(own, str) or isinstance(value, str):
            return bool(own == value)
        if _unit_typed(own, spec) == _unit_typed(value, spec):
            return math.isclose(own, value)
        return math.isclose(own, value, rel_tol=spec.tolerance)


def _unit_typed(figure: float, spec: Input) -> str:
    """The unit that the figure was written in."""
    if isinstance(figure, FigureInUnit):
        return figure.unit
    return standard_name(spec.unit or "")
