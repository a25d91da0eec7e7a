"""What `select` would answer, for the jobs that try other inputs and need no calculation sheet."""

from configurator.engine.assembly import Assembly
from configurator.jobs.loads import unused_loads
from configurator.jobs.request import Request
from configurator.jobs.search import Search
from configurator.jobs.wholes.objections import objection_of_members


def usable_winner(request: Request) -> Assembly | None:
    """The smallest assembly. None if there is none, if inputs are lacking, or if it would be held back."""
    search = Search(request)
    winner = None if search.objection() else search.winner()
    if winner is None or unused_loads(request, winner) or objection_of_members(request, winner, "select"):
        return None
    return winner
