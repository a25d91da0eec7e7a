"""The verdict on a customer's designation, alone or against a duty."""

from collections.abc import Mapping
from functools import partial, reduce

from configurator.context import Context
from configurator.designation.read import Reading
from configurator.designation.resolve import Resolution, open_space, pinned, read_values, with_defaults
from configurator.designation.suggest import MOST_SUGGESTIONS, completions, suggestions
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.space import Space
from configurator.jobs import errata
from configurator.jobs.loads import why_held_back
from configurator.jobs.neighbours import same_kind
from configurator.jobs.request import Request, without_none
from configurator.jobs.search import Search, nearest
from configurator.jobs.sheet import fill_in, given_inputs
from configurator.jobs.shortlist import apply_pin
from configurator.results import Problem, Validation


def validate(context: Context, text: str, inputs: Mapping[str, object]) -> Validation:
    """The verdict on a designation as a customer wrote it. Raises InputError."""
    reading = context.read_designation(text)
    inputs = without_none(inputs)
    line = context.book.lines_for(inputs)[0]
    if reading.resolution:
        line = context.book.line_of(reading.resolution.parse.family)
    return _judge(text, reading, Request.read(context, line, inputs))


def _judge(text: str, reading: Reading, request: Request) -> Validation:
    resolution = reading.resolution
    if resolution:
        objection = as_named(request, resolution.assembly).objection(resolution.parse.family, "validate")
        if objection:
            raise objection
    if resolution and resolution.space and reading.status == "valid":
        validation = _against_duty(text, resolution, resolution.space, request)
    else:
        validation = Validation(status=reading.status, text=text, inputs=given_inputs(request))
        validation.problems = [problem.model_copy(deep=True) for problem in reading.problems]
        if resolution and reading.status == "on_request":
            validation.message = f"On request: {resolution.reason}."
            validation.warnings.append(validation.message)
        elif resolution:
            validation.suggestions = _suggest(resolution, reading.rivals, request)
    validation.fields = [field.model_copy() for field in reading.fields]
    validation.warnings[:0] = reading.notes
    validation.message = validation.message or ". Also, ".join(problem.message for problem in validation.problems)
    return validation


def as_named(request: Request, assembly: Assembly | None) -> Request:
    """With the pins that the designation implies, such as its connection, on which an input rule may rest."""
    if assembly is None:
        return request
    return request.changed(same_kind(request, assembly) | request.given)


def _has_duty(request: Request) -> bool:
    return any(name != "minimize" for name in request.given)


def _against_duty(text: str, resolution: Resolution, arrangements: Space, request: Request) -> Validation:
    family = arrangements.family
    assembly = _suiting(arrangements, request, with_defaults=True).first() or nearest(arrangements, request)
    assembly = assembly or next(arrangements.each())
    validation = Validation(status="valid", text=text, designation=designate(assembly))
    fill_in(validation, request, assembly, with_duty=_has_duty(request))
    scope = assembly.scope(request.given)
    consulted = {
        rule.id: rule.failure(scope)
        for rule in family.binding_rules
        if rule.effect == "on_request" and (_has_duty(request) or not rule.basis.inputs) and rule.fails(scope)
    }
    if failed := [check for check in validation.checks if check.status == "failed" and check.rule not in consulted]:
        validation.status = "unsuitable"
        validation.problems = [Problem(field=None, text=designate(assembly), message=check.message) for check in failed]
        validation.suggestions = _suggest(resolution, [], request)
        validation.warnings += errata.stopping(request, assembly).values()
    elif consulted:
        _hold_back(validation, f"On request: {next(iter(consulted.values()))}.")
    elif reason := why_held_back(request, assembly):
        _hold_back(validation, reason)
    elif smaller := _smaller(request, assembly):
        validation.suggestions = [designate(smaller)]
        validation.warnings.append(
            f"It is larger than it needs to be: the smallest for this duty is {designate(smaller)}."
        )
    return validation


def _hold_back(validation: Validation, reason: str) -> None:
    validation.status, validation.designation, validation.message = "on_request", None, reason
    validation.warnings.append(reason)


def _suiting(space: Space, request: Request, with_defaults: bool = False) -> Space:
    """What suits the duty. With no duty that is all, unless the rules are to be held against the defaults."""
    family = space.family
    space = space.for_problem(request.problem(family))
    for name, value in request.pins:
        space = apply_pin(request.line, space, name, value)
    return space.obeying(r for r in family.binding_rules if with_defaults or _has_duty(request) or not r.basis.inputs)


def _smaller(request: Request, assembly: Assembly) -> Assembly | None:
    family = assembly.family
    if not _has_duty(request) or as_named(request, assembly).objection(family, "select"):
        return None
    smallest = Search(request.changed({"minimize": None, **same_kind(request, assembly)})).winner()
    return smallest if smallest and smallest.rank(family.ladder) < assembly.rank(family.ladder) else None


def _suggest(resolution: Resolution, rivals: list[Resolution], request: Request) -> list[str]:
    parse = resolution.parse
    family, pieces = parse.family, [piece for piece in parse.fields if not parse.family.fields[piece.field or ""].free]
    found: list[str] = []
    strays = {name: value for name, value in resolution.strays.items() if name not in read_values(parse)}
    if strays:
        wanted = read_values(parse) | strays
        space = pinned(_suiting(open_space(family, [*wanted, *request.given]), request), wanted)
        found += completions(with_defaults(space, wanted))
    for each in (resolution, *rivals):
        if each.space and each.parse.family.line == request.line.name:
            found += completions(reduce(Space.where, each.wishes, _suiting(each.space, request)))
    if not found or resolution.status == "invalid":
        sound = read_values(parse) | {
            piece.field: piece.value for piece in pieces if piece.field and piece.fit == "typo"
        }
        unknown = {piece.field: resolution.typed[piece] for piece in pieces if piece.field and piece.fit == "unknown"}
        blamed = [fault.piece.field for fault in resolution.faults if fault.piece and fault.piece.field] or [
            family.ladder
        ]
        space = _suiting(open_space(family, [*sound, *unknown, *request.given]), request)
        space, _ = space.as_far_as_possible([partial(Space.where, condition=wish) for wish in resolution.wishes])
        found += suggestions(space, sound, unknown, blamed)
    if not found and _has_duty(request):
        kind = same_kind(request, resolution.assembly) if resolution.assembly else {}
        search = Search(request.changed({**kind, **request.given, "family": request.given.get("family")}))
        found = [] if search.objection() else [designate(winner) for winner in search.winners()]
    return list(dict.fromkeys(found))[:MOST_SUGGESTIONS]
