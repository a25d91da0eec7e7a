"""What titles, footnotes, remarks and comments say about the prices that they stand with."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from configurator.language import Language, say, spoken
from configurator.pricing.period import NO_END, NO_START, Period
from configurator.reading.prices import currencies, words
from configurator.reading.prices.dates import Order, stated_period
from configurator.reading.prices.figures import PER_PIECES, read_price_unit
from configurator.reading.prices.refusal import DoubtError
from configurator.reading.sheets.headers import header_key

_LONGEST_SENTENCE = 1000  # characters
_END_OF_A_CLAUSE = re.compile(r"[;()\[\]|]|[,.] | [-–] ")
_IN_A_CURRENCY = re.compile(rf"\b(?:[Ii]n|en|em|w|[Cc]urrency:?|Währung:?) ({currencies.WRITTEN})(?!\w)")
_OTHER_MEASURE = re.compile(words.any_of("kg, km, m, mm, h, min, days, Tage"))
_DIGITS_WITH_A_SLASH = re.compile(r"\d+(?:/\d+)+")
_POWER_OF_TEN = re.compile(r"1[., ]?0[0., ]*")
_TELLING_WORD = re.compile(
    "|".join(
        [
            *(words.PER, words.CHANGES_A_PRICE.pattern, words.COST.pattern, words.THOUSANDS.pattern),
            *(words.VALIDITY.pattern, words.UNTIL.pattern, words.SINCE.pattern, words.EXPIRED.pattern),
            *(words.TAX.pattern, words.GROSS.pattern, words.any_of("thousands, Tausend, Tsd, milliers, miles, cent*")),
        ]
    )
)
_PERCENTAGE = re.compile(r"\d %")
_LABEL_AND_COUNT = re.compile(r"(\D+?)[: =]+(\d[\d.,]*)(?: \w+)?")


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
        if other is NO_TERMS:
            return self
        mine_first, others_first = self.before(other), other.before(self)
        if mine_first.period != others_first.period:
            return replace(mine_first, doubt=say("it is given different dates of validity"))
        if mine_first.per != others_first.per:
            return replace(mine_first, doubt=say("it is given different price units"))
        if mine_first.currency != others_first.currency:
            return replace(mine_first, doubt=say("it is given different currencies"))
        return mine_first

    def before(self, general: "Terms") -> "Terms":
        """These terms, and the general ones wherever these say nothing."""
        if general is NO_TERMS:
            return self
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
        stated = _terms_of(text[:_LONGEST_SENTENCE], order, spoken())
        if stated is not NO_TERMS:
            terms = terms.together_with(stated)
    return terms


@lru_cache(maxsize=1024)
def _terms_of(text: str, order: Order, _language: Language) -> Terms:
    """What one sentence says. Its doubt is worded in the spoken language, so the cache is told which that is."""
    spaced = words.spaced(text)
    if not any(_may_set_terms(word) for word in spaced.split()):
        return NO_TERMS
    try:
        _check_for_changes(spaced)
        return Terms(
            period=stated_period(text, order),
            per=_price_unit(text),
            currency=_currency(text),
            is_cost=bool(words.COST_PRICES.search(spaced) or words.COST.fullmatch(spaced)),
            has_tax=_includes_tax(spaced),
        )
    except DoubtError as doubt:
        return Terms(doubt=str(doubt))


@lru_cache(maxsize=4096)
def _may_set_terms(word: str) -> bool:
    """A quick first look, since most remarks have no word on which a term could hang."""
    if word.isdecimal():
        return False
    return bool(_TELLING_WORD.fullmatch(word) or currencies.currency_named(word))


def _includes_tax(spaced: str) -> bool:
    """Whether a sentence says "including VAT", or that the prices are gross."""
    if words.WITH_TAX.search(words.NET.sub(" ", spaced)):
        return True
    return bool(words.GROSS.search(spaced) and words.PRICE.search(spaced) and not words.NET.search(spaced))


def _check_for_changes(spaced: str) -> None:
    """Raises DoubtError for a sentence that puts the figures on another scale, or adds or takes a percentage."""
    if words.EXPIRED.fullmatch(spaced):
        raise DoubtError(say("a title or remark says that it is no longer valid"))
    if words.THOUSANDS.search(spaced):
        raise DoubtError(say("a title or remark says that the figures are not whole units of the currency"))
    changes = words.DISCOUNT.search(spaced) or words.RAISE.search(spaced)
    if changes and _PERCENTAGE.search(spaced) and not words.CASH_DISCOUNT.search(spaced):
        raise DoubtError(say("a title or remark names a percentage to add or take off"))


def _price_unit(text: str) -> int | None:
    """The count in "all prices per 100 pieces". Raises DoubtError where it may be meant for only some prices."""
    labelled = _LABEL_AND_COUNT.fullmatch(text)
    if labelled and words.FIELDS.get(header_key(labelled[1])) == "per":
        return read_price_unit(labelled[2])
    for clause in _END_OF_A_CLAUSE.split(_DIGITS_WITH_A_SLASH.sub(" ", text)):
        spaced = words.spaced(clause)
        match = PER_PIECES.search(spaced)
        if match is None or not _POWER_OF_TEN.fullmatch(match["count"]):
            continue
        if _OTHER_MEASURE.match(spaced, match.end() + 1):
            continue
        rest = spaced.replace(match[0], " ")
        for known in (words.PRICE, words.FILLER, words.NET, words.SALES):
            rest = known.sub(" ", rest)
        if not all(currencies.currency_named(word) for word in rest.split()):
            raise DoubtError(
                say("a title or remark speaks of a price for several pieces; give that in a column Price unit")
            )
        return read_price_unit(match[0])
    return None


def _currency(text: str) -> str:
    """The currency in "prices in EUR"."""
    match = _IN_A_CURRENCY.search(text)
    if match is None:
        return ""
    goes_on = text[match.end() :].lstrip()[:1].isalpha()
    if goes_on and not words.CHANGES_A_PRICE.search(words.spaced(text)):
        return ""  # As in "in TOP condition".
    return currencies.currency_named(match[1]) or ""
