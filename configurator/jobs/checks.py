"""The rules of a family held against one assembly, each with its figures and working."""

from collections.abc import Iterator

from configurator.engine.assembly import Assembly
from configurator.jobs.request import Request, in_words
from configurator.jobs.shortlist import value_without_offer
from configurator.results import Check, Step
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import Lookup, as_key
from configurator.rulebook.expressions.operations import Value, is_blank, to_scalar
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.expressions.working import branch_taken, formula, working
from configurator.rulebook.family import Family, Rule
from configurator.rulebook.units import pretty


def number(value: Value) -> int | float | None:
    scalar = to_scalar(value)
    return None if isinstance(scalar, str) else scalar


def rule_checks(family: Family, scope: Scope) -> Iterator[Check]:
    for rule in family.binding_rules:
        if rule.applies(scope):
            verdict = rule.require(scope)
            if verdict != 1 or not rule.quiet:
                yield _check(family, rule, scope, verdict)


def _check(family: Family, rule: Rule, scope: Scope, verdict: Value) -> Check:
    required, available = figures = rule.figures(scope)
    if verdict == 0 or verdict == 1:
        shown, message = (
            _working(rule, scope) if rule.has_working else "",
            "" if verdict else rule.failure(scope, figures),
        )
    else:
        shown, message = "", _why_not_checked(family, rule, scope, is_blank(available))
    return Check(
        rule=rule.id,
        title=rule.title,
        status="passed" if verdict == 1 else "failed" if verdict == 0 else "not_checked",
        required=number(required),
        available=number(available),
        unit=pretty(rule.unit) if rule.unit and rule.sides else None,
        utilisation=utilisation(rule, required, available),
        formula=formula(rule.require, scope) if rule.has_working else "",
        working=shown,
        source=rule.source.fill_anyway(scope) if rule.source else family.catalogue,
        message=message,
    )


def _working(rule: Rule, scope: Scope) -> str:
    if not rule.sides:
        return working(rule.require, scope)
    required, available = rule.sides
    limit = f"; limit {working(available, scope)}" if branch_taken(available, scope).parts else ""
    return working(required, scope) + limit


def _why_not_checked(family: Family, rule: Rule, scope: Scope, limit_is_blank: bool) -> str:
    inputs, figures = what_is_missing(family, rule.require, scope)
    # An input is no help where the limit itself is not printed.
    if inputs and not (limit_is_blank and rule.sides and not rule.sides[1].basis.inputs):
        return f"needs {in_words(inputs)}"
    return f"the catalogue prints no {in_words(figures) or 'figure'} for it"


def utilisation(rule: Rule, required: float, available: float) -> float | None:
    return number(required / available) if rule.utilisation and required >= 0 and available > 0 else None


def what_is_missing(family: Family, expression: Expression, scope: Scope) -> tuple[list[str], list[str]]:
    """The inputs and the printed figures for want of which an expression is blank."""
    inputs: dict[str, None] = {}
    figures: dict[str, None] = {}
    pending, seen = [expression], set()
    while pending:
        part = pending.pop()
        if part in seen or not is_blank(part(scope)):
            continue
        seen.add(part)
        taken = part.parts[0] if part.tree.op == "if" and is_blank(part.parts[0](scope)) else branch_taken(part, scope)
        definition = taken.definition
        if definition is None:
            pending += [taken] if taken is not part else reversed(taken.parts)
        elif not family.names.is_declared(definition.name):
            inputs[definition.name] = None
        elif isinstance(origin := definition.formula, Expression) and origin.basis.names:
            pending.append(origin)
        else:
            figures[definition.name] = None
            keys = origin.keys.values() if isinstance(origin, Lookup) else ()
            pending += (key for key in keys if key.basis.inputs)
    return list(inputs), list(figures)


def pin_checks(request: Request, assembly: Assembly) -> Iterator[Check]:
    """A failed check for each pin that the assembly does not meet."""
    family = assembly.family
    for name, wanted in request.pins:
        has = as_key(assembly[name]) if name in family.offers else value_without_offer(request.line, family, name)
        if has != as_key(wanted):
            spec = request.line.inputs[name]
            found = f"no {spec.words}" if has is None else spec.phrase(has)
            message = f"it has {found}; you asked for {spec.show(wanted)}"
            yield Check(rule=name, title=spec.label, status="failed", source=family.catalogue, message=message)


def failures(request: Request, assembly: Assembly) -> list[Check]:
    family, scope = assembly.family, assembly.scope(request.given)
    failed = (_check(family, rule, scope, 0.0) for rule in request.problem(family).restricting if rule.fails(scope))
    return [*pin_checks(request, assembly), *failed]


def steps(family: Family, scope: Scope) -> list[Step]:
    """The labelled values that the checks have needed so far, in the order of the calculation."""
    shown = []
    for name, value in list(scope.items()):
        definition = family.definitions.get(name)
        if definition and definition.label and definition.kind == "number" and (figure := number(value)) is not None:
            if isinstance(definition.formula, Lookup):
                keys = definition.formula.keys
                how = "table", ", ".join(f"{column} {working(key, scope)}" for column, key in keys.items())
            else:
                how = formula(definition.formula, scope), working(definition.formula, scope)
            source = family.step_sources[name].fill_anyway(scope) if name in family.step_sources else ""
            unit = definition.unit and pretty(definition.unit)
            shown.append(
                Step(
                    name=name,
                    label=definition.label,
                    value=figure,
                    unit=unit,
                    formula=how[0],
                    working=how[1],
                    source=source,
                )
            )
    return shown
