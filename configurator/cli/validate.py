"""The command `validate`."""

import unicodedata
from pathlib import Path

import click

from configurator.api import Configurator, context_of
from configurator.cli.calculation import add_assembly, add_checks, add_notes, add_order_text
from configurator.cli.duty_file import with_duty
from configurator.cli.flags import duty_flag, json_flag, lenient_flag, output_flag, rules_flag, solver_flags
from configurator.cli.input_flags import InputsCommand
from configurator.cli.output import emit, exit_status, output_format
from configurator.cli.page import Page
from configurator.cli.terminal import printable
from configurator.cli.wording import in_words, label_in
from configurator.errors import InputError
from configurator.language import ENGLISH, say, spoken
from configurator.results import Problem, Validation
from configurator.rulebook.book import RuleBook

_SUFFIXES = (".json", ".txt")
_STYLES = {"valid": "good", "on_request": "doubt", "incomplete": "doubt"}
_WITHOUT_WIDTH = ("Mn", "Me", "Cf")  # Unicode's accents, enclosing marks and format signs
_OF_DOUBLE_WIDTH = ("W", "F")  # Unicode's wide and full-width signs


@click.command("validate", cls=InputsCommand)
@click.argument("text", nargs=-1)
@click.option(
    "--parts", is_flag=True, help='TEXT lists parts as [count x]number:size[:variant], as in "2x200:100, 020:100".'
)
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
    parts: bool,
    duty: Path | None,
    as_json: bool,
    output: Path | None,
) -> int:
    """Checks a designation as a customer wrote it. With inputs, it is also held against that duty."""
    if not text:
        raise InputError(say("validate needs a designation, or --parts with a list of parts"), "designation")
    output_format(output, _SUFFIXES, [duty])
    inputs = with_duty(configurator, duty, inputs)
    if parts:
        validation = configurator.validate_parts(";".join(text), **inputs)
    else:
        validation = configurator.validate(" ".join(text), **inputs)
    emit(validation, lambda: _page(context_of(configurator).book, validation), as_json, output)
    return exit_status(validation.status)


def _page(book: RuleBook, validation: Validation) -> Page:
    """The verdict and its reasons, for people."""
    page = Page()
    verdict = in_words(validation.status)
    if validation.designation:
        verdict = f"{validation.designation}: {verdict}"
    page.line(verdict, _STYLES.get(validation.status, "bad"))
    if validation.assembly:
        add_assembly(page, book, validation.assembly)
    for problem in validation.problems:
        _add_problem(page, printable(validation.text), problem, _field_of(book, validation, problem))
    page.items(say("Suggestions"), validation.suggestions)
    add_checks(page, book, validation)
    add_notes(page, book, validation)
    if validation.assembly and validation.status == "valid":
        add_order_text(page, validation.assembly)
    return page


def _field_of(book: RuleBook, validation: Validation, problem: Problem) -> str:
    """What the faulty field of the designation is called, if one is at fault."""
    if not problem.field:
        return ""
    for field in validation.fields:
        if field.field == problem.field and spoken() != ENGLISH:
            return field.label
    return label_in(book, problem.field)


def _add_problem(page: Page, text: str, problem: Problem, field: str) -> None:
    """What is wrong, under the text with its faulty part marked."""
    if problem.start is not None and problem.end is not None:
        blanks = " " * _width(text[: problem.start])
        marks = "^" * _width(text[problem.start : problem.end])
        page.line(f"  {text}")
        page.line(f"  {blanks}{marks}", "bad")
    message = problem.message
    if field:
        message = f"{field}: {message}"
    page.text(message, bullet="  ")


def _width(text: str) -> int:
    """How many columns a terminal gives the text."""
    width = 0
    for sign in text:
        if unicodedata.category(sign) in _WITHOUT_WIDTH:
            continue
        if unicodedata.east_asian_width(sign) in _OF_DOUBLE_WIDTH:
            width += 2
        else:
            width += 1
    return width
