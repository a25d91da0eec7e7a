"""The families, their listed assemblies and their errata."""

from collections.abc import Iterator, Mapping
from numbers import Integral
from typing import NamedTuple

from configurator import limits
from configurator.context import Context
from configurator.designation.write import designate
from configurator.engine.assembly import Assembly
from configurator.engine.counting.assemblies import count_assemblies, page_of
from configurator.engine.counting.joining import TooEntangledError
from configurator.engine.deadline import OutOfTimeError, check, time_limit
from configurator.engine.space import Space
from configurator.errors import InputError, quoted
from configurator.jobs.checks import number
from configurator.jobs.count import counted, digits, pinned_spaces
from configurator.jobs.request import Request, without_none
from configurator.jobs.sheet import choices
from configurator.jobs.wholes.members import handed_pins
from configurator.language import say
from configurator.results import Catalogue, Erratum, ListedAssembly, ListedFamily, Scalar
from configurator.rulebook import family as compiled
from configurator.rulebook.expressions.operations import is_blank, to_scalar, to_text
from configurator.rulebook.family import Family
from configurator.rulebook.units import pretty

_SAMPLE = 20
"""How many assemblies are shown of a family that is too large to list, unless a limit is given."""
_SHARE_OF_TIME_FOR_TOTALS = 0.5
_MOST_DIGITS_OF_AN_OFFSET = 1_000


class _Page(NamedTuple):
    """Some of a family's assemblies."""

    assemblies: list[Assembly]
    offset: int
    total: int | None


def catalogue(context: Context, pins: Mapping[str, object], offset: object = None, limit: object = None) -> Catalogue:
    """The families that have an assembly with these pins. `offset` and `limit` run through all of them in turn.

    Where a rule file has a pin of one of those two names, the argument gives that pin.
    """
    pins, paging = without_none(pins), without_none({"offset": offset, "limit": limit})
    for name in list(paging):
        if name in context.book.inputs and context.book.inputs[name].pin:
            pins[name] = paging.pop(name)
    to_skip = _read_offset(paging.get("offset", 0))
    room = _read_limit(paging["limit"]) if "limit" in paging else None
    families = []
    with time_limit(context.time_limit):
        spaces = _spaces(context, pins)
        for space, total in zip(spaces, _totals(spaces, context.time_limit), strict=True):
            page = _page(space, total, to_skip, room)
            families.append(_listed_family(space.family, page))
            to_skip -= page.offset
            if room is not None:
                room -= len(page.assemblies)
    totals = [family.total for family in families if family.total is not None]
    if len(totals) < len(families):
        return Catalogue(families=families)
    return Catalogue(families=families, total=sum(totals), total_text=digits(sum(totals)))


def _read_offset(given: object) -> int:
    """Raises InputError."""
    offset = _whole_number(given)
    if offset is None:
        raise InputError(say("offset takes a whole number from 0, not {given}", given=quoted(given)), "offset")
    return offset


def _read_limit(given: object) -> int:
    """Raises InputError."""
    limit, most = _whole_number(given), limits.LISTED_ASSEMBLIES
    if limit is None or limit > most:
        message = say("limit takes a whole number from 0 to {most}, not {given}", most=most, given=quoted(given))
        raise InputError(message, "limit")
    return limit


def _whole_number(given: object) -> int | None:
    """One that is not negative, also from its digits. None for anything else."""
    if isinstance(given, str) and given.strip().isdecimal() and len(given) <= _MOST_DIGITS_OF_AN_OFFSET:
        return int(given)
    if isinstance(given, float) and given.is_integer():
        given = int(given)
    if isinstance(given, Integral) and not isinstance(given, bool) and int(given) >= 0:
        return int(given)
    return None


def _spaces(context: Context, pins: Mapping[str, object]) -> list[Space]:
    """The assemblies with these pins, family by family. Raises InputError for an input that is no pin."""
    spaces = []
    for line in context.book.lines_for(pins):
        request = Request.read(context, line, pins)
        for name in pins:
            if name not in line.pins and not handed_pins(line.families, name):
                message = say("{input} is a duty, and the catalogue is narrowed only by choices", input=name)
                raise InputError(message, name)
        for space in pinned_spaces(request):
            if space.family.components:
                space = counted(request, space.for_problem(request.problem(space.family)), warnings=[])
            spaces.append(space)
    return spaces


