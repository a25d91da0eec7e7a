"""The tables, as the latest migration leaves them. A change here needs a file in migrations/versions."""

import datetime

from sqlalchemy import (
    Boolean,
    Column,
    Connection,
    Date,
    DateTime,
    Dialect,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    TypeDecorator,
    func,
    select,
)


class Moment(TypeDecorator[datetime.datetime]):
    """A time in UTC. It is stored without its zone, which SQLite would drop."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime.datetime | None, dialect: Dialect) -> datetime.datetime | None:
        """On the way in."""
        if value is None:
            return None
        return value.astimezone(datetime.UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime.datetime | None, dialect: Dialect) -> datetime.datetime | None:
        """On the way out."""
        if value is None:
            return None
        return value.replace(tzinfo=datetime.UTC)


# Text that sorts by its bytes on both databases, so that all texts with one start lie together in an index.
_KEY = Text().with_variant(Text(collation="C"), "postgresql")

metadata = MetaData()

customers = Table(
    "customers",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    Column("name", Text, nullable=False),
    Column("name_key", _KEY, nullable=False, unique=True),
    Column("words", Text, nullable=False),
    Column("address", Text, nullable=False),
    Column("contact", Text, nullable=False),
    Column("language", Text, nullable=False),
    Column("discount", Text, nullable=False),
    Column("terms", Text, nullable=False),
    Column("version", Integer, nullable=False),
    Column("changed_by", Text, nullable=False),
    Column("changed_at", Moment, nullable=False),
)

# What a list shows is repeated here from the latest revision. Amounts are text, as SQLite has no exact decimals.
quotes = Table(
    "quotes",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    Column("number", Text, nullable=False),
    Column("number_key", _KEY, nullable=False, unique=True),
    Column("status", Text, nullable=False),
    Column("revision", Integer, nullable=False),
    Column("version", Integer, nullable=False),
    Column("customer_id", ForeignKey("customers.id")),
    Column("customer", Text, nullable=False),
    Column("reference", Text, nullable=False),
    Column("date", Date, nullable=False),
    Column("valid_until", Date, nullable=False),
    Column("currency", Text),
    Column("total", Text, nullable=False),
    Column("partial", Boolean, nullable=False),
    Column("created_by", Text, nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("changed_by", Text, nullable=False),
    Column("changed_at", Moment, nullable=False),
    Index("quotes_by_status", "status", "id"),
    Index("quotes_by_customer", "customer_id", "id"),
)

revisions = Table(
    "revisions",
    metadata,
    Column("quote_id", ForeignKey("quotes.id"), primary_key=True),
    Column("revision", Integer, primary_key=True),
    Column("total", Text, nullable=False),
    Column("saved_by", Text, nullable=False),
    Column("saved_at", Moment, nullable=False),
    Column("frozen_by", Text),
    Column("frozen_at", Moment),
    Column("saved", Text, nullable=False),
    Column("draft", Text),
    Column("pdf", LargeBinary),
)

search_keys = Table(
    "search_keys",
    metadata,
    Column("quote_id", ForeignKey("quotes.id"), primary_key=True),
    Column("key", _KEY, primary_key=True),
    Column("shelf", Integer, nullable=False),
    Index("search_keys_by_shelf", "shelf", "key", "quote_id"),
    sqlite_with_rowid=False,
)

events = Table(
    "events",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    Column("quote_id", ForeignKey("quotes.id")),
    Column("at", Moment, nullable=False),
    Column("by", Text, nullable=False),
    Column("action", Text, nullable=False),
    Column("subject", Text, nullable=False),
    Column("revision", Integer),
    Column("detail", Text, nullable=False),
    Index("events_by_quote", "quote_id", "id"),
)

tokens = Table(
    "tokens",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    Column("name", Text, nullable=False),
    Column("hash", Text, nullable=False, unique=True),
    Column("created_by", Text, nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("revoked_by", Text),
    Column("revoked_at", Moment),
)

counters = Table(
    "counters",
    metadata,
    Column("series", Text, primary_key=True),
    Column("last", Integer, nullable=False),
)

preferences = Table(
    "preferences",
    metadata,
    Column("name", Text, primary_key=True),
    Column("value", Text, nullable=False),
)


def next_id(connection: Connection, table: Table) -> int:
    """The id for a new row. Writers take turns, so no sequence is needed, and a restore has none to set."""
    highest: int | None = connection.scalar(select(func.max(table.c.id)))
    return (highest or 0) + 1


def now() -> datetime.datetime:
    """The time of a change, to the second."""
    return datetime.datetime.now(datetime.UTC).replace(microsecond=0)
