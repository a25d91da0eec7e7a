"""Every assembly has a designation of its own that reads back, and a bill of material."""

import random
from collections.abc import Iterator
from functools import partial

import numpy as np

from configurator.context import Context
from configurator.designation.read import Reading
from configurator.designation.write import designate
from configurator.engine import deadline
from configurator.engine.assembly import Assembly
from configurator.engine.enumeration import enumerate_assemblies
from configurator.engine.space import Space, Step
from configurator.engine.table import Table
from configurator.errors import InputError
from configurator.jobs.parts import part_lines
from configurator.lint.flaw import Flaw, Note, some_of
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.family import Family

_MOST_READ_BACK = 3000
_SAMPLE_OF_ROWS = 200
_SAMPLE_BY_SOLVER = 20
_FIELDS_IN_SAMPLE = 5000  # a product with very many choices gets a smaller sample
_RANDOM_PINS = 30
_MOST_CHARACTERS_SHOWN = 80


def misread(context: Context, family: Family) -> Iterator[Flaw | Note]:
    """Designations that several assemblies share, or that do not read back."""
    space = Space.of(family)
    is_few = isinstance(space.back_end, Table) and np.count_nonzero(space.back_end.mask) <= _MOST_READ_BACK
    if is_few:
        assemblies = sorted(enumerate_assemblies(family, rules=family.fixed_rules), key=lambda each: each.codes)
    else:
        assemblies = _sample(space)
        yield Note(f"it has too many assemblies to list, so only {len(assemblies)} designations were read back")
    shared, unread = [], []
    named: dict[str, Assembly] = {}
    for assembly in assemblies:
        deadline.check()
        part_lines(assembly)
        designation = designate(assembly)
        shown = _shortened(designation)
        first = named.setdefault(designation, assembly)
        if first is not assembly:
            shared += [f"{shown} ({difference})" for difference in _differences(first, assembly)[:1]]
            continue
        try:
            reading = context.read_designation(designation)
        except InputError as error:
            unread.append(f"{shown} is refused ({error})")
            continue
        fault = _reading_fault(reading, assembly)
        if fault:
            unread.append(f"{shown} {fault}")
        elif not is_few:
            shared += [f"{shown} (it leaves {name} open)" for name in _left_open(reading)[:1]]
    place = family.patterns[0].text.place
    if shared:
        yield Flaw("shared-designation", place, f"several assemblies have one designation: {some_of(shared)}")
    if unread:
        yield Flaw("unreadable-designation", place, f"these do not read back: {some_of(unread)}")


def _shortened(designation: str) -> str:
    """Fit for a message."""
    if len(designation) > _MOST_CHARACTERS_SHOWN:
        return f"{designation[:_MOST_CHARACTERS_SHOWN]}…"
    return designation


def _sample(space: Space) -> list[Assembly]:
    """Random rows of a listed family; or else the first assembly under each of some sets of random pins."""
    chance, table, choices = random.Random(0), space.back_end, space.family.choices
    if isinstance(table, Table):
        rows = chance.sample(table.mask.nonzero()[0].tolist(), _SAMPLE_OF_ROWS)
        return [table.listing.assembly_at(row) for row in rows]
    found = []
    for _ in range(min(_SAMPLE_BY_SOLVER, 1 + _FIELDS_IN_SAMPLE // len(choices))):
        names = chance.sample(list(choices), min(_RANDOM_PINS, len(choices)))
        pins: list[Step] = [partial(Space.pin, name=name, value=chance.choice(choices[name].values)) for name in names]
        found.append(space.as_far_as_possible(pins)[0].first([]))
    return [assembly for assembly in dict.fromkeys(found) if assembly]


def _differences(one: Assembly, other: Assembly) -> list[str]:
    """How it is installed needs no place in a designation."""
    return [
        f"{name} {to_text(one[name], choice.kind)} or {to_text(other[name], choice.kind)}"
        for name, choice in one.family.choices.items()
        if one.rank(name) != other.rank(name) and not choice.spec.arrangement
    ]


def _reading_fault(reading: Reading, assembly: Assembly) -> str | None:
    """What the assembly's own designation was read as, if not as that assembly."""
    found = reading.resolution.assembly if reading.resolution else None
    if reading.status != "valid" or found is None:
        cause = f" ({reading.problems[0].message})" if reading.problems else ""
        return f"is {reading.status.replace('_', ' ')}{cause}"
    if found.family is not assembly.family or designate(found) != designate(assembly):
        return f"is read as {found.family.title} {_shortened(designate(found))}"
    return None


def _left_open(reading: Reading) -> list[str]:
    """The choices that the designation does not settle."""
    space = reading.resolution.space if reading.resolution else None
    if space is None:
        return []
    names = [name for name, choice in space.family.choices.items() if not choice.spec.arrangement]
    possible = space.possible({name: set(space.structure.feature(name).values) for name in names})
    return [name for name in names if len(possible[name]) > 1]
