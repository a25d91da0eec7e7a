"""What titles, footnotes, remarks and comments say about the prices that they stand with."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from configurator.pricing.period import NO_END, NO_START, Period
from configurator.reading.prices import currencies, words
from configurator.reading.prices.dates import Order, stated_period
from configurator.reading.prices.figures import PER_PIECES, read_price_unit
from configurator.reading.prices.refusal import DoubtError

_LONGEST_SENTENCE = 1000  # characters
_END_OF_A_CLAUSE = re.compile(r"[;()\[\]|]|[,.] | [-–] ")
_IN_A_CURRENCY = re.compile(rf"\b(?:[Ii]n|en|em|w|[Cc]urrency:?|Währung:?) ({currencies.WRITTEN})(?!\w)")
_OTHER_MEASURE = re.compile(words.any_of("kg, km, m, mm, h, min, days, Tage"))
_DIGITS_WITH_A_SLASH = re.compile(r"\d+(?:/\d+)+")
_PERCENTAGE = re.compile(r"\d %")
_RAISE = re.compile(words.any_of("surcharge*, increase, *zuschlag*, *erhöhung, majoration, recargo, *toeslag"))


@dataclass(frozen=True)
class Terms:
    """The conditions under which a figure is a price."""

    period: Period = Period()  # noqa: RUF009  # It is frozen.
    per: int | None = None
    """How many pieces the price is for."""
    currency: str = ""
    is_cost: bool = False
    has_tax: bool = False
    doubt: str = ""
    """Why the prices cannot be trusted."""

    def together_with(self, other: "Terms") -> "Terms":
        """Both at once. Where they contradict each other, the prices are in doubt."""
        mine_first, others_first = self.before(other), other.before(self)
        if mine_first.period != others_first.period:
            return replace(mine_first, doubt="it is given different dates of validity")
        if mine_first.per != others_first.per:
            return replace(mine_first, doubt="it is given different price units")
        if mine_first.currency != others_first.currency:
            return replace(mine_first, doubt="it is given different currencies")
        return mine_first

    def before(self, general: "Terms") -> "Terms":
        """These terms, and the general ones wherever these say nothing."""
        first, last = self.period.first, self.period.last
        if first == NO_START:
            first = general.period.first
        if last == NO_END:
            last = general.period.last
        return Terms(
            Period(first, last),
            self.per or general.per,
            self.currency or general.currency,
            self.is_cost or general.is_cost,
            self.has_tax or general.has_tax,
            self.doubt or general.doubt,
        )


NO_TERMS = Terms()


def read_terms(texts: list[str], order: Order) -> Terms:
    """All that these sentences say. Ordinary prose says nothing."""
    terms = NO_TERMS
    for text in texts:
        if text:
            terms = terms.together_with(_terms_of(text[:_LONGEST_SENTENCE], order))
    return terms


@lru_cache(maxsize=1024)
def _terms_of(text: str, order: Order) -> Terms:
    """What one sentence says."""
    spaced = words.spaced(text)
    try:
        _check_for_changes(spaced)
        return Terms(
            period=stated_period(text, order),
            per=_price_unit(text),
            currency=_currency(text),
            is_cost=bool(words.COST_PRICES.search(spaced) or words.COST.fullmatch(spaced)),
            has_tax=bool(words.WITH_TAX.search(words.NET.sub(" ", spaced))),
        )
    except DoubtError as doubt:
        return Terms(doubt=str(doubt))


def _check_for_changes(spaced: str) -> None:
    """Raises DoubtError for a sentence that puts the figures on another scale, or adds or takes a percentage."""
    if words.THOUSANDS.search(spaced):
        raise DoubtError("a title or remark says that the figures are not whole units of the currency")
    changes = words.DISCOUNT.search(spaced) or _RAISE.search(spaced)
    if changes and _PERCENTAGE.search(spaced) and not words.CASH_DISCOUNT.search(spaced):
        raise DoubtError("a title or remark names a percentage to add or take off")


def _price_unit(text: str) -> int | None:
    """The count in "all prices per 100 pieces". Raises DoubtError where it may be meant for only some prices."""
    for clause in _END_OF_A_CLAUSE.split(_DIGITS_WITH_A_SLASH.sub(" ", text)):
        spaced = words.spaced(clause)
        match = PER_PIECES.search(spaced)
        if match is None or not match["count"].startswith("1") or match["count"].strip("0., ") != "1":
            continue
        if match["count"] == "1" or _OTHER_MEASURE.match(spaced, match.end() + 1):
            continue
        rest = spaced.replace(match[0], " ")
        for known in (words.PRICE, words.FILLER, words.NET, words.SALES):
            rest = known.sub(" ", rest)
        if not all(currencies.currency_named(word) for word in rest.split()):
            raise DoubtError("a title or remark speaks of a price for several pieces; give that in a column Price unit")
        return read_price_unit(match[0])
    return None


def _currency(text: str) -> str:
    """The currency in "prices in EUR"."""
    match = _IN_A_CURRENCY.search(text)
    if match is None:
        return ""
    return currencies.currency_named(match[1]) or ""
