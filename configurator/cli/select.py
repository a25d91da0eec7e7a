"""The command `select`."""

from pathlib import Path

import click

from configurator.api import Configurator, context_of
from configurator.cli.calculation import add_assembly, add_checks, add_notes, add_order_text
from configurator.cli.duty_file import with_duty
from configurator.cli.flags import duty_flag, json_flag, output_flag, prices_flag, rules_flag, solver_flags
from configurator.cli.input_flags import InputsCommand
from configurator.cli.output import emit, exit_status, format_of, output_format, save
from configurator.cli.page import Page
from configurator.cli.terminal import complain
from configurator.language import say
from configurator.results import Alternative, Selection
from configurator.rulebook.book import RuleBook

_DOCUMENTS = ("pdf", "svg", "dxf")
_SUFFIXES = (".json", ".txt", ".pdf", ".svg", ".dxf")


@click.command("select", cls=InputsCommand)
@duty_flag
@rules_flag
@solver_flags
@prices_flag
@json_flag
@output_flag(*_SUFFIXES)
def command(
    configurator: Configurator, inputs: dict[str, object], duty: Path | None, as_json: bool, output: Path | None
) -> int:
    """Finds the smallest assembly for a duty, and shows the working.

    A bare number is in the unit shown below. A value may carry its own, as in --power "600 hp".
    """
    format = output_format(output, _SUFFIXES, [duty])
    selection = configurator.select(**with_duty(configurator, duty, inputs))
    book = context_of(configurator).book
    if output and format in _DOCUMENTS:
        _save_document(configurator, selection, output)
        emit(selection, lambda: _page(book, selection), as_json)
    else:
        emit(selection, lambda: _page(book, selection), as_json, output)
    return exit_status(selection.status)


def _save_document(configurator: Configurator, selection: Selection, output: Path) -> None:
    """Writes the data sheet or the drawing, if there is an assembly."""
    if selection.assembly:
        save(output, configurator.render(selection, format_of(output)))
    else:
        complain(say("There is no assembly, so {output} was not written.", output=output))


def _page(book: RuleBook, selection: Selection) -> Page:
    """The selection and its working, for people."""
    page = Page()
    assembly = selection.assembly
    if assembly:
        page.line(assembly.designation, "good")
        add_assembly(page, book, assembly)
    elif selection.status == "on_request":
        page.text(selection.message, "doubt")
    else:
        page.line(say("No solution"), "bad")
        page.text(selection.message)
    add_checks(page, book, selection)
    add_notes(page, book, selection, said=selection.message)
    page.items(say("Why not smaller"), [f"{each.designation}: {each.message}" for each in selection.why_not_smaller])
    page.items(say("Alternatives"), [_in_words(alternative) for alternative in selection.alternatives])
    page.items(say("Repairs"), [f"{repair.message}: {repair.designation}" for repair in selection.repairs])
    if assembly:
        add_order_text(page, assembly)
    return page


def _in_words(alternative: Alternative) -> str:
    """An alternative, with what it gains and costs."""
    sentences = [
        f"{alternative.designation}: {alternative.reason}.",
        say("Gains: {gains}.", gains="; ".join(alternative.gains)),
    ]
    if alternative.costs:
        sentences.append(say("Costs: {costs}.", costs="; ".join(alternative.costs)))
    return " ".join(sentences)
