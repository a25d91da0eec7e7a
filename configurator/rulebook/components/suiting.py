"""The rule by which a whole holds each copy to that copy's own rules."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from configurator.language import say
from configurator.rulebook.components.component import Component, Copy
from configurator.rulebook.components.inside import scope_inside
from configurator.rulebook.expressions import operations as op
from configurator.rulebook.expressions.operations import BLANK, Value, is_blank
from configurator.rulebook.expressions.scope import Given, Scope
from configurator.rulebook.family import Family, Rule
from configurator.rulebook.inputs import ANY, Input

Effect = Literal["forbid", "on_request"]


@dataclass(eq=False)
class Suits:
    """Whether assemblies of one family fail none of its rules of one effect. To forbid is also to miss a pin."""

    component: Component
    family: Family
    effect: Effect

    def __call__(self, scope: Scope) -> Value:
        fails: Value = False
        for rule in self.family.binding_rules:
            if rule.effect != self.effect:
                continue
            applies = rule.when is None or rule.when(scope) == 1
            if applies is not False:
                fails = fails | (applies & (rule.require(scope) == 0))
        if self.effect == "forbid":
            fails = fails | (refusal(self.component, self.family, scope) is not None)
            for spec, wanted in _pins(self.component, scope.given):
                fails = fails | (_has_value(self.family, scope, spec, wanted) != 1)
        return 1.0 - fails


@dataclass(eq=False, kw_only=True)
class CopyRule(Rule):
    """That a copy suits what it is handed. What fails is told by the rule inside that fails."""

    copy: Copy = field()

    def culprit(self, scope: Scope) -> tuple[Rule, Scope] | None:
        """For one assembly: the copy's first failing rule of this effect, with the copy's scope."""
        found = scope_inside(self.copy, scope)
        if found is None:
            return None
        family, inside = found
        for rule in family.binding_rules:
            if rule.effect == self.effect and rule.fails(inside):
                return rule, inside
        return None

    def figures(self, scope: Scope) -> tuple[Value, Value]:
        culprit = self.culprit(scope)
        if culprit is None:
            return BLANK, BLANK
        rule, inside = culprit
        return rule.figures(inside)

    def failure(self, scope: Scope, figures: Iterable[Value] | None = None) -> str:
        component = self.copy.component
        culprit, found = self.culprit(scope), scope_inside(self.copy, scope)
        cause = None
        if culprit:
            cause = culprit[0].failure(culprit[1])
        elif found:
            cause = refusal(component, *found)
        return about(component.label, cause or say("it is not the one that was asked for"))


def about(label: str, message: str) -> str:
    """A component's message, as the whole tells it."""
    return say("{component}: {message}", component=label, message=message)


def refusal(component: Component, family: Family, scope: Scope) -> str | None:
    """Why a duty makes no sense to a family, whatever the job: a figure out of range, or a broken input rule."""
    beyond = beyond_range(component, scope.given)
    if beyond:
        return beyond
    for rule in family.input_rules:
        if rule.applies == "always" and rule.require(scope) == 0:
            return rule.message.fill_anyway(scope)
    return None


def beyond_range(component: Component, duty: Given) -> str | None:
    """Names the first value that the whole has worked out, and that the input does not take."""
    for name in component.worked_out:
        spec = component.line.inputs[name]
        if name in duty and not spec.pin and not _takes(spec, duty[name]):
            return say(
                "{input} comes to {value}, and takes {allowed}",
                input=spec.words,
                value=spec.show(duty[name]),
                allowed=spec.describe(),
            )
    return None


def _takes(spec: Input, value: Value) -> bool:
    """Whether the value is one that a user could have given."""
    if spec.kind == "number":
        return abs(value) < float("inf") and spec.allows(float(value))
    return spec.kind == "flag" or not spec.values or value in spec.values


def _pins(component: Component, duty: Given) -> list[tuple[Input, Value]]:
    """The inputs of a duty that ask for one value."""
    pins = []
    for name, wanted in duty.items():
        spec = component.line.inputs[name]
        is_open = wanted == ANY and ANY not in spec.values
        if spec.pin and not is_open:
            pins.append((spec, wanted))
    return pins


def _has_value(family: Family, scope: Scope, spec: Input, wanted: Value) -> Value:
    """1 where a pin is met. A family that has no value for it counts as having its default."""
    if spec.name == "family":
        return float(family.id == wanted)
    actual = BLANK if spec.default is None else spec.default
    if spec.name in family.offers:
        actual = scope[spec.name]
    if is_blank(wanted):
        return 1.0 * is_blank(actual)
    comparisons = op.TEXT_COMPARISONS if spec.kind == "text" else op.NUMBER_COMPARISONS
    return comparisons["=="](actual, wanted)
