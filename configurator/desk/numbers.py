"""Quote numbers. They are taken inside the transaction that stores the quote, so a failed one leaves no gap."""

import datetime
import re

from sqlalchemy import Connection, delete, insert, select

from configurator.desk.arguments import one_line
from configurator.desk.records import Numbering
from configurator.desk.tables import counters, preferences, quotes
from configurator.errors import InputError, quoted
from configurator.language import say

DEFAULT_PATTERN = "Q-{year}-{count:04}"
LONGEST_NUMBER = 60
LONGEST_PATTERN = 40
_PATTERN = "number pattern"
_COUNT = re.compile(r"\{count(?::0(?P<digits>[1-9]))?\}")
_DATE_BLANKS = {"{year}": "%Y", "{yy}": "%y", "{month}": "%m"}
_SAFE_IN_A_FILE_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]*")


def key_of(number: object) -> str:
    """Numbers that differ only in case are one number."""
    return one_line(number, "number", LONGEST_NUMBER).casefold()


def is_taken(connection: Connection, number: str) -> bool:
    """Whether a stored quote has it. Quotes are never deleted, so it stays taken."""
    return connection.scalar(select(quotes.c.id).where(quotes.c.number_key == key_of(number))) is not None


def take_number(connection: Connection, day: datetime.date) -> str:
    """The next number of that day's series."""
    series = _series(_stored_pattern(connection), day)
    count = _next_count(connection, series)
    _set_counter(connection, series, count)
    return _number(series, count)


def numbering(connection: Connection, day: datetime.date) -> Numbering:
    """The pattern, and the number that it gives next."""
    pattern = _stored_pattern(connection)
    series = _series(pattern, day)
    return Numbering(pattern=pattern, next=_number(series, _next_count(connection, series)))


def check_pattern(pattern: str) -> str:
    """Refuses one that would not count, or whose numbers could not stand in a URL or a file name."""
    pattern = one_line(pattern, "pattern", LONGEST_PATTERN)
    sample = _number(_series(pattern, datetime.date.today()), 1)
    if len(_COUNT.findall(pattern)) != 1 or not _SAFE_IN_A_FILE_NAME.fullmatch(sample):
        raise InputError(
            say(
                "pattern takes letters, digits, . _ and - around one {{count}}, with {blanks} if you wish, "
                "as in {example}; not {pattern}",
                blanks=", ".join(_DATE_BLANKS),
                example=DEFAULT_PATTERN,
                pattern=quoted(pattern),
            ),
            "pattern",
        )
    return pattern


def set_pattern(connection: Connection, pattern: str) -> None:
    """Keeps the pattern in the database, so that all who share it number alike."""
    connection.execute(delete(preferences).where(preferences.c.name == _PATTERN))
    connection.execute(insert(preferences), {"name": _PATTERN, "value": pattern})


def start_at(connection: Connection, count: int, day: datetime.date) -> None:
    """Lets that day's series go on from a later count."""
    series = _series(_stored_pattern(connection), day)
    last = _last_count(connection, series)
    if count <= last:
        raise InputError(say("start takes {least} or more, as the count never goes back", least=last + 1), "start")
    _set_counter(connection, series, count - 1)


def _stored_pattern(connection: Connection) -> str:
    """The database's own, or the default."""
    pattern: str | None = connection.scalar(select(preferences.c.value).where(preferences.c.name == _PATTERN))
    return pattern or DEFAULT_PATTERN


def _series(pattern: str, day: datetime.date) -> str:
    """The pattern with its date filled in. Each series counts from 1."""
    for blank, form in _DATE_BLANKS.items():
        pattern = pattern.replace(blank, day.strftime(form))
    return pattern


def _number(series: str, count: int) -> str:
    """The series with its count filled in."""
    return _COUNT.sub(lambda blank: str(count).zfill(int(blank["digits"] or 1)), series)


def _next_count(connection: Connection, series: str) -> int:
    """It steps over the numbers that imported quotes brought with them."""
    count = _last_count(connection, series) + 1
    while is_taken(connection, _number(series, count)):
        count += 1
    return count


def _last_count(connection: Connection, series: str) -> int:
    """Zero for a series that has not begun."""
    last: int | None = connection.scalar(select(counters.c.last).where(counters.c.series == series))
    return last or 0


def _set_counter(connection: Connection, series: str, last: int) -> None:
    """Notes the last count that was given out."""
    connection.execute(delete(counters).where(counters.c.series == series))
    connection.execute(insert(counters), {"series": series, "last": last})
