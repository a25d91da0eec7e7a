"""Adds the calculation sheet of a component to that of its whole."""

from configurator import results
from configurator.jobs.checks import of_member
from configurator.jobs.wholes.members import Member
from configurator.language import say
from configurator.rulebook.components.component import Component


def add_member(sheet: results.Calculation, member: Member, inner: results.Calculation) -> None:
    """All that the component's own sheet says, marked as the component's."""
    sheet.checks += [of_member(member, check) for check in inner.checks]
    sheet.steps += [_step_of(member, step) for step in inner.steps]
    sheet.advice += map(member.says, inner.advice)
    for_seller = results.seller_notes(inner)
    sheet.warnings += [member.says(warning) for warning in inner.warnings if warning not in for_seller]
    results.tell_seller(sheet, map(member.says, for_seller))
    for name, value in inner.inputs.items():
        if value.assumed:
            sheet.inputs.setdefault(*_assumption_of(member.component, name, value))
    if sheet.assembly and inner.assembly:
        _add_copies(sheet.assembly, member, inner.assembly)


def _assumption_of(component: Component, name: str, value: results.InputValue) -> tuple[str, results.InputValue]:
    """What is assumed inside a component, under the whole's name for it, or else under the component's own."""
    if name in component.passed:
        return component.passed[name], value
    words = value.label or component.line.inputs[name].words
    label = say("{component}, {choice}", component=component.label, choice=words)
    return f"{component.name}.{name}", value.model_copy(update={"label": label})


def _add_copies(whole: results.Assembly, member: Member, inner: results.Assembly) -> None:
    """Each copy as an assembly of its own, and a line in the order text for those that are alike."""
    for copy in member.copies:
        whole.components[copy.name] = inner.model_copy(update={"label": member.component.label}, deep=True)
    text = inner.order_text
    if len(member.copies) > 1:
        text = say("{count} × {item}", count=len(member.copies), item=text)
    whole.order_text += f"; {member.says(text)}"


def _step_of(member: Member, step: results.Step) -> results.Step:
    """A component's step, as the whole shows it."""
    inner = f".{step.component}" if step.component else ""
    told = {"name": f"{member.name}.{step.name}", "label": member.says(step.label), "component": member.name + inner}
    return step.model_copy(update=told)
