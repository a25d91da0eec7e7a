"""The command `margins`."""

from pathlib import Path

import click

from configurator.api import Configurator
from configurator.cli.duty_file import with_duty
from configurator.cli.flags import duty_flag, json_flag, lenient_flag, output_flag, rules_flag, solver_flags
from configurator.cli.input_flags import InputsCommand
from configurator.cli.output import emit, exit_status, output_format
from configurator.cli.page import Page
from configurator.documents.margins import margin_cells
from configurator.errors import InputError
from configurator.results import Margins

_SUFFIXES = (".json", ".txt")
_FIGURES = ("now", "at most", "reserve")


@click.command("margins", cls=InputsCommand)
@click.argument("text", nargs=-1)
@duty_flag
@rules_flag
@solver_flags
@lenient_flag
@json_flag
@output_flag(*_SUFFIXES)
def command(
    configurator: Configurator,
    inputs: dict[str, object],
    text: tuple[str, ...],
    duty: Path | None,
    as_json: bool,
    output: Path | None,
) -> int:
    """Says how far each figure of a duty may rise while the others stay, and the rule that then stops it."""
    if not text:
        raise InputError("margins needs a designation", "designation")
    output_format(output, _SUFFIXES, [duty])
    margins = configurator.margins(" ".join(text), **with_duty(configurator, duty, inputs))
    emit(margins, lambda: _page(margins), as_json, output)
    return exit_status(margins.status)


def _page(margins: Margins) -> Page:
    """The table of margins, or the verdict that leaves none."""
    page = Page()
    if margins.status != "valid":
        page.line(f"No margins: {margins.status.replace('_', ' ')}", "bad")
        page.text(margins.message)
        return page
    page.line(f"{margins.designation}: each input alone may rise to", "good")
    if margins.margins:
        page.table(("input", *_FIGURES, "stopped by"), map(margin_cells, margins.margins), figures=_FIGURES)
    if margins.unlimited:
        page.text(f"No rule limits: {', '.join(margins.unlimited)}.")
    page.items("Warnings", margins.warnings, "doubt")
    return page
