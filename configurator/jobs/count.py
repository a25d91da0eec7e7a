"""The exact number of assemblies that have some pins and, if a duty is given, pass it."""

from collections.abc import Mapping
from decimal import Decimal
from functools import cache

from configurator.context import Context
from configurator.engine.counting.assemblies import count_assemblies, one_arrangement_each
from configurator.engine.deadline import OutOfTimeError, time_limit
from configurator.engine.space import Space
from configurator.errors import InputError
from configurator.jobs.loads import BOUNDLESS, given_loads
from configurator.jobs.request import Preferences, Request, without_none
from configurator.jobs.shortlist import shortlist, values_of
from configurator.jobs.wholes.cases import Case
from configurator.jobs.wholes.members import handed_pins
from configurator.jobs.wholes.problem import whole_problem
from configurator.language import all_of, say
from configurator.results import Count, CountedFamily
from configurator.rulebook.family import Family, Rule


def count(context: Context, inputs: Mapping[str, object]) -> Count:
    """Of every product line that the inputs fit. Raises InputError, and SolverError where it cannot be had."""
    inputs = without_none(inputs)
    requests = []
    for line in context.book.lines_for(inputs):
        for name in inputs:
            if name not in line.inputs:
                message = say("{input} is an input of another product than {line}", input=name, line=line.name)
                raise InputError(message, name)
        requests.append(Request.read(context, line, inputs))
    try:
        with time_limit(context.time_limit):
            return _count(requests)
    except OutOfTimeError:
        seconds = f"{context.time_limit:g}"
        message = say(
            "no exact count was reached within the time limit of {seconds} s; pin some choices, or allow more time",
            seconds=seconds,
        )
        raise OutOfTimeError(message) from None


def pinned_spaces(request: Request) -> list[Space]:
    """For each family, the assemblies that have the pins. A pin that is not given is open, unless the duty sets it."""
    named = request.line.openers.intersection(request.given)
    return shortlist(request.line, request.pins, _implied_by_duty(request), named)


def digits(number: int) -> str:
    """However many there are. `str` refuses more than 4,300."""
    return f"{Decimal(number):f}"


def unused_sentence(names: list[str]) -> str:
    """Says that these inputs made no difference."""
    return say("Not used, as no rule of what was counted rests on it: {inputs}.", inputs=all_of(names))


def _count(requests: list[Request]) -> Count:
    """The families of all lines, and what is to be said about them."""
    counts: dict[str, int] = {}
    objections: dict[Family, InputError] = {}
    warnings: list[str] = []
    unused = dict.fromkeys(_duty(requests[0]))
    has_duty = bool(unused)
    for request in requests:
        warnings += [*request.notes, *_assumptions(request)]
        spaces = {space.family: space.for_problem(request.problem(space.family)) for space in pinned_spaces(request)}
        for family in list(spaces) or _named_families(request):
            objection = request.objection(family, "validate") if has_duty else None
            if objection:
                objections[family] = objection
                continue
            for name in _inputs_read(request, family):
                unused.pop(name, None)
            counts[family.id] = 0
            if family in spaces:
                counts[family.id] = count_assemblies(counted(request, spaces[family], warnings))
    if objections and not counts:
        raise next(iter(objections.values()))
    for family, objection in objections.items():
        warnings.append(say("{family} is not counted: {reason}.", family=family.id, reason=str(objection).rstrip(".")))
    if unused:
        warnings.append(unused_sentence(list(unused)))
    total = sum(counts.values())
    families = [CountedFamily(family=name, count=own, count_text=digits(own)) for name, own in counts.items() if own]
    warnings = list(dict.fromkeys(warnings))
    return Count(count=total, count_text=digits(total), families=families, unused=list(unused), warnings=warnings)


def counted(request: Request, space: Space, warnings: list[str], whole_has_duty: bool = False) -> Space:
    """Of a space under the request's duty, those that count. Adds the warnings on what is left in or out.

    Where a whole has a duty, each component must pass, even one that is handed none of it.
    """
    own_rules = [rule for rule in space.problem.restricting if rule.copy is None]
    if space.family.components:
        has_duty = whole_has_duty or any(not handed_pins([space.family], name) for name in _duty(request))
        space = _with_counted_components(request, space, warnings, has_duty)
    if whole_has_duty or _duty(request):
        return checked_for_loads(request, space.obeying(own_rules), warnings)
    if _rules_out_any(space, own_rules):
        message = say(
            "No duty is given, so those of {family} count too that the default inputs rule out or put on request.",
            family=space.family.id,
        )
        warnings.append(message)
    return space


