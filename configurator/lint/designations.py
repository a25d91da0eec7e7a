"""Every assembly has a designation of its own that reads back, and a bill of material."""

import random
from collections.abc import Iterator

from configurator import limits
from configurator.designation.lexicon import Lexicon
from configurator.designation.read import read
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.enumeration import enumerate_assemblies
from configurator.engine.problem import Addend
from configurator.engine.space import Space
from configurator.jobs.parts import part_lines
from configurator.lint.flaw import Flaw, Note, some_of
from configurator.rulebook.book import RuleBook
from configurator.rulebook.expressions.operations import to_text
from configurator.rulebook.family import Family

_MOST_READ_BACK = 3000
_SAMPLE = 20


def misread(book: RuleBook, family: Family) -> Iterator[Flaw | Note]:
    space = Space.of(family)
    is_few = len(space.masks) == 1 and space.masks[0].sum() <= _MOST_READ_BACK
    if is_few:
        assemblies = sorted(enumerate_assemblies(family, rules=family.fixed_rules), key=lambda each: each.codes)
    else:
        assemblies = _sample(space)
        yield Note(f"it has too many assemblies to list, so only {len(assemblies)} designations were read back")
    shared, unread = [], []
    named: dict[str, Assembly] = {}
    for assembly in assemblies:
        part_lines(assembly)
        designation = designate(assembly)
        if (first := named.setdefault(designation, assembly)) is not assembly:
            shared += [f"{designation} ({difference})" for difference in _differences(first, assembly)]
        elif len(designation) > limits.DESIGNATION_CHARACTERS:
            unread.append(f"{designation[:40]}… is over {limits.DESIGNATION_CHARACTERS} characters long")
        elif fault := _reading_fault(book, assembly, designation):
            unread.append(f"{designation} {fault}")
        elif not is_few:
            shared += [f"{designation} (it leaves {name} open)" for name in _left_open(book, designation)]
    place = family.patterns[0].text.place
    if shared:
        yield Flaw("shared-designation", place, f"several assemblies have one designation: {some_of(shared)}")
    if unread:
        yield Flaw("unreadable-designation", place, f"these do not read back: {some_of(unread)}")


def _sample(space: Space) -> list[Assembly]:
    """Rows of a single block; or else the solver's first assembly, under orders of the values that differ each time."""
    chance = random.Random(0)
    if len(space.masks) == 1:
        return [space.assembly_at(row) for row in chance.sample(space.masks[0].nonzero()[0].tolist(), 10 * _SAMPLE)]
    found: dict[Assembly | None, None] = {}
    for _ in range(_SAMPLE):
        keys = []
        for name, choice in space.family.choices.items():
            feature = space.structure.feature(name)
            keys.append([Addend(feature.block, (feature.codes + chance.randrange(1000)) % len(choice.values))])
        found[space.solve(keys)] = None
    return [assembly for assembly in found if assembly]


def _differences(one: Assembly, other: Assembly) -> list[str]:
    """How it is installed needs no place in a designation."""
    return [
        f"{name} {to_text(one[name], choice.kind)} or {to_text(other[name], choice.kind)}"
        for name, choice in one.family.choices.items()
        if one.rank(name) != other.rank(name) and not choice.spec.arrangement
    ][:1]


def _reading_fault(book: RuleBook, assembly: Assembly, designation: str) -> str | None:
    reading = read(designation, Lexicon.of(book))
    found = reading.resolution.assembly if reading.resolution else None
    if reading.status != "valid" or found is None:
        return f"is {reading.status.replace('_', ' ')}" + "".join(f" ({p.message})" for p in reading.problems[:1])
    if found.family is not assembly.family or designate(found) != designation:
        return f"is read as {found.family.title} {designate(found)}"
    return None


def _left_open(book: RuleBook, designation: str) -> list[str]:
    resolution = read(designation, Lexicon.of(book)).resolution
    if resolution is None or resolution.space is None:
        return []
    names = [name for name, choice in resolution.space.family.choices.items() if not choice.spec.arrangement]
    return [name for name, reached in resolution.space.reachable(names).items() if reached.sum() > 1][:1]
