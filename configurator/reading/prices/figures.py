"""The figures of a row: its price, the pieces that the price is for, and its quantity."""

import re
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from configurator import limits
from configurator.errors import Place, quoted
from configurator.language import say, to_say
from configurator.reading.prices import currencies, words
from configurator.reading.prices.refusal import DoubtError, refusal
from configurator.reading.sheets.headers import header_key
from configurator.reading.sheets.sheet import Cell, text_of
from configurator.textfile.numbers import DecimalMark, grouped, is_ambiguous, proven_mark, read_number

_LONGEST_AMOUNT = 60  # characters
_CENT_DIGITS = 2
_PRICE_UNITS = (1, 10, 100, 1000, 10_000)
_AMOUNT = re.compile(
    rf"(?P<before>{currencies.WRITTEN})? ?(?P<figure>.*?)(?:[.,][-–]+)? ?(?P<after>{currencies.WRITTEN})?"
    r"(?P<per>(?: ?/| per | pro | je | par | pour | por | za ).+)?"
)
_BARE_FIGURE = re.compile(r"[\d.,]+")
_COUNT = r"(?P<count>\d+(?:[., ]000)*)"
PER_PIECES = re.compile(rf"{words.PER} {_COUNT}(?!\S)(?: {words.PIECES})?")
"""Finds "per 100 pieces" in a spaced text."""
_PRICE_UNIT = re.compile(rf"(?:{words.PER} ?)?{_COUNT}? ?(?:{words.PIECES})?")
_QUANTITY = re.compile(r"(\d{1,7})(?:[.,]00?)?\+?", re.ASCII)
_ZERO_DECIMALS = re.compile(r"[.,]00?$")
_NOT_A_PRICE_UNIT = to_say("its price is not for 1, 10, 100, 1000 or 10000 pieces")


class Amount(NamedTuple):
    """The text of a price's cell, taken apart."""

    figure: str
    currency: str = ""
    per: str = ""


class Notation(NamedTuple):
    """What the prices of a table prove about how it writes numbers."""

    mark: DecimalMark | None
    has_cents: bool
    """Some price has one or two decimals, so that one with three is out of place."""

    @staticmethod
    def of(cells: Iterable[Cell]) -> "Notation":
        """Judges by the prices that are text and can be read in one way only."""
        marks: set[DecimalMark] = set()
        has_cents = False
        for cell in cells:
            figure = split_amount(cell).figure if isinstance(cell, str) else ""
            mark = proven_mark(figure)
            if mark:
                marks.add(mark)
                _, _, decimals = figure.partition(mark)
                has_cents = has_cents or len(decimals) <= _CENT_DIGITS
        if len(marks) == 1:
            return Notation(marks.pop(), has_cents)
        return Notation(None, has_cents)


def split_amount(cell: Cell) -> Amount:
    """The figure of a cell, with the currency and the "per 100" beside it."""
    text = text_of(cell)
    if len(text) >= _LONGEST_AMOUNT or _BARE_FIGURE.fullmatch(text) or not any(sign.isdigit() for sign in text):
        return Amount(text)
    match = _AMOUNT.fullmatch(text)
    if match is None or (match["before"] and match["after"] and match["before"] != match["after"]):
        return Amount(text)
    return Amount(match["figure"], match["before"] or match["after"] or "", match["per"] or "")


def is_error(text: str) -> bool:
    """Whether a cell holds a spreadsheet's error, such as #REF!, or a formula in place of its result."""
    if text.startswith("#"):
        return not text[1:2].isdigit()
    return text.startswith(("=", "Err:"))


def read_amount(cell: Cell, notation: Notation, place: Place) -> Decimal | None:
    """The figure of a price, or None for "on request". Raises InputError, or DoubtError."""
    if is_error(text_of(cell)):
        raise DoubtError(say("its price is an error, or a formula with no stored result"))
    figure = split_amount(cell).figure
    if header_key(figure) in words.NO_PRICE:
        return None
    mark = _mark_of(figure, notation, place) if isinstance(cell, str) else "."
    number = read_number(figure, mark)
    if number is None or not 0 <= number <= limits.PRICE:
        raise refusal(
            place,
            say(
                'the price takes a number from 0 to {limit} or "on request", not {figure}',
                limit=grouped(limits.PRICE),
                figure=_shown(figure, number),
            ),
        )
    return Decimal(repr(abs(number)))


def _shown(figure: str, number: float | None) -> str:
    """A faulty price for a message. Text with figures in it is not repeated, since one may be a cost price."""
    if number is None and any(sign.isdigit() for sign in figure):
        return say("other text")
    return quoted(figure)


def _mark_of(figure: str, notation: Notation, place: Place) -> DecimalMark:
    """The decimal mark to read a figure with. Raises InputError, or DoubtError."""
    if not is_ambiguous(figure):
        return proven_mark(figure) or notation.mark or "."
    whole = re.sub("[.,]", "", figure)
    cause = say(
        "the price {figure} can be {whole} or a thousandth of that; write it with two decimals",
        figure=figure,
        whole=whole,
    )
    if notation.mark is None:
        raise refusal(place, cause)
    if notation.mark in figure and notation.has_cents:
        raise DoubtError(cause)
    return notation.mark


def read_price_unit(text: str) -> int | None:
    """How many pieces a price is for, from `100`, `per 100 pcs` or `each`. None if it gives no count.

    Raises DoubtError. Other counts are not taken: some ERP systems write 2 for 100, and 3 for 1000.
    """
    match = _PRICE_UNIT.fullmatch(words.spaced(_ZERO_DECIMALS.sub("", text)))
    if match is None or "-" in text or is_error(text):
        raise DoubtError(say(_NOT_A_PRICE_UNIT))
    if not match["count"]:
        return None
    digits = re.sub(r"\D", "", match["count"])
    if digits not in map(str, _PRICE_UNITS):
        raise DoubtError(say(_NOT_A_PRICE_UNIT))
    return int(digits)


def read_quantity(text: str, place: Place) -> int:
    """The quantity at which a break starts or ends. Raises InputError."""
    match = _QUANTITY.fullmatch(text)
    if match is None:
        raise refusal(place, say("the quantity takes a whole number with no thousands mark"))
    return max(1, int(match[1]))
