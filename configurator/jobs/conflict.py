"""With no solution: the inputs that cannot hold together, and a sentence that says why."""

from configurator.designation.write import designate
from configurator.jobs.checks import failures
from configurator.jobs.request import Request
from configurator.jobs.search import Search, nearest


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
    opening = f"Nothing fits {part.describe(conflict) or 'what is assumed'}{' together' if len(conflict) > 1 else ''}."
    candidates = [
        (assembly, failures(part, assembly)) for space in Search(part).shortlist if (assembly := nearest(space, part))
    ]
    candidates = [(assembly, failed) for assembly, failed in candidates if failed]
    if not candidates:
        return f"{opening} No such combination is listed."
    assembly, failed = min(candidates, key=lambda each: (each[1][0].utilisation or 0, len(each[1])))
    return f"{opening} The nearest is {designate(assembly)}: {failed[0].message}."
