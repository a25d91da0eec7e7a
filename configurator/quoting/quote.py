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
Money = Annotated[Decimal, Field(ge=0, lt=10**21, decimal_places=4)]


class PriceShare(BaseModel):
    name: str
    amount: Money | None
    """None is on request."""


class QuoteLine(BaseModel):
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
    subtotal: Money
    discount: Money
    net: Money
    tax: Money | None
    total: Money
    partial: bool
    """Some line has no amount."""


class OpenPoint(BaseModel):
    kind: Literal["question", "note", "assumption"]
    positions: list[int]
    text: str


class Quote(BaseModel):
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
        for line in self.lines:
            shares = [share.amount for share in line.prices]
            unit_price = sum(filter(None, shares), Decimal(0)) if shares and None not in shares else None
            amount = line_amount(unit_price, line.quantity, line.discount, self.currency)
            if (unit_price, amount) != (line.unit_price, line.amount):
                raise ValueError(f"the figures of line {line.position} do not add up")
        if add_up(self.lines, self.settings, self.currency) != self.totals:
            raise ValueError("its lines do not add up to its totals")
        return self


def line_amount(unit_price: Decimal | None, quantity: int | None, discount: Decimal, currency: str) -> Decimal | None:
    return None if unit_price is None or not quantity else percent_of(unit_price * quantity, 100 - discount, currency)


def add_up(lines: list[QuoteLine], settings: Settings, currency: str) -> Totals:
    subtotal = rounded(sum((line.amount or Decimal(0) for line in lines), Decimal(0)), currency)
    discount = percent_of(subtotal, settings.discount, currency)
    net = subtotal - discount
    tax = None if settings.tax is None else percent_of(net, settings.tax, currency)
    partial = any(line.amount is None for line in lines)
    return Totals(subtotal=subtotal, discount=discount, net=net, tax=tax, total=net + (tax or 0), partial=partial)


def is_saved_quote(data: bytes) -> bool:
    """Also one that is damaged, so that it is not taken for a request."""
    start = data[:4000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    keys = (b'"format"', b'"rules_fingerprint"')
    return start.startswith(b"{") and (start[1:].lstrip().startswith(keys[0]) or keys[1] in data.replace(b"\0", b""))


def read_quote(data: bytes, name: str) -> Quote:
    """Raises InputError."""
    try:
        text = decode(data)
        document = json.loads(text)
    except UnreadableError as error:
        raise InputError(f"{name} {error}", "file") from None
    except (ValueError, RecursionError) as error:
        raise InputError(f"{name} is not valid JSON: {error}", "file") from None
    if not isinstance(document, dict) or "format" not in document:
        raise InputError(f"{name} is not a saved quote", "file")
    if document["format"] != FORMAT:
        cause = f"has the format {quoted(document['format'])}, and this version reads format {FORMAT}"
        raise InputError(f"{name} {cause}; open it with the version that saved it, or a later one", "file")
    try:
        return Quote.model_validate_json(text)
    except ValidationError as error:
        fault = error.errors()[0]
        cause = f"{'.'.join(map(str, fault['loc']))}: {fault['msg'].removeprefix('Value error, ')}".removeprefix(": ")
    except ArithmeticError:
        cause = "a figure is too large"
    raise InputError(f"{name} is damaged or was edited: {cause}", "file")
