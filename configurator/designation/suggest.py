"""Valid designations near a wrong one, nearest first."""

import math
import re
from collections.abc import Collection, Iterator
from itertools import islice

from configurator.designation.resolve import pinned, with_defaults
from configurator.designation.tokens import Spelling
from configurator.designation.write import designate
from configurator.engine.space import Space
from configurator.rulebook.expressions.operations import Value, to_text

MOST_SUGGESTIONS = 12
_PER_FIELD = 3
_MOST_FIELDS_TRIED = 10
_TO_OR_FROM_NONE = 0.6
_FIGURE = re.compile(r"\d{1,12}(?:[.,]\d{1,6})?")


def completions(space: Space) -> list[str]:
    designations = dict.fromkeys(designate(assembly) for assembly in islice(space.each(), 4 * MOST_SUGGESTIONS))
    return list(designations)[:MOST_SUGGESTIONS]


def suggestions(space: Space, sound: dict[str, Value], unknown: dict[str, str], blamed: Collection[str]) -> list[str]:
    """`space` holds what may be suggested. `unknown` are the fields whose text is no value at all."""
    wanted: dict[str, Value] = {
        name: (sound | unknown)[name] for name in space.family.fields if name in sound | unknown
    }
    ranked: list[tuple[tuple[int, bool, float], str]] = []

    def offer(candidates: Space, settled: Collection[str]) -> None:
        if assembly := with_defaults(candidates, settled).first():
            gaps = {name: _distance(wanted.get(name), assembly[name]) for name in {*wanted, *settled}}
            changed = [name for name, gap in gaps.items() if gap]
            spares_the_fault = bool(changed) and not any(name in blamed for name in changed)
            ranked.append(((len(changed), spares_the_fault, sum(gaps.values())), designate(assembly)))

    defaulted = [name for name, field in space.family.fields.items() if field.default]
    fields = list(unknown) or sorted(dict.fromkeys([*wanted, *defaulted]), key=lambda name: name not in blamed)
    for name in fields[:_MOST_FIELDS_TRIED] if len(unknown) <= 1 else ():
        others = pinned(space, {key: value for key, value in sound.items() if key != name})
        others = with_defaults(others, [*sound, name]) if name in wanted else others
        for value in islice(_nearest_values(others, name, wanted.get(name)), _PER_FIELD):
            offer(others.pin(name, value), [*sound, name])

    # However many fields are wrong: keep each if it can be kept, or else take its nearest value.
    for keep_first in (list(sound), list(wanted)):
        nearest = space
        for name in dict.fromkeys([*keep_first, *wanted]):
            for value in islice(_nearest_values(nearest, name, wanted[name]), 1):
                nearest = nearest.pin(name, value)
        offer(nearest, wanted)
    ranked.sort(key=lambda entry: entry[0])
    return list(dict.fromkeys(designation for _, designation in ranked))[:MOST_SUGGESTIONS]


def _nearest_values(space: Space, name: str, wanted: Value | None) -> Iterator[Value | None]:
    values = sorted(space.values(name), key=lambda value: _distance(wanted, value))
    default = space.family.fields[name].default
    if default and values and _distance(wanted, values[0]):
        values = list(dict.fromkeys([*space.same(name, default).values(name)[:1], *values]))
    return iter(values)


def _distance(wanted: Value | None, value: Value | None) -> float:
    """0 for the same value. Figures are as far apart as their ratio, and other text as its edits."""
    wanted, value = (None if each is None or each != each else to_text(each) for each in (wanted, value))
    if wanted is None or value is None:
        return 0.0 if wanted == value else _TO_OR_FROM_NONE
    if wanted == value:
        return 0.0
    figures = [[float(figure.replace(",", ".")) for figure in _FIGURE.findall(text)] for text in (wanted, value)]
    if wanted[0].isdigit() and figures[0] and len(figures[0]) == len(figures[1]):
        return 1e-6 + sum(abs(math.log((a + 0.1) / (b + 0.1))) for a, b in zip(*figures, strict=True))
    from rapidfuzz.distance import OSA

    return 1e-6 + OSA.normalized_distance(Spelling(wanted).key, Spelling(value).key)
