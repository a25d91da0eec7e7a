"""The smallest assembly for a duty, with its reasons; or why there is none."""

from collections.abc import Iterator
from contextlib import contextmanager

from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.deadline import OutOfTimeError, time_limit
from configurator.jobs import errata
from configurator.jobs.checks import failures
from configurator.jobs.conflict import explain_conflict, find_conflict
from configurator.jobs.loads import unused_loads, why_held_back
from configurator.jobs.neighbours import alternatives, why_not_smaller
from configurator.jobs.repairs import repairs
from configurator.jobs.request import Request
from configurator.jobs.search import Search
from configurator.jobs.sheet import fill_in, given_inputs
from configurator.results import Calculation, Selection
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.family import OnRequest


def select(request: Request, explain: bool = True) -> Selection:
    """Without `explain`, a selection that succeeds has no alternatives and no why_not_smaller.

    Raises InputError, and SolverError if the time limit ends before there is a verdict.
    """
    with time_limit(request.context.time_limit):
        return _select(request, explain)


@contextmanager
def if_time_allows(result: Calculation, subject: str) -> Iterator[None]:
    """For an explanation. If it runs out of time the result says so, and its verdict stands."""
    try:
        yield
    except OutOfTimeError:
        result.warnings.append(f"The time limit ended the search for {subject}. The verdict stands.")


def _select(request: Request, explain: bool) -> Selection:
    """Reaches the verdict."""
    search = Search(request)
    reason = None if search.shortlist else _made_on_request(request)
    if reason:
        return _on_request(request, reason)
    objection = search.objection()
    if objection:
        raise objection
    solver = request.context.solver
    if solver == "auto" and not explain:
        solver = "table"
    passing = search.winners(solver)
    if not passing:
        return _without_answer(search)
    winners = [winner for winner in passing if not unused_loads(request, winner)]
    if not winners:
        return _on_request(request, why_held_back(request, passing[0]) or "")
    return _with_answer(search, winners, explain)


def _with_answer(search: Search, winners: list[Assembly], explain: bool) -> Selection:
    """The sheet of the first winner, and what else could have been chosen."""
    selection = Selection(status="ok")
    fill_in(selection, search.request, winners[0])
    with if_time_allows(selection, "errata that decide"):
        selection.warnings += errata.deciding(search, winners[0])
    selection.warnings += _unpriced(search)
    if explain:
        with if_time_allows(selection, "alternatives"):
            selection.alternatives = alternatives(search, winners)
        with if_time_allows(selection, "what stops the next smaller size"):
            selection.why_not_smaller = why_not_smaller(search.request, winners[0])
    return selection


def _on_request(request: Request, reason: str) -> Selection:
    """A selection that the maker must be asked about."""
    return Selection(status="on_request", message=reason, inputs=given_inputs(request), warnings=[reason])


def _made_on_request(request: Request) -> str | None:
    """The sentence that says which pin asks for a design that is made on request, if one does."""
    pins = {name: values[0] for name, values in request.preferences if values}
    pins.update(request.pins)
    for family in request.line.families:
        if pins.get("family", family.id) != family.id:
            continue
        for entry in family.on_request:
            if _asks_for(request, pins, entry) and entry.fits(pins):
                return f"{family.title} with {request.describe([entry.field])} is on request: {entry.reason}."
    return None


def _asks_for(request: Request, pins: dict[str, Value], entry: OnRequest) -> bool:
    """An entry that lists no values stands for any value that alone stands in the way."""
    if entry.values:
        return pins.get(entry.field) in entry.values
    return entry.field in pins and bool(Search(request.changed({entry.field: None})).shortlist)


def _without_answer(search: Search) -> Selection:
    """No assembly passes: the maker may still be asked, or else the inputs conflict."""
    request = search.request
    selection = Selection(status="no_solution", inputs=given_inputs(request), warnings=list(request.notes))
    consulted = _stopped_only_on_request(search)
    if consulted:
        selection.status = "on_request"
        selection.checks = failures(request, consulted)
        selection.message = f"On request: {selection.checks[0].message}."
        selection.warnings.append(selection.message)
        with if_time_allows(selection, "repairs"):
            selection.repairs = repairs(request, find_conflict(request, on_request_holds=False))
        return selection
    selection.message = "Nothing fits these inputs. The time limit ended the search for the reason."
    with if_time_allows(selection, "the conflict and its repairs"):
        selection.conflict = find_conflict(request)
        selection.message = f"Nothing fits {request.describe(selection.conflict) or 'what is assumed'}"
        selection.message += " together." if len(selection.conflict) > 1 else "."
        with if_time_allows(selection, "the nearest assembly"):
            selection.message += f" {explain_conflict(request, selection.conflict)}"
        with if_time_allows(selection, "repairs"):
            selection.repairs = repairs(request, selection.conflict)
    with if_time_allows(selection, "errata that decide"):
        selection.warnings += errata.deciding(search, None)
    return selection


def _stopped_only_on_request(search: Search) -> Assembly | None:
    """The best assembly that fails nothing but "consult us" limits."""
    found = []
    for space in search.lenient():
        if any(rule.effect == "on_request" for rule in space.problem.candidate_rules):
            found.append(space.first())
    return min(filter(None, found), key=search.standing, default=None)


def _unpriced(search: Search) -> list[str]:
    """A warning if the cheapest may be among assemblies that have no price."""
    if not search.is_priced:
        return []
    unpriced: dict[str, None] = {}
    for space in search.passing:
        for assembly in space.each():
            if search.price(assembly) is None:
                unpriced[designate(assembly)] = None
    if not unpriced:
        return []
    return [f"{len(unpriced)} assemblies that fit have no price and could be cheaper, such as {next(iter(unpriced))}."]
