"""For any partial input: each value of each choice, and whether `select` could still find an assembly with it.

A value is tried in place of the one that is given, so a user can always move from one choice to the next.
"""

from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache

from configurator.context import Context
from configurator.engine.deadline import OutOfTimeError, time_limit
from configurator.engine.structure import Structure
from configurator.jobs.option_plan import Listed, Plan, plan_for
from configurator.jobs.reasons import Reasons
from configurator.jobs.request import Request, without_none
from configurator.jobs.shortlist import Wanted, add_to, present, without
from configurator.language import say
from configurator.results import Option, Options, Scalar
from configurator.rulebook.book import ProductLine
from configurator.rulebook.expressions.operations import Value


def options(context: Context, inputs: Mapping[str, object]) -> Options:
    """Of every product line that the inputs fit. A value is possible if it is in any of them."""
    inputs = without_none(inputs)
    with time_limit(context.time_limit):
        by_line = [options_in_line(Request.read(context, line, inputs)) for line in context.book.lines_for(inputs)]
    if len(by_line) == 1:
        return Options(choices=by_line[0])
    merged: dict[str, dict[Scalar, Option]] = {}
    for choices in by_line:
        for name, found in choices.items():
            known = merged.setdefault(name, {})
            for option in found:
                if option.possible or option.value not in known:
                    known[option.value] = option
    return Options(choices={name: list(known.values()) for name, known in merged.items()})


def options_in_line(request: Request) -> dict[str, list[Option]]:
    """The options of one product line. Raises InputError if every family objects to the inputs."""
    line = request.line
    objections = [request.objection(family, "options") for family in line.families]
    if all(objections) and objections[0]:
        raise objections[0]
    listed = _listed_values(line, request.given.get("family"))
    with time_limit(request.context.time_limit):
        plan = plan_for(request, listed)
        possible: Wanted = {name: set() for name in listed}
        for space, wanted in plan.searches:
            passing = space.for_problem(request.problem(space.family)).passing()
            add_to(possible, present(line, [passing], wanted))
        reasons = _reasons(request, plan, possible)
    no_time = say("it is ruled out; the time limit ended the search for the reason")
    choices: dict[str, list[Option]] = {name: [] for name in listed}
    for name, values in listed.items():
        for value, scalar in values.items():
            if value in possible[name]:
                choices[name].append(Option(value=scalar, possible=True))
            else:
                choices[name].append(Option(value=scalar, possible=False, reason=reasons.get((name, value), no_time)))
    return choices


def _reasons(request: Request, plan: Plan, possible: Wanted) -> dict[tuple[str, Value], str]:
    """Why the other values are not possible, as far as the time allows."""
    by_duty = Reasons()
    by_pins = {}
    with suppress(OutOfTimeError):
        by_pins = plan.unlisted_reasons()
        for space, wanted in plan.searches:
            by_duty.look_in(space.for_problem(request.problem(space.family)), without(wanted, possible))
    return by_duty.texts() | by_pins


@lru_cache(maxsize=64)
def _listed_values(line: ProductLine, family_id: str | None) -> Listed:
    """The pins that the families offer, with their values."""
    structures = [Structure.of(family) for family in line.families if family_id in (None, family.id)]
    listed: Listed = {"family": {family.id: family.id for family in line.families}}
    for name, spec in line.inputs.items():
        values: list[Value] = []
        for structure in structures:
            if name in structure.offers:
                values += [value for value in structure.feature(name).values if value is not None]
        if not values:
            continue
        if spec.values and not spec.is_choice:
            values = spec.values
        if spec.kind == "number":
            values = sorted(values)
        listed[name] = {value: spec.scalar(value) for value in values}
    return listed
