"""The order in which variables are summed out. It decides how large the factors become."""

import heapq
import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping

from configurator.engine import deadline
from configurator.engine.counting.network import Variable

_MOST_NEIGHBOURS_WEIGHED = 100


def elimination_order(
    scopes: Iterable[Collection[Variable]], sizes: Mapping[Variable, int], first: Collection[Variable]
) -> Iterator[Variable]:
    """Always the variable that ties the fewest values together which were apart (weighted min-fill).

    Those in `first` come before all others.
    """
    neighbours: dict[Variable, set[Variable]] = defaultdict(set)
    for scope in scopes:
        for variable in scope:
            neighbours[variable].update(scope)
    for variable, others in neighbours.items():
        others.remove(variable)

    def cost(variable: Variable) -> tuple[bool, float, int, Variable]:
        return variable not in first, _new_ties(neighbours, sizes, variable), len(neighbours[variable]), variable

    costs = {variable: cost(variable) for variable in neighbours}
    queue = sorted(costs.values())
    while queue:
        deadline.check()
        cheapest = heapq.heappop(queue)
        variable = cheapest[-1]
        if costs.get(variable) != cheapest:
            continue
        del costs[variable]
        yield variable
        others = neighbours.pop(variable)
        for other in others:
            neighbours[other] |= others
            neighbours[other] -= {variable, other}
        for other in others:
            costs[other] = cost(other)
            heapq.heappush(queue, costs[other])


def _new_ties(neighbours: Mapping[Variable, set[Variable]], sizes: Mapping[Variable, int], variable: Variable) -> float:
    """The pairs of values of its neighbours that no factor has together yet. One with very many neighbours waits."""
    others = neighbours[variable]
    if len(others) > _MOST_NEIGHBOURS_WEIGHED:
        return math.inf
    ties = 0
    for other in others:
        strangers = others - neighbours[other]
        ties += sizes[other] * (sum(map(sizes.__getitem__, strangers)) - sizes[other])
    return ties
