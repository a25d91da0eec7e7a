"""The families, their listed assemblies and their errata."""

from collections.abc import Mapping
from itertools import islice

from configurator.context import Context
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.deadline import time_limit
from configurator.engine.space import Space
from configurator.errors import InputError
from configurator.jobs.checks import number
from configurator.jobs.request import Request, without_none
from configurator.jobs.sheet import choices
from configurator.results import Catalogue, Erratum, ListedAssembly, ListedFamily, Scalar
from configurator.rulebook import family as compiled
from configurator.rulebook.expressions.operations import is_blank, to_scalar, to_text
from configurator.rulebook.family import Family
from configurator.rulebook.units import pretty

_SAMPLE = 20
"""How many assemblies are shown of a family that is too large to list."""


def catalogue(context: Context, pins: Mapping[str, object]) -> Catalogue:
    """The families that have an assembly with these pins."""
    pins = without_none(pins)
    families = []
    with time_limit(context.time_limit):
        for line in context.book.lines_for(pins):
            request = Request.read(context, line, pins)
            for name in pins:
                if name not in line.pins:
                    raise InputError(f"{name} is a duty, and the catalogue is narrowed only by choices", name)
            families += _families_in_line(request)
    return Catalogue(families=families)


def _families_in_line(request: Request) -> list[ListedFamily]:
    """Those of one product line that the request's pins leave."""
    narrowing = {name: value for name, value in request.pins if name != "family"}
    families = []
    for family in request.line.families:
        if request.given.get("family", family.id) == family.id:
            listed = list_family(family, narrowing)
            if listed.assemblies or not narrowing:
                families.append(listed)
    return families


def list_family(family: Family, pins: dict[str, object]) -> ListedFamily:
    """One family with its assemblies, or with the first few if it is too large to list."""
    space = Space.offered(family, ())
    for name, value in pins.items():
        if name in space.structure.offers:
            space = space.pin(name, value)
        else:
            space = space.meeting(False)
    if space.is_listable:
        assemblies, is_complete = list(space.each()), True
    else:
        assemblies = list(islice(space.each(), _SAMPLE + 1))
        assemblies, is_complete = assemblies[:_SAMPLE], len(assemblies) <= _SAMPLE
    shown = [name for name in family.properties if not family.definitions[name].basis.inputs or name in family.goals]
    units = {name: family.definitions[name].unit for name in shown}
    return ListedFamily(
        family=family.id,
        title=family.title,
        catalogue=family.catalogue,
        choices=_values_by_choice(family),
        units={name: pretty(unit) for name, unit in units.items() if unit},
        assemblies=_by_designation(assemblies, shown),
        complete=is_complete,
        on_request=[_on_request(family, entry) for entry in family.on_request if entry.field in family.fields],
        errata=[_erratum(family, erratum) for erratum in family.errata],
    )


def _values_by_choice(family: Family) -> dict[str, list[Scalar]]:
    """Without the choices that only say how it is installed."""
    values = {}
    for name, choice in family.choices.items():
        if not choice.spec.arrangement:
            values[name] = [to_scalar(value, choice.kind) for value in choice.values if not is_blank(value)]
    return values


def _by_designation(assemblies: list[Assembly], properties: list[str]) -> list[ListedAssembly]:
    """One entry for each designation, however many ways it can be installed."""
    listed: dict[str, ListedAssembly] = {}
    for assembly in assemblies:
        designation = designate(assembly)
        if designation not in listed:
            scope, definitions = assembly.scope({}), assembly.family.definitions
            figures = {name: to_scalar(scope[name], definitions[name].kind) for name in properties}
            listed[designation] = ListedAssembly(designation=designation, choices=choices(assembly), properties=figures)
    return list(listed.values())


def _on_request(family: Family, entry: compiled.OnRequest) -> str:
    """A line on a design that is made on request."""
    if entry.values:
        subject = f"{family.label(entry.field)} {', '.join(map(to_text, entry.values))}"
    else:
        subject = f"any other {family.label(entry.field)}"
    for values in entry.context.values():
        subject += f", with {', '.join(map(to_text, values))}"
    return f"{subject}: {entry.reason}"


def _erratum(family: Family, erratum: compiled.Erratum) -> Erratum:
    """An erratum as results carry it."""
    spec = erratum.spec
    unit = spec.value and family.definitions[spec.value].unit
    return Erratum(
        id=str(spec.id),
        applies_to="; ".join(f"{name} {', '.join(values)}" for name, values in spec.applies_to.items()) or "all",
        value=spec.value and str(spec.value),
        used=None if spec.used is None else number(spec.used),
        other=None if spec.other is None else number(spec.other),
        unit=pretty(unit) if unit else None,
        reason=str(spec.reason),
    )
