"""For any partial input: each value of each choice, and whether `select` could still find an assembly with it.

A value is tried in place of the one that is given, so a user can always move from one choice to the next.
"""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from configurator.context import Context
from configurator.engine.space import Space
from configurator.jobs.reasons import Reasons
from configurator.jobs.request import Pins, Preferences, Request, in_words, without_none
from configurator.jobs.shortlist import all_spaces, narrow, value_without_offer
from configurator.results import Option, Options, Scalar
from configurator.rulebook.book import ProductLine
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.family import Family

Wanted = dict[str, set[Value]]
"""Values to look for, by pin."""


class _Context(NamedTuple):
    """The pins and assumptions under which `select` would try some values."""

    pins: Pins
    preferences: Preferences
    named: frozenset[str]


class _Plan(NamedTuple):
    searches: list[tuple[Space, Wanted]]
    unlisted: dict[tuple[str, Value], str]
    """The values that do not come with the other pins, each with its reason."""


def options(context: Context, inputs: Mapping[str, object]) -> Options:
    """Of every product line that the inputs fit. A value is possible if it is in any of them."""
    inputs = without_none(inputs)
    merged: dict[str, dict[Scalar, Option]] = {}
    for line in context.book.lines_for(inputs):
        for name, found in options_in_line(Request.read(context, line, inputs)).items():
            known = merged.setdefault(name, {})
            for option in found:
                if option.possible or option.value not in known:
                    known[option.value] = option
    return Options(choices={name: list(known.values()) for name, known in merged.items()})


def options_in_line(request: Request) -> dict[str, list[Option]]:
    line = request.line
    listed = _listed_values(line, request.given.get("family"))
    objections = [request.objection(family, "options") for family in line.families]
    if all(objections) and objections[0]:
        raise objections[0]
    plan = _plan(line, tuple(_contexts(request, listed)))

    possible: Wanted = {name: set() for name in listed}
    stopped = []
    for space, wanted in plan.searches:
        space = space.for_problem(request.problem(space.family))
        found = _present(line, [space.passing()], wanted)
        for name, values in found.items():
            possible[name] |= values
        stopped.append((space, wanted))
    reasons = Reasons()
    for space, wanted in stopped:
        reasons.look_in(space, {name: left for name, values in wanted.items() if (left := values - possible[name])})

    def option(name: str, value: Value) -> Option:
        scalar = line.inputs[name].scalar(value)
        if value in possible[name]:
            return Option(value=scalar, possible=True)
        return Option(value=scalar, possible=False, reason=plan.unlisted.get((name, value)) or reasons.of(name, value))

    return {name: [option(name, value) for value in values] for name, values in listed.items()}


@lru_cache(maxsize=64)
def _listed_values(line: ProductLine, family_id: str | None) -> dict[str, tuple[Value, ...]]:
    """The pins that the families offer, with their values."""
    families = [family for family in line.families if family_id in (None, family.id)]
    listed: dict[str, tuple[Value, ...]] = {"family": tuple(family.id for family in line.families)}
    for name, spec in line.inputs.items():
        features = [Space.of(family).structure.feature(name) for family in families if name in family.offers]
        found = dict.fromkeys(value for feature in features for value in feature.values if value is not None)
        if found:
            values = spec.values if spec.values and not spec.is_choice else found
            listed[name] = tuple(sorted(values) if spec.kind == "number" else values)
    return listed


def _contexts(
    request: Request, listed: dict[str, tuple[Value, ...]]
) -> Iterator[tuple[_Context, str, tuple[Value, ...]]]:
    line = request.line
    named = frozenset(request.given) & line.openers
    for name, values in listed.items():
        pins = tuple(pin for pin in request.pins if pin[0] != name)
        groups: dict[Preferences, tuple[Value, ...]] = {}
        if name in line.steering:
            for value in values:
                preferences = request.changed({name: value}).preferences
                groups[preferences] = (*groups.get(preferences, ()), value)
        else:
            groups[tuple(each for each in request.preferences if each[0] != name)] = values
        for preferences, group in groups.items():
            yield _Context(pins, preferences, named | ({name} & line.openers)), name, group


@lru_cache(maxsize=256)
def _plan(line: ProductLine, questions: tuple[tuple[_Context, str, tuple[Value, ...]], ...]) -> _Plan:
    """Where to look for each value. This rests on the pins alone, so it serves every duty."""
    by_context: dict[_Context, Wanted] = {}
    for context, name, values in questions:
        by_context.setdefault(context, {}).setdefault(name, set()).update(values)
    searches: dict[tuple[Family, bytes], tuple[Space, Wanted]] = {}
    unlisted: dict[tuple[str, Value], str] = {}
    for context, wanted in by_context.items():
        everything = all_spaces(line, context.named)
        spaces = narrow(line, everything, context.pins)
        present = _present(line, spaces, wanted)
        unlisted |= _unlisted_reasons(line, everything, context.pins, _without(wanted, present))
        for leaves, found in _as_select_would(line, spaces, context.preferences, present):
            for space in leaves:
                _, held = searches.setdefault((space.family, np.concatenate(space.masks).tobytes()), (space, {}))
                for name, present_values in _present(line, [space], found).items():
                    held.setdefault(name, set()).update(present_values)
    return _Plan([search for search in searches.values() if search[1]], unlisted)


def _as_select_would(
    line: ProductLine, spaces: list[Space], preferences: Preferences, wanted: Wanted
) -> Iterator[tuple[list[Space], Wanted]]:
    """Each assumption holds for the values that exist with it, and gives way for the others."""
    if not preferences:
        yield spaces, wanted
        return
    name, values = preferences[0]
    for value in values:
        narrowed = narrow(line, spaces, ((name, value),))
        if present := _present(line, narrowed, wanted):
            yield from _as_select_would(line, narrowed, preferences[1:], present)
            wanted = _without(wanted, present)
    if wanted:
        yield from _as_select_would(line, spaces, preferences[1:], wanted)


def _present(line: ProductLine, spaces: list[Space], wanted: Wanted) -> Wanted:
    """Those of the wanted values that some assembly has."""
    found: Wanted = {}
    for space in spaces:
        if wanted and space.exists():
            family = space.family
            reachable = space.reachable([name for name in wanted if name in family.offers])
            for name, values in wanted.items():
                if name in reachable:
                    known = space.structure.feature(name).values
                    here = values.intersection([known[code] for code in reachable[name].nonzero()[0].tolist()])
                else:
                    here = values & {value_without_offer(line, family, name)}
                if here:
                    found.setdefault(name, set()).update(here)
    return found


def _without(wanted: Wanted, found: Wanted) -> Wanted:
    return {name: left for name, values in wanted.items() if (left := values - found.get(name, set()))}


def _unlisted_reasons(
    line: ProductLine, spaces: list[Space], pins: Pins, absent: Wanted
) -> dict[tuple[str, Value], str]:
    """Blames no pin if none is needed, one if that is enough, and otherwise all."""
    reasons = {}
    for blamed in ((), *((pin,) for pin in pins), pins):
        present = _present(line, narrow(line, spaces, blamed), absent) if absent and blamed is not pins else {}
        others = in_words([line.inputs[name].phrase(value) for name, value in blamed])
        for name, values in _without(absent, present).items():
            for value in values:
                own = line.inputs[name].phrase(value)
                reasons[name, value] = f"{own} does not come with {others}" if blamed else f"no assembly has {own}"
        absent = present
    return reasons
