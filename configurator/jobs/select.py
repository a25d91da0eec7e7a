"""The smallest assembly for a duty, with its reasons; or why there is none."""

from configurator.designation.write import designate
from configurator.jobs import errata
from configurator.jobs.checks import failures
from configurator.jobs.conflict import explain_conflict, find_conflict
from configurator.jobs.loads import unused_loads, why_held_back
from configurator.jobs.neighbours import alternatives, why_not_smaller
from configurator.jobs.repairs import repairs
from configurator.jobs.request import Request
from configurator.jobs.search import Search
from configurator.jobs.sheet import fill_in, given_inputs
from configurator.results import Selection


def select(request: Request, explain: bool = True) -> Selection:
    """Without `explain`, a selection that succeeds has no alternatives and no why_not_smaller."""
    search = Search(request)
    if not search.shortlist and (reason := _made_on_request(request)):
        return _on_request(request, reason)
    if objection := search.objection():
        raise objection
    passing = search.winners(by_solver=True)
    if not passing:
        return _without_answer(search)
    winners = [winner for winner in passing if not unused_loads(request, winner)]
    if not winners:
        return _on_request(request, why_held_back(request, passing[0]) or "")
    selection = Selection(status="ok")
    fill_in(selection, request, winners[0])
    selection.warnings += errata.deciding(search, winners[0]) + _unpriced(search)
    if explain:
        selection.alternatives = alternatives(search, winners)
        selection.why_not_smaller = why_not_smaller(request, winners[0])
    return selection


def _on_request(request: Request, reason: str) -> Selection:
    return Selection(status="on_request", message=reason, inputs=given_inputs(request), warnings=[reason])


def _made_on_request(request: Request) -> str | None:
    pins = {name: values[0] for name, values in request.preferences if values} | dict(request.pins)
    for family in request.line.families:
        for entry in family.on_request if pins.get("family", family.id) == family.id else ():
            # With no values listed, it is any value that alone stands in the way.
            is_other = (
                not entry.values and entry.field in pins and Search(request.changed({entry.field: None})).shortlist
            )
            if (is_other or pins.get(entry.field) in entry.values) and entry.fits(pins):
                return f"{family.title} with {request.describe([entry.field])} is on request: {entry.reason}."
    return None


def _without_answer(search: Search) -> Selection:
    request = search.request
    selection = Selection(status="no_solution", inputs=given_inputs(request), warnings=list(request.notes))
    consulted = min(filter(None, (space.first() for space in search.lenient())), key=search.standing, default=None)
    if consulted:
        selection.status = "on_request"
        selection.checks = failures(request, consulted)
        selection.message = f"On request: {selection.checks[0].message}."
        selection.warnings.append(selection.message)
        selection.repairs = repairs(request, find_conflict(request, on_request_holds=False))
        return selection
    selection.conflict = find_conflict(request)
    selection.message = explain_conflict(request, selection.conflict)
    selection.repairs = repairs(request, selection.conflict)
    selection.warnings += errata.deciding(search, None)
    return selection


def _unpriced(search: Search) -> list[str]:
    if not search.is_priced:
        return []
    assemblies = (assembly for space in search.passing for assembly in space.each())
    unpriced = list(dict.fromkeys(designate(each) for each in assemblies if search.price(each) is None))
    if not unpriced:
        return []
    return [f"{len(unpriced)} assemblies that fit have no price and could be cheaper, such as {unpriced[0]}."]
