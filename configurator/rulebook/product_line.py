"""Families that share their inputs and compete for a duty."""

from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

from configurator.errors import Place, did_you_mean
from configurator.language import say
from configurator.rulebook.compile.giving_way import HIDDEN_PREFIX
from configurator.rulebook.compile.inputs import read_declared
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.family import Family
from configurator.rulebook.files.schema import ApplicationSpec
from configurator.rulebook.inputs import Input, glossary_of
from configurator.rulebook.translations.glossary import ONLY_ENGLISH
from configurator.rulebook.translations.naming import word_input

SIZE_GOAL, PRICE_GOAL = "size", "price"
_HERE = Place("configurator", 1)
_BETWEEN_MEANINGS = " / "


class SoftPin(NamedTuple):
    """How a pin that is not given is assumed."""

    family: Family | None
    """One whose rule file works the value out from the other inputs, if any does."""
    default: Value | None


class ProductLine:
    """The families of one line, and their inputs as one set."""

    def __init__(self, name: str, families: list[Family], is_component: bool = False) -> None:
        """A component has only some families of a line, and so not all the inputs that its applications name."""
        self.name = name
        self.families = families
        self.inputs = _merged_inputs(families) | own_inputs(families)
        self.pins = frozenset(name for name, spec in self.inputs.items() if spec.pin)
        self.openers = frozenset(name for family in families for name in family.opened_by)
        """The pins that open unlisted assemblies."""
        self.chosen_by = frozenset(name for family in families for name in family.chosen_by)
        """If there are any: only one of these inputs, or the name of a family, selects this line."""
        self.soft_pins = self._soft_pins()
        """The pins that are assumed when they are not given."""
        self.steering = self._steering()
        """The inputs that change what is assumed for a pin."""
        self.applications = [] if is_component else self._applications()

    def _soft_pins(self) -> dict[str, SoftPin]:
        """Of several families that say how to assume a pin, the first holds."""
        soft_pins = {}
        for name, spec in self.inputs.items():
            assuming = next((family for family in self.families if name in family.preferences), None)
            if spec.pin and (assuming or spec.default is not None):
                soft_pins[name] = SoftPin(assuming, spec.default)
        return soft_pins

    def _steering(self) -> frozenset[str]:
        """The inputs that the soft pins are worked out from."""
        inputs: set[str] = set()
        for name, soft_pin in self.soft_pins.items():
            if soft_pin.family:
                inputs |= soft_pin.family.preferences[name].basis.inputs
        return frozenset(inputs)

    def _applications(self) -> list[ApplicationSpec]:
        """The page's starting points, each once. Raises RuleError for one that names no input of the line."""
        by_id = {each.id: each for family in self.families for each in family.applications}
        for application in by_id.values():
            for named in (*application.given, *application.inputs, *application.more):
                if named not in self.inputs:
                    raise named.place.error(f"{named} is not an input{did_you_mean(named, self.inputs)}")
            for named, value in application.given.items():
                read_declared(self.inputs[named], value)
        return list(by_id.values())


def own_inputs(families: list[Family]) -> dict[str, Input]:
    """The two inputs that every product has."""
    family = Input("family", "text", say("Family"), _HERE, say("Only this product family."), "pins", pin=True)
    family.values = [each.id for each in families]
    for each in families:
        family.aliases |= dict.fromkeys(titles_of(each), each.id)
    family.names = ["series", "Baureihe", "Familie", "famille", "gamme"]
    minimize = Input("minimize", "text", say("Minimize"), _HERE, say("What to make smallest."), "goal")
    minimize.default = SIZE_GOAL
    minimize.names = ["Minimieren", "minimiser"]
    declared_goals = [goal for each in families for goal in each.goals]
    minimize.values = list(dict.fromkeys([SIZE_GOAL, *declared_goals, PRICE_GOAL]))
    for spec in (family, minimize):
        word_input(spec, glossary_of(families[-1].inputs))
    return {"family": family, "minimize": minimize}


def titles_of(family: Family) -> list[str]:
    """Its title in every language."""
    english = family.files[0].title or family.id
    return list(glossary_of(family.inputs).forms(english).values())


def by_group(specs: Collection[Input]) -> list[Input]:
    """Groups in the order of the rule files. The two inputs that every product has do not bring theirs forward."""
    declared_first = sorted(specs, key=lambda spec: spec.place == _HERE)
    groups = list(dict.fromkeys(spec.group for spec in declared_first))
    return sorted(specs, key=lambda spec: groups.index(spec.group))


def _merged_inputs(families: list[Family]) -> dict[str, Input]:
    """The inputs of all the families, by name."""
    merged: dict[str, Input] = {}
    for family in families:
        for name, spec in family.inputs.items():
            if name in merged:
                merged[name] = _merge(merged[name], spec)
            elif not name.startswith(HIDDEN_PREFIX):
                merged[name] = spec
    return merged


def _merge(known: Input, other: Input) -> Input:
    """One input for two families' own. A choice holds over a mere input, and takes the values of both."""
    if known.is_choice != other.is_choice:
        return known if known.is_choice else other
    where = f"{known.place.file}, line {known.place.line}"
    if (other.kind, other.unit) != (known.kind, known.unit):
        raise other.place.error(f"{other.name} has another kind or unit in {where}, of the same product line")
    if not known.is_choice:
        if other.place != known.place and _range(other) != _range(known):
            raise other.place.error(f"{other.name} has another range in {where}; limit it with a rule instead")
        return known
    values = list(dict.fromkeys(known.values + other.values))
    if known.kind == "number":
        values.sort()
    ranges = sorted({*known.ranges, *other.ranges})
    return replace(
        known, values=values, ranges=ranges, aliases=known.aliases | other.aliases, meanings=_meanings(known, other)
    )


def _range(spec: Input) -> str:
    """What it takes, whatever its folder's translations call the values."""
    return replace(spec, glossary=ONLY_ENGLISH).describe()


def _meanings(known: Input, other: Input) -> dict[str, str]:
    """Those of both. A code that means something else in each family gets both meanings."""
    meanings = dict(known.meanings)
    for value, meaning in other.meanings.items():
        if value not in meanings:
            meanings[value] = meaning
        elif meaning not in meanings[value].split(_BETWEEN_MEANINGS):
            meanings[value] += _BETWEEN_MEANINGS + meaning
    return meanings
