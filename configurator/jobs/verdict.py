"""The verdict on one assembly that exists, under a duty."""

from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.jobs import errata
from configurator.jobs.loads import why_held_back
from configurator.jobs.request import Request, has_duty
from configurator.jobs.sheet import fill_in
from configurator.jobs.wholes.members import members
from configurator.jobs.wording import on_request
from configurator.results import Problem, Validation


def verdict_on(text: str, request: Request, assembly: Assembly) -> Validation:
    """Valid, unsuitable or on request, with its calculation sheet."""
    validation = Validation(status="valid", text=text, designation=designate(assembly))
    fill_in(validation, request, assembly, with_duty=has_duty(request))
    consulted = _limits_to_consult_on(request, assembly, has_duty(request))
    failed = [check for check in validation.checks if check.status == "failed" and check.rule not in consulted]
    if failed:
        validation.status = "unsuitable"
        validation.problems = [Problem(field=None, text=designate(assembly), message=check.message) for check in failed]
        validation.warnings += errata.stopping(request, assembly).values()
    elif consulted:
        hold_back(validation, on_request(next(iter(consulted.values()))))
    else:
        reason = why_held_back(request, assembly)
        if reason:
            hold_back(validation, reason)
    return validation


def hold_back(validation: Validation, reason: str) -> None:
    """Makes the verdict on request."""
    validation.status = "on_request"
    validation.designation = None
    validation.message = reason
    validation.warnings.append(reason)


def _limits_to_consult_on(request: Request, assembly: Assembly, with_duty: bool) -> dict[str, str]:
    """The failed rules that make it on request, each with its message. Those of components count too."""
    scope = assembly.scope(request.given)
    consulted = {}
    for rule in assembly.family.binding_rules:
        counts = rule.effect == "on_request" and not rule.is_tie and (with_duty or not rule.basis.inputs)
        if counts and rule.fails(scope):
            consulted[rule.id] = rule.failure(scope)
    for member in members(request, assembly):
        is_checked = with_duty or has_duty(member.request)
        for rule_id, message in _limits_to_consult_on(member.request, member.assembly, is_checked).items():
            consulted[f"{member.name}.{rule_id}"] = member.says(message)
    return consulted
