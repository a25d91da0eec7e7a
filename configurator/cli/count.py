"""The command `count`."""

from pathlib import Path

import click

from configurator.api import Configurator
from configurator.cli.duty_file import with_duty
from configurator.cli.flags import duty_flag, json_flag, output_flag, rules_flag, solver_flags
from configurator.cli.input_flags import InputsCommand
from configurator.cli.output import OTHER_VERDICT, SUCCESS, emit, output_format
from configurator.cli.page import Page
from configurator.cli.terminal import complain
from configurator.results import Count

_SUFFIXES = (".json", ".txt")


@click.command("count", cls=InputsCommand)
@duty_flag
@rules_flag
@solver_flags
@json_flag
@output_flag(*_SUFFIXES)
def command(
    configurator: Configurator, inputs: dict[str, object], duty: Path | None, as_json: bool, output: Path | None
) -> int:
    """Prints the exact number of assemblies that have the pins and pass the duty. Any input may be left out."""
    output_format(output, _SUFFIXES, [duty])
    counted = configurator.count_by_family(**with_duty(configurator, duty, inputs))
    emit(counted, lambda: _page(counted), as_json, output)
    if not as_json:
        for warning in counted.warnings:
            complain(warning)
    if counted.count:
        return SUCCESS
    return OTHER_VERDICT


def _page(counted: Count) -> Page:
    """The digits alone, which a script can read too."""
    page = Page()
    page.line(counted.count_text)
    return page