def _totals(spaces: list[Space], seconds: float) -> Iterator[int | None]:
    """How many each has. Those that take long share a part of the time, so that the rest is left for listing."""
    large = sum(not space.is_listable for space in spaces)
    for space in spaces:
        try:
            with time_limit(seconds * _SHARE_OF_TIME_FOR_TOTALS / max(large, 1)):
                total = count_assemblies(space)
        except (OutOfTimeError, TooEntangledError):
            total = None
        yield total


def _page(space: Space, total: int | None, offset: int, limit: int | None) -> _Page:
    """Without a limit, all from the offset on; or a few if there are too many to list."""
    if limit is None:
        limit = limits.LISTED_ASSEMBLIES if space.is_listable else _SAMPLE
    if total is None:
        # One more than the page holds tells whether the family ends on it.
        found = page_of(space, offset, offset + limit + 1, None)
        if len(found) > limit:
            return _Page(found[:limit], offset, None)
        if found:
            return _Page(found, offset, offset + len(found))
        total = len(page_of(space, 0, offset, None))
    return _Page(page_of(space, offset, offset + limit, total), min(offset, total), total)


def _listed_family(family: Family, page: _Page) -> ListedFamily:
    """One family with a page of its assemblies."""
    shown = [name for name in family.properties if not family.definitions[name].basis.inputs or name in family.goals]
    units = {name: family.definitions[name].unit for name in shown}
    return ListedFamily(
        family=family.id,
        title=family.title,
        catalogue=family.catalogue,
        choices=_values_by_choice(family),
        units={name: pretty(unit) for name, unit in units.items() if unit},
        assemblies=[_listed_assembly(assembly, shown) for assembly in page.assemblies],
        complete=len(page.assemblies) == page.total,
        total=page.total,
        total_text=None if page.total is None else digits(page.total),
        offset=page.offset,
        on_request=[_on_request(family, entry) for entry in family.on_request if entry.field in family.fields],
        errata=[_erratum(family, erratum) for erratum in family.errata],
    )


def _values_by_choice(family: Family) -> dict[str, list[Scalar]]:
    """Without the choices that only say how it is installed."""
    values = {}
    for name, choice in family.choices.items():
        if not choice.spec.arrangement and not choice.is_hidden:
            values[name] = [to_scalar(value, choice.kind) for value in choice.values if not is_blank(value)]
    return values


def _listed_assembly(assembly: Assembly, properties: list[str]) -> ListedAssembly:
    """An assembly with its choices and these properties."""
    check()
    scope, definitions = assembly.scope({}), assembly.family.definitions
    figures = {name: to_scalar(scope[name], definitions[name].kind) for name in properties}
    return ListedAssembly(designation=designate(assembly), choices=choices(assembly), properties=figures)


def _on_request(family: Family, entry: compiled.OnRequest) -> str:
    """A line on a design that is made on request."""
    if entry.values:
        subject = f"{family.label(entry.field)} {', '.join(map(to_text, entry.values))}"
    else:
        subject = say("any other {field}", field=family.label(entry.field))
    for values in entry.context.values():
        subject = say("{design}, with {values}", design=subject, values=", ".join(map(to_text, values)))
    return say("{design}: {reason}", design=subject, reason=entry.reason)


def _erratum(family: Family, erratum: compiled.Erratum) -> Erratum:
    """An erratum as results carry it."""
    spec = erratum.spec
    unit = spec.value and family.definitions[spec.value].unit
    applies_to = "; ".join(f"{name} {', '.join(values)}" for name, values in spec.applies_to.items())
    return Erratum(
        id=str(spec.id),
        applies_to=applies_to or say("all"),
        value=spec.value and str(spec.value),
        used=None if spec.used is None else number(spec.used),
        other=None if spec.other is None else number(spec.other),
        unit=pretty(unit) if unit else None,
        reason=str(spec.reason),
    )
