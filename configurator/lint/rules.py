"""Rules that can never pass, and assemblies that fail a rule under every duty.

One duty and one assembly that pass prove a rule sound. For the opposite, the duties are halved until intervals show of
each part that nothing in it passes.
"""

from collections import deque
from collections.abc import Iterator

import numpy as np

from configurator.engine import deadline
from configurator.engine.conditions import Condition, among
from configurator.engine.problem import Problem
from configurator.engine.space import Space
from configurator.engine.structure import Structure
from configurator.lint.bounds import Bounds
from configurator.lint.boxes import Box, domain_of, halves, middle
from configurator.lint.flaw import Flaw
from configurator.lint.witnesses import landmarks, likely_duties
from configurator.rulebook.expressions.scope import Given
from configurator.rulebook.family import Family, Rule

_TRIES, _TRIES_BY_SOLVER = 300, 20
_MOST_BOXES, _MOST_BOXES_BY_SOLVER = 2_000, 200


def impossible_rules(family: Family) -> Iterator[Flaw]:
    """A rule that never applies, or is never checked, does not count: methods have many."""
    whole = Space.whole(Structure.of(family))
    if not whole.exists():
        return
    example = Space.of(family).first([])
    for rule in family.binding_rules:
        # `require: false` says on purpose that whatever its condition describes is ruled out.
        is_ban = rule.when and rule.require.tree.name == "false"
        if is_ban or rule.is_tie or (example and rule.applies(example.fixed) and rule.require.holds(example.fixed)):
            continue
        trial = _Trial(whole, rule)
        if trial.can_pass() or not trial.has_failed:
            continue
        message = f"no assembly passes {rule.id}"
        if not trial.is_proved:
            message += " with any inputs that were tried; that none would could not be proved"
        elif rule.basis.inputs:
            message += ", whatever the inputs"
        yield Flaw("impossible-rule", rule.place, message)


def not_always_failing(structure: Structure, rule: Rule) -> Condition:
    """Leaves out assemblies that are proved to fail the rule under every duty."""
    if not structure.is_small(rule.basis.choices):
        return True
    block = structure.block(rule.basis.choices, rule.place)
    bounds = Bounds(structure, block, _all_duties(structure.family, rule))
    fails = bounds.of(rule.require).is_false
    if rule.when:
        fails = fails & bounds.of(rule.when).is_true
    return among(block, np.broadcast_to(~fails, block.size))


def _all_duties(family: Family, rule: Rule) -> Box:
    """As far as the rule rests on them."""
    texts = sorted(value for value in landmarks(family, rule) if isinstance(value, str))
    return {name: domain_of(family.inputs[name], texts) for name in sorted(rule.basis.inputs)}


class _Trial:
    """The search for a duty and an assembly that pass one rule."""

    def __init__(self, whole: Space, rule: Rule) -> None:
        self._whole, self._rule, self._structure = whole, rule, whole.structure
        self._block = None
        if self._structure.is_small(rule.basis.choices):
            self._block = self._structure.block(rule.basis.choices, rule.place)
        self.has_failed = False
        self.is_proved = False
        """That nothing passes."""

    def can_pass(self) -> bool:
        """Tries likely duties first, and then goes through all of them by halving."""
        family = self._whole.family
        if any(map(self._passes, likely_duties(family, self._rule, _TRIES if self._block else _TRIES_BY_SOLVER))):
            return True
        boxes = deque([_all_duties(family, self._rule)])
        for _ in range(_MOST_BOXES if self._block else _MOST_BOXES_BY_SOLVER):
            box = boxes.popleft()
            is_one_duty = all(domain.is_settled for domain in box.values())
            if is_one_duty or self._may_pass(box):
                if self._passes(middle(box, family.inputs)):
                    return True
                if not is_one_duty:
                    boxes += halves(box, family.inputs)
            if not boxes:
                self.is_proved = True
                break
        return False

    def _passes(self, given: Given) -> bool:
        """Whether some assembly passes under this duty. Notes if one fails."""
        deadline.check()
        problem = Problem(self._structure, given)
        space = self._whole.for_problem(problem)
        if self._rule.when:
            space = space.where(self._rule.when)
        if space.where(self._rule.require).exists():
            return True
        self.has_failed = self.has_failed or space.meeting(problem.condition(self._rule.require, False)).exists()
        return False

    def _may_pass(self, box: Box) -> bool:
        """False only if no assembly passes under any duty of the box."""
        bounds = Bounds(self._structure, self._block, box)
        may_pass = bounds.of(self._rule.require).may_be_true
        if self._rule.when:
            may_pass = may_pass & bounds.of(self._rule.when).may_be_true
        if self._block is None:
            return bool(may_pass)
        return self._whole.meeting(among(self._block, np.broadcast_to(may_pass, self._block.size))).exists()
