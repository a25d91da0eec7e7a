"""The command `tokens`."""

import click

from configurator.cli.desk_flags import change_flags, database_flag, emit_list, local_time, open_desk
from configurator.cli.flags import json_flag
from configurator.cli.language_flag import language_flag
from configurator.cli.output import emit
from configurator.cli.page import Page, TableRow
from configurator.cli.terminal import complain
from configurator.desk.records import Token
from configurator.language import say


@click.group("tokens")
def command() -> None:
    """Gives each user of the server a token, so that the history names who made a change."""


@command.command("list")
@database_flag
@language_flag
@json_flag
def _list(database: str | None, as_json: bool) -> None:
    """Lists the tokens, without their secrets."""
    tokens = open_desk(database).tokens.all()
    emit_list(tokens, lambda: _list_page(tokens), as_json)


@command.command("issue")
@click.argument("name")
@change_flags
@language_flag
@json_flag
def _issue(name: str, database: str | None, by: str | None, as_json: bool) -> None:
    """Makes a token, and prints its secret."""
    token = open_desk(database).tokens.issue(name, by=by)
    page = Page()
    page.line(token.secret)
    emit(token, lambda: page, as_json)
    complain(say("This is the token of {name}. It cannot be shown again.", name=token.name))


@command.command("revoke")
@click.argument("name")
@change_flags
@language_flag
def _revoke(name: str, database: str | None, by: str | None) -> None:
    """Ends a token, at once and for every server."""
    token = open_desk(database).tokens.revoke(name, by=by)
    complain(say("Revoked the token of {name}.", name=token.name))


def _list_page(tokens: list[Token]) -> Page:
    """One row for each token."""
    rows: list[TableRow] = []
    for token in tokens:
        issued = f"{local_time(token.created_at)} {token.created_by}"
        revoked = f"{local_time(token.revoked_at)} {token.revoked_by or ''}"
        rows.append((token.name, issued, revoked))
    page = Page()
    page.table((say("name"), say("issued"), say("revoked")), rows)
    return page
