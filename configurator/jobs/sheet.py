"""The calculation sheet of one assembly: what it is, its checks, what was assumed, and the warnings."""

from collections.abc import Mapping

from configurator import results
from configurator.designation.write import designate, own_designation
from configurator.engine.assembly import Assembly
from configurator.jobs.checks import pin_checks, rule_checks, steps
from configurator.jobs.request import Request, has_duty
from configurator.jobs.wholes.members import inputs_in_place, members
from configurator.jobs.wholes.sheet import add_member
from configurator.jobs.wording import inside_sentence, names_of
from configurator.language import say
from configurator.rulebook.expressions.operations import is_blank, to_scalar
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.family import Clause, Family
from configurator.rulebook.inputs import Input
from configurator.rulebook.units import pretty


def fill_in(
    sheet: results.Calculation,
    request: Request,
    assembly: Assembly,
    with_duty: bool = True,
    given_as: Mapping[str, Input] | None = None,
) -> None:
    """Writes the assembly, its checks and all that goes with them into a result.

    The order matters: the scope notes which values and inputs have been needed so far.
    For a component, `given_as` has the inputs of the whole that the user gives in place of its own.
    """
    given_as = given_as or {}
    is_selection = isinstance(sheet, results.Selection)
    family, scope = assembly.family, assembly.scope(request.given, traced=True)
    if with_duty:
        sheet.checks = [*pin_checks(request, assembly), *rule_checks(family, scope, given_as)]
    warnings = [rule.failure(scope) for rule in family.warning_rules if rule.fails(scope)]
    if is_selection:
        for key in family.order:
            key(scope)  # What decides between assemblies belongs among the steps.
    if with_duty:
        sheet.steps = steps(family, scope)
    inner_members = members(request, assembly, scope)
    described = describe(assembly, scope)
    sheet.assembly = described
    sheet.advice = list(dict.fromkeys(_texts(family.advice, scope, described.designation)))
    sheet.inputs = given_inputs(request)
    if with_duty:
        sheet.inputs |= _assumed(request, assembly, scope, is_selection)
    sheet.warnings = [*warnings, *_unchecked(sheet.checks)]
    results.tell_seller(sheet, request.notes, first=True)
    results.tell_seller(sheet, _unused(request, assembly, scope, is_selection, given_as))
    results.note_origin(sheet, results.Origin(assembly.codes, request.given))
    for member in inner_members:
        inner = results.Selection(status="ok") if is_selection else results.Calculation()
        # What the whole hands on from its own choices is a duty, even where the user gives none.
        is_checked = with_duty or has_duty(member.request)
        fill_in(inner, member.request, member.assembly, is_checked, inputs_in_place(family, member.component, given_as))
        add_member(sheet, member, inner)


def describe(assembly: Assembly, scope: Scope) -> results.Assembly:
    """The assembly as a result shows it."""
    family, designation = assembly.family, designate(assembly)
    values = properties(assembly, scope)
    units = family.derived(_units)
    return results.Assembly(
        designation=designation,
        family=family.id,
        title=family.title,
        choices=choices(assembly),
        properties=values,
        summary=[name for name in family.goals if name in values],
        units={name: units[name] for name in values if name in units},
        mounting=_mounting(family, scope, designation),
        order_text=", ".join(_texts(family.order_text, scope, designation)) or own_designation(assembly),
    )


def choices(assembly: Assembly) -> dict[str, results.Scalar]:
    """How it is installed is told by the mounting, unless that is what sets an unlisted assembly apart."""
    family = assembly.family
    is_unlisted = family.unlisted is not None and family.unlisted.holds(assembly.fixed)
    return {
        name: to_scalar(assembly[name], choice.kind)
        for name, choice in family.choices.items()
        if not choice.is_hidden and not is_blank(assembly[name]) and (is_unlisted or not choice.spec.arrangement)
    }


