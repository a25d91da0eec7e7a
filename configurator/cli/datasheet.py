"""The command `datasheet`."""

import re
from pathlib import Path

import click

from configurator.api import Configurator
from configurator.cli.duty_file import with_duty
from configurator.cli.flags import duty_flag, lenient_flag, output_flag, rules_flag, solver_flags
from configurator.cli.input_flags import InputsCommand
from configurator.cli.output import exit_status, output_format, save
from configurator.cli.terminal import complain
from configurator.cli.wording import in_words
from configurator.documents.datasheet import FORMATS
from configurator.errors import InputError
from configurator.language import say
from configurator.quoting.sentences import as_sentence
from configurator.results import Validation

_SUFFIXES = tuple(f".{name}" for name in FORMATS)
_NOT_FOR_A_FILE_NAME = re.compile(r"[^\w,-]+")


@click.command("datasheet", cls=InputsCommand)
@click.argument("text", nargs=-1)
@duty_flag
@rules_flag
@solver_flags
@lenient_flag
@output_flag(*_SUFFIXES)
def command(
    configurator: Configurator,
    inputs: dict[str, object],
    text: tuple[str, ...],
    duty: Path | None,
    output: Path | None,
) -> int:
    """Makes the data sheet of a designation as PDF, or its outline drawing as SVG or DXF.

    With inputs, the sheet shows the checks against that duty. Without -o, the PDF is named for the designation.
    """
    if not text:
        raise InputError(say("datasheet needs a designation"), "designation")
    format = output_format(output, _SUFFIXES, [duty]) or "pdf"
    validation = configurator.validate(" ".join(text), **with_duty(configurator, duty, inputs))
    if validation.assembly:
        target = output or _file_for(validation.assembly.designation)
        save(target, configurator.render(validation, format))
        for warning in validation.warnings:
            if warning != validation.message:
                complain(say("Warning: {warning}", warning=warning))
    if validation.status != "valid":
        _report_verdict(validation)
    return exit_status(validation.status)


def _file_for(designation: str) -> Path:
    """A PDF that is named for the designation."""
    return Path(_NOT_FOR_A_FILE_NAME.sub("-", designation).strip("-") + ".pdf")


def _report_verdict(validation: Validation) -> None:
    """Says why the designation is not valid, and what would be."""
    verdict = as_sentence(in_words(validation.status)).removesuffix(".")
    messages = [problem.message for problem in validation.problems] or [validation.message]
    for message in messages:
        if message.startswith(verdict):
            complain(message)
        else:
            complain(f"{verdict}: {message}")
    if validation.suggestions:
        complain(say("Suggestions: {designations}", designations="; ".join(validation.suggestions)))
    if not validation.assembly:
        complain(say("Nothing was written."))
