"""Dates of validity, as people write them in cells and titles."""

import calendar
import re
from collections.abc import Iterable
from datetime import date
from functools import cache
from typing import Literal

from configurator.language import say, to_say
from configurator.pricing.period import NO_END, NO_START, Day, Period
from configurator.reading.prices import words
from configurator.reading.prices.refusal import DoubtError
from configurator.reading.sheets.headers import header_key

Order = Literal["day first", "month first"] | None
"""How a sheet writes a date such as 01/02/2026, if its other dates prove that."""

_LANGUAGES = ("en", "de", "fr", "es", "it", "pt", "nl", "pl")
_MONTHS = 12
_CENTURY = 2000  # of a year with two digits
_UNREADABLE = to_say("its dates of validity cannot be read; write them as in 2026-12-31")
_TIME = r"(?:[ t]\d\d?:\d\d(?::\d\d)?(?:\.\d+)?z?)?"
_ORDINAL = r"(?:\.|st|nd|rd|th|er|o)?"
_YEAR_FIRST = re.compile(r"(?P<year>\d{4})(?P<mark>[-./])(?P<month>\d\d?)(?P=mark)(?P<day>\d\d?)")
_DIGITS_ONLY = re.compile(r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)")
_WITH_POINTS = re.compile(r"(?P<day>\d\d?)\. ?(?P<month>\d\d?)\. ?(?P<year>\d{4}|\d\d)")
_EITHER_ORDER = re.compile(r"(?P<day>\d\d?)(?P<mark>[-/])(?P<month>\d\d?)(?P=mark)(?P<year>\d{4}|\d\d)")
_DAY_AND_NAME = re.compile(
    rf"(?P<day>\d\d?){_ORDINAL}[ -]?(?:de |of )?(?P<month>[a-z]+)\.?,?[ -]?(?:de )?(?P<year>\d{{4}})"
)
_SHORT_WITH_NAME = re.compile(r"(?P<day>\d\d?)-(?P<month>[a-z]+)-(?P<year>\d\d)")
_NAME_AND_DAY = re.compile(rf"(?P<month>[a-z]+)\.? (?P<day>\d\d?){_ORDINAL},? (?P<year>\d{{4}})")
_WHOLE_MONTH = re.compile(r"(?P<month>\d\d?(?=[./])|[a-z]+)[./]? ?(?:de )?(?P<year>20\d\d)")
_WHOLE_YEAR = re.compile(r"(?P<year>20\d\d)")
_DAYS = (_YEAR_FIRST, _DIGITS_ONLY, _WITH_POINTS, _EITHER_ORDER, _DAY_AND_NAME, _SHORT_WITH_NAME, _NAME_AND_DAY)
_FORMS = (*_DAYS, _WHOLE_MONTH, _WHOLE_YEAR)
_START_OF_A_WORD = re.compile(r"(?<![^\W_])\w")
_END_OF_A_DATE = re.compile(rf"{_TIME}(?!\d)")
_DAY_WITHOUT_YEAR = re.compile(r"\b\d\d?(?:\.\d\d?\.|/\d\d\b)")
_WORD_AFTER_A_DAY = re.compile(r"(?<!\S)\d\d? (?:de )?([a-z]+)")
_VALID_UNTIL = re.compile(rf"{words.VALIDITY.pattern} {words.UNTIL.pattern}")
_DASHES = ("-", "–", "—", "a")


def proven_order(texts: Iterable[str]) -> Order:
    """The order that dates such as 31/12/2026 prove, unless others contradict them."""
    orders: set[Order] = set()
    for text in texts:
        if "/" not in text and "-" not in text:
            continue
        for match in _EITHER_ORDER.finditer(_YEAR_FIRST.sub(" ", text)):
            if int(match["day"]) > _MONTHS:
                orders.add("day first")
            if int(match["month"]) > _MONTHS:
                orders.add("month first")
    if len(orders) == 1:
        return orders.pop()
    return None


def has_a_day(text: str) -> bool:
    """Whether a text holds a full date, with marks or a month's name that tell it from a number."""
    found, _ = _split(words.simplified(text))
    return any(match.re in _DAYS and match.re is not _DIGITS_ONLY for match in found)


def read_date(text: str, order: Order) -> Period:
    """The day, month or year that a cell names, or all time if it is empty. Raises DoubtError."""
    if header_key(text) in words.NO_DATE:
        return Period()
    found, rest = _split(words.simplified(text))
    if len(found) != 1 or "".join(rest).strip(" .r"):  # In Polish, "r." follows the year.
        raise DoubtError(say(_UNREADABLE))
    return _span(found[0], order)


def stated_period(text: str, order: Order, is_about_validity: bool = False) -> Period:
    """The period in a sentence such as "valid from … to …", or all time if it states none. Raises DoubtError."""
    found, between = _split(words.simplified(text))
    rest = words.spaced(" ".join(between))
    says_valid = is_about_validity or bool(words.VALIDITY.search(rest))
    says_only_when = bool(words.UNTIL.fullmatch(rest) or words.SINCE.fullmatch(rest))
    if not (says_valid or says_only_when or words.CHANGES_A_PRICE.search(rest)):
        return Period()
    period = _period_of(found, between, order, says_valid)
    if says_valid and _leaves_a_date_unread(" ".join(between), period):
        raise DoubtError(say(_UNREADABLE))
    return period


