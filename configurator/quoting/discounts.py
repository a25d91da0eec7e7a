"""A discount: one percentage, or a chain such as 10 + 5, in which each step is taken off what the last one left."""

from decimal import Decimal, InvalidOperation
from typing import Annotated

from pydantic import BeforeValidator, PlainSerializer

from configurator.errors import quoted
from configurator.language import say
from configurator.pricing.money import decimals_needed, in_full
from configurator.reading.sheets.percent import read_percent

MOST_STEPS = 5
_MOST_DECIMALS = 6


def is_chain(value: object) -> bool:
    """Whether it is text with a plus between two other things."""
    return isinstance(value, str) and "+" in value.strip().lstrip("+")


def read_discount(text: str) -> Decimal | str:
    """A percentage, or a chain in its plain form. Raises ValueError, whose text follows the name of the field."""
    if not is_chain(text):
        return read_percent(text.strip())
    steps = [step.strip() for step in text.split("+")]
    if len(steps) > MOST_STEPS or not all(steps):
        raise ValueError(
            say("takes up to {most} percentages, as in 10 + 5, not {given}", most=MOST_STEPS, given=quoted(text))
        )
    return " + ".join(written(read_percent(step)) for step in steps)


def written(discount: Decimal | str) -> str:
    """A percentage or a chain, as text that is read back the same. Below 1, a bare figure could be a fraction."""
    if isinstance(discount, str):
        return discount
    if 0 < discount < 1:
        return f"{discount:f} %"
    return f"{discount:f}"


def steps_of(discount: Decimal | str) -> list[Decimal]:
    """The percentages, in the order in which they are taken off."""
    if isinstance(discount, Decimal):
        return [discount]
    return [read_percent(step.strip()) for step in discount.split("+")]


def as_one_percentage(discount: Decimal | str) -> Decimal:
    """What the discount comes to: 14.5 for 10 + 5."""
    if isinstance(discount, Decimal):
        return discount
    left = Decimal(100)
    for step in steps_of(discount):
        left = left * (100 - step) / 100
    return in_full(100 - left, 0)


def _checked(value: object) -> Decimal | str:
    """A figure is a percentage as it stands. Other text is read as people write it."""
    try:
        percent = Decimal(str(value))
    except InvalidOperation:
        return read_discount(str(value))
    is_percentage = percent.is_finite() and 0 <= percent <= 100
    if not is_percentage or percent != round(percent, _MOST_DECIMALS):
        raise ValueError(
            say(
                "takes a percentage from 0 to 100, with up to {most} decimals, not {given}",
                most=_MOST_DECIMALS,
                given=quoted(value),
            )
        )
    return round(abs(percent), decimals_needed(round(percent, _MOST_DECIMALS)))


Discount = Annotated[Decimal | str, BeforeValidator(_checked), PlainSerializer(str, when_used="json")]
"""A percentage as a number, or a chain as text."""
