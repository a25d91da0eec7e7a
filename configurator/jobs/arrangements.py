"""The ways to install what one designation names."""

from itertools import islice, product

from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.space import Space
from configurator.jobs.checks import pin_checks
from configurator.jobs.request import Request
from configurator.jobs.wholes.members import members

_MOST_ARRANGEMENTS = 64


def arrangements(request: Request, assembly: Assembly) -> list[Assembly]:
    """The ways to install what the designation names, this one first. Turned round, it may take a thicker shaft."""
    family = assembly.family
    if family.components:
        return _of_whole(request, assembly)
    if not any(choice.spec.arrangement for choice in family.choices.values()):
        return [assembly]
    space = Space.of(family)
    for name, choice in family.choices.items():
        if not choice.spec.arrangement:
            space = space.pin(name, assembly[name])
    others = [
        other
        for other in islice(space.each(), _MOST_ARRANGEMENTS)
        if other != assembly and designate(other) == designate(assembly) and not any(pin_checks(request, other))
    ]
    return [assembly, *others]


def _of_whole(request: Request, whole: Assembly) -> list[Assembly]:
    """Each component in each of its ways, and copies that are alike in the same way."""
    inner = members(request, whole)
    ways_of_members = [arrangements(member.request, member.assembly) for member in inner]
    found = []
    for ways in islice(product(*ways_of_members), _MOST_ARRANGEMENTS):
        copies = {copy: way for member, way in zip(inner, ways, strict=True) for copy in member.copies}
        found.append(whole.with_copies(copies))
    return found
