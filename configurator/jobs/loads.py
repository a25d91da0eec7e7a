"""Finds the loads that were given and that no check of an assembly used. Such a result is held back."""

from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.jobs.request import Request
from configurator.jobs.wholes.members import members
from configurator.jobs.wording import names_of, on_request, reason_of
from configurator.language import say
from configurator.rulebook.components.suiting import CopyRule
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.family import Family, Rule

BOUNDLESS = 1e30
"""Above any rating, and still finite, so that no arithmetic on it turns blank."""


def why_held_back(request: Request, assembly: Assembly) -> str | None:
    """The sentence that says which given loads the assembly was not checked for, if there are any."""
    unused = unused_loads(request, assembly)
    if not unused:
        return None
    for member in members(request, assembly):
        inner_reason = why_held_back(member.request, member.assembly)
        if inner_reason:
            return on_request(member.says(reason_of(inner_reason)))
    reason = say(
        "{designation} could not be checked for {loads}. Give what that check needs, or ask the maker about {inputs}",
        designation=designate(assembly),
        loads=request.describe(unused),
        inputs=names_of(request.inputs, unused),
    )
    return on_request(reason)


def unused_loads(request: Request, assembly: Assembly) -> list[str]:
    """Those that could be of any size without a rule failing. To be read by a rule is not enough."""
    return request.kept(_find_unused_loads, assembly)


def _find_unused_loads(request: Request, assembly: Assembly) -> list[str]:
    """Those of a component have its name before theirs."""
    unused = [name for name in given_loads(request, assembly.family) if not _is_limited(name, request, assembly)]
    for member in members(request, assembly):
        unused += [f"{member.name}.{name}" for name in unused_loads(member.request, member.assembly)]
    return unused


def given_loads(request: Request, family: Family) -> list[str]:
    """Of any product line. A load of zero is harmless. An input that the family had to give up counts as a load.

    So does a component's pin that only other families of its line could meet, which do not compete for its place.
    """
    loads = []
    foreign_pins = request.context.book.line_of(family).pins - request.line.pins
    for name, value in request.given.items():
        is_unmet = name in request.line.inputs and (name in family.given_up or name in foreign_pins)
        if value != 0 and (request.inputs[name].is_load or is_unmet):
            loads.append(name)
    return loads


def _is_limited(load: str, request: Request, assembly: Assembly) -> bool:
    """Whether some rule fails once the load is boundless, with all else as it was given."""
    for member in members(request, assembly):
        passed_as = [inner for inner, source in member.component.passed.items() if source == load]
        if any(member.request.line.inputs[inner].is_load for inner in passed_as):
            return True  # The component answers for it.
    rules = [rule for rule in assembly.family.binding_rules if load in rule.basis.inputs]
    scope = assembly.scope(request.given | {load: BOUNDLESS})
    return any(_sets_a_limit(rule, scope) for rule in rules)


def _sets_a_limit(rule: Rule, scope: Scope) -> bool:
    """Whether the rule fails. That a component's input is out of its range is no check of that component."""
    while isinstance(rule, CopyRule):
        culprit = rule.culprit(scope)
        if culprit is None:
            return False
        rule, scope = culprit
    return rule.fails(scope)
