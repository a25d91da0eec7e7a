"""What one header of a price list says about its column."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from configurator.reading.prices import words
from configurator.reading.prices.currencies import currency_named
from configurator.reading.prices.figures import PER_PIECES
from configurator.reading.sheets.headers import header_key, split_brackets

Role = Literal["plain", "sales"]
Tax = Literal["net", "gross"] | None

_LONGEST_HEADER = 200  # characters
_BREAK = re.compile(rf"{words.FROM} (\d{{1,7}})(?!\S)|(?<!\S)(\d{{1,7}}) \+")
_NO_MEANING = re.compile(rf"{words.PRICE.pattern}|{words.FILLER.pattern}|{words.PIECES}|{words.PER}")
_LIKE_A_CODE = re.compile("[A-Z]{3,4}")
_SIGN_WITH_LETTERS = re.compile(r"(?<!\S)(us|r) \$")


@dataclass(frozen=True)
class Heading:
    """A header. The attributes after `field` are those of a price."""

    text: str
    field: str | None
    """A key of words.FIELDS, or "price", "cost" or "discount". None if the header is not known."""
    role: Role = "plain"
    tax: Tax = None
    currencies: tuple[str, ...] = ()
    per: str = ""
    """Such as "per 100"."""
    least: int | None = None
    """The quantity from which the column's prices hold."""


@lru_cache(maxsize=4096)
def field_named(text: str) -> str | None:
    """The field whose whole header this is, apart from what stands in brackets."""
    name, _ = split_brackets(text[:_LONGEST_HEADER])
    return words.FIELDS.get(header_key(name))


@lru_cache(maxsize=1024)
def read_heading(text: str) -> Heading:
    """The meaning of a header, however it is spelt."""
    text = text[:_LONGEST_HEADER]
    name, brackets = split_brackets(text)
    field = field_named(text)
    # "Price unit [EUR]" heads prices, though "Price unit" does not.
    has_a_currency = any(currency_named(bracket) for bracket in brackets)
    if field and not (field == "per" and has_a_currency):
        return Heading(text, field)
    spaced = words.spaced(text)
    if words.COST.search(spaced) and not words.RAISE.search(spaced):
        return Heading(text, "cost")
    price = _price_heading(text, spaced)
    if price:
        return price
    if words.PRICE.fullmatch(words.spaced(name)) and len(brackets) == 1 and _LIKE_A_CODE.fullmatch(brackets[0]):
        return Heading(text, "price", currencies=(brackets[0],))  # It will be refused as no currency.
    if words.DISCOUNT.search(spaced) and not words.IDENTIFIER.search(spaced):
        return Heading(text, "discount")
    return Heading(text, None)


def _price_heading(text: str, spaced: str) -> Heading | None:
    """The header of a price that can be quoted, if every word of it is understood."""
    quantity_break = _BREAK.search(spaced)
    least = None
    if quantity_break:
        least = max(1, int(quantity_break[1] or quantity_break[2]))
    rest = _BREAK.sub(" ", spaced)
    per, rest = _take(PER_PIECES, rest)
    net, rest = _take(words.NET, rest)
    gross, rest = _take(words.GROSS, rest)
    sales, rest = _take(words.SALES, rest)
    if not (words.PRICE.search(rest) or sales or net or gross or least) or (net and gross):
        return None
    _, rest = _take(_NO_MEANING, rest)
    currencies = tuple(_SIGN_WITH_LETTERS.sub(r"\1$", rest).split())
    if not all(currency_named(word) for word in currencies):
        return None

    tax: Tax = None
    if net:
        tax = "net"
    elif gross:
        tax = "gross"
    return Heading(text, "price", "sales" if sales else "plain", tax, currencies, per, least)


def _take(pattern: re.Pattern[str], spaced: str) -> tuple[str, str]:
    """All that the pattern finds in a spaced text, and the text without it."""
    found = " ".join(match[0] for match in pattern.finditer(spaced))
    return found, " ".join(pattern.sub(" ", spaced).split())
