"""The command `list`."""

from collections.abc import Callable, Iterator
from pathlib import Path

import click

from configurator.api import Configurator
from configurator.cli.flags import json_flag, output_flag, rules_flag, solver_flags
from configurator.cli.input_flags import PinsCommand
from configurator.cli.output import OTHER_VERDICT, SUCCESS, emit, output_format
from configurator.cli.page import Page
from configurator.cli.terminal import complain
from configurator.language import say, say_count
from configurator.results import Catalogue, Erratum, ListedFamily
from configurator.rulebook.units import figure

_SUFFIXES = (".csv", ".json", ".txt")
_MOST_VALUES = 25
_PAGING = ("offset", "limit")


class _ListCommand(PinsCommand):
    """Users' rule files are older than the flags for paging, so a pin of such a name keeps the flag."""

    def get_params(self, ctx: click.Context) -> list[click.Parameter]:
        """The command's own flags, less those that give way to a pin."""
        taken = [name for name in _PAGING if f"--{name}" in ctx.meta.get("declared", {})]
        return [param for param in super().get_params(ctx) if param.name not in taken]


@click.command("list", cls=_ListCommand)
@click.option("--errata", is_flag=True, help="List the catalogues' misprints, and the figures that are used.")
@click.option("--offset", metavar="N", help="Skip this many assemblies.")
@click.option("--limit", metavar="N", help="List at most this many. Default: all, or 20 of a very large family.")
@rules_flag
@solver_flags
@json_flag
@output_flag(*_SUFFIXES)
def command(
    configurator: Configurator,
    inputs: dict[str, object],
    errata: bool,
    as_json: bool,
    output: Path | None,
    **paging: str | None,
) -> int:
    """Lists the families with their types and sizes. With a pin such as --family or --type, lists the ratings."""
    output_format(output, _SUFFIXES)
    inputs = inputs | {name: value for name, value in paging.items() if value is not None}
    catalogue = configurator.catalogue(**inputs)
    if errata:
        add_family, rows_of = _add_errata, _errata_rows
    elif inputs:
        add_family, rows_of = _add_ratings, _rating_rows
    else:
        add_family, rows_of = _add_overview, _rating_rows
    emit(catalogue, lambda: _page(catalogue, add_family), as_json, output, lambda: rows_of(catalogue))
    if output is not None and not errata:
        _say_what_is_left_out(catalogue)
    if catalogue.families:
        return SUCCESS
    return OTHER_VERDICT


def _say_what_is_left_out(catalogue: Catalogue) -> None:
    """For a file, whose rows do not tell that there are more."""
    for family in catalogue.families:
        if not family.complete:
            complain(f"{family.family}: {_extent(family)}")


def _page(catalogue: Catalogue, add_family: Callable[[Page, ListedFamily], None]) -> Page:
    """Each family under its heading."""
    page = Page()
    for family in catalogue.families:
        page.heading(f"{family.family}: {family.catalogue}")
        add_family(page, family)
    if not catalogue.families:
        page.line(say("No listed assembly has these choices."))
    if len(catalogue.families) > 1 and catalogue.total is not None and add_family is not _add_errata:
        page.line("")
        page.line(say("In all: {total}", total=catalogue.total_text))
    if catalogue.families and add_family is _add_overview:
        page.line("")
        page.line(say("Add --family or another pin for the ratings, or --errata for the misprints."), "faint")
    return page


def _add_overview(page: Page, family: ListedFamily) -> None:
    """How many assemblies there are, the values of each choice, and what is on request."""
    page.line(f"  {_total(family)}")
    for name, values in family.choices.items():
        shown = [figure(value) for value in values[:_MOST_VALUES]]
        if len(values) > _MOST_VALUES:
            shown.append(say("and {count} more", count=len(values) - _MOST_VALUES))
        page.text("; ".join(shown), bullet=f"  {name}: ")
    on_request = say("on request")
    for text in family.on_request:
        page.text(text, bullet=f"  {on_request}: ")


def _add_ratings(page: Page, family: ListedFamily) -> None:
    """A table of the assemblies, with every property that any of them has."""
    names: list[str] = []
    for assembly in family.assemblies:
        names += [name for name, value in assembly.properties.items() if value is not None and name not in names]
    rows = []
    for assembly in family.assemblies:
        rows.append([assembly.designation, *(figure(assembly.properties.get(name)) for name in names)])
    headers = [_header(name, family.units.get(name)) for name in names]
    if rows:
        page.table([say("designation"), *headers], rows, figures=headers)
    page.line(f"  {_extent(family)}")


def _total(family: ListedFamily) -> str:
    """How many assemblies it has."""
    if family.total is None:
        return say("The number of listed assemblies is unknown, as counting them takes too long.")
    return say_count("{total} listed assembly", "{total} listed assemblies", family.total, total=family.total_text)


def _extent(family: ListedFamily) -> str:
    """Which of how many assemblies are shown."""
    if family.complete:
        return _total(family)
    if not family.assemblies:
        return say("{total} (none on this page)", total=_total(family))
    first, last = family.offset + 1, family.offset + len(family.assemblies)
    if family.total is None:
        return say(
            "Assemblies {first} to {last} of an unknown number, as counting them takes too long. "
            "--offset and --limit show others.",
            first=first,
            last=last,
        )
    return say(
        "Assemblies {first} to {last} of {total}. --offset and --limit show others.",
        first=first,
        last=last,
        total=family.total_text,
    )


def _add_errata(page: Page, family: ListedFamily) -> None:
    """Each misprint, with its reason."""
    for erratum in family.errata:
        page.text(f"{erratum.applies_to}: {_correction(erratum)}{erratum.reason}", bullet="  - ")


def _correction(erratum: Erratum) -> str:
    """The sentence on the figure that is used, if the erratum has one."""
    if erratum.used is None:
        return ""
    name, used = erratum.value or say("the figure"), figure(erratum.used, erratum.unit)
    if erratum.other is None:
        return say("{name} is {used}.", name=name, used=used) + " "
    return say("{name} is {used}, not {other}.", name=name, used=used, other=figure(erratum.other, erratum.unit)) + " "


def _header(name: str, unit: str | None) -> str:
    """As in `mass [kg]`."""
    if unit:
        return f"{name} [{unit}]"
    return name


def _rating_rows(catalogue: Catalogue) -> Iterator[list[object]]:
    """The CSV of all assemblies, with a column for each choice and property of any of them."""
    units: dict[str, str | None] = {}
    for family in catalogue.families:
        for assembly in family.assemblies:
            for name in (*assembly.choices, *assembly.properties):
                units[name] = family.units.get(name)
    yield ["family", "designation", *(_header(name, unit) for name, unit in units.items())]
    for family in catalogue.families:
        for assembly in family.assemblies:
            values = assembly.choices | assembly.properties
            yield [family.family, assembly.designation, *(values.get(name) for name in units)]


def _errata_rows(catalogue: Catalogue) -> Iterator[list[object]]:
    """The CSV of all errata."""
    yield ["family", *Erratum.model_fields]
    for family in catalogue.families:
        for erratum in family.errata:
            yield [family.family, *erratum.model_dump().values()]
