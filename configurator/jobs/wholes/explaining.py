"""Explains the selection of a whole by what its components have to say."""

from collections.abc import Iterator
from itertools import islice

from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.jobs import neighbours
from configurator.jobs.checks import failures
from configurator.jobs.request import Request
from configurator.jobs.search import Search
from configurator.jobs.usable import usable_winner
from configurator.jobs.wholes.cases import Case
from configurator.jobs.wholes.members import Member, inner_request, members
from configurator.jobs.wholes.problem import whole_problem
from configurator.results import Alternative, Obstacle, Scalar
from configurator.rulebook.book import SIZE_GOAL
from configurator.rulebook.components.component import Component
from configurator.rulebook.family import Family

_MOST_ALTERNATIVES_TRIED = 6
"""Each may take a search of the whole, so that its change is sure to give it."""


def why_not_smaller(request: Request, whole: Assembly) -> list[Obstacle]:
    """For each component, what stops its next smaller size: its own checks, or else those across the components."""
    obstacles = []
    for member in members(request, whole):
        if member.assembly.family.components:
            own = why_not_smaller(member.request, member.assembly)
        else:
            own = _obstacles_of_smaller(request, whole, member)
        obstacles += [each.model_copy(update={"message": member.says(each.message)}) for each in own]
    return obstacles


def _obstacles_of_smaller(request: Request, whole: Assembly, member: Member) -> list[Obstacle]:
    """Those of a component that is no whole itself."""
    smaller = neighbours.next_smaller(member.request, member.assembly)
    if smaller is None:
        return []
    own_failures = failures(member.request, smaller)
    if own_failures:
        own_failures = [check.model_copy(update={"rule": f"{member.name}.{check.rule}"}) for check in own_failures]
        return neighbours.obstacles_of(request, smaller, own_failures)
    changed = whole.with_copies(whole.copies | {member.copies[0]: smaller})
    return neighbours.obstacles_of(request, smaller, failures(request, changed, even_fixed=True))


def alternatives(search: Search, whole: Assembly) -> list[Alternative]:
    """Those of each component that the inputs of the whole can ask for."""
    request = search.request
    offered: dict[Assembly, Alternative] = {}
    for member, own, change in islice(_of_members(request, whole), _MOST_ALTERNATIVES_TRIED):
        changed = request.changed({name: request.line.inputs[name].read(value) for name, value in change.items()})
        other = _best_after(changed, request, whole, member)
        inner = other.copies.get(member.copies[0]) if other else None
        if other and other != whole and inner and designate(inner) == own.designation:
            told = {"designation": designate(other), "family": whole.family.id, "reason": member.says(own.reason)}
            offered.setdefault(other, own.model_copy(update=told | {"change": change}))
    return list(offered.values())


def _of_members(request: Request, whole: Assembly) -> Iterator[tuple[Member, Alternative, dict[str, Scalar]]]:
    """Each alternative of a component that is its own best, with the change in the inputs of the whole."""
    for member in members(request, whole):
        case = member.request.kept(Case, member.component)
        if member.assembly.family.components or member.assembly not in case.winners[:1]:
            continue
        passed = member.component.passed
        for alternative in neighbours.alternatives(case.search, case.winners):
            change = dict(alternative.change)
            if len(member.component.line.families) == 1:
                change.pop("family", None)
            if change.keys() <= passed.keys():
                yield member, alternative, {passed[name]: value for name, value in change.items()}


def _best_after(changed: Request, request: Request, whole: Assembly, member: Member) -> Assembly | None:
    """What `select` gives after a change of the member's inputs."""
    component = member.component
    if _touches_only(component, changed, request, whole.family):
        inner = inner_request(changed, component, component.duty(changed.scope(whole)))
        for winner in inner.kept(Case, component).winners:
            return whole.with_copies(whole.copies | dict.fromkeys(component.copies, winner))
        return None
    return usable_winner(changed)


def _touches_only(component: Component, changed: Request, request: Request, family: Family) -> bool:
    """Whether a change leaves all the rest of the best whole as it is, so that only the component need be searched."""
    if request.goal != SIZE_GOAL or not whole_problem(request, family).is_loose(component):
        return False
    names = {name for name, value in changed.given.items() if request.given.get(name) != value}
    hidden = {name for copy in component.copies for name in copy.choices}
    others = [rule.basis for rule in family.rules if rule.copy not in component.copies]
    if any(not hidden.isdisjoint(key.basis.choices) or not names.isdisjoint(key.basis.inputs) for key in family.order):
        return False
    return all(names.isdisjoint(basis.inputs) for basis in others)
