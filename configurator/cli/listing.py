from collections.abc import Iterator
from pathlib import Path

import click

from configurator.api import Configurator
from configurator.cli.flags import PinsCommand, json_flag, output_flag, rules_flag
from configurator.cli.output import emit, output_format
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
    add = _add_errata if errata else _add_ratings if inputs else _add_overview

    def page() -> Page:
        built = Page()
        for family in catalogue.families:
            built.heading(f"{family.family}: {family.catalogue}")
            add(built, family)
        if not catalogue.families:
            built.line("No listed assembly has these choices.")
        elif add is _add_overview:
            built.line("")
            built.line("Add --family or another pin for the ratings, or --errata for the misprints.", "faint")
        return built

    emit(catalogue, page, as_json, output, lambda: (_errata_rows if errata else _rating_rows)(catalogue))
    return 0 if catalogue.families else 1


def _add_overview(page: Page, family: ListedFamily) -> None:
    page.line(f"  {'' if family.complete else 'more than '}{len(family.assemblies)} listed assemblies")
    for name, values in family.choices.items():
        more = f"; and {len(values) - _MOST_VALUES} more" if len(values) > _MOST_VALUES else ""
        page.text("; ".join(map(figure, values[:_MOST_VALUES])) + more, bullet=f"  {name}: ")
    for text in family.on_request:
        page.text(text, bullet="  on request: ")


def _add_ratings(page: Page, family: ListedFamily) -> None:
    names = list(dict.fromkeys(n for each in family.assemblies for n, v in each.properties.items() if v is not None))
    header: list[str] = [f"{name} [{family.units[name]}]" if name in family.units else name for name in names]
    rows = ([each.designation, *(figure(each.properties.get(name)) for name in names)] for each in family.assemblies)
    page.table(["designation", *header], rows, right=range(1, len(names) + 1))
    if not family.complete:
        page.line("  There are more; pin further choices to see them.", "faint")


def _add_errata(page: Page, family: ListedFamily) -> None:
    for erratum in family.errata:
        page.text(f"{erratum.applies_to}: {_figures(erratum)}{erratum.reason}", bullet="  - ")


def _figures(erratum: Erratum) -> str:
    if erratum.used is None:
        return ""
    other = "" if erratum.other is None else f", not {figure(erratum.other, erratum.unit)}"
    return f"{erratum.value or 'the figure'} is {figure(erratum.used, erratum.unit)}{other}. "


def _rating_rows(catalogue: Catalogue) -> Iterator[list[object]]:
    listed = [(family, each) for family in catalogue.families for each in family.assemblies]
    units = {name: family.units.get(name) for family, each in listed for name in (*each.choices, *each.properties)}
    yield ["family", "designation", *(f"{name} [{unit}]" if unit else name for name, unit in units.items())]
    for family, each in listed:
        yield [family.family, each.designation, *map((each.choices | each.properties).get, units)]


def _errata_rows(catalogue: Catalogue) -> Iterator[list[object]]:
    yield ["family", *Erratum.model_fields]
    yield from ([family.family, *each.model_dump().values()] for family in catalogue.families for each in family.errata)
