"""The saved quote. It holds every figure that a document shows, and all that is needed to answer it again."""

import datetime
import json
import operator
from collections.abc import Mapping
from typing import Any, Literal, Self

from pydantic import BaseModel, Field, ValidationError, computed_field, model_validator

from configurator import limits
from configurator.errors import InputError, quoted
from configurator.language import ENGLISH, Language, say
from configurator.pricing.money import decimals_of
from configurator.quoting.bills import Bill
from configurator.quoting.lines import (
    AnyLine,
    Money,
    PricedFreeLine,
    by_row,
    line_amount,
    price_free_lines,
    sum_of_shares,
)
from configurator.quoting.lines import QuoteLine as QuoteLine
from configurator.quoting.migration import from_format_1
from configurator.quoting.order import OrderPart
from configurator.quoting.settings import Settings
from configurator.quoting.totals import Totals as Totals
from configurator.quoting.totals import add_up as add_up
from configurator.textfile.decoding import UnreadableError, decode

FORMAT = 3
_FORMATS_READ = (1, 2, 3)
_MOST_DECIMALS = 4  # of any currency
_BYTES_AT_START = 4000
_MARKS_AND_BLANKS = b"\xef\xbb\xbf\xff\xfe \t\r\n"


class OpenPoint(BaseModel):
    """Something to answer or to know. No position stands for all lines."""

    kind: Literal["question", "note", "assumption"]
    positions: list[int]
    text: str


class BreakInReach(BaseModel):
    """One item that stands on several lines, and would be cheaper on one."""

    positions: list[int]
    quantity: int
    unit_prices: dict[int, Money]
    """Each lower price, by the first line that would have it."""
    designation: str | None = Field(default=None, exclude_if=operator.not_)
    """Of the item, where a line of it is only a part of its position."""


def format_for(settings: Settings) -> Literal[2, 3]:
    """Format 3 adds the setting `language`. A quote without it stays open to the versions that read format 2."""
    if settings.language is None:
        return 2
    return 3


def _is_not_set(value: object) -> bool:
    return value is None or value == []


def _decimals_today(fields: dict[str, Any]) -> int:
    """Those of a quote that is being made."""
    return decimals_of(fields.get("currency", ""))


class Quote(BaseModel):
    """A priced answer to a request. Its JSON is the saved quote."""

    format: Literal[2, 3] = 2
    first_format: Literal[1] | None = Field(default=None, exclude_if=_is_not_set)
    """Set where the quote was first saved in format 1. It then stays English."""
    number: str
    date: datetime.date
    valid_until: datetime.date
    currency: str = Field(pattern="^[A-Z]{3}$")
    decimals: int = Field(default_factory=_decimals_today, ge=0, le=_MOST_DECIMALS)
    """The digits of the currency's smallest unit, as they were when the quote was made."""
    settings: Settings
    lines: list[QuoteLine] = Field(min_length=1, max_length=limits.QUOTE_LINES)
    free_lines: list[PricedFreeLine] = Field(default_factory=list)
    totals: Totals
    rounding: str
    open_points: list[OpenPoint]
    """For the seller: with how the request was read, and with the names of inputs."""
    customer_points: list[OpenPoint] | None = None
    """What the documents tell the customer. None where the quote was saved with only the other list."""
    breaks_in_reach: list[BreakInReach] = Field(default_factory=list, exclude_if=_is_not_set)
    parts: list[OrderPart]
    """Of the ok and valid lines that count."""
    bills: list[Bill] = Field(default_factory=list)
    """Of each assembly on those lines, for one piece."""
    minimize: str | None
    rules_fingerprint: str
    prices_fingerprint: str
    """Empty for a quote that was made with no price list."""

    @computed_field  # type: ignore[prop-decorator]
    @property
    def language(self) -> Language:
        """That of all its words."""
        return self.settings.language or ENGLISH

    @property
    def all_lines(self) -> list[AnyLine]:
        """The lines of the request, and then the free lines."""
        return [*self.lines, *self.free_lines]

    @model_validator(mode="before")
    @classmethod
    def _in_this_format(cls, document: object) -> object:
        """Takes a quote of format 1 too."""
        if isinstance(document, Mapping) and document.get("format") == 1:
            return from_format_1(document)
        return document

    @model_validator(mode="after")
    def _adds_up(self) -> Self:
        """Refuses a quote whose figures were changed after it was made."""
        for line in self.lines:
            unit_price = sum_of_shares(line.prices)
            amount = line_amount(unit_price, line.quantity, line.discount, self.decimals)
            if (unit_price, amount) != (line.unit_price, line.amount) or not line.keeps_its_terms:
                raise ValueError(say("the figures of line {position} do not add up", position=line.position))
        for lines in by_row(self.lines):
            if not _belong_together(lines):
                raise ValueError(say("the figures of line {position} do not add up", position=lines[0].position))
        if price_free_lines(self.settings.free_lines, len(by_row(self.lines)), self.decimals) != self.free_lines:
            raise ValueError(say("the figures of its free lines do not add up"))
        if add_up(self.lines, self.settings, self.currency, self.decimals) != self.totals:
            raise ValueError(say("its lines do not add up to its totals"))
        return self


