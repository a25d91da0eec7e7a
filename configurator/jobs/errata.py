"""Finds the errata that decide a result: those whose other printed figure would have given another answer."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.space import Space
from configurator.jobs.request import Request
from configurator.jobs.search import Search
from configurator.jobs.wholes.members import members
from configurator.language import say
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
    """The family's errata with two printed figures, grouped by their rules."""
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
    notes: dict[str, str] = {}
    for member in members(request, assembly):
        inner = stopping(member.request, member.assembly)
        notes |= {f"{member.name}.{name}": member.says(note) for name, note in inner.items()}
    for rules, errata, _ in assembly.family.derived(_find_contests):
        for erratum in errata:
            if not erratum.applies.holds(assembly.fixed):
                continue
            fails = any(rule.fails(request.scope(assembly)) for rule in rules)
            if fails and _passes_with_other_figure(request, assembly, erratum):
                notes[str(erratum.spec.id)] = _note(assembly, erratum)
    return notes


def _passes_with_other_figure(request: Request, assembly: Assembly, erratum: Erratum) -> bool:
    """Whether the assembly would suit the duty if the figure that is not used were the right one."""
    family = assembly.family
    values = {name: assembly[name] for name in family.choices}
    values[str(erratum.spec.value)] = erratum.spec.other
    scope = Scope(family.definitions, values, request.given)
    return not any(rule.fails(scope) for rule in family.binding_rules)


def _note(assembly: Assembly, erratum: Erratum) -> str:
    """The warning for an erratum that decides."""
    spec = erratum.spec
    unit = assembly.family.definitions[str(spec.value)].unit
    used, other = with_unit(to_text(spec.used), unit), with_unit(to_text(spec.other), unit)
    return say(
        "An erratum decides: {designation} fails with {name} = {used}, "
        "and would pass with the {other} that is also printed. {reason}",
        designation=designate(assembly),
        name=spec.value,
        used=used,
        other=other,
        reason=spec.reason,
    )


def deciding(search: Search, winner: Assembly | None) -> list[str]:
    """Notes on the assemblies that an erratum stops and that could have won."""
    notes: dict[str, str] = {}
    to_beat = search.standing(winner) if winner else None
    for space in search.shortlist:
        for contest in space.family.derived(_find_contests):
            for assembly in islice(_stopped(search, space, contest), _MOST_TRIED):
                if to_beat is not None and search.standing(assembly) >= to_beat:
                    break
                notes |= stopping(search.request, assembly) | notes
    found = list(notes.values())
    for member in members(search.request, winner) if winner else ():
        found += map(member.says, deciding(Search(member.request), member.assembly))
    return found


def _stopped(search: Search, space: Space, contest: _Contest) -> Iterator[Assembly]:
    """The assemblies that the errata are for, and that fail only rules which rest on them. The best come first."""
    failed = [rule for rule in contest.rules if rule in space.problem.restricting]
    if not failed:
        return
    stopped = space.where(contest.affects).failing(failed)
    if not stopped.is_empty:
        stopped = stopped.obeying(rule for rule in space.problem.restricting if rule not in contest.rules)
    if not stopped.is_empty:
        yield from stopped.each(search.keys(stopped))
