"""Holds what some words say against one assembly."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from configurator.designation.said import Named, Objection, Said, Use
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.language import to_say
from configurator.results import Problem
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.lookup import as_key
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.family import Family
from configurator.rulebook.files.yaml_file import Located
from configurator.rulebook.spelling import fold

LACKING = to_say('"{text}" names something that {designation} does not have')


class Hold(NamedTuple):
    """Why a line is held back."""

    status: Literal["invalid", "incomplete", "on_request"]
    problems: list[Problem]
    reason: str = ""
    """For a design that is made on request."""


def hold_by_words(said: Said, assembly: Assembly | None) -> Hold | None:
    """A special design is on request, and words that do not fit make it invalid. With no assembly, less is known."""
    objections = list(said.objections)
    reasons = []
    for use in said.specials:
        special = use.word.special
        if special is None or (assembly and special.standard and _has_values(assembly, special.standard)):
            continue
        if not special.context or (assembly and _has_values(assembly, special.context)):
            reasons.append(f'"{use.excerpt.text}" {special.reason}')
        elif assembly:
            objections.append(_lacking(use, assembly))
    if reasons and not any(objection.turns_the_meaning for objection in objections):
        return Hold("on_request", [], "; ".join(dict.fromkeys(reasons)))
    if assembly:
        objections += _misfits(said, assembly)
    if objections:
        return Hold("invalid", [objection.problem for objection in objections])
    return None


def conditions_of_hints(said: Said, family: Family) -> list[Expression]:
    """What the hints ask of an assembly of this family."""
    conditions = [(use.word.conditions or {}).get(family) for use in said.hints]
    return [condition for condition in conditions if condition]


def _misfits(said: Said, assembly: Assembly) -> Iterator[Objection]:
    """The hints whose condition the assembly fails, and the designations that are not its own."""
    for use in said.hints:
        condition = (use.word.conditions or {}).get(assembly.family)
        if condition and not condition.holds(assembly.scope({})):
            yield _lacking(use, assembly)
    for named in said.designations:
        if not _is_named_so(assembly, named):
            message = to_say('"{text}" is another designation than {designation}; which is wanted?')
            yield Objection.to(named.excerpt, message, designation=designate(assembly))


def _lacking(use: Use, assembly: Assembly) -> Objection:
    return Objection.to(use.excerpt, LACKING, designation=designate(assembly))


def _is_named_so(assembly: Assembly, named: Named) -> bool:
    """Whether the assembly has every field that the designation writes."""
    parse = named.parse
    if parse.family is not assembly.family or not parse.is_exact:
        return False
    for name, value in parse.values.items():
        if assembly.family.fields[name].free or as_key(assembly[name]) != as_key(value):
            return False
    return True


def _has_values(assembly: Assembly, wanted: Mapping[Located, Sequence[Located]]) -> bool:
    """Whether each of these choices has one of its listed values."""
    for name, texts in wanted.items():
        choice = assembly.family.choices.get(name)
        if choice is None or fold(to_text(assembly[name], choice.kind)) not in map(fold, texts):
            return False
    return True
