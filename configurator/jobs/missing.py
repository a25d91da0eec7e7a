"""Finds all that a family's input rules still ask for, so that a user can give it in one go."""

from itertools import chain, combinations, islice
from typing import NamedTuple

from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.expressions.scope import FigureNeededError, Given, Scope
from configurator.rulebook.family import Family, InputRule
from configurator.rulebook.inputs import Input

_MOST_INPUTS_AT_ONCE = 6
_MOST_WAYS_TRIED = 1000

_Way = frozenset[str]
"""Inputs that mend a rule when they are all given."""


class Lack(NamedTuple):
    """The input rules that stand in the way, and the inputs that would help."""

    rules: list[InputRule]
    inputs: list[str]


class _Promised(dict[str, Value]):
    """The given inputs, and some more that count as given although their values are not known."""

    def __init__(self, given: Given, promised: _Way) -> None:
        super().__init__({**given, **dict.fromkeys(promised)})
        self._promised = promised

    def get(self, name: str, default: Value = None) -> Value:
        if name in self._promised:
            raise FigureNeededError
        return super().get(name, default)


def find_lack(family: Family, rules: list[InputRule], given: Given) -> Lack:
    """The rules that are broken, and those that will be in whichever way one of these is mended."""
    nothing: _Way = frozenset()
    pending = [(rule, nothing) for rule in rules if _is_broken(family, rule, given, nothing)]
    found = [rule for rule, _ in pending]
    helpful: set[str] = set()
    while pending:
        rule, promised = pending.pop()
        ways = [promised | way for way in _ways_to_mend(family, rule, given, promised)]
        if not ways:
            continue
        helpful.update(*(way - promised for way in ways))
        for other in rules:
            if other not in found and all(_is_broken(family, other, given, way) for way in ways):
                found.append(other)
                pending.append((other, ways[0]))
    return Lack([rule for rule in rules if rule in found], [name for name in family.inputs if name in helpful])


def _is_broken(family: Family, rule: InputRule, given: Given, promised: _Way) -> bool:
    """Whether the rule fails, whatever the values of the promised inputs."""
    try:
        return bool(rule.require(Scope(family.definitions, {}, _Promised(given, promised))) == 0)
    except FigureNeededError:
        return False


def _ways_to_mend(family: Family, rule: InputRule, given: Given, promised: _Way) -> list[_Way]:
    """The sets of further inputs with which the rule holds, none of them with an input to spare."""
    absent = sorted(name for name in _asked_for(rule) if name not in given and name not in promised)
    by_size = (combinations(absent, size) for size in range(1, _MOST_INPUTS_AT_ONCE + 1))
    ways: list[_Way] = []
    for names in islice(chain.from_iterable(by_size), _MOST_WAYS_TRIED):
        if any(way.issubset(names) for way in ways):
            continue
        samples = {name: _sample(family.inputs[name]) for name in promised.union(names)}
        if rule.require(Scope(family.definitions, {}, {**given, **samples})) != 0:
            ways.append(frozenset(names))
    return ways


def _asked_for(rule: InputRule) -> frozenset[str]:
    """A rule that holds even for a partial duty is about a contradiction, but for the inputs that it tests itself."""
    if rule.applies != "always":
        return rule.require.basis.inputs
    return frozenset(node.name for node in rule.require.tree.walk() if node.op == "given")


def _sample(spec: Input) -> Value:
    """Some value that the input takes."""
    if spec.values:
        return spec.values[0]
    if spec.kind == "text":
        return spec.name
    likely = (1.0, spec.minimum, spec.maximum, (spec.above or 0) + 1)
    return next((figure for figure in likely if figure is not None and spec.allows(float(figure))), 1.0)
