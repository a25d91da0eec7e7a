"""Makes sure of a whole that was found by an order which could only be right for some of its assemblies."""

from configurator.engine.assembly import Assembly
from configurator.engine.space import Space
from configurator.engine.trees import AnyKey
from configurator.jobs.search import Search
from configurator.jobs.wholes.problem import WholeProblem, whole_problem


def settled(search: Search, space: Space, winner: Assembly) -> Assembly:
    """The best whole of the space, given the first by `search.keys`."""
    problem, goal = whole_problem(search.request, space.family), search.goal_keys(space)
    if len(goal) > 1 and search.price(winner) is None:
        # No whole has a price, so it does not count how many copies lack one.
        goal = goal[1:]
        winner = space.first([*goal, *problem.order]) or winner
    if not problem.has_provisional_order:
        return winner
    winner, is_stable = _ranked_by_its_own_duties(problem, space, goal, winner)
    if is_stable:
        return winner
    # A duty rests on a component that comes later in the order, and each answer leads to another. One set must stay.
    for component in problem.family.components.values():
        cases = problem.cases(component)
        space = space.meeting(cases.condition([cases.handed_in(winner)]))
    return _ranked_by_its_own_duties(problem, space, goal, winner)[0]


def _ranked_by_its_own_duties(
    problem: WholeProblem, space: Space, goal: list[AnyKey], winner: Assembly
) -> tuple[Assembly, bool]:
    """Searches again under the duties that the last winner hands on, and says whether that came to rest.

    What a duty rests on mostly comes earlier in the order, so each round settles at least one more component.
    """
    seen = []
    while winner not in seen:
        seen.append(winner)
        winner = space.first([*goal, *problem.order_around(winner)]) or winner
    return winner, winner == seen[-1]
