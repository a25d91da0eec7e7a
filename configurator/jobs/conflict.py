"""With no solution: the inputs that cannot hold together, and a sentence that says why."""

from configurator.designation.write import designate
from configurator.jobs.checks import failures
from configurator.jobs.request import Request
from configurator.jobs.search import Search, nearest
from configurator.jobs.shortlist import all_spaces, narrow, values_of

_MOST_SHOWN = 30


def find_conflict(request: Request, on_request_holds: bool = True) -> list[str]:
    """Drops each input in turn, and keeps it only if the rest could then be met."""
    line = request.line

    def can_hold(part: Request) -> bool:
        # Dropping an input can change what is assumed. The conflict must stand under either assumption.
        assumed = dict(part.preferences) | dict(request.preferences)
        tries = dict.fromkeys([part.preferences, tuple(assumed.items())])
        return any(Search(part, preferences).is_possible(on_request_holds) for preferences in tries)

    def has_fallback(name: str) -> bool:
        assumed = any(name in family.names.assumptions for family in line.families)
        return assumed or line.inputs[name].default is not None

    # What has a default goes last. It may be what eases the duty, and dropping it early would blame the wrong inputs.
    names = [name for name in line.inputs if name in request.given]
    rest = request
    for name in sorted(names, key=lambda name: (has_fallback(name), line.inputs[name].pin)):
        without = rest.changed({name: None})
        rest = rest if can_hold(without) else without
    return [name for name in names if name in rest.given]


def explain_conflict(request: Request, conflict: list[str]) -> str:
    part = request.changed({name: None for name in request.given if name not in conflict})
    together = " together" if len(conflict) > 1 else ""
    opening = f"Nothing fits {part.describe(conflict) or 'what is assumed'}{together}."
    # The inputs that are not to blame still say what kind of assembly the user has in mind.
    spaces = Search(request).shortlist or Search(part).shortlist
    found = (nearest(space, part) for space in spaces)
    candidates = [(assembly, failed) for assembly in found if assembly and (failed := failures(part, assembly))]
    if not candidates:
        return f"{opening} {_what_is_listed(part)}"
    assembly, failed = min(candidates, key=lambda each: (each[1][0].utilisation or 0, len(each[1])))
    in_full = next((check for check in failures(request, assembly) if check.rule == failed[0].rule), failed[0])
    return f"{opening} The nearest is {designate(assembly)}: {in_full.message}."


def _what_is_listed(part: Request) -> str:
    """For pins that no assembly has together: the values that one of them can take beside the others."""
    line, offers = part.line, []
    for name, _ in part.pins:
        others = tuple(pin for pin in part.pins if pin[0] != name)
        if values := values_of(line, narrow(line, all_spaces(line, line.openers), others), name):
            offers.append((len(values), name, values, [other for other, _ in others]))
    if not offers:
        return "No such combination is listed."
    _, name, values, beside = min(offers, key=lambda offer: offer[0])
    shown = ", ".join(line.inputs[name].show(value) for value in values[:_MOST_SHOWN])
    context = f"With {part.describe(beside)}" if beside else "As listed"
    return f"{context}, {line.inputs[name].words} can be only {shown}{', …' if values[_MOST_SHOWN:] else ''}."