def properties(assembly: Assembly, scope: Scope) -> dict[str, results.Scalar]:
    """The values that the rule files name, and then the printed columns of the assembly's tables."""
    family = assembly.family
    declared = {name: to_scalar(scope[name], family.definitions[name].kind) for name in family.properties}
    if family.properties_follow_the_duty:
        return declared | _printed(assembly, scope)
    return declared | dict(assembly.fixed.remember(properties, lambda fixed: _printed(assembly, fixed)))


def given_inputs(request: Request) -> dict[str, results.InputValue]:
    """What the user gave, as it was read."""
    inputs = {}
    for name, value in request.given.items():
        spec = request.inputs[name]
        inputs[name] = results.InputValue(value=spec.scalar(value), unit=spec.unit and pretty(spec.unit), assumed=False)
    return inputs


def _units(family: Family) -> dict[str, str]:
    """The unit of each value that has one, as it is printed."""
    return {name: pretty(each.unit) for name, each in family.definitions.items() if each.unit}


def _texts(clauses: list[Clause], scope: Scope, designation: str) -> list[str]:
    """Those of the clauses that apply and have no blank in them, filled in."""
    texts = [_fill(clause, scope, designation) for clause in clauses]
    return [text for text in texts if text]


def _fill(clause: Clause, scope: Scope, designation: str) -> str | None:
    """A text that does not name the designation can be kept from one duty to the next."""
    if "designation" in clause.text.fields:
        return clause.fill(scope, {"designation": designation})
    return clause.fill(scope)


def _mounting(family: Family, scope: Scope, designation: str) -> list[results.Mounting]:
    """Which part goes on which side."""
    mounting = []
    for mount in family.mounting:
        text = _fill(mount.clause, scope, designation)
        if text:
            part = mount.part.fill(scope) if mount.part else None
            mounting.append(results.Mounting(side=mount.side, part=part, text=text))
    return mounting


def _printed(assembly: Assembly, scope: Scope) -> dict[str, results.Scalar]:
    """The columns of the tables that report theirs, without the blank ones."""
    family, printed = assembly.family, {}
    for when, names in family.table_properties:
        if when.holds(scope):
            for name in names:
                if not is_blank(scope[name]):
                    printed[name] = to_scalar(scope[name], family.definitions[name].kind)
    return printed


def _assumed(request: Request, assembly: Assembly, scope: Scope, is_selection: bool) -> dict[str, results.InputValue]:
    """The inputs that were not given, and for which the result counts on a value all the same."""
    family, assumed = assembly.family, {}
    for name, spec in family.inputs.items():
        if name in request.given or name not in request.line.inputs:
            continue
        if spec.pin and name in family.offers:
            is_assumed = is_selection and (name in request.line.soft_pins or _was_taken(family, name, scope))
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
        return say("implied by the other inputs")
    if spec.name in family.assumption_notes:
        return family.assumption_notes[spec.name].fill(scope)
    return spec.note


def _unchecked(checks: list[results.Check]) -> list[str]:
    """One warning for all the checks that could not be made, or none."""
    unchecked = [check for check in checks if check.status == "not_checked"]
    if not unchecked:
        return []
    listed = "; ".join(f"{inside_sentence(check.title)} ({check.message})" for check in unchecked)
    return [say("Not checked: {checks}.", checks=listed)]


def _unused(
    request: Request, assembly: Assembly, scope: Scope, is_selection: bool, given_as: Mapping[str, Input]
) -> list[str]:
    """One warning for all the inputs that were given and that nothing has read, or none."""
    used = scope.used | {name for name, _ in request.pins}
    if is_selection:
        used.add("minimize")
    unused = [name for name in request.given if name not in used and name not in assembly.family.offers]
    if not unused:
        return []
    names = names_of({**request.inputs, **given_as}, unused)
    return [say("Not used for {designation}: {inputs}.", designation=designate(assembly), inputs=names)]
