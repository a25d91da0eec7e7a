"""What else a customer may ask about a selection: why not a smaller size, and what the alternatives are."""

from collections.abc import Iterator
from functools import partial

from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.space import Space
from configurator.jobs.checks import failures
from configurator.jobs.request import Request
from configurator.jobs.search import Search, nearest
from configurator.jobs.sheet import choices
from configurator.results import Alternative, Obstacle, Scalar
from configurator.rulebook.expressions.operations import Value, is_blank, to_text
from configurator.rulebook.family import Rule
from configurator.rulebook.units import with_unit

TIGHT = 0.95
"""Above this utilisation, the next size up is offered."""


def same_kind(request: Request, assembly: Assembly) -> dict[str, Value]:
    """The pins that keep a search to assemblies whose sizes compare with this one's."""
    family = assembly.family
    soft = (name for name in request.line.soft_pins if name in family.offers and not is_blank(assembly[name]))
    return {"family": family.id} | {name: assembly[name] for name in soft}


def _neighbours(space: Space, assembly: Assembly, larger: bool) -> Space | None:
    """The next size in one direction, with as many of the other choices kept as can be."""
    family = assembly.family
    ladder, own = space.structure.feature(family.ladder), assembly.rank(family.ladder)
    space = space.keep(ladder.block, ladder.codes > own if larger else ladder.codes < own)
    if not space.exists():
        return None
    names = [name for name, choice in family.choices.items() if not choice.spec.arrangement or name == family.ladder]
    keeping = [partial(Space.pin, name=name, value=assembly[name]) for name in names]
    place = names.index(family.ladder)
    space, _ = space.as_far_as_possible(keeping[:place])
    sizes = space.reachable([family.ladder])[family.ladder].nonzero()[0]
    space = space.keep(ladder.block, ladder.codes == sizes[0 if larger else -1])
    return space.as_far_as_possible(keeping[place + 1 :])[0]


def why_not_smaller(request: Request, winner: Assembly) -> list[Obstacle]:
    family = winner.family
    space = Space.offered(family, request.given)
    for name, value in same_kind(request, winner).items():
        space = space.pin(name, value) if name in family.offers else space
    smaller = _neighbours(space, winner, larger=False)
    candidate = nearest(smaller, request) if smaller else None
    if candidate is None:
        return []
    designation = designate(candidate)
    obstacles = [
        Obstacle(
            designation=designation,
            rule=c.rule,
            message=c.message,
            required=c.required,
            available=c.available,
            unit=c.unit,
        )
        for c in failures(request, candidate)
    ]
    passes = f"it passes every check, but comes later in the order for minimize {request.goal}"
    return obstacles or [Obstacle(designation=designation, rule="order", message=passes)]


def alternatives(search: Search, winners: list[Assembly]) -> list[Alternative]:
    request, (winner, *others) = search.request, winners
    comparison = _Comparison(request, winner)
    found = [*_smaller_sizes(comparison)]
    found += [
        comparison.of(other, f"the best of {other.family.title}", {"family": other.family.id}) for other in others
    ]
    if comparison.tightest and comparison.load > TIGHT:
        space = next(space for space in search.passing if space.family is winner.family)
        larger = _neighbours(space, winner, larger=True)
        if (roomier := larger and larger.first()) and _loads(request, roomier).get(
            comparison.tightest, 0
        ) < comparison.load:
            reason = (
                f"the next size up, as the check of {comparison.tightest.title.lower()} is at {comparison.load:.0%}"
            )
            found.append(comparison.of(roomier, reason, {"family": winner.family.id, **choices(roomier)}))
    return found


def _smaller_sizes(comparison: "_Comparison") -> Iterator[Alternative]:
    request, winner = comparison.request, comparison.winner
    family, inputs = winner.family, request.line.inputs
    for declared in family.alternatives:
        change = declared.change
        if any(name in request.given and (inputs[name].pin or request.given[name] == v) for name, v in change.items()):
            continue
        candidate = Search(request.changed({"family": family.id, **change})).winner()
        if candidate and candidate.rank(family.ladder) < winner.rank(family.ladder):
            shown = {"family": family.id} | {name: inputs[name].scalar(value) for name, value in change.items()}
            alternative = comparison.of(candidate, declared.reason, shown, request.changed(change))
            alternative.costs[:0] = [declared.cost] if declared.cost else []
            yield alternative


def _loads(request: Request, assembly: Assembly) -> dict[Rule, float]:
    scope = assembly.scope(request.given)
    rules = (rule for rule in assembly.family.binding_rules if rule.sides and rule.utilisation and rule.applies(scope))
    figures = ((rule, *rule.figures(scope)) for rule in rules)
    return {rule: required / available for rule, required, available in figures if required >= 0 and available > 0}


def _unchecked(request: Request, assembly: Assembly) -> list[str]:
    """The limits that the duty calls on and that are not printed."""
    scope = assembly.scope(request.given)
    rules = (rule for rule in assembly.family.binding_rules if rule.when and rule.sides and rule.applies(scope))
    return [rule.title.lower() for rule in rules if is_blank(rule.figures(scope)[1])]


class _Comparison:
    def __init__(self, request: Request, winner: Assembly) -> None:
        self.request, self.winner = request, winner
        loads = _loads(request, winner)
        self.tightest = max(loads, key=loads.__getitem__, default=None)
        self.load = max(loads.values(), default=0.0)

    def of(
        self, other: Assembly, reason: str, change: dict[str, Scalar], request: Request | None = None
    ) -> Alternative:
        gains: list[str] = []
        costs: list[str] = []
        for label, unit, theirs, ours in self._figures(other, request or self.request):
            if theirs != ours and not is_blank(theirs - ours):
                theirs_text, ours_text = (with_unit(to_text(figure), unit) for figure in (theirs, ours))
                (gains if theirs < ours else costs).append(f"{label} {theirs_text} instead of {ours_text}")
        if other.family is not self.winner.family:
            theirs_open, ours_open = _unchecked(self.request, other), _unchecked(self.request, self.winner)
            gains[:0] = [f"its {title} can be checked" for title in ours_open if title not in theirs_open]
            costs[:0] = [f"its {title} cannot be checked" for title in theirs_open if title not in ours_open]
            gains = gains or [f"suits a plant that already uses {other.family.title}"]
            costs = costs or [f"other parts and spares than {self.winner.family.title}"]
        return Alternative(
            designation=designate(other),
            family=other.family.id,
            reason=reason,
            gains=gains or [reason],
            costs=costs,
            change=change,
        )

    def _figures(self, other: Assembly, request: Request) -> Iterator[tuple[str, str | None, float, float]]:
        """Figures of both, of which the smaller is the better."""
        winner, family = self.winner, other.family
        ladder = family.choices[family.ladder]
        if ladder.kind == "number" and winner.family.ladder == ladder.name:
            yield ladder.label, None, other[ladder.name], winner[ladder.name]
        theirs, ours = other.scope(request.given), winner.scope(self.request.given)
        for name, goal in family.goals.items():
            if name in winner.family.goals:
                yield (
                    name,
                    goal.definition.unit if goal.definition else None,
                    goal(theirs),
                    winner.family.goals[name](ours),
                )
        if request.context.prices:
            prices = request.price(other), self.request.price(winner)
            if prices[0] is not None and prices[1] is not None:
                yield "price", None, prices[0], prices[1]
        if self.tightest and (loads := _loads(request, other)):
            yield "highest utilisation", "%", round(100 * max(loads.values())), round(100 * self.load)
