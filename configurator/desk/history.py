"""The record of who changed what."""

from sqlalchemy import Connection, insert, select

from configurator.desk.records import Event
from configurator.desk.tables import events, next_id, now


def record(
    connection: Connection,
    by: str,
    action: str,
    subject: str,
    *,
    quote_id: int | None = None,
    revision: int | None = None,
    detail: str = "",
) -> None:
    """Notes a change, in the transaction that makes it."""
    event = Event(at=now(), by=by, action=action, subject=subject, revision=revision, detail=detail)
    connection.execute(insert(events), {"id": next_id(connection, events), "quote_id": quote_id, **dict(event)})


def events_of(connection: Connection, quote_id: int | None) -> list[Event]:
    """The changes of a quote, the oldest first. Without one: those of customers, tokens and the numbering."""
    rows = connection.execute(select(events).where(events.c.quote_id == quote_id).order_by(events.c.id))
    return [Event.model_validate(dict(row)) for row in rows.mappings()]
