"""With no solution: the least changes that lead to one. Each is tried before it is offered."""

import math
from collections.abc import Iterator
from itertools import islice

from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.jobs.conflict import find_conflict
from configurator.jobs.request import Request, in_words
from configurator.jobs.search import Search
from configurator.jobs.shortlist import all_spaces, values_of
from configurator.results import Repair
from configurator.rulebook.expressions.operations import Value, is_blank
from configurator.rulebook.inputs import Input

Change = dict[str, Value | None]
_PER_INPUT = 2
_MOST_REPAIRS = 8
_MOST_ROUTES = 40
_MOST_VALUES = 8
_STRIDES = (1.03, 1.1, 1.25, 1.5, 2, 3, 5, 10, 100, 1e4, 1e9)


def repairs(request: Request, conflict: list[str]) -> list[Repair]:
    return _Mender(request).repairs(conflict)


def _is_choice(spec: Input) -> bool:
    return spec.pin if spec.negotiable is None else spec.negotiable


class _Mender:
    def __init__(self, request: Request) -> None:
        self.request = request
        self.inputs = request.line.inputs
        self.kept = self._what_must_stay()
        self.fixed = {name for name, spec in self.inputs.items() if spec.negotiable is False}

    def _what_must_stay(self) -> dict[str, Value]:
        """Values that a repair keeps if it can, such as what the coupling joins."""
        search, kept = Search(self.request), {}
        preferred = dict(self.request.preferences)
        for name, spec in self.inputs.items():
            if spec.pin and spec.negotiable is False:
                offered = [value for s in search.shortlist if name in s.family.offers for value in s.values(name)]
                kept[name] = self.request.given.get(name) or next(iter([*offered, *preferred.get(name, ())]), None)
        return kept

    def repairs(self, conflict: list[str]) -> list[Repair]:
        """What is not negotiable changes only if nothing else helps."""
        for _ in range(2):
            free = [name for name in conflict if name not in self.fixed]
            found: dict[object, Repair] = {}
            for change in [*self._single_changes(free)] or islice(self._combined_changes(), 1):
                if assembly := self._outcome(change):
                    found.setdefault((*change, assembly), self._repair(change, assembly))
            if found:
                return list(found.values())[:_MOST_REPAIRS]
            self.kept, self.fixed = {}, set()
        return []

    def _outcome(self, change: Change) -> Assembly | None:
        """What `select` returns after the change."""
        search = Search(self.request.changed(change))
        winner = None if search.objection() else search.winner()
        return winner if winner and self._keeps(winner) else None

    def _keeps(self, assembly: Assembly) -> bool:
        return all(name not in assembly.family.offers or assembly[name] == v for name, v in self.kept.items() if v)

    def _single_changes(self, conflict: list[str]) -> Iterator[Change]:
        request = self.request
        for name in conflict:
            if _is_choice(self.inputs[name]) or self.inputs[name].pin:
                yield from islice(filter(self._outcome, self._other_values(request, name)), _PER_INPUT)
        declared = {tuple(a.change.items()): a for s in Search(request).shortlist for a in s.family.alternatives}
        for alternative in declared.values():
            change: Change = dict(alternative.change)
            if not change.keys() & conflict and self._outcome(change):
                yield change
        for name in conflict:
            if not _is_choice(self.inputs[name]) and not self.inputs[name].pin:
                yield from islice(filter(self._outcome, self._other_values(request, name)), 1)

    def _other_values(self, request: Request, name: str) -> Iterator[Change]:
        """Values to try in place of the one that was given, nearest first."""
        spec, given = self.inputs[name], self.request.given[name]
        if spec.pin:
            values = [value for value in self._likely_values(request, name) if value != given]
            if spec.kind == "number":
                values.sort(key=lambda value: abs(value - given))
            yield from ({name: value} for value in values[:_MOST_VALUES])
            yield {name: None}
        elif spec.kind == "flag":
            yield {name: 1.0 - given}
        elif spec.values:
            own = spec.values.index(given)
            yield from ({name: spec.values[i]} for i in sorted(range(len(spec.values)), key=lambda i: abs(i - own))[1:])
        elif spec.kind == "number" and (limit := _nearest_limit(request, spec, given)) is not None:
            yield {name: limit}

    def _likely_values(self, request: Request, name: str) -> list[Value]:
        """Of a pin: those of the best assemblies without it, then of any that pass, or else any at all."""
        line, search = request.line, Search(request.changed({name: None}))
        winners = (each for each in search.winners() if name in ("family", *each.family.offers))
        best = [each.family.id if name == "family" else each[name] for each in winners]
        passing = values_of(line, search.passing, name)
        if not passing or name in line.soft_pins:
            passing += values_of(line, all_spaces(line, line.openers), name)
        return [value for value in dict.fromkeys(best + passing) if not is_blank(value)]

    def _combined_changes(self) -> Iterator[Change]:
        """Drops members of one conflict after another until the rest holds, then gives each back its nearest value."""
        routes: list[list[str]] = [[]]
        for _ in range(_MOST_ROUTES):
            if not routes:
                return
            dropped = routes.pop()
            rest = self.request.changed(dict.fromkeys(dropped))
            if Search(rest).is_possible():
                if self._outcome(change := self._restored(rest, dropped)):
                    yield change
                continue
            conflict = [name for name in find_conflict(rest, on_request_holds=False) if name not in self.fixed]
            routes += [[*dropped, name] for name in sorted(conflict, key=lambda name: _is_choice(self.inputs[name]))]

    def _restored(self, rest: Request, dropped: list[str]) -> Change:
        change: Change = {}
        for name in reversed(dropped):
            tries: list[Change] = [{name: self.request.given[name]}, *self._other_values(rest, name), {name: None}]
            step = next(each for each in tries if Search(rest.changed(each)).is_possible())
            rest = rest.changed(step)
            change |= {} if step[name] == self.request.given[name] else step
        # An input that must agree with one that has changed has to go: a power beside a lowered torque.
        if not self._outcome(change):
            others = (name for name in self.request.given if name not in change)
            change |= next(({name: None} for name in others if self._outcome(change | {name: None})), {})
        return change

    def _repair(self, change: Change, assembly: Assembly) -> Repair:
        steps = [
            f"drop {spec.words}" if value is None else f"set {spec.words} to {spec.show(value)}"
            for spec, value in zip(map(self.inputs.__getitem__, change), change.values(), strict=True)
        ]
        shown = {name: self.inputs[name].scalar(value) for name, value in change.items()}
        return Repair(change=shown, designation=designate(assembly), message=in_words(steps))


def _nearest_limit(request: Request, spec: Input, given: float) -> float | None:
    """Strides outwards in both directions to a figure that works, then halves the way back."""
    has_zero_inside = given <= 0 or (spec.minimum is not None and spec.minimum < 0)

    def rounded(figure: float) -> float:
        figure = min(max(figure, -math.inf if spec.minimum is None else spec.minimum), spec.maximum or math.inf)
        if spec.whole or has_zero_inside or abs(figure) >= 100:
            return float(round(figure))
        return float(f"{figure:.3g}")

    def works(figure: float) -> bool:
        return spec.allows(figure) and Search(request.changed({spec.name: figure})).is_possible()

    failed = {-1: given, 1: given}
    for stride in _STRIDES:
        for direction in failed:
            step = direction * (stride - 1) * max(abs(given), 30)
            good = rounded(given + step if has_zero_inside else given * stride**direction)
            if good != failed[direction] and works(good):
                bad = failed[direction]
                while min(good, bad) < (middle := rounded((good + bad) / 2)) < max(good, bad):
                    good, bad = (middle, bad) if works(middle) else (good, middle)
                return good
            failed[direction] = good
    return None
