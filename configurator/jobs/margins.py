"""For an assembly and a duty: how far each input may rise while the others stay, and the rule that then stops it."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from configurator.context import Context
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.deadline import time_limit
from configurator.jobs.arrangements import arrangements
from configurator.jobs.checks import number
from configurator.jobs.loads import unused_loads
from configurator.jobs.request import Request
from configurator.jobs.validate import as_named, validate
from configurator.jobs.wholes.members import Member, handed_pins, members
from configurator.language import say
from configurator.results import Calculation, Margin, Margins
from configurator.rulebook.components.suiting import CopyRule, about
from configurator.rulebook.expressions.operations import is_blank
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.family import Rule
from configurator.rulebook.inputs import Input
from configurator.rulebook.units import has_offset, pretty

_DIGITS = 6
"""A limit is rounded down to so many significant digits."""
_STRIDE = 1.5
_FIRST_STEP = 0.05
_LARGEST_FIGURE = 1e12
_SMALLEST_FIGURE = 1e-6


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
    ways = arrangements(request, assembly)
    result = Margins(status="valid", designation=designate(assembly), warnings=list(calculation.warnings))
    for spec in _inputs_with_margin(request, assembly, scope):
        trial = _Trial(request, ways, spec)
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


def _inputs_with_margin(request: Request, assembly: Assembly, scope: Scope) -> Iterator[Input]:
    """The figures that were given, and those that the rule files name. Each must be one that some rule rests on."""
    family = assembly.family
    handed = {name for member in members(request, assembly) for name in _wanted_inside(member)}
    checked = {name for rule in family.binding_rules for name in rule.basis.inputs}
    for name, spec in family.inputs.items():
        is_figure = spec.kind == "number" and not spec.pin and not spec.values
        is_wanted = name in request.given or name in handed
        is_wanted = is_wanted or (name in family.margins and family.margins[name].holds(scope))
        if (
            is_figure
            and not handed_pins([family], name)
            and is_wanted
            and name in checked
            and name in request.line.inputs
        ):
            yield spec


def _wanted_inside(member: Member) -> list[str]:
    """The inputs of a whole that are passed to a component, and that have a margin there."""
    inner = _inputs_with_margin(member.request, member.assembly, member.request.scope(member.assembly))
    passed = member.component.passed
    return [passed[spec.name] for spec in inner if spec.name in passed]


def _named(rule: Rule, scope: Scope) -> tuple[str, str]:
    """The id and the title of a rule that fails. For a component, those of the rule inside that does."""
    culprit = rule.culprit(scope) if isinstance(rule, CopyRule) else None
    if culprit is None or rule.copy is None:
        return rule.id, rule.title
    inner_id, inner_title = _named(*culprit)
    return f"{rule.copy.component.name}.{inner_id}", about(rule.title, inner_title)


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
            misses.append((shortfall, _Stop(*_named(rule, scope), rule.failure(scope))))
        return min(misses)[1]
