"""What `batch` and `quote` share: the request file, and the flags that say how to read and answer it."""

import sys
from pathlib import Path
from typing import Any

import click

from configurator import limits
from configurator.api import Configurator
from configurator.cli.flags import SETTINGS, lenient_flag, load, prices_flag, rules_flag, solver_flags, together
from configurator.cli.language_flag import language_asked_for, language_flag
from configurator.cli.terminal import complain
from configurator.language import say
from configurator.quoting.enquiry import RequestOptions
from configurator.quoting.settings import Settings, settings_from
from configurator.quoting.sources import FileArgument
from configurator.textfile.numbers import DECIMAL_MARKS

_STANDARD_INPUT = Path("-")

request_flags = together(
    click.option(
        "--map",
        multiple=True,
        metavar="HEADER=INPUT",
        help='What a column holds, as in "Motor=power [hp]". With nothing after the =, it is left out.',
    ),
    click.option("--decimal", type=click.Choice(list(DECIMAL_MARKS)), help="The decimal mark of the request."),
    click.option("--sheet", metavar="NAME", help="The sheet of a workbook to read."),
    click.option("--encoding", metavar="NAME", help="That of the text files that are not UTF-8, as in cp1250 or gbk."),
    click.option("--minimize", metavar="GOAL", help="What a selection makes smallest, such as mass or price."),
    prices_flag,
    rules_flag,
    solver_flags,
    lenient_flag,
    language_flag,
)


def configurator_for(flags: dict[str, Any]) -> Configurator:
    """The configurator that the request flags ask for. The price list goes with the call, as the encoding does."""
    return load(flags["rules"], **{name: flags[name] for name in SETTINGS})


def request_options(flags: dict[str, Any]) -> RequestOptions:
    """The request flags as the library's options. Its notes go to standard error."""
    return RequestOptions(
        prices=flags["prices"],
        minimize=flags["minimize"],
        map=flags["map"],
        decimal=flags["decimal"],
        sheet=flags["sheet"],
        encoding=flags["encoding"],
        on_note=complain,
    )


def settings_in(flags: dict[str, Any]) -> Settings | None:
    """Those of the file that --settings names, in the language of --language if that is given."""
    if flags["settings"] is None:
        return None
    return in_language_asked_for(settings_from(flags["settings"], None, flags["encoding"], complain))


def in_language_asked_for(settings: Settings) -> Settings:
    """The flag --language holds over the language of the settings, and so over that of a stored customer."""
    language = language_asked_for()
    if language is None:
        return settings
    return settings.in_language(language).model_copy(update={"language": language})


def request_in(file: Path) -> FileArgument:
    """The file, or what standard input holds. One byte past the limit is enough to have it refused."""
    if file == _STANDARD_INPUT:
        return say("standard input"), sys.stdin.buffer.read(limits.FILE_BYTES + 1)
    return file


def path_of(file: Path) -> Path:
    """The file that output must not replace."""
    if file == _STANDARD_INPUT:
        return Path("/dev/stdin")
    return file
