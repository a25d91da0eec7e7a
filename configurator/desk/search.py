"""Listing and searching quotes, in a time that hardly grows with their number.

An index of keys alone would give the matches in the order of their keys, and all would have to be sorted to find the
newest. So the index is split into shelves of consecutive quotes. A search looks at the newest shelf first, and stops
when its page is full.
"""

import sys
from dataclasses import dataclass
from typing import Any

from sqlalchemy import (
    ColumnElement,
    Connection,
    FromClause,
    RowMapping,
    Select,
    and_,
    delete,
    func,
    insert,
    literal_column,
    select,
    true,
)

from configurator.desk.arguments import LONGEST_NAME, check_status, storable_text, whole_number
from configurator.desk.engines import is_sqlite
from configurator.desk.keys import search_key
from configurator.desk.records import QuoteList, QuoteSummary
from configurator.desk.tables import next_id, quotes, search_keys

QUOTES_ON_A_SHELF = 2000
"""Stored rows rest on it, so a change needs a migration."""
_LAST_CHARACTER = chr(sys.maxunicode)
_BETWEEN_PHRASES = ", "


@dataclass(frozen=True)
class Query:
    """What to list, checked."""

    search: str
    status: str | None
    customer_id: int | None
    limit: int
    after: int | None

    def __post_init__(self) -> None:
        storable_text(self.search, "search", LONGEST_NAME)
        if self.status is not None:
            check_status(self.status)
        if self.customer_id is not None:
            whole_number(self.customer_id, "customer_id")
        if self.after is not None:
            whole_number(self.after, "after")


def index_quote(connection: Connection, quote_id: int, keys: set[str]) -> None:
    """Replaces the keys of a quote."""
    connection.execute(delete(search_keys).where(search_keys.c.quote_id == quote_id))
    shelf = quote_id // QUOTES_ON_A_SHELF
    if keys:
        connection.execute(insert(search_keys), [{"quote_id": quote_id, "key": key, "shelf": shelf} for key in keys])


def list_quotes(connection: Connection, query: Query) -> QuoteList:
    """One page. A row more than it holds is fetched, to learn whether another follows."""
    conditions = _filters(query)
    if query.search.strip():
        conditions = [quotes.c.id.in_(_matching_ids(connection, query))]
    newest_first = select(quotes).where(*conditions).order_by(quotes.c.id.desc()).limit(query.limit + 1)
    rows: list[RowMapping] = list(connection.execute(newest_first).mappings())
    page = rows[: query.limit]
    next_page = None
    if len(rows) > len(page):
        next_page = page[-1]["id"]
    return QuoteList(quotes=[QuoteSummary.model_validate(dict(row)) for row in page], next=next_page)


def _filters(query: Query) -> list[ColumnElement[bool]]:
    """What a quote must meet, beside the search."""
    conditions = []
    if query.status is not None:
        conditions.append(quotes.c.status == query.status)
    if query.customer_id is not None:
        conditions.append(quotes.c.customer_id == query.customer_id)
    if query.after is not None:
        conditions.append(quotes.c.id < query.after)
    return conditions


def _matching_ids(connection: Connection, query: Query) -> list[int]:
    """The newest quotes that have every phrase of the search. The longest is looked up, and the others tested."""
    keys = []
    for phrase in query.search.split(_BETWEEN_PHRASES):
        key = search_key(phrase)
        if key:
            keys.append(key)
    if not keys:
        return []
    *other_keys, longest = sorted(keys, key=len)
    end = next_id(connection, quotes)
    if query.after is not None:
        end = min(end, query.after)
    if is_sqlite(connection):
        matches = _walk_of_sqlite(longest, end)
    else:
        # Its planner misjudges how many keys match.
        connection.exec_driver_sql("SET LOCAL enable_seqscan = off; SET LOCAL jit = off")
        matches = _walk_of_postgresql(longest, end)
    quote_id = matches.selected_columns.quote_id
    for key in other_keys:
        other = search_keys.alias()
        matches = matches.where(_has_row(other.c.quote_id == quote_id, _starts_with(other, key)))
    if query.status is not None or query.customer_id is not None:
        matches = matches.where(_has_row(quotes.c.id == quote_id, *_filters(query)))
    return list(connection.scalars(matches.limit(query.limit + 1)))


def _walk_of_sqlite(key: str, end: int) -> Select[Any]:
    """The quotes below `end` that have the key, the newest first. SQLite sorts one shelf at a time by itself."""
    found = search_keys.c
    shelves = range(end // QUOTES_ON_A_SHELF + 1)
    matches = select(found.quote_id, found.shelf).distinct()
    matches = matches.where(found.shelf.in_(shelves), _starts_with(search_keys, key), found.quote_id < end)
    return matches.order_by(found.shelf.desc(), found.quote_id.desc())


def _walk_of_postgresql(key: str, end: int) -> Select[Any]:
    """The same, spelt out as a loop over the shelves. PostgreSQL would else gather and sort all the matches."""
    countdown = func.generate_series(end // QUOTES_ON_A_SHELF, 0, -1)
    shelves = countdown.table_valued("shelf", with_ordinality="turn").render_derived()
    # As a sum, the id does not tempt the planner to read the whole primary key in its order.
    quote_id = (search_keys.c.quote_id + literal_column("0")).label("quote_id")
    on_shelf = select(quote_id).distinct()
    on_shelf = on_shelf.where(search_keys.c.shelf == shelves.c.shelf, _starts_with(search_keys, key), quote_id < end)
    matches = on_shelf.order_by(quote_id.desc()).limit(QUOTES_ON_A_SHELF).lateral()
    return select(matches.c.quote_id).select_from(shelves.join(matches, true())).order_by(shelves.c.turn)


def _starts_with(table: FromClause, key: str) -> ColumnElement[bool]:
    """As a range, which both databases look up in an index."""
    return and_(table.c.key >= key, table.c.key < key + _LAST_CHARACTER)


def _has_row(*conditions: ColumnElement[bool]) -> ColumnElement[bool]:
    """A test that is made for one match at a time. The offset keeps a planner from turning it into a join."""
    return select(true()).where(*conditions).offset(0).exists()
