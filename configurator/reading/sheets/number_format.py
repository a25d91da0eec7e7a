"""What a spreadsheet's number format adds to a number: a unit, a currency, a percent sign or a scale."""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

from configurator.language import say
from configurator.textfile.numbers import is_ambiguous

_TOKEN = re.compile(r'"[^"]*"?|\\.|[_*].|\[[^\[\]]*\]|General|Standard|[Ee][+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?\d+(?:\.\d+)?)\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_DIGIT_PLACES = ("0", "#", "?", "general", "standard", "@")
_CURRENCY = re.compile(r"[A-Z]{0,2}[$€£¥₹₩₽₺₪฿]|zł|Kč|kr\.?|S?Fr\.?|Ft|lei|[Ee]uro")
_CURRENCY_CODE = re.compile(r"[A-Z]{3}")
_DENOMINATOR = re.compile(r"^/\d+")
_SIGNS_THAT_SAY_NOTHING = " \xa0()[]+-–.,:=~"
_THOUSAND = 1000
_LONGEST_FORMAT = 255  # as in Excel


class NumberFormat(NamedTuple):
    """The meaning of one section of a format."""

    before: str = ""
    """The words in front of the number."""
    after: str = ""
    scale: float = 1
    """The number that is shown, over the number that is stored."""
    currency: str | None = None


def as_shown(number: float, code: str) -> float | str:
    """The number with the words that its format shows, unrounded. Without such words it stays a number."""
    shown = read_format(_section_for(number, code))
    figure = f"{number * shown.scale:.12g}"
    has_words = bool(shown.before or shown.after) and not shown.currency
    if not has_words:
        # With a scale and no unit, either figure may be the one that is meant.
        return (
            number
            if shown.scale == 1
            else say("{number}, shown as {figure}", number=format(number, ".12g"), figure=figure)
        )
    if is_ambiguous(figure):
        figure += "0"  # 2.3750 cannot be read as 2375.
    return f"{shown.before} {figure} {shown.after}".strip()


@lru_cache(maxsize=1024)
def read_format(code: str) -> NumberFormat:
    """The meaning of the format's first section."""
    before, after = "", ""
    scale, commas = 1.0, 0
    currency = None
    has_number = False
    for token in _sections(code)[0]:
        if token.lower() in _DIGIT_PLACES:
            if has_number and not any(map(str.isalpha, after)):
                after = ""  # The blanks and signs between digits only group them.
            has_number, commas = True, 0
        elif token == "," and has_number:
            commas += 1
        elif token.startswith("[$"):
            currency = token[2:-1].partition("-")[0] or currency
        elif has_number:
            after += _literal(token)
        else:
            before += _literal(token)
        if token == "%":
            scale *= 100
    if not has_number:
        return NumberFormat(currency=currency)
    after = _DENOMINATOR.sub("", after)
    before, after = before.strip(_SIGNS_THAT_SAY_NOTHING), after.strip(_SIGNS_THAT_SAY_NOTHING)
    # Each comma after the last digit shows the number in thousands.
    scale /= _THOUSAND**commas
    return NumberFormat(before, after, scale, currency or _currency_in(before) or _currency_in(after))


@lru_cache(maxsize=1024)
def _sections(code: str) -> list[list[str]]:
    """The tokens of each part between semicolons."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST_FORMAT]):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections


def _section_for(number: float, code: str) -> str:
    """The part of the format that holds for this number, as in `[>=1000]0.0," MW";0" kW"`."""
    if not _CONDITION.search(code):
        return code
    for tokens in _sections(code):
        section = "".join(tokens)
        condition = _CONDITION.search(section)
        if condition is None or _COMPARISONS[condition[1]](number, float(condition[2])):
            return section
    return ""


def _literal(token: str) -> str:
    """The text that a token shows. Colours, padding and exponents show none."""
    if token.startswith('"'):
        return token.strip('"')
    if token.startswith("\\"):
        return token[1:]
    if len(token) > 1:
        return ""
    return token


def _currency_in(words: str) -> str | None:
    """The words themselves, if they are a currency's sign or code."""
    if _CURRENCY.fullmatch(words):
        return words
    if _CURRENCY_CODE.fullmatch(words):
        from babel.numbers import is_currency

        if is_currency(words):
            return words
    return None
