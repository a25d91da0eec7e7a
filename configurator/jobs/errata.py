"""Finds the errata that decide a result: those whose other printed figure would have given another answer."""

from itertools import islice
from typing import NamedTuple

from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.jobs.request import Request
from configurator.jobs.search import Search
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.expressions.syntax import Node
from configurator.rulebook.family import Erratum, Family, Rule
from configurator.rulebook.units import with_unit

_MOST_TRIED = 20


class _Contest(NamedTuple):
    """Errata with two printed figures, and the rules that rest on those figures."""

    rules: tuple[Rule, ...]
    errata: list[Erratum]
    affects: Expression
    """True for an assembly that one of the errata is for."""


def _find_contests(family: Family) -> list[_Contest]:
    groups: dict[tuple[Rule, ...], list[Erratum]] = {}
    for erratum in family.errata:
        rules = tuple(rule for rule in family.binding_rules if erratum.spec.value in rule.basis.names)
        if rules and erratum.spec.other is not None:
            groups.setdefault(rules, []).append(erratum)
    contests = []
    for rules, errata in groups.items():
        either = Node("or", tuple(erratum.applies.tree for erratum in errata))
        contests.append(_Contest(rules, errata, Expression(either, errata[0].applies.place, family.names)))
    return contests


def stopping(request: Request, assembly: Assembly) -> dict[str, str]:
    """By its id, a note for each erratum that alone makes this assembly fail."""
    family, notes = assembly.family, {}
    for rules, errata, _ in family.derived(_find_contests):
        for erratum in errata:
            if erratum.applies.holds(assembly.fixed) and any(
                rule.fails(assembly.scope(request.given)) for rule in rules
            ):
                spec = erratum.spec
                values = {name: assembly[name] for name in family.choices} | {str(spec.value): spec.other}
                if not any(
                    rule.fails(Scope(family.definitions, values, request.given)) for rule in family.binding_rules
                ):
                    unit = family.definitions[str(spec.value)].unit
                    used, other = (with_unit(to_text(figure), unit) for figure in (spec.used, spec.other))
                    notes[str(spec.id)] = (
                        f"An erratum decides: {designate(assembly)} fails with {spec.value} = {used}, "
                        f"and would pass with the {other} that is also printed. {spec.reason}"
                    )
    return notes


def deciding(search: Search, winner: Assembly | None) -> list[str]:
    """Notes on the assemblies that an erratum stops and that could have won."""
    notes: dict[str, str] = {}
    to_beat = () if winner is None else search.standing(winner)
    for space in search.shortlist:
        for rules, _, affects in space.family.derived(_find_contests):
            stopped = space.where(affects).failing(rules)
            if stopped.is_empty:
                continue
            stopped = stopped.obeying([rule for rule in space.problem.restricting if rule not in rules])
            for assembly in islice(stopped.each(search.keys(stopped)), _MOST_TRIED):
                if winner is not None and search.standing(assembly) >= to_beat:
                    break
                notes |= stopping(search.request, assembly) | notes
    return list(notes.values())