def _rules_out_any(space: Space, rules: list[Rule]) -> bool:
    """Whether some assembly fails the rules, whichever way round it is installed."""
    if not rules or not space.failing(rules).exists():
        return False
    if any(choice.spec.arrangement for choice in space.family.choices.values()):
        return count_assemblies(space.obeying(rules)) < count_assemblies(space)
    return True


def _with_counted_components(request: Request, space: Space, warnings: list[str], has_duty: bool) -> Space:
    """The wholes in which each copy is one that the count of its own family would take."""
    problem = whole_problem(request, space.family)

    @cache
    def counted_inside(case: Case) -> list[Space]:
        inner = case.request
        spaces = [each.for_problem(inner.problem(each.family)) for each in pinned_spaces(inner)]
        able = [each for each in spaces if case.makes_sense(each.family)]
        if _duty(inner):
            able = [each for each in able if inner.objection(each.family, "validate") is None]
        return [one_arrangement_each(counted(inner, each, warnings, has_duty)) for each in able]

    copies = [copy for component in space.family.components.values() for copy in component.copies]
    return space.meeting(*[problem.among_those(copy, counted_inside) for copy in copies])


def checked_for_loads(request: Request, passing: Space, warnings: list[str]) -> Space:
    """Those that were checked for every given load. A component answers for the loads that it is handed."""
    family, problem = passing.family, passing.problem
    for load in given_loads(request, family):
        rules = [rule for rule in family.binding_rules if load in rule.basis.inputs]
        without_bound = request.changed({load: BOUNDLESS})
        if any(rule.copy for rule in rules) and _hands_other_duties(request, without_bound, family):
            continue
        rules = [rule for rule in rules if rule.copy is None]
        boundless = passing.for_problem(without_bound.problem(family))
        if boundless.obeying(rules).exists():
            message = say(
                "Assemblies of {family} that could not be checked for {load} are on request, and are not counted.",
                family=family.id,
                load=request.describe([load]),
            )
            warnings.append(message)
            passing = boundless.failing(rules).for_problem(problem)
    return passing


def _hands_other_duties(request: Request, changed: Request, family: Family) -> bool:
    """Whether a change reaches any component. It does not where it stands in an expression that is blank."""
    before, after = whole_problem(request, family), whole_problem(changed, family)
    return any(before.cases(each).rows.keys() != after.cases(each).rows.keys() for each in family.components.values())


def _duty(request: Request) -> list[str]:
    """The given inputs that are neither pins nor the goal, which changes no count."""
    return [name for name in request.given if name not in request.line.pins and name != "minimize"]


def _named_families(request: Request) -> list[Family]:
    """The one that is pinned, or else all of the line."""
    return [family for family in request.line.families if request.given.get("family", family.id) == family.id]


def _inputs_read(request: Request, family: Family) -> set[str]:
    """Those that can change how many of the family's assemblies count."""
    names = {*given_loads(request, family)}
    for rule in family.binding_rules:
        names |= rule.basis.inputs
    if _assumptions(request):
        names |= request.line.steering
    return names


def _implied_by_duty(request: Request) -> Preferences:
    """The assumptions about pins that the duty brings, as a hoist input brings a drum coupling."""
    without_duty = request.changed(dict.fromkeys(_duty(request))).preferences
    return tuple([(name, values[:1]) for name, values in request.preferences if (name, values) not in without_duty])


def _assumptions(request: Request) -> list[str]:
    """A sentence for each pin that the duty sets."""
    sentences = []
    spaces = pinned_spaces(request)
    for name, values in _implied_by_duty(request):
        if values and values_of(request.line, spaces, name) == list(values):
            pin = request.line.inputs[name].phrase(values[0])
            sentences.append(say("The duty implies {pin}, so no others are counted.", pin=pin))
    return sentences
