"""A whole bound to a duty. Each component is searched as its own `select` would, and the engine joins the answers."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from configurator.engine.assembly import Assembly
from configurator.engine.block import Block
from configurator.engine.conditions import Condition, among, combined
from configurator.engine.keys import Addend
from configurator.engine.lifting import NumberedCopy, SpreadCopy, lifted_copies
from configurator.engine.problem import Problem
from configurator.engine.space import Space
from configurator.engine.structure import Structure
from configurator.engine.table import Table
from configurator.engine.trees import AnyKey
from configurator.jobs.request import Request
from configurator.jobs.wholes.cases import Case, Cases
from configurator.jobs.wholes.members import choices_behind, inner_request
from configurator.rulebook.components.component import ABSENT, Component, Copy
from configurator.rulebook.expressions.operations import Column
from configurator.rulebook.family import Family, Rule


class WholeProblem(Problem):
    """Adds what the engine cannot know by itself: which assemblies of each component suit, and in what order."""

    def __init__(self, request: Request, family: Family) -> None:
        super().__init__(Structure.of(family), request.given, request.verdicts)
        self.request = request
        self.lifted = family.derived(lifted_copies)
        self._cases: dict[Component, Cases] = {}

    def cases(self, component: Component) -> Cases:
        """The duties that the component is handed in any assembly."""
        if component not in self._cases:
            block = self.structure.block(choices_behind(self.family, component), component.place)
            with np.errstate(all="ignore"):
                duties = list(component.duties(self.scope(block)))
            rows_by_case = {}
            for duty, rows in duties:
                case = inner_request(self.request, component, duty).kept(Case, component)
                rows_by_case[case] = np.arange(block.size) if rows is None else rows
            self._cases[component] = Cases(block, rows_by_case)
        return self._cases[component]

    def is_loose(self, component: Component) -> bool:
        """Whether it is always there, and nothing else in the whole bears on what it is, or rests on that."""
        own = frozenset(name for copy in component.copies for name in copy.choices)
        if component.counter or choices_behind(self.family, component):
            return False
        for rule in [*self.family.fixed_rules, *self.restricting]:
            is_its_own = rule.is_tie and rule.basis.choices <= own
            if not is_its_own and not own.isdisjoint(rule.basis.choices):
                return False
        return True

    def judge(self, rule: Rule) -> Condition:
        if rule.copy is None:
            return super().judge(rule)
        if rule.effect == "forbid":
            return self.among_those(rule.copy, lambda case: case.allowed)
        return self.among_those(rule.copy, lambda case: case.passing)

    def among_those(self, copy: Copy, spaces_of: Callable[[Case], list[Space]]) -> Condition:
        """That the copy is absent, or is in one of the spaces that its duty has."""
        lifted, cases = self.lifted[copy], self.cases(copy.component)
        if isinstance(lifted, NumberedCopy):
            return _numbered_among(lifted, cases, spaces_of)
        ways = [lifted.is_absent]
        for case in cases.rows:
            for space in spaces_of(case):
                ways.append(combined([cases.condition([case]), lifted.within(space.back_end)], needs_all=True))
        return combined(ways, needs_all=False)

    def within(self, copy: Copy, spaces: list[Space]) -> Condition:
        """That the copy is absent, or is in one of these spaces whatever its duty."""
        lifted = self.lifted[copy]
        if isinstance(lifted, NumberedCopy):
            return among(lifted.block, _mask_of(lifted, spaces))
        return combined([lifted.is_absent, *(lifted.within(space.back_end) for space in spaces)], needs_all=False)

    def is_there(self, copy: Copy) -> Condition:
        """That the whole has the copy."""
        feature = self.structure.feature(copy.first_choice)
        return among(feature.block, feature.block.fixed[copy.first_choice] != ABSENT)

    @cached_property
    def order(self) -> list[AnyKey]:
        """The whole's own order, then its own choices, and then each copy in the order of its own families."""
        return self.order_around(None)

    def order_around(self, whole: Assembly | None) -> list[AnyKey]:
        """The same. Where a component can be ranked for one duty only, that is the one which this whole hands it."""
        keys = [self.key(expression) for expression in self.family.order]
        for name, choice in self.family.choices.items():
            if not choice.is_hidden:
                feature = self.structure.feature(name)
                keys.append([Addend(feature.block, feature.codes)])
        for component in self.family.components.values():
            cases = self.cases(component)
            case = cases.handed_in(whole) if whole else cases.first
            for lifted in (self.lifted[copy] for copy in component.copies):
                if isinstance(lifted, NumberedCopy):
                    keys.append([self._ranks_of(lifted, case)])
                else:
                    keys += _spread_keys(lifted, case, whole.copies.get(lifted.copy) if whole else None)
        return keys

    @cached_property
    def has_provisional_order(self) -> bool:
        """Whether `order` ranks some component for its first duty, though another might rank it otherwise."""
        return any(map(self._is_ranked_provisionally, self.family.components.values()))

    def _is_ranked_provisionally(self, component: Component) -> bool:
        """The component itself, or one inside it."""
        cases, family = self.cases(component), component.line.families[0]
        if len(cases.rows) > 1 and _order_follows_the_duty(component):
            return component.numbering is None or None in map(self._block_by_duty, component.copies)
        return bool(family.components) and whole_problem(cases.first.request, family).has_provisional_order

    def _block_by_duty(self, copy: Copy) -> Block | None:
        """Of a numbered copy and of what its duty rests on, if a block can hold that."""
        return self.structure.covering(frozenset([*self.cases(copy.component).block.choices, *copy.choices]))

    def _ranks_of(self, lifted: NumberedCopy, case: Case) -> Addend:
        """Rivals are ranked for each duty by itself, as far as a block can hold that; or else for this one."""
        cases, by_duty = self.cases(lifted.copy.component), None
        if len(cases.rows) > 1 and _order_follows_the_duty(lifted.copy.component):
            by_duty = self._block_by_duty(lifted.copy)
        if by_duty is None:
            return Addend(lifted.block, lifted.on(lifted.block, lifted.by_number(case.ranks, fill=-1.0)))
        figures = np.zeros(by_duty.size)
        for each in cases.rows:
            rows = cases.mask([each])[self.structure.rows_in(by_duty, cases.block)]
            figures[rows] = lifted.on(by_duty, lifted.by_number(each.ranks, fill=-1.0))[rows]
        return Addend(by_duty, figures)


