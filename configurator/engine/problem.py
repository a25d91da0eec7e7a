"""A family bound to a duty: its rules as conditions, and its order as keys."""

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property, lru_cache

import numpy as np

from configurator.engine.block import Block
from configurator.engine.conditions import Condition, among, combined
from configurator.engine.keys import Addend, sorted_rows
from configurator.engine.logic import Logic
from configurator.engine.splitting import split_of
from configurator.engine.structure import Structure
from configurator.engine.trees import AnyKey, opposite, plain
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import Column, Value
from configurator.rulebook.expressions.scope import FigureNeededError, Given, NamesOnly
from configurator.rulebook.family import Rule

Verdicts = dict[tuple[Rule | Value | None, ...], Condition]
"""What passes a rule, by that rule and the values of its inputs. The variations of one duty share it."""

_SAFE_SUM = 1e6
"""Below this, floating point keeps all the decimals that an order compares."""


class Problem(Logic):
    """Works out each rule once, for all assemblies at a time."""

    def __init__(self, structure: Structure, given: Given, verdicts: Verdicts | None = None) -> None:
        super().__init__(structure, given)
        self.family = structure.family
        self._verdicts: Verdicts = {} if verdicts is None else verdicts
        self._passing: dict[Rule, Condition] = {}

    def passing(self, rule: Rule) -> Condition:
        """The condition that an assembly does not fail the rule."""
        verdict = self._passing.get(rule)
        if verdict is None:
            verdict = self._passing[rule] = self._shared_verdict(rule)
        return verdict

    def failing(self, rule: Rule) -> Condition:
        """For a family that cannot be listed: the opposite."""
        applies = self.condition(rule.when, True) if rule.when else True
        return combined([applies, self.condition(rule.require, False)], needs_all=True)

    @cached_property
    def candidate_rules(self) -> list[Rule]:
        """The binding rules that an assembly which exists may fail, going only by which inputs are given."""
        return _rules_to_try(self.structure, self.structure.rule_inputs.intersection(self.given))

    @cached_property
    def restricting(self) -> list[Rule]:
        """Those of them that not every assembly passes."""
        return [rule for rule in self.candidate_rules if self.passing(rule) is not True]

    def key(self, expression: Expression) -> AnyKey:
        """An expression as something to make small. A choice of texts is ordered as its values are listed."""
        if expression.kind == "text":
            feature = self.structure.feature(expression.tree.name)
            return [Addend(feature.block, feature.codes)]
        if self.structure.is_small(expression.basis.choices):
            block = self.structure.block(expression.basis.choices, expression.place)
            figures = self.column(block, expression)
            if not (np.abs(figures) > _SAFE_SUM).any():
                return [Addend(block, figures)]
        return self.terms(expression)

    def shortfall(self, rule: Rule, required: Expression, available: Expression) -> AnyKey:
        """One side of an inequality minus the other."""
        if self.structure.is_small(rule.basis.choices):
            block = self.structure.block(rule.basis.choices, rule.place)
            return [Addend(block, self.column(block, required) - self.column(block, available))]
        if self.family.components and split_of(self.family, rule.require):
            # It is no sum, so it cannot be made small. All assemblies count as equally near.
            return [self.structure.constant(0.0)]
        return [*self.key(required), *opposite(self.key(available))]

    @cached_property
    def order(self) -> Sequence[AnyKey]:
        """The family's order. A listed family has it as one key, the place of each row, which most duties share."""
        family, listing, orders = self.family, self.structure.listing, self.structure.orders
        # Only inputs with listed values have so few orders that all can be kept.
        is_open = any(name in self.given and not family.inputs[name].values for name in family.order_inputs)
        if listing is None or is_open:
            return [self.key(expression) for expression in family.order]
        steering = tuple(map(self.given.get, family.order_inputs))
        if steering not in orders:
            rows = sorted_rows(listing, np.arange(listing.size), plain([self.key(each) for each in family.order]))
            orders[steering] = [[Addend(listing, rows.argsort())]]
        return orders[steering]

    def _shared_verdict(self, rule: Rule) -> Condition:
        """Judges the rule, unless that has been done for the same values of its inputs."""
        inputs = rule.basis.inputs
        if inputs.isdisjoint(self.given):
            if rule not in self.structure.verdicts:
                self.structure.verdicts[rule] = self.judge(rule)
            return self.structure.verdicts[rule]
        case = (rule, *map(self.given.get, inputs))
        if case not in self._verdicts:
            self._verdicts[case] = self.judge(rule)
        return self._verdicts[case]

    def judge(self, rule: Rule) -> Condition:
        """A rule passes unless it applies and what it requires is false."""
        if self.structure.listing:
            return among(self.structure.listing, self.passing_rows(self.structure.listing, rule))
        is_exempt = self.condition(rule.when, True, holds=False) if rule.when else False
        if is_exempt is True:
            return True
        return combined([is_exempt, self.condition(rule.require, False, holds=False)], needs_all=False)

    def passing_rows(self, block: Block, rule: Rule) -> Column | bool:
        """A mask over a block that has the rule's choices, or one verdict for all its rows."""
        scope = self.scope(block)
        with np.errstate(all="ignore"):
            is_exempt: Value = rule.when is not None and rule.when.evaluate(scope) != 1
            if is_exempt is True:
                return True
            passes: Column | bool = rule.require.evaluate(scope) != 0
        return passes if is_exempt is False else passes | is_exempt


@lru_cache(maxsize=1024)
def _rules_to_try(structure: Structure, given: frozenset[str]) -> list[Rule]:
    """The rules that a duty can fail, less those that nothing fails whatever the values of these given inputs.

    Limits come last: an explanation should say by how much one is missed, for an assembly that is otherwise right.
    """
    any_such_duty = Problem(structure, NamesOnly(given))
    rules = []
    for rule in sorted(structure.duty_rules, key=lambda rule: bool(rule.sides)):
        if rule.copy:
            rules.append(rule)
            continue
        with suppress(FigureNeededError):
            judge = any_such_duty.passing if given.isdisjoint(rule.basis.inputs) else any_such_duty.judge
            if judge(rule) is True:
                continue
        rules.append(rule)
    return rules
