"""The rules of a family held against one assembly, each with its figures and working."""

from collections.abc import Iterator, Mapping
from typing import Literal

from configurator.engine.assembly import Assembly
from configurator.jobs.request import Request
from configurator.jobs.shortlist import value_without_offer
from configurator.jobs.wholes.members import Member, inputs_behind, members
from configurator.jobs.wording import inside_sentence, names_of
from configurator.language import all_of, say
from configurator.results import Check, Step
from configurator.rulebook.components.inside import Inside, scope_inside
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import Lookup, as_key
from configurator.rulebook.expressions.operations import Value, is_blank, to_scalar
from configurator.rulebook.expressions.scope import Definition, Scope
from configurator.rulebook.expressions.working import branch_taken, formula, name_in_words, working
from configurator.rulebook.family import Family, Rule
from configurator.rulebook.inputs import Input
from configurator.rulebook.units import pretty


def number(value: Value) -> int | float | None:
    """A figure as results carry it. None for a blank or for text."""
    scalar = to_scalar(value)
    if isinstance(scalar, str):
        return None
    return scalar


def rule_checks(family: Family, scope: Scope, given_as: Mapping[str, Input]) -> Iterator[Check]:
    """A check for each binding rule that applies. A quiet rule has one only if it does not pass.

    `given_as` has, for the inputs of a component, those of the whole that the user gives in their place.
    """
    for rule in family.binding_rules:
        if not rule.is_tie and rule.applies(scope):
            verdict = rule.require(scope)
            if verdict != 1 or not rule.quiet:
                yield _check(family, rule, scope, verdict, given_as)


def pin_checks(request: Request, assembly: Assembly) -> Iterator[Check]:
    """A failed check for each pin that the assembly does not meet."""
    family = assembly.family
    for name, wanted in request.pins:
        if name in family.offers:
            actual = as_key(assembly[name])
        else:
            actual = value_without_offer(request.line, family, name)
        if actual == as_key(wanted):
            continue
        spec = request.line.inputs[name]
        asked = spec.show(wanted)
        if actual is None:
            message = say("it has no {input}; you asked for {asked}", input=spec.words, asked=asked)
        else:
            message = say("it has {found}; you asked for {asked}", found=spec.phrase(actual), asked=asked)
        yield Check(rule=name, title=spec.label, status="failed", source=family.catalogue, message=message)


def failures(request: Request, assembly: Assembly, even_fixed: bool = False) -> list[Check]:
    """Only the failed checks: those of the pins, of any components, and of the rules.

    `even_fixed` is for an assembly that may not exist: it is held to the rules that rest on no input too.
    """
    family, scope = assembly.family, assembly.scope(request.given)
    failed = list(pin_checks(request, assembly))
    for member in members(request, assembly):
        failed += [of_member(member, check) for check in failures(member.request, member.assembly)]
    rules = request.problem(family).candidate_rules if family.components else request.problem(family).restricting
    for rule in [*rules, *family.fixed_rules] if even_fixed else rules:
        if not rule.is_tie and rule.fails(scope):
            failed.append(_check(family, rule, scope, verdict=0.0))
    if not failed:
        failed = [_check(family, rule, scope, verdict=0.0) for rule in rules if rule.copy and rule.fails(scope)]
    return failed


def of_member(member: Member, check: Check) -> Check:
    """A component's check, as the whole shows it."""
    inner = f".{check.component}" if check.component else ""
    told = {"rule": f"{member.name}.{check.rule}", "title": member.says(check.title), "component": member.name + inner}
    if check.status == "failed":
        told["message"] = member.says(check.message)
    else:
        told["message"] = member.component.retold(check.message)
    return check.model_copy(update=told)


def utilisation(rule: Rule, required: float, available: float) -> float | None:
    """Required over available, where that means something."""
    if rule.utilisation and required >= 0 and available > 0:
        return number(required / available)
    return None


def _check(
    family: Family, rule: Rule, scope: Scope, verdict: Value, given_as: Mapping[str, Input] | None = None
) -> Check:
    """One line of the calculation sheet. The verdict is 1, 0 or blank."""
    required, available = rule.figures(scope)
    status: Literal["passed", "failed", "not_checked"]
    if verdict == 1:
        status, message = "passed", ""
    elif verdict == 0:
        status, message = "failed", rule.failure(scope, (required, available))
    else:
        status, message = "not_checked", _why_not_checked(family, rule, scope, is_blank(available), given_as or {})
    shown_formula = shown_working = ""
    if rule.has_working:
        shown_formula = formula(rule.require, scope)
        if status != "not_checked":
            shown_working = _working(rule, scope)
    return Check(
        rule=rule.id,
        title=rule.title,
        status=status,
        required=number(required),
        available=number(available),
        unit=pretty(rule.unit) if rule.unit and rule.sides else None,
        utilisation=utilisation(rule, required, available),
        formula=shown_formula,
        working=shown_working,
        source=rule.source.fill_anyway(scope) if rule.source else family.catalogue,
        message=message,
    )


