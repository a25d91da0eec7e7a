"""The command `options`."""

from pathlib import Path

import click

from configurator.api import Configurator, context_of
from configurator.cli.duty_file import with_duty
from configurator.cli.flags import duty_flag, json_flag, output_flag, rules_flag, solver_flags
from configurator.cli.input_flags import InputsCommand
from configurator.cli.output import emit, output_format
from configurator.cli.page import Page
from configurator.cli.wording import label_in, value_in
from configurator.language import say
from configurator.results import Option, OptionRange, Options
from configurator.rulebook.book import RuleBook
from configurator.rulebook.ranges import Range

_SUFFIXES = (".json", ".txt")
_MOST_REASONS = 4


@click.command("options", cls=InputsCommand)
@click.option("--why", is_flag=True, help="Give the reason for every value that is ruled out, however many.")
@duty_flag
@rules_flag
@solver_flags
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
    emit(options, lambda: _page(context_of(configurator).book, options, why), as_json, output)


def _page(book: RuleBook, options: Options, why: bool) -> Page:
    """Each choice under its name, for people."""
    page = Page()
    for name in options.choices | options.ranges:
        values = [*options.choices.get(name, []), *map(_as_option, options.ranges.get(name, []))]
        page.heading(label_in(book, name))
        possible = [option for option in values if option.possible]
        page.text(_listed(book, possible) or say("nothing"), bullet=_bullet(say("possible")))
        explained = [option for option in values if not option.possible]
        unexplained: list[Option] = []
        if not why:
            explained, unexplained = explained[:_MOST_REASONS], explained[_MOST_REASONS:]
        for option in explained:
            page.text(
                option.reason or "", "faint", bullet=_bullet(say("not {value}", value=value_in(book, option.value)))
            )
        if unexplained:
            page.text(_listed(book, unexplained), "faint", bullet=_bullet(say("nor (see --why)")))
    return page


def _as_option(values: OptionRange) -> Option:
    """A range of a numeric choice, as one value in words."""
    text = Range(values.first, values.last, values.step).describe()
    return Option(value=text, possible=values.possible, reason=values.reason)


def _bullet(words: str) -> str:
    """The start of a paragraph under a choice."""
    return f"  {words}: "


def _listed(book: RuleBook, options: list[Option]) -> str:
    """Their values, on one line."""
    return "; ".join(value_in(book, option.value) for option in options)
