"""Numbers as people write them, and as we print them."""

import math
import re
from functools import lru_cache
from typing import Literal

from configurator.language import spoken

DecimalMark = Literal[".", ","]
DECIMAL_MARKS: dict[str, DecimalMark] = {"point": ".", "comma": ","}
_THOUSANDS_MARKS = {"en": ",", "de": ".", "fr": "\N{NO-BREAK SPACE}"}

_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9]\d{0,2}([, '])\d{3}(\1\d{3})*(\.\d*)?", re.ASCII),
    ",": re.compile(r"[+-]?[1-9]\d{0,2}([. '])\d{3}(\1\d{3})*(,\d*)?", re.ASCII),
}
_SHORT_DECIMAL = 8  # characters
_LARGEST_EXACT = 1e15
_MOST_DECIMALS = 20
_ROUNDING_NOISE = 1e-12
_SIGNS = str.maketrans({"\xa0": " ", "\u202f": " ", "\u2009": " ", "’": "'", "−": "-", "–": "-"})


def read_number(text: str, mark: DecimalMark) -> float | None:
    """The number that `text` is with this decimal mark, or None."""
    text = text.translate(_SIGNS).strip()
    grouped = _GROUPED[mark].fullmatch(text)
    if grouped:
        text = text.replace(grouped[1], "")
    if mark == ",":
        if "." in text:
            return None
        text = text.replace(",", ".")
    if not _PLAIN.fullmatch(text):
        return None
    number = float(text)
    return number if math.isfinite(number) else None


def is_ambiguous(text: str) -> bool:
    """True for `1,480` and `1.480`, whose two readings differ a thousandfold."""
    return bool(_EITHER_WAY.fullmatch(text.translate(_SIGNS).strip()))


def proven_mark(text: str) -> DecimalMark | None:
    """The decimal mark that `text` proves, being a number with one mark and not with the other."""
    if "," not in text and "." not in text:
        return None
    with_point, with_comma = read_number(text, "."), read_number(text, ",")
    if (with_point is None) == (with_comma is None):
        return None
    return "," if with_point is None else "."


@lru_cache(maxsize=4096)
def format_number(number: float, digits: int = 4) -> str:
    """A short decimal as it is; anything else to `digits` significant digits, keeping all whole digits."""
    if not math.isfinite(number) or abs(number) >= _LARGEST_EXACT:
        return f"{number:g}"
    text = f"{number:.4f}"
    is_rounded = abs(float(text) - number) > _ROUNDING_NOISE * abs(number)
    if is_rounded or len(text.strip("-0")) > _SHORT_DECIMAL:
        whole_digits = math.floor(math.log10(abs(number))) + 1
        decimals = min(_MOST_DECIMALS, max(0, digits - whole_digits))
        text = f"{number:.{decimals}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    return text


def grouped(count: int) -> str:
    """A whole number with the thousands mark of the spoken language, in which 10,000 may mean ten."""
    return f"{count:,}".replace(",", _THOUSANDS_MARKS[spoken()])
