"""The flags that commands share."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from configurator import limits
from configurator.api.commands import CommandConfigurator
from configurator.language import spoken
from configurator.quoting.recipe import SOLVERS

Function = Callable[..., Any]
Decorator = Callable[[Function], Function]


def together(*flags: Decorator) -> Decorator:
    """Several flags as one decorator. The help lists them in this order."""

    def add_all(function: Function) -> Function:
        for flag in reversed(flags):
            function = flag(function)
        return function

    return add_all


FILE = click.Path(path_type=Path, readable=False)
rules_flag = click.option("--rules", type=FILE, multiple=True, metavar="DIR", help="Add the rule files in a folder.")
prices_flag = click.option("--prices", type=FILE, metavar="LIST", help="A price list, as CSV or xlsx.")
duty_flag = click.option("--duty", type=FILE, metavar="FILE", help="Inputs as YAML or JSON. Flags override them.")
json_flag = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
lenient_flag = click.option("--lenient", is_flag=True, help="Ignore unknown words around a designation.")
solver_flags = together(
    click.option("--solver", type=click.Choice(SOLVERS), default="auto", help="What chooses. Default: auto."),
    click.option(
        "--time-limit",
        type=float,
        default=limits.SOLVER_SECONDS,
        metavar="SECONDS",
        help=f"For one request, or one row. Default: {limits.SOLVER_SECONDS:g}.",
    ),
)
SETTINGS = ("solver", "time_limit", "lenient")
"""The flags that are keywords of Configurator too."""


def output_flag(*suffixes: str) -> Decorator:
    """The flag -o, for a command that writes these formats."""
    return click.option("-o", "--output", type=FILE, metavar="FILE", help=f"Write a file: {', '.join(suffixes)}.")


def load(rules: tuple[Path, ...], prices: Path | None = None, **settings: Any) -> CommandConfigurator:
    """The configurator of a command, in the command's language."""
    return CommandConfigurator(rules, prices=prices, language=spoken(), **settings)
