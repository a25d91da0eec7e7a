"""Valid designations near a wrong one, nearest first."""

import math
import re
from collections.abc import Collection
from functools import partial
from itertools import islice
from typing import NamedTuple

from configurator.designation.allowed import rests_on_range
from configurator.designation.parse import MOST_STEPS_SEARCHED
from configurator.designation.spaces import pinned, with_defaults
from configurator.designation.tokens import key_of
from configurator.designation.write import designate
from configurator.engine.space import Space
from configurator.rulebook.expressions.operations import Value, is_blank, to_text
from configurator.rulebook.ranges import nearest_values

MOST_SUGGESTIONS = 12
_ARRANGEMENTS_OF_ONE = 4
"""About so many assemblies share a designation."""
_PER_FIELD = 3
_MOST_FIELDS_TRIED = 10
_TO_OR_FROM_NONE = 0.6
_LEAST_DISTANCE = 1e-6
_KEEPS_ZERO_FINITE = 0.1
_FIGURE = re.compile(r"\d{1,12}(?:[.,]\d{1,6})?")


class _Offer(NamedTuple):
    """A suggestion. Its first fields rank it."""

    changed_fields: int
    spares_the_fault: bool
    """It changes fields that were not blamed, and none that was."""
    distance: float
    designation: str


def completions(space: Space) -> list[str]:
    """The first designations of the space."""
    found: dict[str, None] = {}
    for assembly in islice(space.each(), _ARRANGEMENTS_OF_ONE * MOST_SUGGESTIONS):
        found[designate(assembly)] = None
        if len(found) == MOST_SUGGESTIONS:
            break
    return list(found)


def suggestions(space: Space, sound: dict[str, Value], unknown: dict[str, str], blamed: Collection[str]) -> list[str]:
    """`space` holds what may be suggested. `unknown` are the fields whose text is no value at all."""
    suggester = _Suggester(space, sound, unknown, blamed)
    if len(suggester.wanted) > MOST_STEPS_SEARCHED:
        suggester.keep_what_can_be_kept()
    else:
        if len(unknown) <= 1:
            suggester.change_one_field()
        suggester.change_many_fields()
    offers = sorted(suggester.offers, key=lambda offer: (offer.changed_fields, offer.spares_the_fault, offer.distance))
    return list(dict.fromkeys(offer.designation for offer in offers))[:MOST_SUGGESTIONS]


class _Suggester:
    def __init__(self, space: Space, sound: dict[str, Value], unknown: dict[str, str], blamed: Collection[str]) -> None:
        self.space = space
        self.sound = sound
        self.unknown = unknown
        self.blamed = blamed
        written = sound | unknown
        self.wanted: dict[str, Value] = {name: written[name] for name in space.family.fields if name in written}
        self.offers: list[_Offer] = []

    def change_one_field(self) -> None:
        """Offers, for each field, its nearest values with all the other fields kept."""
        for name in self._fields_to_change():
            others = pinned(self.space, {key: value for key, value in self.sound.items() if key != name})
            if name in self.wanted:
                others = with_defaults(others, [*self.sound, name])
            for value in _nearest_values(others, name, self.wanted.get(name))[:_PER_FIELD]:
                self._offer(others.pin(name, value), [*self.sound, name])

    def change_many_fields(self) -> None:
        """However many fields are wrong: keeps each if it can be kept, or else takes its nearest value."""
        for kept_first in (self.sound, self.wanted):
            nearest = self.space
            for name in dict.fromkeys([*kept_first, *self.wanted]):
                values = _nearest_values(nearest, name, self.wanted[name])
                if values:
                    nearest = nearest.pin(name, values[0])
            self._offer(nearest, self.wanted)

    def keep_what_can_be_kept(self) -> None:
        """For very many fields, where asking for the values of each would take too long."""
        pins = [partial(Space.pin, name=name, value=value) for name, value in self.sound.items()]
        nearest, _ = self.space.as_far_as_possible(pins)
        self._offer(nearest, self.wanted)

    def _fields_to_change(self) -> list[str]:
        """The unknown field if there is one. Else those that are written or have a default, the blamed ones first."""
        if self.unknown:
            return list(self.unknown)
        defaulted = [name for name, field in self.space.family.fields.items() if field.default]
        fields = sorted(dict.fromkeys([*self.wanted, *defaulted]), key=lambda name: name not in self.blamed)
        return fields[:_MOST_FIELDS_TRIED]

    def _offer(self, candidates: Space, settled: Collection[str]) -> None:
        """Offers the first of the candidates, with defaults in the fields that are not settled."""
        assembly = with_defaults(candidates, settled).first()
        if assembly is None:
            return
        distances = {name: _distance(self.wanted.get(name), assembly[name]) for name in (*self.wanted, *settled)}
        changed = [name for name, distance in distances.items() if distance]
        spares_the_fault = bool(changed) and not any(name in self.blamed for name in changed)
        self.offers.append(_Offer(len(changed), spares_the_fault, sum(distances.values()), designate(assembly)))


def _nearest_values(space: Space, name: str, wanted: Value | None) -> list[Value | None]:
    """The field's values, nearest first. Where the wanted one is not among them, the default comes before all."""
    values = space.values(name)
    if isinstance(wanted, float) and rests_on_range(space.family, name):
        figures = nearest_values([value for value in values if value is not None], wanted)
        if figures:
            return [*sorted(figures, key=lambda figure: abs(figure - wanted))]
    values.sort(key=lambda value: _distance(wanted, value))
    default = space.family.fields[name].default
    if default and values and _distance(wanted, values[0]):
        return list(dict.fromkeys([*space.same(name, default).values(name)[:1], *values]))
    return values


def _distance(wanted: Value | None, value: Value | None) -> float:
    """0 for the same value. Figures are as far apart as their ratio, and other text as its edits."""
    wanted_text, text = _as_text(wanted), _as_text(value)
    if wanted_text == text:
        return 0.0
    if wanted_text is None or text is None:
        return _TO_OR_FROM_NONE
    wanted_figures, figures = _figures(wanted_text), _figures(text)
    if wanted_text[0].isdigit() and wanted_figures and len(wanted_figures) == len(figures):
        ratios = [one / other for one, other in zip(wanted_figures, figures, strict=True)]
        return _LEAST_DISTANCE + sum(abs(math.log(ratio)) for ratio in ratios)
    from rapidfuzz.distance import OSA

    return _LEAST_DISTANCE + OSA.normalized_distance(key_of(wanted_text), key_of(text))


def _as_text(value: Value | None) -> str | None:
    return None if value is None or is_blank(value) else to_text(value)


def _figures(text: str) -> list[float]:
    """The figures in the text, each a little larger, so that any two have a ratio."""
    return [float(figure.replace(",", ".")) + _KEEPS_ZERO_FINITE for figure in _FIGURE.findall(text)]
