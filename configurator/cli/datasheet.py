import re
from pathlib import Path

import click

from configurator.api import Configurator, context_of
from configurator.cli.duty_file import with_duty
from configurator.cli.flags import InputsCommand, duty_flag, output_flag, rules_flag
from configurator.cli.output import EXIT_STATUS, output_format, save
from configurator.cli.terminal import complain
from configurator.documents.datasheet import FORMATS, render
from configurator.errors import InputError

_SUFFIXES = tuple(f".{name}" for name in FORMATS)


@click.command("datasheet", cls=InputsCommand)
@click.argument("text", nargs=-1)
@duty_flag
@rules_flag
@output_flag(*_SUFFIXES)
def command(
    configurator: Configurator, inputs: dict[str, object], text: tuple[str, ...], duty: Path | None, output: Path | None
) -> int:
    """Makes the data sheet of a designation as PDF, or its outline drawing as SVG or DXF.

    With inputs, the sheet shows the checks against that duty. Without -o, the PDF is named for the designation.
    """
    if not text:
        raise InputError("datasheet needs a designation", "designation")
    suffix = output_format(output, _SUFFIXES, [duty]) or ".pdf"
    validation = configurator.validate(" ".join(text), **with_duty(configurator, duty, inputs))
    if validation.assembly:
        target = output or Path(re.sub(r"[^\w,-]+", "-", validation.assembly.designation).strip("-") + suffix)
        save(target, render(context_of(configurator), validation, suffix[1:]))
        for warning in validation.warnings:
            if warning != validation.message:
                complain(f"Warning: {warning}")
    if validation.status != "valid":
        verdict = validation.status.replace("_", " ").capitalize()
        for message in [problem.message for problem in validation.problems] or [validation.message]:
            complain(message if message.startswith(verdict) else f"{verdict}: {message}")
        if validation.suggestions:
            complain(f"Suggestions: {'; '.join(validation.suggestions)}")
        if not validation.assembly:
            complain("Nothing was written.")
    return EXIT_STATUS.get(validation.status, 1)
