"""Whose a database is, which version its tables have, and bringing them up to date."""

import threading
from pathlib import Path

from sqlalchemy import Connection, column, inspect, select, table

from configurator.desk.errors import DatabaseRefusedError
from configurator.errors import quoted
from configurator.language import say

VERSION_TABLE = "configurator_version"
VERSIONS = ("0001",)
"""Those of migrations/versions, the latest last."""
LATEST = VERSIONS[-1]

_VERSION = select(table(VERSION_TABLE, column("version_num")))
# Alembic keeps the running migration in a global.
_ONE_MIGRATION = threading.Lock()


def version_of(connection: Connection, name: str) -> str | None:
    """The version of the tables, or None for an empty database. Refuses one that is not this release's to change."""
    inspector = inspect(connection)
    present = inspector.get_table_names()
    if VERSION_TABLE in present:
        return known_version(connection, name)
    present += inspector.get_view_names()
    if present:
        raise DatabaseRefusedError(
            say(
                "{name} belongs to another program (it has the table {table}), and was left untouched; give "
                "the quotes an empty database",
                name=name,
                table=quoted(min(present)),
            )
        )
    return None


def known_version(connection: Connection, name: str) -> str:
    """The version of a database that is known to be a desk's. Refuses that of a later release."""
    version: str | None = connection.scalar(_VERSION)
    if version is None:
        raise DatabaseRefusedError(say("{name} is damaged (it names no version), and was left untouched", name=name))
    if version not in VERSIONS:
        raise DatabaseRefusedError(
            say(
                "{name} comes from a later release (its tables have the version {version}, and this release "
                "knows {latest}), and was left untouched; upgrade the configurator",
                name=name,
                version=quoted(version),
                latest=LATEST,
            )
        )
    return version


def upgrade(connection: Connection) -> None:
    """Runs the migrations that are missing, inside the caller's transaction."""
    from alembic import command
    from alembic.config import Config

    folder = str(Path(__file__).with_name("migrations"))
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", folder.replace("%", "%%"))
    with _ONE_MIGRATION:
        command.upgrade(config, LATEST)
