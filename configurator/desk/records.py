"""What the desk returns. Every time is in UTC."""

import datetime
from decimal import Decimal
from typing import Literal

from configurator.quoting.quote import Quote
from configurator.results import Result

QuoteStatus = Literal["draft", "sent", "won", "lost"]


class QuoteSummary(Result):
    """A stored quote as a list shows it, with the figures of its latest revision."""

    number: str
    status: QuoteStatus
    revision: int
    """The latest, counted from 1."""
    version: int
    """Goes up with every change. An edit names the version that it started from."""
    customer_id: int | None
    customer: str
    """The name on the quote."""
    reference: str
    date: datetime.date
    valid_until: datetime.date
    currency: str | None
    """None for a quote that was made with no price list, and whose settings name none."""
    total: Decimal
    partial: bool
    """Some line has no amount."""
    created_by: str
    created_at: datetime.datetime
    changed_by: str
    changed_at: datetime.datetime


class Revision(Result):
    """Who wrote one revision of a quote, and who froze it."""

    revision: int
    total: Decimal
    saved_by: str
    saved_at: datetime.datetime
    frozen_by: str | None
    frozen_at: datetime.datetime | None
    """None while it is a draft."""


class StoredQuote(QuoteSummary):
    """A stored quote, with one of its revisions whole."""

    quote: Quote
    """The revision that was opened, in the saved form."""
    opened_revision: int
    revisions: list[Revision]
    draft: str | None
    """What an editor stored beside that revision to carry on from. The desk does not read it."""


class QuoteList(Result):
    """One page of quotes, the newest first."""

    quotes: list[QuoteSummary]
    next: int | None
    """Give it as `after` for the next page. None on the last."""


class Event(Result):
    """One change: who made it, and when."""

    at: datetime.datetime
    by: str
    action: str
    """Of a quote: stored, imported, copied, edited, revised, sent, won or lost."""
    subject: str
    """The quote's number, or the name of the customer or the token."""
    revision: int | None
    detail: str


class Difference(Result):
    """One field that differs between two revisions."""

    field: str
    """Its path in the saved quote or in a line, as in `totals.total`."""
    before: str | None
    after: str | None


class LineDifference(Result):
    """A line that was added, removed or changed."""

    kind: Literal["added", "removed", "changed"]
    position_before: int | None
    position_after: int | None
    title: str
    differences: list[Difference]


class Comparison(Result):
    """What changed from one revision of a quote to another."""

    number: str
    before: int
    after: int
    differences: list[Difference]
    """Outside the lines: dates, settings and totals."""
    lines: list[LineDifference]


class Customer(Result):
    """A customer, with what its quotes start from. An empty field leaves that to the settings."""

    id: int
    name: str
    address: str
    contact: str
    language: str
    """As in `de` or `de_CH`."""
    discount: str
    """On the whole order, as the settings take it."""
    terms: str
    version: int
    changed_by: str
    changed_at: datetime.datetime


class Token(Result):
    """A named token, without its secret."""

    name: str
    created_by: str
    created_at: datetime.datetime
    revoked_by: str | None
    revoked_at: datetime.datetime | None


class IssuedToken(Token):
    """A token as it is handed out. Only a hash of the secret is stored, so it cannot be shown again."""

    secret: str


class Numbering(Result):
    """How quotes are numbered."""

    pattern: str
    next: str
    """The number that a quote would get today."""
