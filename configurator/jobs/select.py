"""The smallest assembly for a duty, with its reasons; or why there is none."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from configurator.designation.write import designate, own_designation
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
from configurator.jobs.usable import wholes_checked_for_loads
from configurator.jobs.wholes import explaining
from configurator.jobs.wholes.members import members, sure_requests
from configurator.jobs.wholes.objections import objection_of_members
from configurator.jobs.wording import on_request
from configurator.language import say, say_count, to_say
from configurator.results import Alternative, Calculation, Obstacle, Selection, tell_seller
from configurator.rulebook.book import PRICE_GOAL
from configurator.rulebook.components.suiting import about
from configurator.rulebook.expressions.operations import Value
from configurator.rulebook.family import OnRequest

_NO_TIME_FOR_ERRATA = to_say("The time limit ended the search for errata that decide. The verdict stands.")
_NO_TIME_FOR_ALTERNATIVES = to_say("The time limit ended the search for alternatives. The verdict stands.")
_NO_TIME_FOR_OBSTACLES = to_say(
    "The time limit ended the search for what stops the next smaller size. The verdict stands."
)
_NO_TIME_FOR_REPAIRS = to_say("The time limit ended the search for repairs. The verdict stands.")
_NO_TIME_FOR_CONFLICT = to_say("The time limit ended the search for the conflict and its repairs. The verdict stands.")
_NO_TIME_FOR_NEAREST = to_say("The time limit ended the search for the nearest assembly. The verdict stands.")


def select(request: Request, explain: bool = True) -> Selection:
    """Without `explain`, a selection that succeeds has no alternatives and no why_not_smaller.

    Raises InputError, and SolverError if the time limit ends before there is a verdict.
    """
    with time_limit(request.context.time_limit):
        return _select(request, explain)


@contextmanager
def if_time_allows(result: Calculation, warning: str) -> Iterator[None]:
    """For an explanation. If it runs out of time the result gets the warning, and its verdict stands."""
    try:
        yield
    except OutOfTimeError:
        tell_seller(result, [say(warning)])


def _select(request: Request, explain: bool) -> Selection:
    """Reaches the verdict."""
    search = Search(request)
    reason = _design_on_request(search)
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
    winners = winners or wholes_checked_for_loads(search, passing)
    if not winners:
        return _on_request(request, why_held_back(request, passing[0]) or "")
    objection = objection_of_members(request, winners[0], "select")
    if objection:
        raise objection
    return _with_answer(search, winners, explain)


def _with_answer(search: Search, winners: list[Assembly], explain: bool) -> Selection:
    """The sheet of the first winner, and what else could have been chosen."""
    selection = Selection(status="ok")
    fill_in(selection, search.request, winners[0])
    with if_time_allows(selection, _NO_TIME_FOR_ERRATA):
        selection.warnings += errata.deciding(search, winners[0])
    tell_seller(selection, _unpriced(search, winners[0]))
    if explain:
        with if_time_allows(selection, _NO_TIME_FOR_ALTERNATIVES):
            selection.alternatives = _alternatives(search, winners)
        with if_time_allows(selection, _NO_TIME_FOR_OBSTACLES):
            selection.why_not_smaller = _why_not_smaller(search.request, winners[0])
    return selection


def _alternatives(search: Search, winners: list[Assembly]) -> list[Alternative]:
    """Those of the family, and then those of its components."""
    own = alternatives(search, winners) if winners[0].family.has_ladder else []
    return own + explaining.alternatives(search, winners[0])


def _why_not_smaller(request: Request, winner: Assembly) -> list[Obstacle]:
    """For the assembly, and then for each of its components."""
    own = why_not_smaller(request, winner) if winner.family.has_ladder else []
    return own + explaining.why_not_smaller(request, winner)


def _on_request(request: Request, reason: str) -> Selection:
    """A selection that the maker must be asked about."""
    return Selection(status="on_request", message=reason, inputs=given_inputs(request), warnings=[reason])


def _design_on_request(search: Search) -> str | None:
    """Where the pins leave nothing of a family, or of a component that it needs: whether they name such a design."""
    if not search.shortlist:
        return _made_on_request(search.request)
    for space in search.shortlist:
        for component, inner in sure_requests(search.request, space.family).items():
            reason = _design_on_request(Search(inner))
            if reason:
                return about(component.label, reason)
    return None


def _made_on_request(request: Request) -> str | None:
    """The sentence that says which pin asks for a design that is made on request, if one does."""
    pins = {name: values[0] for name, values in request.preferences if values}
    pins.update(request.pins)
    for family in request.line.families:
        if pins.get("family", family.id) != family.id:
            continue
        for entry in family.on_request:
            if _asks_for(request, pins, entry) and entry.fits(pins):
                return say(
                    "{family} with {design} is on request: {reason}.",
                    family=family.title,
                    design=request.describe([entry.field]),
                    reason=entry.reason,
                )
    return None


def _asks_for(request: Request, pins: dict[str, Value], entry: OnRequest) -> bool:
    """An entry that lists no values stands for any value that alone stands in the way."""
    if entry.values:
        return pins.get(entry.field) in entry.values
    return entry.field in pins and bool(Search(request.changed({entry.field: None})).shortlist)


def _without_answer(search: Search) -> Selection:
    """No assembly passes: the maker may still be asked, or else the inputs conflict."""
    request = search.request
    selection = Selection(status="no_solution", inputs=given_inputs(request))
    tell_seller(selection, request.notes)
    consulted = _stopped_only_on_request(search)
    if consulted:
        selection.checks = failures(request, consulted)
        if not selection.checks:
            # A rule across components can leave only a family that gave way, as it does not check some load.
            return _on_request(request, why_held_back(request, consulted) or "")
        selection.status = "on_request"
        selection.message = on_request(selection.checks[0].message)
        selection.warnings.append(selection.message)
        with if_time_allows(selection, _NO_TIME_FOR_REPAIRS):
            selection.repairs = repairs(request, find_conflict(request, on_request_holds=False))
        return selection
    selection.message = say("Nothing fits these inputs. The time limit ended the search for the reason.")
    with if_time_allows(selection, _NO_TIME_FOR_CONFLICT):
        selection.conflict = find_conflict(request)
        selection.message = _nothing_fits(request, selection.conflict)
        with if_time_allows(selection, _NO_TIME_FOR_NEAREST):
            selection.message += f" {explain_conflict(request, selection.conflict)}"
        with if_time_allows(selection, _NO_TIME_FOR_REPAIRS):
            selection.repairs = repairs(request, selection.conflict)
    with if_time_allows(selection, _NO_TIME_FOR_ERRATA):
        selection.warnings += errata.deciding(search, None)
    return selection


def _nothing_fits(request: Request, conflict: list[str]) -> str:
    """The sentence that names the conflict."""
    if not conflict:
        return say("Nothing fits what is assumed.")
    if len(conflict) == 1:
        return say("Nothing fits {input}.", input=request.describe(conflict))
    return say("Nothing fits {inputs} together.", inputs=request.describe(conflict))


def _stopped_only_on_request(search: Search) -> Assembly | None:
    """The best assembly that fails nothing but "consult us" limits."""
    found = []
    for space in search.lenient():
        if any(rule.effect == "on_request" for rule in space.problem.candidate_rules):
            found.append(space.first())
    return min(filter(None, found), key=search.standing, default=None)


def _unpriced(search: Search, winner: Assembly) -> list[str]:
    """A warning if the cheapest may be among assemblies that have no price."""
    if not search.is_priced:
        return []
    if winner.family.components:
        return _unpriced_in_whole(search.request, winner)
    unpriced: dict[str, None] = {}
    for space in search.passing:
        for assembly in space.each():
            if search.price(assembly) is None:
                unpriced[designate(assembly)] = None
    if not unpriced:
        return []
    warning = say_count(
        "{count} assembly that fits has no price and could be cheaper: {designation}.",
        "{count} assemblies that fit have no price and could be cheaper, such as {designation}.",
        len(unpriced),
        designation=next(iter(unpriced)),
    )
    return [warning]


def _unpriced_in_whole(request: Request, whole: Assembly) -> list[str]:
    """The same for each component, and a warning if the whole's own parts have no price."""
    warnings = []
    if request.own_price(whole) is None:
        warnings.append(say("The parts of {designation} itself have no price.", designation=own_designation(whole)))
    for member in members(request, whole):
        by_price = member.request.changed({"minimize": PRICE_GOAL})
        search = Search(replace(by_price, quantity=request.quantity * len(member.copies)))
        warnings += map(member.says, _unpriced(search, member.assembly))
    return warnings
