"""listing and searching 100,000 stored quotes against 10,000, on SQLite and on PostgreSQL"""

import contextlib
import functools
import itertools
import random
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from sqlalchemy import Connection, Table, insert, select

import configurator
from benchmarks.measuring import Settings, race, report, require_same
from configurator.api import built_in
from configurator.desk import tables
from configurator.desk.address import address_of
from configurator.desk.database import Database
from configurator.desk.keys import keys_of_texts
from configurator.desk.search import QUOTES_ON_A_SHELF
from scripts.throwaway_postgresql import ThrowawayPostgresql, find_programs

_TIMES_AS_MANY = 10
_YEARS = range(2016, 2026)
_CUSTOMERS = 100
_TRADES = ("Cranes", "Pumps", "Steel", "Mining", "Paper")
_LINES = 3
_PAGE = 50
_ROUNDS = 20
_ROWS_AT_A_TIME = 5000

Row = dict[str, Any]


class Made(NamedTuple):
    """A made-up quote, as far as a list or a search sees it."""

    id: int
    number: str
    status: str
    customer_id: int
    reference: str
    designations: list[str]

    @property
    def customer(self) -> str:
        """The name of its customer."""
        return _customer_name(self.customer_id)


class Question(NamedTuple):
    """The arguments of a call, and which quotes answer it."""

    arguments: Row
    is_answer: Callable[[Made], bool]


def run(settings: Settings) -> None:
    """The time is that on the wall, as PostgreSQL works in another process."""
    few = settings.size(10_000, 2_000)
    with contextlib.ExitStack() as stack:
        folder = stack.enter_context(tempfile.TemporaryDirectory())
        _trial("SQLite", lambda name: str(Path(folder, name)), few)
        if find_programs() is None:
            print("  PostgreSQL is not installed")
            return
        _trial("PostgreSQL", stack.enter_context(ThrowawayPostgresql()).new_database, few)


def _trial(kind: str, new_database: Callable[[str], str], few: int) -> None:
    """Asks both sizes the same questions in turn, and holds each page against a plain scan."""
    made = {f"{count:,}": _made_up(count) for count in (few, few * _TIMES_AS_MANY)}
    with contextlib.ExitStack() as stack:
        desks = {}
        for size, quotes in made.items():
            url = new_database(f"quotes_{len(quotes)}")
            desks[size] = stack.enter_context(built_in().desk(url))
            _load(desks[size], url, quotes)
        runners = {size: functools.partial(_ask, desk) for size, desk in desks.items()}
        for title, question in _questions().items():
            print(f"  {kind}: {title}")
            medians, answers = race(runners, [question] * _ROUNDS, clock=time.perf_counter)
            expected = [_scan(quotes, question) for quotes in made.values()]
            require_same("the page", [pages[0] for pages in answers.values()], expected)
            small, large = medians.values()
            report("times as long", large / small, at_most=2)


def _questions() -> dict[str, Question]:
    """Searches that match all quotes, many, a few, only old ones, and none."""
    return {
        "the first page": Question({}, lambda quote: True),
        "one of the last pages": Question({"after": 500}, lambda quote: quote.id < 500),
        "by status": Question({"status": "won"}, lambda quote: quote.status == "won"),
        "a customer's quotes": Question({"customer_id": 7}, lambda quote: quote.customer_id == 7),
        "one number": Question({"search": "Q-2018-00042"}, lambda quote: quote.number == "Q-2018-00042"),
        "the start of every number": Question({"search": "Q-20"}, lambda quote: True),
        "the oldest year": Question({"search": "Q-2016"}, lambda quote: quote.number.startswith("Q-2016")),
        "a customer's name": Question({"search": "Firm 007"}, lambda quote: quote.customer_id == 7),
        "a word of many names": Question({"search": "pumps"}, lambda quote: "Pumps" in quote.customer),
        "one reference": Question({"search": "RFQ 000777"}, lambda quote: quote.reference == "RFQ 000777"),
        "a type": Question({"search": "S-St"}, lambda quote: _has(quote, "S-St ")),
        "a designation": Question({"search": "BHDD 300"}, lambda quote: _has(quote, "BHDD 300")),
        "a type and a status": Question(
            {"search": "S-St", "status": "won"}, lambda quote: _has(quote, "S-St ") and quote.status == "won"
        ),
        "a type and a customer": Question(
            {"search": "S-St", "customer_id": 7}, lambda quote: _has(quote, "S-St ") and quote.customer_id == 7
        ),
        "two phrases": Question(
            {"search": "pumps, S-St"}, lambda quote: _has(quote, "S-St ") and "Pumps" in quote.customer
        ),
        "no match": Question({"search": "zeppelin"}, lambda quote: False),
    }


