"""The one currency of a price list, from all the places that name it."""

from babel.numbers import get_currency_name, is_currency

from configurator.errors import InputError, Place, quoted
from configurator.language import say
from configurator.reading.prices.refusal import refusal

_CODE_OF = {
    **{"€": "EUR", "EURO": "EUR", "EUROS": "EUR", "£": "GBP", "US$": "USD", "R$": "BRL"},
    **{"ZŁ": "PLN", "ZL": "PLN", "KČ": "CZK", "FR": "CHF", "SFR": "CHF", "FT": "HUF", "LEI": "RON", "₹": "INR"},
}
_SHARED_SIGNS = {"$": ("Dollar", "Peso", "Real"), "¥": ("Yen", "Yuan"), "KR": ("Kron", "Krón")}
"""The signs that stand for several currencies, with what the English names of those hold."""

WRITTEN = r"(?:US|R)?\$|[€£¥₹]|zł|Kč|S?Fr\.?|(?i:euros?)|[A-Z]{3}"
"""A pattern for a currency as it stands beside a figure."""


def currency_named(text: str) -> str | None:
    """The code that a text stands for, or the sign itself if that has several. None if it is no currency."""
    name = text.upper().removesuffix(".")
    name = _CODE_OF.get(name, name)
    if name in _SHARED_SIGNS or is_currency(name):
        return name
    return None


def can_mean(name: str, code: str) -> bool:
    """Whether a code or a shared sign can stand for the currency with this code."""
    if name not in _SHARED_SIGNS:
        return name == code
    english = get_currency_name(code, locale="en")
    return any(word in english for word in _SHARED_SIGNS[name])


class Currencies:
    """Gathers the currencies that a list names, each with the first place that does."""

    def __init__(self) -> None:
        self._written: dict[str, Place] = {}
        self._in_formats: dict[str, Place] = {}

    def add_written(self, text: str, place: Place) -> None:
        """Takes note of the currency in a header, a title or a cell. Raises InputError."""
        if not text:
            return
        name = currency_named(text)
        if name is None:
            raise refusal(place, say("{text} is not a currency; write its code, as in EUR", text=quoted(text)))
        self._written.setdefault(name, place)

    def add_format(self, name: str, place: Place) -> None:
        """Takes note of the currency that a cell's number format shows. It counts where none is written."""
        self._in_formats.setdefault(name, place)

    def the_one(self, file: str) -> str:
        """The code of the list's currency. Raises InputError if it has none, or several."""
        named = self._written
        if not _codes(named):
            named = self._in_formats | self._written
        if not _codes(named):
            raise InputError(say("{file} names no currency; head the column as in Price [EUR]", file=file), "prices")
        code = _codes(named)[0]
        for other, place in named.items():
            if not can_mean(other, code):
                raise refusal(place, say("{other} beside {code}; a list has one currency", other=other, code=code))
        return code


def _codes(named: dict[str, Place]) -> list[str]:
    """Those of the names that stand for one currency only."""
    return [name for name in named if is_currency(name)]
