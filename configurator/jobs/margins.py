"""For an assembly and a duty: how far each input may rise while the others stay, and the rule that then stops it."""

import math
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from configurator.context import Context
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.deadline import time_limit
from configurator.engine.space import Space
from configurator.jobs.checks import number, pin_checks
from configurator.jobs.loads import unused_loads
from configurator.jobs.request import Request
from configurator.jobs.validate import as_named, validate
from configurator.language import say
from configurator.results import Calculation, Margin, Margins
from configurator.rulebook.expressions.operations import is_blank
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.inputs import Input
from configurator.rulebook.units import has_offset, pretty

_DIGITS = 6
"""A limit is rounded down to so many significant digits."""
_STRIDE = 1.5
_FIRST_STEP = 0.05
_LARGEST_FIGURE = 1e12
_SMALLEST_FIGURE = 1e-6
_MOST_ARRANGEMENTS = 64


class _Stop(NamedTuple):
    """Why the assembly is not valid at some figure."""

    rule: str
    title: str
    message: str


def margins(context: Context, text: str, inputs: Mapping[str, object]) -> Margins:
    """The margins of the assembly that the text names. Raises InputError."""
    with time_limit(context.time_limit):
        validation = validate(context, text, inputs)
        if validation.status != "valid":
            return Margins(status=validation.status, designation=validation.designation, message=validation.message)
        return margins_of(context, validation)


def margins_of(context: Context, calculation: Calculation) -> Margins:
    """The margins of a result that is ok or valid."""
    assembly, scope = context.recall(calculation)
    request = Request(context, context.book.line_of(assembly.family), dict(scope.given))
    arrangements = _arrangements(request, assembly)
    result = Margins(status="valid", designation=designate(assembly), warnings=list(calculation.warnings))
    for spec in _inputs_with_margin(request, assembly, scope):
        trial = _Trial(request, arrangements, spec)
        value = scope[spec.name]
        start = trial.highest_that_passes() if is_blank(value) else value
        if start is None or not trial.passes(start):
            continue
        margin = trial.margin_from(start, value)
        if margin:
            result.margins.append(margin)
        else:
            result.unlimited.append(spec.name)
    return result


def _arrangements(request: Request, assembly: Assembly) -> list[Assembly]:
    """The ways to install what the designation names, this one first. Turned round, it may take a thicker shaft."""
    family = assembly.family
    if not any(choice.spec.arrangement for choice in family.choices.values()):
        return [assembly]
    space = Space.of(family)
    for name, choice in family.choices.items():
        if not choice.spec.arrangement:
            space = space.pin(name, assembly[name])
    others = [
        other
        for other in islice(space.each(), _MOST_ARRANGEMENTS)
        if other != assembly and designate(other) == designate(assembly) and not any(pin_checks(request, other))
    ]
    return [assembly, *others]


def _inputs_with_margin(request: Request, assembly: Assembly, scope: Scope) -> Iterator[Input]:
    """The figures that were given, and those that the rule files name. Each must be one that some rule rests on."""
    family = assembly.family
    checked = {name for rule in family.binding_rules for name in rule.basis.inputs}
    for name, spec in family.inputs.items():
        is_figure = spec.kind == "number" and not spec.pin and not spec.values
        is_wanted = name in request.given or (name in family.margins and family.margins[name].holds(scope))
        if is_figure and is_wanted and name in checked and name in request.line.inputs:
            yield spec


