"""The parts of the settings: the parties, the commercial terms of one line, and the lines that the seller adds."""

import operator
from decimal import Decimal
from typing import Annotated, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from configurator import limits
from configurator.language import say
from configurator.pricing.money import UNIT_PRICE_DECIMALS
from configurator.quoting.discounts import Discount

LONGEST_NAME = 60
_LONGEST_LEAD_TIME = 100
OWN_PARTS = "own_parts"
"""In place of a component: the line for a whole's own parts."""


def joined_lines(value: object) -> object:
    """Text may be written as a list of its lines, and a whole number stands for its digits."""
    if isinstance(value, list) and all(isinstance(line, str) for line in value):
        value = "\n".join(value)
    if isinstance(value, str | int) and not isinstance(value, bool):
        return str(value).strip()
    return value


def _has_a_unit(lead_time: object) -> object:
    """Refuses a bare number, which the customer could take for days or for weeks."""
    if isinstance(lead_time, str) and lead_time.isdigit():
        raise ValueError(say("needs its unit, as in {lead_time} weeks", lead_time=lead_time[:LONGEST_NAME]))
    return lead_time


def _not_yes_or_no(value: object) -> object:
    """Keeps `true` from being taken for the number 1."""
    if isinstance(value, bool):
        raise ValueError(say("takes the number of a line, as in 2"))
    return value


Text = Annotated[str, Field(max_length=500), BeforeValidator(joined_lines)]
Name = Annotated[str, Field(max_length=LONGEST_NAME), BeforeValidator(joined_lines)]
LeadTime = Annotated[
    str, Field(max_length=_LONGEST_LEAD_TIME), BeforeValidator(_has_a_unit), BeforeValidator(joined_lines)
]
Amount = Annotated[Decimal, Field(ge=0, lt=limits.PRICE, decimal_places=UNIT_PRICE_DECIMALS)]
Position = Annotated[int, Field(ge=1), BeforeValidator(_not_yes_or_no)]


class Party(BaseModel):
    """The seller or the customer."""

    model_config = ConfigDict(extra="forbid")

    name: Text = ""
    address: Text = ""
    contact: Text = ""


class Terms(BaseModel):
    """What the seller may say of any line."""

    model_config = ConfigDict(extra="forbid")

    discount: Discount | None = None
    """It takes the place of the request's own."""
    optional: bool = False
    alternative_to: Position | None = None
    """The position of the line that this one could replace."""
    lead_time: LeadTime = ""

    @property
    def counts(self) -> bool:
        """Whether the line is in the total and in the order's bill of material."""
        return not self.optional and self.alternative_to is None


class ComponentTerms(BaseModel):
    """The terms of one component of a whole. They go before those of its row."""

    model_config = ConfigDict(extra="forbid")

    manual_price: Amount | None = None
    discount: Discount | None = None
    lead_time: LeadTime = ""


class LineTerms(Terms):
    """The terms of a line that answers a row of the request."""

    manual_price: Amount | None = None
    """For one piece, with all surcharges and before the discount."""
    components: dict[str, ComponentTerms] = Field(default_factory=dict, exclude_if=operator.not_)
    """Of a whole, by their names."""

    @property
    def manual_prices(self) -> list[Decimal | None]:
        """Its own, and those of its components."""
        return [self.manual_price, *(terms.manual_price for terms in self.components.values())]


class LineSetting(LineTerms):
    """A line's terms in the settings, with the line that they are for."""

    position: Position | None = None
    reference: Text | None = None
    """The customer's own item number."""

    @model_validator(mode="after")
    def _names_one_line(self) -> Self:
        """Refuses terms that do not say in just one way whose they are."""
        if (self.position is None) == (not self.reference):
            raise ValueError(say("needs either a position or a reference, to say which line is meant"))
        return self


class FreeLine(Terms):
    """Something that no rule file knows, such as commissioning."""

    description: Annotated[Text, Field(min_length=1)]
    article: Name = ""
    quantity: Decimal = Field(default=Decimal(1), gt=0, le=limits.QUANTITY, decimal_places=3)
    unit: Annotated[Name, Field(max_length=12)] = ""
    """Such as h. With none, the quantity counts pieces."""
    price: Amount | None = None
    """For one. None is on request."""
