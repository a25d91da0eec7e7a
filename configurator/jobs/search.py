"""The search across the families of a line."""

import math
from collections.abc import Iterator
from functools import cached_property, partial

from configurator.engine.assembly import Assembly
from configurator.engine.problem import Addend, Key
from configurator.engine.space import Space
from configurator.errors import InputError
from configurator.jobs.request import Preferences, Request
from configurator.jobs.shortlist import apply_pin, shortlist
from configurator.rulebook.book import PRICE_GOAL, SIZE_GOAL
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.family import Family, Rule


class Search:
    def __init__(self, request: Request, preferences: Preferences | None = None) -> None:
        self.request = request
        self._prices: dict[Assembly, float | None] = {}
        named = request.line.openers.intersection(request.given)
        preferences = request.preferences if preferences is None else preferences
        self.shortlist = [
            space.for_problem(request.problem(space.family))
            for space in shortlist(request.line, request.pins, preferences, named)
        ]

    def objection(self) -> InputError | None:
        """Why a selection cannot be made on these inputs. Families that have too little to go on drop out."""
        request = self.request
        families = [space.family for space in self.shortlist] or request.line.families
        objections = {family: request.objection(family, "select") or self._lacks_goal(family) for family in families}
        if all(objections.values()):
            return objections[families[0]]
        self.shortlist = [space for space in self.shortlist if not objections[space.family]]
        return None

    def _lacks_goal(self, family: Family) -> InputError | None:
        goal = self.request.goal
        if goal == SIZE_GOAL or goal in family.goals or self.is_priced:
            return None
        needs = "needs a price list (--prices)" if goal == PRICE_GOAL else f"is not a goal of {family.id}"
        return InputError(f"minimize {goal} {needs}", "minimize")

    @property
    def is_priced(self) -> bool:
        return self.request.goal == PRICE_GOAL and self.request.context.prices is not None

    def price(self, assembly: Assembly) -> float | None:
        if assembly not in self._prices:
            self._prices[assembly] = self.request.price(assembly)
        return self._prices.get(assembly)

    @cached_property
    def passing(self) -> list[Space]:
        return [space.passing() for space in self.shortlist]

    def is_possible(self, on_request: bool = False) -> bool:
        """`on_request` also counts what only a "consult us" limit stops."""
        return any(space.exists() for space in self.lenient(on_request))

    def lenient(self, on_request: bool = True) -> Iterator[Space]:
        for space in self.shortlist:
            yield space.obeying(r for r in space.family.binding_rules if not (on_request and r.effect == "on_request"))

    def winners(self, by_solver: bool = False) -> list[Assembly]:
        """Each family's smallest assembly, the best first. With `by_solver`, CP-SAT chooses that one."""
        keys = {space: self.keys(space) for space in self.passing if not space.is_empty}
        if by_solver and len(keys) == 1:
            return [found for space in keys if (found := space.solve(keys[space]))]
        ranked = [(found, space) for space in keys if (found := space.first(keys[space]))]
        ranked.sort(key=lambda entry: self.standing(entry[0]))
        winners = [assembly for assembly, _ in ranked]
        if by_solver and ranked and len((leading := ranked[0][1]).masks) == 1:
            winners[:1] = filter(None, [leading.solve(keys[leading])])
        return winners

    def winner(self) -> Assembly | None:
        return next(iter(self.winners()), None)

    def keys(self, space: Space) -> list[Key]:
        family, keys = space.family, space.problem.order
        if self.is_priced:
            if not space.is_listable:
                cause = "has too many assemblies to price each from a list; give it the goal price in its rule file"
                raise InputError(f"{family.id} {cause}", "minimize")
            return [space.key_from(self.price), *keys]
        goal = family.goals.get(self.request.goal)
        return [space.problem.key(goal), *keys] if goal else keys

    def standing(self, assembly: Assembly) -> tuple[float, ...]:
        """Orders the winners of different families."""
        family, request = assembly.family, self.request
        scope = assembly.scope(request.given)
        figures: list[Value] = [key(scope) for key in family.compare]
        if self.is_priced:
            figures.insert(0, self.price(assembly))
        elif request.goal in family.goals:
            figures.insert(0, family.goals[request.goal](scope))
        return tuple(math.inf if figure is None or figure != figure else round(figure, 9) for figure in figures)


def nearest(space: Space, request: Request) -> Assembly | None:
    """The assembly that comes closest: it keeps every pin and rule that can be kept, and misses the next by least."""
    space = space.for_problem(request.problem(space.family))
    pins = [partial(apply_pin, request.line, name=name, value=value) for name, value in request.pins]
    rules = space.problem.restricting
    space, skipped = space.as_far_as_possible([*pins, *(partial(Space.obeying, rules=[rule]) for rule in rules)])
    missed = [rule for index in skipped if index >= len(pins) and (rule := rules[index - len(pins)]).sides]
    return space.first([shortfall(space, rule) for rule in missed[:1]] + space.problem.order)


def shortfall(space: Space, rule: Rule) -> Key:
    """Required minus available, of an inequality."""
    problem = space.problem
    if rule in space.structure.rule_terms:
        return [Addend(block, -figures) for block, figures in problem.margin(rule)]
    block = space.structure.rule_blocks[rule]
    required, available = problem.sides(rule)
    return [Addend(block, required - available)]
