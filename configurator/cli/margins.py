"""The command `margins`."""

from pathlib import Path

import click

from configurator.api import Configurator, context_of
from configurator.cli.duty_file import with_duty
from configurator.cli.flags import duty_flag, json_flag, lenient_flag, output_flag, rules_flag, solver_flags
from configurator.cli.input_flags import InputsCommand
from configurator.cli.output import emit, exit_status, output_format
from configurator.cli.page import Page
from configurator.cli.wording import in_words, label_in
from configurator.documents.margins import margin_cells
from configurator.errors import InputError
from configurator.language import say
from configurator.results import Margins
from configurator.rulebook.book import RuleBook

_SUFFIXES = (".json", ".txt")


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
        raise InputError(say("margins needs a designation"), "designation")
    output_format(output, _SUFFIXES, [duty])
    margins = configurator.margins(" ".join(text), **with_duty(configurator, duty, inputs))
    emit(margins, lambda: _page(context_of(configurator).book, margins), as_json, output)
    return exit_status(margins.status)


def _page(book: RuleBook, margins: Margins) -> Page:
    """The table of margins, or the verdict that leaves none."""
    page = Page()
    if margins.status != "valid":
        page.line(say("No margins: {status}", status=in_words(margins.status)), "bad")
        page.text(margins.message)
        return page
    page.line(say("{designation}: each input alone may rise to", designation=margins.designation), "good")
    if margins.margins:
        figures = (say("now"), say("at most"), say("reserve"))
        page.table((say("input"), *figures, say("stopped by")), map(margin_cells, margins.margins), figures=figures)
    if margins.unlimited:
        inputs = ", ".join(label_in(book, name) for name in margins.unlimited)
        page.text(say("No rule limits: {inputs}.", inputs=inputs))
    page.items(say("Warnings"), margins.warnings, "doubt")
    return page
