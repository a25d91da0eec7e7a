"""Where `options` looks for each value. This rests on the pins alone, so one plan serves every duty."""

from collections.abc import Hashable, Iterator
from functools import lru_cache
from typing import NamedTuple

from configurator.engine.space import Space
from configurator.engine.structure import Structure
from configurator.jobs.request import Pins, Preferences, Request
from configurator.jobs.shortlist import Wanted, add_to, all_spaces, narrow, present, without
from configurator.language import all_of, say
from configurator.results import Scalar
from configurator.rulebook.book import ProductLine
from configurator.rulebook.expressions.operations import Value

Listed = dict[str, dict[Value, Scalar]]
"""For each pin, its values, and each as results carry it."""


class _Setting(NamedTuple):
    """The pins and assumptions under which `select` would try some values."""

    pins: Pins
    preferences: Preferences
    named: frozenset[str]
    """The given pins that open unlisted assemblies."""


_Question = tuple[_Setting, str, tuple[Value, ...]]


class Plan:
    """The spaces to search, each with the values that it has before any duty."""

    def __init__(self, line: ProductLine, questions: tuple[_Question, ...]) -> None:
        self._line = line
        self._reasons: dict[tuple[str, Value], str] | None = None
        self._absent: dict[_Setting, Wanted] = {}
        by_setting: dict[_Setting, Wanted] = {}
        for setting, name, values in questions:
            by_setting.setdefault(setting, {}).setdefault(name, set()).update(values)
        searches: dict[Hashable, tuple[Space, Wanted]] = {}
        for setting, wanted in by_setting.items():
            spaces = narrow(line, all_spaces(line, setting.named), setting.pins)
            found = present(line, spaces, wanted)
            self._absent[setting] = without(wanted, found)
            for space, values_there in _as_select_would(line, spaces, setting.preferences, found):
                _, held = searches.setdefault(space.back_end.fingerprint(), (space, {}))
                add_to(held, values_there)
        self.searches = [(space, held) for space, held in searches.values() if held]

    def unlisted_reasons(self) -> dict[tuple[str, Value], str]:
        """For the values that do not come with the other pins, each with its reason."""
        if self._reasons is None:
            reasons: dict[tuple[str, Value], str] = {}
            for setting, absent in self._absent.items():
                for blamed, ruled_out in _blame(self._line, setting, absent):
                    reasons.update(self._sentences(blamed, ruled_out))
            self._reasons = reasons
        return self._reasons

    def _sentences(self, blamed: Pins, ruled_out: Wanted) -> Iterator[tuple[tuple[str, Value], str]]:
        """Says of each value which pins rule it out."""
        inputs = self._line.inputs
        others = all_of([inputs[name].phrase(value) for name, value in blamed])
        for name, values in ruled_out.items():
            for value in values:
                own = inputs[name].phrase(value)
                if blamed:
                    yield (name, value), say("{value} does not come with {others}", value=own, others=others)
                else:
                    yield (name, value), say("no assembly has {value}", value=own)


_kept_plan = lru_cache(maxsize=256)(Plan)


def plan_for(request: Request, listed: Listed) -> Plan:
    """The plan for the request's pins. Those of families that cannot be listed are too large to keep."""
    questions = tuple(_questions(request, listed))
    if all(Structure.of(family).listing for family in request.line.families):
        return _kept_plan(request.line, questions)
    return Plan(request.line, questions)


def _questions(request: Request, listed: Listed) -> Iterator[_Question]:
    """Each pin's values, with the setting in which `select` would try them."""
    line = request.line
    as_given = _Setting(request.pins, request.preferences, line.openers.intersection(request.given))
    special = {*request.given, *line.steering, *line.soft_pins, *line.openers}
    for name, values in listed.items():
        if name not in special:
            yield as_given, name, tuple(values)
            continue
        groups: dict[Preferences, list[Value]] = {}
        if name in line.steering:
            for value in values:
                groups.setdefault(request.changed({name: value}).preferences, []).append(value)
        else:
            groups[tuple(each for each in request.preferences if each[0] != name)] = list(values)
        pins = tuple(pin for pin in request.pins if pin[0] != name)
        named = as_given.named | (line.openers & {name})
        for preferences, group in groups.items():
            yield _Setting(pins, preferences, named), name, tuple(group)


def _as_select_would(
    line: ProductLine, spaces: list[Space], preferences: Preferences, wanted: Wanted
) -> Iterator[tuple[Space, Wanted]]:
    """Each assumption holds for the values that exist with it, and gives way for the others."""
    if not preferences:
        for space in spaces:
            yield space, wanted if len(spaces) == 1 else present(line, [space], wanted)
        return
    name, values = preferences[0]
    for value in values:
        narrowed = narrow(line, spaces, ((name, value),))
        found = present(line, narrowed, wanted)
        if found:
            yield from _as_select_would(line, narrowed, preferences[1:], found)
            wanted = without(wanted, found)
    if wanted:
        yield from _as_select_would(line, spaces, preferences[1:], wanted)


def _blame(line: ProductLine, setting: _Setting, absent: Wanted) -> Iterator[tuple[Pins, Wanted]]:
    """Blames no pin for a value if none is needed, one if that is enough, and otherwise all."""
    everything = all_spaces(line, setting.named)
    suspects: list[Pins] = [(), *((pin,) for pin in setting.pins)]
    for blamed in suspects:
        if not absent:
            return
        still_there = present(line, narrow(line, everything, blamed), absent)
        yield blamed, without(absent, still_there)
        absent = still_there
    yield setting.pins, absent
