from pathlib import Path

import click

from configurator.api import Configurator, context_of
from configurator.cli.calculation import add_assembly, add_checks, add_notes, add_order_text
from configurator.cli.duty_file import with_duty
from configurator.cli.flags import InputsCommand, duty_flag, json_flag, output_flag, prices_flag, rules_flag
from configurator.cli.output import EXIT_STATUS, emit, output_format, save
from configurator.cli.page import Page
from configurator.cli.terminal import complain
from configurator.results import Selection

_DOCUMENTS = (".pdf", ".svg", ".dxf")
_SUFFIXES = (".json", ".txt", *_DOCUMENTS)


@click.command("select", cls=InputsCommand)
@duty_flag
@rules_flag
@prices_flag
@json_flag
@output_flag(*_SUFFIXES)
def command(
    configurator: Configurator, inputs: dict[str, object], duty: Path | None, as_json: bool, output: Path | None
) -> int:
    """Finds the smallest assembly for a duty, and shows the working.

    A bare number is in the unit shown below. A value may carry its own, as in --power "600 hp".
    """
    suffix = output_format(output, _SUFFIXES, [duty])
    selection = configurator.select(**with_duty(configurator, duty, inputs))
    is_document = suffix in _DOCUMENTS
    if output and suffix and is_document:
        if selection.assembly:
            from configurator.documents.datasheet import render

            save(output, render(context_of(configurator), selection, suffix[1:]))
        else:
            complain(f"There is no assembly, so {output} was not written.")
    emit(selection, lambda: _page(selection), as_json, None if is_document else output)
    return EXIT_STATUS.get(selection.status, 1)


def _page(selection: Selection) -> Page:
    page, assembly = Page(), selection.assembly
    if assembly:
        page.line(assembly.designation, "good")
        add_assembly(page, assembly)
    elif selection.status == "on_request":
        page.text(selection.message, "doubt")
    else:
        page.line("No solution", "bad")
        page.text(selection.message)
    add_checks(page, selection)
    add_notes(page, selection, said=selection.message)
    page.items("Why not smaller", (f"{each.designation}: {each.message}" for each in selection.why_not_smaller))
    alternatives = (
        f"{each.designation}: {each.reason}. Gains: {'; '.join(each.gains)}."
        + (f" Costs: {'; '.join(each.costs)}." if each.costs else "")
        for each in selection.alternatives
    )
    page.items("Alternatives", alternatives)
    page.items("Repairs", (f"{each.message}: {each.designation}" for each in selection.repairs))
    if assembly:
        add_order_text(page, assembly)
    return page