class _Trial:
    """Tries figures for one input."""

    def __init__(self, request: Request, arrangements: list[Assembly], spec: Input) -> None:
        self.spec = spec
        self.request = request
        self.named = as_named(request, arrangements[0])
        self.family = arrangements[0].family
        self.rules = [rule for rule in self.family.binding_rules if spec.name in rule.basis.inputs]
        self.input_rules = [rule for rule in self.family.input_rules if spec.name in rule.require.basis.inputs]
        self.ceiling = _LARGEST_FIGURE if spec.maximum is None else spec.maximum
        other_rules = [rule for rule in self.family.binding_rules if rule not in self.rules]
        self.arrangements = arrangements[:1]
        for other in arrangements[1:]:
            scope = other.scope(request.given)
            if not any(rule.fails(scope) for rule in other_rules):
                self.arrangements.append(other)

    def passes(self, figure: float) -> bool:
        """Whether the assembly is valid at this figure, in some arrangement."""
        given = self.request.given | {self.spec.name: figure}
        for assembly in self.arrangements:
            scope = assembly.scope(given)
            if not any(rule.fails(scope) for rule in self.rules):
                return not self._is_refused(figure)
        return False

    def highest_that_passes(self) -> float | None:
        """For an input that is not given: a figure near the top of those that pass, to start from."""
        figure = self.ceiling
        while figure > _SMALLEST_FIGURE:
            if self.spec.allows(self._rounded(figure)) and self.passes(self._rounded(figure)):
                return self._rounded(figure)
            figure /= _STRIDE
        return None

    def margin_from(self, start: float, value: float) -> Margin | None:
        """Rises from a figure that passes to the first that does not. None if there is none in the input's range."""
        limit, too_high = self._bracket(start)
        if too_high is None:
            return None
        limit, too_high = self._narrow(limit, too_high)
        if self._is_unused(limit):
            return None
        stop = self._stop_at(too_high)
        has_reserve = value > 0 and not has_offset(self.spec.unit)
        return Margin(
            input=self.spec.name,
            label=self.spec.label,
            value=number(value),
            limit=number(limit) or 0,
            unit=self.spec.unit and pretty(self.spec.unit),
            reserve=number(limit / value - 1) if has_reserve else None,
            rule=stop.rule,
            title=stop.title,
            message=stop.message,
        )

    def _bracket(self, start: float) -> tuple[float, float | None]:
        """The last figure that passes and the first that fails, in ever longer steps."""
        good = start
        step = _FIRST_STEP * (abs(start) or 1)
        while good < self.ceiling:
            if self.spec.whole:
                step = max(step, 1)
            figure = min(self._rounded(good + step), self.ceiling)
            if not self.passes(figure):
                return good, figure
            good = figure
            step *= 2
        return good, None

    def _narrow(self, good: float, bad: float) -> tuple[float, float]:
        """Halves the gap until no rounded figure lies inside it."""
        while True:
            middle = self._rounded((good + bad) / 2)
            if not good < middle < bad:
                return good, bad
            if self.passes(middle):
                good = middle
            else:
                bad = middle

    def _rounded(self, figure: float) -> float:
        """To the digits that a limit is given in."""
        if self.spec.whole:
            return float(math.floor(figure))
        if abs(figure) < _SMALLEST_FIGURE:
            return 0.0
        return float(f"{figure:.{_DIGITS}g}")

    def _is_refused(self, figure: float) -> bool:
        """Whether the inputs no longer make sense together."""
        if not self.input_rules:
            return False
        scope = Scope(self.family.definitions, {}, self.named.given | {self.spec.name: figure})
        return any(rule.applies != "select" and rule.require(scope) == 0 for rule in self.input_rules)

    def _is_unused(self, figure: float) -> bool:
        """Whether giving this figure would leave a load unchecked."""
        return bool(unused_loads(self.request.changed({self.spec.name: figure}), self.arrangements[0]))

    def _stop_at(self, figure: float) -> _Stop:
        """Of the arrangements, the one that misses by least says why."""
        named = self.named.changed({self.spec.name: figure})
        input_rule = named.broken_input_rule(self.family, "validate")
        if input_rule:
            return _Stop(input_rule.id, say("The other inputs"), named.message_of(self.family, input_rule))
        misses = []
        for assembly in self.arrangements:
            scope = assembly.scope(self.request.given | {self.spec.name: figure})
            rule = next(rule for rule in self.rules if rule.fails(scope))
            required, available = rule.figures(scope)
            shortfall = math.inf if is_blank(required - available) else required - available
            misses.append((shortfall, _Stop(rule.id, rule.title, rule.failure(scope))))
        return min(misses)[1]
