"""For any partial input: each value of each choice, and whether `select` could still find an assembly with it.

A value is tried in place of the one that is given, so a user can always move from one choice to the next.
"""

from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache, partial

from configurator.context import Context
from configurator.engine.deadline import OutOfTimeError, time_limit
from configurator.engine.structure import Structure
from configurator.jobs.option_plan import Listed, Plan, plan_for
from configurator.jobs.option_ranges import RangeOptions
from configurator.jobs.reasons import Reasons
from configurator.jobs.request import Request, without_none
from configurator.jobs.shortlist import Wanted, add_to, present, without
from configurator.jobs.wholes.options import add_component_options
from configurator.language import say
from configurator.results import Option, OptionRange, Options, Scalar
from configurator.rulebook.book import ProductLine
from configurator.rulebook.expressions.operations import Value, is_blank
from configurator.rulebook.inputs import Input
from configurator.rulebook.ranges import declared_range

NONE = "none"
"""The value of an optional choice that the assembly does not have."""


def options(context: Context, inputs: Mapping[str, object]) -> Options:
    """Of every product line that the inputs fit. A value is possible if it is in any of them."""
    inputs = without_none(inputs)
    with time_limit(context.time_limit):
        by_line = [line_options(Request.read(context, line, inputs)) for line in context.book.lines_for(inputs)]
    if len(by_line) == 1:
        return by_line[0]
    ranges: dict[str, list[OptionRange]] = {}
    merged: dict[str, dict[Scalar, Option]] = {}
    for of_line in by_line:
        for name, own_ranges in of_line.ranges.items():
            ranges.setdefault(name, []).extend(own_ranges)
        for name, found in of_line.choices.items():
            known = merged.setdefault(name, {})
            for option in found:
                if option.possible or option.value not in known:
                    known[option.value] = option
    return Options(choices={name: list(known.values()) for name, known in merged.items()}, ranges=ranges)


def line_options(request: Request) -> Options:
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
        ranges = {name: RangeOptions(listed[name], possible[name], step) for name, step in _steps(line, listed).items()}
        singly = _listed_singly(listed, ranges)
        to_explain = without({name: set(values) for name, values in singly.items()}, possible)
        add_to(to_explain, {name: each.to_explain for name, each in ranges.items()})
        reasons = _reasons(request, plan, to_explain)

    def reason_for(name: str, value: Value) -> str:
        return reasons.get((name, value)) or say("it is ruled out; the time limit ended the search for the reason")

    choices: dict[str, list[Option]] = {name: [] for name in singly}
    for name, values in singly.items():
        for value, scalar in values.items():
            if value in possible[name]:
                choices[name].append(Option(value=scalar, possible=True))
            else:
                choices[name].append(Option(value=scalar, possible=False, reason=reason_for(name, value)))
    found = Options(choices=choices)
    found.ranges = {name: each.options(partial(reason_for, name)) for name, each in ranges.items()}
    with time_limit(request.context.time_limit):
        add_component_options(found, request, line_options)
    return found


def _steps(line: ProductLine, listed: Listed) -> dict[str, float]:
    """The step of each numeric choice."""
    steps = {}
    for family in line.families:
        for name, choice in family.choices.items():
            declared = declared_range(choice.spec)
            if declared and name in listed:
                steps[name] = declared.step
    return steps


def _listed_singly(listed: Listed, ranges: Mapping[str, RangeOptions]) -> Listed:
    """Of a numeric choice, that is only its "none"."""
    singly = {}
    for name, values in listed.items():
        if name not in ranges:
            singly[name] = values
        elif None in values:
            singly[name] = {None: NONE}
    return singly


def _reasons(request: Request, plan: Plan, to_explain: Wanted) -> dict[tuple[str, Value], str]:
    """Why these values are not possible, as far as the time allows."""
    by_duty = Reasons()
    by_pins = {}
    with suppress(OutOfTimeError):
        for name, values in to_explain.items():
            for value in values:
                reason = plan.unlisted_reason(name, value)
                if reason:
                    by_pins[name, value] = reason
        for space, wanted in plan.searches:
            here: Wanted = {}
            add_to(here, {name: values & wanted[name] for name, values in to_explain.items() if name in wanted})
            by_duty.look_in(space.for_problem(request.problem(space.family)), here)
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
        if _takes_none(spec):
            listed[name] = {None: NONE, **listed[name]}
    return listed


def _takes_none(spec: Input) -> bool:
    """Whether the pin `none` asks for an assembly without it, and is not one of its own values."""
    return spec.is_optional and is_blank(spec.read(NONE))
