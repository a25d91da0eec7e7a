"""The cells of the columns that give no field. Each is harmless, or a remark, or holds its row back."""

import re
from functools import lru_cache

from configurator.errors import InputError, quoted
from configurator.language import ENGLISH, say, spoken
from configurator.reading import words
from configurator.reading.request.columns import RequestColumn
from configurator.reading.request.physical import bare_unit, is_physical, unit_after_a_figure, unit_in_header
from configurator.reading.sheets.sheet import NOT_CALCULATED

_ERROR_VALUE = re.compile(rf"#[A-ZÄÖÜ¡¿/0_]+[!?]|#N/[AD]|#NV|#NB|Err:\d+|{NOT_CALCULATED}")
_IDENTIFIER = re.compile(r"[\d\W]+|\S*\d{3}\S*")
_FIGURE = re.compile(r"\W*\d[\d.,]*( ?[-/–] ?\d[\d.,]*)?")
_WORD = re.compile(r"[^\W\d_]{3,}")
_LONGEST_SYLLABLE = 4
_WORDS_OF_PROSE = 3
"""With this many words beside a figure, a cell says itself what the figure is."""


def remark_in(column: RequestColumn, text: str, is_first: bool) -> str | None:
    """The remark that a filled cell makes, if any. Raises InputError if it may be a figure of the duty.

    A first column with no header only numbers the rows.
    """
    if column.role == "harmless":
        return None
    if column.role == "unit":
        is_unit = is_physical(bare_unit(text)) or text in words.PIECES
        return None if is_unit or _IDENTIFIER.fullmatch(text) else text
    if column.role == "prose":
        refuse_error_value(column, text)
        return text
    _refuse_figure(column, text, is_first)
    if text in words.NO:
        return None
    if text in words.YES:
        return column.header
    if _is_requirement(column.header):
        return f"{column.header} {text}"
    if _IDENTIFIER.fullmatch(text) or _ERROR_VALUE.fullmatch(text):
        return None
    return text


def refuse_error_value(column: RequestColumn, text: str) -> None:
    """Raises InputError for a cell that shows an error, or a formula with no stored result."""
    if text == NOT_CALCULATED:
        raise InputError(
            say("{name} is a formula with no stored result; open the file and save it again", name=_name_of(column))
        )
    if _ERROR_VALUE.fullmatch(text):
        raise InputError(say("{name} holds the spreadsheet's error {text}", name=_name_of(column), text=text))


def _name_of(column: RequestColumn) -> str:
    """Its field, whose name is English, or else its header."""
    if column.field and spoken() == ENGLISH:
        return column.field
    return column.header


def _refuse_figure(column: RequestColumn, text: str, is_first: bool) -> None:
    """Raises InputError if a cell under an unknown header carries a physical unit, or is a figure of the duty."""
    header = column.header
    unit = unit_in_header(header)
    if not unit and len(_WORD.findall(text)) < _WORDS_OF_PROSE:
        unit = unit_after_a_figure(text)
    is_figure = _FIGURE.fullmatch(text) or text == NOT_CALCULATED
    if unit:
        cause = say("the column {column} is not known, and holds a figure in {unit}", column=quoted(header), unit=unit)
    elif is_figure and column.role == "unnamed" and not is_first:
        cause = say("{text} stands in {header}, which has no header", text=quoted(text), header=header)
    elif is_figure and _is_measured(header):
        cause = say("the column {column} is not known, and may be part of the duty", column=quoted(header))
    else:
        return
    raise InputError(
        say(
            '{cause}; say what it holds with --map "{header}=INPUT", or leave it out with --map "{header}="',
            cause=cause,
            header=header,
        )
    )


@lru_cache(maxsize=1024)
def _is_measured(header: str) -> bool:
    """Whether a header names something that is measured, also at the end of a German or Dutch compound."""
    long_words = tuple(word.lower() for word in words.MEASURED.spellings if len(word) > _LONGEST_SYLLABLE)
    is_compound = any(word.endswith(long_words) for word in _WORD.findall(header.lower()))
    return is_compound or words.MEASURED.stands_in(header) or "ø" in header.lower()


@lru_cache(maxsize=1024)
def _is_requirement(header: str) -> bool:
    """Whether a header is itself the wish, as ATEX is."""
    return words.REQUIREMENT.stands_in(header)
