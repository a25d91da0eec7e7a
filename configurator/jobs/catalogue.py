"""The families, their listed assemblies and their errata."""

from collections.abc import Mapping
from itertools import islice

from configurator.context import Context
from configurator.designation.write import designate
from configurator.engine.space import Space
from configurator.errors import InputError
from configurator.jobs.checks import number
from configurator.jobs.request import Request, without_none
from configurator.jobs.sheet import choices
from configurator.results import Catalogue, Erratum, ListedAssembly, ListedFamily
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
    for line in context.book.lines_for(pins):
        request = Request.read(context, line, pins)
        for name in pins:
            if name not in line.pins:
                raise InputError(f"{name} is a duty, and the catalogue is narrowed only by choices", name)
        narrowing = {name: value for name, value in request.pins if name != "family"}
        for family in line.families:
            if request.given.get("family", family.id) == family.id:
                listed = list_family(family, narrowing)
                if listed.assemblies or not narrowing:
                    families.append(listed)
    return Catalogue(families=families)


def list_family(family: Family, pins: dict[str, object]) -> ListedFamily:
    space = Space.of(family).listed()
    for name, value in pins.items():
        space = space.pin(name, value) if name in family.offers else space.keep(0, False)
    is_small = space.is_listable
    found = list(space.each() if is_small else islice(space.each(), _SAMPLE + 1))
    shown = [name for name in family.properties if not family.definitions[name].basis.inputs or name in family.goals]
    listed: dict[str, ListedAssembly] = {}
    for assembly in found if is_small else found[:_SAMPLE]:
        if (designation := designate(assembly)) not in listed:
            scope = assembly.scope({})
            figures = {name: to_scalar(scope[name], family.definitions[name].kind) for name in shown}
            listed[designation] = ListedAssembly(designation=designation, choices=choices(assembly), properties=figures)
    return ListedFamily(
        family=family.id,
        title=family.title,
        catalogue=family.catalogue,
        choices={
            name: [to_scalar(value, choice.kind) for value in choice.values if not is_blank(value)]
            for name, choice in family.choices.items()
            if not choice.spec.arrangement
        },
        units={name: pretty(unit) for name in shown if (unit := family.definitions[name].unit)},
        assemblies=list(listed.values()),
        complete=is_small or len(found) <= _SAMPLE,
        on_request=[_on_request(family, entry) for entry in family.on_request if entry.field in family.fields],
        errata=[_erratum(family, erratum) for erratum in family.errata],
    )


def _on_request(family: Family, entry: compiled.OnRequest) -> str:
    context = "".join(f", with {', '.join(map(to_text, values))}" for values in entry.context.values())
    values = ", ".join(map(to_text, entry.values))
    subject = f"{family.label(entry.field)} {values}" if values else f"any other {family.label(entry.field)}"
    return f"{subject}{context}: {entry.reason}"


def _erratum(family: Family, erratum: compiled.Erratum) -> Erratum:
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
