"""The command `list`."""

from collections.abc import Callable, Iterator
from pathlib import Path

import click

from configurator.api import Configurator
from configurator.cli.flags import json_flag, output_flag, rules_flag
from configurator.cli.input_flags import PinsCommand
from configurator.cli.output import OTHER_VERDICT, SUCCESS, emit, output_format
from configurator.cli.page import Page
from configurator.results import Catalogue, Erratum, ListedFamily
from configurator.rulebook.units import figure

_SUFFIXES = (".csv", ".json", ".txt")
_MOST_VALUES = 25


@click.command("list", cls=PinsCommand)
@click.option("--errata", is_flag=True, help="List the catalogues' misprints, and the figures that are used.")
@rules_flag
@json_flag
@output_flag(*_SUFFIXES)
def command(
    configurator: Configurator, inputs: dict[str, object], errata: bool, as_json: bool, output: Path | None
) -> int:
    """Lists the families with their types and sizes. With a pin such as --family or --type, lists the ratings."""
    output_format(output, _SUFFIXES)
    catalogue = configurator.catalogue(**inputs)
    if errata:
        add_family, rows_of = _add_errata, _errata_rows
    elif inputs:
        add_family, rows_of = _add_ratings, _rating_rows
    else:
        add_family, rows_of = _add_overview, _rating_rows
    emit(catalogue, lambda: _page(catalogue, add_family), as_json, output, lambda: rows_of(catalogue))
    if catalogue.families:
        return SUCCESS
    return OTHER_VERDICT


def _page(catalogue: Catalogue, add_family: Callable[[Page, ListedFamily], None]) -> Page:
    """Each family under its heading."""
    page = Page()
    for family in catalogue.families:
        page.heading(f"{family.family}: {family.catalogue}")
        add_family(page, family)
    if not catalogue.families:
        page.line("No listed assembly has these choices.")
    elif add_family is _add_overview:
        page.line("")
        page.line("Add --family or another pin for the ratings, or --errata for the misprints.", "faint")
    return page


def _add_overview(page: Page, family: ListedFamily) -> None:
    """How many assemblies there are, the values of each choice, and what is on request."""
    if family.complete:
        page.line(f"  {len(family.assemblies)} listed assemblies")
    else:
        page.line(f"  more than {len(family.assemblies)} listed assemblies")
    for name, values in family.choices.items():
        shown = [figure(value) for value in values[:_MOST_VALUES]]
        if len(values) > _MOST_VALUES:
            shown.append(f"and {len(values) - _MOST_VALUES} more")
        page.text("; ".join(shown), bullet=f"  {name}: ")
    for text in family.on_request:
        page.text(text, bullet="  on request: ")


def _add_ratings(page: Page, family: ListedFamily) -> None:
    """A table of the assemblies, with every property that any of them has."""
    names: list[str] = []
    for assembly in family.assemblies:
        names += [name for name, value in assembly.properties.items() if value is not None and name not in names]
    rows = []
    for assembly in family.assemblies:
        rows.append([assembly.designation, *(figure(assembly.properties.get(name)) for name in names)])
    headers = [_header(name, family.units.get(name)) for name in names]
    page.table(["designation", *headers], rows, figures=headers)
    if not family.complete:
        page.line("  There are more; pin further choices to see them.", "faint")


def _add_errata(page: Page, family: ListedFamily) -> None:
    """Each misprint, with its reason."""
    for erratum in family.errata:
        page.text(f"{erratum.applies_to}: {_correction(erratum)}{erratum.reason}", bullet="  - ")


def _correction(erratum: Erratum) -> str:
    """The sentence on the figure that is used, if the erratum has one."""
    if erratum.used is None:
        return ""
    text = f"{erratum.value or 'the figure'} is {figure(erratum.used, erratum.unit)}"
    if erratum.other is not None:
        text += f", not {figure(erratum.other, erratum.unit)}"
    return f"{text}. "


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
