"""The first tables."""

from alembic import op
from sqlalchemy import Boolean, Column, Date, DateTime, ForeignKey, Integer, LargeBinary, Text

revision = "0001"
down_revision = None

_KEY = Text().with_variant(Text(collation="C"), "postgresql")


def upgrade() -> None:
    """Makes them in an empty database."""
    op.create_table(
        "customers",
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
        Column("changed_at", DateTime, nullable=False),
    )
    op.create_table(
        "quotes",
        Column("id", Integer, primary_key=True, autoincrement=False),
        Column("number", Text, nullable=False),
        Column("number_key", _KEY, nullable=False, unique=True),
        Column("status", Text, nullable=False),
        Column("revision", Integer, nullable=False),
        Column("version", Integer, nullable=False),
        Column("customer_id", Integer, ForeignKey("customers.id")),
        Column("customer", Text, nullable=False),
        Column("reference", Text, nullable=False),
        Column("date", Date, nullable=False),
        Column("valid_until", Date, nullable=False),
        Column("currency", Text),
        Column("total", Text, nullable=False),
        Column("partial", Boolean, nullable=False),
        Column("created_by", Text, nullable=False),
        Column("created_at", DateTime, nullable=False),
        Column("changed_by", Text, nullable=False),
        Column("changed_at", DateTime, nullable=False),
    )
    op.create_index("quotes_by_status", "quotes", ["status", "id"])
    op.create_index("quotes_by_customer", "quotes", ["customer_id", "id"])
    op.create_table(
        "revisions",
        Column("quote_id", Integer, ForeignKey("quotes.id"), primary_key=True),
        Column("revision", Integer, primary_key=True),
        Column("total", Text, nullable=False),
        Column("saved_by", Text, nullable=False),
        Column("saved_at", DateTime, nullable=False),
        Column("frozen_by", Text),
        Column("frozen_at", DateTime),
        Column("saved", Text, nullable=False),
        Column("draft", Text),
        Column("pdf", LargeBinary),
    )
    op.create_table(
        "search_keys",
        Column("quote_id", Integer, ForeignKey("quotes.id"), primary_key=True),
        Column("key", _KEY, primary_key=True),
        Column("shelf", Integer, nullable=False),
        sqlite_with_rowid=False,
    )
    op.create_index("search_keys_by_shelf", "search_keys", ["shelf", "key", "quote_id"])
    op.create_table(
        "events",
        Column("id", Integer, primary_key=True, autoincrement=False),
        Column("quote_id", Integer, ForeignKey("quotes.id")),
        Column("at", DateTime, nullable=False),
        Column("by", Text, nullable=False),
        Column("action", Text, nullable=False),
        Column("subject", Text, nullable=False),
        Column("revision", Integer),
        Column("detail", Text, nullable=False),
    )
    op.create_index("events_by_quote", "events", ["quote_id", "id"])
    op.create_table(
        "tokens",
        Column("id", Integer, primary_key=True, autoincrement=False),
        Column("name", Text, nullable=False),
        Column("hash", Text, nullable=False, unique=True),
        Column("created_by", Text, nullable=False),
        Column("created_at", DateTime, nullable=False),
        Column("revoked_by", Text),
        Column("revoked_at", DateTime),
    )
    op.create_table(
        "counters",
        Column("series", Text, primary_key=True),
        Column("last", Integer, nullable=False),
    )
    op.create_table(
        "preferences",
        Column("name", Text, primary_key=True),
        Column("value", Text, nullable=False),
    )
