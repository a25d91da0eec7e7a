from pathlib import Path

import click

from configurator.api import Configurator
from configurator.cli.duty_file import with_duty
from configurator.cli.flags import InputsCommand, duty_flag, json_flag, output_flag, rules_flag
from configurator.cli.output import emit, output_format
from configurator.cli.page import Page
from configurator.results import Options
from configurator.rulebook.units import figure

_SUFFIXES = (".json", ".txt")
_MOST_REASONS = 4


@click.command("options", cls=InputsCommand)
@click.option("--why", is_flag=True, help="Give the reason for every value that is ruled out, however many.")
@duty_flag
@rules_flag
@json_flag
@output_flag(*_SUFFIXES)
def command(
    configurator: Configurator,
    inputs: dict[str, object],
    why: bool,
    duty: Path | None,
    as_json: bool,
    output: Path | None,
) -> None:
    """Shows each value of each choice, and whether an assembly still exists with it. Any input may be left out."""
    output_format(output, _SUFFIXES, [duty])
    options = configurator.options(**with_duty(configurator, duty, inputs))
    emit(options, lambda: _page(options, why), as_json, output)


def _page(options: Options, why: bool) -> Page:
    page = Page()
    for name, values in options.choices.items():
        page.heading(name)
        page.text("; ".join(figure(each.value) for each in values if each.possible) or "nothing", bullet="  possible: ")
        ruled_out = [each for each in values if not each.possible]
        shown = ruled_out if why else ruled_out[:_MOST_REASONS]
        for each in shown:
            page.text(each.reason or "", "faint", bullet=f"  not {figure(each.value)}: ")
        if rest := ruled_out[len(shown) :]:
            page.text("; ".join(figure(each.value) for each in rest), "faint", bullet="  nor (see --why): ")
    return page
