"""A group: the rule that says how many of some members an assembly has."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.family import Family, Rule


@dataclass(eq=False)
class GroupRule(Rule):
    """It requires that from `least` to `most` of its members hold."""

    members: list[Expression] = field(default_factory=list)
    least: int = 0
    most: int = 0

    def is_broken_by(self, chosen: Scope, settled: frozenset[str]) -> bool:
        """Whether it fails whatever the duty, and whatever the choices that are not settled."""
        if self.when and not (_is_settled(self.when, settled) and self.when.holds(chosen)):
            return False
        verdicts = [member.holds(chosen) for member in self.members if _is_settled(member, settled)]
        still_open = len(self.members) - len(verdicts)
        return sum(verdicts) > self.most or sum(verdicts) + still_open < self.least


def groups_of(family: Family) -> list[GroupRule]:
    """The family's groups."""
    return family.derived(_find_groups)


def why_no_group_allows(family: Family, values: Mapping[str, Value]) -> str | None:
    """The message of the first group that these values of some choices break, if they break any."""
    chosen = {name: value for name, value in values.items() if name in family.choices}
    scope, settled = Scope(family.definitions, chosen), frozenset(chosen)
    for group in groups_of(family):
        if group.is_broken_by(scope, settled):
            return group.failure(scope)
    return None


def _find_groups(family: Family) -> list[GroupRule]:
    return [rule for rule in family.rules if isinstance(rule, GroupRule)]


def _is_settled(expression: Expression, settled: frozenset[str]) -> bool:
    """Whether it rests on these choices alone."""
    return not expression.basis.inputs and expression.basis.choices <= settled
