"""What else a customer may ask about a selection: why not a smaller size, and what the alternatives are."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache, partial
from typing import NamedTuple

from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.conditions import among
from configurator.engine.problem import Problem
from configurator.engine.space import Space, Step
from configurator.engine.structure import Structure
from configurator.jobs.checks import failures
from configurator.jobs.request import Request
from configurator.jobs.search import Search, nearest
from configurator.jobs.sheet import choices
from configurator.jobs.wording import goal_in_words, inside_sentence
from configurator.language import say
from configurator.results import Alternative, Check, Obstacle, Scalar
from configurator.rulebook.expressions.operations import Value, is_blank, to_text
from configurator.rulebook.expressions.scope import FigureNeededError, NamesOnly
from configurator.rulebook.family import Family, Rule
from configurator.rulebook.units import with_unit

TIGHT = 0.95
"""Above this utilisation, the next size up is offered."""


def same_kind(request: Request, assembly: Assembly) -> dict[str, Value]:
    """The pins that keep a search to assemblies whose sizes compare with this one's."""
    pins = {"family": assembly.family.id}
    for name in request.line.soft_pins:
        if name in assembly.family.offers and not is_blank(assembly[name]):
            pins[name] = assembly[name]
    return pins


def _next_size(space: Space, assembly: Assembly, larger: bool) -> Space | None:
    """The next size in one direction, with as many of the other choices kept as can be."""
    family = assembly.family
    ladder, own = space.structure.feature(family.ladder), assembly.rank(family.ladder)
    space = space.meeting(among(ladder.block, ladder.codes > own if larger else ladder.codes < own))
    if not space.exists():
        return None
    own_choices = [choice for choice in family.choices.values() if not choice.is_hidden]
    names = [choice.name for choice in own_choices if not choice.spec.arrangement or choice.name == family.ladder]
    keeping: list[Step] = [partial(Space.pin, name=name, value=assembly[name]) for name in names]
    place = names.index(family.ladder)
    space, _ = space.as_far_as_possible(keeping[:place])
    next_size = space.pin(family.ladder, ladder.values[own + 1 if larger else own - 1])
    if not next_size.exists():
        sizes = space.values(family.ladder)
        next_size = space.pin(family.ladder, sizes[0] if larger else sizes[-1])
    return next_size.as_far_as_possible(keeping[place + 1 :])[0]


def why_not_smaller(request: Request, winner: Assembly) -> list[Obstacle]:
    """The checks that the next smaller size fails."""
    candidate = next_smaller(request, winner)
    if candidate is None:
        return []
    return obstacles_of(request, candidate, failures(request, candidate))


def next_smaller(request: Request, winner: Assembly) -> Assembly | None:
    """Of the next smaller size, the assembly that is most like the winner and comes closest to the duty."""
    space = Space.offered(winner.family, request.given)
    for name, value in same_kind(request, winner).items():
        if name != "family":
            space = space.pin(name, value)
    smaller = _next_size(space, winner, larger=False)
    return nearest(smaller, request) if smaller else None


def obstacles_of(request: Request, candidate: Assembly, failed: list[Check]) -> list[Obstacle]:
    """What stops a smaller assembly: its failed checks, or else the order."""
    designation = designate(candidate)
    obstacles = [
        Obstacle(
            designation=designation,
            rule=check.rule,
            message=check.message,
            required=check.required,
            available=check.available,
            unit=check.unit,
        )
        for check in failed
    ]
    passes = say(
        "it passes every check, but comes later in the order for minimize {goal}", goal=goal_in_words(request.goal)
    )
    return obstacles or [Obstacle(designation=designation, rule="order", message=passes)]


def alternatives(search: Search, winners: list[Assembly]) -> list[Alternative]:
    """A smaller size with something changed, the best of each other family, and more reserve where it is tight."""
    comparison = _Comparison(search.request, winners[0])
    found = list(_smaller_sizes(comparison))
    for other in winners[1:]:
        reason = say("the best of {family}", family=other.family.title)
        found.append(comparison.of(other, reason, {"family": other.family.id}))
    return found + list(_roomier_size(search, comparison))


def _smaller_sizes(comparison: "_Comparison") -> Iterator[Alternative]:
    """The changes that the rule file suggests, where they lead to a smaller size."""
    request, winner = comparison.request, comparison.winner
    family, inputs = winner.family, request.line.inputs
    for declared in family.alternatives:
        change = declared.change
        if any(_is_settled(request, name, value) for name, value in change.items()):
            continue
        candidate = Search(request.changed({"family": family.id, **change})).winner()
        if candidate and candidate.rank(family.ladder) < winner.rank(family.ladder):
            shown = {name: inputs[name].scalar(value) for name, value in change.items()}
            changed = request.changed(change)
            alternative = comparison.of(candidate, declared.reason, {"family": family.id, **shown}, changed)
            if declared.cost:
                alternative.costs.insert(0, declared.cost)
            yield alternative