def _belong_together(lines: list[QuoteLine]) -> bool:
    """Whether the lines of a whole are numbered through, and are for one row and one quantity of it."""
    first = lines[0]
    for number, line in enumerate(lines, 1):
        if line.whole is None:
            continue
        is_in_place = (line.position, line.whole.number) == (first.position, number)
        if not is_in_place or line.quantity != (line.asked.quantity or 1) * line.whole.copies:
            return False
        if (line.asked, line.row_designation) != (first.asked, first.row_designation):
            return False
    return True


def is_saved_quote(data: bytes) -> bool:
    """Also one that is damaged, so that it is not taken for a request."""
    # Without its zero bytes, UTF-16 reads as ASCII.
    start = data[:_BYTES_AT_START].replace(b"\0", b"").lstrip(_MARKS_AND_BLANKS)
    if not start.startswith(b"{"):
        return False
    first_key = start.removeprefix(b"{").lstrip()
    return first_key.startswith(b'"format"') or b'"rules_fingerprint"' in data.replace(b"\0", b"")


def read_quote(data: bytes, name: str) -> Quote:
    """A saved quote, from its JSON. Raises InputError."""
    if not is_saved_quote(data):
        raise InputError(say("{name} is not a saved quote, as -o quote.json writes it", name=name), "file")
    try:
        text = decode(data)
        document = json.loads(text)
    except UnreadableError as error:
        raise InputError(f"{name} {error}", "file") from None
    except (ValueError, RecursionError) as error:
        raise InputError(say("{name} is not valid JSON: {cause}", name=name, cause=error), "file") from None
    if "format" not in document:
        raise InputError(say("{name} is damaged or was edited: it names no format", name=name), "file")
    if document["format"] not in _FORMATS_READ:
        found, latest = quoted(document["format"]), FORMAT
        message = say(
            "{name} has the format {found}, and this version reads formats 1 to {latest}; open it with the "
            "version that saved it, or a later one",
            name=name,
            found=found,
            latest=latest,
        )
        raise InputError(message, "file")
    try:
        return Quote.model_validate_json(text)
    except ValidationError as error:
        cause = _first_fault(error)
    except ArithmeticError:
        cause = say("a figure is too large")
    raise InputError(say("{name} is damaged or was edited: {cause}", name=name, cause=cause), "file")


def _first_fault(error: ValidationError) -> str:
    """What is wrong, after the path of the field if it is a single one."""
    fault = error.errors()[0]
    cause = fault["msg"].removeprefix("Value error, ")
    if not fault["loc"]:
        return cause
    return f"{'.'.join(map(str, fault['loc']))}: {cause}"
