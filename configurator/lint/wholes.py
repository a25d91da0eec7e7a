"""A whole's components and its designations."""

import random
from collections.abc import Iterator
from functools import partial

from configurator.context import Context
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.space import Space, Step
from configurator.jobs.request import Request
from configurator.jobs.wholes.levels import lines_in_levels
from configurator.jobs.wholes.naming import name_whole
from configurator.jobs.wholes.problem import whole_problem
from configurator.jobs.wholes.reading import whole_text
from configurator.lint.flaw import Flaw, Note, some_of
from configurator.rulebook.family import Family

_SAMPLE = 12
_RANDOM_PINS = 10


def unfit_components(context: Context, family: Family) -> Iterator[Flaw]:
    """Components that nothing suits even with no input given: what they are always handed rules all out."""
    for component in family.components.values():
        problem = whole_problem(_without_duty(context, family), family)
        if not any(space.exists() for case in problem.cases(component).rows for space in case.allowed):
            families = ", ".join(member.id for member in component.line.families)
            message = f"no assembly of {families} suits what {component.name} is handed when no input is given"
            yield Flaw("unfit-component", component.place, message)


def misread(context: Context, family: Family) -> Iterator[Flaw | Note]:
    """A sample of designations must read back, each with a bill of material."""
    assemblies = _sample(_existing(context, family))
    yield Note(f"it has components, so only {len(assemblies)} designations were read back")
    unread = []
    for assembly in assemblies:
        lines_in_levels(assembly)
        designation = designate(assembly)
        text = whole_text(context, designation)
        naming = name_whole(context, text) if text else None
        if naming is None:
            unread.append(f"{designation} is unrecognized")
        elif naming.assembly is None:
            unread.append(f"{designation} is {naming.verdict} ({naming.problems[0].message})")
        elif designate(naming.assembly) != designation:
            unread.append(f"{designation} is read as {designate(naming.assembly)}")
    if unread:
        yield Flaw(
            "unreadable-designation", family.patterns[0].text.place, f"these do not read back: {some_of(unread)}"
        )


def _without_duty(context: Context, family: Family) -> Request:
    return Request(context, context.book.line_of(family), {})


def _existing(context: Context, family: Family) -> Space:
    """The wholes whose components exist, and suit what they are handed when no input is given."""
    problem = _without_duty(context, family).problem(family)
    rules = [rule for rule in family.rules if rule.copy and rule.effect == "forbid"]
    return Space.of(family).for_problem(problem).obeying(rules)


def _sample(space: Space) -> list[Assembly]:
    """The first assembly under each of some sets of random pins."""
    chance, choices = random.Random(0), space.family.choices
    found = []
    for _ in range(_SAMPLE):
        names = chance.sample(list(choices), min(_RANDOM_PINS, len(choices)))
        pins: list[Step] = [partial(Space.pin, name=name, value=chance.choice(choices[name].values)) for name in names]
        found.append(space.as_far_as_possible(pins)[0].first([]))
    return [assembly for assembly in dict.fromkeys(found) if assembly]
