"""A family bound to a duty: for each rule, the rows of its block that do not fail it."""

from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from configurator.engine.assembly import Assembly
from configurator.engine.structure import Structure, Term
from configurator.rulebook.expression import Expression
from configurator.rulebook.family import Rule
from configurator.rulebook.operations import TOLERANCE, Column, Value
from configurator.rulebook.scope import Given, Scope

Verdicts = dict[Any, Column | bool]
"""Results of rules by the inputs that they rest on, shared by the variations of one duty."""


class Addend(NamedTuple):
    """A figure for each row of a block."""

    block: int
    figures: Column


Key = list[Addend]
"""Something to make small: the sum of its addends. A blank counts as larger than any figure."""


def total(key: Key) -> Column:
    """The sum of addends that all lie on one block."""
    return reduce(np.add, (figures for _, figures in key))


def comparable(figures: Column) -> Column:
    """Figures that sort as keys do: blanks last, and no difference that comes from floating point alone."""
    if figures.dtype.kind != "f":
        return figures
    return np.where(figures == figures, figures.round(9), np.inf)


class Problem:
    def __init__(self, structure: Structure, given: Given, verdicts: Verdicts | None = None) -> None:
        self.structure = structure
        self.family = structure.family
        self.given = given
        self._verdicts: Verdicts = {} if verdicts is None else verdicts
        self._scopes: dict[int, Scope] = {}
        self._margins: dict[Rule, Key] = {}
        self._passing: dict[Rule, Column | bool] = {}
        self._order: list[Key] | None = None
        self._sides: dict[Rule, tuple[Column, Column]] = {}

    def scope(self, block: int) -> Scope:
        if block not in self._scopes:
            self._scopes[block] = self.structure.blocks[block].fixed.with_inputs(self.given)
        return self._scopes[block]

    def column(self, block: int, expression: Expression) -> Column:
        with np.errstate(all="ignore"):
            return self.structure.blocks[block].column(expression(self.scope(block)))

    def passing(self, rule: Rule) -> Column | bool:
        """A mask over the rule's block, or one verdict for all its rows."""
        verdict = self._passing.get(rule)
        if verdict is None:
            inputs = rule.basis.inputs
            # What rests on no given input is the same for every duty.
            known = self.structure.cache if inputs.isdisjoint(self.given) else self._verdicts
            if (key := (rule, *map(self.given.get, inputs))) not in known:
                known[key] = self._judge(rule)
            verdict = self._passing[rule] = known[key]
        return verdict

    def _judge(self, rule: Rule) -> Column | bool:
        scope = self.scope(self.structure.rule_blocks[rule])
        with np.errstate(all="ignore"):
            applies: Value = True if rule.when is None else rule.when(scope) == 1
            if applies is False:
                return True
            passes = rule.require(scope) != 0
        if applies is not True:
            passes = passes | ~applies
        return (
            (passes if np.count_nonzero(passes) < len(passes) else True) if isinstance(passes, Column) else bool(passes)
        )

    def sides(self, rule: Rule) -> tuple[Column, Column]:
        """Required and available of an inequality, for each row of its block."""
        if rule not in self._sides:
            required, available = (self.column(self.structure.rule_blocks[rule], side) for side in rule.sides or ())
            self._sides[rule] = required, available
        return self._sides[rule]

    def addends(self, terms: list[Term]) -> Key:
        return [Addend(term.block, self.column(*term)) for term in terms]

    def key(self, expression: Expression) -> Key:
        """A choice is ordered as its values are listed."""
        if expression.definition and expression.tree.name in self.family.choices and expression.kind == "text":
            feature = self.structure.feature(expression.tree.name)
            return [Addend(feature.block, feature.codes)]
        terms = self.structure.key_terms[expression]
        if not expression.basis.inputs.isdisjoint(self.given):
            return self.addends(terms)
        if expression not in self.structure.cache:
            self.structure.cache[expression] = self.addends(terms)
        key: Key = self.structure.cache[expression]
        return key

    @property
    def order(self) -> list[Key]:
        if self._order is None:
            self._order = [self.key(expression) for expression in self.family.order]
        return self._order

    def margin(self, rule: Rule) -> Key:
        """For a rule on a wide sum: addends whose sum is negative only where it fails. A blank lets it pass."""
        if rule not in self._margins:
            addends = self.addends(self.structure.rule_terms[rule])
            if rule.when:
                block = self.structure.guard_blocks[rule]
                addends.append(Addend(block, np.where(self.column(block, rule.when) == 1, 0.0, np.nan)))
            self._margins[rule] = addends
        return self._margins[rule]

    def can_fail(self, rule: Rule) -> bool:
        """For a rule on a wide sum: whether the worst of every addend together would miss it."""
        worst = np.array([np.fmin.reduce(figures, initial=np.nan) for _, figures in self.margin(rule)])
        return bool(worst.sum() <= TOLERANCE * np.abs(worst).sum())

    def fails(self, rule: Rule, assembly: Assembly) -> bool:
        return rule.fails(assembly.scope(self.given))
