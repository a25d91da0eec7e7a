"""What the commands of the sales desk share."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

import click
from pydantic import BaseModel, RootModel

from configurator.api import Configurator
from configurator.cli.flags import Decorator, load, together
from configurator.cli.output import emit
from configurator.cli.page import Page

if TYPE_CHECKING:
    from configurator.desk.desk import Desk

database_flag = click.option(
    "--database",
    metavar="URL",
    help="An SQLite file or a PostgreSQL URL. Default: CONFIGURATOR_DATABASE, or a file in your data folder.",
)
change_flags = together(
    database_flag,
    click.option("--by", metavar="NAME", help="Who makes the change. Default: your login name."),
)
customer_flag = click.option("--customer", metavar="NAME", help="A stored customer.")
revision_flag = click.option("--revision", type=int, metavar="N", help="Default: the latest.")


def version_flag(required: bool) -> Decorator:
    """The flag that keeps one editor from overwriting another."""
    help = "The version that you looked at. If it has changed since, nothing is stored."
    return click.option("--version", type=int, required=required, metavar="N", help=help)


def open_desk(database: str | None, configurator: Configurator | None = None) -> Desk:
    """The desk of a command. It is closed when the command ends."""
    configurator = configurator or load(())
    return click.get_current_context().with_resource(configurator.desk(database))


def id_of_customer(desk: Desk, name: str | None) -> int | None:
    """The customer that --customer names, if it is given."""
    if name is None:
        return None
    return desk.customers.named(name).id


def emit_list(results: Sequence[BaseModel], page: Callable[[], Page], as_json: bool) -> None:
    """Prints several results. As JSON they are one list."""
    emit(RootModel[list[Any]](list(results)), page, as_json)


def local_time(moment: datetime.datetime | None) -> str:
    """A time on this machine's clock, or nothing."""
    if moment is None:
        return ""
    return f"{moment.astimezone():%Y-%m-%d %H:%M}"