def _is_settled(request: Request, name: str, value: Value) -> bool:
    """Whether the user has pinned this input, or has given this very value."""
    return name in request.given and (request.line.inputs[name].pin or request.given[name] == value)


def _roomier_size(search: Search, comparison: "_Comparison") -> Iterator[Alternative]:
    """The next size up, if it eases a check that is tight."""
    winner, tightest = comparison.winner, comparison.tightest
    if tightest is None or comparison.load <= TIGHT:
        return
    space = next(space for space in search.passing if space.family is winner.family)
    larger = _next_size(space, winner, larger=True)
    roomier = larger.first() if larger else None
    if roomier and _Limits(search.request, roomier).loads.get(tightest, 0) < comparison.load:
        reason = say(
            "the next size up, as the check of {check} is at {percent}%",
            check=inside_sentence(tightest.title),
            percent=round(100 * comparison.load),
        )
        yield comparison.of(roomier, reason, {"family": winner.family.id, **choices(roomier)})


@lru_cache(maxsize=1024)
def _inequalities(family: Family, given: frozenset[str]) -> list[Rule]:
    """The binding rules that have two sides, less those that cannot apply when just these inputs are given."""
    any_such_duty = Problem(Structure.of(family), NamesOnly(given))
    rules = []
    for rule in family.binding_rules:
        with suppress(FigureNeededError):
            if not rule.sides or (rule.when and any_such_duty.condition(rule.when, True) is False):
                continue
        rules.append(rule)
    return rules


class _Limits:
    """How an assembly stands to the inequalities that the duty calls on."""

    def __init__(self, request: Request, assembly: Assembly) -> None:
        self.loads: dict[Rule, float] = {}
        """The utilisation of each check that has one."""
        self.unchecked: list[str] = []
        """The limits that are not printed."""
        scope = request.scope(assembly)
        for rule in _inequalities(assembly.family, frozenset(request.given)):
            if not rule.applies(scope):
                continue
            required, available = rule.figures(scope)
            if rule.utilisation and required >= 0 and available > 0:
                self.loads[rule] = required / available
            elif rule.when and is_blank(available):
                self.unchecked.append(inside_sentence(rule.title))


class _Figure(NamedTuple):
    """A figure of two assemblies, of which the smaller is the better."""

    label: str
    unit: str | None
    theirs: float
    ours: float

    def describe(self) -> str:
        theirs, ours = with_unit(to_text(self.theirs), self.unit), with_unit(to_text(self.ours), self.unit)
        return say("{figure} {theirs} instead of {ours}", figure=self.label, theirs=theirs, ours=ours)


class _Comparison:
    """Holds other assemblies against the winner."""

    def __init__(self, request: Request, winner: Assembly) -> None:
        self.request, self.winner = request, winner
        self.limits = _Limits(request, winner)
        loads = self.limits.loads
        self.tightest = max(loads, key=loads.__getitem__, default=None)
        self.load = max(loads.values(), default=0.0)

    def of(
        self, other: Assembly, reason: str, change: dict[str, Scalar], request: Request | None = None
    ) -> Alternative:
        """What the other one gains and costs. `request` is its duty, if that is another."""
        request = request or self.request
        limits = _Limits(request, other)
        figures = list(self._figures(other, request))
        if self.tightest and limits.loads:
            highest = max(limits.loads.values())
            figures.append(_Figure(say("highest utilisation"), "%", round(100 * highest), round(100 * self.load)))
        gains = [figure.describe() for figure in figures if figure.theirs < figure.ours]
        costs = [figure.describe() for figure in figures if figure.theirs > figure.ours]
        if other.family is not self.winner.family:
            theirs_open, ours_open = limits.unchecked, self.limits.unchecked
            gains[:0] = [say("its {check} can be checked", check=each) for each in ours_open if each not in theirs_open]
            costs[:0] = [
                say("its {check} cannot be checked", check=each) for each in theirs_open if each not in ours_open
            ]
            gains = gains or [say("suits a plant that already uses {family}", family=other.family.title)]
            costs = costs or [say("other parts and spares than {family}", family=self.winner.family.title)]
        return Alternative(
            designation=designate(other),
            family=other.family.id,
            reason=reason,
            gains=gains or [reason],
            costs=costs,
            change=change,
        )

    def _figures(self, other: Assembly, request: Request) -> Iterator[_Figure]:
        """The size, the goals and the price, where both have them."""
        winner, family = self.winner, other.family
        ladder = family.choices[family.ladder]
        if ladder.kind == "number" and winner.family.ladder == ladder.name:
            yield _Figure(ladder.label, None, other[ladder.name], winner[ladder.name])
        theirs, ours = request.scope(other), self.request.scope(winner)
        for name, goal in family.goals.items():
            if name in winner.family.goals:
                unit = goal.definition.unit if goal.definition else None
                yield _Figure(goal_in_words(name), unit, goal(theirs), winner.family.goals[name](ours))
        their_price, our_price = request.price(other), self.request.price(winner)
        if their_price is not None and our_price is not None:
            yield _Figure(goal_in_words("price"), None, their_price, our_price)
