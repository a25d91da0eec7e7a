import unicodedata
from pathlib import Path

import click

from configurator.api import Configurator
from configurator.cli.calculation import add_assembly, add_checks, add_notes, add_order_text
from configurator.cli.duty_file import with_duty
from configurator.cli.flags import InputsCommand, duty_flag, json_flag, output_flag, rules_flag
from configurator.cli.output import EXIT_STATUS, emit, output_format
from configurator.cli.page import Page
from configurator.cli.terminal import printable
from configurator.errors import InputError
from configurator.results import Validation

_SUFFIXES = (".json", ".txt")
_STYLES = {"valid": "good", "on_request": "doubt", "incomplete": "doubt"}


@click.command("validate", cls=InputsCommand)
@click.argument("text", nargs=-1)
@click.option(
    "--parts", is_flag=True, help='TEXT lists parts as [count x]number:size[:variant], as in "2x200:100, 020:100".'
)
@duty_flag
@rules_flag
@json_flag
@output_flag(*_SUFFIXES)
def command(
    configurator: Configurator,
    inputs: dict[str, object],
    text: tuple[str, ...],
    parts: bool,
    duty: Path | None,
    as_json: bool,
    output: Path | None,
) -> int:
    """Checks a designation as a customer wrote it. With inputs, it is also held against that duty."""
    if not text:
        raise InputError("validate needs a designation, or --parts with a list of parts", "designation")
    output_format(output, _SUFFIXES, [duty])
    inputs = with_duty(configurator, duty, inputs)
    if parts:
        validation = configurator.validate_parts(";".join(text), **inputs)
    else:
        validation = configurator.validate(" ".join(text), **inputs)
    emit(validation, lambda: _page(validation), as_json, output)
    return EXIT_STATUS.get(validation.status, 1)


def _page(validation: Validation) -> Page:
    page, status = Page(), validation.status
    verdict = status.replace("_", " ")
    page.line(f"{validation.designation}: {verdict}" if validation.designation else verdict, _STYLES.get(status, "bad"))
    if validation.assembly:
        add_assembly(page, validation.assembly)
    for problem in validation.problems:
        if problem.start is not None and problem.end is not None:
            text = printable(validation.text)
            page.line(f"  {text}")
            page.line(
                " " * (2 + _columns(text[: problem.start])) + "^" * _columns(text[problem.start : problem.end]), "bad"
            )
        page.text(f"{problem.field}: {problem.message}" if problem.field else problem.message, bullet="  ")
    page.items("Suggestions", validation.suggestions)
    add_checks(page, validation)
    add_notes(page, validation)
    if validation.assembly and status == "valid":
        add_order_text(page, validation.assembly)
    return page


def _columns(text: str) -> int:
    """How wide a terminal shows it."""
    visible = (sign for sign in text if unicodedata.category(sign) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(sign) in "WF" else 1 for sign in visible)
