"""Checks of what a caller gives, so that both databases take and refuse the same."""

import getpass
from typing import get_args

from configurator.desk.records import QuoteStatus
from configurator.errors import InputError, quoted
from configurator.language import say
from configurator.textfile.numbers import grouped

LONGEST_NAME = 200
LARGEST_INTEGER = 2**31 - 1  # that of PostgreSQL's integer


def whole_number(value: object, role: str, highest: int = LARGEST_INTEGER) -> int:
    """A count or an id. `role` names the argument in the error."""
    if isinstance(value, bool) or not isinstance(value, int) or not 1 <= value <= highest:
        raise InputError(
            say(
                "{role} takes a whole number from 1 to {highest}, not {value}",
                role=role,
                highest=grouped(highest),
                value=quoted(value),
            ),
            role,
        )
    return value


def one_line(value: object, role: str, longest: int = LONGEST_NAME) -> str:
    """A name or a number, with single blanks between its words."""
    if isinstance(value, str):
        line = " ".join(value.split())
        if 0 < len(line) <= longest and line.isprintable():
            return line
    raise InputError(
        say(
            "{role} takes a line of 1 to {longest} characters, not {value}",
            role=role,
            longest=longest,
            value=quoted(value),
        ),
        role,
    )


def storable_text(value: object, role: str, longest: int) -> str:
    """Any text that a database can hold."""
    if not isinstance(value, str) or len(value) > longest:
        raise InputError(
            say(
                "{role} takes text of at most {longest} characters, not {value}",
                role=role,
                longest=grouped(longest),
                value=quoted(value),
            ),
            role,
        )
    if value != without_unstorable(value):
        raise InputError(
            say("{role} holds a character that cannot be stored: {value}", role=role, value=quoted(value)), role
        )
    return value


def without_unstorable(text: str) -> str:
    """PostgreSQL takes no zero character, and UTF-8 no half of a surrogate pair."""
    return text.replace("\0", " ").encode(errors="replace").decode()


def check_status(status: object) -> None:
    """Refuses what is no status of a quote."""
    statuses = get_args(QuoteStatus)
    if status not in statuses:
        raise InputError(
            say("status takes {statuses}, not {status}", statuses=", ".join(statuses), status=quoted(status)), "status"
        )


def author(by: str | None) -> str:
    """Who makes a change: the name that is given, or else the login name."""
    if by is not None:
        return one_line(by, "by")
    try:
        return without_unstorable(getpass.getuser())
    except (KeyError, OSError, ImportError):
        return "unknown"
