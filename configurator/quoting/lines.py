"""The lines of a quote, with their amounts."""

import operator
from decimal import Decimal
from typing import Annotated, ClassVar

from pydantic import BaseModel, Field

from configurator.pricing.money import UNIT_PRICE_DECIMALS, in_full, to_decimals
from configurator.quoting.answer import GOOD, Status
from configurator.quoting.discounts import as_one_percentage
from configurator.quoting.terms import FreeLine, LineTerms
from configurator.reading.request.items import Item
from configurator.results import Scalar

STATUSES_WITH_A_PRICE = (*GOOD, "on_request")

Money = Annotated[Decimal, Field(ge=0, lt=10**21, decimal_places=UNIT_PRICE_DECIMALS)]
WholeDiscount = Annotated[Decimal, Field(ge=0, le=100)]
"""In percent. Of a chain, it is what all the steps come to."""


class PriceShare(BaseModel):
    """The list price, one surcharge or the manual price, for one piece."""

    name: str
    amount: Money | None
    """None is on request."""


class InWhole(BaseModel):
    """Which whole a line belongs to, and what it is there."""

    designation: str
    number: int = Field(ge=1)
    """Among the lines of the whole, which share one position."""
    component: str
    """Its name, as in `drum_coupling` or `conveyor.support.2`. Empty for the whole's own parts."""
    label: str
    copies: int = Field(ge=1)
    """In one whole."""
    duty: dict[str, Scalar]
    """That of the whole."""
    terms: LineTerms
    """Those of the row."""


class QuoteLine(BaseModel):
    """One row of the request, answered and priced; or one component of a row that is a whole."""

    position: int
    reference: str
    status: Status
    designation: str | None
    description: str
    """The order text; or, of a line that has none, what was asked for."""
    quantity: int | None
    prices: list[PriceShare]
    """The list price and each surcharge, for one; or the manual price alone."""
    unit_price: Money | None
    discount: WholeDiscount
    amount: Money | None
    """An optional or alternative line has one too, which the totals leave out."""
    asked: Item
    terms: LineTerms = LineTerms()
    article: str | None = None
    """The seller's own number, from the price list."""
    part: str | None = None
    """Of a spare part: its number, or its name if it has none."""
    duty: dict[str, Scalar] = {}
    """Of an ok or valid line: every input that was given, also in words. A figure in another unit is text."""
    whole: InWhole | None = Field(default=None, exclude_if=operator.not_)

    @property
    def number(self) -> str:
        """Its position as a document shows it: 3, or 3.1 in a whole."""
        if self.whole:
            return f"{self.position}.{self.whole.number}"
        return str(self.position)

    @property
    def row_terms(self) -> LineTerms:
        """The terms as they were given for its row."""
        return self.whole.terms if self.whole else self.terms

    @property
    def row_designation(self) -> str | None:
        """That of the answer to its row."""
        return self.whole.designation if self.whole else self.designation

    @property
    def row_quantity(self) -> int | None:
        """How many its row asks for."""
        if self.whole and self.quantity:
            return self.quantity // self.whole.copies
        return self.quantity

    @property
    def is_spare(self) -> bool:
        """Whether it is for one part, and not for the whole assembly."""
        return bool(self.part or self.asked.part)

    @property
    def may_be_priced(self) -> bool:
        """False for a line that cannot be offered at any price."""
        return self.status in STATUSES_WITH_A_PRICE

    @property
    def is_offered(self) -> bool:
        """Whether it is ok or valid, or is on request and has been given a price."""
        return self.status in GOOD or self.amount is not None

    @property
    def keeps_its_terms(self) -> bool:
        """Whether the discount and the price are those of the terms, and a line that is refused has no price."""
        if self.terms.discount is not None and self.discount != as_one_percentage(self.terms.discount):
            return False
        if self.unit_price is None:
            return True
        if self.terms.manual_price is None:
            return self.status in GOOD
        return self.may_be_priced and self.unit_price == self.terms.manual_price


class PricedFreeLine(BaseModel):
    """A free line of the settings, with its position and its amount."""

    position: int
    terms: FreeLine
    unit_price: Money | None
    discount: WholeDiscount
    amount: Money | None

    # What the documents ask of any line.
    reference: ClassVar[str] = ""
    is_offered: ClassVar[bool] = True
    may_be_priced: ClassVar[bool] = True
    whole: ClassVar[None] = None

    @property
    def number(self) -> str:
        """Its position as a document shows it."""
        return str(self.position)

    @property
    def description(self) -> str:
        """All of the text but its first line, which is the title."""
        _, *rest = self.terms.description.splitlines()
        return "\n".join(rest)

    @property
    def article(self) -> str | None:
        """The seller's own number, if the settings give one."""
        return self.terms.article or None

    @property
    def quantity(self) -> Decimal:
        """In the unit of the terms."""
        return self.terms.quantity


AnyLine = QuoteLine | PricedFreeLine


def by_row(lines: list[QuoteLine]) -> list[list[QuoteLine]]:
    """The lines of each row of the request. Only a whole has several."""
    rows: list[list[QuoteLine]] = []
    for line in lines:
        if rows and line.whole and line.position == rows[-1][0].position:
            rows[-1].append(line)
        else:
            rows.append([line])
    return rows


def first_of_each_row(lines: list[QuoteLine]) -> list[QuoteLine]:
    """One line for each row of the request."""
    return [row[0] for row in by_row(lines)]


def sum_of_shares(shares: list[PriceShare]) -> Decimal | None:
    """The unit price. None where there is no share, or one is on request."""
    amounts = [share.amount for share in shares if share.amount is not None]
    if not shares or len(amounts) < len(shares):
        return None
    return sum(amounts, Decimal(0))


def line_amount(
    unit_price: Decimal | None, quantity: Decimal | int | None, discount: Decimal, decimals: int
) -> Decimal | None:
    """Quantity times unit price, less the line's discount, rounded once."""
    if unit_price is None or not quantity:
        return None
    return to_decimals(unit_price * quantity * (100 - discount) / 100, decimals)


def line_discount(item: Item, terms: LineTerms) -> Decimal:
    """The discount of the terms, or else that of the request, as one percentage."""
    if terms.discount is not None:
        return as_one_percentage(terms.discount)
    return item.discount or Decimal(0)


def price_free_lines(free_lines: list[FreeLine], after: int, decimals: int) -> list[PricedFreeLine]:
    """The free lines with their amounts. Their positions go on from that of the last other line."""
    priced = []
    for position, line in enumerate(free_lines, after + 1):
        unit_price = None
        if line.price is not None:
            unit_price = in_full(line.price, decimals)
        discount = as_one_percentage(line.discount or Decimal(0))
        amount = line_amount(unit_price, line.quantity, discount, decimals)
        priced.append(
            PricedFreeLine(position=position, terms=line, unit_price=unit_price, discount=discount, amount=amount)
        )
    return priced
