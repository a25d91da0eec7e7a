"""The rows of a quote: reading them, and each change as the steps of one transaction."""

import datetime
from dataclasses import dataclass, replace
from typing import Any

from sqlalchemy import ColumnElement, Connection, RowMapping, and_, insert, select, update

from configurator.desk import history, numbers
from configurator.desk.arguments import whole_number, without_unstorable
from configurator.desk.customers import customer_with
from configurator.desk.errors import ConflictError, EditConflictError, NotFoundError
from configurator.desk.keys import keys_of_quote
from configurator.desk.records import Revision, StoredQuote
from configurator.desk.search import index_quote
from configurator.desk.tables import next_id, now, quotes, revisions
from configurator.errors import quoted
from configurator.language import say
from configurator.pricing.money import NO_CURRENCY
from configurator.quoting.quote import Quote, read_quote


@dataclass(frozen=True)
class Submission:
    """A quote that is handed in, checked."""

    quote: Quote
    by: str
    customer_id: int | None
    draft: str | None


def quote_row(connection: Connection, number: str) -> RowMapping:
    """The row of the quote with this number. Raises NotFoundError."""
    row = connection.execute(select(quotes).where(quotes.c.number_key == numbers.key_of(number))).mappings().first()
    if row is None:
        raise NotFoundError(say("there is no quote {number}", number=quoted(number)))
    return row


def revision_row(connection: Connection, row: RowMapping, revision: int | None) -> RowMapping:
    """One revision of a quote, by default its latest. Raises NotFoundError."""
    if revision is None:
        revision = row["revision"]
    if whole_number(revision, "revision") > row["revision"]:
        raise NotFoundError(
            say(
                "{number} has no revision {revision}; its latest is {latest}",
                number=row["number"],
                revision=revision,
                latest=row["revision"],
            )
        )
    return connection.execute(select(revisions).where(_is_revision(row["id"], revision))).mappings().one()


def open_quote(connection: Connection, number: str, revision: int | None = None) -> StoredQuote:
    """A quote with one revision, which goes through the reader of saved quotes."""
    row = quote_row(connection, number)
    opened = revision_row(connection, row, revision)
    fields = [revisions.c[name] for name in Revision.model_fields]
    listed = select(*fields).where(revisions.c.quote_id == row["id"]).order_by(revisions.c.revision)
    return StoredQuote(
        **dict(row),
        quote=read_quote(
            opened["saved"].encode(),
            say("revision {revision} of {number}", revision=opened["revision"], number=row["number"]),
        ),
        opened_revision=opened["revision"],
        revisions=[Revision.model_validate(dict(each)) for each in connection.execute(listed).mappings()],
        draft=opened["draft"],
    )


def add_quote(connection: Connection, submission: Submission, number: str | None, action: str, detail: str = "") -> str:
    """Stores a new draft under its own number, or else under the next one. Gives the number."""
    if number is None:
        number = numbers.take_number(connection, datetime.date.today())
    elif numbers.is_taken(connection, number):
        raise ConflictError(
            say("the number {number} is taken; edit that quote, or store this one under the next number", number=number)
        )
    submission = _numbered(submission, number)
    quote_id = next_id(connection, quotes)
    row = _summary_columns(connection, submission)
    row |= {"id": quote_id, "number": number, "number_key": numbers.key_of(number)}
    row |= {"revision": 1, "version": 1, "created_by": submission.by, "created_at": row["changed_at"]}
    connection.execute(insert(quotes), row)
    connection.execute(insert(revisions), {"quote_id": quote_id, "revision": 1, **_revision_columns(submission)})
    index_quote(connection, quote_id, keys_of_quote(submission.quote))
    history.record(connection, submission.by, action, number, quote_id=quote_id, revision=1, detail=detail)
    return number


def edit_quote(connection: Connection, number: str, version: int, submission: Submission) -> None:
    """Replaces a draft. After a frozen revision, it starts the next one."""
    row = quote_row(connection, number)
    check_version(row, version)
    submission = _numbered(submission, row["number"])
    quote_id, revision = row["id"], row["revision"]
    content = _revision_columns(submission)
    if row["status"] == "draft":
        action = "edited"
        connection.execute(update(revisions).where(_is_revision(quote_id, revision)), content)
    else:
        action = "revised"
        revision += 1
        connection.execute(insert(revisions), {"quote_id": quote_id, "revision": revision, **content})
    changes = _summary_columns(connection, submission) | {"revision": revision, "version": version + 1}
    connection.execute(update(quotes).where(quotes.c.id == quote_id), changes)
    index_quote(connection, quote_id, keys_of_quote(submission.quote))
    history.record(connection, submission.by, action, row["number"], quote_id=quote_id, revision=revision)


def mark_quote(connection: Connection, number: str, version: int, status: str, pdf: bytes | None, by: str) -> None:
    """Sets the status. A draft is frozen with the PDF that was made of this version."""
    row = quote_row(connection, number)
    check_version(row, version)
    if row["status"] == "draft":
        frozen = {"pdf": pdf, "frozen_by": by, "frozen_at": now()}
        connection.execute(update(revisions).where(_is_revision(row["id"], row["revision"])), frozen)
    changes = {"status": status, "version": version + 1, "changed_by": by, "changed_at": now()}
    connection.execute(update(quotes).where(quotes.c.id == row["id"]), changes)
    history.record(connection, by, status, row["number"], quote_id=row["id"], revision=row["revision"])


def check_version(row: RowMapping | dict[str, Any], version: int) -> None:
    """Raises EditConflictError unless the quote is still as the editor saw it."""
    if whole_number(version, "version") != row["version"]:
        raise EditConflictError(row["number"], row["changed_by"], row["changed_at"], row["version"])


def _is_revision(quote_id: int, revision: int) -> ColumnElement[bool]:
    """The condition for one row of the revisions."""
    return and_(revisions.c.quote_id == quote_id, revisions.c.revision == revision)


def _numbered(submission: Submission, number: str) -> Submission:
    """The same, with this number on its quote."""
    return replace(submission, quote=submission.quote.model_copy(update={"number": number}))


def _summary_columns(connection: Connection, submission: Submission) -> dict[str, Any]:
    """What a list shows of a draft. Raises NotFoundError for an unknown customer."""
    quote = submission.quote
    if submission.customer_id is not None:
        customer_with(connection, submission.customer_id)
    customer = ""
    if quote.settings.customer is not None:
        customer = quote.settings.customer.name
    currency: str | None = quote.currency
    if currency == NO_CURRENCY:
        currency = None
    return {
        "status": "draft",
        "customer_id": submission.customer_id,
        "customer": without_unstorable(customer),
        "reference": without_unstorable(quote.settings.reference),
        "date": quote.date,
        "valid_until": quote.valid_until,
        "currency": currency,
        "total": str(quote.totals.total),
        "partial": quote.totals.partial,
        "changed_by": submission.by,
        "changed_at": now(),
    }


def _revision_columns(submission: Submission) -> dict[str, Any]:
    """A revision holds the saved quote whole."""
    return {
        "saved": submission.quote.model_dump_json(),
        "draft": submission.draft,
        "total": str(submission.quote.totals.total),
        "saved_by": submission.by,
        "saved_at": now(),
    }