def _working(rule: Rule, scope: Scope) -> str:
    """The rule with its figures filled in. A limit is shown only where it has to be worked out."""
    if not rule.sides:
        return working(rule.require, scope)
    required, available = rule.sides
    text = working(required, scope)
    if branch_taken(available, scope).parts:
        return say("{required}; limit {available}", required=text, available=working(available, scope))
    return text


def _why_not_checked(
    family: Family, rule: Rule, scope: Scope, limit_is_blank: bool, given_as: Mapping[str, Input]
) -> str:
    """Names the inputs to give, or the figures that are not printed."""
    missing = _Missing(family, scope)
    missing.look_in(rule.require)
    # An input is no help where the limit itself is not printed.
    limit_is_unprinted = limit_is_blank and rule.sides and not rule.sides[1].basis.inputs
    if missing.inputs and not limit_is_unprinted:
        return say("needs {inputs}", inputs=names_of({**family.inputs, **given_as}, missing.inputs))
    if missing.components:
        return say("it has no {component}", component=all_of(list(dict.fromkeys(missing.components))))
    if missing.figures:
        figures = [name_in_words(family.names, name) for name in missing.figures]
        return say("the catalogue prints no {figures} for it", figures=all_of(list(dict.fromkeys(figures))))
    return say("the catalogue prints no figure for it")


class _Missing:
    """Collects the inputs and the printed figures for want of which an expression is blank."""

    def __init__(self, family: Family, scope: Scope) -> None:
        self.family, self.scope = family, scope
        self.inputs: list[str] = []
        self.figures: list[str] = []
        self.components: list[str] = []
        """The labels of those that are left out."""
        self._seen: set[Expression | Definition] = set()

    def look_in(self, expression: Expression) -> None:
        """Follows the blank down to the names that it comes from."""
        if expression in self._seen or not is_blank(expression(self.scope)):
            return
        self._seen.add(expression)
        if expression.definition:
            self._look_at(expression.definition)
            return
        if expression.tree.op == "if" and is_blank(expression.parts[0](self.scope)):
            self.look_in(expression.parts[0])
            return
        taken = branch_taken(expression, self.scope)
        for part in expression.parts if taken is expression else [taken]:
            self.look_in(part)

    def _look_at(self, definition: Definition) -> None:
        """A blank name is an input, a formula that is blank in its turn, or a figure that is not printed."""
        if definition in self._seen:
            return
        self._seen.add(definition)
        origin = definition.formula
        if isinstance(definition.compute, Inside):
            self._look_inside(definition.compute, definition.name)
        elif not self.family.names.is_declared(definition.name):
            self.inputs.append(definition.name)
        elif isinstance(origin, Expression) and origin.basis.names:
            self.look_in(origin)
        else:
            self.figures.append(definition.name)
            for key in origin.keys.values() if isinstance(origin, Lookup) else ():
                if key.basis.inputs:
                    self.look_in(key)

    def _look_inside(self, value: Inside, name: str) -> None:
        """A component's value is blank for want of the whole's inputs, or of a figure of its own."""
        found = scope_inside(value.copy, self.scope)
        inner_name = name.removeprefix(f"{value.copy.name}.")
        if found is None:
            self.components.append(inside_sentence(value.copy.component.label))
            return
        if inner_name not in found[0].definitions:
            self.figures.append(name)
            return
        inner = _Missing(*found)
        inner._look_at(inner.family.definitions[inner_name])
        self.figures += inner.figures
        self.components += inner.components
        for lacking in inner.inputs:
            sources = inputs_behind(self.family, value.copy.component, lacking)
            self.inputs += [each for each in sources if is_blank(self.scope[each]) and each not in self.inputs]


def steps(family: Family, scope: Scope) -> list[Step]:
    """The labelled values that the checks have needed so far, in the order of the calculation."""
    labelled = family.derived(_labelled_figures)
    shown = []
    for name in [name for name in scope if name in labelled]:
        figure = number(scope[name])
        if figure is not None:
            shown.append(_step(family, labelled[name], figure, scope))
    return shown


def _labelled_figures(family: Family) -> dict[str, Definition]:
    """The values that can be steps, by name."""
    return {name: each for name, each in family.definitions.items() if each.label and each.kind == "number"}


def _step(family: Family, definition: Definition, figure: int | float, scope: Scope) -> Step:
    """A labelled value with its formula, or with the keys that found its row in a table."""
    origin = definition.formula
    if isinstance(origin, Lookup):
        shown_formula = say("table")
        keys = [f"{name_in_words(family.names, column)} {working(key, scope)}" for column, key in origin.keys.items()]
        shown_working = ", ".join(keys)
    else:
        shown_formula, shown_working = formula(origin, scope), working(origin, scope)
    source = family.step_sources.get(definition.name)
    return Step(
        name=definition.name,
        label=definition.label or definition.name,
        value=figure,
        unit=definition.unit and pretty(definition.unit),
        formula=shown_formula,
        working=shown_working,
        source=source.fill_anyway(scope) if source else "",
    )
