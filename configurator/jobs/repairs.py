"""With no solution: the least changes that lead to one. Each is tried before it is offered."""

import math
from collections.abc import Iterator
from itertools import islice

from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.jobs.conflict import find_conflict
from configurator.jobs.request import Request
from configurator.jobs.search import Search
from configurator.jobs.shortlist import all_spaces, values_of
from configurator.jobs.usable import usable_winner
from configurator.jobs.wholes.members import handed_pins
from configurator.jobs.wholes.problem import whole_problem
from configurator.language import all_of, say
from configurator.results import Repair
from configurator.rulebook.expressions.operations import Value, is_blank
from configurator.rulebook.inputs import Input

Change = dict[str, Value | None]
"""New values for some inputs. None drops one."""

_PER_INPUT = 2
_MOST_REPAIRS = 8
_MOST_ROUTES = 40
_MOST_VALUES = 8
_STRIDES = (1.03, 1.1, 1.25, 1.5, 2, 3, 5, 10, 100, 1e4, 1e9)
_LEAST_SPAN = 30  # so that the first stride from a figure near zero, such as a temperature, is about 1
_WHOLE_FROM = 100  # below this, a figure is offered with three digits


def repairs(request: Request, conflict: list[str]) -> list[Repair]:
    """What is not negotiable changes only if nothing else helps."""
    fixed = {name for name, spec in request.line.inputs.items() if spec.negotiable is False}
    found = _Mender(request, fixed).repairs(conflict)
    if fixed and not found:
        found = _Mender(request, set()).repairs(conflict)
    return found


def _is_choice(spec: Input) -> bool:
    """Whether the input is the customer's choice, and not a fact of the machine."""
    return spec.pin if spec.negotiable is None else spec.negotiable


class _Mender:
    """Looks for repairs that leave some inputs alone."""

    def __init__(self, request: Request, fixed: set[str]) -> None:
        self.request = request
        self.inputs = request.line.inputs
        self.fixed = fixed
        self.shortlist = Search(request).shortlist
        self.kept = {name: self._value_to_keep(name) for name in fixed if self.inputs[name].pin}
        self._outcomes: dict[tuple[tuple[str, Value | None], ...], Assembly | None] = {}

    def _value_to_keep(self, name: str) -> Value | None:
        """Of a fixed pin, such as what the coupling joins: as it is given, or else as it is implied."""
        values = [self.request.given[name]] if self.request.given.get(name) else []
        for space in self.shortlist:
            if name in space.structure.offers:
                values += space.values(name)
        values += dict(self.request.preferences).get(name, ())
        return values[0] if values else None

    def repairs(self, conflict: list[str]) -> list[Repair]:
        """Changes of one input each, or failing that one change of several."""
        changes = list(self._single_changes([name for name in conflict if name not in self.fixed]))
        found: dict[tuple[str | Assembly, ...], Repair] = {}
        for change in changes or islice(self._combined_changes(), 1):
            assembly = self._outcome(change)
            if assembly:
                found.setdefault((*change, assembly), self._repair(change, assembly))
        return list(found.values())[:_MOST_REPAIRS]

    def _outcome(self, change: Change) -> Assembly | None:
        """What `select` returns after the change."""
        case = tuple(change.items())
        if case not in self._outcomes:
            winner = usable_winner(self.request.changed(change))
            self._outcomes[case] = winner if winner and self._keeps(winner) else None
        return self._outcomes[case]

    def _keeps(self, assembly: Assembly) -> bool:
        """Whether the assembly has the values that must stay."""
        offers = assembly.family.offers
        return all(assembly[name] == value for name, value in self.kept.items() if value and name in offers)

    def _single_changes(self, conflict: list[str]) -> Iterator[Change]:
        """The customer's choices first, then what the rule files suggest, and the duty last."""
        choices = [name for name in conflict if _is_choice(self.inputs[name]) or self.inputs[name].pin]
        for name in choices:
            yield from islice(filter(self._outcome, self._other_values(self.request, name)), _PER_INPUT)
        for space in self.shortlist:
            for alternative in space.family.alternatives:
                change: Change = dict(alternative.change)
                if change.keys().isdisjoint(conflict) and self._outcome(change):
                    yield change
        for name in conflict:
            if name not in choices:
                yield from islice(filter(self._outcome, self._other_values(self.request, name)), 1)

    def _other_values(self, request: Request, name: str) -> list[Change]:
        """Values to try in place of the one that was given, nearest first."""
        spec, given = self.inputs[name], self.request.given[name]
        values: list[Value | None] = []
        if spec.pin or handed_pins(request.line.families, name):
            likely = [value for value in _likely_values(request, name) if value != given]
            if spec.kind == "number" and not isinstance(given, str):
                likely.sort(key=lambda value: abs(value - given))
            values = [*likely[:_MOST_VALUES], None]
        elif spec.kind == "flag":
            values = [1.0 - given]
        elif spec.values:
            own = spec.values.index(given)
            values = sorted(spec.values, key=lambda value: abs(spec.values.index(value) - own))[1:]
        elif spec.kind == "number":
            limit = _nearest_limit(request, spec, given)
            values = [] if limit is None else [limit]
        return [{name: value} for value in values]

    def _combined_changes(self) -> Iterator[Change]:
        """Drops members of one conflict after another until the rest holds, then gives each back its nearest value."""
        routes: list[list[str]] = [[]]
        for _ in range(_MOST_ROUTES):
            if not routes:
                return
            dropped = routes.pop()
            rest = self.request.changed(dict.fromkeys(dropped))
            if Search(rest).is_possible():
                change = self._restored(rest, dropped)
                if self._outcome(change):
                    yield change
                continue
            conflict = [name for name in find_conflict(rest, on_request_holds=False) if name not in self.fixed]
            conflict.sort(key=lambda name: _is_choice(self.inputs[name]))
            routes += [[*dropped, name] for name in conflict]

    def _restored(self, rest: Request, dropped: list[str]) -> Change:
        """Gives each dropped input its own value again if that works, or else the nearest that does."""
        change: Change = {}
        for name in reversed(dropped):
            own: Change = {name: self.request.given[name]}
            if Search(rest.changed(own)).is_possible():
                rest = rest.changed(own)
                continue
            working = (each for each in self._other_values(rest, name) if Search(rest.changed(each)).is_possible())
            change |= next(working, {name: None})
            rest = rest.changed(change)
        if self._outcome(change):
            return change
        # An input that must agree with one that has changed has to go: a power beside a lowered torque.
        for name in self.request.given:
            if name not in change and self._outcome(change | {name: None}):
                return change | {name: None}
        return change

    def _repair(self, change: Change, assembly: Assembly) -> Repair:
        """A change as results carry it."""
        steps = []
        for name, value in change.items():
            spec = self.inputs[name]
            if value is None:
                steps.append(say("drop {input}", input=spec.words))
            else:
                steps.append(say("set {input} to {value}", input=spec.words, value=spec.show(value)))
        shown = {name: self.inputs[name].scalar(value) for name, value in change.items()}
        return Repair(change=shown, designation=designate(assembly), message=all_of(steps))


