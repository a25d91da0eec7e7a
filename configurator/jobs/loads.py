"""Finds the loads that were given and that no check of an assembly used. Such a result is held back."""

from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.jobs.request import Request, in_words
from configurator.rulebook.expressions.operations import is_blank
from configurator.rulebook.family import Rule


def why_held_back(request: Request, assembly: Assembly) -> str | None:
    """The sentence that says which given loads the assembly was not checked for, if there are any."""
    unused = unused_loads(request, assembly)
    if not unused:
        return None
    return (
        f"On request: {designate(assembly)} could not be checked for {request.describe(unused)}. "
        f"Give what that check needs, or ask the maker about {in_words(unused)}."
    )


def unused_loads(request: Request, assembly: Assembly) -> list[str]:
    """Those whose figure went into no check that reached a verdict. A load of zero is harmless."""
    used: set[str] = set()
    unused = []
    for name in _given_loads(request, assembly):
        for rule in assembly.family.binding_rules:
            if name in used:
                break
            if name in rule.basis.inputs:
                used |= _inputs_behind_verdict(rule, request, assembly)
        if name not in used:
            unused.append(name)
    return unused


def _given_loads(request: Request, assembly: Assembly) -> list[str]:
    """An input that the family had to give up counts as a load, as it cannot have been checked."""
    loads = []
    for name, value in request.given.items():
        spec = request.line.inputs.get(name)
        if spec and value != 0 and (spec.is_load or name in assembly.family.given_up):
            loads.append(name)
    return loads


def _inputs_behind_verdict(rule: Rule, request: Request, assembly: Assembly) -> set[str]:
    """The inputs that were read on the way to the rule's verdict. None were if it does not apply or is not checked."""
    scope = assembly.scope(request.given, traced=True)
    if rule.applies(scope) and not is_blank(rule.require(scope)):
        return scope.used
    return set()