def _has(quote: Made, start: str) -> bool:
    """Whether one of its designations starts so."""
    return any(designation.startswith(start) for designation in quote.designations)


def _ask(desk: configurator.Desk, question: Question) -> list[str]:
    """The numbers on the page that the desk gives."""
    return [quote.number for quote in desk.find(limit=_PAGE, **question.arguments).quotes]


def _scan(quotes: list[Made], question: Question) -> list[str]:
    """The numbers that the page must have."""
    return [quote.number for quote in reversed(quotes) if question.is_answer(quote)][:_PAGE]


def _customer_name(customer_id: int) -> str:
    """As in `Firm 007 Steel`."""
    return f"Firm {customer_id:03} {_TRADES[customer_id % len(_TRADES)]}"


@functools.cache
def _made_up(count: int) -> list[Made]:
    """Ten years of quotes. Some designations are asked for far more often than others."""
    chance = random.Random(count)
    listed = [each.designation for family in configurator.catalogue().families for each in family.assemblies]
    usual = [designation for designation in listed if designation.startswith(("S-St", "E ", "BHDD "))]
    quotes = []
    for index in range(count):
        year, place = divmod(index, count // len(_YEARS))
        status = chance.choice(("draft", "sent", "won", "lost"))
        designations = [*chance.sample(usual, _LINES - 1), chance.choice(listed)]
        number = f"Q-{_YEARS[year]}-{place + 1:05}"
        quotes.append(Made(index + 1, number, status, chance.randint(1, _CUSTOMERS), f"RFQ {index:06}", designations))
    return quotes


def _load(desk: configurator.Desk, url: str, quotes: list[Made]) -> None:
    """Writes the rows that lists and searches read, in bulk. One real quote is the pattern of the others."""
    for customer_id in range(1, _CUSTOMERS + 1):
        desk.customers.add(_customer_name(customer_id))
    desk.create([{"designation": "E 97"}], prices=[{"designation": "E 97", "price [EUR]": 80}])
    with contextlib.closing(Database(address_of(url))) as database, database.writing() as connection:
        pattern = dict(connection.execute(select(tables.quotes)).mappings().one())
        for table in (tables.events, tables.search_keys, tables.revisions, tables.quotes):
            connection.execute(table.delete())
        _insert(connection, tables.quotes, (pattern | _columns(quote) for quote in quotes))
        _insert(connection, tables.search_keys, _key_rows(quotes))
        if connection.dialect.name == "postgresql":
            connection.exec_driver_sql("ANALYZE")  # A server that runs does this by itself.


def _columns(quote: Made) -> Row:
    """Those of a quote's row that differ from the pattern's."""
    own = {name: getattr(quote, name) for name in ("id", "number", "status", "customer_id", "customer", "reference")}
    return own | {"number_key": quote.number.casefold()}


def _key_rows(quotes: list[Made]) -> Iterator[Row]:
    """The search keys, as storing each quote would write them."""
    keys_of = functools.cache(lambda text: keys_of_texts([text]))
    for quote in quotes:
        keys = keys_of_texts([quote.number, quote.reference])
        for text in (quote.customer, *quote.designations):
            keys |= keys_of(text)
        for key in keys:
            yield {"quote_id": quote.id, "key": key, "shelf": quote.id // QUOTES_ON_A_SHELF}


def _insert(connection: Connection, table: Table, rows: Iterator[Row]) -> None:
    """With COPY on PostgreSQL, and on SQLite a few thousand rows at a time."""
    if connection.dialect.name == "postgresql":
        with connection.connection.cursor().copy(f"COPY {table.name} FROM STDIN") as copy:
            for row in rows:
                copy.write_row([row[column.name] for column in table.columns])
        return
    while some := list(itertools.islice(rows, _ROWS_AT_A_TIME)):
        connection.execute(insert(table), some)
