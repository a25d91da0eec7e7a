"""The command `desk`, whose own commands work on stored quotes."""

import click

from configurator.cli import desk_changing, desk_reading, desk_upkeep

command = click.Group(
    "desk",
    commands=[*desk_reading.COMMANDS, *desk_changing.COMMANDS, *desk_upkeep.COMMANDS],
    help="Stores quotes, numbers and revises them, and finds them again.",
)
