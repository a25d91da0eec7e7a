"""The saved quote. It holds every figure that a document shows, and all that is needed to answer it again."""

import datetime
import json
from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import BaseModel, Field, ValidationError, model_validator

from configurator import limits
from configurator.errors import InputError, quoted
from configurator.pricing.money import percent_of, rounded
from configurator.quoting.answer import Status
from configurator.quoting.order import OrderPart
from configurator.quoting.settings import Percent, Settings
from configurator.reading.request.items import Item
from configurator.textfile.decoding import UnreadableError, decode

FORMAT = 1
_BYTES_AT_START = 4000
_MARKS_AND_BLANKS = b"\xef\xbb\xbf\xff\xfe \t\r\n"
Money = Annotated[Decimal, Field(ge=0, lt=10**21, decimal_places=4)]


class PriceShare(BaseModel):
    """The list price or one surcharge, for one piece."""

    name: str
    amount: Money | None
    """None is on request."""


class QuoteLine(BaseModel):
    """One row of the request, answered and priced."""

    position: int
    reference: str
    status: Status
    designation: str | None
    description: str
    """The order text; or, of a line that is not offered, what was asked for."""
    quantity: int | None
    prices: list[PriceShare]
    """The list price and each surcharge, for one."""
    unit_price: Money | None
    discount: Percent
    amount: Money | None
    asked: Item


class Totals(BaseModel):
    """The sums of a quote, each rounded."""

    subtotal: Money
    discount: Money
    net: Money
    tax: Money | None
    total: Money
    partial: bool
    """Some line has no amount."""


class OpenPoint(BaseModel):
    """Something that the customer should answer or know. No position stands for all lines."""

    kind: Literal["question", "note", "assumption"]
    positions: list[int]
    text: str


class Quote(BaseModel):
    """A priced answer to a request. Its JSON is the saved quote."""

    format: Literal[1] = 1
    number: str
    date: datetime.date
    valid_until: datetime.date
    currency: str = Field(pattern="^[A-Z]{3}$")
    settings: Settings
    lines: list[QuoteLine] = Field(min_length=1, max_length=limits.QUOTE_LINES)
    totals: Totals
    rounding: str
    open_points: list[OpenPoint]
    parts: list[OrderPart]
    minimize: str | None
    rules_fingerprint: str
    prices_fingerprint: str

    @model_validator(mode="after")
    def _adds_up(self) -> Self:
        """Refuses a quote whose figures were changed after it was made."""
        for line in self.lines:
            unit_price = _sum_of_shares(line.prices)
            amount = line_amount(unit_price, line.quantity, line.discount, self.currency)
            if (unit_price, amount) != (line.unit_price, line.amount):
                raise ValueError(f"the figures of line {line.position} do not add up")
        if add_up(self.lines, self.settings, self.currency) != self.totals:
            raise ValueError("its lines do not add up to its totals")
        return self


def _sum_of_shares(shares: list[PriceShare]) -> Decimal | None:
    """None where there is no share, or one is on request."""
    amounts = [share.amount for share in shares if share.amount is not None]
    if not shares or len(amounts) < len(shares):
        return None
    return sum(amounts, Decimal(0))


def line_amount(unit_price: Decimal | None, quantity: int | None, discount: Decimal, currency: str) -> Decimal | None:
    """Quantity times unit price, less the line's discount."""
    if unit_price is None or not quantity:
        return None
    return percent_of(unit_price * quantity, 100 - discount, currency)


def add_up(lines: list[QuoteLine], settings: Settings, currency: str) -> Totals:
    """The totals of these lines, with the order's discount and the tax."""
    subtotal = rounded(sum((line.amount or Decimal(0) for line in lines), Decimal(0)), currency)
    discount = percent_of(subtotal, settings.discount, currency)
    net = subtotal - discount
    tax = None
    if settings.tax is not None:
        tax = percent_of(net, settings.tax, currency)
    partial = any(line.amount is None for line in lines)
    return Totals(subtotal=subtotal, discount=discount, net=net, tax=tax, total=net + (tax or 0), partial=partial)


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
        raise InputError(f"{name} is not a saved quote, as -o quote.json writes it", "file")
    try:
        text = decode(data)
        document = json.loads(text)
    except UnreadableError as error:
        raise InputError(f"{name} {error}", "file") from None
    except (ValueError, RecursionError) as error:
        raise InputError(f"{name} is not valid JSON: {error}", "file") from None
    if "format" not in document:
        raise InputError(f"{name} is damaged or was edited: it names no format", "file")
    if document["format"] != FORMAT:
        cause = f"has the format {quoted(document['format'])}, and this version reads format {FORMAT}"
        raise InputError(f"{name} {cause}; open it with the version that saved it, or a later one", "file")
    try:
        return Quote.model_validate_json(text)
    except ValidationError as error:
        cause = _first_fault(error)
    except ArithmeticError:
        cause = "a figure is too large"
    raise InputError(f"{name} is damaged or was edited: {cause}", "file")


def _first_fault(error: ValidationError) -> str:
    """What is wrong, after the path of the field if it is a single one."""
    fault = error.errors()[0]
    cause = fault["msg"].removeprefix("Value error, ")
    if not fault["loc"]:
        return cause
    return f"{'.'.join(map(str, fault['loc']))}: {cause}"
