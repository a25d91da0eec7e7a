"""Where `options` looks for each value. This rests on the pins alone, so one plan serves every duty."""

from collections.abc import Hashable, Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

from configurator.engine.space import Space
from configurator.engine.structure import Structure
from configurator.jobs.request import Pins, Preferences, Request
from configurator.jobs.shortlist import Wanted, add_to, all_spaces, narrow, present, without
from configurator.language import all_of, say
from configurator.results import Scalar
from configurator.rulebook.book import ProductLine
from configurator.rulebook.expressions.operations import BLANK, Value
from configurator.rulebook.groups import why_no_group_allows

Listed = dict[str, dict[Value, Scalar]]
"""For each pin, its values, and each as results carry it. None is the "none" of an optional choice."""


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
        self._reasons: dict[tuple[str, Value], str] = {}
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

    def unlisted_reason(self, name: str, value: Value) -> str | None:
        """For a value that does not come with the other pins: which of them rule it out."""
        option = (name, value)
        if option in self._blamed and option not in self._reasons:
            self._reasons[option] = self._sentence(self._blamed[option], name, value)
        return self._reasons.get(option)

    @cached_property
    def _blamed(self) -> dict[tuple[str, Value], Pins]:
        """The pins that rule out each such value."""
        pins_by_option = {}
        for setting, absent in self._absent.items():
            for blamed, ruled_out in _blame(self._line, setting, absent):
                for name, values in ruled_out.items():
                    pins_by_option.update({(name, value): blamed for value in values})
        return pins_by_option

    def _sentence(self, blamed: Pins, name: str, value: Value) -> str:
        """The message of a group that the pins and the value break, or else a sentence that names them."""
        families, own = self._line.families, _as_pin(value)
        broken = [why_no_group_allows(family, {**dict(blamed), name: own}) for family in families]
        if broken[0] and all(broken):
            return broken[0]
        if not blamed:
            return say("no assembly has {value}", value=self._phrase(name, own))
        others = all_of([self._phrase(*pin) for pin in blamed])
        if value is None:
            return say("{input} is needed with {others}", input=self._line.inputs[name].words, others=others)
        return say("{value} does not come with {others}", value=self._phrase(name, own), others=others)

    def _phrase(self, name: str, value: Value) -> str:
        return self._line.inputs[name].phrase(value)


def _as_pin(value: Value) -> Value:
    """The value as a user's pin has it."""
    return BLANK if value is None else value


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
                groups.setdefault(request.changed({name: _as_pin(value)}).preferences, []).append(value)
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
