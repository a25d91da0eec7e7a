"""The search across the families of a line."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property, partial

from configurator.engine import deadline
from configurator.engine.assembly import Assembly
from configurator.engine.back_end import SolverName
from configurator.engine.keys import DECIMALS
from configurator.engine.space import Space, Step, best_of_each
from configurator.engine.trees import AnyKey
from configurator.errors import InputError
from configurator.jobs.request import Preferences, Request
from configurator.jobs.shortlist import apply_pin, shortlist
from configurator.language import say
from configurator.rulebook.book import PRICE_GOAL, SIZE_GOAL
from configurator.rulebook.expressions.operations import Value, is_blank
from configurator.rulebook.family import Family


class Search:
    """One request, held against each family that its pins leave."""

    def __init__(self, request: Request, preferences: Preferences | None = None) -> None:
        """`preferences` take the place of those that the request implies."""
        deadline.check()
        self.request = request
        self._prices: dict[Assembly, float | None] = {}
        self._goal_keys: dict[Space, list[AnyKey]] = {}
        named = request.line.openers.intersection(request.given)
        if preferences is None:
            preferences = request.preferences
        spaces = shortlist(request.line, request.pins, preferences, named)
        self.shortlist = [space.for_problem(request.problem(space.family)) for space in spaces]

    def objection(self) -> InputError | None:
        """Why a selection cannot be made on these inputs. Families that have too little to go on drop out."""
        if self.drop_unable():
            return None
        family = self._families()[0]
        return self.request.objection(family, "select") or self._lacks_goal(family)

    def drop_unable(self) -> bool:
        """Leaves out the families that cannot select on these inputs, provided that some can. Says whether they do."""
        able = [family for family in self._families() if self._can_select(family)]
        if able:
            self.shortlist = [space for space in self.shortlist if space.family in able]
        return bool(able)

    def _families(self) -> list[Family]:
        """Those that the pins leave, or else all."""
        return [space.family for space in self.shortlist] or self.request.line.families

    def _can_select(self, family: Family) -> bool:
        """Whether the family has all that it needs, and knows the goal."""
        if family.components and self.request.objection(family, "select"):
            return False
        return self.request.broken_input_rule(family, "select") is None and self._lacks_goal(family) is None

    def _lacks_goal(self, family: Family) -> InputError | None:
        """The error for a family that cannot make small what the user wants small."""
        goal = self.request.goal
        if goal == SIZE_GOAL or goal in family.goals or self.is_priced:
            return None
        if goal == PRICE_GOAL:
            return InputError(say("minimize price needs a price list (--prices)"), "minimize")
        return InputError(say("minimize {goal} is not a goal of {family}", goal=goal, family=family.id), "minimize")

    @property
    def is_priced(self) -> bool:
        """Whether the price list decides the order."""
        return self.request.goal == PRICE_GOAL and self.request.context.prices is not None

    def price(self, assembly: Assembly) -> float | None:
        """As `Request.price`, worked out once."""
        if assembly not in self._prices:
            self._prices[assembly] = self.request.price(assembly)
        return self._prices[assembly]

    @cached_property
    def passing(self) -> list[Space]:
        """For each family of the shortlist, the assemblies that suit the duty."""
        return [space.passing() for space in self.shortlist]

    def is_possible(self, on_request: bool = False) -> bool:
        """`on_request` also counts what only a "consult us" limit stops."""
        return any(space.exists() for space in self.lenient(on_request))

    def lenient(self, on_request: bool = True) -> Iterator[Space]:
        """As `passing`, one family at a time; with `on_request`, less the "consult us" limits."""
        for space in self.shortlist:
            rules = space.problem.candidate_rules
            if on_request:
                rules = [rule for rule in rules if rule.effect != "on_request"]
            yield space.obeying(rules)

    def winners(self, solver: SolverName = "table") -> list[Assembly]:
        """Each family's smallest assembly, the best first."""
        contests = {space: self.keys(space) for space in self.passing if not space.is_empty}
        winners = list(map(self._settled, best_of_each(contests, solver)))
        return sorted(winners, key=self.standing) if len(winners) > 1 else winners

    def winner(self) -> Assembly | None:
        """The smallest assembly of all."""
        return next(iter(self.winners()), None)

    def _settled(self, winner: Assembly) -> Assembly:
        """The keys of a whole can be provisional."""
        if not winner.family.components:
            return winner
        from configurator.jobs.wholes.settling import settled

        return settled(self, next(space for space in self.passing if space.family is winner.family), winner)

    def keys(self, space: Space) -> Sequence[AnyKey]:
        """The order within one family: the user's goal, then the family's own."""
        return [*self.goal_keys(space), *space.problem.order]

    def goal_keys(self, space: Space) -> list[AnyKey]:
        """Those of the user's goal, worked out once."""
        if space not in self._goal_keys:
            self._goal_keys[space] = self._keys_of_goal(space)
        return self._goal_keys[space]

    def _keys_of_goal(self, space: Space) -> list[AnyKey]:
        """None for the size. Only the price of a whole can have two."""
        family = space.family
        if self.is_priced and family.components:
            from configurator.jobs.wholes.prices import price_keys

            return price_keys(self.request, space)
        if self.is_priced:
            prices = space.key_from(self.price)
            if prices is None:
                raise too_many_to_price(family)
            return [prices]
        if self.request.goal in family.goals:
            return [space.problem.key(family.goals[self.request.goal])]
        return []

    def standing(self, assembly: Assembly) -> tuple[float, ...]:
        """Orders the winners of different families."""
        family, request = assembly.family, self.request
        scope = request.scope(assembly)
        figures: list[Value] = [key(scope) for key in family.compare]
        if self.is_priced:
            figures.insert(0, self.price(assembly))
        elif request.goal in family.goals:
            figures.insert(0, family.goals[request.goal](scope))
        return tuple(map(_comparable, figures))


def too_many_to_price(family: Family) -> InputError:
    """The error for a family whose cheapest assembly cannot be found by a price list."""
    message = say(
        "{family} has too many assemblies to price each from a list; give it the goal price in its rule file",
        family=family.id,
    )
    return InputError(message, "minimize")


def _comparable(figure: float | None) -> float:
    """A figure that is not known comes last."""
    if figure is None or is_blank(figure):
        return math.inf
    return round(figure, DECIMALS)


def nearest(space: Space, request: Request) -> Assembly | None:
    """The assembly that comes closest: it keeps every pin and rule that can be kept, and misses the next by least."""
    problem = request.problem(space.family)
    pins: list[Step] = [partial(apply_pin, request.line, name=name, value=value) for name, value in request.pins]
    space, _ = space.for_problem(problem).as_far_as_possible(pins)
    rules = problem.restricting
    space, skipped = space.as_far_as_possible([partial(Space.obeying, rules=[rule]) for rule in rules])
    for index in skipped:
        sides = rules[index].sides
        if sides:
            return space.first([problem.shortfall(rules[index], *sides), *problem.order])
    return space.first()
