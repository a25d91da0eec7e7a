"""The calculation sheet of one assembly: what it is, its checks, what was assumed, and the warnings."""

from configurator import results
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.jobs.checks import pin_checks, rule_checks, steps
from configurator.jobs.request import Request, in_words
from configurator.rulebook.expressions.operations import is_blank, to_scalar
from configurator.rulebook.expressions.scope import Scope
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
    family, assumed = assembly.family, {}
    for name, spec in family.inputs.items():
        is_pin = name in family.offers
        relied_on = (selected and name in request.line.soft_pins) if is_pin else name in scope.used and not spec.pin
        if relied_on and name not in request.given and not is_blank(value := scope[name]):
            note = family.assumption_notes[name].fill(scope) if name in family.assumption_notes else spec.note
            if is_pin and value != spec.default:
                note = "implied by the other inputs"
            unit = spec.unit and pretty(spec.unit)
            assumed[name] = results.InputValue(value=spec.scalar(value), unit=unit, assumed=True, note=note)
    return assumed


def _unchecked(checks: list[results.Check]) -> list[str]:
    unchecked = [f"{check.title.lower()} ({check.message})" for check in checks if check.status == "not_checked"]
    return [f"Not checked: {'; '.join(unchecked)}."] if unchecked else []


def _unused(request: Request, assembly: Assembly, scope: Scope, selected: bool) -> list[str]:
    used = scope.used | {name for name, _ in request.pins} | ({"minimize"} if selected else set())
    unused = [name for name in request.given if name not in used and name not in assembly.family.offers]
    return [f"Not used for {designate(assembly)}: {in_words(unused)}."] if unused else []