def _spread_keys(lifted: SpreadCopy, case: Case, inside: Assembly | None) -> list[AnyKey]:
    """The family's order, and then that of its choices. The order of a whole has those already."""
    family = lifted.copy.component.line.families[0]
    keys: list[AnyKey]
    if not family.components:
        keys = [*map(lifted.key, case.request.problem(family).order), *lifted.keys_of_choices]
    elif inside:
        keys = list(map(lifted.key, whole_problem(case.request, family).order_around(inside)))
    else:
        keys = list(map(lifted.key, case.request.problem(family).order))
    return [key for key in keys if key]


def _order_follows_the_duty(component: Component) -> bool:
    """Whether two duties can rank the same assemblies of a component differently."""
    family, *rivals = component.line.families
    return bool(rivals or family.order_inputs or any(map(_order_follows_the_duty, family.components.values())))


def whole_problem(request: Request, family: Family) -> WholeProblem:
    """The request's problem for a family that has components."""
    problem = request.problem(family)
    assert isinstance(problem, WholeProblem)
    return problem


def _numbered_among(lifted: NumberedCopy, cases: Cases, spaces_of: Callable[[Case], list[Space]]) -> Condition:
    """Duties that leave the same assemblies are taken together."""
    alike: dict[bytes, tuple[Column, list[Case]]] = {}
    for case in cases.rows:
        mask = _mask_of(lifted, spaces_of(case))
        alike.setdefault(mask.tobytes(), (mask, []))[1].append(case)
    under_any_duty = among(lifted.block, np.logical_or.reduce([mask for mask, _ in alike.values()]))
    if len(alike) == 1:
        return under_any_duty
    ways = [combined([cases.condition(own), among(lifted.block, mask)], True) for mask, own in alike.values()]
    return combined([under_any_duty, combined(ways, needs_all=False)], needs_all=True)


def _mask_of(lifted: NumberedCopy, spaces: list[Space]) -> Column:
    """The rows of the copy's block in which it is absent, or is in one of the spaces."""
    masks = {space.family: space.back_end.mask for space in spaces if isinstance(space.back_end, Table)}
    by_number = lifted.by_number(masks, fill=False)
    by_number[-1] = True
    return lifted.on(lifted.block, by_number)
