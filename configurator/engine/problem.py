"""A family bound to a duty: for each rule, the rows of its block that do not fail it."""

from collections.abc import Iterable
from functools import lru_cache, reduce
from typing import Any, NamedTuple

import numpy as np

from configurator.engine.assembly import Assembly
from configurator.engine.structure import Structure, Term
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import TOLERANCE, Column, Value
from configurator.rulebook.expressions.scope import Given, Scope
from configurator.rulebook.family import Rule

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
        self._restricting: list[Rule] | None = None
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

    @property
    def restricting(self) -> list[Rule]:
        """The binding rules that some row fails, or that are on a wide sum."""
        if self._restricting is None:
            rules, blocks = _rules_to_try(self.structure, frozenset(self.given)), self.structure.rule_blocks
            self._restricting = [rule for rule in rules if rule not in blocks or self.passing(rule) is not True]
        return self._restricting

    def _judge(self, rule: Rule) -> Column | bool:
        scope = self.scope(self.structure.rule_blocks[rule])
        with np.errstate(all="ignore"):
            applies: Value = True if rule.when is None else rule.when(scope) == 1
            if applies is False:
                return True
            passes = rule.require(scope) != 0
        if applies is not True:
            passes = passes | ~applies
        if not isinstance(passes, Column):
            return bool(passes)
        return passes if np.count_nonzero(passes) < len(passes) else True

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
        return self.addends(self.structure.key_terms[expression])

    @property
    def order(self) -> list[Key]:
        """The family's order. One block has it as a single key, the place of each row, which most duties share."""
        if self._order is None:
            expressions, cache = self.family.order, self.structure.cache
            steering = self.family.order_inputs
            # Only inputs with listed values have so few orders that all can be kept.
            is_open = any(name in self.given and not self.family.inputs[name].values for name in steering)
            if len(self.structure.blocks) > 1 or is_open:
                self._order = [self.key(expression) for expression in expressions]
            else:
                if (kind := ("order", *map(self.given.get, steering))) not in cache:
                    rows = self.sorted_rows(np.arange(self.structure.blocks[0].size), map(self.key, expressions))
                    cache[kind] = [[Addend(0, rows.argsort())]]
                self._order = cache[kind]
        return self._order

    def sorted_rows(self, rows: Column, keys: Iterable[Key]) -> Column:
        """Of a single block: by the keys, and then by the choices."""
        columns = [comparable(total(key)[rows]) for key in keys]
        return rows[np.lexsort([self.structure.blocks[0].places[rows], *reversed(columns)])]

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


@lru_cache(maxsize=1024)
def _rules_to_try(structure: Structure, given: frozenset[str]) -> list[Rule]:
    """The binding rules, less those that no row fails as long as only these inputs are given.

    Limits come last: an explanation should say by how much one is missed, for an assembly that is otherwise right.
    """
    blank = Problem(structure, {})
    return [
        rule
        for rule in sorted(structure.family.binding_rules, key=lambda rule: bool(rule.sides))
        if rule.basis.inputs & given or rule not in structure.rule_blocks or blank.passing(rule) is not True
    ]
