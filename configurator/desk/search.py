"""Listing and searching quotes, in a time that hardly grows with their number.

An index of keys alone would give the matches in the order of their keys, and all would have to be sorted to find the
newest. So the index is split into shelves of consecutive quotes. A search looks at the newest shelf first, and stops
when its page is full.
"""

import sys
from dataclasses import dataclass

from sqlalchemy import ColumnElement, Connection, FromClause, RowMapping, and_, delete, exists, insert, select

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
    keys = sorted(filter(None, map(search_key, query.search.split(_BETWEEN_PHRASES))), key=len)
    if not keys:
        return []
    end = next_id(connection, quotes)
    if query.after is not None:
        end = min(end, query.after)
    shelves = range(end // QUOTES_ON_A_SHELF + 1)
    found = search_keys.c
    matches = select(found.quote_id, found.shelf).where(
        found.shelf.in_(shelves), _starts_with(search_keys, keys.pop()), found.quote_id < end
    )
    for key in keys:
        other = search_keys.alias()
        matches = matches.where(exists().where(other.c.quote_id == found.quote_id, _starts_with(other, key)))
    if query.status is not None or query.customer_id is not None:
        matches = matches.where(exists().where(quotes.c.id == found.quote_id, *_filters(query)))
    if not is_sqlite(connection):
        _keep_to_the_index(connection)
    newest_first = matches.distinct().order_by(found.shelf.desc(), found.quote_id.desc())
    return list(connection.scalars(newest_first.limit(query.limit + 1)))


def _starts_with(table: FromClause, key: str) -> ColumnElement[bool]:
    """As a range, which both databases look up in an index."""
    return and_(table.c.key >= key, table.c.key < key + _LAST_CHARACTER)


def _keep_to_the_index(connection: Connection) -> None:
    """PostgreSQL misjudges how many keys match, and would then gather and sort them all."""
    plans = ("seqscan", "bitmapscan", "sort", "hashagg", "hashjoin", "mergejoin")
    connection.exec_driver_sql("".join(f"SET LOCAL enable_{plan} = off;" for plan in plans) + "SET LOCAL jit = off")
