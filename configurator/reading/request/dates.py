"""Figures that a spreadsheet turned into dates."""

import datetime
import re

from configurator.errors import InputError
from configurator.language import say
from configurator.reading import words
from configurator.reading.request.naming import name_of_field, name_of_input
from configurator.reading.sheets.sheet import Cell, text_of
from configurator.rulebook.inputs import Input
from configurator.rulebook.spelling import fold
from configurator.textfile.numbers import format_number

_SPELT_DATE = re.compile(r"(?P<day>\d\d?)[-. ]+(?P<month>[^\W\d]{3,9})\.?")
_WHOLE_DATES = (
    re.compile(r"\d{4}-(?P<month>\d\d)-(?P<day>\d\d)([T ]00:00:00)?"),
    re.compile(r"(?P<day>\d\d?)\.(?P<month>\d\d?)\.20\d\d"),
)


def day_and_month(text: str) -> tuple[int, int] | None:
    """Of a date, be it a cell of that kind or text that a spreadsheet saved, such as `18. Mai`."""
    for pattern in _WHOLE_DATES:
        whole = pattern.fullmatch(text)
        if whole:
            return int(whole["day"]), int(whole["month"])
    spelt = _SPELT_DATE.fullmatch(text)
    if spelt:
        for month, starts in enumerate(words.MONTHS, 1):
            if fold(spelt["month"]).startswith(starts):
                return int(spelt["day"]), month
    return None


def typed_before_the_date(text: str, day: int, month: int, spec: Input, notes: list[str]) -> str:
    """What was typed, if the input lists its values and only one of them turns into this date. Raises InputError."""
    could_be_typed: set[str] = set()
    for sign in ".-/":
        could_be_typed.update((f"{day}{sign}{month}", f"{month}{sign}{day}", f"{day}{sign}{month:02}"))
    fitting = could_be_typed & _spellings(spec)
    if len(fitting) != 1:
        raise _refusal(spec.name, name_of_input(spec), text, f"{day}.{month}")
    typed = fitting.pop()
    notes.append(
        say(
            "{name} held the date {text}, which a spreadsheet makes of {typed}; that was taken.",
            name=name_of_input(spec),
            text=text,
            typed=typed,
        )
    )
    return typed


def refuse_date(cell: Cell, name: str) -> None:
    """Raises InputError if the cell is a date."""
    if isinstance(cell, datetime.date):
        raise _refusal(name, name_of_field(name), text_of(cell), f"{cell.day}-{cell.month}")


def _spellings(spec: Input) -> set[str]:
    """The values that an input lists, with and without their prefixes."""
    spellings = set()
    for value in [*spec.values, *spec.aliases.values()]:
        text = value if isinstance(value, str) else format_number(value)
        spellings.add(text)
        spellings.update(text.removeprefix(prefix) for prefix in spec.prefixes)
    return spellings


def _refusal(field: str, name: str, text: str, guess: str) -> InputError:
    """Says that a cell is a date, and what it may have been."""
    return InputError(
        say(
            "{name} holds the date {text}; a spreadsheet makes dates of entries such as {guess}, so type it again",
            name=name,
            text=text,
            guess=guess,
        ),
        field,
    )