def _leaves_a_date_unread(rest: str, period: Period) -> bool:
    """Whether a sentence without its dates still has a day with no year, or an "until" that led to nothing."""
    spaced = words.spaced(rest)
    if period.last == NO_END and _VALID_UNTIL.search(spaced) and not words.OPEN_ENDED.search(spaced):
        return True
    if _DAY_WITHOUT_YEAR.search(rest):
        return True
    return any(word in _month_names() for word in _WORD_AFTER_A_DAY.findall(spaced))


def _period_of(found: list[re.Match[str]], between: list[str], order: Order, says_valid: bool) -> Period:
    """Takes each date of a sentence for the first or the last day, by the words around it. Raises DoubtError."""
    firsts, lasts, unexplained = [], [], []
    for index, match in enumerate(found):
        before, after = between[index], between[index + 1]
        starts_a_range = index + 1 < len(found) and _joins_a_range(after)
        ends_a_range = index > 0 and _joins_a_range(before)
        if starts_a_range:
            firsts.append(_span(match, order).first)
        elif ends_a_range or _ends_with(words.UNTIL, before):
            lasts.append(_span(match, order).last)
        elif _ends_with(words.SINCE, before):
            firsts.append(_span(match, order).first)
        else:
            unexplained.append(match)
    if not firsts and not lasts:
        if not says_valid or not unexplained:
            return Period()  # "Price list 2019" tells its edition, not its end.
        if len(unexplained) > 1 or unexplained[0].re in _DAYS:
            raise DoubtError(say("it is not said whether its date of validity is the first day or the last"))
        return _span(unexplained[0], order)
    if len(firsts) > 1 or len(lasts) > 1:
        raise DoubtError(say(_UNREADABLE))
    return Period(min(firsts, default=NO_START), max(lasts, default=NO_END))


def _joins_a_range(text: str) -> bool:
    """Whether the text between two dates is a dash, or just a word such as "to"."""
    return text.strip() in _DASHES or bool(words.UNTIL.fullmatch(words.spaced(text)))


def _ends_with(pattern: re.Pattern[str], text: str) -> bool:
    """Whether such a word leads up to a date, with at most two others after it, as in "bis zum Ende"."""
    last_words = words.spaced(text).split()[-3:]
    return bool(pattern.search(" ".join(last_words)))


def _split(text: str) -> tuple[list[re.Match[str]], list[str]]:
    """The dates of a simplified text, and the pieces before, between and after them."""
    found, pieces = [], []
    position = 0
    for word in _START_OF_A_WORD.finditer(text):
        if word.start() < position:
            continue
        for form in _FORMS:
            match = form.match(text, word.start())
            end = _END_OF_A_DATE.match(text, match.end()) if match else None
            if match and end and _month(match) is not None:
                found.append(match)
                pieces.append(text[position : match.start()])
                position = end.end()
                break
    return found, [*pieces, text[position:]]


def _span(match: re.Match[str], order: Order) -> Period:
    """The first and last day of a date, a month or a year. Raises DoubtError."""
    year, month = int(match["year"]), _month(match) or 0
    if len(match["year"]) == 2:
        year += _CENTURY
    if match.re is _WHOLE_YEAR:
        return Period(_day(year, [(1, 1)]), _day(year, [(_MONTHS, 31)]))
    if match.re is _WHOLE_MONTH:
        first = _day(year, [(month, 1)])
        _, days = calendar.monthrange(year, month)
        return Period(first, _day(year, [(month, days)]))
    number = int(match["day"])
    readings = [(month, number)]
    if match.re is _EITHER_ORDER and order == "month first":
        readings = [(number, month)]
    elif match.re is _EITHER_ORDER and order is None:
        readings.append((number, month))
    day = _day(year, readings)
    return Period(day, day)


def _day(year: int, readings: list[tuple[int, int]]) -> Day:
    """The day with those readings of month and day that exist. Raises DoubtError if none does."""
    days = []
    for month, number in readings:
        try:
            days.append(date(year, month, number))
        except ValueError:
            continue
    if not days:
        raise DoubtError(say(_UNREADABLE))
    return Day(min(days), max(days))


def _month(match: re.Match[str]) -> int | None:
    """The number of the month. None if a word stands there that is no month."""
    text = match.groupdict().get("month", "1")
    if text.isdecimal():
        return int(text)
    return _month_names().get(text)


@cache
def _month_names() -> dict[str, int]:
    """The number of each month, by its simplified name in every language."""
    from babel.dates import get_month_names

    numbers = {}
    for language in _LANGUAGES:
        for names in (
            get_month_names("wide", "format", language),
            get_month_names("wide", "stand-alone", language),
            get_month_names("abbreviated", "format", language),
        ):
            for number, name in names.items():
                numbers[words.simplified(name).rstrip(".")] = number
    return numbers
