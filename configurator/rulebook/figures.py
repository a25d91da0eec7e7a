"""A figure with its unit as people type it, and the texts that only look like one figure."""

import math
import re
import unicodedata

from configurator.language import to_say
from configurator.rulebook.units import standard_name

_ABOUT = re.compile(
    r"(?:[~≈]|(?:ca|circa|approx|approximately|about|etwa|rd|rund|env|environ|aprox|ongeveer|ok|około)(?![a-z])\.?)\s*",
    re.IGNORECASE,
)
_DIAMETER_SIGNS = "Øø⌀∅ "
_FRACTION_SIGN = re.compile("([¼-¾⅐-⅞])")
_FRACTION = re.compile(r"(?:(\d{1,6})[ -]+)?(\d{1,3})/([1-9]\d{0,2})(?!\d)(.*)", re.ASCII | re.DOTALL)
_FIGURE = re.compile(r"([+-]?[.,]?\d(?:[.,'’]?\d| \d{3}(?!\d))*\.?(?:[eE][+-]?\d+)?)(.*)", re.ASCII | re.DOTALL)
_INCH_DENOMINATORS = (2, 4, 8, 16, 32, 64, 128)
_HORSEPOWER_DENOMINATORS = (2, 3, 4, 8)

_NUMBER = r"[+-]?\d[\d.,]*"
_WITH_UNIT = rf"{_NUMBER} ?[^\W\d]{{0,6}}\.?|{_NUMBER} ?°[CF]?"
_SEVERAL_FIGURES = {
    re.compile(rf"\d[\d.]* ?[x×*] ?{_NUMBER}|{_NUMBER} ?[^\W\d]{{0,6}} ?(?:[x×*]|(?<!\.)\+) ?\d", re.IGNORECASE): (
        to_say("{input} {given} is several machines or a sum; give the figure that acts on this one assembly")
    ),
    re.compile(rf"(?:{_WITH_UNIT}) ?(?:-|\.\.\.?|to|bis|à|÷) ?{_NUMBER}", re.IGNORECASE): (
        to_say("{input} {given} is a range; which figure holds?")
    ),
    re.compile(rf"(?:{_WITH_UNIT}) ?(?:/|;|\||or|oder|ou) ?{_NUMBER}", re.IGNORECASE): (
        to_say("{input} {given} is two ratings; which one holds? A slash is a fraction only with inches or hp")
    ),
}
_RESTATED = re.compile(r"(.*\d.*?) ?[(\[] ?(.*\d.*[^\d\s]) ?[)\]]|(.*\d ?[^\W\d]+) ?[/=] ?(\d.*[^\d\s])")


class FigureInUnit(float):
    """A figure in its input's own unit that remembers the unit it was typed in."""

    unit: str

    @classmethod
    def typed_in(cls, number: float, unit: str) -> "FigureInUnit":
        """`number` is already converted."""
        figure = cls(number)
        figure.unit = standard_name(unit)
        return figure


def split_figure(text: str, bare_unit: str | None = None) -> tuple[str, str] | None:
    """Text such as `ca. 55 kW` or `Ø 2 3/8 in` as its figure and its unit, or None if it starts with no figure.

    A fraction is worked out, and other figures stay as they are spelt. `bare_unit` is the unit that holds where the
    text names none; it decides whether a slash can be a fraction.
    """
    has_fraction_sign = _FRACTION_SIGN.search(text) is not None
    text = _plain(text)
    fraction = _FRACTION.fullmatch(text)
    if fraction:
        whole, numerator, denominator = int(fraction[1] or 0), int(fraction[2]), int(fraction[3])
        unit = fraction[4].strip()
        if not has_fraction_sign and not _is_fraction(numerator, denominator, unit or bare_unit or ""):
            return None
        return f"{whole + numerator / denominator:.12f}", unit
    figure = _FIGURE.fullmatch(text)
    if figure is None:
        return None
    return figure[1], figure[2].strip()


def split_restated(text: str) -> tuple[str, str] | None:
    """The two halves of a figure that is given again in another unit, as in `55 kW (75 PS)`."""
    match = _RESTATED.fullmatch(text)
    if match is None:
        return None
    if match[1]:
        return match[1], match[2]
    return match[3], match[4]


def several_figures(text: str) -> str | None:
    """Why text such as `45/55`, `30-37` or `2 x 55` is not one figure, as a message to `say`."""
    text = _plain(text)
    for pattern, cause in _SEVERAL_FIGURES.items():
        if pattern.match(text):
            return cause
    return None


def _plain(text: str) -> str:
    """With one kind of dash and slash, and without a leading "about" or diameter sign."""
    text = _FRACTION_SIGN.sub(r" \1", text.replace("º", "°"))
    # ² stays out of the figure: 10² is not 102.
    text = "".join(sign if sign in "²³¹" else unicodedata.normalize("NFKC", sign) for sign in text)
    text = text.replace("⁄", "/").replace("−", "-").replace("–", "-").strip()
    about = _ABOUT.match(text)
    if about:
        text = text[about.end() :]
    return text.lstrip(_DIAMETER_SIGNS)


def _is_fraction(numerator: int, denominator: int, unit: str) -> bool:
    """Only inches and horsepower are written in fractions, and only in these. `10/15 hp` is a motor of two speeds."""
    if numerator >= denominator:
        return False
    if standard_name(unit) == "inch":
        return denominator in _INCH_DENOMINATORS
    if standard_name(unit) == "horsepower":
        is_reduced = math.gcd(numerator, denominator) == 1
        return is_reduced and (numerator == 1 or denominator in _HORSEPOWER_DENOMINATORS)
    return False
