"""The commands of `desk` that look after the database."""

from pathlib import Path

import click

from configurator.cli.desk_flags import change_flags, database_flag, open_desk
from configurator.cli.flags import FILE, json_flag
from configurator.cli.language_flag import language_flag
from configurator.cli.output import emit
from configurator.cli.page import Page
from configurator.cli.terminal import complain
from configurator.language import say
from configurator.textfile.numbers import grouped


@click.command("numbering")
@click.option("--pattern", metavar="TEXT", help="As in Q-{year}-{count:04}. It may also hold {yy} and {month}.")
@click.option("--start", type=int, metavar="N", help="The count to go on from.")
@change_flags
@language_flag
@json_flag
def _numbering(pattern: str | None, start: int | None, database: str | None, by: str | None, as_json: bool) -> None:
    """Shows or sets how quotes are numbered."""
    desk = open_desk(database)
    if pattern is None and start is None:
        numbering = desk.numbering()
    else:
        numbering = desk.set_numbering(pattern, start=start, by=by)
    page = Page()
    page.line(
        say("The pattern is {pattern}, and the next number {next}.", pattern=numbering.pattern, next=numbering.next)
    )
    emit(numbering, lambda: page, as_json)


@click.command("backup")
@click.argument("file", type=FILE)
@database_flag
@language_flag
def _backup(file: Path, database: str | None) -> None:
    """Writes the whole database to a new file. The server may keep running."""
    count = open_desk(database).backup(file)
    complain(say("Wrote {file}. Quotes in it: {count}.", file=file, count=grouped(count)))


@click.command("restore")
@click.argument("file", type=FILE)
@database_flag
@language_flag
def _restore(file: Path, database: str | None) -> None:
    """Fills an empty database from a backup."""
    desk = open_desk(database)
    count = desk.restore(file)
    complain(say("Restored {location}. Quotes in it: {count}.", location=desk.location, count=grouped(count)))
    complain(
        say(
            "The next number is {next}. If that was given out after the backup was made, go on from a "
            "later one with desk numbering --start.",
            next=desk.numbering().next,
        )
    )


COMMANDS = (_numbering, _backup, _restore)
