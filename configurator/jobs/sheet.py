"""The calculation sheet of one assembly: what it is, its checks, what was assumed, and the warnings."""

from configurator import results
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.jobs.checks import pin_checks, rule_checks, steps
from configurator.jobs.request import Request, in_words
from configurator.rulebook.expressions.operations import is_blank, to_scalar
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.family import Family
from configurator.rulebook.inputs import Input
from configurator.rulebook.units import pretty


def fill_in(sheet: results.Calculation, request: Request, assembly: Assembly, with_duty: bool = True) -> None:
    selected = isinstance(sheet, results.Selection)
    family, scope = assembly.family, assembly.scope(request.given, traced=True)
    checks = [*pin_checks(request, assembly), *rule_checks(family, scope)] if with_duty else []
    warnings = [rule.failure(scope) for rule in family.rules if rule.effect == "warn" and rule.fails(scope)]
    for key in family.order if selected else ():
        key(scope)  # What decides between assemblies belongs among the steps.
    shown_steps = steps(family, scope) if with_duty else []
    described = describe(assembly, scope)
    advice = [text for clause in family.advice if (text := clause.fill(scope, {"designation": described.designation}))]
    assumed = _assumed(request, assembly, scope, selected) if with_duty else {}
    sheet.assembly, sheet.inputs = described, given_inputs(request) | assumed
    sheet.steps, sheet.checks, sheet.advice = shown_steps, checks, list(dict.fromkeys(advice))
    sheet.warnings = [*request.notes, *warnings, *_unchecked(checks), *_unused(request, assembly, scope, selected)]
    results.note_origin(sheet, results.Origin(assembly.codes, request.given))


def describe(assembly: Assembly, scope: Scope) -> results.Assembly:
    family, designation = assembly.family, designate(assembly)
    extras = {"designation": designation}
    values = properties(assembly, scope)
    mounting = [
        results.Mounting(side=mount.side, part=mount.part.fill(scope) if mount.part else None, text=text)
        for mount in family.mounting
        if (text := mount.clause.fill(scope, extras))
    ]
    return results.Assembly(
        designation=designation,
        family=family.id,
        title=family.title,
        choices=choices(assembly),
        properties=values,
        summary=[name for name in family.goals if name in values],
        units={name: pretty(unit) for name in values if (unit := family.definitions[name].unit)},
        mounting=mounting,
        order_text=", ".join(text for clause in family.order_text if (text := clause.fill(scope, extras)))
        or designation,
    )


def choices(assembly: Assembly) -> dict[str, results.Scalar]:
    """How it is installed is told by the mounting, unless that is what sets an unlisted assembly apart."""
    family = assembly.family
    unlisted = family.unlisted is not None and family.unlisted.holds(assembly.fixed)
    return {
        name: to_scalar(assembly[name], choice.kind)
        for name, choice in family.choices.items()
        if not is_blank(assembly[name]) and (unlisted or not choice.spec.arrangement)
    }


def properties(assembly: Assembly, scope: Scope) -> dict[str, results.Scalar]:
    family = assembly.family
    declared = {name: to_scalar(scope[name], family.definitions[name].kind) for name in family.properties}
    if family.properties_follow_the_duty:
        return declared | _printed(assembly, scope)
    return declared | dict(assembly.fixed.remember(properties, lambda fixed: _printed(assembly, fixed)))


def _printed(assembly: Assembly, scope: Scope) -> dict[str, results.Scalar]:
    family = assembly.family
    names = (name for when, names in family.table_properties if when.holds(scope) for name in names)
    return {name: to_scalar(scope[name], family.definitions[name].kind) for name in names if not is_blank(scope[name])}


def given_inputs(request: Request) -> dict[str, results.InputValue]:
    inputs = {}
    for name, value in request.given.items():
        spec = request.line.inputs.get(name) or request.context.book.inputs[name]
        inputs[name] = results.InputValue(value=spec.scalar(value), unit=spec.unit and pretty(spec.unit), assumed=False)
    return inputs


def _assumed(request: Request, assembly: Assembly, scope: Scope, selected: bool) -> dict[str, results.InputValue]:
    """The inputs that were not given, and for which the result counts on a value all the same."""
    family, assumed = assembly.family, {}
    for name, spec in family.inputs.items():
        if name in request.given or name not in request.line.inputs:
            continue
        if name in family.offers:
            is_assumed = selected and (name in request.line.soft_pins or _was_taken(family, name, scope))
        else:
            is_assumed = name in scope.used and not spec.pin
        if is_assumed and not is_blank(scope[name]):
            assumed[name] = results.InputValue(
                value=spec.scalar(scope[name]),
                unit=spec.unit and pretty(spec.unit),
                assumed=True,
                note=_note_on_assumption(family, spec, scope),
            )
    return assumed


def _was_taken(family: Family, pin: str, scope: Scope) -> bool:
    """Whether the selection chose something here that the customer's machine must match."""
    return pin in family.taken and family.taken[pin].fill(scope) is not None


def _note_on_assumption(family: Family, spec: Input, scope: Scope) -> str | None:
    """Why this value, of all."""
    if spec.name in family.taken:
        return family.taken[spec.name].fill(scope)
    if spec.name in family.offers and scope[spec.name] != spec.default:
        return "implied by the other inputs"
    if spec.name in family.assumption_notes:
        return family.assumption_notes[spec.name].fill(scope)
    return spec.note


def _unchecked(checks: list[results.Check]) -> list[str]:
    unchecked = [f"{check.title.lower()} ({check.message})" for check in checks if check.status == "not_checked"]
    return [f"Not checked: {'; '.join(unchecked)}."] if unchecked else []


def _unused(request: Request, assembly: Assembly, scope: Scope, selected: bool) -> list[str]:
    used = scope.used | {name for name, _ in request.pins} | ({"minimize"} if selected else set())
    unused = [name for name in request.given if name not in used and name not in assembly.family.offers]
    return [f"Not used for {designate(assembly)}: {in_words(unused)}."] if unused else []
