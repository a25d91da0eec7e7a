"""What `select` would answer, for the jobs that try other inputs and need no calculation sheet."""

from configurator.engine.assembly import Assembly
from configurator.jobs.count import checked_for_loads
from configurator.jobs.loads import unused_loads
from configurator.jobs.request import Request
from configurator.jobs.search import Search
from configurator.jobs.wholes.objections import objection_of_members


def usable_winner(request: Request) -> Assembly | None:
    """The smallest assembly. None if there is none, if inputs are lacking, or if it would be held back."""
    search = Search(request)
    passing = [] if search.objection() else search.winners()
    if passing and unused_loads(request, passing[0]):
        passing = wholes_checked_for_loads(search, passing)
    if not passing or objection_of_members(request, passing[0], "select"):
        return None
    return passing[0]


def wholes_checked_for_loads(search: Search, unchecked: list[Assembly]) -> list[Assembly]:
    """The winners among those that were checked for every load, where the smallest of all is a whole that was not.

    With no copy of a component, a rule over its copies checks nothing. The search keeps to those from here on.
    """
    if not any(winner.family.components for winner in unchecked):
        return []
    search.passing = [checked_for_loads(search.request, space, warnings=[]) for space in search.passing]
    return [winner for winner in search.winners() if not unused_loads(search.request, winner)]