def _likely_values(request: Request, name: str) -> list[Value]:
    """Of a pin: those of the best assemblies without it, then of any that pass, or else any at all."""
    line, without = request.line, request.changed({name: None})
    for family, component, inner in handed_pins(line.families, name):
        first_duty = whole_problem(without, family).cases(component).first
        return _likely_values(first_duty.request, inner)
    search = Search(without)
    best = []
    for winner in search.winners():
        if name == "family":
            best.append(winner.family.id)
        elif name in winner.family.offers:
            best.append(winner[name])
    passing = values_of(line, search.passing, name)
    if not passing or name in line.soft_pins:
        passing += values_of(line, all_spaces(line, line.openers), name)
    return [value for value in dict.fromkeys(best + passing) if not is_blank(value)]


def _nearest_limit(request: Request, spec: Input, given: float) -> float | None:
    """Strides outwards in both directions to a figure that works, then halves the way back."""
    has_zero_inside = given <= 0 or (spec.minimum is not None and spec.minimum < 0)

    def rounded(figure: float) -> float:
        if spec.minimum is not None:
            figure = max(figure, spec.minimum)
        figure = min(figure, spec.maximum or math.inf)
        if spec.whole or has_zero_inside or abs(figure) >= _WHOLE_FROM:
            return float(round(figure))
        return float(f"{figure:.3g}")

    def works(figure: float) -> bool:
        return spec.allows(figure) and Search(request.changed({spec.name: figure})).is_possible()

    def halved(good: float, bad: float) -> float:
        while True:
            middle = rounded((good + bad) / 2)
            if not min(good, bad) < middle < max(good, bad):
                return good
            if works(middle):
                good = middle
            else:
                bad = middle

    last_failed = {-1: given, 1: given}
    for stride in _STRIDES:
        for direction, bad in last_failed.items():
            if has_zero_inside:
                figure = rounded(given + direction * (stride - 1) * max(abs(given), _LEAST_SPAN))
            else:
                figure = rounded(given * stride**direction)
            if figure != bad and works(figure):
                return halved(figure, bad)
            last_failed[direction] = figure
    return None
