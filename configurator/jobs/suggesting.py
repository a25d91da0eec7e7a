"""What to suggest in place of a designation that is wrong, incomplete or too weak."""

from functools import partial

from configurator.designation.resolve import Resolution
from configurator.designation.spaces import open_space, pinned, with_defaults, with_its_words
from configurator.designation.suggest import MOST_SUGGESTIONS, completions, suggestions
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.space import Space
from configurator.jobs.neighbours import same_kind
from configurator.jobs.request import Request, has_duty
from configurator.jobs.search import Search
from configurator.jobs.shortlist import apply_pin
from configurator.rulebook.family import Family, Rule


def suiting(space: Space, request: Request, even_with_no_duty: bool = False) -> Space:
    """What suits the duty. With no duty that is all, unless the rules are to be held against the defaults."""
    family = space.family
    space = space.for_problem(request.problem(family))
    for name, value in request.pins:
        space = apply_pin(request.line, space, name, value)
    rules = family.derived(_rules_still_open)
    if even_with_no_duty or has_duty(request):
        return space.obeying(rules)
    return space.obeying(rule for rule in rules if not rule.basis.inputs)


def _rules_still_open(family: Family) -> list[Rule]:
    """The binding rules, less those that every assembly that exists obeys anyway."""
    fixed = set(family.fixed_rules)
    return [rule for rule in family.binding_rules if rule not in fixed]


def suggest(resolution: Resolution, rivals: list[Resolution], request: Request) -> list[str]:
    """Valid designations that suit the duty, the nearest first."""
    found = _with_strays(resolution, request)
    for each in (resolution, *rivals):
        found += _completed(each, request)
    if not found or resolution.status == "invalid":
        found += _near(resolution, request)
    if not found and has_duty(request):
        found = _selected(resolution, request)
    return list(dict.fromkeys(found))[:MOST_SUGGESTIONS]


def _with_strays(resolution: Resolution, request: Request) -> list[str]:
    """The designations with the values that stand in the wrong place put in the right one."""
    wanted = resolution.strays | resolution.values
    if len(wanted) == len(resolution.values):
        return []
    space = suiting(open_space(resolution.parse.family, [*wanted, *request.given]), request)
    return completions(with_defaults(pinned(space, wanted), wanted))


def _completed(resolution: Resolution, request: Request) -> list[str]:
    """Those that the text may stand for, and that have what its words wish."""
    if resolution.space is None or resolution.parse.family.line != request.line.name:
        return []
    space = suiting(resolution.space, request)
    for wish in resolution.wishes:
        space = space.where(wish)
    return completions(space)


def _near(resolution: Resolution, request: Request) -> list[str]:
    """Those that differ from the text in few fields."""
    family = resolution.parse.family
    sound = dict(resolution.values)
    unknown = {}
    for piece in resolution.parse.pieces:
        if piece.field is None or family.fields[piece.field].free:
            continue
        if piece.value is None:
            unknown[piece.field] = resolution.typed[piece]
        else:
            sound[piece.field] = piece.value
    blamed = [fault.piece.field for fault in resolution.faults if fault.piece and fault.piece.field]
    space = suiting(open_space(family, [*sound, *unknown, *request.given]), request)
    if resolution.assembly and _meets_its_wishes(resolution):
        space = _of_its_kind(space, request, resolution.assembly)
    space, _ = space.as_far_as_possible([partial(Space.where, condition=wish) for wish in resolution.wishes])
    return suggestions(with_its_words(space, resolution.parse.pattern), sound, unknown, blamed or [family.ladder])


def _meets_its_wishes(resolution: Resolution) -> bool:
    """Words such as "with brake drum" may ask for another kind than the designation names."""
    assembly = resolution.assembly
    return assembly is not None and all(wish.holds(assembly.scope({})) for wish in resolution.wishes)


def _of_its_kind(space: Space, request: Request, assembly: Assembly) -> Space:
    """Only what can take the assembly's place, with its connection and brake, unless the duty asks for another."""
    for name, value in same_kind(request, assembly).items():
        if name != "family" and name not in request.given:
            space = space.pin(name, value)
    return space


def _selected(resolution: Resolution, request: Request) -> list[str]:
    """The winner of each family for the duty, of the kind that the text names."""
    kind = same_kind(request, resolution.assembly) if resolution.assembly else {}
    search = Search(request.changed({**kind, **request.given, "family": request.given.get("family")}))
    if search.objection():
        return []
    return [designate(winner) for winner in search.winners()]
