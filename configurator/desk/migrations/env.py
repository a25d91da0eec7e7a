"""Alembic runs this file. The migrations join the transaction that schema.py hands over."""

from alembic import context

from configurator.desk.schema import VERSION_TABLE

context.configure(
    connection=context.config.attributes["connection"], version_table=VERSION_TABLE, transactional_ddl=True
)
context.run_migrations()
